#include "ui/widgets/clock/week-view.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/model/time-text.h"
#include "ui/widgets/common/controls.h"

#define A_MONDAY (4 * LU_WALL_DAY)
#define STRIP_HEIGHT 14

/* Draws the day numbered `data` in the widget's colour: faint in the pauses, full in the shifts. */
static void draw_day(GtkDrawingArea *strip, cairo_t *cr, int width, int height, gpointer data)
{
    const LuClock *week = g_object_get_data(G_OBJECT(strip), "week");
    GdkRGBA colour;
    gtk_style_context_get_color(gtk_widget_get_style_context(GTK_WIDGET(strip)), &colour);
    gdk_cairo_set_source_rgba(cr, &colour);
    cairo_paint_with_alpha(cr, 0.15);
    if (week == NULL)
        return;
    const LuWallTime midnight = A_MONDAY + GPOINTER_TO_UINT(data) * LU_WALL_DAY;
    const double scale = width / (double)LU_WALL_DAY;
    cairo_rectangle(cr, 0, 0, width, height);
    LuPeriod pause = {.to = midnight};
    while (lu_clock_next_pause(week, pause.to, midnight + LU_WALL_DAY, &pause))
        cairo_rectangle(cr, (double)(pause.from - midnight) * scale, 0,
                        (double)(pause.to - pause.from) * scale, height);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill(cr);
}

GtkWidget *lu_week_view_new(void)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 2, "row-spacing", 2, NULL);
    for (int day = 0; day < 7; day++) {
        GtkWidget *strip = g_object_new(GTK_TYPE_DRAWING_AREA, "content-height", STRIP_HEIGHT,
                                        "hexpand", TRUE, "valign", GTK_ALIGN_CENTER,
                                        "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
        gtk_widget_add_css_class(strip, "accent");
        gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(strip), draw_day, GINT_TO_POINTER(day),
                                       NULL);
        GtkWidget *name = gtk_label_new(lu_label_weekday(day));
        gtk_widget_add_css_class(name, "caption");
        gtk_grid_attach(grid, name, day, 0, 1, 1);
        gtk_grid_attach(grid, strip, day, 1, 1, 1);
    }
    GtkWidget *total = lu_label_new(NULL, "dim-label");
    gtk_widget_set_margin_start(total, 10);
    gtk_grid_attach(grid, total, 7, 1, 1, 1);
    return GTK_WIDGET(grid);
}

void lu_week_view_show(GtkWidget *view, const LuClock *clock)
{
    g_autoptr(LuClock) week = lu_clock_new(A_MONDAY, (gconstpointer)clock->shifts->data,
                                           clock->shifts->len, NULL, 0, NULL);
    for (int day = 0; day < 7; day++) {
        GtkWidget *strip = gtk_grid_get_child_at(GTK_GRID(view), day, 1);
        g_object_set_data_full(G_OBJECT(strip), "week", lu_clock_ref(week),
                               (GDestroyNotify)lu_clock_unref);
        gtk_widget_queue_draw(strip);
    }
    const LuTime hours = lu_clock_to_working(week, LU_UNIT_HOUR, A_MONDAY + 7 * LU_WALL_DAY);
    g_autofree char *total =
        g_strdup_printf(_("%s h a week"), lu_duration_to_text(hours, LU_UNIT_HOUR).str);
    gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(GTK_GRID(view), 7, 1)), total);
}
