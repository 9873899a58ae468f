#include "core/search/evaluate/packed.h"

#include "core/search/basics/order.h"
#include "core/search/evaluate/scale.h"
#include "core/search/evaluate/state.h"

static guint padded(guint size)
{
    return (size + LU_ROW_PADDING - 1) / LU_ROW_PADDING * LU_ROW_PADDING;
}

static gint64 pack_time(const LuPacked *packed, LuTime time, guint machine)
{
    return (time - packed->trips[machine]) / packed->unit;
}

static void pack_positions(LuPacked *packed)
{
    packed->slots = lu_free_positions(packed->problem, &packed->free_count);
    packed->slot_at = g_new(guint, packed->job_count + 1);
    for (guint position = 0; position <= packed->job_count; position++)
        packed->slot_at[position] = LU_NO_JOB;
    for (guint slot = 0; slot < packed->free_count; slot++)
        packed->slot_at[packed->slots[slot]] = slot;
    packed->first = packed->free_count > 0 ? packed->slots[0] : packed->job_count;
}

static void pack_links(LuPacked *packed)
{
    guint machines = packed->machine_count;

    packed->blocking = packed->unlimited = TRUE;
    for (guint j = 0; j < machines; j++) {
        const LuLink *link = &packed->problem->links[j];
        gboolean last = j + 1 == machines;
        gboolean limited = !last && lu_problem_buffer_can_fill(packed->problem, j);
        gboolean has_cart = lu_link_cart_count(link) > 0;

        packed->cycle[j] = has_cart ? (link->loaded + link->empty) / packed->unit : 0;
        packed->buffer[j] = limited ? link->buffer : LU_BUFFER_UNLIMITED;
        packed->room[j] = limited ? (int)j + 1 - (int)(link->buffer * machines) : (int)j;
        packed->depth = MAX(packed->depth, limited ? link->buffer : 0);
        packed->idle_weight[j] = has_cart ? 2 : 1;
        packed->unlimited &= !limited;
        packed->transported |= packed->cycle[j] > 0;
        if (!last) {
            packed->blocking &= packed->buffer[j] == 0;
            packed->trips[j + 1] = packed->trips[j] + link->loaded;
        }
    }
    packed->completion_offset = packed->trips[machines - 1];
}

gint64 lu_packed_stage_time(const LuPacked *packed, guint job, guint stage)
{
    const LuStage *machines = &packed->problem->stages[stage];
    gint64 least = LU_NEVER;

    for (guint machine = machines->first; machine < machines->end; machine++)
        least = MIN(least, lu_packed_time(packed, job, machine));
    return least;
}

static void pack_job(LuPacked *packed, guint job)
{
    const LuProblem *problem = packed->problem;
    gint64 *record = packed->records + (gsize)job * packed->record_size;
    gint64 *fields = record + packed->column_count;
    gboolean dated = problem->due[job] != LU_TIME_NONE;

    for (guint machine = 0; machine < packed->machine_count; machine++) {
        LuTime time = lu_problem_time(problem, job, machine);

        record[packed->hybrid != NULL ? packed->hybrid->machines[machine].column : machine] =
            time != LU_TIME_NONE ? time / packed->unit : LU_NEVER;
    }
    for (guint stage = 0; stage < problem->stage_count; stage++)
        fields[LU_FIELD_WORK] += lu_packed_stage_time(packed, job, stage) % LU_NEVER;
    fields[LU_FIELD_RELEASE] = problem->release[job] / packed->unit;
    fields[LU_FIELD_DUE] =
        dated ? (problem->due[job] - packed->completion_offset) / packed->unit : LU_NEVER;
    fields[LU_FIELD_WEIGHT] = problem->weight[job];
    fields[LU_FIELD_FAMILY] = problem->family[job];
    packed->has_due_dates |= dated;
}

static void pack_jobs(LuPacked *packed, const LuSchedule *schedule, gboolean narrow)
{
    packed->record_size = padded(packed->column_count + LU_FIELD_COUNT);

    gsize entries = (gsize)packed->job_count * packed->record_size;

    packed->records = g_new0(gint64, entries);
    for (guint job = 0; job < packed->job_count; job++)
        pack_job(packed, job);
    packed->narrow_records = narrow ? g_new(gint32, entries) : NULL;
    for (gsize i = 0; narrow && i < entries; i++)
        packed->narrow_records[i] = (gint32)MIN(packed->records[i], LU_NEVER_NARROW);
    for (guint position = packed->first; position < packed->job_count; position++)
        packed->latest_release =
            MAX(packed->latest_release,
                lu_packed_field(packed, schedule->order[position], LU_FIELD_RELEASE));
    packed->prefix_completions = g_new(gint64, packed->first + 1);
    for (guint position = 0; position < packed->first; position++)
        packed->prefix_completions[position] =
            (schedule->completions[position] - packed->completion_offset) / packed->unit;
}

static void pack_prefix(LuPacked *packed, const LuSchedule *schedule)
{
    const LuProblem *problem = packed->problem;
    guint machines = packed->machine_count;

    packed->prefix_leave = g_new0(gint64, (gsize)(packed->first + 1) * machines);
    packed->prefix_ready = g_new(gint64, (gsize)packed->first * machines + 1);
    for (guint j = 0; j < machines; j++) {
        gint64 leave = pack_time(packed, problem->origin[j], j);

        packed->prefix_leave[j] = leave;
        for (guint k = 0; k < packed->first; k++) {
            const LuOperation *operation = lu_schedule_operation(schedule, k, j);

            leave = pack_time(packed, operation->leave, j);
            packed->prefix_leave[(k + 1) * machines + j] = leave;
            packed->prefix_ready[k * machines + j] = pack_time(packed, operation->ready, j);
        }
        packed->first_wait[j] = MAX(0, pack_time(packed, problem->not_before[j], j) - leave);
        packed->first_cycle[j] = packed->cycle[j];
        if (packed->first == 0 && lu_link_cart_count(&problem->links[j]) > 0)
            packed->first_cycle[j] = pack_time(packed, problem->cart_origin[j][0], j) - leave;
    }
}

