#include "core/simulate/schedule.h"

#include "core/simulate/floor/floor.h"
#include "core/simulate/line-state.h"
#include "core/simulate/wait.h"

static guint link_queue_index(const LuProblem *problem, guint link)
{
    return problem->machine_count + problem->plan->operator_count + link * (1 + LU_MAX_CARTS);
}

static guint queue_count(const LuProblem *problem)
{
    return link_queue_index(problem, problem->stage_count);
}

static void enqueue(LuQueue *queue, LuTurn turn)
{
    /* Room doubles whenever the count reaches a power of two. */
    if ((queue->count & (queue->count - 1)) == 0)
        queue->turns = g_renew(LuTurn, queue->turns, MAX(2 * queue->count, 1));
    queue->turns[queue->count++] = turn;
}

static LuOperation *operation_of(const LuSchedule *schedule, const LuTurn *turn)
{
    return &schedule
                ->operations[(gsize)turn->position * schedule->problem->stage_count + turn->stage];
}

static void enqueue_job(LuSchedule *schedule, guint position)
{
    const LuProblem *problem = schedule->problem;
    for (LuTurn turn = {position, 0, LU_NO_STINT}; turn.stage < problem->stage_count;
         turn.stage++) {
        const LuOperation *operation = operation_of(schedule, &turn);
        if (!lu_operation_is_skipped(operation))
            enqueue(&schedule->queues[lu_plan_own_machine(problem->plan, operation->machine)],
                    turn);
        if (operation->from_stage == LU_NO_STAGE)
            continue;
        LuQueue *link = &schedule->queues[link_queue_index(problem, turn.stage - 1)];
        enqueue(link, turn);
        if (lu_link_cart_count(&problem->links[turn.stage - 1]) > 0)
            enqueue(link + 1 + operation->cart, turn);
    }
}

static int compare_runs(gconstpointer a, gconstpointer b, gpointer schedule)
{
    const LuOperation *one = operation_of(schedule, a), *other = operation_of(schedule, b);
    return one->start != other->start ? LU_COMPARE(one->start, other->start)
                                      : LU_COMPARE(one->leave, other->leave);
}

static int compare_trips(gconstpointer a, gconstpointer b, gpointer schedule)
{
    return LU_COMPARE(operation_of(schedule, a)->arrive, operation_of(schedule, b)->arrive);
}

static void simulate_line(LuSchedule *schedule)
{
    const LuProblem *problem = schedule->problem;
    g_autoptr(LuLineState) state = lu_line_state_new(problem);
    for (guint position = 0; position < schedule->length; position++) {
        LuOperation *row = &schedule->operations[(gsize)position * problem->stage_count];
        schedule->completions[position] =
            lu_line_state_place(state, schedule->order[position], row);
        enqueue_job(schedule, position);
    }
    schedule->totals = lu_line_state_totals(state);
}

static void simulate_floor(LuSchedule *schedule)
{
    const LuProblem *problem = schedule->problem;
    g_autoptr(LuFloor) floor = lu_floor_new(problem);
    schedule->waits = g_new(GArray *, problem->machine_count);
    for (guint machine = 0; machine < problem->machine_count; machine++)
        schedule->waits[machine] = g_array_new(FALSE, FALSE, sizeof(LuWait));
    schedule->totals = lu_floor_run(floor, schedule->order, schedule->length,
                                    (LuFloorTrace){schedule->completions, schedule->operations,
                                                   schedule->stints, schedule->waits});

    for (guint position = 0; position < schedule->length; position++)
        enqueue_job(schedule, position);
    for (guint i = 0; i < queue_count(problem); i++) {
        const LuQueue *queue = &schedule->queues[i];
        if (queue->count > 1)
            g_qsort_with_data(queue->turns, (int)queue->count, sizeof(LuTurn),
                              i < problem->machine_count ? compare_runs : compare_trips, schedule);
    }
    for (guint i = 0; i < schedule->stints->len; i++) {
        const LuStint *stint = &g_array_index(schedule->stints, LuStint, i);
        enqueue(&schedule->queues[problem->machine_count + stint->person],
                (LuTurn){stint->position, stint->stage, i});
    }
}

