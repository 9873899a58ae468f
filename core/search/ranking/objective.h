/* How an objective judges the totals of an order. */
#pragma once

#include "core/simulate/schedule.h"

/* The total that a single objective makes least. Max lateness with no due dates counts as 0. */
LuTime lu_objective_value(LuObjective objective, const LuTotals *totals);
