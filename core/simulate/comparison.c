#include "core/simulate/comparison.h"

#include <math.h>

#include "core/simulate/issue.h"

LuStanding lu_standing_in(const LuCompared *entry, guint job)
{
    const guint position = entry->positions[job];
    return lu_schedule_lateness(entry->schedule, position) > 0 ? LU_LATE
           : lu_is_at_risk(entry->risk, position)              ? LU_AT_RISK
                                                               : LU_ON_TIME;
}

static gint64 sum_changeovers(const LuSchedule *schedule, gboolean as_time)
{
    gint64 sum = 0;
    for (guint position = 0; position < schedule->length; position++) {
        for (guint stage = 0; stage < schedule->problem->stage_count; stage++) {
            if (lu_operation_is_skipped(lu_schedule_operation(schedule, position, stage)))
                continue;
            const LuTime time = lu_schedule_changeover(schedule, position, stage);
            sum += as_time ? time : time > 0;
        }
    }
    return sum;
}

static gint64 value_of(const LuCompared *entry, LuFigureKind kind)
{
    const LuSchedule *schedule = entry->schedule;
    switch (kind) {
    case LU_FIGURE_LIKELY_LATE:
        return entry->risk != NULL ? llround(10 * entry->risk->late_jobs) : LU_TIME_NONE;
    case LU_FIGURE_CHANGEOVERS:
    case LU_FIGURE_CHANGEOVER_TIME:
        return sum_changeovers(schedule, kind == LU_FIGURE_CHANGEOVER_TIME);
    case LU_FIGURE_MOVED:
        return lu_schedule_plan(schedule)->issued != NULL ? (gint64)lu_count_moved(schedule, NULL)
                                                          : LU_TIME_NONE;
    default:
        return lu_figure_value(schedule->problem, &schedule->totals, kind);
    }
}

static void compare_figure(LuComparison *comparison, LuFigureKind kind)
{
    const LuCompared *first = &comparison->entries[0];
    gint64 least = G_MAXINT64, greatest = G_MININT64;
    gboolean is_known = TRUE;
    for (guint i = 0; i < comparison->count; i++) {
        LuCompared *entry = &comparison->entries[i];
        entry->figures[kind].value = value_of(entry, kind);
        is_known &= entry->figures[kind].value != LU_TIME_NONE;
    }
    for (guint i = 0; i < comparison->count && is_known; i++) {
        LuFigure *figure = &comparison->entries[i].figures[kind];
        figure->change =
            lu_figure_is_total(kind)
                ? lu_figure_change(comparison->entries[i].schedule, first->schedule, kind)
                : figure->value - first->figures[kind].value;
        least = MIN(least, figure->change);
        greatest = MAX(greatest, figure->change);
    }
    const gint64 best = lu_figure_improves(kind, 1) ? greatest : least;
    for (guint i = 0; i < comparison->count && is_known; i++) {
        LuFigure *figure = &comparison->entries[i].figures[kind];
        figure->best = least != greatest && figure->change == best;
    }
}

gboolean lu_comparison_has_figure(const LuComparison *comparison, LuFigureKind kind)
{
    const LuCompared *first = &comparison->entries[0];
    if (kind <= LU_FIGURE_MAX_LATENESS && first->schedule->totals.max_lateness == LU_TIME_NONE)
        return FALSE;
    if (lu_figure_is_total(kind) || comparison->count == 1)
        return lu_figure_is_total(kind);
    if (kind == LU_FIGURE_LIKELY_LATE)
        return lu_has_risk(first->schedule->problem);
    if (kind == LU_FIGURE_MOVED)
        return first->figures[kind].value != LU_TIME_NONE;
    gboolean has_any = FALSE;
    for (guint i = 0; i < comparison->count; i++)
        has_any |= comparison->entries[i].figures[kind].value > 0;
    return has_any;
}

/* How much a job's outcome differs, by the most telling measure first. */
typedef struct {
    LuTime tardiness, standing, end;
} Difference;

static Difference measure_difference(const LuComparison *comparison, guint job)
{
    const LuProblem *first = comparison->entries[0].schedule->problem;
    LuInterval ends = {G_MAXINT64, G_MININT64};
    gboolean stands_otherwise = FALSE;
    for (guint i = 0; i < comparison->count; i++) {
        const LuCompared *entry = &comparison->entries[i];
        const LuTime end = lu_end_in_hours_of(entry->schedule, entry->positions[job], first);
        ends = (LuInterval){MIN(ends.from, end), MAX(ends.to, end)};
        stands_otherwise |= lu_standing_in(entry, job) != lu_standing_in(comparison->entries, job);
    }
    const LuTime due = first->due[job];
    return (Difference){due != LU_TIME_NONE ? MAX(ends.to, due) - MAX(ends.from, due) : 0,
                        stands_otherwise, ends.to - ends.from};
}

