#include "ui/widgets/gantt/gantt-controls.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"
#include "ui/widgets/gantt/gantt-legend.h"
#include "ui/widgets/gantt/gantt-overview.h"

typedef struct {
    LuGanttState *state;
    GSimpleAction *fold, *operators;
    GMenu *menu;
    GtkWidget *overview, *row, *day, *week, *fit, *zoom_out, *zoom_in, *menu_button;
} Controls;

static const char controls_key[] = "lu-gantt-controls";

static void controls_free(gpointer data)
{
    Controls *controls = data;
    g_object_unref(controls->state);
    g_object_unref(controls->fold);
    g_object_unref(controls->operators);
    g_object_unref(controls->menu);
    g_free(controls);
}

static void show_state(GObject *box)
{
    Controls *controls = g_object_get_data(box, controls_key);
    LuGanttState *state = controls->state;
    gboolean fitted = lu_gantt_state_is_fitted(state);
    gboolean has_clock = lu_gantt_state_get_timeline(state)->clock != NULL;
    /* The overview keeps its room, so that nothing jumps when it appears. */
    gtk_widget_set_opacity(controls->overview, fitted ? 0 : 1);
    gtk_widget_set_can_target(controls->overview, !fitted);
    gtk_widget_set_visible(controls->day, has_clock);
    gtk_widget_set_visible(controls->week, has_clock);
    g_simple_action_set_enabled(controls->fold, lu_gantt_state_can_fold(state));
    g_simple_action_set_state(controls->fold,
                              g_variant_new_boolean(lu_gantt_state_get_fold(state)));
    g_simple_action_set_enabled(controls->operators, lu_gantt_state_has_operators(state));
    g_simple_action_set_state(controls->operators,
                              g_variant_new_boolean(lu_gantt_state_get_operators(state)));
    gtk_widget_set_visible(controls->menu_button,
                           lu_gantt_state_can_fold(state) || lu_gantt_state_has_operators(state) ||
                               g_menu_model_get_n_items(G_MENU_MODEL(controls->menu)) > 2);
    /* An insensitive button would drop the keyboard focus, so these only look it. */
    lu_set_style(controls->zoom_out, "dim-label", fitted);
    lu_set_style(controls->fit, "dim-label", fitted);
    lu_set_style(controls->zoom_in, "dim-label", !lu_gantt_state_can_zoom_in(state));
}

static void on_clicked(GtkWidget *button, Controls *controls)
{
    if (button == controls->fit)
        lu_gantt_state_fit(controls->state);
    else if (button == controls->day || button == controls->week)
        lu_gantt_state_show_days(controls->state, button == controls->day ? 1 : LU_DAYS_PER_WEEK);
    else
        lu_gantt_state_zoom(controls->state,
                            button == controls->zoom_in ? LU_ZOOM_STEP : 1 / LU_ZOOM_STEP, 0.5);
}

static void on_fold(Controls *controls, GVariant *value)
{
    lu_gantt_state_set_fold(controls->state, g_variant_get_boolean(value));
}

static void on_operators(Controls *controls, GVariant *value)
{
    lu_gantt_state_set_operators(controls->state, g_variant_get_boolean(value));
}

static GtkWidget *add_button(Controls *controls, GtkWidget *button)
{
    gtk_widget_add_css_class(button, "flat");
    gtk_widget_set_focus_on_click(button, FALSE);
    g_signal_connect(button, "clicked", G_CALLBACK(on_clicked), controls);
    gtk_box_append(GTK_BOX(controls->row), button);
    return button;
}

/* The item is hidden while its action is disabled. */
static GSimpleAction *add_choice(Controls *controls, GActionMap *actions, const char *name,
                                 const char *label, GCallback on_change)
{
    GSimpleAction *action = g_simple_action_new_stateful(name, NULL, g_variant_new_boolean(FALSE));
    g_signal_connect_swapped(action, "change-state", on_change, controls);
    g_action_map_add_action(actions, G_ACTION(action));
    g_autofree char *detailed = g_strconcat("axis.", name, NULL);
    g_autoptr(GMenuItem) item = g_menu_item_new(label, detailed);
    g_menu_item_set_attribute(item, "hidden-when", "s", "action-disabled");
    g_menu_append_item(controls->menu, item);
    return action;
}

static void add_menu(Controls *controls)
{
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    controls->menu = g_menu_new();
    controls->fold = add_choice(controls, G_ACTION_MAP(actions), "fold", _("Working time only"),
                                G_CALLBACK(on_fold));
    controls->operators = add_choice(controls, G_ACTION_MAP(actions), "operators",
                                     _("A lane for each operator"), G_CALLBACK(on_operators));
    gtk_widget_insert_action_group(controls->row, "axis", G_ACTION_GROUP(actions));
    controls->menu_button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic", "has-frame", FALSE,
                     "menu-model", controls->menu, "tooltip-text", _("Chart menu"), NULL);
    lu_set_accessible_name(controls->menu_button, _("Chart menu"));
    gtk_box_append(GTK_BOX(controls->row), controls->menu_button);
}

GtkWidget *lu_gantt_controls_new(LuGanttState *state)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 1);
    Controls *controls = g_new0(Controls, 1);
    controls->state = g_object_ref(state);
    g_object_set_data_full(G_OBJECT(box), controls_key, controls, controls_free);
    gtk_widget_add_css_class(box, "gantt-controls");

    controls->overview = lu_gantt_overview_new(state);
    controls->row = lu_row_new(2, lu_gantt_legend_new(state), NULL);
    gtk_box_append(GTK_BOX(box), controls->overview);
    gtk_box_append(GTK_BOX(box), controls->row);

    controls->day = add_button(controls, gtk_button_new_with_label(_("Day")));
    controls->week = add_button(controls, gtk_button_new_with_label(_("Week")));
    controls->fit = add_button(controls, gtk_button_new_with_label(_("Whole plan")));
    controls->zoom_out =
        add_button(controls, lu_icon_button_new("zoom-out-symbolic", _("Zoom out")));
    controls->zoom_in = add_button(controls, lu_icon_button_new("zoom-in-symbolic", _("Zoom in")));
    add_menu(controls);

    g_signal_connect_object(state, "changed", G_CALLBACK(show_state), box, G_CONNECT_SWAPPED);
    show_state(G_OBJECT(box));
    return box;
}

void lu_gantt_controls_extend(GtkWidget *box, GtkWidget *first, GMenuModel *items)
{
    Controls *controls = g_object_get_data(G_OBJECT(box), controls_key);
    gtk_box_prepend(GTK_BOX(controls->row), first);
    g_menu_append_section(controls->menu, NULL, items);
    show_state(G_OBJECT(box));
}
