/* Re-planning in mid-shift: what has happened is recorded, and the rest is simulated.
 *
 * Each function takes a checked plan and returns a new checked one, or NULL with the cause. */
#pragma once

#include "core/simulate/schedule.h"

/* Takes the schedule to have been kept to until `moment`, which is no earlier than that of the last
 * re-planning. The jobs that have begun, and on a line all ahead of them, become work under way.
 * Nothing moves. */
LuPlan *lu_replan_at(const LuPlan *plan, LuTime moment, GError **error);

/* Whether the job is recorded as having left the line. */
gboolean lu_replan_is_finished(const LuPlan *plan, guint position);

/* How many jobs are; on a line, only those at the head of the sequence. */
guint lu_replan_finished_count(const LuPlan *plan);

/* Removes those jobs, and keeps what they did and the state that they left the line in. Nothing
 * moves. */
LuPlan *lu_replan_clear_finished(const LuPlan *plan, GError **error);

/* Takes a job of the schedule's own sequence out of `plan`, a copy of the schedule's plan, and
 * keeps what it did. One that is not finished counts as cancelled, or with `is_complete` as done by
 * now. */
void lu_replan_take_out(LuPlan *plan, const LuSchedule *schedule, guint position,
                        gboolean is_complete);

/* Drops the moment, every record, stoppage and scrap. Cleared jobs do not come back. */
LuPlan *lu_replan_forget(const LuPlan *plan, GError **error);

typedef enum {
    LU_PROGRESS_TO_COME,
    LU_PROGRESS_SETTING_UP, /* on a floor: its machine has taken it */
    LU_PROGRESS_RUNNING,
    LU_PROGRESS_WAITING, /* done, and still on the machine */
    LU_PROGRESS_DONE,
} LuProgress;

/* How far an operation was at the moment of re-planning. */
LuProgress lu_replan_progress(const LuPlan *plan, guint position, guint stage);
