#include "core/search/evaluate/packed.h"

#include "core/search/evaluate/order.h"

#define MAX_CHANGEOVER_ENTRIES (1 << 19)

static guint padded(guint size)
{
    return (size + LU_ROW_PADDING - 1) / LU_ROW_PADDING * LU_ROW_PADDING;
}

/* Makes `unit` a divisor of `time` too. */
static void divide(LuTime *unit, LuTime time)
{
    if (time == LU_TIME_NONE)
        return;
    for (LuTime rest = ABS(time); rest != 0;) {
        if (*unit != 0 && rest % *unit == 0)
            return;
        LuTime next = *unit % rest;

        *unit = rest;
        rest = next;
    }
}

static LuTime longest_changeover(const LuMachine *machine, LuTime *unit)
{
    LuTime longest = machine->changeover;

    divide(unit, machine->changeover);
    for (guint i = 0; machine->changeovers != NULL && i < machine->changeovers->len; i++) {
        LuTime time = g_array_index(machine->changeovers, LuChangeover, i).time;

        divide(unit, time);
        longest = MAX(longest, time);
    }
    return longest;
}

/* Finds the unit, and returns a bound in ticks on every time, and every lateness, of any order. */
static double measure(LuPacked *packed, const LuSchedule *schedule)
{
    const LuProblem *problem = packed->problem;
    LuTime unit = 0, outset = 0, farthest_due = 0;
    double work = 0;

    for (guint j = 0; j < packed->machine_count; j++) {
        const LuLink *link = &problem->links[j];
        LuTime moments[] = {problem->origin[j], problem->not_before[j], problem->cart_origin[j][0]};
        LuTime changeover = longest_changeover(&problem->plan->machines[j], &unit);

        for (guint i = 0; i < G_N_ELEMENTS(moments); i++) {
            divide(&unit, moments[i]);
            outset = MAX(outset, ABS(moments[i]));
        }
        for (guint k = 0; k < packed->first; k++) {
            const LuOperation *operation = lu_schedule_operation(schedule, k, j);

            divide(&unit, operation->ready);
            divide(&unit, operation->leave);
            outset = MAX(outset, MAX(operation->ready, operation->leave));
        }
        divide(&unit, link->loaded);
        divide(&unit, link->empty);
        work += (double)(changeover + 2 * link->loaded + link->empty) * (packed->job_count + 1);
    }
    for (guint job = 0; job < packed->job_count; job++) {
        divide(&unit, problem->release[job]);
        divide(&unit, problem->due[job]);
        outset = MAX(outset, problem->release[job]);
        if (problem->due[job] != LU_TIME_NONE)
            farthest_due = MAX(farthest_due, ABS(problem->due[job]));
        for (guint j = 0; j < packed->machine_count; j++) {
            divide(&unit, problem->times[job * packed->machine_count + j]);
            work += (double)problem->times[job * packed->machine_count + j];
        }
    }
    packed->unit = MAX(unit, 1);
    return 2 * (double)outset + work + (double)farthest_due;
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
    packed->pinned = packed->first + packed->free_count < packed->job_count;
}

static void pack_links(LuPacked *packed)
{
    guint machines = packed->machine_count;

    packed->blocking = TRUE;
    for (guint j = 0; j < machines; j++) {
        const LuLink *link = &packed->problem->links[j];
        gboolean last = j + 1 == machines;
        gboolean limited = !last && link->buffer < packed->job_count;

        packed->cycle[j] = (link->loaded + link->empty) / packed->unit;
        packed->buffer[j] = limited ? link->buffer : LU_BUFFER_UNLIMITED;
        packed->room[j] = limited ? (int)j + 1 - (int)(link->buffer * machines) : (int)j;
        packed->depth = MAX(packed->depth, limited ? link->buffer : 0);
        packed->idle_weight[j] = link->has_transporter ? 2 : 1;
        packed->transported |= packed->cycle[j] > 0;
        if (!last) {
            packed->blocking &= packed->buffer[j] == 0;
            packed->trips[j + 1] = packed->trips[j] + link->loaded;
        }
    }
}

static void pack_jobs(LuPacked *packed)
{
    const LuProblem *problem = packed->problem;
    guint machines = packed->machine_count;

    packed->record_size = padded(machines + LU_FIELD_COUNT);
    packed->records = g_new0(gint64, (gsize)packed->job_count * packed->record_size);
    for (guint job = 0; job < packed->job_count; job++) {
        gint64 *record = packed->records + (gsize)job * packed->record_size;
        gint64 *fields = record + machines;
        gboolean dated = problem->due[job] != LU_TIME_NONE;

        for (guint j = 0; j < machines; j++) {
            record[j] = problem->times[job * machines + j] / packed->unit;
            fields[LU_FIELD_WORK] += record[j];
        }
        fields[LU_FIELD_RELEASE] = problem->release[job] / packed->unit;
        fields[LU_FIELD_DUE] =
            dated ? pack_time(packed, problem->due[job], machines - 1) : LU_NEVER;
        fields[LU_FIELD_WEIGHT] = problem->weight[job];
        packed->has_due_dates |= dated;
    }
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
        if (packed->first == 0 && problem->links[j].has_transporter)
            packed->first_cycle[j] = pack_time(packed, problem->cart_origin[j][0], j) - leave;
    }
}

