#include "ui/widgets/gantt/gantt-panel.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"
#include "ui/widgets/export/export.h"
#include "ui/widgets/gantt/chart-text.h"
#include "ui/widgets/gantt/gantt-controls.h"
#include "ui/widgets/gantt/gantt-editor.h"
#include "ui/widgets/gantt/gantt-view-private.h"

#define LU_TYPE_GANTT_PANEL (lu_gantt_panel_get_type())
G_DECLARE_FINAL_TYPE(LuGanttPanel, lu_gantt_panel, LU, GANTT_PANEL, GtkWidget)

struct _LuGanttPanel {
    GtkWidget parent;
    LuDocument *document;
    LuGanttView *view;
    LuGanttEditor *editor;
    GtkWidget *content, *empty, *menu;
};

G_DEFINE_FINAL_TYPE(LuGanttPanel, lu_gantt_panel, GTK_TYPE_WIDGET)

static void append_section(GMenu *menu, GMenu *section)
{
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    g_object_unref(section);
}

static void append_job_items(GMenu *menu, const LuJob *job)
{
    GMenu *order = g_menu_new();
    g_menu_append(order, _("Move _earlier"), "win.move-up");
    g_menu_append(order, _("Move _later"), "win.move-down");
    g_menu_append(order, _("_Move with the arrow keys"), "chart.pick-up");
    g_menu_append(order, _("Insert at the _best place"), "win.insert-best");
    append_section(menu, order);

    GMenu *pins = g_menu_new();
    g_menu_append(pins, job->pinned ? _("Un_pin") : _("_Pin"), "win.pin");
    g_menu_append(pins, _("Loc_k everything up to here"), "win.lock-to-here");
    append_section(menu, pins);

    GMenu *edits = g_menu_new();
    g_menu_append(edits, _("D_uplicate"), "win.duplicate");
    g_menu_append(edits, _("_Delete"), "win.delete");
    append_section(menu, edits);
}

static void show_menu(LuGanttPanel *self, guint job, GdkRectangle area)
{
    g_autoptr(GMenu) menu = g_menu_new();
    lu_gantt_editor_point_out(self->editor, job);
    if (job != LU_NO_JOB)
        append_job_items(menu, lu_plan_job(lu_document_get_plan(self->document), job));

    GMenu *chart = g_menu_new();
    g_menu_append(chart, _("_Re-plan…"), "win.replan");
    if (job == LU_NO_JOB) {
        g_menu_append(chart, _("_Fit the whole plan"), "chart.fit");
        g_menu_append(chart, _("_Copy chart"), "chart.copy");
        g_menu_append(chart, _("Chart as _text"), "chart.text");
    }
    append_section(menu, chart);

    gtk_popover_menu_set_menu_model(GTK_POPOVER_MENU(self->menu), G_MENU_MODEL(menu));
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu), &area);
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void on_secondary_click(LuGanttPanel *self, G_GNUC_UNUSED int presses, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
    show_menu(self, lu_gantt_view_job_at(self->view, x, y), (GdkRectangle){(int)x, (int)y, 1, 1});
}

static void on_menu_closed(LuGanttPanel *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

static void on_action(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    LuGanttPanel *self = LU_GANTT_PANEL(widget);
    if (g_str_equal(action, "chart.fit")) {
        lu_gantt_state_fit(lu_gantt_view_get_state(self->view));
    } else if (g_str_equal(action, "chart.copy")) {
        lu_copy_chart(widget, self->document);
    } else if (g_str_equal(action, "chart.text")) {
        lu_chart_text_present(GTK_WINDOW(gtk_widget_get_root(widget)), self->document);
    } else if (g_str_equal(action, "chart.pick-up")) {
        lu_gantt_editor_pick_up(self->editor);
    } else {
        guint job = lu_document_get_lead(self->document);
        GdkRectangle area = {gtk_widget_get_width(widget) / 2, 0, 1, 1};
        show_menu(self, lu_gantt_view_find_job(self->view, job, &area) ? job : LU_NO_JOB, area);
    }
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
    static const char *const actions[] = {"chart.fit", "chart.copy", "chart.text", "chart.pick-up",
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

    GtkWidget *controls = lu_gantt_controls_new(lu_gantt_view_get_state(self->view));
    GtkWidget *as_text = lu_icon_button_new("format-justify-left-symbolic", _("Chart as text"));
    gtk_actionable_set_action_name(GTK_ACTIONABLE(as_text), "chart.text");
    gtk_box_append(GTK_BOX(controls), as_text);

    self->content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(self->content), overlay);
    gtk_box_append(GTK_BOX(self->content), controls);
    gtk_widget_set_parent(self->content, GTK_WIDGET(self));
    add_menu(self);
}

GtkWidget *lu_gantt_panel_new(LuDocument *document)
{
    LuGanttPanel *self = g_object_new(LU_TYPE_GANTT_PANEL, NULL);
    self->document = g_object_ref(document);
    self->editor = lu_gantt_editor_new(self->view, document);
    g_signal_connect_object(document, "changed", G_CALLBACK(show_emptiness), self,
                            G_CONNECT_SWAPPED);
    show_emptiness(self);
    return GTK_WIDGET(self);
}
