/* It asks only what is physically possible at a given moment, and reads no more of an operation
 * than its machine, start, finish and leave. */
#include "tests/core/simulate/physics.h"

#include "tests/core/simulate/shifts.h"

/* Beyond the makespan: long enough for any machine to get round to one more job. */
#define MARGIN (5000 * LU_TICKS)

typedef struct {
    const LuPlan *plan;
    const LuOperation *operations;
    const Shifts *shifts;
} Floor;

static const LuOperation *at(const Floor *floor, guint position, guint stage)
{
    return &floor->operations[position * floor->plan->stage_count + stage];
}

static gboolean visits(const Floor *floor, guint position, guint stage)
{
    return at(floor, position, stage)->machine != LU_NO_MACHINE;
}

/* The neighbouring stage on the job's route, `step` being 1 or -1; LU_NO_STAGE for none. */
static guint along(const Floor *floor, guint position, guint stage, int step)
{
    for (stage += step; stage < floor->plan->stage_count; stage += step) {
        if (visits(floor, position, stage))
            return stage;
    }
    return LU_NO_STAGE;
}

/* When the job set off for `stage`; LU_TIME_NONE if it did not come over the link. */
static LuTime set_off(const Floor *floor, guint position, guint stage)
{
    const guint from = along(floor, position, stage, -1);
    return visits(floor, position, stage) && from != LU_NO_STAGE ? at(floor, position, from)->leave
                                                                 : LU_TIME_NONE;
}

static LuTime number_or_zero(LuMoment moment)
{
    return moment.kind == LU_MOMENT_NUMBER ? moment.value : 0;
}

static LuTime work_of(const Floor *floor, guint position, guint machine)
{
    return lu_plan_job_at(floor->plan, position)->times[machine];
}

/* What the job at `position` finds on a machine. */
typedef struct {
    LuTime vacated, changeover;
} Found;

static Found found_on(const Floor *floor, guint position, guint index)
{
    const LuMachine *machine = &floor->plan->machines[index];
    const char *to = lu_plan_job_at(floor->plan, position)->family;
    while (position-- > 0) {
        const LuOperation *other = at(floor, position, machine->stage);
        const char *from = lu_plan_job_at(floor->plan, position)->family;
        if (other->machine != index)
            continue;
        if (from == NULL || to == NULL || g_str_equal(from, to))
            return (Found){other->leave, 0};
        const LuTime listed = lu_machine_find_changeover(machine, from, to);
        return (Found){other->leave, listed != LU_TIME_NONE ? listed : machine->changeover};
    }
    return (Found){number_or_zero(machine->available), 0};
}

/* When the machine has been on for `work` since `from`. */
static LuTime after_work(const Floor *floor, guint machine, LuTime from, LuTime work)
{
    LuTime time = from;
    for (LuTime done = 0; done < work; done = time_on(floor->shifts, machine, from, time)) {
        const gboolean long_off = time_on(floor->shifts, machine, time, time + LU_TICKS) == 0;
        time += long_off ? MAX(work - done, LU_TICKS) : work - done;
    }
    return time;
}

static gboolean meets_a_stop(const Floor *floor, guint machine, LuTime start, LuTime finish,
                             LuTime *end)
{
    const GArray *stops = floor->plan->machines[machine].stops;
    for (guint i = 0; i < stops->len; i++) {
        const LuStop *stop = &g_array_index(stops, LuStop, i);
        *end = stop->to.value;
        if (start < stop->to.value && finish > stop->from.value)
            return TRUE;
    }
    return FALSE;
}

/* The first start on `machine` for a job that is there from `time`. */
static LuTime first_start(const Floor *floor, guint position, guint machine, LuTime time)
{
    const Found found = found_on(floor, position, machine);
    const LuTime ready = after_work(floor, machine, found.vacated, found.changeover);
    LuTime end = MAX(time, ready);
    do {
        /* Shifts begin on whole minutes, and stops end on thousandths. */
        for (time = end; time_on(floor->shifts, machine, time, time + 1) == 0;) {
            const LuTime minute = (time / LU_TICKS + 1) * LU_TICKS;
            time = meets_a_stop(floor, machine, time, time + 1, &end) ? end : minute;
        }
    } while (meets_a_stop(floor, machine, time,
                          after_work(floor, machine, time, work_of(floor, position, machine)),
                          &end));
    return time;
}

