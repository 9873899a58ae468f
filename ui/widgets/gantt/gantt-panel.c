#include "ui/widgets/gantt/gantt-panel.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"
#include "ui/widgets/export/export.h"
#include "ui/widgets/gantt/chart-text.h"
#include "ui/widgets/gantt/gantt-controls.h"
#include "ui/widgets/gantt/gantt-editor.h"
#include "ui/widgets/gantt/gantt-menus.h"
#include "ui/widgets/gantt/gantt-view-private.h"
#include "ui/widgets/gantt/job-move.h"
#include "ui/widgets/line/stop-dialog.h"

#define LU_TYPE_GANTT_PANEL (lu_gantt_panel_get_type())
G_DECLARE_FINAL_TYPE(LuGanttPanel, lu_gantt_panel, LU, GANTT_PANEL, GtkWidget)

struct _LuGanttPanel {
    GtkWidget parent;
    LuDocument *document;
    LuGanttView *view;
    LuGanttEditor *editor;
    GtkWidget *content, *controls, *empty, *menu;
};

G_DEFINE_FINAL_TYPE(LuGanttPanel, lu_gantt_panel, GTK_TYPE_WIDGET)

static void show_menu(LuGanttPanel *self, LuMenuPlace place, GdkRectangle area)
{
    lu_gantt_editor_point_out(self->editor, place.job);
    g_autoptr(GMenu) menu = lu_gantt_context_menu_new(self->document, place);
    gtk_popover_menu_set_menu_model(GTK_POPOVER_MENU(self->menu), G_MENU_MODEL(menu));
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu), &area);
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

/* The time at `x`, or at the nearer end of the plot. */
static LuTime time_at(LuGanttPanel *self, double x)
{
    const LuChartLayout *layout = lu_gantt_view_get_layout(self->view);
    return layout ? MAX(lu_layout_time(layout, CLAMP(x, layout->left, layout->right)), 0) : 0;
}

static void on_secondary_click(LuGanttPanel *self, G_GNUC_UNUSED int presses, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
    const LuLane *lane = lu_gantt_view_hit(self->view, x, y).lane;
    LuMenuPlace place = {.machine = lane ? lane->machine : LU_NO_MACHINE};
    place.job = lu_gantt_view_job_at(self->view, x, y);
    place.time = time_at(self, x);
    show_menu(self, place, (GdkRectangle){(int)x, (int)y, 1, 1});
}

static void on_menu_closed(LuGanttPanel *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

static void show_menu_by_keyboard(LuGanttPanel *self)
{
    guint job = lu_document_get_lead(self->document);
    GdkRectangle area = {gtk_widget_get_width(GTK_WIDGET(self)) / 2, 0, 1, 1};
    gboolean found = lu_gantt_view_find_job(self->view, job, &area);
    show_menu(
        self,
        (LuMenuPlace){found ? job : LU_NO_JOB, LU_NO_MACHINE, time_at(self, found ? area.x : 0)},
        area);
}

static void on_action(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    LuGanttPanel *self = LU_GANTT_PANEL(widget);
    if (g_str_equal(action, "chart.copy"))
        lu_copy_chart(widget, self->document);
    else if (g_str_equal(action, "chart.text"))
        lu_chart_text_present(GTK_WINDOW(gtk_widget_get_root(widget)), self->document);
    else if (g_str_equal(action, "chart.pick-up"))
        lu_gantt_editor_pick_up(self->editor);
    else
        show_menu_by_keyboard(self);
}

static void on_fix(GtkWidget *widget, G_GNUC_UNUSED const char *action, GVariant *parameter)
{
    LuGanttPanel *self = LU_GANTT_PANEL(widget);
    guint job = lu_document_get_lead(self->document), stage, machine;
    g_variant_get(parameter, "(uu)", &stage, &machine);
    if (job != LU_NO_JOB && lu_document_shows_own_line(self->document))
        lu_document_fix_machine(self->document, job, stage, machine);
}

static void on_add_stop(GtkWidget *widget, G_GNUC_UNUSED const char *action, GVariant *parameter)
{
    LuGanttPanel *self = LU_GANTT_PANEL(widget);
    guint machine;
    LuTime time;
    g_variant_get(parameter, "(ux)", &machine, &time);
    lu_stop_dialog_present(GTK_WINDOW(gtk_widget_get_root(widget)), self->document, machine, time);
}

static void show_emptiness(LuGanttPanel *self)
{
    gboolean is_empty = lu_plan_job_count(lu_document_get_plan(self->document)) == 0;
    gtk_widget_set_visible(self->empty, is_empty);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "chart.copy", !is_empty);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "chart.text", !is_empty);
}