static int compare_differences(gconstpointer a, gconstpointer b, gpointer differences)
{
    const Difference *one = (Difference *)differences + *(const guint *)a,
                     *other = (Difference *)differences + *(const guint *)b;
    if (one->tardiness != other->tardiness)
        return LU_COMPARE(other->tardiness, one->tardiness);
    return one->standing != other->standing ? LU_COMPARE(other->standing, one->standing)
                                            : LU_COMPARE(other->end, one->end);
}

static void find_differing_jobs(LuComparison *comparison)
{
    const LuSchedule *first = comparison->entries[0].schedule;
    g_autofree Difference *differences = g_new0(Difference, first->length + 1);
    comparison->differing = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint position = 0; position < first->length; position++) {
        const guint job = first->order[position];
        differences[job] = measure_difference(comparison, job);
        if (differences[job].end > 0 || differences[job].standing > 0)
            g_array_append_val(comparison->differing, job);
    }
    g_array_sort_with_data(comparison->differing, compare_differences, differences);
}

static gboolean ends_fit_a_week(const LuComparison *comparison)
{
    gint64 first_day = G_MAXINT64, last_day = G_MININT64;
    for (const LuCompared *entry = comparison->entries;
         entry < comparison->entries + comparison->count; entry++) {
        const LuPlan *plan = lu_schedule_plan(entry->schedule);
        for (guint i = 0; plan->clock != NULL && i < comparison->differing->len; i++) {
            const guint position = entry->positions[g_array_index(comparison->differing, guint, i)];
            const gint64 day = lu_floor_div(
                lu_date_at(plan, lu_schedule_completion(entry->schedule, position), LU_EDGE_END)
                    .value,
                LU_WALL_DAY);
            first_day = MIN(first_day, day);
            last_day = MAX(last_day, day);
        }
    }
    return first_day <= last_day && last_day - first_day < LU_DAYS_PER_WEEK;
}

LuComparison *lu_comparison_new(const LuNamedSchedule *schedules, guint count)
{
    g_return_val_if_fail(count >= 1 && count <= LU_MAX_COMPARED, NULL);

    LuComparison *comparison = g_atomic_rc_box_new0(LuComparison);
    comparison->count = count;
    for (guint i = 0; i < count; i++) {
        const LuSchedule *schedule = schedules[i].schedule;
        LuCompared *entry = &comparison->entries[i];
        *entry =
            (LuCompared){.name = g_strdup(schedules[i].name != NULL ? schedules[i].name : ""),
                         .schedule = lu_schedule_ref(schedule),
                         .risk = schedules[i].risk != NULL ? lu_risk_ref(schedules[i].risk) : NULL,
                         .positions = g_new0(guint, schedule->length + 1),
                         .moved = g_new0(gboolean, schedule->length + 1)};
        for (guint position = 0; position < schedule->length; position++)
            entry->positions[schedule->order[position]] = position;
        entry->moved_count = lu_find_moved_jobs(schedules[0].schedule->order, schedule->order,
                                                schedule->length, entry->moved);
    }
    for (LuFigureKind kind = 0; kind < LU_FIGURE_COUNT; kind++)
        compare_figure(comparison, kind);
    find_differing_jobs(comparison);
    comparison->fits_a_week = ends_fit_a_week(comparison);
    return comparison;
}

LuComparison *lu_comparison_ref(const LuComparison *comparison)
{
    return g_atomic_rc_box_acquire((LuComparison *)comparison);
}

static void clear_comparison(gpointer data)
{
    LuComparison *comparison = data;
    for (guint i = 0; i < comparison->count; i++) {
        LuCompared *entry = &comparison->entries[i];
        g_free(entry->name);
        lu_schedule_unref(entry->schedule);
        g_clear_pointer(&entry->risk, lu_risk_unref);
        g_free(entry->positions);
        g_free(entry->moved);
    }
    g_array_unref(comparison->differing);
}

void lu_comparison_unref(LuComparison *comparison)
{
    g_atomic_rc_box_release_full(comparison, clear_comparison);
}
