/* Schedules of the same jobs set against the first of them: totals, lateness and moved jobs. Their
 * lines may differ. */
#pragma once

#include "core/simulate/schedule.h"

#define LU_MAX_COMPARED 4

/* The totals of a comparison, in the order they are shown. */
typedef enum {
    LU_FIGURE_LATE_JOBS,
    LU_FIGURE_TARDINESS,
    LU_FIGURE_MAX_LATENESS,
    LU_FIGURE_IDLE,
    LU_FIGURE_MAKESPAN,
    LU_FIGURE_UTILIZATION,
    LU_FIGURE_COUNT,
} LuFigureKind;

typedef struct {
    /* A count, a time, or utilisation in tenths of a per cent. LU_TIME_NONE for the max lateness
     * of a plan without due dates. */
    gint64 value;
    gint64 change; /* from the first schedule */
    gboolean best; /* none is better, and at least one is worse */
} LuFigure;

typedef struct {
    char *name;
    LuSchedule *schedule;
    LuFigure figures[LU_FIGURE_COUNT];
    gboolean *moved; /* by job; see lu_find_moved_jobs() */
    guint moved_count;
    GArray *now_late, *now_on_time; /* guint jobs, in this schedule's order */
} LuCompared;

/* Immutable and reference-counted. */
typedef struct {
    guint count;
    LuCompared entries[LU_MAX_COMPARED];
} LuComparison;

/* Compares 1 to LU_MAX_COMPARED whole schedules. */
LuComparison *lu_comparison_new(const LuSchedule *const *schedules, const char *const *names,
                                guint count);
LuComparison *lu_comparison_ref(const LuComparison *comparison);
void lu_comparison_unref(LuComparison *comparison);

/* Marks, by job, those that left their place among the others, and returns how many. Jobs that
 * were only pushed along are not marked: one insertion marks one job, one swap marks two. */
guint lu_find_moved_jobs(const guint *before, const guint *after, guint count, gboolean *moved);

/* Marks, by job, as many as lu_count_moved() counts. `positions` are as lu_price_of_moving() takes
 * them. */
void lu_find_fewest_moved(const guint *positions, const guint *order, guint length,
                          gboolean *moved);

/* A new array of guint: the jobs that are late in `after` and not in `before`, in its order. */
GArray *lu_find_newly_late(const LuSchedule *before, const LuSchedule *after);

/* The totals, with lateness and the makespan counted in the working time of `other`. Longer hours
 * would otherwise make the same lateness look greater. */
LuTotals lu_totals_in_hours_of(const LuSchedule *schedule, const LuProblem *other);

/* How much a figure of `schedule` exceeds that of `reference`, in the latter's working time. */
gint64 lu_figure_change(const LuSchedule *schedule, const LuSchedule *reference, LuFigureKind kind);

/* Whether a change of this figure is for the better. */
static inline gboolean lu_figure_improves(LuFigureKind kind, gint64 change)
{
    return kind == LU_FIGURE_UTILIZATION ? change > 0 : change < 0;
}

/* One figure of a schedule's totals, as LuFigure holds it. */
gint64 lu_figure_value(const LuProblem *problem, const LuTotals *totals, LuFigureKind kind);

/* Translated text: "Idle time"; "61 min"; "−6 min", or "" for no change. */
const char *lu_figure_name(LuFigureKind kind);
LuText lu_label_figure(const LuPlan *plan, LuFigureKind kind, gint64 value);
LuText lu_label_figure_change(const LuPlan *plan, LuFigureKind kind, gint64 change);

/* When the job at `position` is done, as lu_label_time() gives it. */
LuText lu_schedule_label_end(const LuSchedule *schedule, guint position);

/* "3, 2, 1", "3, 2 and 7 more" past `most` names, or "" for none. */
char *lu_describe_jobs(const LuPlan *plan, const guint *jobs, guint count, guint most);

typedef enum { LU_AGAINST_CURRENT, LU_AGAINST_PREVIOUS } LuAgainst;

/* "6 less idle time and 3 less tardiness than the current order." */
char *lu_describe_gain(const LuPlan *plan, const LuTotals *totals, const LuTotals *reference,
                       LuAgainst against);

/* "Brings A on time. Makes B and C late.", or "" when the same jobs are late. */
char *lu_describe_turned_jobs(const LuSchedule *schedule, const LuSchedule *reference);

/* What a step to `schedule` does, in jobs where it can: "3 h less idle time makes A, B late." */
char *lu_describe_change(const LuSchedule *schedule, const LuSchedule *reference,
                         LuAgainst against);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuComparison, lu_comparison_unref)
