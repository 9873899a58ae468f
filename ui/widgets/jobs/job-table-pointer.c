/* The pointer: clicks, dragging out a block, dragging rows to another place, and tooltips. */
#include "ui/widgets/jobs/job-table-private.h"

#include "ui/document/job-edits.h"

#include <glib/gi18n-lib.h>

static gboolean is_on_a_row(LuJobTable *self, double y)
{
    return y >= self->row_height && y < lu_table_cell_area(self, lu_table_row_count(self), 0).y;
}

static gboolean is_row_selected(LuJobTable *self, guint row)
{
    return lu_document_is_selected(self->document, lu_table_job_in(self, row));
}

static gboolean is_on_editor(LuJobTable *self, double x, double y)
{
    return gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT) == self->editor;
}

static void select_whole_row(LuJobTable *self, guint row, gboolean extend)
{
    if (lu_table_move_cursor(self, row, 0, extend))
        self->whole_rows = TRUE;
}

/* Where the first selected job lands when the selection is dropped at the gap. */
static guint drop_target(LuJobTable *self)
{
    const guint gap = self->drop_gap < lu_table_row_count(self)
                          ? lu_table_position(self, self->drop_gap)
                          : lu_table_position(self, self->drop_gap - 1) + 1;
    guint target = 0;
    for (guint position = 0; position < gap; position++)
        target +=
            !lu_document_is_selected(self->document, lu_plan_order(lu_table_plan(self))[position]);
    return target;
}

static void follow_move(LuJobTable *self)
{
    const guint row = lu_table_row_at(self, self->pointer_y);
    const guint gap =
        row + (self->pointer_y > lu_table_cell_area(self, row, 0).y + self->row_height / 2.0);
    if (gap == self->drop_gap)
        return;
    self->drop_gap = gap;
    gtk_widget_queue_draw(GTK_WIDGET(self));

    g_autoptr(GError) error = NULL;
    g_autofree guint *order = lu_jobs_order_with_move(self->document, drop_target(self), &error);
    if (order == NULL) {
        lu_table_cancel_drag(self);
        lu_document_tell(self->document, FALSE, "%s", error->message);
        return;
    }
    g_autoptr(LuSchedule) moved =
        lu_schedule_new(lu_document_get_schedule(self->document)->problem, order);
    lu_document_set_preview(self->document, moved, LU_PREVIEW_PASSING, _("If dropped here"));
}

static void follow_pointer(LuJobTable *self)
{
    if (self->drag == LU_DRAG_MOVE)
        follow_move(self);
    else if (self->drag == LU_DRAG_SELECT)
        lu_table_move_cursor(self, lu_table_row_at(self, self->pointer_y),
                             lu_table_column_at(self, self->pointer_x), TRUE);
}

static gboolean scroll_at_edges(GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED,
                                gpointer data G_GNUC_UNUSED)
{
    LuJobTable *self = LU_JOB_TABLE(widget);
    const double inside = CLAMP(self->pointer_y, self->row_height, gtk_widget_get_height(widget));
    if (inside != self->pointer_y) {
        GtkAdjustment *down = self->adjustments[GTK_ORIENTATION_VERTICAL];
        gtk_adjustment_set_value(down,
                                 gtk_adjustment_get_value(down) + (self->pointer_y - inside) / 3);
        follow_pointer(self);
    }
    return G_SOURCE_CONTINUE;
}

gboolean lu_table_cancel_drag(LuJobTable *self)
{
    const gboolean was_moving = self->drag == LU_DRAG_MOVE;
    self->drag = LU_DRAG_NONE;
    self->drop_gap = LU_NO_ROW;
    if (self->scroll_tick != 0)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->scroll_tick);
    self->scroll_tick = 0;
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (was_moving)
        lu_document_set_preview(self->document, NULL, LU_PREVIEW_PASSING, NULL);
    return was_moving;
}

static void on_drag_begin(GtkEventController *gesture, double x, double y, LuJobTable *self)
{
    if (is_on_editor(self, x, y))
        return;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (!lu_job_table_commit(self))
        return;
    if (!is_on_a_row(self, y)) {
        if (y >= self->row_height && lu_table_is_adding(self))
            lu_table_move_to_blank_row(self, lu_table_column_at(self, x));
        return;
    }
    const GdkModifierType state = gtk_event_controller_get_current_event_state(gesture);
    const gboolean extend = (state & GDK_SHIFT_MASK) != 0;
    const guint row = lu_table_row_at(self, y);
    const int column = lu_table_column_at(self, x);
    if ((state & GDK_CONTROL_MASK) != 0) {
        lu_table_toggle_row(self, row, column <= 0);
    } else if (column >= 0) {
        lu_table_move_cursor(self, row, column, extend);
        self->drag = LU_DRAG_SELECT;
    } else {
        /* A press on a selected row keeps the selection, so that all of it can be dragged. */
        if (extend || !is_row_selected(self, row))
            select_whole_row(self, row, extend);
        self->drag = extend ? LU_DRAG_NONE : LU_DRAG_ARMED;
    }
}

