/* The pieces of one lane, and the signs on them. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "ui/chart/painter.h"

/* Widths, in em, from which a bar has each refinement. */
#define SEPARATED_FROM 0.3
#define OUTLINED_FROM 0.55
#define ROUNDED_FROM 1.0
#define SIGNS_FROM 1.3
#define LABELLED_FROM 0.6

/* A bar gives up its last pixel, so that neighbours of one colour stay apart. */
static LuBox bar_box(const LuChartPainter *painter, const LuLane *lane, const LuPiece *piece,
                     gboolean runs_on)
{
    LuBox box = {piece->left, lane->y, piece->right - piece->left, lane->height};
    if (piece->shares > 1) {
        lu_lane_share(painter->layout, lane, piece->share, piece->shares, &box.y, &box.height);
        box.height -= piece->share + 1 < piece->shares && box.height > 3 * painter->hairline
                          ? painter->hairline
                          : 0;
    }
    if (piece->last && !runs_on && !painter->theme->outlines &&
        box.width >= SEPARATED_FROM * painter->em)
        box.width -= painter->hairline;
    return box;
}

static LuBox middle_band(const LuChartPainter *painter, LuBox box, double height)
{
    box.y = lu_layout_snap(painter->layout, box.y + (box.height - height) / 2);
    box.height = MAX(lu_layout_snap(painter->layout, height), painter->hairline);
    return box;
}

static void stroke_inside(const LuChartPainter *painter, LuBox box, double left_radius,
                          double right_radius, LuColor color)
{
    double half = painter->hairline / 2;
    lu_path_rounded(painter->cr, lu_box_inset(box, half, half), left_radius, right_radius);
    lu_set_color(painter->cr, color);
    cairo_set_line_width(painter->cr, painter->hairline);
    cairo_stroke(painter->cr);
}

typedef void (*Sign)(cairo_t *cr, double x, double y, double size);

static gboolean is_fixed_to_machine(const LuJob *job, const LuLane *lane)
{
    return lane->kind == LU_LANE_MACHINE && job->on[lane->machine];
}

/* On a line a job under way is so as a whole, on a floor only where it has started. */
static gboolean is_under_way(const LuChartPainter *painter, const LuTurn *turn)
{
    const LuRecord *records = lu_painter_job(painter, turn->position)->records;
    return records && (!painter->plan->passing || records[turn->stage].start != LU_TIME_NONE);
}

/* That of work done or under way, of a job fixed to the machine, or of a pinned one; else NULL. */
static Sign sign_of(const LuChartPainter *painter, const LuLane *lane, const LuTurn *turn)
{
    const LuJob *job = lu_painter_job(painter, turn->position);
    if (is_under_way(painter, turn))
        return lu_schedule_operation(painter->schedule, turn->position, turn->stage)->finish <=
                       painter->plan->replanned_at
                   ? lu_path_tick
                   : lu_path_play;
    return is_fixed_to_machine(job, lane) ? lu_path_padlock : job->pinned ? lu_path_pin : NULL;
}

/* In the top left corner. Returns the room that is left for the label. */
static LuBox paint_sign(const LuChartPainter *painter, Sign sign, LuBox box)
{
    double em = painter->em, size = 0.78 * em;
    gboolean is_tall = box.height >= 2.4 * em;
    /* The name comes first. */
    double least = box.height >= 4 * em ? SIGNS_FROM : is_tall ? 2 * SIGNS_FROM : 3 * SIGNS_FROM;
    if (!sign || box.width < least * em)
        return box;

    sign(painter->cr, box.x + 0.6 * em, box.y + (is_tall ? 0.75 * em : box.height / 2), size);
    cairo_fill(painter->cr);
    if (is_tall)
        return (LuBox){box.x, box.y + 0.9 * em, box.width, box.height - 0.9 * em};
    return (LuBox){box.x + 0.9 * em, box.y, box.width - 0.9 * em, box.height};
}

