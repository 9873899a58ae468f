#include "core/search/evaluate/hybrid.h"

#include "core/simulate/buffer.h"

/* Off time is listed for this many times the plan's own makespan, unless jobs take many shifts
 * each. */
#define LISTED_SPANS 2
#define LISTED_PER_JOB 4

static gboolean have_same_times(const LuProblem *problem, guint machine, guint other)
{
    for (guint job = 0; job < problem->job_count; job++)
        if (lu_problem_time(problem, job, machine) != lu_problem_time(problem, job, other))
            return FALSE;
    return TRUE;
}

static guint reserve(LuHybrid *hybrid, guint count)
{
    hybrid->state_size += count;
    return hybrid->state_size - count;
}

static void describe_machines(LuHybrid *hybrid, LuHybridStage *stage, const LuSchedule *schedule,
                              LuTime unit)
{
    const LuProblem *problem = schedule->problem;
    gboolean alike = TRUE;

    for (guint index = stage->first; index < stage->end; index++) {
        const LuMachine *source = &problem->plan->machines[index];
        LuHybridMachine *machine = &hybrid->machines[index];

        if (index == stage->first || !have_same_times(problem, index, index - 1))
            hybrid->column_count++;
        machine->column = hybrid->column_count - 1;
        machine->not_before = problem->not_before[index] / unit;
        machine->changeover = problem->has_changeovers ? source->changeover / unit : 0;
        machine->lists_pairs = problem->has_changeovers && source->changeovers->len > 0;
        if (problem->hours[index] != NULL) {
            machine->off = lu_off_stretches_new(
                problem->hours[index], unit, LISTED_SPANS * schedule->totals.makespan / unit * unit,
                LISTED_PER_JOB * (problem->job_count + 4));
            machine->cursor = reserve(hybrid, 1);
        }
        stage->has_changeovers |= machine->changeover > 0 || machine->lists_pairs;
        alike &= machine->column == hybrid->machines[stage->first].column &&
                 machine->not_before == 0 && machine->off == NULL;
    }
    if (stage->end - stage->first > 1)
        stage->kind = alike && !stage->has_changeovers ? LU_STAGE_POOL : LU_STAGE_CHOICE;
    stage->families = reserve(hybrid, stage->has_changeovers ? stage->end - stage->first : 0);
    stage->last_leave = reserve(hybrid, 1);
}

static void describe_link(LuHybrid *hybrid, const LuProblem *problem, guint index, LuTime unit)
{
    const LuLink *link = &problem->links[index];
    LuHybridStage *stage = &hybrid->stages[index + 1];

    stage->loaded = link->loaded / unit;
    stage->empty = link->empty / unit;
    stage->cart_count = lu_link_cart_count(link);
    stage->places = lu_problem_limited_places(problem, index);
    stage->has_buffer = link->buffer > 0;
    stage->carts = reserve(hybrid, stage->cart_count > 0 ? stage->cart_count + 1 : 0);
    stage->starts = reserve(hybrid, stage->places);
}

static void sort_times(gint64 *times, guint count)
{
    for (guint i = 1; i < count; i++) {
        for (guint k = i; k > 0 && times[k - 1] > times[k]; k--) {
            gint64 time = times[k];

            times[k] = times[k - 1];
            times[k - 1] = time;
        }
    }
}

/* Enters in the outset what one operation of the fixed head leaves behind. */
static void note_operation(LuHybrid *hybrid, const LuSchedule *schedule, guint position,
                           guint index, LuTime unit)
{
    const LuProblem *problem = schedule->problem;
    const LuOperation *operation = lu_schedule_operation(schedule, position, index);
    const LuRecord *records = lu_schedule_job(schedule, position)->records;
    const LuHybridStage *stage = &hybrid->stages[index];
    gint64 *state = hybrid->outset;

    state[operation->machine] = operation->leave / unit;
    state[stage->last_leave] = MAX(state[stage->last_leave], operation->leave / unit);
    if (stage->has_changeovers)
        state[stage->families + operation->machine - stage->first] =
            problem->family[schedule->order[position]];
    if (operation->from_stage == LU_NO_STAGE)
        return;

    gboolean is_ahead = records != NULL && records[index].start > problem->plan->replanned_at;

    lu_buffer_add(state + stage->starts, stage->places,
                  (is_ahead ? operation->ready : operation->start) / unit);
    if (stage->cart_count > 0) {
        gint64 *last_back = &state[stage->carts + stage->cart_count];
        gint64 back = lu_schedule_departure(schedule, position, index - 1) / unit + stage->loaded +
                      stage->empty;

        state[stage->carts + operation->cart] = back;
        *last_back = MAX(*last_back, back);
    }
}

