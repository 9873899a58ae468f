#include "core/replan/replan.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "core/replan/records.h"

static void record_job(LuPlan *plan, const LuSchedule *schedule, guint position)
{
    LuRecord *records = lu_records_edit(plan, position);
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const LuOperation *operation = lu_schedule_operation(schedule, position, machine);
        const LuRecord past = lu_record_of_past(plan, machine, operation, &records[machine]);
        if (records[machine].start == LU_TIME_NONE)
            records[machine].start = past.start;
        if (records[machine].finish == LU_TIME_NONE)
            records[machine].finish = past.finish;
        if (records[machine].leave == LU_TIME_NONE)
            records[machine].leave = past.leave;
    }
}

LuPlan *lu_replan_at(const LuPlan *plan, LuTime moment, GError **error)
{
    if (moment < 0) {
        lu_fail(error, LU_ERROR_INVALID, _("That is before the plan starts, at %s"),
                lu_label_time(plan, 0, LU_EDGE_START).str);
        return NULL;
    }
    if (moment < plan->replanned_at) {
        lu_fail(error, LU_ERROR_INVALID,
                _("Work is already recorded up to %s. To go back, undo or forget the records"),
                lu_label_time(plan, plan->replanned_at, LU_EDGE_START).str);
        return NULL;
    }
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    LuPlan *next = lu_plan_copy(plan);
    next->replanned_at = moment;
    for (guint position = 0; position < schedule->length; position++) {
        if (lu_plan_job_at(plan, position)->records == NULL &&
            lu_schedule_operation(schedule, position, 0)->start >= moment)
            break;
        record_job(next, schedule, position);
    }
    return lu_plan_take_checked(next, error);
}

LuProgress lu_replan_progress(const LuPlan *plan, guint position, guint machine)
{
    const LuJob *job = lu_plan_job_at(plan, position);
    if (job->records == NULL)
        return LU_PROGRESS_TO_COME;
    const LuRecord *record = &job->records[machine];
    if (record->leave != LU_TIME_NONE && record->leave <= plan->replanned_at)
        return LU_PROGRESS_DONE;
    if (record->start == LU_TIME_NONE)
        return LU_PROGRESS_TO_COME;
    return lu_record_finish(job, machine) > plan->replanned_at ? LU_PROGRESS_RUNNING
                                                               : LU_PROGRESS_WAITING;
}

guint lu_replan_job_on(const LuPlan *plan, guint machine)
{
    const guint count = lu_plan_under_way_count(plan);
    for (guint position = 0; position < count; position++) {
        const LuProgress progress = lu_replan_progress(plan, position, machine);
        if (progress == LU_PROGRESS_RUNNING || progress == LU_PROGRESS_WAITING)
            return position;
    }
    return LU_NO_JOB;
}

guint lu_replan_finished_count(const LuPlan *plan)
{
    guint count = 0;
    while (count < lu_plan_job_count(plan) &&
           lu_replan_progress(plan, count, plan->machine_count - 1) == LU_PROGRESS_DONE)
        count++;
    return count;
}

LuPlan *lu_replan_clear_finished(const LuPlan *plan, GError **error)
{
    LuPlan *next = lu_plan_copy(plan);
    const guint count = lu_replan_finished_count(plan);
    if (count == 0)
        return next;
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    for (guint machine = 0; machine < plan->machine_count; machine++)
        next->machines[machine].cleared_leave =
            lu_schedule_operation(schedule, count - 1, machine)->leave;
    lu_set_string(&next->cleared_family, lu_plan_job_at(plan, count - 1)->family);
    for (guint i = 0; i < count; i++)
        lu_plan_remove_job(next, lu_plan_order(next)[0]);
    return lu_plan_take_checked(next, error);
}

LuPlan *lu_replan_forget(const LuPlan *plan, GError **error)
{
    LuPlan *next = lu_plan_copy(plan);
    for (guint position = 0; position < lu_plan_job_count(plan); position++)
        lu_records_drop(next, position);
    for (guint machine = 0; machine < plan->machine_count; machine++)
        next->machines[machine].down_until = LU_TIME_NONE;
    next->replanned_at = LU_TIME_NONE;
    return lu_plan_take_checked(next, error);
}
