#include "ui/widgets/replan/replan-machines.h"

#include <glib/gi18n-lib.h>

#include "core/model/clock-text.h"
#include "core/model/labels.h"
#include "core/model/time-text.h"
#include "core/replan/actuals.h"
#include "core/replan/replan.h"
#include "ui/widgets/form/value-entry.h"

enum { NAME, JOB, LEAVES, DOWN_UNTIL };

/* A time, or on a clock "4h": so long from the moment of re-planning, by the wall clock. */
static gboolean parse_until(const LuPlan *plan, const char *text, LuTime *until, GError **error)
{
    const LuWallTime now = lu_report_day_start(plan, 0);
    LuTime length;
    if (plan->clock == NULL || strpbrk(text, "hms") == NULL ||
        !lu_duration_parse(text, plan->unit, &length, NULL, NULL))
        return lu_plan_time_parse(plan, text, now, until, error);
    *until =
        lu_clock_to_working(plan->clock, plan->unit, now + length * lu_unit_seconds(plan->unit));
    return TRUE;
}

static gboolean commit_down(LuValueEntry *entry, const char *text, gpointer data, GError **error)
{
    const LuReport *report = data;
    const LuPlan *plan = lu_document_get_plan(report->document);
    LuTime until;
    return parse_until(plan, text, &until, error) &&
           lu_report_apply(report, lu_actual_down(plan, lu_report_row_of(entry), until, error),
                           _("Record a stoppage"), error);
}

static void on_job_clicked(GtkWidget *button, LuReport *report)
{
    const LuPlan *plan = lu_document_get_plan(report->document);
    const guint position = lu_replan_job_on(plan, lu_report_row_of(button), NULL);
    if (position != LU_NO_JOB)
        gtk_drop_down_set_selected(report->jobs, position);
}

GtkGrid *lu_replan_machines_new(LuReport *report)
{
    const LuPlan *plan = lu_document_get_plan(report->document);
    GtkGrid *table = lu_form_grid_new(
        (const char *const[]){_("Machine"), _("Job on it"), _("Leaves"), _("Down until"), NULL});
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const char *name = plan->machines[machine].name;
        if (lu_plan_is_stand_in(plan, machine))
            continue;
        GtkWidget *job = g_object_new(GTK_TYPE_BUTTON, "child", lu_form_name_new(NULL), "has-frame",
                                      FALSE, "tooltip-text", _("Show this job’s operations"), NULL);
        gtk_widget_add_css_class(job, "job-link");
        g_signal_connect(job, "clicked", G_CALLBACK(on_job_clicked), report);
        GtkWidget *down = lu_value_entry_new("", 16, commit_down, report);
        lu_value_entry_set_placeholder(LU_VALUE_ENTRY(down), _("not down"));
        lu_report_name_field(down, _("%s is down until"), name);
        lu_report_attach(table, machine, NAME, lu_form_name_new(name));
        lu_report_attach(table, machine, JOB, job);
        lu_report_attach(table, machine, LEAVES, lu_form_name_new(NULL));
        lu_report_attach(table, machine, DOWN_UNTIL, down);
    }
    return table;
}

void lu_replan_machines_refresh(GtkGrid *table, const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (lu_plan_is_stand_in(plan, machine))
            continue;
        guint stage = 0;
        const guint position = lu_replan_job_on(plan, machine, &stage);
        const char *job = position != LU_NO_JOB ? lu_plan_job_at(plan, position)->name : "–";
        GtkWidget *button = lu_report_cell(table, machine, JOB);
        gtk_label_set_text(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))), job);
        gtk_widget_set_sensitive(button, position != LU_NO_JOB);
        lu_report_name_field(button, _("Job on %s: %s"), plan->machines[machine].name, job);

        const LuText leaves =
            position != LU_NO_JOB
                ? lu_label_time(plan, lu_schedule_operation(schedule, position, stage)->leave,
                                LU_EDGE_END)
                : (LuText){""};
        gtk_label_set_text(lu_report_cell(table, machine, LEAVES), leaves.str);

        const LuTime until = plan->machines[machine].down_until;
        const LuText text =
            lu_plan_time_to_text(plan, until > plan->replanned_at ? until : LU_TIME_NONE,
                                 LU_EDGE_START, lu_report_day_start(plan, 0));
        lu_value_entry_show(lu_report_cell(table, machine, DOWN_UNTIL), text.str);
    }
}
