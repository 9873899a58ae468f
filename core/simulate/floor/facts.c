#include "core/simulate/floor/facts.h"

#include "core/simulate/run-time.h"

typedef struct {
    guint job, stage, machine; /* the machine itself */
    LuRecord record;           /* its finish and leave are none unless they are past */
    LuTime left;               /* of a run that is not finished */
    LuTime arrival;
    guint next_stage; /* that is on record, or LU_NO_STAGE */
} Fact;

static LuTime or_never(LuTime time)
{
    return time != LU_TIME_NONE ? time : LU_NOT_DUE;
}

/* The sort is stable, so a job's ties stay in the order of its stages. */
static int compare_beginnings(gconstpointer a, gconstpointer b)
{
    const LuRecord *one = &((const Fact *)a)->record, *other = &((const Fact *)b)->record;
    const int orders[] = {LU_COMPARE(lu_record_begin(one), lu_record_begin(other)),
                          LU_COMPARE(or_never(one->leave), or_never(other->leave))};
    return orders[0] != 0 ? orders[0] : orders[1];
}

/* The past in the order of leaving, then what is still on a machine, with each batch behind its
 * leader. */
static int compare_leaves(gconstpointer a, gconstpointer b)
{
    const LuRecord *one = &((const Fact *)a)->record, *other = &((const Fact *)b)->record;
    const int order = LU_COMPARE(or_never(one->leave), or_never(other->leave));
    return order != 0 || one->leave != LU_TIME_NONE ? order : one->joined - other->joined;
}

static Fact fact_of(const LuProblem *problem, guint job, guint stage)
{
    const LuPlan *plan = problem->plan;
    const LuJob *own = lu_plan_job(plan, job);
    Fact fact = {job, stage, lu_plan_own_machine(plan, own->records[stage].machine),
                 own->records[stage], .next_stage = LU_NO_STAGE};
    if (fact.record.start == LU_TIME_NONE)
        return fact;
    const LuHours *hours = problem->hours[fact.machine];
    const LuTime finish =
        MIN(lu_recorded_finish(plan, hours, own, stage), or_never(fact.record.leave));
    fact.record.finish = finish <= plan->replanned_at ? finish : LU_TIME_NONE;
    fact.left = finish <= plan->replanned_at ? 0 : lu_recorded_rest(plan, hours, own, stage);
    return fact;
}

/* What is on record as beginning later shows that an operation was over. Returns FALSE for one that
 * then never started. */
static gboolean end_by(Fact *fact, LuTime time)
{
    LuRecord *record = &fact->record;
    if (time == LU_NOT_DUE || record->leave != LU_TIME_NONE)
        return TRUE;
    record->leave = MAX(time, record->finish != LU_TIME_NONE ? record->finish : record->start);
    record->finish = MIN(or_never(record->finish), record->leave);
    return record->start != LU_TIME_NONE;
}

GArray *lu_floor_gather_facts(const LuProblem *problem, gboolean *on_record)
{
    const LuPlan *plan = problem->plan;
    GArray *facts = g_array_new(FALSE, FALSE, sizeof(Fact));
    for (guint job = 0; job < problem->job_count; job++) {
        const LuRecord *records = lu_plan_job(plan, job)->records;
        for (guint stage = 0; records != NULL && stage < problem->stage_count; stage++) {
            if (lu_record_begin(&records[stage]) != LU_TIME_NONE)
                g_array_append_vals(facts, (Fact[]){fact_of(problem, job, stage)}, 1);
        }
    }
    g_array_sort(facts, compare_beginnings);

    g_autofree Fact **of_job = g_new0(Fact *, problem->job_count + 1);
    const Fact *on_machine[LU_MAX_MACHINES] = {0};
    LuTime needed[LU_MAX_MACHINES] = {0}; /* by a later load than that one */
    for (guint i = facts->len; i-- > 0;) {
        Fact *fact = &g_array_index(facts, Fact, i), *next = of_job[fact->job];
        const Fact *behind = on_machine[fact->machine];
        const LuTime trip =
            next != NULL && next->stage > fact->stage ? problem->links[next->stage - 1].loaded : 0;
        if (behind == NULL || plan->machines[fact->machine].batch == 1 ||
            behind->record.start != fact->record.start || behind->stage != fact->stage)
            needed[fact->machine] = behind != NULL ? lu_record_begin(&behind->record) : LU_NOT_DUE;
        if (!end_by(fact, MIN(needed[fact->machine],
                              next != NULL ? lu_record_begin(&next->record) - trip : LU_NOT_DUE))) {
            fact->job = LU_NO_JOB;
            continue;
        }
        if (next != NULL) {
            next->arrival = fact->record.leave + trip;
            fact->next_stage = next->stage;
        }
        on_record[(gsize)fact->job * problem->stage_count + fact->stage] = TRUE;
        on_machine[fact->machine] = of_job[fact->job] = fact;
    }
    g_array_sort(facts, compare_leaves);
    return facts;
}

