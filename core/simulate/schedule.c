#include "core/simulate/schedule.h"

static guint link_queue_index(const LuProblem *problem, guint link)
{
    return problem->machine_count + link * (1 + LU_MAX_CARTS);
}

static guint queue_count(const LuProblem *problem)
{
    return link_queue_index(problem, problem->stage_count);
}

static void enqueue(LuQueue *queue, guint position)
{
    /* Room doubles whenever the count reaches a power of two. */
    if ((queue->count & (queue->count - 1)) == 0)
        queue->positions = g_renew(guint, queue->positions, MAX(2 * queue->count, 1));
    queue->positions[queue->count++] = position;
}

static void enqueue_job(LuSchedule *schedule, guint position)
{
    const LuProblem *problem = schedule->problem;
    for (guint stage = 0; stage < problem->stage_count; stage++) {
        const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
        if (!lu_operation_is_skipped(operation))
            enqueue(&schedule->queues[operation->machine], position);
        if (operation->from_stage == LU_NO_STAGE)
            continue;
        LuQueue *link = &schedule->queues[link_queue_index(problem, stage - 1)];
        enqueue(link, position);
        if (lu_link_cart_count(&problem->links[stage - 1]) > 0)
            enqueue(link + 1 + operation->cart, position);
    }
}

LuSchedule *lu_schedule_new_partial(const LuProblem *problem, const guint *order, guint length)
{
    LuSchedule *schedule = g_atomic_rc_box_new0(LuSchedule);
    schedule->problem = lu_problem_ref(problem);
    schedule->length = length;
    schedule->order = g_new0(guint, length + 1);
    schedule->operations = g_new(LuOperation, (gsize)length * problem->stage_count);
    schedule->completions = g_new(LuTime, length);
    schedule->queues = g_new0(LuQueue, queue_count(problem));

    g_autoptr(LuLineState) state = lu_line_state_new(problem);
    for (guint position = 0; position < length; position++) {
        LuOperation *row = &schedule->operations[(gsize)position * problem->stage_count];
        schedule->order[position] = order[position];
        schedule->completions[position] = lu_line_state_place(state, order[position], row);
        enqueue_job(schedule, position);
    }
    schedule->totals = lu_line_state_totals(state);
    return schedule;
}

LuSchedule *lu_schedule_new(const LuProblem *problem, const guint *order)
{
    return lu_schedule_new_partial(problem, order, problem->job_count);
}

LuSchedule *lu_schedule_new_for_plan(const LuPlan *plan)
{
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    return lu_schedule_new(problem, lu_plan_order(plan));
}

LuSchedule *lu_schedule_ref(const LuSchedule *schedule)
{
    return g_atomic_rc_box_acquire((LuSchedule *)schedule);
}

static void clear_schedule(gpointer data)
{
    LuSchedule *schedule = data;
    for (guint i = 0; i < queue_count(schedule->problem); i++)
        g_free(schedule->queues[i].positions);
    g_free(schedule->queues);
    lu_problem_unref(schedule->problem);
    g_free(schedule->order);
    g_free(schedule->operations);
    g_free(schedule->completions);
}

void lu_schedule_unref(LuSchedule *schedule)
{
    g_atomic_rc_box_release_full(schedule, clear_schedule);
}

static guint visited_from(const LuSchedule *schedule, guint position, guint stage)
{
    for (; stage < schedule->problem->stage_count; stage++) {
        if (!lu_operation_is_skipped(lu_schedule_operation(schedule, position, stage)))
            return stage;
    }
    return LU_NO_STAGE;
}

guint lu_schedule_first_stage(const LuSchedule *schedule, guint position)
{
    return visited_from(schedule, position, 0);
}

guint lu_schedule_next_stage(const LuSchedule *schedule, guint position, guint stage)
{
    return visited_from(schedule, position, stage + 1);
}

LuTime lu_schedule_entry(const LuSchedule *schedule, guint position)
{
    return lu_schedule_operation(schedule, position, lu_schedule_first_stage(schedule, position))
        ->start;
}

LuTime lu_schedule_completion(const LuSchedule *schedule, guint position)
{
    return schedule->completions[position];
}

LuTime lu_schedule_lateness(const LuSchedule *schedule, guint position)
{
    const LuTime due = schedule->problem->due[schedule->order[position]];
    return due != LU_TIME_NONE ? lu_schedule_completion(schedule, position) - due : LU_TIME_NONE;
}

LuTime lu_schedule_changeover(const LuSchedule *schedule, guint position, guint stage)
{
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    if (operation->changeover == 0)
        return 0;
    /* A start on record can have cut it short. */
    const LuTime gap = lu_hours_on_between(schedule->problem->hours[operation->machine],
                                           operation->vacated, operation->ready);
    return MIN(gap, operation->changeover);
}

LuTime lu_schedule_departure(const LuSchedule *schedule, guint position, guint link)
{
    const guint from_stage = lu_schedule_operation(schedule, position, link + 1)->from_stage;
    return lu_schedule_operation(schedule, position, from_stage)->leave;
}

const LuQueue *lu_schedule_machine_queue(const LuSchedule *schedule, guint machine)
{
    return &schedule->queues[machine];
}

const LuQueue *lu_schedule_link_queue(const LuSchedule *schedule, guint link)
{
    return &schedule->queues[link_queue_index(schedule->problem, link)];
}

const LuQueue *lu_schedule_cart_queue(const LuSchedule *schedule, guint link, guint cart)
{
    return lu_schedule_link_queue(schedule, link) + 1 + cart;
}

guint lu_queue_count_before(const LuQueue *queue, guint position)
{
    guint low = 0, high = queue->count;
    while (low < high) {
        const guint middle = (low + high) / 2;
        if (queue->positions[middle] < position)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

guint lu_queue_previous(const LuQueue *queue, guint position)
{
    const guint ahead = lu_queue_count_before(queue, position);
    return ahead > 0 ? queue->positions[ahead - 1] : LU_NO_JOB;
}

double lu_utilization(const LuProblem *problem, const LuTotals *totals)
{
    double capacity = problem->cart_count * (double)totals->makespan;
    for (guint machine = 0; machine < problem->machine_count; machine++)
        capacity += (double)lu_hours_on_between(problem->hours[machine], 0, totals->makespan);
    return capacity > 0 ? 1 - (double)totals->idle / capacity : 1;
}
