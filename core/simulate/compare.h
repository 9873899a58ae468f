/* One schedule against another of the same jobs: totals, lateness and moved jobs. Their lines may
 * differ. */
#pragma once

#include "core/simulate/schedule.h"

/* The totals of a comparison, in the order they are shown. */
typedef enum {
    LU_FIGURE_LATE_JOBS,
    LU_FIGURE_LIKELY_LATE,
    LU_FIGURE_TARDINESS,
    LU_FIGURE_MAX_LATENESS,
    LU_FIGURE_IDLE,
    LU_FIGURE_CHANGEOVERS,
    LU_FIGURE_CHANGEOVER_TIME,
    LU_FIGURE_MAKESPAN,
    LU_FIGURE_UTILIZATION,
    LU_FIGURE_MOVED, /* against the issued plan */
    LU_FIGURE_COUNT,
} LuFigureKind;

/* Whether a schedule's totals give the figure. The others only a LuComparison has. */
static inline gboolean lu_figure_is_total(LuFigureKind kind)
{
    return kind != LU_FIGURE_LIKELY_LATE && kind != LU_FIGURE_CHANGEOVERS &&
           kind != LU_FIGURE_CHANGEOVER_TIME && kind != LU_FIGURE_MOVED;
}

/* Marks, by job, those that left their place among the others, and returns how many. Jobs that
 * were only pushed along are not marked: one insertion marks one job, one swap marks two. */
guint lu_find_moved_jobs(const guint *before, const guint *after, guint count, gboolean *moved);

/* Marks, by job, as many as lu_count_moved() counts. `positions` are as lu_price_of_moving() takes
 * them. */
void lu_find_fewest_moved(const guint *positions, const guint *order, guint length,
                          gboolean *moved);

/* A new array of guint: the jobs that are late in `after` and not in `before`, in its order. */
GArray *lu_find_newly_late(const LuSchedule *before, const LuSchedule *after);

/* When the job at `position` is complete, in the working time of `other`. */
LuTime lu_end_in_hours_of(const LuSchedule *schedule, guint position, const LuProblem *other);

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

/* The same, with a longer time in whole hours. */
LuText lu_label_rough_change(const LuPlan *plan, LuFigureKind kind, gint64 change);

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
