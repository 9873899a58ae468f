/* Looking around in a Gantt view: pointing, tooltips, zooming and panning. */
#include <math.h>

#include "ui/chart/describe.h"
#include "ui/widgets/gantt/gantt-view-private.h"

#define WHEEL_ZOOM 1.25
#define PAGE_STEP 0.9
#define TIP_WIDTH 60 /* characters */
#define MOST_TIP_CHARACTERS 150
#define MOST_TIP_LINES 16
#define SURFACE_UNITS_PER_NOTCH 30.0

typedef struct {
    LuGanttView *view;
    LuGanttState *state;
    gboolean has_pointer, is_panning;
    double x, y;               /* of the pointer */
    double panned_x, panned_y; /* how much of a drag has been followed */
    double pinched;
    GtkLabel *tip; /* GTK's own would not break a long word */
} Input;

static void point(Input *input)
{
    gboolean is_free =
        input->has_pointer && !input->is_panning && !lu_gantt_view_is_carrying(input->view);
    guint job = is_free ? lu_gantt_view_job_at(input->view, input->x, input->y) : LU_NO_JOB;
    lu_gantt_state_set_pointed(input->state, job);

    const char *cursor = NULL;
    if (input->is_panning || lu_gantt_view_is_carrying(input->view)) {
        cursor = "grabbing";
    } else if (job != LU_NO_JOB && lu_gantt_view_get_jobs_draggable(input->view)) {
        const LuPlan *plan = lu_schedule_plan(lu_gantt_view_get_layout(input->view)->schedule);
        cursor = lu_job_is_fixed(plan, lu_plan_job(plan, job)) ? NULL : "grab";
    }
    GdkCursor *shown = gtk_widget_get_cursor(GTK_WIDGET(input->view));
    if (g_strcmp0(shown ? gdk_cursor_get_name(shown) : NULL, cursor) != 0)
        gtk_widget_set_cursor_from_name(GTK_WIDGET(input->view), cursor);
}

static void on_motion(Input *input, double x, double y)
{
    input->has_pointer = TRUE;
    input->x = x;
    input->y = y;
    point(input);
}

static void on_leave(Input *input)
{
    input->has_pointer = FALSE;
    point(input);
}

/* A tooltip stays where it opened until the pointer leaves this area. */
static GdkRectangle tip_area(const LuChartLayout *layout, const LuHit *hit, int x, int y)
{
    int cell = (int)((hit->piece ? 12 : 3) * layout->em);
    int left = x / cell * cell, right = left + cell;
    if (hit->piece) {
        left = MAX(left, MIN((int)hit->piece->left, x));
        right = MIN(right, MAX((int)hit->piece->right, x + 1));
    }
    if (!hit->lane)
        return (GdkRectangle){left, y - cell / 4, right - left, cell / 2};
    return (GdkRectangle){left, (int)hit->lane->y, right - left, (int)ceil(hit->lane->height)};
}

/* The first line is bold. Names and details can be of any length, and the screen is not. */
static char *tip_markup(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    GString *markup = g_string_new(NULL);
    for (guint i = 0; lines[i] && i < MOST_TIP_LINES; i++) {
        gboolean is_long = g_utf8_strlen(lines[i], -1) > MOST_TIP_CHARACTERS;
        if (is_long)
            *g_utf8_offset_to_pointer(lines[i], MOST_TIP_CHARACTERS) = '\0';
        g_autofree char *line = g_markup_escape_text(lines[i], -1);
        g_string_append_printf(markup, i == 0 ? "<b>%s%s</b>" : "\n%s%s", line, is_long ? "…" : "");
    }
    return g_string_free(markup, FALSE);
}

