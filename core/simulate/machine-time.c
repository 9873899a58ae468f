/* How each machine's time divides, and the bottleneck. */
#include "core/simulate/waits.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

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
    case LU_WAIT_RELEASE:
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
    const guint stage = lu_schedule_plan(schedule)->machines[machine].stage;
    return queue->count > 0
               ? lu_schedule_operation(schedule, queue->positions[queue->count - 1], stage)->leave
               : LU_TIME_NONE;
}

/* Adds the time from the machine's last job to its stage's, and all its off time. */
static void count_the_rest(const LuSchedule *schedule, guint machine, LuMachineTime *time)
{
    const LuProblem *problem = schedule->problem;
    const LuStage *stage = &problem->stages[problem->plan->machines[machine].stage];
    const LuTime origin = problem->origin[machine], own_end = last_leave(schedule, machine);
    LuTime end = origin;
    for (guint each = stage->first; each < stage->end; each++) {
        const LuTime leave = last_leave(schedule, each);
        end = MAX(end, leave);
    }
    time->starved += lu_hours_on_between(problem->hours[machine], MAX(origin, own_end), end);
    time->off = end - origin - lu_hours_on_between(problem->hours[machine], origin, end);
}

LuMachineTime lu_machine_time(const LuSchedule *schedule, guint machine)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuHours *hours = schedule->problem->hours[machine];
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    const guint stage = plan->machines[machine].stage;
    LuMachineTime time = {0};

    for (guint index = 0; index < queue->count; index++) {
        const guint position = queue->positions[index];
        const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
        const LuTime stopped =
            lu_hours_on_between(hours, MAX(operation->start, plan->replanned_at),
                                MIN(operation->finish, plan->machines[machine].down_until));
        time.down += stopped;
        time.working += lu_hours_on_between(hours, operation->start, operation->finish) - stopped;

        LuWait waits[LU_MAX_WAITS];
        const guint count = lu_operation_waits(schedule, position, stage, waits);
        for (guint i = 0; i < count; i++)
            count_wait(&time, &waits[i], lu_hours_on_between(hours, waits[i].from, waits[i].to));
    }
    count_the_rest(schedule, machine, &time);
    return time;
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
        for (guint machine = stage->first; machine < stage->end; machine++) {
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
