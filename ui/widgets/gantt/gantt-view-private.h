/* What the view's own input handling and the document's panel need of a view. */
#pragma once

#include "ui/chart/draw.h"
#include "ui/chart/hit.h"
#include "ui/widgets/gantt/gantt-view.h"

#define LU_PAN_STEP 0.1 /* of the visible range */

/* That of the desktop. */
const LuTheme *lu_gantt_theme(void);

/* A view that only draws. gantt-input.c adds pointing, tooltips, zooming and panning. */
LuGanttView *lu_gantt_view_new_without_input(LuGanttState *state);

/* The layout that is drawn, or NULL with nothing to show. It lasts until anything changes. */
const LuChartLayout *lu_gantt_view_get_layout(LuGanttView *self);

/* What lies at a point of the view. It borrows from the layout. */
LuHit lu_gantt_view_hit(LuGanttView *self, double x, double y);
/* The job there, or LU_NO_JOB. */
guint lu_gantt_view_job_at(LuGanttView *self, double x, double y);

/* How far the lanes are scrolled. Borrowed. */
GtkAdjustment *lu_gantt_view_get_lane_adjustment(LuGanttView *self);

/* Marks the jobs for which `selected` (by job, copied) is set. */
void lu_gantt_view_set_selection(LuGanttView *self, const gboolean *selected, guint count,
                                 guint lead);
guint lu_gantt_view_get_lead(LuGanttView *self);

/* Shows a job being carried; NULL for none. The caption is copied. */
void lu_gantt_view_set_carried(LuGanttView *self, const LuCarriedJob *carried);
gboolean lu_gantt_view_is_carrying(LuGanttView *self);

/* Where the job's bar is in the first of its lanes in view. FALSE if the view does not show the
 * job. */
gboolean lu_gantt_view_find_job(LuGanttView *self, guint job, GdkRectangle *area);
/* Pans as little as brings that bar into view. */
void lu_gantt_view_reveal(LuGanttView *self, guint job);

/* Zooms about the selected job if that is in view, else about the middle. */
void lu_gantt_view_zoom(LuGanttView *self, double factor);

/* Dragging a bar is then left to others, and only empty space pans. */
void lu_gantt_view_set_jobs_draggable(LuGanttView *self, gboolean draggable);
gboolean lu_gantt_view_get_jobs_draggable(LuGanttView *self);

/* Says `text` through the accessible description, ahead of the chart's summary. */
void lu_gantt_view_set_status(LuGanttView *self, const char *text);
