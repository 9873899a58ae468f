#include "ui/widgets/common/paint.h"

#include <adwaita.h>
#include <math.h>

GdkRGBA lu_faded(GdkRGBA color, float opacity)
{
    color.alpha *= opacity;
    return color;
}

GdkRGBA lu_tone_color(GtkWidget *widget, LuTone tone)
{
    static const char *const names[] = {
        [LU_TONE_GOOD] = "success_color",       [LU_TONE_BAD] = "error_color",
        [LU_TONE_ACCENT] = "accent_color",      [LU_TONE_WARM] = "warning_color",
        [LU_TONE_BACKGROUND] = "view_bg_color",
    };
    GtkStyleContext *style = gtk_widget_get_style_context(widget);
    GdkRGBA color;
    if (!names[tone] || !gtk_style_context_lookup_color(style, names[tone], &color))
        gtk_style_context_get_color(style, &color);
    if (tone == LU_TONE_DIM &&
        !adw_style_manager_get_high_contrast(adw_style_manager_get_default()))
        return lu_faded(color, 0.7f);
    return color;
}

GdkRGBA lu_rgba_of(LuColor color)
{
    return (GdkRGBA){color.red, color.green, color.blue, color.alpha};
}

PangoLayout *lu_line_new(GtkWidget *widget, const char *text, gboolean strong, int max_width)
{
    PangoLayout *line = gtk_widget_create_pango_layout(widget, text);
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("tnum"));
    if (strong)
        pango_attr_list_insert(attributes, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
    pango_layout_set_attributes(line, attributes);
    pango_attr_list_unref(attributes);

    pango_layout_set_single_paragraph_mode(line, TRUE);
    pango_layout_set_auto_dir(line, FALSE);
    if (max_width >= 0) {
        pango_layout_set_width(line, max_width * PANGO_SCALE);
        pango_layout_set_ellipsize(line, PANGO_ELLIPSIZE_MIDDLE);
    }
    return line;
}

int lu_line_width(PangoLayout *line)
{
    int width;
    pango_layout_get_pixel_size(line, &width, NULL);
    return width;
}

int lu_line_height(PangoLayout *line)
{
    int height;
    pango_layout_get_pixel_size(line, NULL, &height);
    return height;
}

void lu_paint_line(const LuPainter *painter, PangoLayout *line, double x, double middle,
                   GdkRGBA color)
{
    gtk_snapshot_save(painter->snapshot);
    gtk_snapshot_translate(
        painter->snapshot,
        &GRAPHENE_POINT_INIT(round(x), round(middle - lu_line_height(line) / 2.0)));
    gtk_snapshot_append_layout(painter->snapshot, line, &color);
    gtk_snapshot_restore(painter->snapshot);
}

void lu_snapshot_swatch(GtkSnapshot *snapshot, const graphene_rect_t *box, float radius,
                        LuColor color)
{
    const GdkRGBA fill = lu_rgba_of(color), edge = {0.5F, 0.5F, 0.5F, 0.45F};
    GskRoundedRect outline;
    gtk_snapshot_push_rounded_clip(snapshot,
                                   gsk_rounded_rect_init_from_rect(&outline, box, radius));
    gtk_snapshot_append_color(snapshot, &fill, box);
    gtk_snapshot_pop(snapshot);
    gtk_snapshot_append_border(snapshot, &outline, (float[]){1, 1, 1, 1},
                               (GdkRGBA[]){edge, edge, edge, edge});
}

void lu_paint_box(const LuPainter *painter, const graphene_rect_t *box, float radius, GdkRGBA color)
{
    if (box->size.width <= 0 || box->size.height <= 0)
        return;
    GskRoundedRect outline;
    gsk_rounded_rect_init_from_rect(&outline, box, MIN(radius, box->size.width / 2));
    gtk_snapshot_push_rounded_clip(painter->snapshot, &outline);
    gtk_snapshot_append_color(painter->snapshot, &color, box);
    gtk_snapshot_pop(painter->snapshot);
}