/* Fills in the operation as far as it is past, and counts the machine's work on it. */
static LuOperation *recall_operation(LuFloor *floor, const Fact *fact, guint position,
                                     gboolean joins)
{
    const LuRecord *record = &fact->record;
    const LuHours *hours = floor->problem->hours[fact->machine];
    const LuTime origin = floor->problem->origin[fact->machine];
    LuFloorMachine *machine = &floor->machines[fact->machine];
    LuOperation *operation = lu_floor_operation(floor, position, fact->stage);
    operation->machine = record->machine;
    operation->taken = lu_record_begin(record);
    operation->vacated = MIN(machine->vacated, operation->taken);
    operation->set_up = MIN(MAX(operation->taken, fact->arrival), or_never(record->start));
    operation->arrive = fact->arrival;
    operation->joined = record->joined;
    operation->changeover =
        record->joined ? 0 : lu_floor_changeover(floor, fact->machine, position);
    operation->ready = operation->start = record->start;
    operation->finish = record->finish;
    operation->leave = record->leave;
    /* What was cleared away from the machine can be later. */
    if (!record->joined &&
        or_never(record->start) >= floor->plan->machines[fact->machine].cleared_leave)
        machine->family = floor->problem->family[fact->job];
    if (record->start != LU_TIME_NONE && !joins) {
        const LuTime on = lu_hours_on_between(hours, MAX(record->start, origin),
                                              MIN(or_never(record->finish), floor->now));
        machine->busy += MAX(on - record->paused, 0);
    }
    return operation;
}

static void recall_past(LuFloor *floor, const Fact *fact, guint position, gboolean joins)
{
    const LuTime leave = recall_operation(floor, fact, position, joins)->leave;
    LuFloorStage *home = &floor->stages[floor->stage_of[fact->machine]];
    LuFloorJob *job = &floor->jobs[position];
    home->last_leave = leave;
    floor->machines[fact->machine].vacated = MAX(floor->machines[fact->machine].vacated, leave);
    if (fact->next_stage != LU_NO_STAGE) {
        lu_floor_travel(floor, position, fact->stage, fact->next_stage, leave);
    } else if (job->stage == LU_NO_STAGE) {
        lu_floor_complete(floor, position, leave);
    } else {
        job->holds_place = job->stage > fact->stage;
        floor->stages[job->stage].placed += job->holds_place;
        lu_floor_expect(floor, position,
                        lu_floor_travel(floor, position, fact->stage, job->stage, leave));
    }
}

/* Takes up the changeover or run of the job that leads a load. Step 2 then lets it go on. */
static void take_up(LuFloor *floor, const Fact *fact, const LuOperation *operation)
{
    const LuHours *hours = floor->problem->hours[fact->machine];
    const guint person = floor->plan->machines[fact->machine].attendant;
    LuFloorMachine *machine = &floor->machines[fact->machine];
    machine->time = lu_problem_time(floor->problem, fact->job, fact->record.machine);
    machine->has_started = fact->record.start != LU_TIME_NONE;
    if (machine->has_started) {
        machine->phase = LU_PHASE_RUN;
        machine->left = fact->left;
    } else {
        const LuTime done =
            lu_hours_on_between(hours, operation->set_up, floor->now) - fact->record.paused;
        machine->phase = operation->set_up >= floor->now ? LU_PHASE_ARRIVING : LU_PHASE_CHANGEOVER;
        machine->left = CLAMP(operation->changeover - done, 0, operation->changeover);
    }

    if (machine->has_started && machine->unattended) {
        const LuTime resumed = MAX(floor->now, floor->problem->not_before[fact->machine]);
        machine->ends = lu_advance_by_wall(floor->plan, resumed, fact->left);
        machine->busy += lu_hours_on_between(hours, resumed, machine->ends);
        return;
    }
    machine->busy += machine->has_started ? fact->left : 0;
    if (machine->phase == LU_PHASE_ARRIVING || (machine->left == 0 && operation->changeover > 0))
        machine->ends = MAX(operation->set_up, floor->now);
    machine->is_paused = machine->ends == LU_NOT_DUE;
    floor->paused_count += machine->is_paused;
    if (person != LU_NO_OPERATOR && (machine->crew & ~floor->at_work & LU_CREW_OF(person)) != 0) {
        machine->person = person;
        machine->since = floor->now;
        floor->at_work |= LU_CREW_OF(person);
    }
}

static void recall_present(LuFloor *floor, const Fact *fact, guint position, gboolean joins)
{
    LuFloorMachine *machine = &floor->machines[fact->machine];
    lu_floor_load(floor, position, fact->record.machine);
    const LuOperation *operation =
        recall_operation(floor, fact, position, joins || machine->held > 1);
    if (machine->held == 1 && fact->record.finish != LU_TIME_NONE)
        machine->phase = LU_PHASE_HOLDING;
    else if (machine->held == 1)
        take_up(floor, fact, operation);
}

/* Jobs that were done, and still on their machine, can go on now. */
static void release_held_jobs(LuFloor *floor, const LuFloorMachine *machine)
{
    for (guint job = machine->first; job != LU_NO_JOB; job = floor->jobs[job].next) {
        LuOperation *operation = lu_floor_operation(floor, job, floor->stage_of[machine->column]);
        operation->finish = MIN(or_never(operation->finish), floor->now);
        lu_floor_finish(floor, job, floor->stage_of[machine->column]);
    }
}

void lu_floor_recall_facts(LuFloor *floor)
{
    if (floor->facts->len == 0)
        return;
    const Fact *last[LU_MAX_MACHINES] = {0};
    for (guint i = 0; i < floor->facts->len; i++) {
        const Fact *fact = &g_array_index(floor->facts, Fact, i), *before = last[fact->machine];
        const guint position = fact->job != LU_NO_JOB ? floor->position_of[fact->job] : LU_NO_JOB;
        if (position == LU_NO_JOB)
            continue;
        const gboolean joins = before != NULL && before->record.start == fact->record.start &&
                               before->record.finish == fact->record.finish;
        (fact->record.leave != LU_TIME_NONE ? recall_past : recall_present)(floor, fact, position,
                                                                            joins);
        last[fact->machine] = fact;
    }
    for (guint machine = 0; machine < floor->problem->machine_count; machine++) {
        if (floor->machines[machine].phase == LU_PHASE_HOLDING)
            release_held_jobs(floor, &floor->machines[machine]);
    }
}
