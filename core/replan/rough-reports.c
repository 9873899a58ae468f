#include "core/replan/rough-reports.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "core/replan/actuals.h"
#include "core/replan/chronicle.h"
#include "core/replan/replan.h"
#include "core/simulate/past.h"

/* Makes `next` the plan, and says whether there is one. */
static gboolean step(LuPlan **plan, LuPlan *next)
{
    lu_plan_unref(*plan);
    *plan = next;
    return next != NULL;
}

/* A turn of the schedule in a later plan, where its job may have another position. */
static LuVisit visit_in(const LuPlan *plan, const LuSchedule *schedule, LuTurn turn)
{
    return (LuVisit){lu_plan_position_of(plan, schedule->order[turn.position]), turn.stage,
                     lu_schedule_operation(schedule, turn.position, turn.stage)->machine};
}

static LuRecord record_of(const LuPlan *plan, guint position, guint stage)
{
    const LuRecord *records = lu_plan_job_at(plan, position)->records;
    return records != NULL ? records[stage] : LU_RECORD_NONE;
}

static gboolean is_reported(LuRecord record)
{
    return record.start_reported || record.finish_reported;
}

LuPlan *lu_actual_done(const LuSchedule *schedule, guint position, guint stage, GError **error)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuVisit visit = visit_in(plan, schedule, (LuTurn){position, stage, 0});
    const LuQueue *queue = lu_schedule_machine_queue(schedule, visit.machine);
    LuTime finish = plan->replanned_at;
    /* It goes in front of what was reported on the machine up to now. */
    for (guint i = queue->count;
         plan->passing && !lu_has_started(plan, position, stage) && i-- > 0;) {
        const LuOperation *other = lu_queue_operation(schedule, queue, i);
        if (is_reported(record_of(plan, queue->turns[i].position, queue->turns[i].stage)) &&
            other->finish >= finish)
            finish = MIN(finish, other->start);
    }
    return lu_actual_guess(plan, visit, LU_EDGE_END, finish, error);
}

/* The last end on record of the job's earlier stages. */
static LuTime ready_at(const LuPlan *plan, LuVisit visit)
{
    LuTime ready = 0;
    for (guint stage = 0; stage < visit.stage; stage++)
        ready = MAX(ready, record_of(plan, visit.position, stage).finish);
    return MIN(ready, plan->replanned_at);
}

static LuTime time_of(const LuSchedule *schedule, const LuQueue *queue, guint turn)
{
    return lu_schedule_job(schedule, queue->turns[turn].position)
        ->times[lu_queue_operation(schedule, queue, turn)->machine];
}

/* The turns that the plan does not have as done share the time since the last one that it has. */
static gboolean catch_up(LuPlan **plan, const LuSchedule *schedule, const LuQueue *queue,
                         guint count, GError **error)
{
    const LuTime now = (*plan)->replanned_at;
    LuTime free_at = 0, left = 0;
    guint turn = 0;
    for (; turn < count && lu_queue_operation(schedule, queue, turn)->finish <= now; turn++)
        free_at = lu_queue_operation(schedule, queue, turn)->finish;
    for (guint i = turn; i < count; i++)
        left += time_of(schedule, queue, i);
    for (; turn < count; left -= time_of(schedule, queue, turn++)) {
        LuVisit visit = visit_in(*plan, schedule, queue->turns[turn]);
        if (lu_replan_progress(*plan, visit.position, visit.stage) > LU_PROGRESS_RUNNING)
            continue;
        LuTime start = record_of(*plan, visit.position, visit.stage).start;
        if (start == LU_TIME_NONE) {
            start = MAX(free_at, ready_at(*plan, visit));
            if (!step(plan, lu_actual_guess(*plan, visit, LU_EDGE_START, start, error)))
                return FALSE;
        }
        const LuTime time = time_of(schedule, queue, turn);
        const double share = (double)time / (double)MAX(left, 1);
        free_at = left > time
                      ? start + (LuTime)(share * (double)(now - start)) / LU_TICKS * LU_TICKS
                      : now;
        visit = visit_in(*plan, schedule, queue->turns[turn]);
        if (!step(plan, lu_actual_guess(*plan, visit, LU_EDGE_END, free_at, error)))
            return FALSE;
    }
    return TRUE;
}

