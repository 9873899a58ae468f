/* How each machine's time divides, and the bottleneck. */
#include "core/simulate/waits.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/simulate/past.h"

static void count_wait(LuMachineTime *time, const LuWait *wait, LuTime length)
{
    switch (wait->cause) {
    case LU_WAIT_UNAVAILABLE:
        break;
    case LU_WAIT_CHANGEOVER:
        time->changeover += length;
        break;
    case LU_WAIT_DOWN:
        time->down += length;
        break;
    case LU_WAIT_NO_OPERATOR:
        time->unstaffed += length;
        break;
    case LU_WAIT_RELEASE:
    case LU_WAIT_OTHER_JOB:
    case LU_WAIT_UPSTREAM:
    case LU_WAIT_REPLANNED:
    case LU_WAIT_RECORDED:
        *(wait->holds_job ? &time->blocked : &time->starved) += length;
        break;
    default:
        time->blocked += length;
    }
}

static LuTime last_leave(const LuSchedule *schedule, guint machine)
{
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    const LuTime origin = schedule->problem->origin[machine];
    return queue->count > 0
               ? MAX(lu_queue_operation(schedule, queue, queue->count - 1)->leave, origin)
               : origin;
}

/* When the last job leaves the machine's stage. */
static LuTime end_of_stage(const LuSchedule *schedule, guint machine)
{
    const LuStage *stage =
        &schedule->problem->stages[lu_schedule_plan(schedule)->machines[machine].stage];
    LuTime end = schedule->problem->origin[machine];
    for (guint each = stage->first; each < stage->end; each++) {
        if (lu_schedule_machine_queue(schedule, each)->count > 0)
            end = MAX(end, last_leave(schedule, each));
    }
    return end;
}

/* Whether the wait interrupts its job's run. */
static gboolean is_pause(const LuSchedule *schedule, const LuWait *wait)
{
    if (wait->position == LU_NO_JOB)
        return FALSE;
    const LuOperation *operation = lu_schedule_operation(
        schedule, wait->position, lu_schedule_plan(schedule)->machines[wait->machine].stage);
    return operation->machine == wait->machine && wait->from >= operation->start &&
           wait->from < operation->finish;
}

/* How long a run on record stood still for want of an operator. */
static LuTime recorded_pause(const LuSchedule *schedule, const LuTurn *turn,
                             const GArray *stoppages)
{
    const LuOperation *operation = lu_schedule_operation(schedule, turn->position, turn->stage);
    const LuHours *hours = schedule->problem->hours[operation->machine];
    const LuRecord *records = lu_schedule_job(schedule, turn->position)->records;
    if (records == NULL || records[turn->stage].start == LU_TIME_NONE)
        return 0;
    const LuTime until = MIN(operation->finish, lu_schedule_plan(schedule)->replanned_at);
    const LuTime paused =
        MIN(records[turn->stage].paused, lu_hours_on_between(hours, operation->start, until));
    return MAX(paused - lu_spans_cover(stoppages, hours, operation->start, until), 0);
}

/* What the schedule says of the time that stoppages and scrapped work took is left out. */
static LuTime time_besides(const GArray *known, const LuHours *hours, LuTime from, LuTime to)
{
    return lu_hours_on_between(hours, from, to) - lu_spans_cover(known, hours, from, to);
}

