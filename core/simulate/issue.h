/* Issuing a schedule, and how far an order is from the one that was issued. */
#pragma once

#include "core/simulate/schedule.h"

/* Makes a whole schedule the issued plan of `plan`. The first of each week stays for the review,
 * and ends the history of the week before; returns whether it did that. */
gboolean lu_plan_issue(LuPlan *plan, const LuSchedule *schedule);
void lu_plan_withdraw_issue(LuPlan *plan);

/* A moment of one of the plan's issued plans in working time, or LU_TIME_NONE. */
LuTime lu_issued_time(const LuPlan *plan, const LuIssued *issued, LuMoment moment);

/* When a job was to be complete there. */
LuTime lu_issued_end(const LuPlan *plan, const LuIssued *issued, const LuIssuedJob *job);
/* Whether it had a due date, and was to keep it. */
gboolean lu_issued_is_on_time(const LuPlan *plan, const LuIssued *issued, const LuIssuedJob *job);

/* A new array by job: its position in the plan's issued plan, or LU_NO_JOB. */
guint *lu_issued_positions(const LuPlan *plan);

/* The least that it costs to turn the order with those `positions` into `order`, by taking jobs out
 * and putting them back. `prices` is by job, or NULL for 1 each. Jobs with no position are free. */
double lu_price_of_moving(const guint *positions, const guint *order, guint length,
                          const double *prices);

/* The fewest jobs that must move to get to `schedule` from `before`, or for NULL from the issued
 * plan. */
guint lu_count_moved(const LuSchedule *schedule, const LuSchedule *before);