LuPlan *lu_actual_got_to(const LuSchedule *schedule, guint machine, guint count, GError **error)
{
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    LuPlan *plan = lu_plan_ref(lu_schedule_plan(schedule));
    if (count > 0) {
        guint first = 0;
        count = lu_queue_batch(schedule, queue, count - 1, &first);
        count += first;
    }
    for (guint turn = queue->count; turn-- > count;) {
        const LuVisit visit = visit_in(plan, schedule, queue->turns[turn]);
        const LuRecord record = record_of(plan, visit.position, visit.stage);
        if (lu_record_begin(&record) != LU_TIME_NONE && !is_reported(record) &&
            !step(&plan, lu_actual_start(plan, visit.position, visit.stage, LU_TIME_NONE, error)))
            return NULL;
    }
    return catch_up(&plan, schedule, queue, count, error) ? plan : NULL;
}

/* Holds up the first operation in the way. All that follows it gives way in turn. */
static LuPlan *hold_up(const LuSchedule *schedule, guint machine, LuInterval span, GError **error)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuHours *hours = schedule->problem->hours[machine];
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    for (guint turn = 0; turn < queue->count; turn++) {
        const LuOperation *operation = lu_queue_operation(schedule, queue, turn);
        const LuVisit visit = visit_in(plan, schedule, queue->turns[turn]);
        const LuRecord record = record_of(plan, visit.position, visit.stage);
        if (operation->finish <= span.from || operation->start >= span.to || record.finish_reported)
            continue;
        if (operation->start < span.from || record.start_reported) {
            const LuTime lost =
                lu_hours_on_between(hours, MAX(span.from, operation->start), span.to);
            return lu_actual_guess(plan, visit, LU_EDGE_END,
                                   lu_hours_advance(hours, operation->finish, lost), error);
        }
        return span.to < plan->replanned_at
                   ? lu_actual_guess(plan, visit, LU_EDGE_START, span.to, error)
                   : lu_actual_got_to(schedule, machine, turn, error);
    }
    return lu_plan_copy(plan);
}

LuPlan *lu_actual_stoppage(const LuSchedule *schedule, guint machine, LuInterval span,
                           GError **error)
{
    const LuPlan *old = lu_schedule_plan(schedule);
    LuInterval past = {MAX(span.from, 0), MIN(span.to, old->replanned_at)};
    g_autoptr(GArray) known = lu_machine_stoppages(old, machine);
    for (guint i = 0; i < known->len; i++) {
        if (g_array_index(known, LuInterval, i).to > past.from)
            past.to = MIN(past.to, g_array_index(known, LuInterval, i).from);
    }
    if (past.to <= past.from) {
        lu_fail(error, LU_ERROR_INVALID,
                span.to <= MAX(span.from, 0) ? _("The stoppage takes no working time")
                                             : _("The machine is already recorded as down then"));
        return NULL;
    }
    LuPlan *plan = lu_actual_down(old, machine, LU_TIME_NONE, error);
    g_autoptr(LuSchedule) working = plan != NULL ? lu_schedule_new_for_plan(plan) : NULL;
    if (plan == NULL || !step(&plan, hold_up(working, machine, past, error)))
        return NULL;
    step(&plan, lu_plan_copy(plan));
    lu_chronicle_stoppage(plan, machine, past);
    const LuTime until = span.to > old->replanned_at ? span.to : old->machines[machine].down_until;
    if (until > old->replanned_at)
        step(&plan, lu_actual_down(plan, machine, until, error));
    return plan;
}
