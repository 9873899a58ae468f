#include "ui/chart/hit.h"

#include <math.h>

/* How far beside a thin bar the pointer still means it. */
#define REACH 2.0

static const LuLane *lane_at(const LuChartLayout *layout, double y)
{
    for (guint i = 0; i < layout->lane_count && y >= layout->top && y < layout->bottom; i++) {
        const LuLane *lane = &layout->lanes[i];
        if (y >= lane->y && y < lane->y + lane->height)
            return lane;
    }
    return NULL;
}

/* Later pieces are drawn over earlier ones. */
static const LuPiece *piece_at(const LuChartLayout *layout, const LuLane *lane, double x, double y)
{
    const LuPiece *near = NULL;
    for (guint i = lane->piece_count; i-- > 0;) {
        const LuPiece *piece = lu_lane_piece(layout, lane, i);
        if (piece->share != (guint)((y - lane->y) / lane->height * piece->shares))
            continue;
        if (x >= piece->left && x < piece->right)
            return near && piece->kind == LU_PIECE_OFF ? near : piece;
        if (lu_piece_is_job(piece) && piece->right - piece->left < 2 * REACH &&
            x >= piece->left - REACH && x < piece->right + REACH)
            near = piece;
    }
    return near;
}

static guint due_mark_at(const LuChartLayout *layout, double x)
{
    guint position = LU_NO_JOB;
    double nearest = 0.6 * layout->em;
    for (guint i = 0; i < layout->due_marks->len; i++) {
        const LuDueMark *mark = &g_array_index(layout->due_marks, LuDueMark, i);
        if (fabs(mark->x - x) <= nearest) {
            nearest = fabs(mark->x - x);
            position = mark->position;
        }
    }
    return position;
}

static gboolean is_in_pause(const LuChartLayout *layout, double x)
{
    for (guint i = 0; i < layout->pauses->len; i++) {
        LuSpan pause = g_array_index(layout->pauses, LuSpan, i);
        if (x >= pause.left && x < pause.right)
            return TRUE;
    }
    return FALSE;
}

LuHit lu_chart_hit(const LuChartLayout *layout, double x, double y)
{
    LuHit hit = {.lane = lane_at(layout, y),
                 .position = LU_NO_JOB,
                 .place = lu_layout_place(layout, x),
                 .time = lu_layout_time(layout, x)};

    if (y >= layout->due_y && y < layout->due_y + layout->due_height) {
        hit.position = due_mark_at(layout, x);
        hit.kind = hit.position == LU_NO_JOB ? LU_HIT_NOTHING : LU_HIT_DUE;
    } else if (!hit.lane || x > layout->right) {
        hit.kind = LU_HIT_NOTHING;
    } else if (x < layout->left) {
        hit.kind = LU_HIT_LANE_NAME;
    } else if ((hit.piece = piece_at(layout, hit.lane, x, y))) {
        hit.kind = LU_HIT_PIECE;
        const LuCrowdStep *step =
            hit.piece->kind == LU_PIECE_QUEUE ? lu_piece_step(layout, hit.lane, hit.piece) : NULL;
        if (lu_piece_is_job(hit.piece))
            hit.position = hit.piece->position;
        else if (step && step->count == 1)
            hit.position = step->first[0];
    } else {
        hit.kind = is_in_pause(layout, x) ? LU_HIT_PAUSE : LU_HIT_GAP;
    }
    return hit;
}

guint lu_schedule_find_job(const LuSchedule *schedule, guint job)
{
    for (guint position = 0; position < schedule->length; position++)
        if (schedule->order[position] == job)
            return position;
    return LU_NO_JOB;
}

static LuTime middle_of(const LuOperation *operation)
{
    return operation->start + (operation->finish - operation->start) / 2;
}

guint lu_drop_position(const LuSchedule *schedule, guint position, guint machine, LuTime time)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *dragged =
        lu_schedule_operation(schedule, position, plan->machines[machine].stage);
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    const LuTime half = (dragged->finish - dragged->start) / 2;
    const gboolean goes_earlier = time < middle_of(dragged);
    guint target = position;

    for (guint i = 0; i < queue->count; i++) {
        const LuOperation *other = lu_queue_operation(schedule, queue, i);
        /* On a floor, a job that stands higher can come later. */
        const gboolean is_ahead =
            plan->passing ? other->start < dragged->start : queue->turns[i].position < position;
        if (plan->passing &&
            (other->start == dragged->start || other->finish <= plan->replanned_at))
            continue;
        if (goes_earlier && is_ahead && time - half < middle_of(other))
            target = MIN(target, queue->turns[i].position);
        else if (!goes_earlier && !is_ahead && time + half > middle_of(other))
            target = MAX(target, queue->turns[i].position);
    }
    return target;
}
