#include "core/replan/replan.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "core/replan/chronicle.h"
#include "core/replan/floor-past.h"
#include "core/replan/records.h"

static void record_job(LuPlan *plan, const LuSchedule *schedule, guint position)
{
    LuRecord *records = lu_records_edit(plan, position);
    const guint last = lu_route_last(plan, lu_plan_job_at(plan, position));
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
        LuRecord *record = &records[stage];
        const LuRecord past = lu_record_of_past(plan, operation, stage == last, record);
        if (record->start == LU_TIME_NONE)
            record->start = past.start;
        if (record->finish == LU_TIME_NONE)
            record->finish = past.finish;
        if (record->leave == LU_TIME_NONE)
            record->leave = past.leave;
        if (record->machine == LU_NO_MACHINE)
            record->machine = past.machine;
    }
}

/* With skips or parallel machines, a job can enter the line before one ahead of it in the sequence,
 * which then keeps its place too. */
static guint count_under_way(const LuSchedule *schedule, LuTime moment)
{
    guint count = schedule->length;
    while (count > schedule->problem->under_way_count &&
           lu_schedule_entry(schedule, count - 1) >= moment)
        count--;
    return count;
}

/* A job that starts just in time chose its machine by how early it could have started, which may
 * now be past. Where the choice would come out otherwise, the job joins the work under way with its
 * machine on record. */
