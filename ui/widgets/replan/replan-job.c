#include "ui/widgets/replan/replan-job.h"

#include <glib/gi18n-lib.h>

#include "core/model/clock-text.h"
#include "core/model/time-text.h"
#include "core/replan/actuals.h"
#include "core/replan/replan.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/value-entry.h"

enum { NAME, STATE, START, FINISH, OVERRUN, DONE };

typedef LuPlan *(*ActualFunc)(const LuPlan *, guint, guint, LuTime, GError **);

static LuWallTime day_start(const LuPlan *plan)
{
    return lu_report_day_start(plan, LU_WALL_DAY / 2);
}

static LuPlan *with_actual(const LuReport *report, ActualFunc actual, gpointer field, LuTime time,
                           GError **error)
{
    return actual(lu_document_get_plan(report->document), gtk_drop_down_get_selected(report->jobs),
                  lu_report_row_of(field), time, error);
}

static gboolean parse_time(const LuReport *report, const char *text, LuTime *time, GError **error)
{
    const LuPlan *plan = lu_document_get_plan(report->document);
    return lu_plan_time_parse(plan, text, day_start(plan), time, error);
}

static gboolean commit_start(LuValueEntry *entry, const char *text, gpointer report, GError **error)
{
    LuTime start;
    return parse_time(report, text, &start, error) &&
           lu_report_apply(report, with_actual(report, lu_actual_start, entry, start, error),
                           _("Record a start"), error);
}

static gboolean commit_finish(LuValueEntry *entry, const char *text, gpointer report,
                              GError **error)
{
    LuTime finish;
    return parse_time(report, text, &finish, error) &&
           lu_report_apply(report, with_actual(report, lu_actual_finish, entry, finish, error),
                           _("Record an end"), error);
}

static gboolean commit_overrun(LuValueEntry *entry, const char *text, gpointer data, GError **error)
{
    const LuReport *report = data;
    LuTime extra;
    return *text == '\0' ||
           (lu_duration_parse(text, lu_document_get_plan(report->document)->unit, &extra, NULL,
                              error) &&
            lu_report_apply(report, with_actual(report, lu_actual_overrun, entry, extra, error),
                            _("Record an overrun"), error));
}

static void on_done(GtkWidget *button, LuReport *report)
{
    const LuTime now = lu_document_get_plan(report->document)->replanned_at;
    GError *error = NULL;
    lu_report_apply_or_show(report, with_actual(report, lu_actual_finish, button, now, &error),
                            _("Record an end"), &error);
}

static void on_machine_chosen(GtkDropDown *choice, GParamSpec *spec G_GNUC_UNUSED, LuReport *report)
{
    const LuSchedule *schedule = lu_document_get_schedule(report->document);
    const guint position = gtk_drop_down_get_selected(report->jobs);
    const guint stage = lu_report_row_of(choice), first = schedule->problem->stages[stage].first;
    const guint shown = lu_schedule_operation(schedule, position, stage)->machine;
    const guint chosen = first + gtk_drop_down_get_selected(choice);
    GError *error = NULL;
    if (chosen != shown &&
        !lu_report_apply_or_show(
            report, lu_actual_machine(lu_schedule_plan(schedule), position, chosen, &error),
            _("Record another machine"), &error))
        gtk_drop_down_set_selected(choice, shown - first);
}

/* The name of a single machine, or a choice among parallel ones. */
static GtkWidget *machine_cell_new(LuReport *report, guint index)
{
    const LuPlan *plan = lu_document_get_plan(report->document);
    const LuStage *stage = &plan->stages[index];
    if (lu_stage_size(stage) == 1)
        return lu_form_name_new(lu_stage_is_return(stage) ? stage->name
                                                          : plan->machines[stage->first].name);
    GtkStringList *names = gtk_string_list_new(NULL);
    for (guint machine = stage->first; machine < stage->end; machine++)
        gtk_string_list_append(names, lu_quote(plan->machines[machine].name).str);
    GtkWidget *choice = gtk_drop_down_new(G_LIST_MODEL(names), NULL);
    lu_report_name_field(choice, _("Machine at %s"), stage->name);
    lu_report_name_field(gtk_widget_get_first_child(choice), _("Machine at %s"), stage->name);
    g_signal_connect(choice, "notify::selected", G_CALLBACK(on_machine_chosen), report);
    return choice;
}

