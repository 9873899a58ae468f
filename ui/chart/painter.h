/* What the steps of lu_chart_draw() share. */
#pragma once

#include "ui/chart/draw.h"
#include "ui/chart/shapes.h"

typedef struct {
    cairo_t *cr;
    const LuChartLayout *layout;
    const LuSchedule *schedule;
    const LuPlan *plan;
    const LuTheme *theme;
    LuTypesetter *typesetter;
    const LuChartMarks *marks;
    double em;
    double hairline; /* about one unit, in whole device pixels */
} LuChartPainter;

static inline guint lu_painter_marks(const LuChartPainter *painter, guint position)
{
    return painter->marks->jobs ? painter->marks->jobs[painter->schedule->order[position]] : 0;
}

static inline const LuJob *lu_painter_job(const LuChartPainter *painter, guint position)
{
    return lu_plan_job(painter->plan, painter->schedule->order[position]);
}

static inline LuColor lu_painter_color(const LuChartPainter *painter, guint position)
{
    return lu_colouring_fill(painter->layout->subject->colouring, painter->theme,
                             painter->schedule->order[position]);
}

static inline const LuNameParts *lu_painter_name(const LuChartPainter *painter, guint position)
{
    return &painter->layout->subject->names->parts[painter->schedule->order[position]];
}

/* draw-bars.c */
void lu_paint_lane(const LuChartPainter *painter, const LuLane *lane);

/* draw-labels.c: as much of the job's name as fits `box`, in the current colour, and under it
 * `detail` (nullable) if there is room. */
void lu_paint_job_label(const LuChartPainter *painter, guint position, LuBox box,
                        const char *detail);
/* Text on a rounded ground, centred on (x, y) but kept inside the plot. */
LuBox lu_chip_box(const LuChartPainter *painter, const char *text, double x, double y);
void lu_paint_chip(const LuChartPainter *painter, const char *text, LuBox box, LuColor ground);

/* draw-axis.c */
void lu_paint_grid(const LuChartPainter *painter);
void lu_paint_axis(const LuChartPainter *painter);
void lu_paint_due_row(const LuChartPainter *painter);

/* draw-marks.c */
void lu_paint_paths(const LuChartPainter *painter);
void lu_paint_outlines(const LuChartPainter *painter);
void lu_paint_moments(const LuChartPainter *painter);
void lu_paint_carried_job(const LuChartPainter *painter);
