/* Each stage is looked at by itself, as if its jobs could be split among its machines at will, and
 * each had the least time there and the quickest way to the end of the line. Nothing here assumes
 * that an earlier state leads to an earlier end. */
#include "core/search/exact/lower-bound.h"

#include "core/search/basics/order.h"
#include "core/search/exact/alone.h"
#include "core/search/exact/bounds.h"

/* The jobs after the fixed head, and what each could reach alone. */
typedef struct {
    const LuPacked *packed;
    const guint *jobs;
    guint count;
    gint64 *arrivals;    /* [job][stage] */
    gint64 *completions; /* by job */
    gint64 *tails;       /* by job: its least time after the stage at hand */
    LuCost head, alone;  /* of the fixed head; with each job alone after it */
} Remainder;

/* The jobs that visit one stage. */
typedef struct {
    const Remainder *remainder;
    const LuHybridStage *stage;
    guint *jobs, count;
    gint64 *times;                 /* by job */
    gint64 opens[LU_MAX_MACHINES]; /* by machine of the stage: it can begin no earlier */
    gint64 least_tail;
} Queue;

static gint64 due_of(const Queue *queue, guint job)
{
    return lu_packed_field(queue->remainder->packed, job, LU_FIELD_DUE);
}

/* The work that the stage can do by `time`. */
static gint64 capacity(const Queue *queue, gint64 time)
{
    const LuPacked *packed = queue->remainder->packed;
    gint64 sum = 0;

    for (guint machine = queue->stage->first; machine < queue->stage->end; machine++)
        sum += lu_hours_on_between(packed->problem->hours[machine],
                                   queue->opens[machine] * packed->unit, time * packed->unit);
    return sum / packed->unit;
}

/* The first moment from `time` on by which it can have done `work`. */
static gint64 time_for(const Queue *queue, gint64 work, gint64 time)
{
    gint64 machines = queue->stage->end - queue->stage->first;

    /* Each step is as long as it would be with every machine on, so none goes too far. It is cut
     * short where that is slow to converge, which only weakens the bound. */
    for (guint steps = 0; steps < 64; steps++) {
        gint64 missing = work - capacity(queue, time);

        if (missing <= 0)
            break;
        time += (missing + machines - 1) / machines;
    }
    return time;
}

static gint64 first_opening(const Queue *queue)
{
    gint64 first = LU_NEVER;

    for (guint machine = queue->stage->first; machine < queue->stage->end; machine++)
        first = MIN(first, queue->opens[machine]);
    return first;
}

/* Each family needs a changeover, but for those that open a machine or follow a job with none. */
static gint64 least_changeovers(const Queue *queue)
{
    const LuPacked *packed = queue->remainder->packed;
    const LuProblem *problem = packed->problem;
    g_autofree gboolean *seen = g_new0(gboolean, problem->family_count + 1);
    gint64 count = -(gint64)(queue->stage->end - queue->stage->first);
    LuTime least = LU_TIME_MAX;

    for (guint i = 0; i < queue->count; i++) {
        guint family = problem->family[queue->jobs[i]];

        count += family == 0 ? -1 : !seen[family];
        seen[family] = TRUE;
    }
    for (guint index = queue->stage->first; index < queue->stage->end; index++) {
        const LuMachine *machine = &problem->plan->machines[index];

        least = MIN(least, machine->changeover);
        for (guint i = 0; i < machine->changeovers->len; i++)
            least = MIN(least, g_array_index(machine->changeovers, LuChangeover, i).time);
    }
    return MAX(count, 0) * (least / packed->unit);
}

static gint64 bound_makespan(const Queue *queue)
{
    gint64 work = least_changeovers(queue);

    for (guint i = 0; i < queue->count; i++)
        work += queue->times[queue->jobs[i]];
    return time_for(queue, work, first_opening(queue)) + queue->least_tail;
}

/* Moore and Hodgson's rule gives the most jobs that can be on time, once those that are late even
 * alone are set aside. Also raises the greatest lateness, by Jackson's rule. */
static void bound_late_jobs(Queue *queue, LuCost *lower_bound)
{
    const Remainder *remainder = queue->remainder;
    g_autofree gint64 *deadlines = g_new(gint64, remainder->packed->job_count);
    g_autofree gint64 *kept = g_new(gint64, queue->count);
    gint64 late_jobs = remainder->alone.late_jobs, work = 0, all_work = 0;
    gint64 time = first_opening(queue);
    guint kept_count = 0;

    for (guint i = 0; i < queue->count; i++)
        deadlines[queue->jobs[i]] =
            due_of(queue, queue->jobs[i]) - remainder->tails[queue->jobs[i]];
    lu_sort_jobs(queue->jobs, queue->count, deadlines);
    for (guint i = 0; i < queue->count && due_of(queue, queue->jobs[i]) != LU_NEVER; i++) {
        guint job = queue->jobs[i], longest = 0;

        all_work += queue->times[job];
        time = time_for(queue, all_work, time);
        lower_bound->lateness = MAX(lower_bound->lateness, time - deadlines[job]);
        if (remainder->completions[job] > due_of(queue, job))
            continue;
        work += kept[kept_count++] = queue->times[job];
        if (work <= capacity(queue, deadlines[job]))
            continue;
        for (guint k = 1; k < kept_count; k++)
            longest = kept[k] > kept[longest] ? k : longest;
        work -= kept[longest];
        kept[longest] = kept[--kept_count];
        late_jobs++;
    }
    lower_bound->late_jobs = MAX(lower_bound->late_jobs, late_jobs);
}