static gboolean on_query_tooltip(Input *input, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
    const LuChartLayout *layout = lu_gantt_view_get_layout(input->view);
    if (!layout || by_keyboard || input->is_panning || lu_gantt_view_is_carrying(input->view))
        return FALSE;
    LuHit hit = lu_chart_hit(layout, x, y);
    g_autofree char *text = lu_describe_hit(layout, &hit);
    if (!text)
        return FALSE;

    const LuRisk *risk =
        lu_gantt_state_get_risk(lu_gantt_view_get_state(input->view), layout->schedule);
    g_autofree char *chance =
        hit.piece && lu_piece_is_job(hit.piece) ? lu_describe_chance(risk, hit.position) : NULL;
    g_autofree char *whole = g_strjoin("\n", text, chance, NULL);
    g_autofree char *markup = tip_markup(whole);
    gtk_label_set_markup(input->tip, markup);
    gtk_tooltip_set_custom(tooltip, GTK_WIDGET(input->tip));
    GdkRectangle area = tip_area(layout, &hit, x, y);
    gtk_tooltip_set_tip_area(tooltip, &area);
    return TRUE;
}

static void zoom_about(Input *input, double factor, double x)
{
    const LuChartLayout *layout = lu_gantt_view_get_layout(input->view);
    if (layout)
        lu_gantt_state_zoom(input->state, factor,
                            (x - layout->left) / (layout->right - layout->left));
}

static gboolean scroll_lanes(Input *input, double distance)
{
    GtkAdjustment *lanes = lu_gantt_view_get_lane_adjustment(input->view);
    gtk_adjustment_set_value(lanes, gtk_adjustment_get_value(lanes) + distance);
    return gtk_adjustment_get_upper(lanes) > gtk_adjustment_get_page_size(lanes);
}

static double lane_step(Input *input)
{
    return gtk_adjustment_get_step_increment(lu_gantt_view_get_lane_adjustment(input->view));
}

/* The wheel scrolls the lanes, or with nothing to scroll the time; Shift pans and Ctrl zooms. */
static gboolean on_scroll(Input *input, double dx, double dy, GtkEventControllerScroll *scroll)
{
    GdkModifierType keys =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(scroll));
    if (gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_SURFACE) {
        dx /= SURFACE_UNITS_PER_NOTCH;
        dy /= SURFACE_UNITS_PER_NOTCH;
    }
    if (keys & GDK_CONTROL_MASK) {
        zoom_about(input, pow(WHEEL_ZOOM, -dy), input->x);
    } else {
        gboolean scrolled = !(keys & GDK_SHIFT_MASK) && scroll_lanes(input, dy * lane_step(input));
        if (!scrolled && lu_gantt_state_is_fitted(input->state))
            return GDK_EVENT_PROPAGATE;
        lu_gantt_state_pan(input->state, LU_PAN_STEP * (dx + (scrolled ? 0 : dy)));
    }
    point(input);
    return GDK_EVENT_STOP;
}

static void on_pinch_begin(Input *input)
{
    input->pinched = 1;
}

static void on_pinch(Input *input, double scale, GtkGesture *gesture)
{
    double x, y;
    if (scale > 0 && gtk_gesture_get_bounding_box_center(gesture, &x, &y)) {
        zoom_about(input, scale / input->pinched, x);
        input->pinched = scale;
    }
}

static void on_pan_begin(Input *input, double x, double y, GtkGesture *gesture)
{
    GtkWidget *widget = GTK_WIDGET(input->view);
    guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture));
    gboolean on_job = lu_gantt_view_get_jobs_draggable(input->view) &&
                      lu_gantt_view_job_at(input->view, x, y) != LU_NO_JOB;
    gtk_widget_grab_focus(widget);
    input->panned_x = input->panned_y = 0;
    if (gtk_widget_pick(widget, x, y, GTK_PICK_DEFAULT) != widget ||
        (button != GDK_BUTTON_MIDDLE && (button != GDK_BUTTON_PRIMARY || on_job)))
        gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_DENIED);
}

static void on_pan(Input *input, double dx, double dy)
{
    const LuChartLayout *layout = lu_gantt_view_get_layout(input->view);
    if (!layout)
        return;
    input->is_panning = TRUE;
    lu_gantt_state_pan(input->state, (input->panned_x - dx) / (layout->right - layout->left));
    scroll_lanes(input, input->panned_y - dy);
    input->panned_x = dx;
    input->panned_y = dy;
}

