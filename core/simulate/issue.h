/* Issuing a schedule, and how far an order is from the one that was issued. */
#pragma once

#include "core/simulate/schedule.h"

/* Makes a whole schedule the issued plan of `plan`. */
void lu_plan_issue(LuPlan *plan, const LuSchedule *schedule);

/* A new array by job: its position in the plan's issued plan, or LU_NO_JOB. */
guint *lu_issued_positions(const LuPlan *plan);

/* The least that it costs to turn the order with those `positions` into `order`, by taking jobs out
 * and putting them back. `prices` is by job, or NULL for 1 each. Jobs with no position are free. */
double lu_price_of_moving(const guint *positions, const guint *order, guint length,
                          const double *prices);

/* The fewest jobs that must move to get to `schedule` from `before`, or for NULL from the issued
 * plan. */
guint lu_count_moved(const LuSchedule *schedule, const LuSchedule *before);
