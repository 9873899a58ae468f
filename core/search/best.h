/* The `best` method: an anytime search for the front or for one objective, exact on small plans. */
#pragma once

#include "core/search/strategy/options.h"

#define LU_DEFAULT_TIME_LIMIT 2.0

/* The plan's goal for 2 s on all cores, with seed 1 and the plan's α. */
LuSearchOptions lu_search_options_default(const LuProblem *problem);

/* Blocks until the limit, a proof or a stop. Never returns NULL. */
LuFront *lu_search_best(const LuProblem *problem, const LuSearchOptions *options);
