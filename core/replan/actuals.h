/* What really happened, where it differs from what lu_replan_at() took for granted.
 *
 * "Now" is the plan's moment of re-planning, without which each of these fails. Each returns a
 * new checked plan, or NULL with the cause. Recorded work that depends on a later time is delayed
 * with it; a report that contradicts another is refused, and one that breaks a line's order with
 * LU_ERROR_NEEDS_PASSING. */
#pragma once

#include "core/replan/start.h"
#include "core/simulate/schedule.h"

/* An operation that has started takes `extra` longer. */
LuPlan *lu_actual_overrun(const LuPlan *plan, guint position, guint stage, LuTime extra,
                          GError **error);

/* An operation ended at `finish`, or, if it has started, will end then. LU_TIME_NONE means that it
 * takes the job's own time after all. */
LuPlan *lu_actual_finish(const LuPlan *plan, guint position, guint stage, LuTime finish,
                         GError **error);

/* An operation started at `start`, which is not after now; LU_TIME_NONE means that it has not. On a
 * line, a job that enters this way moves up behind the work under way, and one that has not entered
 * it moves back there. */
LuPlan *lu_actual_start(const LuPlan *plan, guint position, guint stage, LuTime start,
                        GError **error);

/* An operation is on `machine`, of its stage, and not the one planned. If it has not started, the
 * job is fixed to that machine. If on a floor it stands still, what is left of it goes there. */
LuPlan *lu_actual_machine(const LuPlan *plan, guint position, guint machine, GError **error);

/* The job was scrapped at the stage `last`, and is made again from the stage `again`. The history
 * keeps the work that is lost; what was only taken as done after `last` never happened. */
LuPlan *lu_actual_scrap(const LuSchedule *schedule, guint position, guint last, guint again,
                        GError **error);

/* A start or a finish for a report that gives no time, so that it is no evidence of one. */
LuPlan *lu_actual_guess(const LuPlan *plan, LuVisit visit, LuEdge edge, LuTime time,
                        GError **error);

/* A machine starts nothing from now `until` then, and the job on it resumes then. LU_TIME_NONE
 * means that it is working. */
LuPlan *lu_actual_down(const LuPlan *plan, guint machine, LuTime until, GError **error);