static void paint_bar_text(const LuChartPainter *painter, const LuLane *lane, const LuTurn *turn,
                           LuBox box, LuColor fill)
{
    const guint position = turn->position;
    lu_set_color(painter->cr, lu_label_color(fill));
    if (lane->kind != LU_LANE_MACHINE) {
        lu_paint_job_label(painter, position, box, NULL);
        return;
    }
    LuTime lateness = lu_schedule_lateness(painter->schedule, position);
    gboolean tells_lateness = lateness > 0 && lu_schedule_next_stage(painter->schedule, position,
                                                                     turn->stage) == LU_NO_STAGE;
    lu_paint_job_label(painter, position, paint_sign(painter, sign_of(painter, lane, turn), box),
                       tells_lateness ? lu_label_change(painter->plan, lateness).str : NULL);
}

/* Shows at any width that a job keeps this machine or, over its first bar, its position. */
static void paint_fixed_rule(const LuChartPainter *painter, const LuLane *lane, const LuTurn *turn,
                             LuBox box)
{
    const LuJob *job = lu_painter_job(painter, turn->position);
    gboolean is_pinned_here =
        job->pinned && !is_under_way(painter, turn) && lane->kind == LU_LANE_MACHINE &&
        lu_schedule_first_stage(painter->schedule, turn->position) == turn->stage;
    box.height = MAX(lu_layout_snap(painter->layout, 0.2 * painter->em), painter->hairline);
    if (is_pinned_here || is_fixed_to_machine(job, lane))
        lu_fill_box(painter->cr, box, painter->theme->text);
}

static gboolean shows_outcomes(const LuChartPainter *painter)
{
    return painter->layout->spec.compared && lu_colours_outcomes(painter->schedule, painter->theme);
}

static LuColor bar_color(const LuChartPainter *painter, guint position, guint marks,
                         gboolean is_all_late)
{
    const LuTheme *theme = painter->theme;
    const LuColor own = lu_painter_color(painter, position);
    if (marks & LU_MARK_FADED)
        return lu_color_mix(own, theme->background, 0.85);
    if (is_all_late)
        return lu_theme_fill(theme, LU_SLOT_LATE);
    if (!shows_outcomes(painter))
        return own;
    return marks & LU_MARK_AT_RISK   ? lu_theme_fill(theme, LU_SLOT_AT_RISK_BAR)
           : marks & LU_MARK_RESCUED ? lu_color_mix(theme->good, theme->background, 0.4)
           : marks & (LU_MARK_SELECTED | LU_MARK_POINTED)
               ? own
               : lu_outcome_backdrop(theme, painter->layout->subject->colouring
                                                ->slots[painter->schedule->order[position]]);
}

/* A late job's bar has a red foot. It is all red where a foot would be lost, and all black in black
 * and white. */
static void paint_bar(const LuChartPainter *painter, const LuLane *lane, const LuPiece *piece)
{
    const LuTheme *theme = painter->theme;
    const LuSchedule *schedule = painter->schedule;
    guint position = piece->position;
    const LuTurn *turn = lu_piece_turn(painter->layout, lane, piece);
    const LuOperation *operation = lu_schedule_operation(schedule, position, turn->stage);
    gboolean is_work = lane->kind == LU_LANE_MACHINE;
    gboolean runs_on = is_work && operation->leave > operation->finish;
    gboolean under_way = is_under_way(painter, turn);
    gboolean is_late = is_work && lu_schedule_lateness(schedule, position) > 0;
    LuBox box = bar_box(painter, lane, piece, runs_on);
    gboolean is_thin = box.width < OUTLINED_FROM * painter->em;
    gboolean is_all_late =
        is_late &&
        (theme->monochrome || shows_outcomes(painter) || box.width < SEPARATED_FROM * painter->em ||
         painter->layout->subject->colouring->slots[schedule->order[position]] == LU_SLOT_LATE);
    const guint marks = is_work ? lu_painter_marks(painter, position) : 0;
    const LuColor color = bar_color(painter, position, marks, is_all_late);
    LuColor fill = under_way ? lu_color_mix(color, theme->background, 0.6) : color;

    double radius = box.width >= ROUNDED_FROM * painter->em ? round(0.24 * painter->em) : 0;
    double left_radius = piece->first ? radius : 0;
    double right_radius = piece->last && !runs_on ? radius : 0;
    /* Without room for an edge, white would not show on paper. */
    lu_set_color(painter->cr,
                 is_thin && theme->monochrome ? lu_color_mix(fill, theme->text, 0.3) : fill);
    lu_path_rounded(painter->cr, box, left_radius, right_radius);
    cairo_fill(painter->cr);
    /* A black edge would run black bars together. */
    LuColor edge = is_all_late && theme->monochrome ? theme->background : theme->text;
    const gboolean is_lost = marks & LU_MARK_FADED
                                 ? lu_fill_needs_edge(theme, lu_painter_color(painter, position))
                                 : lu_fill_needs_edge(theme, color);
    if (is_lost && !theme->outlines)
        stroke_inside(painter, box, left_radius, right_radius,
                      marks & LU_MARK_FADED ? theme->grid
                      : shows_outcomes(painter)
                          ? theme->rule
                          : lu_color_mix(theme->rule, theme->faint_text, 0.4));
    else if (!is_thin && (theme->outlines || under_way))
        stroke_inside(painter, box, left_radius, right_radius, theme->outlines ? edge : color);
    if (marks & LU_MARK_FADED)
        return;
    paint_fixed_rule(painter, lane, turn, box);
    if (is_late && !is_all_late)
        box.height -= lu_draw_late_foot(painter->cr, theme, box, painter->hairline, painter->em);

    if ((marks & LU_MARK_AT_RISK) && !shows_outcomes(painter))
        lu_draw_risk_dots(painter->cr, theme, box, painter->hairline, painter->em);
    if ((marks & LU_MARK_RESCUED) && box.height >= 0.5 * painter->em)
        lu_draw_rescued_cap(painter->cr, theme, box, painter->hairline, painter->em);
    if (piece->labelled && box.width >= LABELLED_FROM * painter->em)
        paint_bar_text(painter, lane, turn, box, fill);
}

