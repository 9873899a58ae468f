/* Schedules of the same jobs side by side: who gains and who loses, and their totals against those
 * of the first. Their lines may differ. */
#pragma once

#include "core/simulate/compare.h"
#include "core/simulate/risk.h"

#define LU_MAX_COMPARED 4

typedef struct {
    const char *name;
    const LuSchedule *schedule;
    const LuRisk *risk; /* the schedule's; nullable */
} LuNamedSchedule;

typedef struct {
    /* A count or a time; utilisation in tenths of a per cent, and likely late jobs in tenths.
     * LU_TIME_NONE where the plan has no such figure. */
    gint64 value;
    gint64 change; /* from the first schedule */
    gboolean best; /* none is better, and at least one is worse */
} LuFigure;

typedef enum { LU_ON_TIME, LU_AT_RISK, LU_LATE } LuStanding;

typedef struct {
    char *name;
    LuSchedule *schedule;
    LuRisk *risk; /* nullable */
    LuFigure figures[LU_FIGURE_COUNT];
    guint *positions; /* by job */
    gboolean *moved;  /* by job; see lu_find_moved_jobs() */
    guint moved_count;
} LuCompared;

/* Immutable and reference-counted. */
typedef struct {
    guint count;
    LuCompared entries[LU_MAX_COMPARED];
    /* guint: the jobs that do not end alike in all. First those whose tardiness differs most, then
     * those that are at risk in some, then those whose ends lie furthest apart. */
    GArray *differing;
    gboolean fits_a_week; /* their ends do, so a weekday tells the day */
} LuComparison;

/* Compares 1 to LU_MAX_COMPARED whole schedules. */
LuComparison *lu_comparison_new(const LuNamedSchedule *schedules, guint count);
LuComparison *lu_comparison_ref(const LuComparison *comparison);
void lu_comparison_unref(LuComparison *comparison);

LuStanding lu_standing_in(const LuCompared *entry, guint job);

/* Whether the figure says anything about these schedules. */
gboolean lu_comparison_has_figure(const LuComparison *comparison, LuFigureKind kind);

/* A job's end in one schedule: "Thu 14:20". */
LuText lu_label_compared_end(const LuComparison *comparison, guint entry, guint job);

/* "3 h late", "at risk", "26 h early" by its margin, or "" without a due date. */
LuText lu_label_standing(const LuCompared *entry, guint job);

/* A new sentence on what sets one schedule apart from the others. */
char *lu_describe_compared(const LuComparison *comparison, guint entry);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuComparison, lu_comparison_unref)