static void find_outset(LuHybrid *hybrid, const LuSchedule *schedule, guint fixed_count,
                        LuTime unit)
{
    const LuProblem *problem = schedule->problem;
    gint64 *state = hybrid->outset = g_new0(gint64, hybrid->state_size);

    for (guint index = 0; index < hybrid->stage_count; index++) {
        const LuHybridStage *stage = &hybrid->stages[index];

        for (guint machine = stage->first; machine < stage->end; machine++) {
            state[machine] = problem->origin[machine] / unit;
            if (stage->has_changeovers)
                state[stage->families + machine - stage->first] = problem->first_family[machine];
        }
        for (guint cart = 0; cart < stage->cart_count; cart++)
            state[stage->carts + cart] = problem->cart_origin[index - 1][cart] / unit;
        for (guint position = 0; position < fixed_count; position++)
            if (!lu_operation_is_skipped(lu_schedule_operation(schedule, position, index)))
                note_operation(hybrid, schedule, position, index, unit);
        sort_times(state + stage->carts, stage->cart_count);
        if (stage->kind == LU_STAGE_POOL)
            sort_times(state + stage->first, stage->end - stage->first);
    }
    for (guint position = 0; position < fixed_count; position++)
        state[hybrid->makespan] =
            MAX(state[hybrid->makespan], schedule->completions[position] / unit);
}

static guint count_interruptions(const LuHybrid *hybrid, guint machines, gint64 end)
{
    guint count = 0;

    for (guint machine = 0; machine < machines; machine++)
        for (const LuOffStretch *off = hybrid->machines[machine].off;
             off != NULL && !off->is_end && off->from < end; off++)
            count += off->from > hybrid->outset[machine];
    return count;
}

LuHybrid *lu_hybrid_new(const LuSchedule *schedule, guint fixed_count, LuTime unit)
{
    const LuProblem *problem = schedule->problem;
    LuHybrid *hybrid = g_new0(LuHybrid, 1);

    hybrid->stage_count = problem->stage_count;
    hybrid->routes = g_new0(guint64, problem->job_count + 1);
    reserve(hybrid, problem->machine_count);
    for (guint index = 0; index < problem->stage_count; index++) {
        LuHybridStage *stage = &hybrid->stages[index];

        stage->first = problem->stages[index].first;
        stage->end = problem->stages[index].end;
        describe_machines(hybrid, stage, schedule, unit);
        if (index > 0)
            describe_link(hybrid, problem, index - 1, unit);
        for (guint job = 0; job < problem->job_count; job++)
            for (guint machine = stage->first; machine < stage->end; machine++)
                hybrid->routes[job] |=
                    (guint64)(lu_problem_time(problem, job, machine) != LU_TIME_NONE) << index;
    }
    hybrid->work = reserve(hybrid, 1);
    hybrid->makespan = reserve(hybrid, 1);
    find_outset(hybrid, schedule, fixed_count, unit);
    hybrid->interruptions =
        count_interruptions(hybrid, problem->machine_count, schedule->totals.makespan / unit);
    return hybrid;
}

void lu_hybrid_free(LuHybrid *hybrid)
{
    for (guint machine = 0; machine < LU_MAX_MACHINES; machine++)
        g_free(hybrid->machines[machine].off);
    g_free(hybrid->routes);
    g_free(hybrid->outset);
    g_free(hybrid);
}
