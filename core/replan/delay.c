#include "core/replan/delay.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "core/replan/records.h"
#include "core/simulate/buffer.h"

/* A delay on its way through the work under way, with each job keeping its machines and carts. Only
 * times that it has moved hold others back: the rest may be reports that the line's rules would not
 * have allowed. */
typedef struct {
    LuPlan *plan;
    LuRecordMove cause;
    const LuSchedule *before;
    LuOperation *after;                     /* laid out as the schedule's operations */
    LuTime *buffers_before, *buffers_after; /* job_count starts for each stage; see buffer.h */
} Delay;

static LuOperation *delayed(const Delay *delay, guint position, guint stage)
{
    return &delay->after[(gsize)position * delay->plan->stage_count + stage];
}

static gboolean is_cause(const Delay *delay, guint position, guint stage)
{
    return position == delay->cause.position && stage == delay->cause.stage;
}

static gboolean leaves_later(const Delay *delay, guint position, guint stage)
{
    return delayed(delay, position, stage)->leave >
           lu_schedule_operation(delay->before, position, stage)->leave;
}

static void hold_until(LuTime *time, LuTime earliest)
{
    *time = MAX(*time, earliest);
}

static void hold_start(const Delay *delay, guint position, guint stage, LuTime earliest)
{
    LuOperation *operation = delayed(delay, position, stage);
    const LuTime time = lu_schedule_job(delay->before, position)->times[operation->machine];
    if (earliest > operation->start)
        operation->start =
            lu_hours_first_start(delay->before->problem->hours[operation->machine], earliest, time);
}

/* The job before it on its machine holds up an operation. */
static void delay_ready(const Delay *delay, guint position, guint stage)
{
    LuOperation *operation = delayed(delay, position, stage);
    const guint ahead =
        lu_queue_previous(lu_schedule_machine_queue(delay->before, operation->machine), position);
    if (ahead == LU_NO_JOB || !(leaves_later(delay, ahead, stage) ||
                                (delay->cause.is_new_there && is_cause(delay, ahead, stage))))
        return;
    hold_start(delay, position, stage,
               lu_hours_advance(delay->before->problem->hours[operation->machine],
                                delayed(delay, ahead, stage)->leave, operation->changeover));
}

/* The earliest that the job can set off for `stage` with its cart, if the delay has moved that. */
static LuTime delayed_cart(const Delay *delay, guint position, guint stage)
{
    const LuLink *link = &delay->plan->links[stage - 1];
    const guint cart = delayed(delay, position, stage)->cart;
    const guint ahead =
        lu_queue_previous(lu_schedule_cart_queue(delay->before, stage - 1, cart), position);
    if (ahead == LU_NO_JOB)
        return 0;
    const guint from = delayed(delay, ahead, stage)->from_stage;
    return leaves_later(delay, ahead, from)
               ? delayed(delay, ahead, from)->leave + link->loaded + link->empty
               : 0;
}

/* The earliest that the job can be put down at `stage`, if the delay has moved that. A start that
 * is reported late says nothing about when its job, or any other, arrived. */
static LuTime delayed_room(const Delay *delay, guint position, guint stage)
{
    const LuProblem *problem = delay->before->problem;
    const LuTime *starts_before = delay->buffers_before + (gsize)stage * problem->job_count;
    const LuTime *starts_after = delay->buffers_after + (gsize)stage * problem->job_count;
    const LuTime start_before = lu_schedule_operation(delay->before, position, stage)->start;
    const LuTime start_after =
        is_cause(delay, position, stage) ? start_before : delayed(delay, position, stage)->start;

    LuTime before = start_before, after = start_after;
    if (problem->links[stage - 1].buffer > 0) {
        before = MIN(before, lu_buffer_free_from(starts_before));
        after = MIN(after, lu_buffer_free_from(starts_after));
    }
    return after > before ? after : 0;
}

static void enter_buffer(const Delay *delay, guint position, guint stage)
{
    const LuProblem *problem = delay->before->problem;
    const guint places = lu_problem_limited_places(problem, stage - 1);
    const gsize offset = (gsize)stage * problem->job_count;
    const LuTime start = lu_schedule_operation(delay->before, position, stage)->start;
    lu_buffer_add(delay->buffers_before + offset, places, start);
    lu_buffer_add(delay->buffers_after + offset, places,
                  is_cause(delay, position, stage) ? start
                                                   : delayed(delay, position, stage)->start);
}

