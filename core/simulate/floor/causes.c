#include "core/simulate/floor/causes.h"

#include "core/simulate/wait.h"

static void append_wait(GArray *waits, LuWait wait)
{
    LuWait *last = waits->len > 0 ? &g_array_index(waits, LuWait, waits->len - 1) : NULL;
    wait.until = wait.to;
    if (last != NULL && last->to == wait.from && last->cause == wait.cause &&
        last->ahead == wait.ahead && last->machine == wait.machine &&
        last->holds_job == wait.holds_job &&
        (last->position == wait.position || wait.cause == LU_WAIT_NO_OPERATOR))
        last->until = last->to = wait.to;
    else if (wait.to > wait.from)
        g_array_append_val(waits, wait);
}

/* An empty machine: a job is there that it cannot take, or for now just none. */
static void explain_empty(const LuFloor *floor, guint index, LuWait *wait)
{
    wait->cause = LU_WAIT_UPSTREAM;
    for (guint column = index; column < floor->problem->machine_count; column++) {
        if (floor->own[column] != index || floor->stages[floor->stage_of[column]].waiting == 0)
            continue;
        for (guint job = 0;
             (job = lu_floor_first_in(floor, lu_floor_waiting(floor, column), job)) != LU_NO_JOB;
             job++) {
            if (floor->jobs[job].from != LU_NO_STAGE && !lu_floor_has_cart(floor, job))
                continue;
            const gboolean fits = lu_floor_fits(floor, column, job);
            if (fits || wait->position == LU_NO_JOB) {
                wait->cause = fits ? LU_WAIT_NO_OPERATOR : LU_WAIT_BEFORE_STOP;
                wait->position = job;
                wait->machine = column;
            }
            if (fits)
                return;
        }
    }
}

/* What one of its next machines means for a blocked job that has a cart and no buffer to go to. */
static LuWaitCause explain_next(LuFloor *floor, guint position, guint column)
{
    const LuFloorMachine *next = &floor->machines[floor->own[column]];
    LuOffTime off;
    if (next->phase == LU_PHASE_EMPTY && next->is_on)
        return lu_floor_fits(floor, column, position) ? LU_WAIT_NEXT_NO_OPERATOR
                                                      : LU_WAIT_NEXT_STOP;
    if (lu_hours_next_off(floor->problem->hours[column], floor->now, floor->now + 1, &off))
        return off.is_stop ? LU_WAIT_NEXT_STOP : LU_WAIT_NEXT_OFF_HOURS;
    const gboolean was_passed_over =
        next->phase != LU_PHASE_EMPTY && next->first < position &&
        lu_floor_operation(floor, next->first, floor->stage_of[next->column])->taken >=
            lu_floor_operation(floor, position, floor->jobs[position].from)->finish;
    return was_passed_over ? LU_WAIT_HIGHER_JOB : LU_WAIT_NEXT_MACHINE;
}

static void explain_holding(LuFloor *floor, guint index, LuWait *wait)
{
    /* Of several next machines, the one that comes nearest to taking the job tells most. */
    static const guint8 nearness[] = {[LU_WAIT_NEXT_OFF_HOURS] = 1,
                                      [LU_WAIT_NEXT_STOP] = 2,
                                      [LU_WAIT_NEXT_MACHINE] = 3,
                                      [LU_WAIT_HIGHER_JOB] = 4,
                                      [LU_WAIT_NEXT_NO_OPERATOR] = 5};
    guint position = lu_floor_first_in(floor, floor->blocked, 0);
    while (floor->jobs[position].machine != index)
        position = lu_floor_first_in(floor, floor->blocked, position + 1);
    const guint stage = floor->jobs[position].stage;
    const LuStage *next = &floor->problem->stages[stage];
    wait->position = position;
    wait->holds_job = TRUE;
    wait->cause = lu_floor_has_cart(floor, position) ? LU_WAIT_BUFFER_FULL : LU_WAIT_TRANSPORTER;
    if (wait->cause == LU_WAIT_TRANSPORTER || floor->problem->links[stage - 1].buffer > 0)
        return;
    for (guint column = next->first; column < next->end; column++) {
        if (lu_problem_time(floor->problem, floor->order[position], column) == LU_TIME_NONE)
            continue;
        const LuWaitCause cause = explain_next(floor, position, column);
        if (nearness[cause] > nearness[wait->cause]) {
            wait->cause = cause;
            wait->ahead =
                cause == LU_WAIT_HIGHER_JOB ? floor->machines[floor->own[column]].first : LU_NO_JOB;
        }
    }
}

