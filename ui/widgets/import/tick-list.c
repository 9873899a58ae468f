#include "ui/widgets/import/tick-list.h"

#include <glib/gi18n.h>

#include "ui/widgets/common/controls.h"
#include "ui/widgets/compat/accessible-names.h"

#define STATE_KEY "ticks"

typedef struct {
    LuTickFunc ticked;
    gpointer data;
    GtkWidget *box, *summary;
} State;

static void on_toggled(GtkWidget *tick, State *state)
{
    guint index = 0;
    for (GtkWidget *each = tick; (each = gtk_widget_get_prev_sibling(each)) != NULL;)
        index++;
    state->ticked(state->data, index, gtk_check_button_get_active(GTK_CHECK_BUTTON(tick)));
}

void lu_tick_list_fill(GtkWidget *list, const GPtrArray *labels, const gboolean *ticks)
{
    State *state = g_object_get_data(G_OBJECT(list), STATE_KEY);
    g_autoptr(GString) summary = g_string_new(NULL);
    GtkWidget *tick = gtk_widget_get_first_child(state->box);
    for (guint i = 0; i < labels->len; i++) {
        if (tick == NULL) {
            gtk_box_append(GTK_BOX(state->box), tick = gtk_check_button_new());
            g_signal_connect(tick, "toggled", G_CALLBACK(on_toggled), state);
        }
        g_object_set(tick, "label", labels->pdata[i], "active", ticks[i], "visible", TRUE, NULL);
        lu_set_accessible_name(tick, labels->pdata[i]);
        if (ticks[i])
            g_string_append_printf(summary, summary->len > 0 ? ", %s" : "%s",
                                   (char *)labels->pdata[i]);
        tick = gtk_widget_get_next_sibling(tick);
    }
    for (; tick != NULL; tick = gtk_widget_get_next_sibling(tick))
        gtk_widget_hide(tick);
    gtk_label_set_text(GTK_LABEL(state->summary), summary->len > 0 ? summary->str : _("Choose…"));
}

GtkWidget *lu_tick_list_new(const char *name, LuTickFunc ticked, gpointer data)
{
    State *state = g_new(State, 1);
    *state =
        (State){ticked, data, gtk_box_new(GTK_ORIENTATION_VERTICAL, 0), lu_label_new("", NULL)};
    g_object_set(state->summary, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 20,
                 "max-width-chars", 20, NULL);
    GtkWidget *scroller = g_object_new(
        GTK_TYPE_SCROLLED_WINDOW, "child", state->box, "hscrollbar-policy", GTK_POLICY_NEVER,
        "propagate-natural-height", TRUE, "max-content-height", 360, NULL);
    GtkWidget *list =
        g_object_new(GTK_TYPE_MENU_BUTTON, "child", state->summary, "always-show-arrow", TRUE,
                     "popover", g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL), NULL);
    g_object_set_data_full(G_OBJECT(list), STATE_KEY, state, g_free);
    lu_set_accessible_name(list, name);
    return list;
}
