/* The records of work under way: what the other files of re-planning share. */
#pragma once

#include "core/simulate/schedule.h"

/* The job's records, one per stage, to be changed. The job becomes work under way. */
LuRecord *lu_records_edit(LuPlan *plan, guint position);
void lu_records_drop(LuPlan *plan, guint position);

/* Frees the jobs that have nothing on record, on a line only those behind all that have, and every
 * operation that has not started to take any machine. */
void lu_records_release(LuPlan *plan);

/* The first and the last stage that the job visits. */
guint lu_route_first(const LuPlan *plan, const LuJob *job);
guint lu_route_last(const LuPlan *plan, const LuJob *job);

/* When the job is done on `machine` if it starts then and takes its own time. */
LuTime lu_usual_finish(const LuPlan *plan, const LuJob *job, guint machine, LuTime start);

/* When an operation with a recorded start finishes. */
LuTime lu_record_finish(const LuPlan *plan, const LuJob *job, guint stage);

/* The parts of `operation` that lie behind the moment of re-planning. A move that is due at that
 * very moment is still to come, since what is recorded next may prevent it; leaving the line
 * (`is_last`) is not. An operation has started in any case if `known` (nullable) says so. */
LuRecord lu_record_of_past(const LuPlan *plan, const LuOperation *operation, gboolean is_last,
                           const LuRecord *known);

/* Returns `plan` if it passes lu_plan_check(), and else lets go of it. */
LuPlan *lu_plan_take_checked(LuPlan *plan, GError **error);