/* Whether a cart is at the start of the link to `stage`, with no earlier job still to fetch. */
static gboolean has_cart(const Floor *floor, guint position, guint stage, LuTime time)
{
    const LuLink *link = &floor->plan->links[stage - 1];
    guint busy = 0;
    for (guint other = 0; other < position; other++) {
        const LuTime departure = set_off(floor, other, stage);
        busy += departure != LU_TIME_NONE && time < departure + link->loaded + link->empty;
    }
    return !link->has_transporter || busy <= link->more_carts;
}

/* Whether the job could be put down in front of, or on, its machine at `time`. */
static gboolean has_room(const Floor *floor, guint position, guint stage, LuTime time)
{
    guint waiting = 0;
    for (guint other = 0; other < position; other++)
        waiting +=
            set_off(floor, other, stage) != LU_TIME_NONE && at(floor, other, stage)->start > time;
    return at(floor, position, stage)->start <= time ||
           waiting < floor->plan->links[stage - 1].buffer;
}

/* When the job could be at `stage` if it is done with the one before at `done`. */
static LuTime arrival(const Floor *floor, guint position, guint stage, LuTime done)
{
    const LuLink *link = &floor->plan->links[stage - 1];
    LuTime first = has_cart(floor, position, stage, done) ? done : G_MAXINT64;
    for (guint other = 0; other < position; other++) {
        const LuTime departure = set_off(floor, other, stage);
        const LuTime back = departure != LU_TIME_NONE ? departure + link->loaded + link->empty : 0;
        if (back >= done && has_cart(floor, position, stage, back))
            first = MIN(first, back);
    }
    return first + link->loaded;
}

static gboolean may_use(const Floor *floor, guint position, guint machine)
{
    const LuJob *job = lu_plan_job_at(floor->plan, position);
    const LuStage *stage = &floor->plan->stages[floor->plan->machines[machine].stage];
    gboolean fixed = FALSE;
    for (guint other = stage->first; other < stage->end; other++)
        fixed |= job->on[other];
    return job->times[machine] != LU_TIME_NONE && (!fixed || job->on[machine]);
}

static LuTime first_finish(const Floor *floor, guint position, guint machine, LuTime arrive)
{
    return after_work(floor, machine, first_start(floor, position, machine, arrive),
                      work_of(floor, position, machine));
}

static gboolean has_better_machine(const Floor *floor, guint position, guint stage, LuTime arrive)
{
    const LuStage *machines = &floor->plan->stages[stage];
    const guint own = at(floor, position, stage)->machine;
    const Found found = found_on(floor, position, own);
    for (guint other = machines->first; other < machines->end; other++) {
        if (other == own || !may_use(floor, position, other))
            continue;
        const Found rival = found_on(floor, position, other);
        const LuTime margins[] = {first_finish(floor, position, own, arrive) -
                                      first_finish(floor, position, other, arrive),
                                  found.changeover - rival.changeover,
                                  rival.vacated - found.vacated, (LuTime)own - other};
        guint deciding = 0;
        while (margins[deciding] == 0)
            deciding++;
        if (margins[deciding] > 0)
            return TRUE;
    }
    return FALSE;
}

static gboolean is_just_in_time(const Floor *floor, guint machine)
{
    gboolean shifts = FALSE;
    for (guint other = 0; other < floor->plan->machine_count; other++)
        shifts |= floor->plan->machines[other].shifts->len > 0;
    return floor->plan->machines[machine].stage == 0 && !shifts &&
           floor->plan->machines[machine].stops->len == 0;
}

static const char *check_leaving(const Floor *floor, guint position, guint stage, LuTime done)
{
    const LuTime leave = at(floor, position, stage)->leave;
    const guint next = along(floor, position, stage, 1);
    if (leave < done)
        return "a job leaves unfinished";
    if (next == LU_NO_STAGE)
        return leave == done ? NULL : "a job stays on its last machine";
    const LuTime put_down = leave + floor->plan->links[next - 1].loaded;
    if (!has_cart(floor, position, next, leave) || !has_room(floor, position, next, put_down) ||
        put_down > at(floor, position, next)->start)
        return "a job leaves with no cart, no room ahead, or too late";
    if (leave > done && has_cart(floor, position, next, leave - 1) &&
        has_room(floor, position, next, put_down - 1))
        return "a job could leave earlier";
    return NULL;
}

