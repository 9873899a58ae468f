/* What stands out from the bars: chosen jobs with their paths and due dates, the moment of
 * re-planning, now, and a job being carried. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "ui/chart/describe.h"
#include "ui/chart/painter.h"

#define CHOSEN (LU_MARK_SELECTED | LU_MARK_POINTED)
#define IN_FOCUS (LU_MARK_LEAD | LU_MARK_POINTED)
guint8 *lu_mark_compared(const LuComparison *comparison, guint entry)
{
    const LuCompared *own = &comparison->entries[entry];
    guint8 *marks = g_new0(guint8, own->schedule->length + 1);
    for (guint job = 0; job < own->schedule->length; job++) {
        const LuStanding standing = lu_standing_in(own, job);
        marks[job] =
            own->moved[job] && own->moved_count <= LU_MOST_MARKED_MOVES ? LU_MARK_MOVED : 0;
        if (standing == LU_AT_RISK)
            marks[job] |= LU_MARK_AT_RISK;
        else if (standing == LU_ON_TIME && lu_standing_in(comparison->entries, job) == LU_LATE)
            marks[job] |= LU_MARK_RESCUED;
    }
    return marks;
}

guint lu_marks_in_use(const LuComparison *comparison)
{
    guint used = 0;
    for (guint entry = 0; entry < comparison->count; entry++) {
        g_autofree guint8 *marks = lu_mark_compared(comparison, entry);
        for (guint job = 0; job < comparison->entries[entry].schedule->length; job++)
            used |= marks[job];
    }
    return used;
}

static void clip_to_plot(const LuChartPainter *painter)
{
    const LuChartLayout *layout = painter->layout;
    double spill = 3 * painter->hairline;
    cairo_rectangle(painter->cr, layout->left - spill, layout->top,
                    layout->right - layout->left + 2 * spill, layout->bottom - layout->top);
    cairo_clip(painter->cr);
}

static void add_to_path(const LuChartPainter *painter, const LuLane *lane, guint position,
                        guint stage)
{
    const LuChartLayout *layout = painter->layout;
    LuSpan span;
    if (!lu_layout_job_span(layout, lane, position, stage, &span))
        return;
    double y = lu_layout_snap(layout, lane->y + lane->height / 2);
    cairo_line_to(painter->cr, lu_layout_snap(layout, span.left), y);
    cairo_line_to(painter->cr, lu_layout_snap(layout, span.right), y);
}

/* A line that follows the job from lane to lane, under the bars and past what it skips. */
static void paint_path(const LuChartPainter *painter, guint position)
{
    const LuChartLayout *layout = painter->layout;
    for (guint stage = 0; stage < painter->plan->stage_count; stage++) {
        /* A return's machine lies above the link that leads to it. */
        for (gboolean machines = FALSE; machines <= TRUE; machines++)
            for (const LuLane *lane = layout->lanes; lane < layout->lanes + layout->lane_count;
                 lane++)
                if ((lane->kind == LU_LANE_MACHINE) == machines)
                    add_to_path(painter, lane, position, stage);
    }
    lu_set_color(painter->cr, painter->theme->text);
    cairo_set_line_width(painter->cr, 2 * painter->hairline);
    cairo_stroke(painter->cr);
}

/* Where a job's last bar ends or its first begins, if the chart has that lane. */
static gboolean find_tip(const LuChartPainter *painter, guint position, gboolean is_end, double *x,
                         double *y)
{
    const LuChartLayout *layout = painter->layout;
    guint stage = lu_schedule_first_stage(painter->schedule, position);
    while (is_end && lu_schedule_next_stage(painter->schedule, position, stage) != LU_NO_STAGE)
        stage = lu_schedule_next_stage(painter->schedule, position, stage);
    for (const LuLane *lane = layout->lanes; lane < layout->lanes + layout->lane_count; lane++) {
        LuSpan span;
        if (lane->kind == LU_LANE_MACHINE &&
            lu_layout_job_span(layout, lane, position, stage, &span)) {
            *x = is_end ? span.right : span.left;
            *y = lane->y + lane->height / 2;
            return TRUE;
        }
    }
    return FALSE;
}

