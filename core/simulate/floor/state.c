#include "core/simulate/floor/state.h"

#include <string.h>

void lu_floor_reset(LuFloor *floor, const guint *order, guint length, LuFloorTrace trace)
{
    const LuProblem *problem = floor->problem;
    floor->order = order;
    floor->length = floor->unfinished = length;
    floor->words = length / 64 + 1;
    floor->trace = trace;
    floor->now = floor->next_turn = floor->outset;
    floor->totals = (LuTotals){.max_lateness = LU_TIME_NONE};
    floor->paused_count = floor->blocked_count = floor->arrival_count = 0;
    floor->at_work = floor->in_demand = 0;
    memset(floor->waiting, 0, (gsize)problem->machine_count * floor->words * sizeof(guint64));
    memset(floor->blocked, 0, floor->words * sizeof(guint64));
    memset(floor->position_of, 0xff, problem->job_count * sizeof(guint));

    for (guint index = 0; index < problem->machine_count; index++)
        floor->machines[index] = (LuFloorMachine){
            .family = problem->first_family[index],
            .person = LU_NO_OPERATOR,
            .ends = LU_NOT_DUE,
            .vacated = problem->origin[index],
            .crew = floor->plan->machines[index].crew,
            .unattended = floor->plan->machines[index].unattended,
        };
    for (guint stage = 0; stage < problem->stage_count; stage++) {
        floor->stages[stage] = (LuFloorStage){0};
        for (guint cart = 0; stage > 0 && cart < lu_link_cart_count(&problem->links[stage - 1]);
             cart++) {
            floor->stages[stage].cart_back[cart] = problem->cart_origin[stage - 1][cart];
            if (problem->cart_origin[stage - 1][cart] > floor->now)
                lu_floor_expect(floor, LU_NO_JOB, problem->cart_origin[stage - 1][cart]);
        }
    }
    for (guint position = 0; position < length; position++) {
        floor->position_of[order[position]] = position;
        floor->jobs[position] =
            (LuFloorJob){.stage = lu_floor_next_stage(floor, order[position], LU_NO_STAGE),
                         .from = LU_NO_STAGE,
                         .completion = LU_NOT_DUE};
    }
    for (gsize i = 0; trace.operations != NULL && i < (gsize)length * problem->stage_count; i++)
        trace.operations[i] = LU_OPERATION_SKIPPED;
}

gboolean lu_floor_fits(const LuFloor *floor, guint column, guint position)
{
    const LuProblem *problem = floor->problem;
    const LuHours *hours = problem->hours[column];
    LuInterval stop;
    if (!lu_hours_next_stop(hours, floor->now, &stop))
        return TRUE;
    const LuFloorJob *job = &floor->jobs[position];
    const LuTime arrival =
        floor->now + (job->from != LU_NO_STAGE ? problem->links[job->stage - 1].loaded : 0);
    const LuTime changeover = lu_floor_changeover(floor, floor->own[column], position);
    const LuTime time = lu_problem_time(problem, floor->order[position], column);
    if (!floor->machines[floor->own[column]].unattended)
        return lu_hours_advance(hours, arrival, changeover + time) <= stop.from;
    return lu_hours_clear_of_stop(hours, floor->plan, floor->now,
                                  lu_hours_advance(hours, arrival, changeover), time);
}

void lu_floor_expect(LuFloor *floor, guint position, LuTime time)
{
    if (time <= floor->now) {
        if (position != LU_NO_JOB)
            lu_floor_set_waiting(floor, position, TRUE);
        return;
    }
    guint place = floor->arrival_count++;
    for (; place > 0 && floor->arrivals[(place - 1) / 2].time > time; place = (place - 1) / 2)
        floor->arrivals[place] = floor->arrivals[(place - 1) / 2];
    floor->arrivals[place] = (LuArrival){time, position};
}

LuArrival lu_floor_pop_arrival(LuFloor *floor)
{
    LuArrival *heap = floor->arrivals;
    const LuArrival first = heap[0], last = heap[--floor->arrival_count];
    guint place = 0;
    for (guint child = 1; child < floor->arrival_count; child = 2 * place + 1) {
        child += child + 1 < floor->arrival_count && heap[child + 1].time < heap[child].time;
        if (heap[child].time >= last.time)
            break;
        heap[place] = heap[child];
        place = child;
    }
    heap[place] = last;
    return first;
}

void lu_floor_enter(LuFloor *floor, guint position)
{
    const LuTime time = MAX(floor->problem->release[floor->order[position]], floor->now);
    lu_floor_operation(floor, position, floor->jobs[position].stage)->arrive = time;
    lu_floor_expect(floor, position, time);
}