static void lu_gantt_panel_dispose(GObject *object)
{
    LuGanttPanel *self = LU_GANTT_PANEL(object);
    g_clear_pointer(&self->editor, lu_gantt_editor_free);
    if (self->menu)
        g_signal_handlers_disconnect_by_data(self->menu, self);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    g_clear_pointer(&self->content, gtk_widget_unparent);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(lu_gantt_panel_parent_class)->dispose(object);
}

static void lu_gantt_panel_class_init(LuGanttPanelClass *class)
{
    static const char *const actions[] = {"chart.copy", "chart.text", "chart.pick-up",
                                          "chart.menu"};
    static const struct {
        guint key;
        GdkModifierType modifiers;
        const char *action;
    } bindings[] = {
        {GDK_KEY_Menu, 0, "chart.menu"},
        {GDK_KEY_F10, GDK_SHIFT_MASK, "chart.menu"},
        {GDK_KEY_c, GDK_CONTROL_MASK, "chart.copy"},
        {GDK_KEY_Delete, 0, "win.delete"},
    };
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = lu_gantt_panel_dispose;
    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BIN_LAYOUT);
    gtk_widget_class_set_css_name(widget_class, "ganttpanel");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    for (guint i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(widget_class, actions[i], NULL, on_action);
    for (guint i = 0; i < G_N_ELEMENTS(bindings); i++)
        gtk_widget_class_add_binding_action(widget_class, bindings[i].key, bindings[i].modifiers,
                                            bindings[i].action, NULL);
    gtk_widget_class_install_action(widget_class, "chart.fix", "(uu)", on_fix);
    gtk_widget_class_install_action(widget_class, "chart.add-stop", "(ux)", on_add_stop);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_BackSpace, 0, "chart.fix", "(uu)",
                                        LU_NO_STAGE, LU_NO_MACHINE);
}

static void add_menu(LuGanttPanel *self)
{
    self->menu = gtk_popover_menu_new_from_model(NULL);
    gtk_popover_set_has_arrow(GTK_POPOVER(self->menu), FALSE);
    gtk_widget_set_halign(self->menu, GTK_ALIGN_START);
    gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
    g_signal_connect_swapped(self->menu, "closed", G_CALLBACK(on_menu_closed), self);

    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    /* Opened on the press, the menu would get a release that GTK cannot account for. */
    g_signal_connect_swapped(click, "released", G_CALLBACK(on_secondary_click), self);
    gtk_widget_add_controller(GTK_WIDGET(self->view), GTK_EVENT_CONTROLLER(click));
}

static void lu_gantt_panel_init(LuGanttPanel *self)
{
    self->view = LU_GANTT_VIEW(lu_gantt_view_new(NULL));
    self->empty = lu_label_new(_("Add a job, or import a list, to see the chart"), "gantt-empty");
    gtk_widget_set_halign(self->empty, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(self->empty, GTK_ALIGN_CENTER);
    GtkWidget *overlay = g_object_new(GTK_TYPE_OVERLAY, "child", self->view, "vexpand", TRUE, NULL);
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay), self->empty);

    self->controls = lu_gantt_controls_new(lu_gantt_view_get_state(self->view));
    self->content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(self->content), overlay);
    gtk_box_append(GTK_BOX(self->content), self->controls);
    gtk_widget_set_parent(self->content, GTK_WIDGET(self));
    add_menu(self);
}

GtkWidget *lu_gantt_panel_new(LuDocument *document)
{
    LuGanttPanel *self = g_object_new(LU_TYPE_GANTT_PANEL, NULL);
    self->document = g_object_ref(document);
    self->editor = lu_gantt_editor_new(self->view, document);
    g_autoptr(GMenu) outputs = lu_gantt_output_menu_new();
    lu_gantt_controls_extend(self->controls, lu_colouring_button_new(document),
                             G_MENU_MODEL(outputs));
    g_signal_connect_object(document, "changed", G_CALLBACK(show_emptiness), self,
                            G_CONNECT_SWAPPED);
    show_emptiness(self);
    return GTK_WIDGET(self);
}
