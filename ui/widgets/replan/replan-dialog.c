#include "ui/widgets/replan/replan-dialog.h"

#include <glib/gi18n-lib.h>

#include "core/model/clock-text.h"
#include "core/model/date-text.h"
#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "core/replan/actuals.h"
#include "core/replan/records.h"
#include "core/replan/replan.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/date-field.h"
#include "ui/widgets/form/value-entry.h"
#include "ui/widgets/replan/replan-job.h"
#include "ui/widgets/replan/replan-machines.h"

#define FEW_JOBS 12

#define LU_TYPE_REPLAN_DIALOG (lu_replan_dialog_get_type())
G_DECLARE_FINAL_TYPE(LuReplanDialog, lu_replan_dialog, LU, REPLAN_DIALOG, AdwWindow)

/* It is modal, and undoes only its own steps, so the machines and the clock stay as they are. */
struct _LuReplanDialog {
    AdwWindow parent_instance;
    LuReport report;
    LuPlan *opened_with;
    LuPlan *listed; /* the plan whose sequence the list of jobs holds */
    GtkEditable *moment;
    LuWallTime day_start; /* for a moment typed as a time of day */
    GtkWidget *replan, *summary, *records, *not_started, *totals;
    GtkWidget *undo, *clear, *forget, *sequence;
    GtkBox *job_card;
    guint shown_job_id;
    GtkGrid *operations, *machines;
    guint refresh_source;
};

G_DEFINE_FINAL_TYPE(LuReplanDialog, lu_replan_dialog, ADW_TYPE_WINDOW)

static const LuPlan *plan_of(LuReplanDialog *self)
{
    return lu_document_get_plan(self->report.document);
}

static guint first_unfinished(const LuPlan *plan)
{
    guint position = 0;
    while (position + 1 < lu_plan_job_count(plan) && lu_replan_is_finished(plan, position))
        position++;
    return position;
}

/* Keeps the chosen job, but moves on when it has been cleared or the moment has changed. */
static void list_jobs(LuReplanDialog *self, const LuPlan *plan)
{
    const guint was_at = gtk_drop_down_get_selected(self->report.jobs);
    guint job = lu_document_get_lead(self->report.document);
    if (self->listed != NULL && self->listed->replanned_at == plan->replanned_at &&
        was_at < lu_plan_job_count(self->listed))
        job = lu_plan_find_job_by_id(plan, lu_plan_job_at(self->listed, was_at)->id);
    g_clear_pointer(&self->listed, lu_plan_unref);
    self->listed = lu_plan_ref(plan);

    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (guint position = 0; position < lu_plan_job_count(plan); position++)
        gtk_string_list_append(names, lu_quote(lu_plan_job_at(plan, position)->name).str);
    gtk_drop_down_set_model(self->report.jobs, G_LIST_MODEL(names));
    if (lu_plan_job_count(plan) > 0)
        gtk_drop_down_set_selected(self->report.jobs, job != LU_NO_JOB
                                                          ? lu_plan_position_of(plan, job)
                                                          : first_unfinished(plan));
}

static void show_job(LuReplanDialog *self)
{
    const LuPlan *plan = plan_of(self);
    const guint position = gtk_drop_down_get_selected(self->report.jobs);
    gtk_widget_set_sensitive(self->not_started,
                             position < lu_plan_job_count(plan) &&
                                 lu_plan_job_at(plan, position)->records != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->job_card), position < lu_plan_job_count(plan));
    if (position >= lu_plan_job_count(plan))
        return;
    /* New fields for another job, so that text refused for one is never taken for the next. */
    if (self->operations == NULL || self->shown_job_id != lu_plan_job_at(plan, position)->id) {
        self->shown_job_id = lu_plan_job_at(plan, position)->id;
        self->operations = lu_replan_job_new(&self->report);
        lu_box_remove_all(self->job_card);
        gtk_box_append(self->job_card, GTK_WIDGET(self->operations));
    }
    lu_replan_job_refresh(self->operations, lu_document_get_schedule(self->report.document),
                          position);
}

