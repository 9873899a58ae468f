#include "core/replan/records.h"

#include "core/model/sequence.h"
#include "core/simulate/run-time.h"

LuRecord *lu_records_edit(LuPlan *plan, guint position)
{
    LuJob *job = lu_plan_edit_job(plan, lu_plan_order(plan)[position]);
    if (job->records == NULL) {
        job->records = g_new(LuRecord, plan->stage_count);
        for (guint stage = 0; stage < plan->stage_count; stage++)
            job->records[stage] = LU_RECORD_NONE;
    }
    return job->records;
}

void lu_records_drop(LuPlan *plan, guint position)
{
    if (lu_plan_job_at(plan, position)->records != NULL)
        g_clear_pointer(&lu_plan_edit_job(plan, lu_plan_order(plan)[position])->records, g_free);
}

void lu_records_release(LuPlan *plan)
{
    gboolean one_has_entered = FALSE;
    for (guint position = lu_plan_job_count(plan); position-- > 0;) {
        one_has_entered &= !plan->passing;
        for (guint stage = 0;
             lu_plan_job_at(plan, position)->records != NULL && stage < plan->stage_count;
             stage++) {
            const LuRecord *record = &lu_plan_job_at(plan, position)->records[stage];
            one_has_entered |= lu_record_has_time(record);
            if (!lu_record_has_time(record) && record->machine != LU_NO_MACHINE)
                lu_records_edit(plan, position)[stage] = LU_RECORD_NONE;
        }
        if (!one_has_entered)
            lu_records_drop(plan, position);
    }
}

guint lu_route_first(const LuPlan *plan, const LuJob *job)
{
    guint stage = 0;
    while (!lu_job_visits(job, &plan->stages[stage]))
        stage++;
    return stage;
}

guint lu_route_last(const LuPlan *plan, const LuJob *job)
{
    guint stage = plan->stage_count - 1;
    while (!lu_job_visits(job, &plan->stages[stage]))
        stage--;
    return stage;
}

LuTime lu_usual_finish(const LuPlan *plan, const LuJob *job, guint machine, LuTime start)
{
    g_autoptr(LuHours) hours = lu_hours_new(plan, machine);
    return lu_hours_advance(hours, start, job->times[machine]);
}

LuTime lu_record_finish(const LuPlan *plan, const LuJob *job, guint stage)
{
    g_autoptr(LuHours) hours = job->records[stage].finish == LU_TIME_NONE
                                   ? lu_hours_new(plan, job->records[stage].machine)
                                   : NULL;
    return lu_recorded_finish(plan, hours, job, stage);
}

LuRecord lu_record_of_past(const LuPlan *plan, const LuOperation *operation, gboolean is_last,
                           const LuRecord *known)
{
    const LuTime now = plan->replanned_at;
    if (lu_operation_is_skipped(operation) ||
        (operation->start >= now && (known == NULL || known->start == LU_TIME_NONE)))
        return LU_RECORD_NONE;
    const gboolean left = is_last ? operation->leave <= now : operation->leave < now;
    return (LuRecord){
        .start = operation->start,
        .finish = operation->finish <= now ? operation->finish : LU_TIME_NONE,
        .leave = left ? operation->leave : LU_TIME_NONE,
        .machine = operation->machine,
        .taken = LU_TIME_NONE,
    };
}

LuPlan *lu_plan_take_checked(LuPlan *plan, GError **error)
{
    if (!lu_plan_check(plan, error))
        g_clear_pointer(&plan, lu_plan_unref);
    return plan;
}