LuSchedule *lu_schedule_new_partial(const LuProblem *problem, const guint *order, guint length)
{
    LuSchedule *schedule = g_atomic_rc_box_new0(LuSchedule);
    schedule->problem = lu_problem_ref(problem);
    schedule->length = length;
    schedule->order = g_new0(guint, length + 1);
    for (guint position = 0; position < length; position++)
        schedule->order[position] = order[position];
    schedule->operations = g_new(LuOperation, (gsize)length * problem->stage_count);
    schedule->completions = g_new(LuTime, length);
    schedule->queues = g_new0(LuQueue, queue_count(problem));
    schedule->stints = g_array_new(FALSE, FALSE, sizeof(LuStint));

    (problem->plan->passing ? simulate_floor : simulate_line)(schedule);
    for (const LuQueue *queue = schedule->queues; queue < schedule->queues + problem->machine_count;
         queue++) {
        for (guint i = 0; i < queue->count; i++)
            operation_of(schedule, &queue->turns[i])->turn = i;
    }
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
        g_free(schedule->queues[i].turns);
    for (guint i = 0; schedule->waits != NULL && i < schedule->problem->machine_count; i++)
        g_array_unref(schedule->waits[i]);
    g_free(schedule->waits);
    g_array_unref(schedule->stints);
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
    LuTime entry = G_MAXINT64;
    for (guint stage = 0; (stage = visited_from(schedule, position, stage)) != LU_NO_STAGE; stage++)
        entry = MIN(entry, lu_schedule_operation(schedule, position, stage)->start);
    return entry;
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
                                           operation->set_up, operation->ready);
    return MIN(gap, operation->changeover);
}

LuTime lu_schedule_departure(const LuSchedule *schedule, guint position, guint link)
{
    const guint from_stage = lu_schedule_operation(schedule, position, link + 1)->from_stage;
    return lu_schedule_operation(schedule, position, from_stage)->leave;
}

const LuQueue *lu_schedule_machine_queue(const LuSchedule *schedule, guint machine)
{
    return &schedule->queues[lu_plan_own_machine(schedule->problem->plan, machine)];
}

const LuQueue *lu_schedule_operator_queue(const LuSchedule *schedule, guint person)
{
    return &schedule->queues[schedule->problem->machine_count + person];
}

const LuQueue *lu_schedule_link_queue(const LuSchedule *schedule, guint link)
{
    return &schedule->queues[link_queue_index(schedule->problem, link)];
}

const LuQueue *lu_schedule_cart_queue(const LuSchedule *schedule, guint link, guint cart)
{
    return lu_schedule_link_queue(schedule, link) + 1 + cart;
}

static gboolean are_done_together(const LuOperation *a, const LuOperation *b)
{
    return a->start == b->start && a->finish == b->finish && a->machine == b->machine;
}

guint lu_queue_batch(const LuSchedule *schedule, const LuQueue *queue, guint index, guint *first)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *own = lu_queue_operation(schedule, queue, index);
    guint end = index + 1;
    *first = index;
    if (plan->machines[lu_plan_own_machine(plan, own->machine)].batch == 1)
        return 1;
    while (*first > 0 && are_done_together(lu_queue_operation(schedule, queue, *first - 1), own))
        --*first;
    while (end < queue->count && are_done_together(lu_queue_operation(schedule, queue, end), own))
        end++;
    return end - *first;
}

const char **lu_schedule_operators(const LuSchedule *schedule, guint position, guint stage)
{
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    GPtrArray *names = g_ptr_array_new();
    for (guint index = operation->last_stint; index != LU_NO_STINT;) {
        const LuStint *stint = &g_array_index(schedule->stints, LuStint, index);
        char *name = lu_schedule_plan(schedule)->operators[stint->person].name;
        if (stint->to > MAX(stint->from, operation->set_up) &&
            (names->len == 0 || names->pdata[0] != name))
            g_ptr_array_insert(names, 0, name);
        index = stint->previous;
    }
    g_ptr_array_add(names, NULL);
    return (const char **)g_ptr_array_free(names, FALSE);
}

guint lu_queue_count_before(const LuQueue *queue, guint position)
{
    guint low = 0, high = queue->count;
    while (low < high) {
        const guint middle = (low + high) / 2;
        if (queue->turns[middle].position < position)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

guint lu_queue_previous(const LuQueue *queue, guint position)
{
    const guint ahead = lu_queue_count_before(queue, position);
    return ahead > 0 ? queue->turns[ahead - 1].position : LU_NO_JOB;
}

double lu_utilization(const LuProblem *problem, const LuTotals *totals)
{
    double capacity = problem->cart_count * (double)totals->makespan;
    for (guint machine = 0; machine < problem->machine_count; machine++) {
        if (!lu_plan_is_stand_in(problem->plan, machine))
            capacity += (double)lu_hours_on_between(problem->hours[machine], 0, totals->makespan);
    }
    return capacity > 0 ? 1 - (double)totals->idle / capacity : 1;
}