static char *describe_state(const LuPlan *plan)
{
    if (plan->replanned_at == LU_TIME_NONE)
        return g_strdup(
            plan->passing
                ? _("What was planned before this moment is taken as done. You can then record "
                    "what really happened, and sequence the rest again.")
                : _("The jobs that have entered the line by this moment stay as they are. "
                    "You can then record what really happened, and sequence the rest again."));
    guint finished = 0, under_way = 0;
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        guint stage = 0;
        while (stage < plan->stage_count &&
               lu_replan_progress(plan, position, stage) == LU_PROGRESS_TO_COME)
            stage++;
        finished += lu_replan_is_finished(plan, position);
        under_way += stage < plan->stage_count;
    }
    return g_strdup_printf(_("Recorded up to %s: %u finished, %u on the line, %u to come."),
                           lu_label_time(plan, plan->replanned_at, LU_EDGE_START).str, finished,
                           under_way - finished, lu_plan_job_count(plan) - under_way);
}

static void refresh_footer(LuReplanDialog *self, const LuPlan *plan)
{
    const LuTotals *totals = &lu_document_get_schedule(self->report.document)->totals;
    g_autofree char *outlook = g_strdup_printf(
        _("Late jobs %u of %u · Tardiness %s · Ends %s"), totals->late_jobs,
        lu_plan_job_count(plan), lu_label_duration(plan, totals->tardiness).str,
        lu_label_time(plan, totals->makespan, lu_edge_of_end(0, totals->makespan)).str);
    lu_form_show_note(self->totals, lu_plan_job_count(plan) > 0 ? outlook : NULL);
    const gboolean replanned = plan->replanned_at != LU_TIME_NONE;
    gtk_widget_set_sensitive(self->clear, lu_replan_finished_count(plan) > 0);
    gtk_widget_set_sensitive(self->forget, replanned);
    gtk_widget_set_sensitive(self->sequence, replanned && lu_plan_under_way_count(plan) + 1 <
                                                              lu_plan_job_count(plan));
}

static gboolean refresh(gpointer data)
{
    LuReplanDialog *self = data;
    const LuPlan *plan = plan_of(self);
    self->refresh_source = 0;
    g_autofree char *state = describe_state(plan);
    lu_form_show_note(self->summary, state);
    gtk_widget_set_sensitive(self->records, plan->replanned_at != LU_TIME_NONE);
    gtk_widget_set_sensitive(self->undo, plan != self->opened_with);
    g_signal_handlers_block_by_func(self->report.jobs, show_job, self);
    list_jobs(self, plan);
    g_signal_handlers_unblock_by_func(self->report.jobs, show_job, self);
    show_job(self);
    lu_replan_machines_refresh(self->machines, lu_document_get_schedule(self->report.document));
    refresh_footer(self, plan);
    return G_SOURCE_REMOVE;
}

/* A field that has just been committed can only be given its new text afterwards. */
static void on_plan_changed(LuReplanDialog *self)
{
    if (self->refresh_source == 0)
        self->refresh_source = g_idle_add_full(G_PRIORITY_HIGH, refresh, self, NULL);
}

static void on_replan(LuReplanDialog *self)
{
    const LuPlan *plan = plan_of(self);
    LuTime moment;
    LuPlan *next = NULL;
    GError *error = NULL;
    if (lu_plan_time_parse(plan, gtk_editable_get_text(self->moment), self->day_start, &moment,
                           &error)) {
        if (moment == LU_TIME_NONE)
            lu_fail(&error, LU_ERROR_INVALID, _("Type the moment to re-plan from"));
        else
            next = lu_replan_at(plan, moment, &error);
    }
    lu_set_style(self->moment, "error",
                 !lu_report_apply_or_show(&self->report, next, _("Re-plan"), &error));
}

static void on_not_started(LuReplanDialog *self)
{
    GError *error = NULL;
    const guint position = gtk_drop_down_get_selected(self->report.jobs);
    const guint stage =
        lu_schedule_first_stage(lu_document_get_schedule(self->report.document), position);
    LuPlan *next = lu_actual_start(plan_of(self), position, stage, LU_TIME_NONE, &error);
    lu_report_apply_or_show(&self->report, next, _("Record a job as not started"), &error);
}

static void on_clear(LuReplanDialog *self)
{
    GError *error = NULL;
    lu_report_apply_or_show(&self->report, lu_replan_clear_finished(plan_of(self), &error),
                            _("Clear finished jobs"), &error);
}

