#include "core/advice/what-if.h"

#include <math.h>

#include "core/advice/judge.h"
#include "core/simulate/compare.h"
#include "core/simulate/risk.h"

/* A long line gives each row less, so that its last row is not minutes away. */
#define SECONDS_IN_ALL 7.0
#define LEAST_SECONDS 0.15
#define MOST_SECONDS 1.0

typedef struct {
    const LuSchedule *current;
    LuJudge judge;
    GArray *rows; /* LuWhatIf, as studied */
} Study;

static void clear_row(gpointer data)
{
    g_atomic_rc_box_release(((LuWhatIf *)data)->order);
}

static GArray *rows_new(void)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(LuWhatIf));
    g_array_set_clear_func(rows, clear_row);
    return rows;
}

static LuWhatIf *row_at(const GArray *rows, guint index)
{
    return &g_array_index(rows, LuWhatIf, index);
}

static LuProblem *changed_problem(const LuPlan *plan, LuLineChange change)
{
    g_autoptr(LuPlan) changed = lu_plan_with_line_change(plan, change);
    return changed != NULL ? lu_problem_new(changed) : NULL;
}

LuSchedule *lu_what_if_schedule(const LuWhatIf *row, const LuPlan *plan)
{
    g_autoptr(LuProblem) problem = changed_problem(plan, row->change);
    return lu_schedule_new(problem, row->order);
}

/* Fewer runs than elsewhere do for the many orders of a study. */
static double likely_late(const LuSchedule *schedule)
{
    if (!lu_has_risk(schedule->problem))
        return schedule->totals.late_jobs;
    g_autoptr(LuRisk) risk = lu_risk_new(schedule, lu_risk_runs(schedule->problem) / 4 * 2, NULL);
    return risk->late_jobs;
}

static int compare_likely(double a, double b)
{
    return LU_COMPARE(lround(10 * a), lround(10 * b));
}

/* Makes `order` the row's if it is the first, or better on the row's line, and says so. */
static gboolean offer_order(const Study *study, LuWhatIf *row, const LuProblem *problem,
                            const guint *order)
{
    if (row->order != NULL && memcmp(row->order, order, problem->job_count * sizeof *order) == 0)
        return FALSE;
    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, order);
    const gboolean seeks_margin = study->judge.goal == LU_OBJECTIVE_ON_TIME && lu_has_risk(problem);
    const double likely = likely_late(schedule);
    const int orders[] = {
        seeks_margin ? LU_COMPARE(schedule->totals.late_jobs > 0, row->own_totals.late_jobs > 0)
                     : 0,
        seeks_margin ? compare_likely(likely, row->likely_late) : 0,
        lu_judge_compare(&study->judge, &schedule->totals, &row->own_totals)};
    if (row->order != NULL && (orders[0] != 0   ? orders[0]
                               : orders[1] != 0 ? orders[1]
                                                : orders[2]) >= 0)
        return FALSE;
    g_clear_pointer(&row->order, g_atomic_rc_box_release);
    row->order = g_atomic_rc_box_dup((schedule->length + 1) * sizeof(guint), schedule->order);
    row->own_totals = schedule->totals;
    row->totals = lu_totals_in_hours_of(schedule, study->current->problem);
    row->likely_late = likely;
    return TRUE;
}

static LuJudge judge_on(const LuPlan *plan, const LuFront *front)
{
    const LuFrontPoint *busy = &front->points[0], *punctual = &front->points[front->count - 1];
    const LuTotals ends[] = {{.idle = busy->idle, .tardiness = busy->tardiness},
                             {.idle = punctual->idle, .tardiness = punctual->tardiness}};
    return lu_judge_for(plan, ends, G_N_ELEMENTS(ends));
}

/* An order that one search came upon by luck must not pass for the effect of its change. So the
 * unchanged line tries every row's order, and every row tries the unchanged line's. */
