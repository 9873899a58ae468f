/* What a search makes least. */
#pragma once

#include "core/simulate/schedule.h"

typedef enum {
    LU_OBJECTIVE_TRADEOFF, /* the front of idle time against tardiness */
    LU_OBJECTIVE_MAKESPAN,
    LU_OBJECTIVE_TARDINESS,
    LU_OBJECTIVE_MAX_LATENESS,
    LU_OBJECTIVE_IDLE,
} LuObjective;

#define LU_OBJECTIVE_COUNT 5

/* The untranslated name: "tradeoff", "makespan", "tardiness", "max-lateness" or "idle". */
gboolean lu_objective_from_name(const char *name, LuObjective *objective);

/* The total that a single objective makes least. Max lateness with no due dates counts as 0. */
LuTime lu_objective_value(LuObjective objective, const LuTotals *totals);