static void paint_stoppage(const LuChartPainter *painter, const LuLane *lane, LuBox box,
                           const LuPiece *piece)
{
    const LuTheme *theme = painter->theme;
    gboolean is_down = piece->kind == LU_PIECE_DOWN;
    LuColor color = is_down                         ? theme->late
                    : piece->kind == LU_PIECE_SCRAP ? theme->text
                                                    : theme->faint_text;

    lu_draw_stoppage(painter->cr, theme, box, color, painter->em);

    const char *text = is_down                          ? _("Down")
                       : piece->kind == LU_PIECE_SCRAP  ? _("Scrapped")
                       : lane->kind == LU_LANE_OPERATOR ? _("Away")
                       : piece->kind == LU_PIECE_STOP   ? C_("a machine's planned stop", "Stop")
                                                        : _("Not available");
    LuBox chip = lu_chip_box(painter, text, box.x + box.width / 2, box.y + box.height / 2);
    if (piece->labelled && chip.width + 0.5 * painter->em < box.width && chip.height <= box.height)
        lu_paint_chip(painter, text, chip, color);
}

/* Jobs in a buffer are told apart only where each has a colour of its own. */
static void paint_queue(const LuChartPainter *painter, const LuLane *lane, const LuPiece *piece)
{
    const LuChartLayout *layout = painter->layout;
    const LuTheme *theme = painter->theme;
    const LuCrowdStep *step = lu_piece_step(layout, lane, piece);
    double base = lane->y + lane->height, place = lane->height / lane->places;
    LuBox box = {.x = piece->left, .width = piece->right - piece->left};

    if (lane->places > LU_MOST_STACKED || theme->monochrome || place < 3 * painter->hairline ||
        (lane->kind == LU_LANE_BUFFER && !layout->subject->colouring->by_job)) {
        box.y = MIN(lu_layout_snap(layout, base - place * step->count), base - painter->hairline);
        box.height = base - box.y;
        lu_fill_box(painter->cr, box, lu_color_mix(theme->changeover, theme->background, 0.35));
        return;
    }
    for (guint i = 0; i < step->count; i++) {
        box.y = lu_layout_snap(layout, base - place * (i + 1)) + painter->hairline;
        box.height = lu_layout_snap(layout, base - place * i) - box.y;
        lu_fill_box(painter->cr, box,
                    lu_color_mix(lu_painter_color(painter, step->first[i]), theme->background,
                                 lane->kind == LU_LANE_BUFFER ? 0.35 : 0));
    }
}