static void on_forget(LuReplanDialog *self)
{
    GError *error = NULL;
    lu_report_apply_or_show(&self->report, lu_replan_forget(plan_of(self), &error),
                            _("Forget the records"), &error);
}

static gboolean on_undo(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                        gpointer data G_GNUC_UNUSED)
{
    LuReplanDialog *self = LU_REPLAN_DIALOG(widget);
    lu_form_show_note(self->report.refusal, NULL);
    if (plan_of(self) != self->opened_with)
        lu_document_undo(self->report.document);
    return TRUE;
}

static void on_undo_clicked(GtkWidget *dialog)
{
    on_undo(dialog, NULL, NULL);
}

static void on_sequence(GtkWindow *dialog)
{
    GtkWindow *parent = gtk_window_get_transient_for(dialog);
    if (!lu_value_entry_commit_focused(dialog))
        return;
    gtk_window_close(dialog);
    gtk_widget_activate_action(GTK_WIDGET(parent), "win.sequence", NULL);
}

/* Now, unless the plan or its records begin later. */
static void show_now(LuReplanDialog *self)
{
    const LuWallTime recorded = lu_report_day_start(plan_of(self), 0);
    const LuWallTime now = MAX(lu_clock_now(plan_of(self)->clock), recorded);
    self->day_start = now - LU_WALL_DAY / 2;
    gtk_editable_set_text(self->moment,
                          lu_date_to_text((LuMoment){LU_MOMENT_DATE_TIME, now}, ' ').str);
}

/* With no clock there is no now: the start of the selected job stands in for it. */
static LuTime suggested_moment(LuReplanDialog *self)
{
    const LuPlan *plan = plan_of(self);
    const guint job = lu_document_get_lead(self->report.document);
    if (job == LU_NO_JOB)
        return plan->replanned_at;
    const LuTime entry = lu_schedule_entry(lu_document_get_schedule(self->report.document),
                                           lu_plan_position_of(plan, job));
    return MAX(entry, plan->replanned_at);
}

static void add_moment(LuReplanDialog *self, GtkBox *column)
{
    const LuPlan *plan = plan_of(self);
    GtkWidget *field;
    if (plan->clock != NULL) {
        field = lu_form_row_new(lu_date_field_new(_("Re-plan from"), &self->moment),
                                lu_form_button_new(_("_Now"), G_CALLBACK(show_now), self), NULL);
        show_now(self);
    } else {
        field = g_object_new(
            GTK_TYPE_ENTRY, "max-width-chars", 16, "placeholder-text", _("time since the start"),
            "text", lu_plan_time_to_text(plan, suggested_moment(self), LU_EDGE_START, 0).str, NULL);
        lu_set_accessible_name(field, _("Re-plan from"));
        self->moment = GTK_EDITABLE(field);
    }
    g_signal_connect_swapped(self->moment, "activate", G_CALLBACK(on_replan), self);
    self->replan = lu_form_button_new(_("_Re-plan from here"), G_CALLBACK(on_replan), self);
    gtk_widget_add_css_class(self->replan, "suggested-action");
    self->summary = lu_form_note_new(NULL, NULL);
    gtk_box_append(
        lu_form_add_card(column, _("Moment"), lu_form_row_new(field, self->replan, NULL)),
        self->summary);
}