static void delay_leave(const Delay *delay, guint position, guint stage)
{
    LuOperation *operation = delayed(delay, position, stage);
    const guint next = lu_schedule_next_stage(delay->before, position, stage);
    if (next == LU_NO_STAGE) {
        operation->leave = operation->finish;
        return;
    }
    const LuTime loaded = delay->plan->links[next - 1].loaded;
    hold_until(&operation->leave, operation->finish);
    hold_until(&operation->leave, delayed_cart(delay, position, next));
    if (leaves_later(delay, position, stage))
        hold_start(delay, position, next, operation->leave + loaded);
    hold_until(&operation->leave, delayed_room(delay, position, next) - loaded);
}

static LuTime usual_finish(const Delay *delay, guint position, const LuOperation *operation)
{
    return lu_hours_advance(delay->before->problem->hours[operation->machine], operation->start,
                            lu_schedule_job(delay->before, position)->times[operation->machine]);
}

/* The finish follows a delayed start, unless somebody reported it. */
static gboolean delay_finish(const Delay *delay, guint position, guint stage, GError **error)
{
    const LuPlan *plan = delay->plan;
    const LuOperation *before = lu_schedule_operation(delay->before, position, stage);
    LuOperation *after = delayed(delay, position, stage);
    if (after->start == before->start || is_cause(delay, position, stage))
        return TRUE;
    if (before->finish == usual_finish(delay, position, before))
        after->finish = usual_finish(delay, position, after);
    else if (after->start > before->finish || after->start >= plan->replanned_at)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Then “%s” could not have started on “%s”, where its end is recorded as "
                         "%s. Change that first"),
                       lu_quote(lu_plan_job_at(plan, position)->name).str,
                       lu_quote(plan->machines[before->machine].name).str,
                       lu_label_time(plan, before->finish, LU_EDGE_END).str);
    return TRUE;
}

static void store(const Delay *delay, guint position, guint stage)
{
    const LuOperation *before = lu_schedule_operation(delay->before, position, stage);
    const LuOperation *after = delayed(delay, position, stage);
    LuRecord *record = &lu_records_edit(delay->plan, position)[stage];
    if (record->start == LU_TIME_NONE)
        return;
    const gboolean is_last = lu_schedule_next_stage(delay->before, position, stage) == LU_NO_STAGE;
    LuRecord past = lu_record_of_past(delay->plan, after, is_last,
                                      after->start == before->start ? record : NULL);
    if (past.start != LU_TIME_NONE && after->finish != usual_finish(delay, position, after))
        past.finish = after->finish;
    if (past.start != LU_TIME_NONE && after->leave == before->leave)
        past.leave = record->leave;
    if (past.start == record->start) {
        past.start_reported = record->start_reported;
        past.start_guessed = record->start_guessed;
    }
    if (past.finish == record->finish) {
        past.finish_reported = record->finish_reported;
        past.finish_guessed = record->finish_guessed;
    }
    *record = past;
}

static gboolean delay_job(const Delay *delay, guint position, GError **error)
{
    const guint first = lu_schedule_first_stage(delay->before, position);
    const gboolean is_affected = position >= delay->cause.position;
    for (guint stage = first; is_affected && stage != LU_NO_STAGE;
         stage = lu_schedule_next_stage(delay->before, position, stage))
        delay_ready(delay, position, stage);
    for (guint stage = first; stage != LU_NO_STAGE;
         stage = lu_schedule_next_stage(delay->before, position, stage)) {
        if (stage != first)
            enter_buffer(delay, position, stage);
        if (!is_affected)
            continue;
        if (!delay_finish(delay, position, stage, error))
            return FALSE;
        delay_leave(delay, position, stage);
        store(delay, position, stage);
    }
    return TRUE;
}

gboolean lu_records_move(LuPlan *plan, LuRecordMove move, GError **error)
{
    const guint count = lu_plan_under_way_count(plan);
    const gsize cells = (gsize)lu_plan_job_count(plan) * plan->stage_count;
    g_autoptr(LuPlan) unchanged = lu_plan_copy(plan);
    g_autoptr(LuSchedule) before = lu_schedule_new_for_plan(unchanged);
    g_autofree LuOperation *after =
        g_memdup2(before->operations, sizeof(LuOperation) * count * plan->stage_count);
    g_autofree LuTime *buffers = g_new0(LuTime, 2 * cells);
    const Delay delay = {plan, move, before, after, buffers, buffers + cells};
    delayed(&delay, move.position, move.stage)->start = move.start;
    delayed(&delay, move.position, move.stage)->finish = move.finish;

    for (guint position = 0; position < count; position++) {
        if (!delay_job(&delay, position, error))
            return FALSE;
    }
    return TRUE;
}