/* The q-th job is done no earlier than the q shortest can be, and pairing those moments with the
 * deadlines in order gives the least tardiness. The queue is sorted by deadline. */
static gint64 bound_tardiness(const Queue *queue)
{
    const Remainder *remainder = queue->remainder;
    g_autofree guint *by_time = g_memdup2(queue->jobs, queue->count * sizeof(guint));
    gint64 work = 0, time = first_opening(queue), sum = 0, weight = LU_MAX_WEIGHT;
    guint dated = 0;

    while (dated < queue->count && due_of(queue, queue->jobs[dated]) != LU_NEVER)
        dated++;
    lu_sort_jobs(by_time, dated, queue->times);
    for (guint q = 0; q < dated; q++) {
        guint job = queue->jobs[q];

        work += queue->times[by_time[q]];
        time = time_for(queue, work, time);
        sum += MAX(time + remainder->tails[job] - due_of(queue, job), 0);
        weight = MIN(weight, lu_packed_field(remainder->packed, job, LU_FIELD_WEIGHT));
    }
    return remainder->head.tardiness + weight * sum;
}

/* The stages after this one have been through here. */
static void bound_stage(Remainder *remainder, guint index, LuCost *lower_bound)
{
    const LuPacked *packed = remainder->packed;
    const LuHybrid *hybrid = packed->hybrid;
    g_autofree guint *jobs = g_new(guint, remainder->count);
    g_autofree gint64 *times = g_new(gint64, packed->job_count);
    Queue queue = {remainder, &hybrid->stages[index], jobs, 0, times, .least_tail = LU_NEVER};
    gint64 arrival = LU_NEVER;

    for (guint i = 0; i < remainder->count; i++) {
        guint job = remainder->jobs[i];

        times[job] = lu_packed_stage_time(packed, job, index);
        if (times[job] == LU_NEVER)
            continue;
        jobs[queue.count++] = job;
        arrival = MIN(arrival, remainder->arrivals[job * hybrid->stage_count + index]);
        queue.least_tail = MIN(queue.least_tail, remainder->tails[job]);
    }
    if (queue.count == 0)
        return;
    for (guint machine = queue.stage->first; machine < queue.stage->end; machine++)
        queue.opens[machine] = MAX(arrival, hybrid->outset[machine]);

    gint64 makespan = bound_makespan(&queue);

    bound_late_jobs(&queue, lower_bound);

    gint64 tardiness = bound_tardiness(&queue);

    lower_bound->makespan = MAX(lower_bound->makespan, makespan);
    lower_bound->tardiness = MAX(lower_bound->tardiness, tardiness);
    for (guint i = 0; i < queue.count; i++)
        remainder->tails[jobs[i]] += times[jobs[i]] + queue.stage->loaded;
}

static LuCost lower_bound_of_hybrid(const LuPacked *packed)
{
    const LuHybrid *hybrid = packed->hybrid;
    gsize size = packed->job_count + 1;
    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    g_autofree gint64 *arrivals = g_new(gint64, size * hybrid->stage_count);
    g_autofree gint64 *completions = g_new(gint64, size);
    g_autofree gint64 *tails = g_new0(gint64, size);
    const guint *jobs = heads->order + packed->first;
    guint count = packed->job_count - packed->first;
    LuCost lower_bound = lu_cost_alone(heads, packed->first, jobs, count);
    Remainder remainder = {
        packed,     jobs, count, arrivals, completions, tails, lu_heads_cost(heads, packed->first),
        lower_bound};

    for (guint i = 0; i < count; i++)
        completions[jobs[i]] = lu_completion_alone(packed, hybrid->outset, jobs[i],
                                                   arrivals + (gsize)jobs[i] * hybrid->stage_count);
    for (guint stage = hybrid->stage_count; count > 0 && stage-- > 0;)
        bound_stage(&remainder, stage, &lower_bound);
    /* Some job is late by at least the greatest lateness, and none has a weight below 1. */
    if (packed->has_due_dates && lower_bound.lateness > 0) {
        lower_bound.tardiness = MAX(lower_bound.tardiness, lower_bound.lateness);
        lower_bound.late_jobs = MAX(lower_bound.late_jobs, 1);
    }
    return lower_bound;
}

LuCost lu_lower_bound_of(const LuPacked *packed)
{
    if (packed->hybrid != NULL)
        return lower_bound_of_hybrid(packed);

    g_autoptr(LuBounds) bounds = lu_bounds_new(packed, LU_OBJECTIVE_TRADEOFF);
    g_autoptr(LuBounds) lateness_bounds = lu_bounds_new(packed, LU_OBJECTIVE_MAX_LATENESS);
    g_autoptr(LuHeads) prefix = lu_heads_new(packed);
    LuCost by_stage = lower_bound_of_hybrid(packed->twin);
    LuCost lower_bound = lu_bounds_cost(bounds, prefix, packed->first);
    gint64 lateness = lu_bounds_cost(lateness_bounds, prefix, packed->first).lateness;

    /* Both forms have the same unit. */
    lower_bound.makespan =
        MAX(lower_bound.makespan, by_stage.makespan - packed->completion_offset / packed->unit);
    lower_bound.tardiness = MAX(lower_bound.tardiness, by_stage.tardiness);
    lower_bound.lateness = MAX(lateness, by_stage.lateness);
    lower_bound.late_jobs = MAX(lower_bound.late_jobs, by_stage.late_jobs);
    return lower_bound;
}
