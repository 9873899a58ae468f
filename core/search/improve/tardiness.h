/* One thread's search for the least tardiness, over the rounds between which threads pool their
 * orders. */
#pragma once

#include "core/search/breed/pool.h"
#include "core/search/improve/round.h"

/* With changeovers or a layout, walks end far apart, and a choice among many beats one long
 * one. */
static inline gboolean lu_is_rugged(const LuPacked *packed)
{
    return packed->layout != NULL || packed->changeovers != NULL;
}

/* The fewest rounds that suit the line and the effort. */
guint lu_tardiness_rounds(const LuPacked *packed, double effort);

typedef struct LuTardinessSearch LuTardinessSearch;

/* The annealer and the pool must outlive it. */
LuTardinessSearch *lu_tardiness_search_new(LuAnnealer *annealer, LuPool *pool);
void lu_tardiness_search_free(LuTardinessSearch *search);

void lu_tardiness_search_run(LuTardinessSearch *search, const LuRound *round, LuBudget *budget);
