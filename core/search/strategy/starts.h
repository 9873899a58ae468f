/* The orders that a search starts from. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/ranking/archive.h"
#include "core/search/strategy/options.h"

/* Those that take no working out: the plan's own, the earliest due date and the caller's. */
void lu_start_from_known_orders(LuArchive *archive, const LuSearchOptions *options);

/* The utility heuristic's, Johnson's and NEH's, as far as the budget allows. The swap step is left
 * out if it would take most of the budget. */
void lu_start_from_heuristics(LuArchive *archive, const LuSearchOptions *options, LuBudget *budget);
