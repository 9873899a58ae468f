/* One thread's search for the least tardiness, over the rounds between which threads pool their
 * orders. */
#pragma once

#include "core/search/population/pool.h"
#include "core/search/strategy/round.h"

/* The fewest rounds that suit the line and the effort. */
guint lu_tardiness_rounds(const LuPacked *packed, double effort);

typedef struct LuTardinessSearch LuTardinessSearch;

/* The annealer and the pool must outlive it. */
LuTardinessSearch *lu_tardiness_search_new(LuAnnealer *annealer, LuPool *pool);
void lu_tardiness_search_free(LuTardinessSearch *search);

void lu_tardiness_search_run(LuTardinessSearch *search, const LuRound *round, LuBudget *budget);