static void add_row(GtkGrid *table, LuReport *report, guint stage)
{
    const LuPlan *plan = lu_document_get_plan(report->document);
    const char *name = lu_plan_stage_name(plan, stage);
    GtkWidget *start = lu_value_entry_new("", 15, commit_start, report);
    GtkWidget *finish = lu_value_entry_new("", 15, commit_finish, report);
    GtkWidget *overrun = lu_value_entry_new("", 6, commit_overrun, report);
    GtkWidget *done = gtk_button_new_with_label(_("Already done"));
    g_signal_connect(done, "clicked", G_CALLBACK(on_done), report);
    lu_value_entry_set_placeholder(LU_VALUE_ENTRY(overrun), lu_unit_to_code(plan->unit));
    lu_report_name_field(start, _("Started on %s"), name);
    lu_report_name_field(finish, _("Ends on %s"), name);
    lu_report_name_field(overrun, _("Runs over on %s by"), name);
    lu_report_name_field(done, _("Already done on %s"), name);
    GtkWidget *cells[] = {
        machine_cell_new(report, stage), lu_label_new(NULL, NULL), start, finish, overrun, done};
    for (int column = NAME; column <= DONE; column++)
        lu_report_attach(table, stage, column, cells[column]);
}

GtkGrid *lu_replan_job_new(LuReport *report)
{
    GtkGrid *table = lu_form_grid_new((const char *const[]){_("Machine"), _("State"), _("Started"),
                                                            _("Ends"), _("Runs over by"), NULL});
    const LuPlan *plan = lu_document_get_plan(report->document);
    const LuJob *job = lu_plan_job_at(plan, gtk_drop_down_get_selected(report->jobs));
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        if (lu_job_visits(job, &plan->stages[stage]))
            add_row(table, report, stage);
    }
    return table;
}

/* A time that is only planned is the field's placeholder. */
static void show_time(LuValueEntry *entry, const LuPlan *plan, LuTime time, LuEdge edge,
                      gboolean is_planned)
{
    const LuText text = lu_plan_time_to_text(plan, time, edge, day_start(plan));
    lu_value_entry_show(entry, is_planned ? "" : text.str);
    lu_value_entry_set_placeholder(entry, is_planned ? text.str : "");
}

void lu_replan_job_refresh(GtkGrid *table, const LuSchedule *schedule, guint position)
{
    const char *const states[] = {
        [LU_PROGRESS_TO_COME] = _("To come"), [LU_PROGRESS_SETTING_UP] = _("Changing over"),
        [LU_PROGRESS_RUNNING] = _("Running"), [LU_PROGRESS_WAITING] = _("Done, still there"),
        [LU_PROGRESS_DONE] = _("Done"),
    };
    const LuPlan *plan = lu_schedule_plan(schedule);
    for (guint stage = lu_schedule_first_stage(schedule, position); stage != LU_NO_STAGE;
         stage = lu_schedule_next_stage(schedule, position, stage)) {
        const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
        const LuProgress progress = lu_replan_progress(plan, position, stage);
        const gboolean to_come = progress <= LU_PROGRESS_SETTING_UP;
        if (lu_stage_size(&plan->stages[stage]) > 1)
            gtk_drop_down_set_selected(lu_report_cell(table, stage, NAME),
                                       operation->machine - plan->stages[stage].first);
        GtkLabel *state = lu_report_cell(table, stage, STATE);
        gtk_label_set_text(state, states[progress]);
        lu_set_style(state, "accent", progress == LU_PROGRESS_RUNNING);
        lu_set_style(state, "dim-label", to_come);
        show_time(lu_report_cell(table, stage, START), plan, operation->start, LU_EDGE_START,
                  to_come);
        show_time(lu_report_cell(table, stage, FINISH), plan, operation->finish,
                  lu_edge_of_end(operation->start, operation->finish), to_come);
        lu_value_entry_show(lu_report_cell(table, stage, OVERRUN), "");
        gtk_widget_set_sensitive(lu_report_cell(table, stage, OVERRUN), !to_come);
        gtk_widget_set_sensitive(lu_report_cell(table, stage, DONE),
                                 to_come || progress == LU_PROGRESS_RUNNING);
    }
}
