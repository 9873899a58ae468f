/* Text and shapes in the theme's colours, for the parts of the results that draw themselves. */
#pragma once

#include <gtk/gtk.h>

#include "core/model/plan.h"
#include "ui/chart/palette.h"

typedef enum {
    LU_TONE_PLAIN,
    LU_TONE_DIM,
    LU_TONE_GOOD,
    LU_TONE_BAD,
    LU_TONE_ACCENT,
    LU_TONE_WARM,
    LU_TONE_BACKGROUND,
} LuTone;

typedef struct {
    GtkWidget *widget;
    GtkSnapshot *snapshot;
} LuPainter;

GdkRGBA lu_tone_color(GtkWidget *widget, LuTone tone);
GdkRGBA lu_faded(GdkRGBA color, float opacity);
GdkRGBA lu_rgba_of(LuColor color);

/* One line of text, shortened to `max_width` unless that is negative. */
PangoLayout *lu_line_new(GtkWidget *widget, const char *text, gboolean strong, int max_width);
int lu_line_width(PangoLayout *line);
int lu_line_height(PangoLayout *line);

/* `middle` is the height of the line's centre. */
void lu_paint_line(const LuPainter *painter, PangoLayout *line, double x, double middle,
                   GdkRGBA color);
void lu_paint_box(const LuPainter *painter, const graphene_rect_t *box, float radius,
                  GdkRGBA color);

/* A job's colour, with an edge that shows white on white and black on black. */
void lu_snapshot_swatch(GtkSnapshot *snapshot, const graphene_rect_t *box, float radius,
                        LuColor color);
