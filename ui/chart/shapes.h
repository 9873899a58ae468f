/* The shapes that the chart and its legend share. */
#pragma once

#include "ui/chart/palette.h"

typedef struct {
    double x, y, width, height;
} LuBox;

static inline LuBox lu_box_inset(LuBox box, double horizontal, double vertical)
{
    return (LuBox){box.x + horizontal, box.y + vertical, box.width - 2 * horizontal,
                   box.height - 2 * vertical};
}

void lu_fill_box(cairo_t *cr, LuBox box, LuColor color);

/* Adds a rectangle to the path, with corners of one radius on the left and another on the right. */
void lu_path_rounded(cairo_t *cr, LuBox box, double left_radius, double right_radius);

/* Fills `box` with diagonal stripes in the current colour, `period` apart. */
void lu_hatch(cairo_t *cr, LuBox box, double period, gboolean rising);

/* Adds a triangle with its tip at (x, y) to the path; a negative `height` puts the base above. */
void lu_path_triangle(cairo_t *cr, double x, double y, double width, double height);

/* These add a sign about `size` across, centred on (x, y), to the path. */
void lu_path_pin(cairo_t *cr, double x, double y, double size);
void lu_path_padlock(cairo_t *cr, double x, double y, double size);
void lu_path_play(cairo_t *cr, double x, double y, double size);
void lu_path_tick(cairo_t *cr, double x, double y, double size);

/* The fill of a job's work under way, and the ground under its blocked time. */
LuColor lu_pale_color(const LuTheme *theme, LuColor color);

void lu_draw_blocked(cairo_t *cr, const LuTheme *theme, LuBox box, LuColor color, double em);

/* The red band along the foot of a late job's bar. Returns its height. */
double lu_draw_late_foot(cairo_t *cr, const LuTheme *theme, LuBox bar, double hairline, double em);

/* Time in which a machine is not available, stopped or down. */
void lu_draw_stoppage(cairo_t *cr, const LuTheme *theme, LuBox box, LuColor color, double em);

/* A dot for a due date that is met, a triangle for one that is missed. */
void lu_draw_due_mark(cairo_t *cr, const LuTheme *theme, double x, double y, double size,
                      LuColor color, gboolean late);

/* Strokes the path as the dotted line of an empty return or a fold. */
void lu_stroke_dotted(cairo_t *cr, LuColor color, double width);

/* Over the bar of a job that comes on time, where a late one has its foot under it. */
void lu_draw_rescued_cap(cairo_t *cr, const LuTheme *theme, LuBox bar, double hairline, double em);

/* Dots under the bar of a job at risk: quieter than a late job's foot, and of another shape. */
void lu_draw_risk_dots(cairo_t *cr, const LuTheme *theme, LuBox bar, double hairline, double em);