/* Returns FALSE while the machine works, or has nothing to do but be off. */
static gboolean explain(LuFloor *floor, guint index, LuWait *wait)
{
    const LuFloorMachine *machine = &floor->machines[index];
    const GArray *waits = floor->trace.waits[index];
    if (machine->phase != LU_PHASE_EMPTY) {
        wait->position = machine->first;
        wait->machine = machine->column;
    }
    if (machine->phase == LU_PHASE_HOLDING) {
        explain_holding(floor, index, wait);
    } else if (floor->now < MAX(floor->problem->not_before[index], floor->problem->origin[index])) {
        wait->cause =
            floor->now < floor->problem->not_before[index] ? LU_WAIT_DOWN : LU_WAIT_UNAVAILABLE;
    } else if (machine->phase == LU_PHASE_RUN && !machine->is_paused) {
        return FALSE;
    } else if (!machine->is_on) {
        /* A wait goes on through off time. */
        if (waits->len == 0 || g_array_index(waits, LuWait, waits->len - 1).to != floor->now)
            return FALSE;
        const LuTime to = wait->to;
        *wait = g_array_index(waits, LuWait, waits->len - 1);
        wait->from = floor->now;
        wait->to = to;
        return !wait->holds_job;
    } else if (machine->phase == LU_PHASE_EMPTY) {
        explain_empty(floor, index, wait);
    } else if (machine->is_paused) {
        wait->cause = machine->unattended && machine->phase == LU_PHASE_RUN ? LU_WAIT_BEFORE_STOP
                                                                            : LU_WAIT_NO_OPERATOR;
    } else {
        wait->cause = machine->phase == LU_PHASE_ARRIVING ? LU_WAIT_UPSTREAM : LU_WAIT_CHANGEOVER;
    }
    return TRUE;
}

void lu_floor_note_causes(LuFloor *floor, LuTime until)
{
    for (guint index = 0; index < floor->problem->machine_count; index++) {
        LuWait wait = {.position = LU_NO_JOB,
                       .machine = index,
                       .ahead = LU_NO_JOB,
                       .from = floor->now,
                       .to = until};
        if (floor->own[index] == index && explain(floor, index, &wait))
            append_wait(floor->trace.waits[index], wait);
    }
}

static int compare_turns(gconstpointer a, gconstpointer b)
{
    const LuOperation *one = *(LuOperation *const *)a, *other = *(LuOperation *const *)b;
    return one->taken != other->taken ? LU_COMPARE(one->taken, other->taken)
                                      : one->joined - other->joined;
}

static LuWait wait_for(const LuFloor *floor, const LuOperation *operation)
{
    return (LuWait){
        .position = (guint)((operation - floor->trace.operations) / floor->problem->stage_count),
        .machine = operation->machine,
        .ahead = LU_NO_JOB};
}

/* Blames `cause` for the time from the end of `wait` up to `end`. */
static void blame(GArray *waits, LuWait *wait, LuWaitCause cause, LuTime end)
{
    wait->cause = cause;
    wait->from = wait->to;
    wait->to = MAX(wait->to, end);
    append_wait(waits, *wait);
}

