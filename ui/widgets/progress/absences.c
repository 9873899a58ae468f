#include <glib/gi18n-lib.h>

#include "ui/document/operator-edits.h"
#include "ui/results/past.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/progress/progress-parts.h"

#define LONGEST_NAME 24

static void on_toggled(GtkCheckButton *tick, LuProgressState *state)
{
    GtkFlowBoxChild *place = GTK_FLOW_BOX_CHILD(gtk_widget_get_parent(GTK_WIDGET(tick)));
    g_autoptr(LuSchedule) schedule = lu_schedule_as_of(state->document, state->moment);
    lu_results_trust_records(state->results);
    lu_operators_set_away_today(state->document, lu_schedule_plan(schedule),
                                (guint)gtk_flow_box_child_get_index(place),
                                gtk_check_button_get_active(tick));
}

static GtkWidget *tick_for(GtkFlowBox *people, guint person, LuProgressState *state)
{
    if (gtk_flow_box_get_child_at_index(people, (int)person) == NULL) {
        GtkWidget *tick = gtk_check_button_new();
        g_signal_connect(tick, "toggled", G_CALLBACK(on_toggled), state);
        gtk_flow_box_append(
            people, g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", tick, "focusable", FALSE, NULL));
    }
    return gtk_flow_box_child_get_child(gtk_flow_box_get_child_at_index(people, (int)person));
}

static void refresh(GtkWidget *row, LuProgressState *state)
{
    const LuPlan *plan = lu_progress_state_plan(state);
    GtkFlowBox *people = g_object_get_data(G_OBJECT(row), "lu-people");
    const guint count = plan->clock != NULL ? plan->operator_count : 0;
    for (GtkFlowBoxChild *gone;
         (gone = gtk_flow_box_get_child_at_index(people, (int)count)) != NULL;)
        gtk_flow_box_remove(people, GTK_WIDGET(gone));
    for (guint person = 0; person < count; person++) {
        GtkWidget *tick = tick_for(people, person, state);
        g_autofree char *name =
            g_strdup_printf(_("%s is away today"), plan->operators[person].name);
        g_autofree char *label =
            g_utf8_substring(plan->operators[person].name, 0,
                             MIN(g_utf8_strlen(plan->operators[person].name, -1), LONGEST_NAME));
        gtk_check_button_set_label(GTK_CHECK_BUTTON(tick), label);
        lu_set_accessible_name(tick, name);
        g_signal_handlers_block_by_func(tick, on_toggled, state);
        gtk_check_button_set_active(GTK_CHECK_BUTTON(tick),
                                    lu_operator_is_away_today(plan, person));
        g_signal_handlers_unblock_by_func(tick, on_toggled, state);
    }
    gtk_widget_set_visible(row, count > 0);
}

GtkWidget *lu_absences_new(LuProgressState *state)
{
    GtkWidget *people = g_object_new(GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE,
                                     "hexpand", TRUE, NULL);
    GtkWidget *scroller = g_object_new(
        GTK_TYPE_SCROLLED_WINDOW, "child", people, "hscrollbar-policy", GTK_POLICY_NEVER,
        "propagate-natural-height", TRUE, "max-content-height", 84, "focusable", FALSE, NULL);
    GtkWidget *row = lu_form_row_new(lu_label_new(_("Away today"), NULL), scroller, NULL);
    lu_set_margins(row, 8, 0);
    g_object_set_data(G_OBJECT(row), "lu-people", people);
    lu_progress_state_follow(state, row, G_CALLBACK(refresh));
    return row;
}
