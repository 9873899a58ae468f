/* How an objective judges the totals of an order. */
#pragma once

#include "core/simulate/schedule.h"

/* The total that a single objective makes least before any other: a count for late jobs. Max
 * lateness with no due dates counts as 0. */
LuTime lu_objective_value(LuObjective objective, const LuTotals *totals);

/* Whether it asks for little tardiness, first or second. */
static inline gboolean lu_objective_counts_tardiness(LuObjective objective)
{
    return objective != LU_OBJECTIVE_MAKESPAN && objective != LU_OBJECTIVE_IDLE &&
           objective != LU_OBJECTIVE_MAX_LATENESS;
}

/* Negative when `a` is better, and 0 when the objective has no preference. Not for the trade-off.
 */
int lu_objective_compare(LuObjective objective, const LuTotals *a, const LuTotals *b);