/* A dashed curve from the end of a job to the start of one that comes after it. */
static void paint_link(const LuChartPainter *painter, guint earlier, guint later)
{
    cairo_t *cr = painter->cr;
    double from_x, from_y, x, y, line = painter->hairline, bend = 1.5 * painter->em;
    if (!lu_job_is_after(lu_painter_job(painter, later), lu_painter_job(painter, earlier)->name) ||
        !find_tip(painter, earlier, TRUE, &from_x, &from_y) ||
        !find_tip(painter, later, FALSE, &x, &y))
        return;
    lu_set_color(cr, painter->theme->accent);
    cairo_move_to(cr, from_x, from_y);
    cairo_curve_to(cr, from_x + bend, from_y, x - bend, y, x, y);
    cairo_set_dash(cr, (double[]){4 * line, 3 * line}, 2, 0);
    cairo_set_line_width(cr, 2 * line);
    cairo_stroke(cr);
    cairo_arc(cr, from_x, from_y, 3 * line, 0, 2 * G_PI);
    cairo_fill(cr);
    cairo_arc(cr, x, y, 3 * line, 0, 2 * G_PI);
    cairo_fill(cr);
}

static void paint_links(const LuChartPainter *painter)
{
    cairo_save(painter->cr);
    clip_to_plot(painter);
    for (guint position = 0; position < painter->schedule->length; position++) {
        for (guint other = 0;
             (lu_painter_marks(painter, position) & IN_FOCUS) && other < painter->schedule->length;
             other++) {
            paint_link(painter, other, position);
            paint_link(painter, position, other);
        }
    }
    cairo_restore(painter->cr);
}

void lu_paint_paths(const LuChartPainter *painter)
{
    if (!painter->marks->jobs)
        return;
    cairo_save(painter->cr);
    clip_to_plot(painter);
    for (guint position = 0; position < painter->schedule->length; position++)
        if (lu_painter_marks(painter, position) & IN_FOCUS)
            paint_path(painter, position);
    cairo_restore(painter->cr);
}

static void paint_outline(const LuChartPainter *painter, LuBox box, guint marks)
{
    cairo_t *cr = painter->cr;
    double line = painter->hairline;
    double radius = box.width >= painter->em ? round(0.24 * painter->em) : 0;
    if (box.width < 5 * line && (marks & LU_MARK_SELECTED) && !(marks & IN_FOCUS)) {
        lu_fill_box(cr, (LuBox){box.x, box.y, box.width, 3 * line}, painter->theme->text);
        return;
    }
    if (box.width >= 5 * line && (marks & CHOSEN)) {
        lu_path_rounded(cr, lu_box_inset(box, 1.5 * line, 1.5 * line), radius / 2, radius / 2);
        lu_set_color(cr, painter->theme->background);
        cairo_set_line_width(cr, line);
        cairo_stroke(cr);
    }
    lu_path_rounded(cr, box, radius, radius);
    lu_set_color(cr, (marks & CHOSEN) == LU_MARK_POINTED ? painter->theme->accent
                                                         : painter->theme->text);
    cairo_set_line_width(cr, 2 * line);
    cairo_stroke(cr);
}

static void paint_moved_arrow(const LuChartPainter *painter, LuBox box)
{
    double height = floor(painter->layout->edge) - painter->hairline;
    lu_set_color(painter->cr, painter->theme->text);
    lu_path_triangle(painter->cr, box.x + box.width / 2, box.y, 1.7 * height, -height);
    cairo_fill(painter->cr);
}

static void paint_lane_outlines(const LuChartPainter *painter, const LuLane *lane)
{
    const LuChartLayout *layout = painter->layout;
    guint wanted = CHOSEN | (lane->kind == LU_LANE_MACHINE ? LU_MARK_MOVED : 0);
    double covered = -G_MAXDOUBLE;

    const LuQueue *queue = lu_station_queue(painter->schedule, lu_lane_station(lane));
    for (guint turn = 0; turn < queue->count; turn++) {
        guint position = queue->turns[turn].position, marks = lu_painter_marks(painter, position);
        if (!(marks & wanted))
            continue;
        LuSpan span = lu_layout_turn_span(layout, lane, turn);
        guint first = turn, shares = lane->kind == LU_LANE_MACHINE
                                         ? lu_queue_batch(painter->schedule, queue, turn, &first)
                                         : 1;
        double left = lu_layout_snap(layout, MAX(span.left, layout->left));
        double right = lu_layout_snap(layout, MIN(span.right, layout->right));
        if (right < left || (right <= covered && shares == 1 && !(marks & IN_FOCUS)))
            continue;
        LuBox box = {left, lane->y, MAX(right - left, painter->hairline), lane->height};
        lu_lane_share(layout, lane, turn - first, shares, &box.y, &box.height);
        covered = left + box.width;
        paint_outline(painter, box, marks);
        if ((marks & LU_MARK_MOVED) && lane->kind == LU_LANE_MACHINE &&
            queue->turns[turn].stage == lu_schedule_first_stage(painter->schedule, position))
            paint_moved_arrow(painter, box);
    }
}