static void on_pan_end(Input *input)
{
    input->is_panning = FALSE;
    if (input->has_pointer)
        point(input);
}

static gboolean on_key(Input *input, guint key, G_GNUC_UNUSED guint code, GdkModifierType keys)
{
    if (keys & GDK_ALT_MASK)
        return GDK_EVENT_PROPAGATE;
    switch (key) {
    case GDK_KEY_plus:
    case GDK_KEY_equal:
    case GDK_KEY_KP_Add:
        lu_gantt_view_zoom(input->view, LU_ZOOM_STEP);
        return GDK_EVENT_STOP;
    case GDK_KEY_minus:
    case GDK_KEY_KP_Subtract:
        lu_gantt_view_zoom(input->view, 1 / LU_ZOOM_STEP);
        return GDK_EVENT_STOP;
    case GDK_KEY_0:
    case GDK_KEY_KP_0:
        lu_gantt_state_fit(input->state);
        return GDK_EVENT_STOP;
    case GDK_KEY_1:
    case GDK_KEY_KP_1:
        lu_gantt_state_show_days(input->state, 1);
        return GDK_EVENT_STOP;
    case GDK_KEY_7:
    case GDK_KEY_KP_7:
        lu_gantt_state_show_days(input->state, LU_DAYS_PER_WEEK);
        return GDK_EVENT_STOP;
    case GDK_KEY_Left:
    case GDK_KEY_Right:
        lu_gantt_state_pan(input->state, key == GDK_KEY_Left ? -LU_PAN_STEP : LU_PAN_STEP);
        return GDK_EVENT_STOP;
    case GDK_KEY_Page_Up:
    case GDK_KEY_Page_Down:
        lu_gantt_state_pan(input->state, key == GDK_KEY_Page_Up ? -PAGE_STEP : PAGE_STEP);
        return GDK_EVENT_STOP;
    case GDK_KEY_Up:
    case GDK_KEY_Down:
        return scroll_lanes(input, (key == GDK_KEY_Up ? -1 : 1) * lane_step(input));
    default:
        return GDK_EVENT_PROPAGATE;
    }
}

static GtkEventController *add_controller(Input *input, gpointer controller, const char *signal,
                                          GCallback callback)
{
    g_signal_connect_swapped(controller, signal, callback, input);
    gtk_widget_add_controller(GTK_WIDGET(input->view), controller);
    return controller;
}

static void input_free(gpointer data)
{
    Input *input = data;
    g_object_unref(input->tip);
    g_free(input);
}

static void add_input(LuGanttView *self)
{
    Input *input = g_new0(Input, 1);
    input->view = self;
    input->state = lu_gantt_view_get_state(self);
    g_object_set_data_full(G_OBJECT(self), "lu-gantt-input", input, input_free);
    input->tip = g_object_ref_sink(g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode",
                                                PANGO_WRAP_WORD_CHAR, "max-width-chars", TIP_WIDTH,
                                                "xalign", 0.0F, NULL));

    gpointer motion =
        add_controller(input, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), input);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), input);

    gpointer pan =
        add_controller(input, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_pan_begin));
    gtk_gesture_single_set_button(pan, 0);
    g_signal_connect_swapped(pan, "drag-update", G_CALLBACK(on_pan), input);
    g_signal_connect_swapped(pan, "drag-end", G_CALLBACK(on_pan_end), input);

    gpointer pinch =
        add_controller(input, gtk_gesture_zoom_new(), "begin", G_CALLBACK(on_pinch_begin));
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), input);

    add_controller(input, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES),
                   "scroll", G_CALLBACK(on_scroll));
    add_controller(input, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));

    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
    g_signal_connect_swapped(self, "query-tooltip", G_CALLBACK(on_query_tooltip), input);
}

GtkWidget *lu_gantt_view_new(LuGanttState *state)
{
    LuGanttView *self = lu_gantt_view_new_without_input(state);
    add_input(self);
    return GTK_WIDGET(self);
}
