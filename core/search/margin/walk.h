/* Annealing in which each move is judged over some runs. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/margin/prices.h"
#include "core/simulate/random.h"

/* Walks from `order`, and leaves the end of the walk there. With `on_time` it shuns lateness on
 * paper, and leaves the last order met that has none, if any. A small plan does not use up the
 * budget. */
void lu_margin_walk(const LuMarginPrices *prices, gboolean on_time, LuRandom random,
                    LuBudget *budget, guint *order);
