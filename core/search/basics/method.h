/* The methods of search and their fast paths. strategy/choice.c says which suits what, and
 * docs/search.md what each does and earns. */
#pragma once

#include <glib.h>

typedef enum {
    LU_BY_PLAIN_FORM = 1 << 0,
    LU_BY_HYBRID_FORM = 1 << 1,
    LU_BY_CELL_SWAPS = 1 << 2,
    LU_BY_HEURISTICS = 1 << 3,
    LU_BY_LOWER_BOUNDS = 1 << 4,
    LU_BY_SUBSETS = 1 << 5,
    LU_BY_RELAXATION = 1 << 6,
    LU_BY_BRANCHING = 1 << 7,
    LU_BY_ANNEALING = 1 << 8,
    LU_BY_RESTARTS = 1 << 9,
    LU_BY_SCOUT = 1 << 10,
    LU_BY_POPULATION = 1 << 11,
    LU_BY_IDLE_BEAM = 1 << 12,
    LU_BY_TARDINESS_BEAM = 1 << 13,
    LU_BY_CRITICAL_PATHS = 1 << 14,
    LU_BY_MARGIN = 1 << 15,
} LuSearchMethod;

typedef guint32 LuSearchMethods; /* a set of LuSearchMethod */

/* Without these, every order is costed by the plain simulator. */
#define LU_BY_FAST_FORMS (LU_BY_PLAIN_FORM | LU_BY_HYBRID_FORM)
