#include <glib/gi18n-lib.h>

#include "ui/document/operator-edits.h"
#include "ui/results/past.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/progress/progress-parts.h"

static void on_toggled(GtkCheckButton *tick, LuProgressState *state)
{
    const guint person = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(tick), "lu-person"));
    g_autoptr(LuSchedule) schedule = lu_schedule_as_of(state->document, state->moment);
    lu_results_trust_records(state->results);
    lu_operators_set_away_today(state->document, lu_schedule_plan(schedule), person,
                                gtk_check_button_get_active(tick));
}

static void refresh(GtkWidget *row, LuProgressState *state)
{
    const LuPlan *plan = lu_progress_state_plan(state);
    GtkGrid *people = g_object_get_data(G_OBJECT(row), "lu-people");
    const int count = plan->clock != NULL ? (int)plan->operator_count : 0;
    while (gtk_grid_get_child_at(people, count, 0) != NULL)
        gtk_grid_remove_column(people, count);
    for (int person = 0; person < count; person++) {
        GtkWidget *tick = gtk_grid_get_child_at(people, person, 0);
        if (tick == NULL) {
            tick = gtk_check_button_new();
            g_object_set_data(G_OBJECT(tick), "lu-person", GINT_TO_POINTER(person));
            g_signal_connect(tick, "toggled", G_CALLBACK(on_toggled), state);
            gtk_grid_attach(people, tick, person, 0, 1, 1);
        }
        g_autofree char *name =
            g_strdup_printf(_("%s is away today"), plan->operators[person].name);
        gtk_check_button_set_label(GTK_CHECK_BUTTON(tick),
                                   lu_shorten(plan->operators[person].name).str);
        lu_set_accessible_name(tick, name);
        g_signal_handlers_block_by_func(tick, on_toggled, state);
        gtk_check_button_set_active(GTK_CHECK_BUTTON(tick),
                                    lu_operator_is_away_today(plan, (guint)person));
        g_signal_handlers_unblock_by_func(tick, on_toggled, state);
    }
    gtk_widget_set_visible(row, count > 0);
}

GtkWidget *lu_absences_new(LuProgressState *state)
{
    GtkWidget *people = gtk_grid_new();
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "child", people, "scroll-to-focus", TRUE, NULL);
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport,
                                       "vscrollbar-policy", GTK_POLICY_NEVER, "overlay-scrolling",
                                       FALSE, "hexpand", TRUE, "focusable", FALSE, NULL);
    GtkWidget *row = lu_form_row_new(lu_label_new(_("Away today"), NULL), scroller, NULL);
    lu_set_margins(row, 8, 0);
    g_object_set_data(G_OBJECT(row), "lu-people", people);
    lu_progress_state_follow(state, row, G_CALLBACK(refresh));
    return row;
}
