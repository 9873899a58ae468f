#include "core/simulate/compare.h"

#include <math.h>

gint64 lu_figure_value(const LuProblem *problem, const LuTotals *totals, LuFigureKind kind)
{
    switch (kind) {
    case LU_FIGURE_LATE_JOBS:
        return totals->late_jobs;
    case LU_FIGURE_TARDINESS:
        return totals->tardiness;
    case LU_FIGURE_MAX_LATENESS:
        return totals->max_lateness;
    case LU_FIGURE_IDLE:
        return totals->idle;
    case LU_FIGURE_MAKESPAN:
        return totals->makespan;
    default:
        return llround(lu_utilization(problem, totals) * 1000);
    }
}

/* For each of `values`, the length of the longest rising run that ends with it. Reads from the
 * back, with the values negated, when `direction` is -1. Returns the greatest. */
static guint measure_rising_runs(const guint *values, guint count, int direction, guint *lengths)
{
    g_autofree gint64 *least_end = g_new(gint64, count); /* by length of run − 1 */
    guint longest = 0;
    for (guint step = 0; step < count; step++) {
        guint i = direction > 0 ? step : count - 1 - step;
        gint64 value = direction * (gint64)values[i];
        guint low = 0, high = longest;
        while (low < high) {
            guint middle = (low + high) / 2;
            if (least_end[middle] < value)
                low = middle + 1;
            else
                high = middle;
        }
        least_end[low] = value;
        lengths[i] = low + 1;
        longest = MAX(longest, low + 1);
    }
    return longest;
}

void lu_find_fewest_moved(const guint *positions, const guint *order, guint length, gboolean *moved)
{
    g_autofree guint *jobs = g_new0(guint, length + 1);
    g_autofree guint *came_from = g_new0(guint, length + 1);
    g_autofree guint *up_to = g_new0(guint, length + 1);
    guint count = 0;
    for (guint position = 0; position < length; position++) {
        jobs[count] = order[position];
        came_from[count] = positions[order[position]];
        count += came_from[count] != LU_NO_JOB;
    }
    guint staying = measure_rising_runs(came_from, count, 1, up_to);
    for (guint i = count; i-- > 0;) {
        moved[jobs[i]] = up_to[i] != staying;
        staying -= up_to[i] == staying;
    }
}

/* A job has stayed if it is at the same position, or if every longest common subsequence of the
 * two orders holds it. That needs no tie-break, and is the same in both directions. */
guint lu_find_moved_jobs(const guint *before, const guint *after, guint count, gboolean *moved)
{
    g_autofree guint *position_before = g_new0(guint, count);
    g_autofree guint *came_from = g_new0(guint, count);
    for (guint position = 0; position < count; position++)
        position_before[before[position]] = position;
    for (guint position = 0; position < count; position++)
        came_from[position] = position_before[after[position]];

    g_autofree guint *up_to = g_new0(guint, count);
    g_autofree guint *onward = g_new0(guint, count);
    g_autofree guint *choices = g_new0(guint, count + 1); /* by place in the subsequence */
    guint longest = measure_rising_runs(came_from, count, 1, up_to);
    measure_rising_runs(came_from, count, -1, onward);
    for (guint i = 0; i < count; i++)
        choices[up_to[i]] += up_to[i] + onward[i] - 1 == longest;

    guint moved_count = 0;
    for (guint i = 0; i < count; i++) {
        gboolean in_every = up_to[i] + onward[i] - 1 == longest && choices[up_to[i]] == 1;
        moved[after[i]] = !in_every && came_from[i] != i;
        moved_count += moved[after[i]];
    }
    return moved_count;
}

GArray *lu_find_newly_late(const LuSchedule *before, const LuSchedule *after)
{
    g_autofree gboolean *was_late = g_new0(gboolean, before->problem->job_count);
    for (guint position = 0; position < before->length; position++)
        was_late[before->order[position]] = lu_schedule_lateness(before, position) > 0;
    GArray *jobs = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint position = 0; position < after->length; position++) {
        if (lu_schedule_lateness(after, position) > 0 && !was_late[after->order[position]])
            g_array_append_val(jobs, after->order[position]);
    }
    return jobs;
}

static gboolean have_same_hours(const LuPlan *a, const LuPlan *b)
{
    return a->clock == NULL || b->clock == NULL || lu_clock_equal(a->clock, b->clock);
}

LuTime lu_end_in_hours_of(const LuSchedule *schedule, guint position, const LuProblem *other)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuTime end = lu_schedule_completion(schedule, position);
    return have_same_hours(plan, other->plan)
               ? end
               : lu_clock_working_at(other->plan->clock, plan->unit,
                                     lu_clock_instant(plan->clock, plan->unit, end, LU_EDGE_END));
}

LuTotals lu_totals_in_hours_of(const LuSchedule *schedule, const LuProblem *other)
{
    LuTotals totals = schedule->totals;
    if (have_same_hours(lu_schedule_plan(schedule), other->plan))
        return totals;
    totals = (LuTotals){totals.idle, 0, 0, LU_TIME_NONE, totals.late_jobs};
    for (guint position = 0; position < schedule->length; position++) {
        const guint job = schedule->order[position];
        const LuTime end = lu_end_in_hours_of(schedule, position, other);
        totals.makespan = MAX(totals.makespan, end);
        if (other->due[job] == LU_TIME_NONE)
            continue;
        totals.max_lateness = MAX(totals.max_lateness, end - other->due[job]);
        totals.tardiness += other->weight[job] * MAX(end - other->due[job], 0);
    }
    return totals;
}

gint64 lu_figure_change(const LuSchedule *schedule, const LuSchedule *reference, LuFigureKind kind)
{
    const LuTotals totals = kind == LU_FIGURE_UTILIZATION
                                ? schedule->totals
                                : lu_totals_in_hours_of(schedule, reference->problem);
    const gint64 value = lu_figure_value(schedule->problem, &totals, kind);
    return value != LU_TIME_NONE
               ? value - lu_figure_value(reference->problem, &reference->totals, kind)
               : 0;
}