/* Idle time is a constant plus the moments at which the last job leaves each resource, so any one
 * order gives the constant. */
static LuTime find_idle_offset(const LuPacked *packed, const LuSchedule *schedule)
{
    LuTime offset = schedule->totals.idle;

    for (guint j = 0; j < packed->machine_count; j++) {
        LuTime leave = packed->job_count > 0
                           ? lu_schedule_operation(schedule, packed->job_count - 1, j)->leave
                           : packed->problem->origin[j];

        offset -= packed->idle_weight[j] * (leave - packed->trips[j]);
    }
    return offset;
}

/* The same for the hybrid form, on which the order has to be placed. */
static LuTime find_hybrid_idle_offset(const LuPacked *packed, const LuSchedule *schedule)
{
    const LuHybrid *hybrid = packed->hybrid;
    g_autofree gint64 *state = g_memdup2(hybrid->outset, hybrid->state_size * sizeof(gint64));

    for (guint position = packed->first; position < packed->job_count; position++)
        lu_state_place(packed, state, schedule->order[position]);
    return schedule->totals.idle - lu_state_idle(packed, state) * packed->unit;
}

/* What all forms have alike, but for the changeovers. */
static LuPacked *begin_packing(const LuProblem *problem, LuFeatures features, LuSearchMethods form)
{
    LuPacked *packed = g_new0(LuPacked, 1);

    packed->problem = lu_problem_ref(problem);
    packed->features = features;
    packed->methods = form;
    packed->job_count = problem->job_count;
    packed->machine_count = packed->column_count = problem->machine_count;
    packed->resource_count = problem->machine_count + problem->cart_count;
    pack_positions(packed);
    return packed;
}

static void pack_hybrid(LuPacked *packed, const LuSchedule *schedule, gboolean narrow)
{
    packed->hybrid = lu_hybrid_new(schedule, packed->first, packed->unit);
    packed->column_count = packed->hybrid->column_count;
    pack_jobs(packed, schedule, narrow);
    packed->idle_offset = find_hybrid_idle_offset(packed, schedule);
}

static void pack_plain(LuPacked *packed, const LuSchedule *schedule, gboolean narrow)
{
    pack_links(packed);
    pack_jobs(packed, schedule, narrow);
    pack_prefix(packed, schedule);
    packed->idle_offset = find_idle_offset(packed, schedule);

    packed->twin = begin_packing(packed->problem, packed->features, LU_BY_HYBRID_FORM);
    packed->twin->unit = packed->unit;
    packed->twin->changeovers = packed->changeovers;
    pack_hybrid(packed->twin, schedule, narrow);
}

LuPacked *lu_packed_new(const LuSchedule *schedule, LuFeatures features, LuSearchMethods form)
{
    const LuProblem *problem = schedule->problem;
    LuPacked *packed = begin_packing(problem, features, form);
    const LuTimeScale scale =
        form != 0 ? lu_time_scale(schedule, packed->first) : (LuTimeScale){1, DBL_MAX};
    const gboolean narrow = scale.horizon / (double)scale.unit < 0.999 * LU_NEVER_NARROW;

    packed->unit = scale.unit;
    if (problem->has_changeovers)
        packed->changeovers =
            lu_changeovers_new(problem, scale.unit, padded(problem->machine_count), narrow);
    if (form == LU_BY_PLAIN_FORM)
        pack_plain(packed, schedule, narrow);
    else if (form == LU_BY_HYBRID_FORM)
        pack_hybrid(packed, schedule, narrow);
    else
        pack_jobs(packed, schedule, narrow);
    return packed;
}

void lu_packed_free(LuPacked *packed)
{
    if (packed->twin != NULL) {
        packed->twin->changeovers = NULL;
        lu_packed_free(packed->twin);
    }
    lu_problem_unref(packed->problem);
    g_free(packed->slots);
    g_free(packed->slot_at);
    g_free(packed->prefix_completions);
    g_free(packed->records);
    g_free(packed->narrow_records);
    g_clear_pointer(&packed->changeovers, lu_changeovers_free);
    g_clear_pointer(&packed->hybrid, lu_hybrid_free);
    g_free(packed->prefix_leave);
    g_free(packed->prefix_ready);
    g_free(packed);
}

LuTotals lu_packed_totals(const LuPacked *packed, const LuCost *cost)
{
    return (LuTotals){
        .idle = cost->idle * packed->unit + packed->idle_offset,
        .tardiness = cost->tardiness * packed->unit,
        .makespan =
            packed->job_count > 0 ? cost->makespan * packed->unit + packed->completion_offset : 0,
        .max_lateness = packed->has_due_dates ? cost->lateness * packed->unit : LU_TIME_NONE,
        .late_jobs = cost->late_jobs,
    };
}

int lu_cost_compare(LuObjective objective, const LuCost *a, const LuCost *b)
{
    return lu_objective_compare(
        objective, &(LuTotals){a->idle, a->tardiness, a->makespan, a->lateness, a->late_jobs},
        &(LuTotals){b->idle, b->tardiness, b->makespan, b->lateness, b->late_jobs});
}
