#include "ui/chart/shapes.h"

#include <math.h>

void lu_fill_box(cairo_t *cr, LuBox box, LuColor color)
{
    lu_set_color(cr, color);
    cairo_rectangle(cr, box.x, box.y, box.width, box.height);
    cairo_fill(cr);
}

void lu_path_rounded(cairo_t *cr, LuBox box, double left_radius, double right_radius)
{
    double most = MIN(box.width, box.height) / 2;
    double left = MIN(left_radius, most), right = MIN(right_radius, most);
    double x0 = box.x, x1 = box.x + box.width, y0 = box.y, y1 = box.y + box.height;
    if (left <= 0 && right <= 0) {
        cairo_rectangle(cr, box.x, box.y, box.width, box.height);
        return;
    }
    /* How far from the corner the control points of a quarter circle lie. */
    const double pull = 0.448;
    double l = left * pull, r = right * pull;
    cairo_move_to(cr, x1 - right, y0);
    cairo_curve_to(cr, x1 - r, y0, x1, y0 + r, x1, y0 + right);
    cairo_line_to(cr, x1, y1 - right);
    cairo_curve_to(cr, x1, y1 - r, x1 - r, y1, x1 - right, y1);
    cairo_line_to(cr, x0 + left, y1);
    cairo_curve_to(cr, x0 + l, y1, x0, y1 - l, x0, y1 - left);
    cairo_line_to(cr, x0, y0 + left);
    cairo_curve_to(cr, x0, y0 + l, x0 + l, y0, x0 + left, y0);
    cairo_close_path(cr);
}

/* A tile of stripes as a mask: many times faster on pixels than stroking each one. */
static cairo_pattern_t *stripe_tile(int size, gboolean rising)
{
    cairo_surface_t *tile = cairo_image_surface_create(CAIRO_FORMAT_A8, 8 * size, size);
    guchar *pixels = cairo_image_surface_get_data(tile);
    int stride = cairo_image_surface_get_stride(tile);
    double thickness = 0.3 * size;
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < 8 * size; x++) {
            int phase = (rising ? x + y : x + size - y) % size;
            pixels[y * stride + x] = (guchar)(255 * CLAMP(thickness - phase, 0, 1));
        }
    }
    cairo_surface_mark_dirty(tile);
    cairo_pattern_t *pattern = cairo_pattern_create_for_surface(tile);
    cairo_surface_destroy(tile);
    cairo_pattern_set_extend(pattern, CAIRO_EXTEND_REPEAT);
    cairo_pattern_set_filter(pattern, CAIRO_FILTER_NEAREST);
    return pattern;
}

void lu_hatch(cairo_t *cr, LuBox box, double period, gboolean rising)
{
    cairo_save(cr);
    cairo_rectangle(cr, box.x, box.y, box.width, box.height);
    cairo_clip(cr);

    double device_period = period, across = 0;
    cairo_user_to_device_distance(cr, &device_period, &across);
    if (cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_IMAGE &&
        device_period >= 4) {
        cairo_pattern_t *tile = stripe_tile((int)lround(device_period), rising);
        cairo_identity_matrix(cr);
        cairo_mask(cr, tile);
        cairo_pattern_destroy(tile);
    } else {
        for (int i = (int)floor((box.x - box.height) / period); i * period < box.x + box.width;
             i++) {
            cairo_move_to(cr, i * period, box.y + (rising ? box.height : 0));
            cairo_rel_line_to(cr, box.height, rising ? -box.height : box.height);
        }
        cairo_set_line_cap(cr, CAIRO_LINE_CAP_SQUARE);
        cairo_set_line_width(cr, 0.21 * period);
        cairo_stroke(cr);
    }
    cairo_restore(cr);
}

void lu_path_triangle(cairo_t *cr, double x, double y, double width, double height)
{
    cairo_move_to(cr, x, y);
    cairo_line_to(cr, x + width / 2, y + height);
    cairo_line_to(cr, x - width / 2, y + height);
    cairo_close_path(cr);
}

void lu_path_padlock(cairo_t *cr, double x, double y, double size)
{
    cairo_rectangle(cr, x - 0.4 * size, y - 0.08 * size, 0.8 * size, 0.58 * size);
    cairo_move_to(cr, x - 0.29 * size, y);
    cairo_arc(cr, x, y - 0.22 * size, 0.29 * size, G_PI, 0);
    cairo_line_to(cr, x + 0.29 * size, y);
    cairo_line_to(cr, x + 0.15 * size, y);
    cairo_arc_negative(cr, x, y - 0.22 * size, 0.15 * size, 0, G_PI);
    cairo_line_to(cr, x - 0.15 * size, y);
    cairo_close_path(cr);
}

double lu_draw_late_foot(cairo_t *cr, const LuTheme *theme, LuBox bar, double hairline, double em)
{
    double height = round(CLAMP(0.18 * bar.height, 0.25 * em, 0.9 * em) / hairline) * hairline;
    double top = bar.y + bar.height - height;
    lu_fill_box(cr, (LuBox){bar.x, top - hairline, bar.width, hairline}, theme->background);
    lu_fill_box(cr, (LuBox){bar.x, top, bar.width, height}, lu_theme_fill(theme, LU_SLOT_LATE));
    return height;
}

