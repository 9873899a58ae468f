#include "core/simulate/line-state.h"

#include <string.h>

#include "core/simulate/buffer.h"

typedef struct {
    LuTime vacated;
    guint family; /* of its last job */
} MachineState;

/* A stage with the link in front of it. */
typedef struct {
    LuTime last_leave, last_cart_back; /* LU_TIME_NONE while unused */
    LuTime machine_gaps, cart_gaps;    /* idle time before each one's last job */
    gsize carts, buffer;               /* where its entries begin in `times` */
} StageState;

struct LuLineState {
    const LuProblem *problem;
    LuTotals totals; /* but for the idle time */
    MachineState *machines;
    StageState *stages;
    LuTime *times; /* when each cart is back, and the starts that hold each buffer */
    gsize time_count;
};

static LuTime later(LuTime a, LuTime b)
{
    return MAX(a, b);
}

static LuTime recorded_or(LuTime recorded, LuTime simulated)
{
    return recorded != LU_TIME_NONE ? recorded : simulated;
}

LuLineState *lu_line_state_new(const LuProblem *problem)
{
    LuLineState *state = g_new0(LuLineState, 1);
    state->problem = problem;
    state->totals.max_lateness = LU_TIME_NONE;
    state->machines = g_new(MachineState, problem->machine_count);
    for (guint machine = 0; machine < problem->machine_count; machine++)
        state->machines[machine] =
            (MachineState){problem->origin[machine], problem->first_family[machine]};

    state->stages = g_new(StageState, problem->stage_count);
    state->stages[0] = (StageState){.last_leave = LU_TIME_NONE};
    for (guint link = 0; link + 1 < problem->stage_count; link++) {
        const gsize carts = state->time_count;
        const gsize buffer = carts + lu_link_cart_count(&problem->links[link]);
        state->stages[link + 1] = (StageState){LU_TIME_NONE, LU_TIME_NONE, 0, 0, carts, buffer};
        state->time_count = buffer + lu_problem_limited_places(problem, link);
    }
    state->times = g_new0(LuTime, state->time_count + 1);
    for (guint link = 0; link + 1 < problem->stage_count; link++)
        memcpy(&state->times[state->stages[link + 1].carts], problem->cart_origin[link],
               lu_link_cart_count(&problem->links[link]) * sizeof(LuTime));
    return state;
}

void lu_line_state_free(LuLineState *state)
{
    g_free(state->machines);
    g_free(state->stages);
    g_free(state->times);
    g_free(state);
}

void lu_line_state_assign(LuLineState *state, const LuLineState *source)
{
    const LuProblem *problem = source->problem;
    state->totals = source->totals;
    memcpy(state->machines, source->machines, problem->machine_count * sizeof(MachineState));
    memcpy(state->stages, source->stages, problem->stage_count * sizeof(StageState));
    memcpy(state->times, source->times, source->time_count * sizeof(LuTime));
}

/* One job on its way through the line. */
typedef struct {
    LuLineState *state;
    const LuProblem *problem;
    guint job;
    const LuRecord *records;
    LuTime now; /* nothing unrecorded happens earlier */
    LuOperation *row;
} Route;

static LuRecord record_at(const Route *route, guint stage)
{
    return route->records != NULL ? route->records[stage] : LU_RECORD_NONE;
}

/* Step 1: when the job could be at `stage`, with the first cart that is back. */
static void find_arrival(const Route *route, guint stage, LuOperation *operation)
{
    if (operation->from_stage == LU_NO_STAGE) {
        operation->arrive = route->problem->release[route->job];
        return;
    }
    const LuLink *link = &route->problem->links[stage - 1];
    const LuTime *back = &route->state->times[route->state->stages[stage].carts];
    for (guint cart = 0; cart < lu_link_cart_count(link); cart++) {
        if (cart == 0 || back[cart] < operation->cart_back) {
            operation->cart = cart;
            operation->cart_back = back[cart];
        }
    }
    const LuTime done = later(route->row[operation->from_stage].finish, route->now);
    operation->arrive = link->loaded + recorded_or(record_at(route, operation->from_stage).leave,
                                                   later(done, operation->cart_back));
}

/* The operation as it would be on `machine`. */
static LuOperation try_machine(const Route *route, LuOperation operation, guint machine,
                               LuRecord record)
{
    const LuProblem *problem = route->problem;
    const MachineState *before = &route->state->machines[machine];
    const LuHours *hours = problem->hours[machine];
    const LuTime time = lu_problem_time(problem, route->job, machine);

    operation.machine = machine;
    operation.vacated = operation.taken = operation.set_up = before->vacated;
    operation.changeover =
        lu_problem_changeover(problem, machine, before->family, problem->family[route->job]);
    operation.ready = later(lu_hours_advance(hours, before->vacated, operation.changeover),
                            problem->not_before[machine]);
    const LuTime earliest = later(later(operation.arrive, route->now), operation.ready);
    operation.start = recorded_or(record.start, lu_hours_first_start(hours, earliest, time));
    operation.ready = MIN(operation.ready, operation.start);
    operation.finish = recorded_or(record.finish, lu_hours_advance(hours, operation.start, time));
    if (record.leave != LU_TIME_NONE)
        operation.finish = MIN(operation.finish, record.leave);
    return operation;
}

static gboolean is_better(const LuOperation *a, const LuOperation *b)
{
    if (a->finish != b->finish)
        return a->finish < b->finish;
    return a->changeover != b->changeover ? a->changeover < b->changeover : a->vacated > b->vacated;
}

