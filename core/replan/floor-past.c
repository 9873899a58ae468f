#include "core/replan/floor-past.h"

#include "core/replan/records.h"
#include "core/simulate/run-time.h"
#include "core/simulate/waits.h"

/* How long a changeover or, with `is_run`, a run has stood still between two times. */
static LuTime time_held_up(const LuSchedule *schedule, guint machine, LuInterval span,
                           gboolean is_run)
{
    const LuHours *hours = schedule->problem->hours[machine];
    g_autoptr(GArray) waits = lu_machine_waits(schedule, machine);
    LuTime sum = 0;
    for (guint i = 0; i < waits->len && g_array_index(waits, LuWait, i).from < span.to; i++) {
        const LuWait *wait = &g_array_index(waits, LuWait, i);
        const LuTime from = MAX(wait->from, span.from), to = MIN(wait->to, span.to);
        if (from < to && wait->cause != LU_WAIT_CHANGEOVER)
            sum += is_run ? lu_run_between(lu_schedule_plan(schedule), hours, machine, from, to)
                          : lu_hours_on_between(hours, from, to);
    }
    return sum;
}

/* Moves a reported finish that still lies ahead by what has held the run up since. */
static LuTime carried_finish(const LuPlan *plan, const LuSchedule *schedule, guint position,
                             guint stage, LuTime held_up)
{
    const LuPlan *old = lu_schedule_plan(schedule);
    const guint machine = lu_schedule_operation(schedule, position, stage)->machine;
    const LuHours *hours = schedule->problem->hours[machine];
    const LuTime rest = lu_recorded_rest(old, hours, lu_schedule_job(schedule, position), stage) +
                        held_up -
                        lu_run_between(old, hours, machine, old->replanned_at, plan->replanned_at);
    return lu_run_advance(plan, hours, machine,
                          MAX(plan->replanned_at, schedule->problem->not_before[machine]), rest);
}

static void record_operation(LuPlan *plan, const LuSchedule *schedule, guint position, guint stage)
{
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    const LuTime now = plan->replanned_at, before = lu_schedule_plan(schedule)->replanned_at;
    LuRecord *record = &lu_records_edit(plan, position)[stage];
    const LuRecord known = *record;
    const gboolean has_started = known.start != LU_TIME_NONE || operation->start < now;
    const LuInterval span =
        has_started ? (LuInterval){MAX(operation->start, before), MIN(operation->finish, now)}
                    : (LuInterval){MAX(operation->set_up, before), now};
    const LuTime held_up =
        span.to > span.from ? time_held_up(schedule, operation->machine, span, has_started) : 0;

    record->machine = operation->machine;
    record->joined = operation->joined;
    record->taken =
        operation->taken < operation->start || !has_started ? operation->taken : LU_TIME_NONE;
    record->paused = held_up + (has_started && known.start == LU_TIME_NONE ? 0 : known.paused);
    if (!has_started)
        return;
    record->start = operation->start;
    if (operation->finish <= now)
        record->finish = operation->finish;
    else if (known.finish != LU_TIME_NONE && now > before)
        record->finish = carried_finish(plan, schedule, position, stage, held_up);
    /* A move at this very moment is still to come, but for that out of the plant. */
    const gboolean leaves_plant = operation->leave == now &&
                                  lu_schedule_completion(schedule, position) == now &&
                                  stage == lu_route_last(plan, lu_schedule_job(schedule, position));
    if (operation->leave < now || leaves_plant)
        record->leave = operation->leave;
}

static void record_attendants(LuPlan *plan, const LuSchedule *schedule)
{
    const LuPlan *old = lu_schedule_plan(schedule);
    const LuTime now = plan->replanned_at;
    for (guint machine = 0; machine < plan->machine_count; machine++)
        plan->machines[machine].attendant = LU_NO_OPERATOR;
    for (guint i = 0; i < schedule->stints->len; i++) {
        const LuStint *stint = &g_array_index(schedule->stints, LuStint, i);
        const LuOperation *operation =
            lu_schedule_operation(schedule, stint->position, stint->stage);
        const guint machine = lu_plan_own_machine(plan, operation->machine);
        const gboolean was_there =
            stint->from < now || (now == old->replanned_at && stint->from == now &&
                                  old->machines[machine].attendant == stint->person);
        if (was_there && stint->to >= now && (operation->finish > now || operation->start == now))
            plan->machines[machine].attendant = stint->person;
    }
}

void lu_record_floor(LuPlan *plan, const LuSchedule *schedule)
{
    for (guint position = 0; position < schedule->length; position++) {
        const LuRecord *known = lu_schedule_job(schedule, position)->records;
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
            if (!lu_operation_is_skipped(operation) &&
                (operation->taken < plan->replanned_at ||
                 (known != NULL && known[stage].start != LU_TIME_NONE)))
                record_operation(plan, schedule, position, stage);
        }
    }
    record_attendants(plan, schedule);
}
