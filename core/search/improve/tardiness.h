/* One thread's search for the least tardiness, over the rounds between which threads pool their
 * orders. */
#pragma once

#include "core/search/improve/annealer.h"

#define LU_RUGGED_ROUNDS 10

/* With changeovers or a layout, walks end far apart, and a choice among many beats one long
 * one. */
static inline gboolean lu_is_rugged(const LuPacked *packed)
{
    return packed->layout != NULL || packed->changeovers != NULL;
}

typedef struct LuTardinessSearch LuTardinessSearch;

/* The annealer must outlive it. */
LuTardinessSearch *lu_tardiness_search_new(LuAnnealer *annealer);
void lu_tardiness_search_free(LuTardinessSearch *search);

/* Spends the budget as round `index` of `count`. */
void lu_tardiness_search_run(LuTardinessSearch *search, guint index, guint count,
                             const LuFinish *finish, LuBudget *budget);
