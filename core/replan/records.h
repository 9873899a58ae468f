/* The records of work under way: what replan.c and actuals.c both need. */
#pragma once

#include "core/simulate/schedule.h"

/* The job's records, one per machine, to be changed. The job becomes work under way. */
LuRecord *lu_records_edit(LuPlan *plan, guint position);
void lu_records_drop(LuPlan *plan, guint position);

/* When an operation with a recorded start finishes. */
LuTime lu_record_finish(const LuJob *job, guint machine);

/* The parts of `operation` that lie behind the moment of re-planning. A move that is due at that
 * very moment is still to come, since what is recorded next may prevent it. An operation has
 * started in any case if `known` (nullable) says so. */
LuRecord lu_record_of_past(const LuPlan *plan, guint machine, const LuOperation *operation,
                           const LuRecord *known);

/* Moves the start and finish of an operation under way, and delays every record that depends on
 * it as the line's rules demand. What is delayed past the moment of re-planning is no longer
 * recorded. Fails if that would move an end that differs from the job's time, because somebody
 * reported it; the plan is then left half changed. */
gboolean lu_records_move(LuPlan *plan, guint position, guint machine, LuTime start, LuTime finish,
                         GError **error);

/* Returns `plan` if it passes lu_plan_check(), and else lets go of it. */
LuPlan *lu_plan_take_checked(LuPlan *plan, GError **error);
