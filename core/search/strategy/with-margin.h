/* The search for `on-time` where it has prices: on paper first, then over runs. */
#pragma once

#include "core/search/strategy/options.h"

/* As lu_search_best(). The plan's own order stays unless another is better. */
LuFront *lu_search_with_margin(const LuProblem *problem, const LuSearchOptions *options);