void lu_floor_complete(LuFloor *floor, guint position, LuTime time)
{
    const GArray *followers = floor->followers[floor->order[position]];
    floor->jobs[position].completion = time;
    floor->unfinished--;
    lu_totals_add_completion(&floor->totals, floor->problem, floor->order[position], time);
    for (guint i = 0; followers != NULL && i < followers->len; i++) {
        const guint follower = floor->position_of[g_array_index(followers, guint, i)];
        if (follower != LU_NO_JOB && --floor->jobs[follower].awaited == 0)
            lu_floor_enter(floor, follower);
    }
}

LuTime lu_floor_travel(LuFloor *floor, guint position, guint from, guint stage, LuTime time)
{
    LuOperation *operation = lu_floor_operation(floor, position, stage);
    /* Back to a stage that was passed over there is no link. */
    if (stage < from)
        return operation->arrive = time;
    const LuLink *link = &floor->problem->links[stage - 1];
    operation->from_stage = from;
    if (lu_link_cart_count(link) > 0) {
        operation->cart = lu_floor_first_cart(floor, stage);
        LuTime *back = &floor->stages[stage].cart_back[operation->cart];
        operation->cart_back = *back;
        *back = MAX(*back, time + link->loaded + link->empty);
        floor->stages[stage].trips++;
        lu_floor_expect(floor, LU_NO_JOB, *back);
    }
    return operation->arrive = time + link->loaded;
}

void lu_floor_load(LuFloor *floor, guint position, guint column)
{
    LuFloorMachine *machine = &floor->machines[floor->own[column]];
    LuFloorJob *job = &floor->jobs[position];
    LuOperation *operation = lu_floor_operation(floor, position, floor->stage_of[column]);
    guint *link = machine->held++ == 0 ? &machine->first : &floor->jobs[machine->first].next;
    job->next = machine->held > 1 ? *link : LU_NO_JOB;
    *link = position;
    job->machine = floor->own[column];
    job->stage = floor->stage_of[column];
    machine->column = column;
    operation->machine = column;
    operation->vacated = machine->vacated;
    operation->joined = machine->held > 1;
}

static void leave_machine(LuFloor *floor, guint position, guint stage)
{
    const guint index = floor->jobs[position].machine;
    LuFloorMachine *machine = &floor->machines[index];
    lu_floor_operation(floor, position, stage)->leave = floor->now;
    floor->stages[floor->stage_of[index]].last_leave = floor->now;
    if (--machine->held == 0) {
        machine->phase = LU_PHASE_EMPTY;
        machine->vacated = floor->now;
    }
}

void lu_floor_finish(LuFloor *floor, guint position, guint stage)
{
    LuFloorJob *job = &floor->jobs[position];
    job->stage = lu_floor_next_stage(floor, floor->order[position], stage);
    if (job->stage == LU_NO_STAGE) {
        leave_machine(floor, position, stage);
        lu_floor_complete(floor, position, floor->now);
        return;
    }
    /* With nothing to compete for, step 3 is sure to follow. */
    if (job->stage < stage ||
        (floor->problem->links[job->stage - 1].buffer == LU_BUFFER_UNLIMITED &&
         lu_link_cart_count(&floor->problem->links[job->stage - 1]) == 0)) {
        leave_machine(floor, position, stage);
        lu_floor_expect(floor, position,
                        lu_floor_travel(floor, position, stage, job->stage, floor->now));
        return;
    }
    job->from = stage;
    floor->blocked[position / 64] ^= (guint64)1 << position % 64;
    floor->blocked_count++;
    lu_floor_set_waiting(floor, position, TRUE);
}

LuTime lu_floor_set_off(LuFloor *floor, guint position)
{
    LuFloorJob *job = &floor->jobs[position];
    const guint from = job->from;
    job->from = LU_NO_STAGE;
    floor->blocked[position / 64] ^= (guint64)1 << position % 64;
    floor->blocked_count--;
    leave_machine(floor, position, from);
    return lu_floor_travel(floor, position, from, job->stage, floor->now);
}

void lu_floor_staff(LuFloor *floor, LuFloorMachine *machine)
{
    const LuCrew able = machine->crew & floor->on_duty & ~floor->at_work;
    if (able == 0)
        return;
    const guint8 *person = floor->preferred;
    while ((able & LU_CREW_OF(*person)) == 0)
        person++;
    machine->person = *person;
    machine->since = floor->now;
    floor->at_work |= LU_CREW_OF(*person);
}

void lu_floor_free_operator(LuFloor *floor, LuFloorMachine *machine)
{
    if (machine->person == LU_NO_OPERATOR)
        return;
    GArray *stints = floor->trace.stints;
    for (guint job = machine->first; stints != NULL && job != LU_NO_JOB;
         job = floor->jobs[job].next) {
        const guint stage = floor->stage_of[machine->column];
        LuOperation *operation = lu_floor_operation(floor, job, stage);
        const LuStint stint = {machine->person, job,       stage, operation->last_stint,
                               machine->since,  floor->now};
        operation->last_stint = stints->len;
        g_array_append_val(stints, stint);
    }
    floor->at_work &= ~LU_CREW_OF(machine->person);
    machine->person = LU_NO_OPERATOR;
}
