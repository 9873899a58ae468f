#include "ui/widgets/gantt/gantt-controls.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

typedef struct {
    LuGanttState *state;
    GtkWidget *scrollbar, *fold, *zoom_out, *zoom_in, *fit;
} Controls;

static const char controls_key[] = "lu-gantt-controls";

static void controls_free(gpointer data)
{
    Controls *controls = data;
    g_object_unref(controls->state);
    g_free(controls);
}

static void show_state(GObject *box)
{
    Controls *controls = g_object_get_data(box, controls_key);
    gboolean fitted = lu_gantt_state_is_fitted(controls->state);
    /* The scrollbar keeps its room, so that nothing jumps when it appears. */
    gtk_widget_set_opacity(controls->scrollbar, fitted ? 0 : 1);
    gtk_widget_set_sensitive(controls->scrollbar, !fitted);
    gtk_widget_set_visible(controls->fold, lu_gantt_state_has_pauses(controls->state));
    gtk_check_button_set_active(GTK_CHECK_BUTTON(controls->fold),
                                lu_gantt_state_get_fold(controls->state));
    /* An insensitive button would drop the keyboard focus, so these only look it. */
    lu_set_style(controls->zoom_out, "dim-label", fitted);
    lu_set_style(controls->fit, "dim-label", fitted);
    lu_set_style(controls->zoom_in, "dim-label", !lu_gantt_state_can_zoom_in(controls->state));
}

static void on_clicked(GtkWidget *button, Controls *controls)
{
    if (button == controls->fit)
        lu_gantt_state_fit(controls->state);
    else
        lu_gantt_state_zoom(controls->state,
                            button == controls->zoom_in ? LU_ZOOM_STEP : 1 / LU_ZOOM_STEP, 0.5);
}

static void on_fold_toggled(GtkCheckButton *button, Controls *controls)
{
    lu_gantt_state_set_fold(controls->state, gtk_check_button_get_active(button));
}

static GtkWidget *add_button(GtkWidget *box, Controls *controls, const char *icon, const char *name)
{
    GtkWidget *button = lu_icon_button_new(icon, name);
    gtk_widget_set_focus_on_click(button, FALSE);
    g_signal_connect(button, "clicked", G_CALLBACK(on_clicked), controls);
    gtk_box_append(GTK_BOX(box), button);
    return button;
}

GtkWidget *lu_gantt_controls_new(LuGanttState *state)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);
    Controls *controls = g_new0(Controls, 1);
    controls->state = g_object_ref(state);
    g_object_set_data_full(G_OBJECT(box), controls_key, controls, controls_free);
    gtk_widget_add_css_class(box, "gantt-controls");

    controls->scrollbar =
        gtk_scrollbar_new(GTK_ORIENTATION_HORIZONTAL, lu_gantt_state_get_adjustment(state));
    lu_set_accessible_name(controls->scrollbar, _("Time"));
    gtk_widget_set_hexpand(controls->scrollbar, TRUE);
    gtk_widget_set_valign(controls->scrollbar, GTK_ALIGN_CENTER);
    gtk_box_append(GTK_BOX(box), controls->scrollbar);

    controls->fold = gtk_check_button_new_with_label(_("Working time only"));
    gtk_widget_set_tooltip_text(controls->fold, _("Fold breaks, nights and closed days away"));
    g_signal_connect(controls->fold, "toggled", G_CALLBACK(on_fold_toggled), controls);
    gtk_box_append(GTK_BOX(box), controls->fold);

    controls->zoom_out = add_button(box, controls, "zoom-out-symbolic", _("Zoom out"));
    controls->zoom_in = add_button(box, controls, "zoom-in-symbolic", _("Zoom in"));
    controls->fit = add_button(box, controls, "zoom-fit-best-symbolic", _("Fit the whole plan"));

    g_signal_connect_object(state, "changed", G_CALLBACK(show_state), box, G_CONNECT_SWAPPED);
    show_state(G_OBJECT(box));
    return box;
}