static void on_drag_update(GtkGestureDrag *gesture, double dx, double dy, LuJobTable *self)
{
    if (self->drag == LU_DRAG_NONE ||
        (self->scroll_tick == 0 &&
         !gtk_drag_check_threshold(GTK_WIDGET(self), 0, 0, (int)dx, (int)dy)))
        return;
    gtk_gesture_drag_get_start_point(gesture, &self->pointer_x, &self->pointer_y);
    self->pointer_x += dx;
    self->pointer_y += dy;
    if (self->drag == LU_DRAG_ARMED)
        self->drag = LU_DRAG_MOVE;
    if (self->scroll_tick == 0)
        self->scroll_tick =
            gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_at_edges, NULL, NULL);
    follow_pointer(self);
}

static void on_drag_end(GtkGestureDrag *gesture, double dx G_GNUC_UNUSED, double dy G_GNUC_UNUSED,
                        LuJobTable *self)
{
    double y = 0;
    gtk_gesture_drag_get_start_point(gesture, NULL, &y);
    if (self->drag == LU_DRAG_ARMED)
        select_whole_row(self, lu_table_row_at(self, y), FALSE);
    const guint target = self->drag == LU_DRAG_MOVE ? drop_target(self) : 0;
    if (lu_table_cancel_drag(self))
        lu_jobs_move_to(self->document, target);
}

void lu_table_show_menu(LuJobTable *self, const GdkRectangle *place)
{
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu), place);
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void on_pressed(GtkGestureSingle *gesture, int presses, double x, double y, LuJobTable *self)
{
    if (is_on_editor(self, x, y))
        return;
    const guint row = lu_table_row_at(self, y);
    const guint button = gtk_gesture_single_get_current_button(gesture);
    if (button == GDK_BUTTON_SECONDARY && lu_job_table_commit(self)) {
        gtk_widget_grab_focus(GTK_WIDGET(self));
        if (is_on_a_row(self, y) && !is_row_selected(self, row))
            lu_table_move_cursor(self, row, lu_table_column_at(self, x), FALSE);
        lu_table_show_menu(self, &(GdkRectangle){(int)x, (int)y, 1, 1});
    } else if (button == GDK_BUTTON_PRIMARY && presses == 2 && y >= self->row_height) {
        lu_table_cancel_drag(self);
        if (!is_on_a_row(self, y))
            lu_job_table_add_job(self);
        else if (lu_table_column_at(self, x) >= 0)
            lu_table_begin_edit(self);
    }
}

/* Text that is cut short, in full; times by machine and dates, in words. */
static char *cell_tooltip(LuJobTable *self, guint row, guint index)
{
    enum { MOST_CHARACTERS = 400 }; /* more would not fit a small screen */
    const LuColumn column = self->columns.at[index];
    if (column.kind == LU_COLUMN_MARGIN)
        return lu_describe_chance(lu_table_risk(self), lu_table_position(self, row));
    if (!lu_column_is_text(column))
        return lu_column_describe(column, lu_table_plan(self), lu_table_job_in(self, row));
    g_autoptr(PangoLayout) layout = lu_table_new_layout(self);
    g_autofree char *label =
        lu_column_label(column, lu_table_schedule(self), lu_table_position(self, row));
    const int room = lu_table_cell_area(self, row, index).width - 2 * LU_CELL_PADDING;
    if (lu_table_text_width(layout, label) <= room)
        return NULL;
    g_autofree char *beginning =
        g_utf8_substring(label, 0, MIN(g_utf8_strlen(label, -1), MOST_CHARACTERS));
    return g_strconcat(beginning, g_str_equal(beginning, label) ? "" : "…", NULL);
}

static char *tooltip_at(LuJobTable *self, int x, int y)
{
    const LuPlan *plan = lu_table_plan(self);
    const int column = lu_table_column_at(self, x);
    if (y < self->row_height)
        return column >= 0 ? lu_column_explanation(self->columns.at[column], plan) : NULL;
    if (!is_on_a_row(self, y) || self->editing)
        return NULL;
    if (column >= 0)
        return cell_tooltip(self, lu_table_row_at(self, y), column);
    const LuJob *job = lu_plan_job(plan, lu_table_job_in(self, lu_table_row_at(self, y)));
    return g_strdup((plan->passing ? lu_job_is_finished(plan, job) : job->records != NULL)
                        ? _("Under way or finished")
                    : job->pinned ? _("Pinned to this position")
                                  : _("Drag to another position"));
}

static gboolean on_query_tooltip(LuJobTable *self, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
    g_autofree char *text =
        by_keyboard || self->drag != LU_DRAG_NONE ? NULL : tooltip_at(self, x, y);
    gtk_tooltip_set_text(tooltip, text);
    return text != NULL;
}

void lu_table_init_pointer(LuJobTable *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    g_signal_connect(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));

    /* Added last, so it sees a press first and has moved the cursor by the second click. */
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));

    gtk_widget_set_has_tooltip(widget, TRUE);
    g_signal_connect(widget, "query-tooltip", G_CALLBACK(on_query_tooltip), NULL);
}