void lu_paint_outlines(const LuChartPainter *painter)
{
    const LuChartLayout *layout = painter->layout;
    if (!painter->marks->jobs)
        return;
    for (guint i = 0; i < layout->lane_count; i++)
        if (layout->lanes[i].kind <= LU_LANE_CART && lu_lane_is_in_view(layout, &layout->lanes[i]))
            paint_lane_outlines(painter, &layout->lanes[i]);
    paint_links(painter);
}

/* The names of a due date, the moment of re-planning and now, which lie on the axis. */
typedef struct {
    struct {
        char *text;
        LuBox box;
        LuColor color;
    } items[3];
    guint count;
} Chips;

/* Hides the tick labels that the chip would cover in part. */
static void clear_labels_under(const LuChartPainter *painter, LuBox chip)
{
    const LuChartLayout *layout = painter->layout;
    for (guint i = 0; i < layout->ticks->len; i++) {
        const LuTick *tick = &g_array_index(layout->ticks, LuTick, i);
        double x = lu_layout_x_of_place(layout, tick->place);
        double half = lu_text_width(painter->typesetter, tick->label.str, LU_TEXT_SMALL) / 2 + 1;
        if (x + half > chip.x && x - half < chip.x + chip.width)
            lu_fill_box(painter->cr, (LuBox){x - half, chip.y + 1, 2 * half, chip.height},
                        painter->theme->background);
    }
}

/* A chip gives way to those added before it. */
static void add_chip(const LuChartPainter *painter, Chips *chips, const char *text, double x,
                     LuColor color)
{
    LuBox box = lu_chip_box(painter, text, x, painter->layout->axis_y + 0.92 * painter->em);
    if (painter->layout->spec.hide_axis)
        return;
    for (guint i = 0; i < chips->count; i++) {
        LuBox other = chips->items[i].box;
        if (box.x < other.x + other.width + 2 && other.x < box.x + box.width + 2)
            return;
    }
    chips->items[chips->count].text = g_strdup(text);
    chips->items[chips->count].box = box;
    chips->items[chips->count++].color = color;
}

static void paint_chips(const LuChartPainter *painter, Chips *chips)
{
    for (guint i = 0; i < chips->count; i++)
        clear_labels_under(painter, chips->items[i].box);
    for (guint i = 0; i < chips->count; i++) {
        lu_paint_chip(painter, chips->items[i].text, chips->items[i].box, chips->items[i].color);
        g_free(chips->items[i].text);
    }
}

static gboolean paint_moment_line(const LuChartPainter *painter, double x, LuColor color,
                                  gboolean dashed)
{
    const LuChartLayout *layout = painter->layout;
    double line = painter->hairline;
    if (x < layout->left - 0.5 || x > layout->right + 0.5)
        return FALSE;
    cairo_save(painter->cr);
    cairo_move_to(painter->cr, lu_layout_snap(layout, x), layout->top);
    cairo_line_to(painter->cr, lu_layout_snap(layout, x),
                  layout->axis_y + (layout->spec.hide_axis ? 0 : round(0.35 * painter->em)));
    cairo_set_dash(painter->cr, (double[]){5 * line, 3 * line}, dashed ? 2 : 0, 0);
    cairo_set_line_width(painter->cr, 2 * line);
    lu_set_color(painter->cr, color);
    cairo_stroke(painter->cr);
    cairo_restore(painter->cr);
    return TRUE;
}

