#include "core/simulate/floor/rule.h"

#include "core/simulate/floor/turns.h"

#define FOR_LOAD(job, floor, machine)                                                              \
    for (guint job = (machine)->first; (job) != LU_NO_JOB; (job) = (floor)->jobs[job].next)

static LuOperation *operation_on(LuFloor *floor, const LuFloorMachine *machine, guint position)
{
    return lu_floor_operation(floor, position, floor->stage_of[machine->column]);
}

static gboolean needs_operator(const LuFloorMachine *machine)
{
    return machine->crew != 0 && machine->person == LU_NO_OPERATOR &&
           !(machine->unattended && machine->phase == LU_PHASE_RUN);
}

/* Whether the changeover or run could go on, given an operator. */
static gboolean is_able(const LuFloor *floor, const LuFloorMachine *machine)
{
    return machine->is_on &&
           (!machine->unattended || machine->phase != LU_PHASE_RUN ||
            lu_hours_clear_of_stop(floor->problem->hours[machine->column], floor->plan, floor->now,
                                   floor->now, machine->left));
}

static void go_on(LuFloor *floor, LuFloorMachine *machine)
{
    machine->ends = floor->now + machine->left;
    if (machine->phase != LU_PHASE_RUN || machine->has_started)
        return;
    machine->has_started = TRUE;
    if (machine->unattended)
        machine->ends = lu_advance_by_wall(floor->plan, floor->now, machine->left);
    machine->busy +=
        machine->unattended
            ? lu_hours_on_between(floor->problem->hours[machine->column], floor->now, machine->ends)
            : machine->left;
    FOR_LOAD(job, floor, machine)
    operation_on(floor, machine, job)->start = floor->now;
}

static void pause_work(LuFloor *floor, LuFloorMachine *machine)
{
    machine->ends = LU_NOT_DUE;
    machine->is_paused = TRUE;
    floor->paused_count++;
}

static void begin_phase(LuFloor *floor, LuFloorMachine *machine, LuPhase phase)
{
    machine->phase = phase;
    if (phase == LU_PHASE_RUN) {
        machine->left = machine->time;
        machine->has_started = FALSE;
        FOR_LOAD(job, floor, machine)
        operation_on(floor, machine, job)->ready = floor->now;
        if (machine->unattended)
            lu_floor_free_operator(floor, machine);
    }
    if (is_able(floor, machine) && !needs_operator(machine))
        go_on(floor, machine);
    else
        pause_work(floor, machine);
}

static void end_phase(LuFloor *floor, LuFloorMachine *machine)
{
    if (machine->phase != LU_PHASE_RUN) {
        begin_phase(floor, machine, machine->phase + 1);
        return;
    }
    lu_floor_free_operator(floor, machine);
    machine->phase = LU_PHASE_HOLDING;
    machine->ends = LU_NOT_DUE;
    FOR_LOAD(job, floor, machine)
    {
        operation_on(floor, machine, job)->finish = floor->now;
        lu_floor_finish(floor, job, floor->stage_of[machine->column]);
    }
}

/* Work pauses, and its operator is freed, when either goes off. */
static void change_shifts(LuFloor *floor)
{
    lu_floor_turn(floor);
    for (LuFloorMachine *machine = floor->machines;
         machine < floor->machines + floor->problem->machine_count; machine++) {
        if (machine->person != LU_NO_OPERATOR &&
            (!machine->is_on || (floor->on_duty & LU_CREW_OF(machine->person)) == 0))
            lu_floor_free_operator(floor, machine);
        const gboolean can_pause = machine->phase == LU_PHASE_CHANGEOVER ||
                                   (machine->phase == LU_PHASE_RUN && !machine->unattended);
        if (can_pause && !machine->is_paused && machine->ends > floor->now &&
            (!machine->is_on || needs_operator(machine))) {
            machine->left = machine->ends - floor->now;
            pause_work(floor, machine);
        }
    }
}

/* Step 1. */
static void end_work(LuFloor *floor)
{
    for (LuFloorMachine *machine = floor->machines;
         machine < floor->machines + floor->problem->machine_count; machine++) {
        while (machine->ends <= floor->now)
            end_phase(floor, machine);
    }
}

/* Step 2. Each of the steps from here on does at most one thing, and says whether it did. */
static gboolean resume_work(LuFloor *floor)
{
    LuFloorMachine *chosen = NULL;
    guint highest = LU_NO_JOB;
    for (LuFloorMachine *machine = floor->machines;
         floor->paused_count > 0 && machine < floor->machines + floor->problem->machine_count;
         machine++) {
        if (!machine->is_paused || !is_able(floor, machine) ||
            (needs_operator(machine) && !lu_floor_is_staffed(floor, machine)))
            continue;
        FOR_LOAD(job, floor, machine)
        {
            chosen = job < highest ? machine : chosen;
            highest = MIN(highest, job);
        }
    }
    if (chosen == NULL)
        return FALSE;
    if (needs_operator(chosen))
        lu_floor_staff(floor, chosen);
    chosen->is_paused = FALSE;
    floor->paused_count--;
    go_on(floor, chosen);
    while (chosen->ends <= floor->now)
        end_phase(floor, chosen);
    return TRUE;
}

