/* How an objective judges the totals of an order. */
#pragma once

#include "core/simulate/schedule.h"

/* The total that a single objective makes least before any other: a count for late jobs. Max
 * lateness with no due dates counts as 0. */
LuTime lu_objective_value(LuObjective objective, const LuTotals *totals);

/* Negative when `a` is better, and 0 when the objective has no preference. Not for the trade-off.
 */
int lu_objective_compare(LuObjective objective, const LuTotals *a, const LuTotals *b);
