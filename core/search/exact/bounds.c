/* Each machine bounds when the q-th job to come can leave it. The gap between two departures is at
 * least the job's own time, the transporter's round trip and, with no buffer, the previous job's
 * time on the next machine; the q least of each, paired in order, give the least sum of q gaps.
 * The resulting completions, paired in order with the due dates, bound tardiness and lateness. */
#include "core/search/exact/bounds.h"

#include "core/search/basics/order.h"

typedef struct {
    guint *by_time;    /* every open job */
    gint64 *times;     /* of the selected jobs, ascending */
    gint64 *holds;     /* ascending: the least gap that each forces after itself */
    gint64 *gap_sums;  /* [q] pairs the first q of each */
    gint64 least_tail; /* on the machines after this one */
} MachineBound;

struct LuBounds {
    const LuPacked *packed;
    LuObjective objective;
    guint open_count, count; /* jobs from the first free position on; those selected */
    MachineBound machines[LU_MAX_STAGES];
    gint64 *tails; /* [job][machine]: its time on the later machines */
    guint *by_due; /* every open job */
    guint dated_count;
    guint *dated; /* the selected jobs with a due date, earliest first */
    gint64 *dues, *weights;
    gint64 least_release, latest_finish;
    gint64 released_tardiness, released_lateness; /* with each job alone on the line */
    gint64 *completions;
};

static guint *open_jobs_by(const LuPacked *packed, guint field)
{
    const guint *order = lu_plan_order(packed->problem->plan);
    guint *jobs = g_new(guint, packed->job_count + 1);
    g_autofree gint64 *keys = g_new(gint64, packed->job_count + 1);

    for (guint position = packed->first; position < packed->job_count; position++) {
        jobs[position - packed->first] = order[position];
        keys[order[position]] = lu_packed_record(packed, order[position])[field];
    }
    lu_sort_jobs(jobs, packed->job_count - packed->first, keys);
    return jobs;
}

LuBounds *lu_bounds_new(const LuPacked *packed, LuObjective objective)
{
    LuBounds *bounds = g_new0(LuBounds, 1);
    gsize size = packed->job_count + 1, machines = packed->machine_count;
    g_autofree guint8 *nothing_placed = g_new0(guint8, size);

    bounds->packed = packed;
    bounds->objective = objective;
    bounds->open_count = packed->job_count - packed->first;
    for (guint j = 0; j < machines; j++)
        bounds->machines[j] = (MachineBound){open_jobs_by(packed, j), g_new0(gint64, size),
                                             g_new0(gint64, size), g_new0(gint64, size), 0};
    bounds->tails = g_new0(gint64, size * machines);
    for (guint job = 0; job < packed->job_count; job++)
        for (gsize j = machines - 1; j > 0; j--)
            bounds->tails[job * machines + j - 1] =
                bounds->tails[job * machines + j] + lu_packed_record(packed, job)[j];
    bounds->by_due = open_jobs_by(packed, machines + LU_FIELD_DUE);
    bounds->dated = g_new0(guint, size);
    bounds->dues = g_new0(gint64, size);
    bounds->weights = g_new0(gint64, size);
    bounds->completions = g_new0(gint64, size);
    lu_bounds_select(bounds, nothing_placed);
    return bounds;
}

void lu_bounds_free(LuBounds *bounds)
{
    for (guint j = 0; j < bounds->packed->machine_count; j++) {
        g_free(bounds->machines[j].by_time);
        g_free(bounds->machines[j].times);
        g_free(bounds->machines[j].holds);
        g_free(bounds->machines[j].gap_sums);
    }
    g_free(bounds->tails);
    g_free(bounds->by_due);
    g_free(bounds->dated);
    g_free(bounds->dues);
    g_free(bounds->weights);
    g_free(bounds->completions);
    g_free(bounds);
}

/* The next machine has been selected already. */
static void select_machine(LuBounds *bounds, guint j, const guint8 *placed)
{
    const LuPacked *packed = bounds->packed;
    MachineBound *machine = &bounds->machines[j];
    gint64 least_tail = LU_NEVER;
    guint count = 0;

    for (guint i = 0; i < bounds->open_count; i++) {
        guint job = machine->by_time[i];
        gint64 tail = placed[job] ? LU_NEVER : bounds->tails[job * packed->machine_count + j];

        machine->times[count] = lu_packed_record(packed, job)[j];
        least_tail = MIN(least_tail, tail);
        count += !placed[job];
    }
    for (guint q = 0; q < count; q++) {
        gint64 blocked = packed->buffer[j] == 0 ? machine[1].times[q] : 0;

        machine->holds[q] = MAX(blocked, packed->cycle[j]);
        machine->gap_sums[q + 1] = machine->gap_sums[q] + MAX(machine->times[q], machine->holds[q]);
    }
    machine->least_tail = least_tail;
    bounds->count = count;
}