LuMachineTime lu_machine_time(const LuSchedule *schedule, guint machine)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuHours *hours = schedule->problem->hours[machine];
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    const LuTime origin = schedule->problem->origin[machine];
    const LuTime own_end = last_leave(schedule, machine), end = end_of_stage(schedule, machine);
    g_autoptr(GArray) stoppages = lu_machine_stoppages(plan, machine);
    g_autoptr(GArray) known = g_array_copy(stoppages);
    lu_add_event_spans(plan, plan->history, LU_EVENT_SCRAP, machine, known);
    lu_spans_merge(known);
    LuMachineTime time = {.starved = time_besides(known, hours, own_end, end),
                          .down = lu_spans_cover(stoppages, hours, origin, end),
                          .off = end - origin - lu_hours_on_between(hours, origin, end)};
    time.working = lu_spans_cover(known, hours, origin, end) - time.down;

    for (guint index = 0, first; index < queue->count;
         index += lu_queue_batch(schedule, queue, index, &first)) {
        const LuOperation *operation = lu_queue_operation(schedule, queue, index);
        const LuTime paused = recorded_pause(schedule, &queue->turns[index], stoppages);
        time.working += time_besides(known, hours, operation->start, operation->finish) - paused;
        time.unstaffed += paused;
    }
    g_autoptr(GArray) waits = lu_machine_waits(schedule, machine);
    for (guint i = 0; i < waits->len; i++) {
        const LuWait *wait = &g_array_index(waits, LuWait, i);
        const LuTime length = time_besides(known, hours, wait->from, MIN(wait->to, end));
        count_wait(&time, wait, length);
        time.working -= is_pause(schedule, wait) ? length : 0;
        time.starved -= time_besides(known, hours, MAX(wait->from, own_end), MIN(wait->to, end));
    }
    return time;
}

LuTime lu_operator_time(const LuSchedule *schedule, guint person)
{
    const LuQueue *queue = lu_schedule_operator_queue(schedule, person);
    LuTime sum = 0;
    for (guint i = 0; i < queue->count; i++) {
        const LuStint *stint = &g_array_index(schedule->stints, LuStint, queue->turns[i].stint);
        sum += lu_queue_operation(schedule, queue, i)->joined ? 0 : stint->to - stint->from;
    }
    return sum;
}

static void consider(LuBottleneck *busiest, LuBottleneck candidate, double capacity)
{
    candidate.share = capacity > 0 ? (double)candidate.busy / capacity : 0;
    if (candidate.share > busiest->share)
        *busiest = candidate;
}

LuBottleneck lu_find_busiest_stage(const LuSchedule *schedule)
{
    const LuProblem *problem = schedule->problem;
    LuBottleneck busiest = {0};
    for (guint index = 0; index < problem->stage_count; index++) {
        const LuStage *stage = &problem->stages[index];
        LuTime busy = 0, capacity = 0;
        for (guint machine = stage->first; machine < stage->end && !lu_stage_is_return(stage);
             machine++) {
            const LuMachineTime time = lu_machine_time(schedule, machine);
            busy += time.working + time.changeover;
            capacity += lu_hours_on_between(problem->hours[machine], 0, schedule->totals.makespan);
        }
        consider(&busiest, (LuBottleneck){.index = index, .busy = busy}, (double)capacity);
    }
    return busiest;
}

LuBottleneck lu_find_bottleneck(const LuSchedule *schedule)
{
    const LuProblem *problem = schedule->problem;
    LuBottleneck busiest = lu_find_busiest_stage(schedule);
    for (guint index = 0; index + 1 < problem->stage_count; index++) {
        const LuLink *link = &problem->links[index];
        const guint carts = lu_link_cart_count(link);
        const guint trips = lu_schedule_link_queue(schedule, index)->count;
        /* Nothing waits for a cart's last return. */
        const LuTime busy = trips * (link->loaded + link->empty) - MIN(trips, carts) * link->empty;
        consider(&busiest, (LuBottleneck){.is_transporter = TRUE, .index = index, .busy = busy},
                 carts * (double)schedule->totals.makespan);
    }
    return busiest;
}

char *lu_bottleneck_describe(const LuSchedule *schedule, const LuBottleneck *bottleneck)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    /* Translators: a stage or cart, and a percentage. */
    return g_strdup_printf(_("%s is the bottleneck: it is busy %s of the time"),
                           bottleneck->is_transporter
                               ? lu_label_transporter(plan, bottleneck->index).str
                               : lu_quote(lu_plan_stage_name(plan, bottleneck->index)).str,
                           lu_label_percent(bottleneck->share).str);
}