/* `done` is when the job could have been done with the stage before, and becomes that for this. */
static const char *check_operation(const Floor *floor, guint position, guint stage, LuTime *done)
{
    const LuOperation *operation = at(floor, position, stage);
    const guint machine = operation->machine;
    if (floor->plan->machines[machine].stage != stage || !may_use(floor, position, machine))
        return "a job is on a machine that it may not use";
    const LuTime work = work_of(floor, position, machine);
    const LuTime arrive = *done == LU_TIME_NONE
                              ? number_or_zero(lu_plan_job_at(floor->plan, position)->release)
                              : arrival(floor, position, stage, *done);
    if (has_better_machine(floor, position, stage, arrive))
        return "another machine comes first";
    *done = first_finish(floor, position, machine, arrive);
    if (is_just_in_time(floor, machine)) {
        if (operation->finish != operation->leave || operation->start != operation->leave - work)
            return "the first stage does not start just in time";
    } else if (operation->start != first_start(floor, position, machine, arrive)) {
        return "a job starts before it can, or could start earlier";
    } else if (operation->finish != *done) {
        return "the work takes the wrong time";
    }
    return check_leaving(floor, position, stage, *done);
}

static const char *check_job(const Floor *floor, guint position)
{
    const char *broken = NULL;
    LuTime done = LU_TIME_NONE;
    for (guint stage = 0; stage < floor->plan->stage_count && broken == NULL; stage++) {
        if (visits(floor, position, stage) !=
            lu_job_visits(lu_plan_job_at(floor->plan, position), &floor->plan->stages[stage]))
            return "a job skips the wrong stages";
        if (visits(floor, position, stage))
            broken = check_operation(floor, position, stage, &done);
    }
    return broken;
}

static Shifts *shifts_for(const LuPlan *plan, const LuOperation *operations)
{
    LuTime end = 0;
    for (guint i = 0; i < lu_plan_job_count(plan) * plan->stage_count; i++)
        end = MAX(end, operations[i].leave);
    return shifts_new(plan, end + MARGIN);
}

const char *find_broken_rule(const LuPlan *plan, const LuOperation *operations)
{
    g_autoptr(Shifts) shifts = shifts_for(plan, operations);
    const Floor floor = {plan, operations, shifts};
    const char *broken = NULL;
    for (guint position = 0; position < lu_plan_job_count(plan) && broken == NULL; position++)
        broken = check_job(&floor, position);
    return broken;
}

LuTime idle_by_definition(const LuPlan *plan, const LuOperation *operations)
{
    g_autoptr(Shifts) shifts = shifts_for(plan, operations);
    const Floor floor = {plan, operations, shifts};
    LuTime idle = 0;
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        LuTime last_leave = 0, last_departure = 0, trips = 0;
        for (guint position = 0; position < lu_plan_job_count(plan); position++) {
            const LuTime departure = set_off(&floor, position, stage);
            if (visits(&floor, position, stage))
                idle -= work_of(&floor, position, at(&floor, position, stage)->machine);
            last_leave = MAX(last_leave, at(&floor, position, stage)->leave);
            last_departure = MAX(last_departure, departure);
            trips += departure != LU_TIME_NONE;
        }
        for (guint machine = plan->stages[stage].first; machine < plan->stages[stage].end;
             machine++)
            idle += time_on(shifts, machine, number_or_zero(plan->machines[machine].available),
                            last_leave);
        const LuLink *link = &plan->links[MAX(stage, 1) - 1];
        const LuTime cycle = link->loaded + link->empty;
        if (trips > 0 && link->has_transporter && link->more_carts != LU_CARTS_UNLIMITED)
            idle += (link->more_carts + 1) * (last_departure + cycle) - trips * cycle;
    }
    return idle;
}