static void share_orders(const Study *study)
{
    LuWhatIf *unchanged = row_at(study->rows, 0);
    const LuWhatIf *newest = row_at(study->rows, study->rows->len - 1);
    const gboolean is_better =
        offer_order(study, unchanged, study->current->problem, newest->order);

    for (guint index = is_better ? 1 : MAX(study->rows->len - 1, 1); index < study->rows->len;
         index++) {
        LuWhatIf *row = row_at(study->rows, index);
        g_autoptr(LuProblem) problem =
            changed_problem(lu_schedule_plan(study->current), row->change);
        offer_order(study, row, problem, unchanged->order);
    }
}

static void study_change(Study *study, LuLineChange change, LuSearchOptions options)
{
    const LuPlan *plan = lu_schedule_plan(study->current);
    g_autoptr(LuProblem) problem = changed_problem(plan, change);
    if (problem == NULL)
        return;
    g_autoptr(LuFront) front = lu_search_best(problem, &options);
    if (lu_monitor_stopped(&options.monitor))
        return;
    if (change.kind == LU_CHANGE_NONE)
        study->judge = judge_on(plan, front);

    LuWhatIf row = {.change = change, .proven = front->proven};
    offer_order(study, &row, problem, study->current->order);
    for (guint point = 0; point < front->count; point++)
        offer_order(study, &row, problem, front->points[point].order);
    g_array_append_val(study->rows, row);
    share_orders(study);
}

static int compare_rows(gconstpointer a, gconstpointer b, gpointer judge)
{
    const LuWhatIf *first = a, *second = b;
    if (first->change.kind == LU_CHANGE_NONE || second->change.kind == LU_CHANGE_NONE)
        return (second->change.kind == LU_CHANGE_NONE) - (first->change.kind == LU_CHANGE_NONE);
    const int order = compare_likely(first->likely_late, second->likely_late);
    return order != 0 ? order : lu_judge_compare(judge, &first->totals, &second->totals);
}

/* Unless the unchanged line is proven, a small gain may be luck: a hundredth, or with a spread a
 * tenth, and a fifth of a likely late job. */
static gboolean gains_clearly(const Study *study, const LuWhatIf *row, const LuWhatIf *unchanged)
{
    const gboolean has_risk = lu_has_risk(study->current->problem);
    const LuTime noise = has_risk ? 10 : 100;
    const double fewer = unchanged->likely_late - row->likely_late;
    LuTotals bar = unchanged->totals;
    if (fabs(fewer) > (has_risk ? MAX(0.2, unchanged->likely_late / 10) : 0))
        return fewer > 0;
    if (!unchanged->proven) {
        bar.idle -= bar.idle / noise;
        bar.makespan -= bar.makespan / noise;
        bar.tardiness -= row->totals.tardiness < bar.tardiness ? bar.tardiness / noise : 0;
    }
    return lu_judge_compare(&study->judge, &row->totals, &bar) < 0;
}

static GArray *ranked_rows(Study *study)
{
    GArray *rows = g_array_append_vals(rows_new(), study->rows->data, study->rows->len);
    for (guint index = 0; index < rows->len; index++) {
        LuWhatIf *row = row_at(rows, index);
        row->order = g_atomic_rc_box_acquire(row->order);
        row->gains = gains_clearly(study, row, row_at(rows, 0));
    }
    g_array_sort_with_data(rows, compare_rows, &study->judge);
    return rows;
}

GArray *lu_study_what_ifs(const LuSchedule *current, const LuWhatIfOptions *options)
{
    g_autoptr(GArray) changes = lu_list_line_changes(current);
    g_autoptr(GArray) rows = rows_new();
    Study study = {.current = current, .rows = rows};
    LuSearchOptions search = lu_search_options_default(current->problem);
    search.threads = options->threads;
    search.iterations = options->iterations;
    search.time_limit = CLAMP(SECONDS_IN_ALL / changes->len, LEAST_SECONDS, MOST_SECONDS);

    for (guint index = 0; index < changes->len && !lu_monitor_stopped(&options->monitor); index++) {
        LuMonitorPart part;
        search.monitor = *lu_monitor_part(&part, &options->monitor, (double)index / changes->len,
                                          (double)(index + 1) / changes->len);
        study_change(&study, g_array_index(changes, LuLineChange, index), search);
        if (options->on_rows != NULL && rows->len > 0)
            options->on_rows(ranked_rows(&study), options->monitor.user_data);
    }
    return ranked_rows(&study);
}
