/* The time axis, its grid, non-working time, and the row of due dates. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "ui/chart/painter.h"

static void paint_vertical(const LuChartPainter *painter, double x, double top, double bottom,
                           LuColor color)
{
    double left = lu_layout_snap(painter->layout, x - painter->hairline / 2);
    lu_fill_box(painter->cr, (LuBox){left, top, painter->hairline, bottom - top}, color);
}

/* A fold is a dotted line through the lanes. */
static void paint_pauses(const LuChartPainter *painter)
{
    const LuChartLayout *layout = painter->layout;
    for (guint i = 0; i < layout->pauses->len; i++) {
        LuSpan pause = g_array_index(layout->pauses, LuSpan, i);
        if (layout->timeline.shows_pauses) {
            cairo_rectangle(painter->cr, pause.left, layout->top, pause.right - pause.left,
                            layout->bottom - layout->top);
        } else {
            cairo_move_to(painter->cr, pause.left, layout->top);
            cairo_line_to(painter->cr, pause.left, layout->bottom);
        }
    }
    if (layout->timeline.shows_pauses) {
        lu_set_color(painter->cr, painter->theme->pause);
        cairo_fill(painter->cr);
    } else {
        lu_stroke_dotted(painter->cr, lu_color_mix(painter->theme->rule, painter->theme->grid, 0.3),
                         2 * painter->hairline);
    }
}

void lu_paint_grid(const LuChartPainter *painter)
{
    const LuChartLayout *layout = painter->layout;
    for (guint i = 0; i < layout->ticks->len; i++) {
        double x = lu_layout_x_of_place(layout, g_array_index(layout->ticks, LuTick, i).place);
        paint_vertical(painter, x, layout->top, layout->bottom, painter->theme->grid);
    }
    paint_pauses(painter);
}

static void paint_bands(const LuChartPainter *painter, double top)
{
    const LuChartLayout *layout = painter->layout;
    double em = painter->em;
    for (guint i = 0; i < layout->bands->len; i++) {
        const LuBand *band = &g_array_index(layout->bands, LuBand, i);
        double left = lu_layout_x_of_place(layout, band->range.from);
        double right = lu_layout_x_of_place(layout, band->range.to);
        if (left >= layout->right || right <= layout->left)
            continue;
        if (left > layout->left) {
            paint_vertical(painter, left, top + 0.05 * em, top + 1.15 * em, painter->theme->rule);
            left += 0.35 * em;
        }
        left = MAX(left, layout->left);

        /* A day too narrow for its date still has its weekday. */
        double room = MIN(right - 0.2 * em, layout->right + 1.2 * em) - left;
        const char *label = band->label.str;
        if (lu_text_width(painter->typesetter, label, LU_TEXT_SMALL_BOLD) > room)
            label = band->short_label.str;
        if (lu_text_width(painter->typesetter, label, LU_TEXT_SMALL_BOLD) > room)
            continue;
        lu_set_color(painter->cr, painter->theme->text);
        lu_draw_text(painter->typesetter, painter->cr, label, LU_TEXT_SMALL_BOLD, left,
                     top + 0.6 * em, LU_ALIGN_LEFT, room);
    }
}

static void paint_row_name(const LuChartPainter *painter, const char *name, double y, double inset)
{
    lu_set_color(painter->cr, painter->theme->faint_text);
    lu_draw_text(painter->typesetter, painter->cr, name, LU_TEXT_SMALL,
                 painter->layout->left - inset, y, LU_ALIGN_RIGHT, painter->layout->left - inset);
}

static const char *unit_name(LuUnit unit)
{
    switch (unit) {
    case LU_UNIT_SECOND:
        return C_("axis unit", "s");
    case LU_UNIT_MINUTE:
        return C_("axis unit", "min");
    case LU_UNIT_HOUR:
        return C_("axis unit", "h");
    default:
        return "";
    }
}

void lu_paint_axis(const LuChartPainter *painter)
{
    const LuChartLayout *layout = painter->layout;
    const LuTheme *theme = painter->theme;
    double em = painter->em, y = layout->axis_y, first_label = layout->left;
    if (layout->spec.hide_axis)
        return;

    lu_fill_box(painter->cr,
                (LuBox){layout->left, y, layout->right - layout->left, painter->hairline},
                theme->rule);
    for (guint i = 0; i < layout->ticks->len; i++) {
        const LuTick *tick = &g_array_index(layout->ticks, LuTick, i);
        double x = lu_layout_x_of_place(layout, tick->place);
        double half = lu_text_width(painter->typesetter, tick->label.str, LU_TEXT_SMALL) / 2;
        paint_vertical(painter, x, y, y + round(0.3 * em), theme->rule);
        if (x + half > layout->spec.width || x - half < 0)
            continue;
        lu_set_color(painter->cr, theme->faint_text);
        lu_draw_text(painter->typesetter, painter->cr, tick->label.str, LU_TEXT_SMALL, x,
                     y + 0.92 * em, LU_ALIGN_CENTER, LU_ANY_WIDTH);
        first_label = MIN(first_label, x - half);
    }
    if (layout->timeline.clock)
        paint_bands(painter, y + 1.6 * em);
    else
        paint_row_name(painter, unit_name(layout->timeline.unit), y + 0.92 * em,
                       layout->left - first_label + 0.6 * em);
}

static void paint_due_name(const LuChartPainter *painter, const LuDueMark *mark, double until,
                           double y)
{
    const char *name = lu_painter_name(painter, mark->position)->core;
    double left = mark->x + 0.6 * painter->em, room = until - left - 0.6 * painter->em;
    if (room < 0.4 * painter->em || lu_text_width(painter->typesetter, name, LU_TEXT_SMALL) > room)
        return;
    lu_set_color(painter->cr, painter->theme->faint_text);
    lu_draw_text(painter->typesetter, painter->cr, name, LU_TEXT_SMALL, left, y, LU_ALIGN_LEFT,
                 room);
}

void lu_paint_due_row(const LuChartPainter *painter)
{
    const LuChartLayout *layout = painter->layout;
    const LuDueMark *marks = (const LuDueMark *)(gconstpointer)layout->due_marks->data;
    guint count = layout->due_marks->len;
    double size = 0.66 * painter->em, y = layout->due_y + layout->due_height / 2;
    if (layout->due_height <= 0)
        return;

    paint_row_name(painter, _("Due"), y, 0.7 * painter->em);
    /* Marks that would cover each other are drawn as one, a late one if there is any. */
    for (guint first = 0, end; first < count; first = end) {
        const LuDueMark *shown = &marks[first];
        for (end = first + 1; end < count && marks[end].x - marks[first].x < 0.8 * size; end++)
            if (marks[end].late && !shown->late)
                shown = &marks[end];

        gboolean is_alone = end == first + 1;
        gboolean has_own_color = is_alone && layout->subject->colouring->by_job && !shown->late;
        LuColor shared = shown->late ? painter->theme->late : painter->theme->changeover;
        lu_draw_due_mark(painter->cr, painter->theme, shown->x, y, size,
                         has_own_color ? lu_painter_color(painter, shown->position) : shared,
                         shown->late);
        if (is_alone)
            paint_due_name(painter, shown, end < count ? marks[end].x : layout->spec.width, y);
    }
}