void lu_draw_rescued_cap(cairo_t *cr, const LuTheme *theme, LuBox bar, double hairline, double em)
{
    const double height = round(0.2 * em / hairline) * hairline;
    lu_fill_box(cr, (LuBox){bar.x, bar.y, bar.width, height + hairline}, theme->background);
    lu_fill_box(cr, (LuBox){bar.x, bar.y, bar.width, height}, theme->good);
}

void lu_draw_risk_dots(cairo_t *cr, const LuTheme *theme, LuBox bar, double hairline, double em)
{
    const double size = round(MAX(0.2 * em, 2) / hairline) * hairline,
                 top = bar.y + bar.height - size;
    lu_fill_box(cr, (LuBox){bar.x, top - hairline, bar.width, size + hairline}, theme->background);
    for (int dot = 0; 2 * size * dot < bar.width; dot++)
        lu_fill_box(
            cr, (LuBox){bar.x + 2 * size * dot, top, MIN(size, bar.width - 2 * size * dot), size},
            theme->monochrome ? theme->text : lu_theme_fill(theme, LU_SLOT_AT_RISK));
}

void lu_path_pin(cairo_t *cr, double x, double y, double size)
{
    /* The right half of a drawing pin, from its head to its point. */
    static const double outline[][2] = {{0.26, -0.5}, {0.26, -0.38}, {0.17, -0.34}, {0.17, -0.08},
                                        {0.36, 0.06}, {0.36, 0.17},  {0.06, 0.17},  {0.02, 0.55}};
    cairo_new_sub_path(cr);
    for (guint i = 0; i < G_N_ELEMENTS(outline); i++)
        cairo_line_to(cr, x + outline[i][0] * size, y + outline[i][1] * size);
    for (guint i = G_N_ELEMENTS(outline); i-- > 0;)
        cairo_line_to(cr, x - outline[i][0] * size, y + outline[i][1] * size);
    cairo_close_path(cr);
}

void lu_path_play(cairo_t *cr, double x, double y, double size)
{
    cairo_move_to(cr, x - 0.28 * size, y - 0.36 * size);
    cairo_line_to(cr, x + 0.34 * size, y);
    cairo_line_to(cr, x - 0.28 * size, y + 0.36 * size);
    cairo_close_path(cr);
}

void lu_path_tick(cairo_t *cr, double x, double y, double size)
{
    static const double outline[][2] = {{-0.46, 0.04}, {-0.32, -0.1}, {-0.13, 0.1},
                                        {0.32, -0.38}, {0.46, -0.24}, {-0.13, 0.38}};
    cairo_new_sub_path(cr);
    for (guint i = 0; i < G_N_ELEMENTS(outline); i++)
        cairo_line_to(cr, x + outline[i][0] * size, y + outline[i][1] * size);
    cairo_close_path(cr);
}

LuColor lu_pale_color(const LuTheme *theme, LuColor color)
{
    return lu_color_mix(color, theme->background, 0.72);
}

void lu_draw_blocked(cairo_t *cr, const LuTheme *theme, LuBox box, LuColor color, double em)
{
    if (box.width < (theme->outlines ? 0.55 : 0.25) * em) {
        lu_fill_box(cr, box,
                    lu_color_mix(theme->monochrome ? theme->text : color, theme->track,
                                 theme->monochrome ? 0.85 : 0.6));
        return;
    }
    lu_fill_box(cr, box, lu_pale_color(theme, color));
    lu_set_color(cr, theme->monochrome ? theme->text : lu_color_mix(color, theme->text, 0.12));
    lu_hatch(cr, box, 0.46 * em, TRUE);
    if (theme->outlines) {
        lu_set_color(cr, theme->text);
        lu_path_rounded(cr, lu_box_inset(box, 0.5, 0.5), 0, 0);
        cairo_set_line_width(cr, 1);
        cairo_stroke(cr);
    }
}

void lu_draw_stoppage(cairo_t *cr, const LuTheme *theme, LuBox box, LuColor color, double em)
{
    lu_fill_box(cr, box, lu_color_mix(color, theme->background, 0.88));
    lu_set_color(cr, lu_color_mix(color, theme->background, 0.5));
    lu_hatch(cr, box, 0.46 * em, TRUE);
    lu_hatch(cr, box, 0.46 * em, FALSE);
}

void lu_draw_due_mark(cairo_t *cr, const LuTheme *theme, double x, double y, double size,
                      LuColor color, gboolean late)
{
    cairo_new_path(cr);
    if (late)
        lu_path_triangle(cr, x, y - 0.55 * size, 1.15 * size, size);
    else
        cairo_arc(cr, x, y, 0.42 * size, 0, 2 * G_PI);
    lu_set_color(cr, late && theme->monochrome ? theme->late : color);
    cairo_fill_preserve(cr);
    lu_set_color(cr, late ? theme->late : theme->outlines ? theme->text : color);
    cairo_set_line_width(cr, size / 8);
    cairo_stroke(cr);
}

void lu_stroke_dotted(cairo_t *cr, LuColor color, double width)
{
    cairo_save(cr);
    lu_set_color(cr, color);
    cairo_set_line_width(cr, width);
    cairo_set_dash(cr, (double[]){width, width}, 2, width);
    cairo_stroke(cr);
    cairo_restore(cr);
}
