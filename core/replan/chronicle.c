#include "core/replan/chronicle.h"

#include "core/simulate/past.h"
#include "core/simulate/run-time.h"

/* Sets what an operation was to take and what it took, if somebody really gave its time. */
static void add_evidence(const LuSchedule *schedule, const LuJob *job, const LuRecord *record,
                         LuEvent *event)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuHours *hours = schedule->problem->hours[record->machine];
    if (!record->finish_reported || record->finish_guessed || record->start_guessed ||
        record->joined || record->finish == LU_TIME_NONE || record->finish > plan->replanned_at)
        return;
    const LuTime span = lu_hours_on_between(hours, record->start, record->finish);
    g_autoptr(GArray) stoppages =
        lu_machine_stoppages(plan, lu_plan_own_machine(plan, record->machine));
    const LuTime stopped = lu_spans_cover(stoppages, hours, record->start, record->finish);
    const LuTime planned = job->times[record->machine] - record->done,
                 worked = span - MAX(stopped, record->paused);
    /* Nobody saw the end of a run that went on after hours. */
    if (planned > 0 && worked > 0 &&
        span == lu_run_between(plan, hours, record->machine, record->start, record->finish)) {
        event->planned = planned;
        event->worked = worked;
    }
}

void lu_chronicle_work(GArray *history, const LuSchedule *schedule, guint position, guint stage,
                       LuEventKind kind)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuJob *job = lu_schedule_job(schedule, position);
    if (job->records == NULL || job->records[stage].start == LU_TIME_NONE)
        return;
    const LuRecord *record = &job->records[stage];
    const LuTime end =
        MIN(lu_schedule_operation(schedule, position, stage)->finish, plan->replanned_at);
    LuEvent event = {
        kind,
        {job->name, lu_plan_stage_name(plan, stage), plan->machines[record->machine].name},
        .from = lu_plan_moment_at(plan, record->start, LU_EDGE_START),
        .to = lu_plan_moment_at(plan, end, lu_edge_of_end(record->start, end))};
    add_evidence(schedule, job, record, &event);
    lu_history_add(history, event);
}

void lu_chronicle_job(GArray *history, const LuSchedule *schedule, guint position, LuTime end)
{
    const LuJob *job = lu_schedule_job(schedule, position);
    for (guint stage = 0; stage < job->stage_count; stage++)
        lu_chronicle_work(history, schedule, position, stage, LU_EVENT_WORK);
    if (end != LU_TIME_NONE)
        lu_history_add(history, (LuEvent){LU_EVENT_FINISHED,
                                          {job->name},
                                          .to = lu_plan_moment_at(lu_schedule_plan(schedule), end,
                                                                  lu_edge_of_end(0, end)),
                                          .due = job->due});
}

void lu_chronicle_stoppage(LuPlan *plan, guint machine, LuInterval span)
{
    lu_history_add(lu_plan_edit_history(plan),
                   (LuEvent){LU_EVENT_STOPPAGE,
                             {[LU_NAME_MACHINE] = plan->machines[machine].name},
                             .from = lu_plan_moment_at(plan, span.from, LU_EDGE_START),
                             .to = lu_plan_moment_at(plan, span.to, LU_EDGE_END)});
}

void lu_plan_move_on(LuPlan *plan, LuTime moment)
{
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const LuInterval passed = {MAX(plan->replanned_at, 0),
                                   MIN(plan->machines[machine].down_until, moment)};
        if (passed.to > passed.from)
            lu_chronicle_stoppage(plan, machine, passed);
    }
    plan->replanned_at = MAX(plan->replanned_at, moment);
}