void lu_bounds_select(LuBounds *bounds, const guint8 *placed)
{
    const LuPacked *packed = bounds->packed;

    for (guint j = packed->machine_count; j-- > 0;)
        select_machine(bounds, j, placed);
    bounds->dated_count = 0;
    bounds->least_release = LU_NEVER;
    bounds->latest_finish = bounds->released_tardiness = 0;
    bounds->released_lateness = -LU_NEVER;
    for (guint i = 0; i < bounds->open_count; i++) {
        guint job = bounds->by_due[i];

        if (placed[job])
            continue;

        gint64 release = lu_packed_field(packed, job, LU_FIELD_RELEASE);
        gint64 due = lu_packed_field(packed, job, LU_FIELD_DUE);
        gint64 weight = lu_packed_field(packed, job, LU_FIELD_WEIGHT);
        gint64 finish = release + lu_packed_field(packed, job, LU_FIELD_WORK);

        bounds->least_release = MIN(bounds->least_release, release);
        bounds->latest_finish = MAX(bounds->latest_finish, finish);
        if (due == LU_NEVER)
            continue;
        bounds->released_tardiness += weight * MAX(finish - due, 0);
        bounds->released_lateness = MAX(bounds->released_lateness, finish - due);
        bounds->dated[bounds->dated_count] = job;
        bounds->dues[bounds->dated_count] = due;
        bounds->weights[bounds->dated_count++] = weight;
    }
}

/* Raises the completions by what one machine allows, and returns its last departure. It can start
 * at `start`, and its first gap is at least `hold`. */
static gint64 bound_departures(LuBounds *bounds, const MachineBound *machine, gint64 start,
                               gint64 hold)
{
    gint64 *completions = bounds->completions;
    gint64 offset = start + machine->least_tail, sum = 0;
    guint q = 0;

    /* `hold` takes its place among the others: last until a greater one comes in. */
    for (; q < bounds->count && (q == 0 || machine->holds[q - 1] <= hold); q++) {
        sum = machine->gap_sums[q] + MAX(machine->times[q], hold);
        completions[q] = MAX(completions[q], offset + sum);
    }
    for (; q < bounds->count; q++) {
        sum += MAX(machine->times[q], machine->holds[q - 1]);
        completions[q] = MAX(completions[q], offset + sum);
    }
    return start + sum;
}

/* Weighted tardiness is a sum of unweighted ones: one for each weight, over the jobs that have at
 * least that weight. */
static gint64 bound_tardiness(const LuBounds *bounds)
{
    gint64 total = 0;

    for (gint64 below = 0;;) {
        gint64 level = G_MAXINT64, sum = 0;
        guint q = 0;

        for (guint i = 0; i < bounds->dated_count; i++) {
            if (bounds->weights[i] > below) {
                level = MIN(level, bounds->weights[i]);
                sum += MAX(bounds->completions[q] - bounds->dues[i], 0);
                q++;
            }
        }
        if (sum == 0)
            return MAX(total, bounds->released_tardiness);
        total += (level - below) * sum;
        below = level;
    }
}

/* The most that can be on time take the earliest completions, in the order of their due dates. */
static gint64 bound_late_jobs(const LuBounds *bounds)
{
    guint on_time = 0;

    for (guint i = 0; i < bounds->dated_count; i++)
        on_time += bounds->completions[on_time] <= bounds->dues[i];
    return bounds->dated_count - on_time;
}

/* Also Jackson's rule on each machine alone. */
static gint64 bound_lateness(const LuBounds *bounds, const gint64 *starts)
{
    const LuPacked *packed = bounds->packed;
    gint64 lateness = bounds->released_lateness;

    for (guint i = 0; i < bounds->dated_count; i++)
        lateness = MAX(lateness, bounds->completions[i] - bounds->dues[i]);
    for (guint j = 0; j < packed->machine_count; j++) {
        gint64 time = starts[j] + bounds->machines[j].least_tail;

        for (guint i = 0; i < bounds->dated_count; i++) {
            time += lu_packed_record(packed, bounds->dated[i])[j];
            lateness = MAX(lateness, time - bounds->dues[i]);
        }
    }
    return lateness;
}

LuCost lu_bounds_cost(LuBounds *bounds, const LuHeads *prefix, guint position)
{
    const LuPacked *packed = bounds->packed;
    const gint64 *leave = lu_heads_leave_before(prefix, position);
    const gint64 *cycle = position == packed->first ? packed->first_cycle : packed->cycle;
    LuCost cost = lu_heads_cost(prefix, position);
    gint64 starts[LU_MAX_STAGES];
    gint64 arrival = bounds->least_release, last = 0;

    if (bounds->count == 0)
        return cost;
    memset(bounds->completions, 0, bounds->count * sizeof(gint64));
    cost.idle = 0;
    for (guint j = 0; j < packed->machine_count; j++) {
        const MachineBound *machine = &bounds->machines[j];
        gint64 start = starts[j] = MAX(arrival, leave[j]);
        gint64 open = MAX(leave[j] + cycle[j], packed->buffer[j] == 0 ? leave[j + 1] : 0);
        gint64 departure = bound_departures(bounds, machine, start, open - start);

        arrival = MAX(start + machine->times[0], open);
        last = MAX(departure, last + machine->times[0]);
        if (j + 1 == packed->machine_count)
            last = MAX(last, MAX(bounds->completions[bounds->count - 1], bounds->latest_finish));
        cost.idle += packed->idle_weight[j] * last;
    }
    cost.makespan = last;
    if (lu_objective_counts_tardiness(bounds->objective))
        cost.tardiness += bound_tardiness(bounds);
    if (bounds->objective == LU_OBJECTIVE_LATE_JOBS)
        cost.late_jobs += bound_late_jobs(bounds);
    if (bounds->objective == LU_OBJECTIVE_MAX_LATENESS && packed->has_due_dates) {
        gint64 lateness = bound_lateness(bounds, starts);

        cost.lateness = MAX(cost.lateness, lateness);
    }
    return cost;
}
