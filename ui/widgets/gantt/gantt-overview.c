#include "ui/widgets/gantt/gantt-overview.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/date-text.h"
#include "ui/chart/shapes.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/gantt/gantt-view-private.h"

/* In pixels. */
#define HEIGHT 16
#define LEAST_WINDOW 8
#define LEAST_DAY 12
#define LATE_MARK 3

typedef struct {
    LuGanttState *state;
    GtkWidget *area;
    double press_x, grip; /* `grip` leads from the pointer to the window's left edge */
} Overview;

static double scale_of(const Overview *self)
{
    return gtk_widget_get_width(self->area) /
           lu_axis_range_span(lu_gantt_state_get_extent(self->state));
}

static double x_of(const Overview *self, double place)
{
    return round((place - lu_gantt_state_get_extent(self->state).from) * scale_of(self));
}

static LuBox window_of(const Overview *self)
{
    LuAxisRange range = lu_gantt_state_get_range(self->state);
    double left = x_of(self, range.from), width = MAX(x_of(self, range.to) - left, LEAST_WINDOW);
    return (LuBox){MIN(left, gtk_widget_get_width(self->area) - width), 0, width, HEIGHT};
}

/* A line between days or, where those are too narrow, between weeks. */
static void draw_days(const Overview *self, cairo_t *cr, LuBox track)
{
    const LuTimeline *timeline = lu_gantt_state_get_timeline(self->state);
    LuAxisRange extent = lu_gantt_state_get_extent(self->state);
    LuWallTime length =
        lu_timeline_wall(timeline, extent.to) - lu_timeline_wall(timeline, extent.from);
    double day_width = track.width * LU_WALL_DAY / (double)MAX(length, 1);
    guint days = day_width >= LEAST_DAY ? 1 : LU_DAYS_PER_WEEK;
    double place = lu_timeline_days(timeline, extent.from, days).to;
    while (day_width * days >= LEAST_DAY && place < extent.to) {
        lu_fill_box(cr, (LuBox){x_of(self, place), track.y, 1, track.height},
                    lu_gantt_theme()->rule);
        place = MAX(lu_timeline_days(timeline, place + 0.5, days).to, place + 1 / scale_of(self));
    }
}

static void draw_late_jobs(const Overview *self, cairo_t *cr, const LuSchedule *schedule, LuBox row)
{
    LuTimeline timeline =
        lu_timeline_of(lu_schedule_plan(schedule), lu_gantt_state_get_fold(self->state));
    for (guint position = 0; position < schedule->length; position++) {
        if (lu_schedule_lateness(schedule, position) <= 0)
            continue;
        double end =
            x_of(self, lu_timeline_place(&timeline, lu_schedule_completion(schedule, position),
                                         LU_EDGE_END));
        cairo_rectangle(cr, MAX(end - LATE_MARK, 0), row.y, LATE_MARK, row.height);
    }
    lu_set_color(cr, lu_gantt_theme()->late);
    cairo_fill(cr);
}

static void draw(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                 gpointer data)
{
    const Overview *self = data;
    const LuTheme *theme = lu_gantt_theme();
    const LuTimeline *timeline = lu_gantt_state_get_timeline(self->state);
    LuBox track = {0, 3, width, height - 6}, window = window_of(self);
    lu_path_rounded(cr, track, 3, 3);
    lu_set_color(cr, theme->grid);
    cairo_fill(cr);
    lu_path_rounded(cr, lu_box_inset(window, 1, 1), 3, 3);
    lu_set_color(cr, lu_color_mix(theme->accent, theme->background, 0.8));
    cairo_fill_preserve(cr);
    lu_set_color(cr, theme->accent);
    cairo_set_line_width(cr, 2);
    cairo_stroke(cr);

    if (timeline->clock) {
        draw_days(self, cr, track);
        double now = x_of(self, lu_timeline_place_of_wall(timeline, lu_clock_now(timeline->clock)));
        if (now > 0 && now < width)
            lu_fill_box(cr, (LuBox){now - 1, 0, 2, height}, theme->accent);
    }
    g_autoptr(GPtrArray) shown = lu_gantt_state_list_shown(self->state);
    for (guint i = 0; i < shown->len; i++) {
        double row = track.height / shown->len;
        draw_late_jobs(self, cr, shown->pdata[i], (LuBox){0, track.y + i * row, width, row});
    }
}

static void on_drag(Overview *self, double dx)
{
    double span = lu_axis_range_span(lu_gantt_state_get_range(self->state));
    double from = lu_gantt_state_get_extent(self->state).from +
                  (self->press_x + dx + self->grip) / scale_of(self);
    lu_gantt_state_show_range(self->state, (LuAxisRange){from, from + span});
}

/* The window is taken where it is pressed, or else comes to the pointer. */
static void on_press(Overview *self, double x)
{
    LuBox window = window_of(self);
    self->press_x = x;
    self->grip = x >= window.x && x < window.x + window.width ? window.x - x : -window.width / 2;
    on_drag(self, 0);
}

static void overview_free(gpointer data)
{
    Overview *self = data;
    g_object_unref(self->state);
    g_free(self);
}

GtkWidget *lu_gantt_overview_new(LuGanttState *state)
{
    Overview *self = g_new0(Overview, 1);
    self->state = g_object_ref(state);
    self->area = g_object_new(GTK_TYPE_DRAWING_AREA, "content-height", HEIGHT, "accessible-role",
                              GTK_ACCESSIBLE_ROLE_IMG, "tooltip-text",
                              _("The whole plan. Red marks are where late jobs end."), NULL);
    lu_set_accessible_name(self->area, _("Overview of the plan"));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->area), draw, self, overview_free);

    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_press), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), self);
    gtk_widget_add_controller(self->area, GTK_EVENT_CONTROLLER(drag));
    g_signal_connect_object(state, "changed", G_CALLBACK(gtk_widget_queue_draw), self->area,
                            G_CONNECT_SWAPPED);
    return self->area;
}
