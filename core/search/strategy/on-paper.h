/* The search in which every time is taken as exact. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/strategy/options.h"

/* In nanoseconds. */
#define LU_ITERATION 1e6

/* All the effort that `options` allow, from now. */
LuBudget lu_budget_for(const LuSearchOptions *options);

/* As lu_search_best(). */
LuFront *lu_search_on_paper(const LuProblem *problem, const LuSearchOptions *options);
