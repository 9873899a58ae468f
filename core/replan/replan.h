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

/* Removes those jobs, and keeps the state that they left the line in. Nothing moves. */
LuPlan *lu_replan_clear_finished(const LuPlan *plan, GError **error);

/* Drops the moment, every record and every stoppage. Cleared jobs do not come back. */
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

/* The position of a job on `machine` at that moment, or LU_NO_JOB; `stage` is nullable. */
guint lu_replan_job_on(const LuPlan *plan, guint machine, guint *stage);