/* Step 3. */
static gboolean put_aside(LuFloor *floor)
{
    for (guint position = floor->blocked_count > 0 ? lu_floor_first_in(floor, floor->blocked, 0)
                                                   : LU_NO_JOB;
         position != LU_NO_JOB; position = lu_floor_first_in(floor, floor->blocked, position + 1)) {
        LuFloorJob *job = &floor->jobs[position];
        if (floor->stages[job->stage].placed >= floor->problem->links[job->stage - 1].buffer ||
            !lu_floor_has_cart(floor, position))
            continue;
        floor->stages[job->stage].placed++;
        job->holds_place = TRUE;
        lu_floor_set_waiting(floor, position, FALSE);
        lu_floor_expect(floor, position, lu_floor_set_off(floor, position));
        return TRUE;
    }
    return FALSE;
}

/* Returns when the job is at the machine. */
static LuTime fetch(LuFloor *floor, guint position, guint column)
{
    LuFloorJob *job = &floor->jobs[position];
    lu_floor_set_waiting(floor, position, FALSE);
    floor->stages[job->stage].placed -= job->holds_place;
    job->holds_place = FALSE;
    const LuTime arrival =
        job->from != LU_NO_STAGE ? lu_floor_set_off(floor, position) : floor->now;
    lu_floor_load(floor, position, column);
    return arrival;
}

static LuTime estimate_on(const LuFloor *floor, guint column, guint position)
{
    return floor->problem
        ->estimates[(gsize)floor->order[position] * floor->problem->machine_count + column];
}

static void fill_batch(LuFloor *floor, guint column)
{
    const guint index = floor->own[column];
    const LuFloorMachine *machine = &floor->machines[index];
    for (guint other = 0;
         machine->held < floor->plan->machines[index].batch &&
         (other = lu_floor_first_in(floor, lu_floor_waiting(floor, column), other)) != LU_NO_JOB;
         other++) {
        if (floor->jobs[other].from == LU_NO_STAGE &&
            estimate_on(floor, column, other) == estimate_on(floor, column, machine->first) &&
            lu_floor_changeover(floor, index, other) == 0)
            fetch(floor, other, column);
    }
}

static void take(LuFloor *floor, guint position, guint column)
{
    LuFloorMachine *machine = &floor->machines[floor->own[column]];
    const LuTime changeover = lu_floor_changeover(floor, floor->own[column], position);
    const LuTime arrival = fetch(floor, position, column);
    machine->family = floor->problem->family[floor->order[position]];
    machine->time = lu_problem_time(floor->problem, floor->order[position], column);
    fill_batch(floor, column);
    FOR_LOAD(job, floor, machine)
    {
        LuOperation *operation = operation_on(floor, machine, job);
        operation->taken = floor->now;
        operation->set_up = arrival;
        operation->changeover = job == position ? changeover : 0;
    }
    lu_floor_staff(floor, machine);
    machine->phase = LU_PHASE_ARRIVING;
    machine->ends = arrival;
    machine->left = changeover;
    while (machine->ends <= floor->now)
        end_phase(floor, machine);
}

/* The highest job that the column's machine could take, if that is not below `lowest`. */
static guint find_candidate(const LuFloor *floor, guint column, guint lowest)
{
    const guint64 *waiting = lu_floor_waiting(floor, column);
    for (guint job = lu_floor_first_in(floor, waiting, 0); job != LU_NO_JOB && job <= lowest;
         job = lu_floor_first_in(floor, waiting, job + 1)) {
        if ((floor->jobs[job].from == LU_NO_STAGE || lu_floor_has_cart(floor, job)) &&
            (floor->problem->hours[column] == NULL || lu_floor_fits(floor, column, job)))
            return job;
    }
    return LU_NO_JOB;
}

static LuTime effort_on(const LuFloor *floor, guint column, guint position)
{
    return lu_floor_changeover(floor, floor->own[column], position) +
           lu_problem_time(floor->problem, floor->order[position], column);
}

/* Step 4. */
static gboolean take_job(LuFloor *floor)
{
    guint highest = LU_NO_JOB, chosen = 0;
    for (guint64 stages = floor->in_demand; stages != 0; stages &= stages - 1) {
        const LuStage *stage = &floor->problem->stages[__builtin_ctzll(stages)];
        for (guint column = stage->first; column < stage->end; column++) {
            const LuFloorMachine *machine = &floor->machines[floor->own[column]];
            if (machine->phase != LU_PHASE_EMPTY || !machine->is_on ||
                !lu_floor_is_staffed(floor, machine))
                continue;
            const guint job = find_candidate(floor, column, highest);
            if (job != LU_NO_JOB &&
                (job < highest || effort_on(floor, column, job) < effort_on(floor, chosen, job))) {
                highest = job;
                chosen = column;
            }
        }
    }
    if (highest != LU_NO_JOB)
        take(floor, highest, chosen);
    return highest != LU_NO_JOB;
}

void lu_floor_settle(LuFloor *floor)
{
    while (floor->arrival_count > 0 && floor->arrivals[0].time <= floor->now)
        lu_floor_expect(floor, lu_floor_pop_arrival(floor).position, floor->now);
    if (floor->next_turn <= floor->now)
        change_shifts(floor);
    end_work(floor);
    /* Work of no length ends within the step that begins it. */
    while (resume_work(floor) || put_aside(floor) || take_job(floor))
        continue;
}

LuTime lu_floor_next_moment(const LuFloor *floor)
{
    LuTime next = floor->arrival_count > 0 ? MIN(floor->arrivals[0].time, floor->next_turn)
                                           : floor->next_turn;
    for (guint machine = 0; machine < floor->problem->machine_count; machine++)
        next = MIN(next, floor->machines[machine].ends);
    return next;
}