/* No release matters after the first job if none is later than that job can start. */
static void find_releases(LuPacked *packed, const guint *order)
{
    gint64 earliest = LU_NEVER;
    gint64 ready = packed->prefix_leave[packed->first * packed->machine_count];

    for (guint position = packed->first; position < packed->job_count; position++) {
        gint64 release = lu_packed_field(packed, order[position], LU_FIELD_RELEASE);

        earliest = MIN(earliest, release);
        packed->latest_release = MAX(packed->latest_release, release);
    }
    packed->time_invariant = !packed->problem->has_changeovers &&
                             packed->latest_release <= MAX(earliest, ready + packed->first_wait[0]);
}

static gsize pack_changeovers(LuPacked *packed)
{
    gsize families = packed->problem->family_count + 1;
    gsize size = padded(packed->machine_count);

    packed->changeover_size = size;
    if (!packed->problem->has_changeovers || families * families * size > MAX_CHANGEOVER_ENTRIES)
        return 0;

    gint64 *table = g_new0(gint64, families * families * size);

    for (gsize pair = 0; pair < families * families; pair++)
        lu_packed_changeovers(packed, pair / families, pair % families, table + pair * size);
    packed->changeovers = table;
    return families * families * size;
}

static gint32 *narrowed(const gint64 *values, gsize count)
{
    gint32 *narrow = g_new(gint32, count);

    for (gsize i = 0; i < count; i++)
        narrow[i] = (gint32)MIN(values[i], LU_NEVER_NARROW);
    return narrow;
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

LuPacked *lu_packed_new(const LuProblem *problem)
{
    LuPacked *packed = g_new0(LuPacked, 1);
    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, lu_plan_order(problem->plan));

    packed->problem = lu_problem_ref(problem);
    packed->job_count = problem->job_count;
    packed->machine_count = problem->machine_count;
    packed->resource_count = problem->machine_count + problem->cart_count;
    pack_positions(packed);

    double horizon = measure(packed, schedule);

    pack_links(packed);
    pack_jobs(packed);
    pack_prefix(packed, schedule);
    find_releases(packed, schedule->order);
    packed->idle_offset = find_idle_offset(packed, schedule);

    gsize changeover_entries = pack_changeovers(packed);

    if (horizon / (double)packed->unit < 0.999 * LU_NEVER_NARROW) {
        packed->narrow_records =
            narrowed(packed->records, (gsize)packed->job_count * packed->record_size);
        packed->narrow_changeovers = narrowed(packed->changeovers, changeover_entries);
    }
    return packed;
}

void lu_packed_free(LuPacked *packed)
{
    lu_problem_unref(packed->problem);
    g_free(packed->slots);
    g_free(packed->slot_at);
    g_free(packed->records);
    g_free(packed->narrow_records);
    g_free(packed->prefix_leave);
    g_free(packed->prefix_ready);
    g_free(packed->changeovers);
    g_free(packed->narrow_changeovers);
    g_free(packed);
}

const gint64 *lu_packed_changeovers(const LuPacked *packed, guint from, guint to, gint64 *scratch)
{
    const LuProblem *problem = packed->problem;

    if (packed->changeovers != NULL)
        return packed->changeovers +
               ((gsize)from * (problem->family_count + 1) + to) * packed->changeover_size;
    for (guint j = 0; j < packed->machine_count; j++)
        scratch[j] = problem->has_changeovers
                         ? lu_problem_changeover(problem, j, from, to) / packed->unit
                         : 0;
    return scratch;
}

LuTotals lu_packed_totals(const LuPacked *packed, const LuCost *cost)
{
    LuTime trips = packed->trips[packed->machine_count - 1];

    return (LuTotals){
        .idle = cost->idle * packed->unit + packed->idle_offset,
        .tardiness = cost->tardiness * packed->unit,
        .makespan = packed->job_count > 0 ? cost->makespan * packed->unit + trips : 0,
        .max_lateness = packed->has_due_dates ? cost->lateness * packed->unit : LU_TIME_NONE,
    };
}

gint64 lu_cost_value(const LuCost *cost, LuObjective objective)
{
    switch (objective) {
    case LU_OBJECTIVE_MAKESPAN:
        return cost->makespan;
    case LU_OBJECTIVE_TARDINESS:
        return cost->tardiness;
    case LU_OBJECTIVE_MAX_LATENESS:
        return cost->lateness;
    default:
        return cost->idle;
    }
}