static void paint_due_date(const LuChartPainter *painter, Chips *chips, guint position)
{
    const LuChartLayout *layout = painter->layout;
    LuTime due = painter->schedule->problem->due[painter->schedule->order[position]];
    if (due == LU_TIME_NONE)
        return;
    LuTime completion = lu_schedule_completion(painter->schedule, position);
    LuColor color = completion > due ? painter->theme->late : painter->theme->good;
    double x = lu_layout_x(layout, due, lu_edge_of_end(0, due));
    gboolean in_view = paint_moment_line(painter, x, color, TRUE);

    /* A rule along the axis spans the lateness or the slack. */
    double end = lu_layout_x(layout, completion, LU_EDGE_END);
    double left = CLAMP(MIN(x, end), layout->left, layout->right);
    double right = CLAMP(MAX(x, end), layout->left, layout->right);
    double thickness = 3 * painter->hairline;
    lu_fill_box(
        painter->cr,
        (LuBox){left, layout->axis_y - thickness + painter->hairline, right - left, thickness},
        color);

    LuText when = lu_label_due(painter->schedule, position);
    g_autofree char *label = g_strdup_printf(_("Due %s"), when.str);
    g_autofree char *text = g_strconcat(!in_view && x < layout->left ? "← " : "", label,
                                        !in_view && x > layout->left ? " →" : "", NULL);
    add_chip(painter, chips, text, x, color);
}

void lu_paint_moments(const LuChartPainter *painter)
{
    const LuChartLayout *layout = painter->layout;
    Chips chips = {0};

    /* The job pointed at goes before the selected one. */
    guint chosen = LU_NO_JOB;
    for (guint position = 0; painter->marks->jobs && position < painter->schedule->length;
         position++) {
        guint marks = lu_painter_marks(painter, position);
        if ((marks & LU_MARK_POINTED) || ((marks & LU_MARK_LEAD) && chosen == LU_NO_JOB))
            chosen = position;
    }
    if (chosen != LU_NO_JOB)
        paint_due_date(painter, &chips, chosen);

    if (painter->plan->replanned_at != LU_TIME_NONE) {
        double x = lu_layout_x(layout, painter->plan->replanned_at, LU_EDGE_START);
        if (paint_moment_line(painter, x, painter->theme->text, FALSE))
            add_chip(painter, &chips, _("Recorded"), x, painter->theme->text);
    }
    if (painter->marks->shows_now && layout->timeline.clock) {
        double x = lu_layout_x_of_place(
            layout, lu_timeline_place_of_wall(&layout->timeline, painter->marks->now));
        if (paint_moment_line(painter, x, painter->theme->accent, FALSE))
            add_chip(painter, &chips, _("Now"), x, painter->theme->accent);
    }
    paint_chips(painter, &chips);
}

void lu_paint_carried_job(const LuChartPainter *painter)
{
    const LuChartLayout *layout = painter->layout;
    const LuCarriedJob *carried = painter->marks->carried;
    const LuLane *lane = NULL;
    if (!carried)
        return;
    guint position = lu_schedule_find_job(painter->schedule, carried->job);
    LuSpan span = {0};
    for (guint stage = carried->stage; stage < painter->plan->stage_count && position != LU_NO_JOB;
         stage++)
        for (guint i = 0; i < layout->lane_count && !lane; i++)
            if (layout->lanes[i].kind == LU_LANE_MACHINE &&
                lu_lane_is_in_view(layout, &layout->lanes[i]) &&
                lu_layout_job_span(layout, &layout->lanes[i], position, stage, &span))
                lane = &layout->lanes[i];
    if (!lane)
        return;

    double em = painter->em;
    double x = isnan(carried->x) ? (span.left + span.right) / 2 : carried->x;
    if (!isnan(carried->x)) {
        double width = CLAMP(span.right - span.left, 0.5 * em, (layout->right - layout->left) / 2);
        LuBox box = {round(x - width / 2), lane->y - round(0.3 * em), round(width), lane->height};
        LuColor color = lu_painter_color(painter, position);
        for (int spread = 1; spread <= 4; spread++) {
            lu_set_color(painter->cr, (LuColor){0, 0, 0, 0.07F});
            lu_path_rounded(
                painter->cr,
                lu_box_inset((LuBox){box.x, box.y + 3, box.width, box.height}, -spread, -spread),
                0.3 * em + spread, 0.3 * em + spread);
            cairo_fill(painter->cr);
        }
        lu_set_color(painter->cr, color);
        lu_path_rounded(painter->cr, box, 0.3 * em, 0.3 * em);
        cairo_fill(painter->cr);
        lu_set_color(painter->cr, lu_label_color(color));
        lu_paint_job_label(painter, position, box, NULL);
    }
    double y = MIN(lane->y + lane->height + 0.9 * em, layout->spec.height - 0.6 * em);
    lu_paint_chip(painter, carried->caption, lu_chip_box(painter, carried->caption, x, y),
                  painter->theme->accent);
}