/* Step 2: the machine on which it finishes first. None can do it if it skips the stage. */
static LuOperation choose_machine(const Route *route, guint stage, guint from_stage)
{
    const LuStage *machines = &route->problem->stages[stage];
    const LuRecord record = record_at(route, stage);
    LuOperation arrived = {.from_stage = from_stage, .last_stint = LU_NO_STINT};
    LuOperation best = LU_OPERATION_SKIPPED;
    find_arrival(route, stage, &arrived);
    for (guint machine = machines->first; machine < machines->end; machine++) {
        if (lu_problem_time(route->problem, route->job, machine) == LU_TIME_NONE)
            continue;
        const LuOperation operation = try_machine(route, arrived, machine, record);
        if (lu_operation_is_skipped(&best) || is_better(&operation, &best))
            best = operation;
    }
    return best;
}

/* The job leaves its machine at `stage`, no earlier than `earliest` unless it is on record. */
static void leave_stage(const Route *route, guint stage, LuTime earliest)
{
    LuOperation *operation = &route->row[stage];
    const LuRecord record = record_at(route, stage);
    operation->leave =
        recorded_or(record.leave, later(later(operation->finish, route->now), earliest));
    if (record.start == LU_TIME_NONE &&
        lu_problem_is_just_in_time(route->problem, operation->machine)) {
        operation->start =
            operation->leave - lu_problem_time(route->problem, route->job, operation->machine);
        operation->finish = operation->leave;
    }

    const LuHours *hours = route->problem->hours[operation->machine];
    StageState *state = &route->state->stages[stage];
    /* Recorded work can contradict a later edit of the line; that earns no negative idle time. */
    state->machine_gaps +=
        later(0, lu_hours_on_between(hours, operation->vacated, operation->leave) -
                     lu_hours_on_between(hours, operation->start, operation->finish));
    state->last_leave = later(state->last_leave, operation->leave);
    route->state->machines[operation->machine] =
        (MachineState){operation->leave, route->problem->family[route->job]};
}

/* Steps 3 and 4: the job is put down at `stage`, and so leaves the stage that it comes from. */
static void cross_link(const Route *route, guint stage)
{
    const LuLink *link = &route->problem->links[stage - 1];
    StageState *state = &route->state->stages[stage];
    LuOperation *operation = &route->row[stage];
    LuTime *starts = &route->state->times[state->buffer];
    const guint places = lu_problem_limited_places(route->problem, stage - 1);

    /* A start on record that lies ahead keeps no job waiting on the machine before. */
    const LuTime taken =
        record_at(route, stage).start > route->now ? operation->ready : operation->start;
    if (link->buffer == 0)
        operation->room = taken;
    else if (places > 0)
        operation->room = MIN(taken, lu_buffer_free_from(starts));
    lu_buffer_add(starts, places, taken);
    leave_stage(route, operation->from_stage,
                later(operation->arrive, operation->room) - link->loaded);

    if (lu_link_cart_count(link) == 0)
        return;
    const LuTime set_off = route->row[operation->from_stage].leave;
    const LuTime back = set_off + link->loaded + link->empty;
    route->state->times[state->carts + operation->cart] = back;
    state->cart_gaps += later(0, set_off - operation->cart_back);
    state->last_cart_back = later(state->last_cart_back, back);
}

LuTime lu_line_state_place(LuLineState *state, guint job, LuOperation *row)
{
    const LuProblem *problem = state->problem;
    const LuPlan *plan = problem->plan;
    const Route route = {state, problem, job, lu_plan_job(plan, job)->records, plan->replanned_at,
                         row};
    guint last = LU_NO_STAGE;
    for (guint stage = 0; stage < problem->stage_count; stage++) {
        row[stage] = choose_machine(&route, stage, last);
        if (lu_operation_is_skipped(&row[stage]))
            continue;
        if (last != LU_NO_STAGE)
            cross_link(&route, stage);
        last = stage;
    }
    g_assert(last != LU_NO_STAGE);
    leave_stage(&route, last, 0);
    lu_totals_add_completion(&state->totals, problem, job, row[last].leave);
    return row[last].leave;
}

LuTime lu_line_state_stage_idle(const LuLineState *state, guint stage)
{
    const LuStage *machines = &state->problem->stages[stage];
    LuTime idle = state->stages[stage].machine_gaps;
    for (guint machine = machines->first; machine < machines->end; machine++)
        idle +=
            lu_hours_on_between(state->problem->hours[machine], state->machines[machine].vacated,
                                state->stages[stage].last_leave);
    return idle;
}

LuTime lu_line_state_link_idle(const LuLineState *state, guint link)
{
    if (link + 1 >= state->problem->stage_count)
        return 0;
    const StageState *stage = &state->stages[link + 1];
    if (stage->last_cart_back == LU_TIME_NONE)
        return 0;
    LuTime idle = stage->cart_gaps;
    for (guint cart = 0; cart < lu_link_cart_count(&state->problem->links[link]); cart++)
        idle += later(0, stage->last_cart_back - state->times[stage->carts + cart]);
    return idle;
}

LuTotals lu_line_state_totals(const LuLineState *state)
{
    LuTotals totals = state->totals;
    for (guint stage = 0; stage < state->problem->stage_count; stage++)
        totals.idle +=
            lu_line_state_stage_idle(state, stage) + lu_line_state_link_idle(state, stage);
    return totals;
}
