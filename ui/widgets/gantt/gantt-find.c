/* Finding jobs in a Gantt view, and bringing them closer. */
#include "ui/widgets/gantt/gantt-view-private.h"

LuHit lu_gantt_view_hit(LuGanttView *self, double x, double y)
{
    const LuChartLayout *layout = lu_gantt_view_get_layout(self);
    return layout ? lu_chart_hit(layout, x, y) : (LuHit){.position = LU_NO_JOB};
}

guint lu_gantt_view_job_at(LuGanttView *self, double x, double y)
{
    guint position = lu_gantt_view_hit(self, x, y).position;
    return position == LU_NO_JOB ? LU_NO_JOB
                                 : lu_gantt_view_get_layout(self)->schedule->order[position];
}

/* The first lane in view of a machine that the job takes, or failing that its last. */
static const LuLane *lane_of_job(const LuChartLayout *layout, guint position, guint *stage,
                                 LuSpan *span)
{
    const LuLane *found = NULL;
    for (guint each = 0;
         each < layout->schedule->problem->stage_count && !(found && found->y >= layout->top);
         each++) {
        for (const LuLane *lane = layout->lanes; lane < layout->lanes + layout->lane_count;
             lane++) {
            if (lane->kind == LU_LANE_MACHINE &&
                lu_layout_job_span(layout, lane, position, each, span)) {
                found = lane;
                *stage = each;
            }
        }
    }
    g_assert(found != NULL);
    return found;
}

gboolean lu_gantt_view_find_job(LuGanttView *self, guint job, GdkRectangle *area)
{
    const LuChartLayout *layout = lu_gantt_view_get_layout(self);
    guint position = layout ? lu_schedule_find_job(layout->schedule, job) : LU_NO_JOB;
    if (position == LU_NO_JOB)
        return FALSE;
    LuSpan span = {0};
    guint stage = 0;
    const LuLane *lane = lane_of_job(layout, position, &stage, &span);
    double left = CLAMP(span.left, layout->left, layout->right);
    double right = CLAMP(span.right, layout->left, layout->right);
    *area = (GdkRectangle){(int)left, (int)lane->y, (int)(right - left) + 1, (int)lane->height};
    return TRUE;
}

void lu_gantt_view_reveal(LuGanttView *self, guint job)
{
    const LuChartLayout *layout = lu_gantt_view_get_layout(self);
    guint position = layout ? lu_schedule_find_job(layout->schedule, job) : LU_NO_JOB;
    if (position == LU_NO_JOB)
        return;
    guint stage = 0;
    lane_of_job(layout, position, &stage, &(LuSpan){0});
    const LuOperation *operation = lu_schedule_operation(layout->schedule, position, stage);
    LuAxisRange range = layout->spec.range;
    double span = lu_axis_range_span(range);
    double from =
        (lu_timeline_place(&layout->timeline, operation->start, LU_EDGE_START) - range.from) / span;
    double to =
        (lu_timeline_place(&layout->timeline, operation->leave, LU_EDGE_END) - range.from) / span;
    if (from < 0 || to > 1)
        lu_gantt_state_pan(lu_gantt_view_get_state(self),
                           from < 0 ? from - LU_PAN_STEP
                                    : MIN(to - 1 + 3 * LU_PAN_STEP, from - LU_PAN_STEP));
}

void lu_gantt_view_zoom(LuGanttView *self, double factor)
{
    const LuChartLayout *layout = lu_gantt_view_get_layout(self);
    GdkRectangle bar;
    double anchor = 0.5;
    if (lu_gantt_view_find_job(self, lu_gantt_view_get_lead(self), &bar) &&
        bar.x + bar.width > layout->left + 1 && bar.x < layout->right)
        anchor = (bar.x - layout->left) / (layout->right - layout->left);
    lu_gantt_state_zoom(lu_gantt_view_get_state(self), factor, anchor);
}
