/* Draws a laid-out chart: on screen, in files and on paper alike. */
#pragma once

#include "core/simulate/comparison.h"
#include "ui/chart/layout.h"
#include "ui/chart/palette.h"

typedef enum {
    LU_MARK_SELECTED = 1 << 0,
    LU_MARK_POINTED = 1 << 1,
    LU_MARK_MOVED = 1 << 2,
    LU_MARK_LEAD = 1 << 3, /* of several selected jobs, the one whose due date shows */
    LU_MARK_AT_RISK = 1 << 4,
    LU_MARK_RESCUED = 1 << 5, /* on time, and late in the order that it is compared with */
    LU_MARK_FADED = 1 << 6,   /* behind a job that is picked */
} LuJobMark;

/* With more jobs moved none is marked, since outlines would blacken the chart. */
#define LU_MOST_MARKED_MOVES 6

/* New LuJobMark flags by job, for one chart of a comparison. */
guint8 *lu_mark_compared(const LuComparison *comparison, guint entry);

/* Where many jobs are compared, whole bars tell of the outcome, and their own colours stand back.
 */
static inline gboolean lu_colours_outcomes(const LuSchedule *schedule, const LuTheme *theme)
{
    return !theme->monochrome && schedule->length > LU_JOB_COLOR_COUNT;
}

static inline LuColor lu_outcome_backdrop(const LuTheme *theme, guint slot)
{
    return lu_color_mix(lu_theme_fill(theme, slot), theme->background,
                        slot == LU_SLOT_LATE ? 0 : 0.55);
}

/* Every flag that any of its charts has. */
guint lu_marks_in_use(const LuComparison *comparison);

/* A job being carried to another place. */
typedef struct {
    guint job;
    guint stage;         /* where it was picked up */
    double x;            /* of its middle; NAN when the keyboard carries it */
    const char *caption; /* such as "Position 2 of 5" */
} LuCarriedJob;

/* What is shown on top of the schedule. Zeroed, it is nothing. */
typedef struct {
    const guint8 *jobs; /* LuJobMark flags by job; nullable */
    gboolean shows_now;
    LuWallTime now;
    const LuCarriedJob *carried; /* nullable */
} LuChartMarks;

/* Fills the layout's whole width and height. `marks` is nullable. */
void lu_chart_draw(cairo_t *cr, const LuChartLayout *layout, const LuTheme *theme,
                   LuTypesetter *typesetter, const LuChartMarks *marks);