static void explain_past(const LuFloor *floor, guint machine, const GPtrArray *operations,
                         GArray *waits)
{
    const LuTime outset = floor->outset;
    LuTime time = MAX(floor->plan->machines[machine].cleared_leave, 0);
    for (guint i = 0; i < operations->len && time < outset; i++) {
        const LuOperation *operation = operations->pdata[i];
        LuWait wait = wait_for(floor, operation);
        const LuTime changed_over = lu_hours_advance(floor->problem->hours[machine],
                                                     operation->set_up, operation->changeover);
        wait.to = time;
        blame(waits, &wait, LU_WAIT_UNAVAILABLE,
              MIN(MIN(floor->problem->origin[machine], operation->set_up), outset));
        blame(waits, &wait, operation->taken < outset ? LU_WAIT_RECORDED : LU_WAIT_REPLANNED,
              MIN(operation->set_up, outset));
        blame(waits, &wait, LU_WAIT_CHANGEOVER, MIN(MIN(changed_over, operation->start), outset));
        blame(waits, &wait, LU_WAIT_RECORDED, MIN(operation->start, outset));
        wait.to = MAX(wait.to, operation->finish);
        wait.holds_job = TRUE;
        blame(waits, &wait, LU_WAIT_RECORDED, MIN(operation->leave, outset));
        time = wait.to;
    }
}

/* Of the jobs that this one comes after, the last to be complete. */
static guint last_awaited(const LuFloor *floor, guint position)
{
    guint last = LU_NO_JOB;
    for (guint other = 0; other < floor->length; other++) {
        if (floor->followers[floor->order[other]] != NULL &&
            lu_job_is_after(lu_plan_job(floor->plan, floor->order[position]),
                            lu_plan_job(floor->plan, floor->order[other])->name) &&
            (last == LU_NO_JOB || floor->jobs[other].completion > floor->jobs[last].completion))
            last = other;
    }
    return last;
}

/* A machine that had no job lacked the one that it took next. */
static void explain_starving(const LuFloor *floor, LuInterval starving, const LuOperation *next,
                             GArray *waits)
{
    LuWait wait = wait_for(floor, next);
    const guint job = floor->order[wait.position], count = waits->len;
    wait.to = starving.from;
    if (next->from_stage != LU_NO_STAGE || floor->has_begun[job]) {
        blame(waits, &wait, LU_WAIT_UPSTREAM, starving.to);
    } else if (next->arrive <= floor->problem->release[job]) {
        blame(waits, &wait, LU_WAIT_RELEASE, starving.to);
    } else {
        wait.ahead = last_awaited(floor, wait.position);
        blame(waits, &wait, LU_WAIT_OTHER_JOB, starving.to);
    }
    if (waits->len > count)
        g_array_index(waits, LuWait, count).until = MAX(next->arrive, starving.to);
}

static void complete_machine(const LuFloor *floor, guint machine, GPtrArray *operations)
{
    g_autoptr(GArray) noted = floor->trace.waits[machine];
    GArray *waits = floor->trace.waits[machine] = g_array_new(FALSE, FALSE, sizeof(LuWait));
    g_ptr_array_sort(operations, compare_turns);
    explain_past(floor, machine, operations, waits);
    for (guint i = 0, next = 0; i < noted->len; i++) {
        LuWait *wait = &g_array_index(noted, LuWait, i);
        if (wait->cause != LU_WAIT_UPSTREAM || wait->position != LU_NO_JOB) {
            append_wait(waits, *wait);
            continue;
        }
        /* Work of no length can lie within the wait. */
        while (next < operations->len && wait->from < wait->to) {
            const LuOperation *operation = operations->pdata[next];
            const LuTime end = CLAMP(operation->taken, wait->from, wait->to);
            explain_starving(floor, (LuInterval){wait->from, end}, operation, waits);
            next += end < wait->to;
            wait->from = end;
        }
    }
}

void lu_floor_complete_causes(LuFloor *floor)
{
    const guint machines = floor->problem->machine_count;
    GPtrArray *operations[LU_MAX_MACHINES] = {0};
    for (guint machine = 0; machine < machines; machine++)
        operations[machine] = g_ptr_array_new();
    for (gsize i = 0; i < (gsize)floor->length * floor->problem->stage_count; i++) {
        LuOperation *operation = &floor->trace.operations[i];
        if (!lu_operation_is_skipped(operation))
            g_ptr_array_add(operations[floor->own[operation->machine]], operation);
    }
    for (guint machine = 0; machine < machines; machine++) {
        if (floor->own[machine] == machine)
            complete_machine(floor, machine, operations[machine]);
        g_ptr_array_unref(operations[machine]);
    }
}
