#include "ui/chart/draw.h"

#include "ui/chart/painter.h"

/* In em, in a comparison. */
#define LEAST_NAMED_STAGE 0.6

static void paint_tracks(const LuChartPainter *painter)
{
    const LuChartLayout *layout = painter->layout;
    for (guint i = 0; i < layout->lane_count; i++) {
        const LuLane *lane = &layout->lanes[i];
        if (lane->kind != LU_LANE_MACHINE || !lu_lane_is_in_view(layout, lane))
            continue;
        LuBox track = {layout->left, lane->y, layout->right - layout->left, lane->height};
        if (painter->theme->monochrome)
            lu_fill_box(painter->cr, lu_box_inset(track, 0, (track.height - painter->hairline) / 2),
                        painter->theme->grid);
        else
            lu_fill_box(painter->cr, track, painter->theme->track);
    }
}

/* The stage's name, and a bracket from the lane `first` to `last` that ends at `right`. */
static void paint_stage(const LuChartPainter *painter, const LuLane *first, const LuLane *last,
                        double right)
{
    const LuChartLayout *layout = painter->layout;
    double em = painter->em, half = painter->hairline / 2;
    double x = lu_layout_snap(layout, right - 0.7 * em) + half;
    double top = lu_layout_snap(layout, first->y + 0.2 * first->height) + half;
    double bottom = lu_layout_snap(layout, last->y + 0.8 * last->height) - half;
    cairo_move_to(painter->cr, x + 0.3 * em, top);
    cairo_line_to(painter->cr, x, top);
    cairo_line_to(painter->cr, x, bottom);
    cairo_line_to(painter->cr, x + 0.3 * em, bottom);
    lu_set_color(painter->cr, painter->theme->rule);
    cairo_set_line_width(painter->cr, painter->hairline);
    cairo_stroke(painter->cr);

    double end = right - LU_BRACKET_ROOM * em;
    lu_set_color(painter->cr, painter->theme->faint_text);
    lu_draw_text(painter->typesetter, painter->cr, lu_plan_stage_name(painter->plan, first->stage),
                 LU_TEXT_SMALL, end, (MAX(top, layout->top) + MIN(bottom, layout->bottom)) / 2,
                 LU_ALIGN_RIGHT, end - 0.3 * em);
}

/* A thin lane can borrow from tall ones on both sides, whose names leave room. */
static gboolean has_room_for_name(const LuChartLayout *layout, const LuLane *lane)
{
    gboolean is_inner = lane > layout->lanes && lane + 1 < layout->lanes + layout->lane_count;
    return lane->height >= (layout->spec.compared ? LEAST_NAMED_STAGE : 0.68) * layout->em ||
           (is_inner && !layout->spec.compared &&
            MIN(lane[-1].height, lane[1].height) >= 1.5 * layout->em);
}

/* Returns its width. */
static double paint_lane_name(const LuChartPainter *painter, const LuLane *lane, double right)
{
    double em = painter->em;
    if (!has_room_for_name(painter->layout, lane))
        return 0;
    gboolean is_machine = lane->kind == LU_LANE_MACHINE;
    gboolean is_parallel = lu_lane_is_parallel(painter->plan, lane);
    g_autofree char *name = lu_lane_name(painter->plan, lane);
    lu_set_color(painter->cr, is_machine ? painter->theme->text : painter->theme->faint_text);
    return lu_draw_text(painter->typesetter, painter->cr, name,
                        !is_machine         ? LU_TEXT_SMALL
                        : lane->height < em ? LU_TEXT_SMALL_BOLD
                                            : LU_TEXT_BOLD,
                        right, lane->y + lane->height / 2, LU_ALIGN_RIGHT,
                        right - (is_parallel ? LU_BRACKET_ROOM : 0.7) * em);
}

/* For machines whose lanes are too thin for a name each. */
static void paint_stage_alone(const LuChartPainter *painter, const LuLane *first,
                              const LuLane *last, double right)
{
    const double height = last->y + last->height - first->y;
    lu_set_color(painter->cr, painter->theme->text);
    if (height >= LEAST_NAMED_STAGE * painter->em)
        lu_draw_text(painter->typesetter, painter->cr,
                     lu_plan_stage_name(painter->plan, first->stage), LU_TEXT_SMALL_BOLD, right,
                     first->y + height / 2, LU_ALIGN_RIGHT, right - 0.7 * painter->em);
}

static void paint_lane_names(const LuChartPainter *painter)
{
    const LuChartLayout *layout = painter->layout;
    const LuLane *end = layout->lanes + layout->lane_count;
    double right = layout->left - 0.7 * painter->em;
    for (const LuLane *first = layout->lanes, *next; first < end; first = next) {
        double widest = 0;
        if (layout->spec.compared && first->beside > 0 && first + first->beside < end &&
            first[first->beside].stage == first->stage &&
            first[first->beside].kind == LU_LANE_MACHINE && first->height < painter->em) {
            next = first + first->beside + 1;
            paint_stage_alone(painter, first, next - 1, right);
            continue;
        }
        for (next = first; next < end && next->stage == first->stage && next->kind == first->kind;
             next++)
            if (lu_lane_is_in_view(layout, next)) {
                double width = paint_lane_name(painter, next, right);
                widest = MAX(widest, width);
            }
        if (widest > 0 && lu_lane_is_parallel(painter->plan, first))
            paint_stage(painter, first, next - 1, right - widest);
    }
}

/* A job's path runs over the buffers, and under all else. */
static void paint_lanes(const LuChartPainter *painter, gboolean buffers)
{
    const LuChartLayout *layout = painter->layout;
    for (guint i = 0; i < layout->lane_count; i++)
        if ((layout->lanes[i].kind == LU_LANE_BUFFER) == buffers)
            lu_paint_lane(painter, &layout->lanes[i]);
}

void lu_chart_draw(cairo_t *cr, const LuChartLayout *layout, const LuTheme *theme,
                   LuTypesetter *typesetter, const LuChartMarks *marks)
{
    static const LuChartMarks no_marks = {0};
    LuChartPainter painter = {
        .cr = cr,
        .layout = layout,
        .schedule = layout->schedule,
        .plan = lu_schedule_plan(layout->schedule),
        .theme = theme,
        .typesetter = typesetter,
        .marks = marks ? marks : &no_marks,
        .em = layout->em,
        .hairline = MAX(lu_layout_snap(layout, 1), layout->spec.pixel),
    };

    cairo_save(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    lu_fill_box(cr, (LuBox){0, 0, layout->spec.width, layout->spec.height}, theme->background);

    cairo_save(cr);
    cairo_rectangle(cr, 0, layout->top, layout->spec.width, layout->bottom - layout->top);
    cairo_clip(cr);
    paint_tracks(&painter);
    paint_lane_names(&painter);
    lu_paint_grid(&painter);
    paint_lanes(&painter, TRUE);
    lu_paint_paths(&painter);
    paint_lanes(&painter, FALSE);
    lu_paint_outlines(&painter);
    cairo_restore(cr);

    /* Lanes that scroll pass under this edge. */
    if (layout->lanes_height > layout->bottom - layout->top + 1)
        lu_fill_box(cr,
                    (LuBox){0, layout->bottom - painter.hairline, layout->right, painter.hairline},
                    theme->rule);
    lu_paint_due_row(&painter);
    lu_paint_axis(&painter);
    lu_paint_moments(&painter);
    lu_paint_carried_job(&painter);
    cairo_restore(cr);
}