static void keep_first_machines(LuPlan *plan, const LuSchedule *before)
{
    for (guint position = 0; lu_stage_size(&plan->stages[0]) > 1; position++) {
        g_autoptr(LuPlan) snapshot = lu_plan_copy(plan);
        g_autoptr(LuSchedule) after = lu_schedule_new_for_plan(snapshot);
        while (position < after->length && lu_schedule_operation(after, position, 0)->machine ==
                                               lu_schedule_operation(before, position, 0)->machine)
            position++;
        if (position >= after->length)
            return;
        for (guint ahead = 0; ahead < position; ahead++)
            lu_records_edit(plan, ahead);
        lu_records_edit(plan, position)[0].machine =
            lu_schedule_operation(before, position, 0)->machine;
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
    g_autoptr(LuPlan) next = lu_plan_copy(plan);
    lu_plan_move_on(next, moment);
    if (plan->passing) {
        lu_record_floor(next, schedule);
        return lu_plan_take_checked(g_steal_pointer(&next), error);
    }
    const guint count = count_under_way(schedule, moment);
    for (guint position = 0; position < count; position++)
        record_job(next, schedule, position);
    if (!lu_plan_check(next, error))
        return NULL;
    keep_first_machines(next, schedule);
    return g_steal_pointer(&next);
}

LuProgress lu_replan_progress(const LuPlan *plan, guint position, guint stage)
{
    const LuJob *job = lu_plan_job_at(plan, position);
    if (job->records == NULL)
        return LU_PROGRESS_TO_COME;
    const LuRecord *record = &job->records[stage];
    if (record->leave != LU_TIME_NONE && record->leave <= plan->replanned_at)
        return LU_PROGRESS_DONE;
    if (record->start == LU_TIME_NONE)
        return record->taken != LU_TIME_NONE ? LU_PROGRESS_SETTING_UP : LU_PROGRESS_TO_COME;
    return lu_record_finish(plan, job, stage) > plan->replanned_at ? LU_PROGRESS_RUNNING
                                                                   : LU_PROGRESS_WAITING;
}

gboolean lu_replan_is_finished(const LuPlan *plan, guint position)
{
    const LuJob *job = lu_plan_job_at(plan, position);
    return plan->passing
               ? lu_job_is_finished(plan, job)
               : lu_replan_progress(plan, position, lu_route_last(plan, job)) == LU_PROGRESS_DONE;
}

guint lu_replan_finished_count(const LuPlan *plan)
{
    guint count = 0;
    for (guint position = 0;
         position < lu_plan_job_count(plan) && (plan->passing || count == position); position++)
        count += lu_replan_is_finished(plan, position);
    return count;
}

/* What the operation leaves its machine set up for: in a batch, the family of its leader. */
static const char *family_left_by(const LuSchedule *schedule, const LuOperation *operation)
{
    const LuQueue *queue = lu_schedule_machine_queue(schedule, operation->machine);
    guint first, leader = operation->turn;
    const guint count = lu_queue_batch(schedule, queue, operation->turn, &first);
    for (guint turn = first; turn < first + count && operation->joined; turn++)
        leader = lu_queue_operation(schedule, queue, turn)->joined ? leader : turn;
    return lu_schedule_job(schedule, queue->turns[leader].position)->family;
}

/* Keeps the state that the job at `position` leaves its machines and carts in. */
static void keep_traces(LuPlan *plan, const LuSchedule *schedule, guint position)
{
    for (guint index = 0; index < plan->stage_count; index++) {
        const LuOperation *operation = lu_schedule_operation(schedule, position, index);
        if (lu_operation_is_skipped(operation))
            continue;
        LuMachine *machine = &plan->machines[lu_plan_own_machine(plan, operation->machine)];
        if (operation->leave >= machine->cleared_leave) {
            machine->cleared_leave = operation->leave;
            lu_set_string(&machine->cleared_family, family_left_by(schedule, operation));
        }
        if (operation->from_stage == LU_NO_STAGE)
            continue;
        LuStage *stage = &plan->stages[index];
        const LuTime departure = lu_schedule_departure(schedule, position, index - 1);
        while (stage->cleared_trip_count <= operation->cart)
            stage->cleared_trips[stage->cleared_trip_count++] = plan->passing ? 0 : departure;
        stage->cleared_trips[operation->cart] =
            plan->passing ? MAX(stage->cleared_trips[operation->cart], departure) : departure;
    }
}

void lu_replan_take_out(LuPlan *plan, const LuSchedule *schedule, guint position,
                        gboolean is_complete)
{
    const LuPlan *old = lu_schedule_plan(schedule);
    const LuJob *job = lu_schedule_job(schedule, position);
    const gboolean is_finished = lu_replan_is_finished(old, position);
    const LuTime end = is_finished   ? lu_schedule_completion(schedule, position)
                       : is_complete ? MAX(old->replanned_at, 0)
                                     : LU_TIME_NONE;
    /* On a line, a trace would hold up the jobs ahead of it. */
    if (is_finished && (old->passing || position < lu_replan_finished_count(old)))
        keep_traces(plan, schedule, position);
    if (job->records != NULL || is_complete)
        lu_chronicle_job(plan->history != old->history ? plan->history : lu_plan_edit_history(plan),
                         schedule, position, end);
    lu_plan_remove_job(plan, lu_plan_find_job_by_id(plan, job->id));
}

LuPlan *lu_replan_clear_finished(const LuPlan *plan, GError **error)
{
    LuPlan *next = lu_plan_copy(plan);
    guint left = lu_replan_finished_count(plan);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    for (guint position = 0; left > 0; position++) {
        if (lu_replan_is_finished(plan, position)) {
            lu_replan_take_out(next, schedule, position, TRUE);
            left--;
        }
    }
    return lu_plan_take_checked(next, error);
}

LuPlan *lu_replan_forget(const LuPlan *plan, GError **error)
{
    LuPlan *next = lu_plan_copy(plan);
    for (guint position = 0; position < lu_plan_job_count(plan); position++)
        lu_records_drop(next, position);
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        next->machines[machine].down_until = LU_TIME_NONE;
        next->machines[machine].attendant = LU_NO_OPERATOR;
    }
    GArray *history = lu_plan_edit_history(next);
    for (guint i = history->len; i-- > 0;) {
        if (lu_history_event(history, i)->kind <= LU_EVENT_SCRAP)
            g_array_remove_index(history, i);
    }
    next->replanned_at = LU_TIME_NONE;
    return lu_plan_take_checked(next, error);
}