static void paint_piece(const LuChartPainter *painter, const LuLane *lane, const LuPiece *piece)
{
    const LuTheme *theme = painter->theme;
    LuBox box = bar_box(painter, lane, piece, FALSE);

    switch ((LuPieceKind)piece->kind) {
    case LU_PIECE_WORK:
    case LU_PIECE_LOADED:
        paint_bar(painter, lane, piece);
        break;
    case LU_PIECE_BLOCKED:
        lu_draw_blocked(painter->cr, theme, box, lu_painter_color(painter, piece->position),
                        painter->em);
        break;
    case LU_PIECE_CHANGEOVER:
        lu_fill_box(painter->cr, middle_band(painter, box, 0.45 * box.height), theme->changeover);
        break;
    case LU_PIECE_OFF:
        box.width = piece->right - piece->left;
        lu_fill_box(painter->cr, box, theme->pause);
        break;
    case LU_PIECE_UNAVAILABLE:
    case LU_PIECE_STOP:
    case LU_PIECE_DOWN:
    case LU_PIECE_SCRAP:
        paint_stoppage(painter, lane, box, piece);
        break;
    case LU_PIECE_QUEUE:
        paint_queue(painter, lane, piece);
        break;
    case LU_PIECE_PAUSED:
        lu_fill_box(painter->cr, middle_band(painter, box, 2 * painter->hairline),
                    theme->monochrome
                        ? theme->text
                        : bar_color(painter, piece->position,
                                    lu_painter_marks(painter, piece->position), FALSE));
        break;
    case LU_PIECE_EMPTY:
        break;
    }
}

static void paint_empty_returns(const LuChartPainter *painter, const LuLane *lane)
{
    double width = 2 * painter->hairline;
    double y = lu_layout_snap(painter->layout, lane->y + lane->height / 2);
    for (guint i = 0; i < lane->piece_count; i++) {
        const LuPiece *piece = lu_lane_piece(painter->layout, lane, i);
        if (piece->kind == LU_PIECE_EMPTY && piece->right - piece->left > width) {
            cairo_move_to(painter->cr, piece->left, y);
            cairo_line_to(painter->cr, piece->right, y);
        }
    }
    lu_stroke_dotted(painter->cr, painter->theme->faint_text, width);
}

/* The chosen job's bars are in the colour of text, so that its shift can be followed. */
static void paint_issued(const LuChartPainter *painter, const LuLane *lane)
{
    const LuChartLayout *layout = painter->layout;
    const GArray *bars = layout->subject->issued;
    const LuTime from = lu_layout_time(layout, layout->left),
                 to = lu_layout_time(layout, layout->right);
    for (guint i = 0; i < bars->len; i++) {
        const LuIssuedBar *bar = &g_array_index(bars, LuIssuedBar, i);
        if (bar->machine != lane->machine || bar->span.to <= from || bar->span.from >= to)
            continue;
        const double left =
            lu_layout_snap(layout, lu_layout_x(layout, MAX(bar->span.from, from), LU_EDGE_START));
        const double right =
            lu_layout_snap(layout, lu_layout_x(layout, MIN(bar->span.to, to), LU_EDGE_END));
        const gboolean is_chosen =
            bar->job != LU_NO_JOB && painter->marks->jobs &&
            (painter->marks->jobs[bar->job] & (LU_MARK_SELECTED | LU_MARK_POINTED));
        lu_fill_box(
            painter->cr,
            (LuBox){left, lane->y + lane->height + painter->hairline,
                    MAX(right - left - painter->hairline, painter->hairline),
                    MAX(lu_layout_snap(layout, LU_ISSUED_SHARE * lane->height) - painter->hairline,
                        painter->hairline)},
            is_chosen ? painter->theme->text
            : bar->job == LU_NO_JOB || painter->theme->monochrome
                ? painter->theme->changeover
                : lu_colouring_fill(layout->subject->colouring, painter->theme, bar->job));
    }
}

void lu_paint_lane(const LuChartPainter *painter, const LuLane *lane)
{
    if (lane->kind == LU_LANE_BUFFER && painter->layout->spec.compared)
        return;
    if (lane->kind == LU_LANE_CART)
        paint_empty_returns(painter, lane);
    if (lane->kind == LU_LANE_MACHINE && painter->layout->shows_issued &&
        lu_lane_is_in_view(painter->layout, lane))
        paint_issued(painter, lane);
    for (guint i = 0; i < lane->piece_count; i++)
        paint_piece(painter, lane, lu_lane_piece(painter->layout, lane, i));
}