static void add_records(LuReplanDialog *self, GtkBox *column)
{
    self->records = gtk_box_new(GTK_ORIENTATION_VERTICAL, 16);
    gtk_box_append(column, self->records);
    GtkWidget *jobs = gtk_drop_down_new(
        NULL, gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string"));
    gtk_widget_set_size_request(jobs, 220, -1);
    gtk_drop_down_set_enable_search(GTK_DROP_DOWN(jobs),
                                    lu_plan_job_count(plan_of(self)) > FEW_JOBS);
    lu_set_accessible_name(jobs, _("Job"));
    lu_set_accessible_name(gtk_widget_get_first_child(jobs), _("Job"));
    self->report.jobs = GTK_DROP_DOWN(jobs);
    self->not_started =
        lu_form_button_new(_("Not started a_fter all"), G_CALLBACK(on_not_started), self);
    self->machines = lu_replan_machines_new(&self->report);
    self->job_card = lu_form_add_card(GTK_BOX(self->records), _("What really happened to a job"),
                                      lu_form_row_new(jobs, self->not_started, NULL));
    gtk_box_append(lu_form_add_card(GTK_BOX(self->records), _("Machines"), NULL),
                   GTK_WIDGET(self->machines));
    g_signal_connect_object(jobs, "notify::selected", G_CALLBACK(show_job), self,
                            G_CONNECT_SWAPPED);
}

static GtkWidget *footer_new(LuReplanDialog *self)
{
    self->report.refusal = lu_form_note_new(NULL, "error");
    gtk_widget_hide(self->report.refusal);
    self->totals = lu_form_note_new(NULL, NULL);
    self->clear = lu_form_button_new(_("_Clear finished jobs"), G_CALLBACK(on_clear), self);
    self->forget = lu_form_button_new(_("For_get the records"), G_CALLBACK(on_forget), self);
    self->sequence = lu_form_button_new(_("_Sequence the rest"), G_CALLBACK(on_sequence), self);
    g_object_set(self->sequence, "hexpand", TRUE, "halign", GTK_ALIGN_END, NULL);
    GtkBox *footer = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 8));
    gtk_box_append(footer, self->report.refusal);
    gtk_box_append(footer, self->totals);
    gtk_box_append(footer, lu_form_row_new(self->clear, self->forget, self->sequence, NULL));
    return GTK_WIDGET(footer);
}

/* Typed text is recorded, or its refusal is seen, before the dialog goes. */
static gboolean lu_replan_dialog_close_request(GtkWindow *window)
{
    return !lu_value_entry_commit_focused(window) ||
           GTK_WINDOW_CLASS(lu_replan_dialog_parent_class)->close_request(window);
}

static void lu_replan_dialog_dispose(GObject *object)
{
    LuReplanDialog *self = LU_REPLAN_DIALOG(object);
    g_clear_handle_id(&self->refresh_source, g_source_remove);
    G_OBJECT_CLASS(lu_replan_dialog_parent_class)->dispose(object);
}

static void lu_replan_dialog_finalize(GObject *object)
{
    LuReplanDialog *self = LU_REPLAN_DIALOG(object);
    lu_plan_unref(self->opened_with);
    lu_plan_unref(self->listed);
    g_object_unref(self->report.document);
    G_OBJECT_CLASS(lu_replan_dialog_parent_class)->finalize(object);
}

static void lu_replan_dialog_class_init(LuReplanDialogClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = lu_replan_dialog_dispose;
    G_OBJECT_CLASS(klass)->finalize = lu_replan_dialog_finalize;
    GTK_WINDOW_CLASS(klass)->close_request = lu_replan_dialog_close_request;
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(klass), GDK_KEY_z, GDK_CONTROL_MASK, on_undo,
                                 NULL);
}

static void lu_replan_dialog_init(LuReplanDialog *self)
{
    gtk_window_set_title(GTK_WINDOW(self), _("Re-plan"));
    gtk_window_set_default_size(GTK_WINDOW(self), 820, 700);
}

void lu_replan_dialog_present(GtkWindow *parent, LuDocument *document)
{
    LuReplanDialog *self = g_object_new(LU_TYPE_REPLAN_DIALOG, "transient-for", parent, NULL);
    self->report.document = g_object_ref(document);
    self->opened_with = lu_plan_ref(plan_of(self));
    GtkWidget *header = adw_header_bar_new();
    self->undo = lu_icon_button_new("edit-undo-symbolic", _("Undo the last record"));
    g_signal_connect_swapped(self->undo, "clicked", G_CALLBACK(on_undo_clicked), self);
    adw_header_bar_pack_start(ADW_HEADER_BAR(header), self->undo);
    GtkBox *column = lu_form_set_up(ADW_WINDOW(self), header, footer_new(self));
    add_moment(self, column);
    add_records(self, column);

    g_signal_connect_object(document, "changed", G_CALLBACK(on_plan_changed), self,
                            G_CONNECT_SWAPPED);
    refresh(self);
    gtk_window_present(GTK_WINDOW(self));
    gtk_widget_grab_focus(GTK_WIDGET(self->moment));
}
