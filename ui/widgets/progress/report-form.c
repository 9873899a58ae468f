#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/replan/replan.h"
#include "core/replan/start.h"
#include "ui/document/typed-moment.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/form/value-entry.h"
#include "ui/widgets/progress/progress-parts.h"

#define TIME_WIDTH 12

typedef enum { STARTED, DONE_AT, RUNNING_UNTIL, FIELD_COUNT } Field;

#define LU_TYPE_REPORT_FORM (lu_report_form_get_type())
G_DECLARE_FINAL_TYPE(LuReportForm, lu_report_form, LU, REPORT_FORM, GtkGrid)

struct _LuReportForm {
    GtkGrid parent_instance;
    LuProgressState *state;
    LuWorkItem item;

    /* For an operation. */
    GtkWidget *fields[FIELD_COUNT], *not_started, *scrap;
    GtkDropDown *machines, *stages;
    guint route[LU_MAX_STAGES]; /* by place in `stages` */

    /* For a machine. */
    GtkWidget *since, *until, *mended, *refusal;
};

G_DEFINE_FINAL_TYPE(LuReportForm, lu_report_form, GTK_TYPE_GRID)

/* NULL once it is gone. */
static const LuOperation *operation_of(const LuReportForm *self)
{
    const guint position = lu_work_item_position(self->state->schedule, self->item);
    return position != LU_NO_JOB
               ? lu_schedule_operation(self->state->schedule, position, self->item.stage)
               : NULL;
}

static gboolean report(LuReportForm *self, LuReportKind kind, LuInterval time, guint other,
                       GError **error)
{
    return lu_progress_state_report(self->state, (LuReport){kind, self->item, time, other}, error);
}

/* "+20" is so much longer than planned. */
static gboolean commit_time(LuValueEntry *entry, const char *text, gpointer form, GError **error)
{
    LuReportForm *self = form;
    const LuPlan *plan = lu_progress_state_plan(self->state);
    const LuOperation *operation = operation_of(self);
    const gboolean is_start = GTK_WIDGET(entry) == self->fields[STARTED],
                   is_ahead = GTK_WIDGET(entry) == self->fields[RUNNING_UNTIL];
    LuTime time = 0;
    if (*text == '\0' || operation == NULL)
        return TRUE;
    if (*text == '+' && !is_start)
        return lu_read_typed_duration(plan, text + 1, NULL, &time, error) &&
               report(self, LU_REPORT_OVERRUN, (LuInterval){0, time}, 0, error);
    const LuTime now = self->state->moment,
                 planned = is_start ? operation->start : operation->finish;
    const LuTimeHint hint = {now, is_ahead ? now : MIN(planned, now), is_ahead, !is_start};
    return lu_read_typed_time(plan, text, hint, &time, error) &&
           report(self, is_start ? LU_REPORT_START : LU_REPORT_FINISH, (LuInterval){time, time}, 0,
                  error);
}

static void on_got_to(LuReportForm *self)
{
    report(self, LU_REPORT_GOT_TO, (LuInterval){self->state->since, 0}, 0, NULL);
}

static void on_not_started(LuReportForm *self)
{
    report(self, LU_REPORT_START, (LuInterval){LU_TIME_NONE, 0}, 0, NULL);
}

static void on_scrapped(LuReportForm *self)
{
    const guint stage = self->route[gtk_drop_down_get_selected(self->stages)];
    LuDocument *document = self->state->document;
    const guint events = lu_history_length(lu_progress_state_plan(self->state)->history);
    report(self, LU_REPORT_SCRAP, (LuInterval){0}, stage, NULL);
    const LuPlan *plan = lu_document_get_plan(document);
    if (lu_history_length(plan->history) > events)
        lu_document_tell(
            document, TRUE, _("“%s” is made again from %s"),
            lu_quote(lu_plan_job(plan, lu_plan_find_job_by_id(plan, self->item.job_id))->name).str,
            lu_quote(lu_plan_stage_name(plan, stage)).str);
}

static void on_machine_chosen(LuReportForm *self)
{
    const guint machine = lu_progress_state_plan(self->state)->stages[self->item.stage].first +
                          gtk_drop_down_get_selected(self->machines);
    if (operation_of(self) != NULL && machine != operation_of(self)->machine)
        report(self, LU_REPORT_MACHINE, (LuInterval){0}, machine, NULL);
}

static void refresh_operation(LuReportForm *self)
{
    const LuPlan *plan = lu_progress_state_plan(self->state);
    const guint position = lu_work_item_position(self->state->schedule, self->item);
    if (position == LU_NO_JOB)
        return;
    const LuOperation *operation = operation_of(self);
    const LuProgress progress = lu_replan_progress(plan, position, self->item.stage);
    for (Field field = 0; field < FIELD_COUNT; field++)
        lu_value_entry_show(LU_VALUE_ENTRY(self->fields[field]), "");
    gtk_widget_set_sensitive(self->fields[RUNNING_UNTIL], progress >= LU_PROGRESS_RUNNING);
    gtk_widget_set_sensitive(self->not_started, progress != LU_PROGRESS_TO_COME);
    gtk_widget_set_sensitive(self->scrap, lu_plan_job_at(plan, position)->records != NULL);
    gtk_drop_down_set_selected(self->machines,
                               operation->machine - plan->stages[self->item.stage].first);
}

static GtkWidget *labelled(const char *name, GtkWidget *field)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 1);
    gtk_box_append(GTK_BOX(box), lu_label_new(name, "caption"));
    gtk_box_append(GTK_BOX(box), field);
    return box;
}

static GtkWidget *button_new(LuReportForm *self, const char *label, const char *tooltip,
                             GCallback clicked)
{
    GtkWidget *button = lu_form_button_new(label, clicked, self);
    gtk_widget_set_tooltip_text(button, tooltip);
    gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                            PANGO_ELLIPSIZE_END);
    return button;
}

static GtkDropDown *choice_new(GtkStringList *names, const char *name)
{
    GtkWidget *choice = gtk_drop_down_new(G_LIST_MODEL(names), NULL);
    lu_set_accessible_name(choice, name);
    gtk_widget_set_tooltip_text(choice, name);
    return GTK_DROP_DOWN(choice);
}

static void add_choices(LuReportForm *self, const LuPlan *plan, const LuJob *job)
{
    const LuStage *stage = &plan->stages[self->item.stage];
    GtkStringList *machines = gtk_string_list_new(NULL), *stages = gtk_string_list_new(NULL);
    for (guint machine = stage->first; machine < stage->end; machine++)
        gtk_string_list_append(machines, lu_shorten(plan->machines[machine].name).str);
    for (guint each = 0, count = 0; each < plan->stage_count; each++) {
        if (!lu_job_visits(job, &plan->stages[each]))
            continue;
        gtk_string_list_append(stages, lu_shorten(lu_plan_stage_name(plan, each)).str);
        self->route[count++] = each;
    }
    self->machines = choice_new(machines, _("The machine that did it"));
    self->stages = choice_new(stages, _("The stage to make it again from"));
    gtk_widget_set_visible(GTK_WIDGET(self->machines), lu_stage_size(stage) > 1);
}

static GtkWidget *title_new(const char *text)
{
    GtkWidget *title = lu_label_new(text, "heading");
    g_object_set(title, "ellipsize", PANGO_ELLIPSIZE_END, "hexpand", TRUE, "max-width-chars", 1,
                 NULL);
    return title;
}

static GtkWidget *build_for_operation(LuReportForm *self, guint position)
{
    const char *const names[FIELD_COUNT] = {_("Started at"), _("Done at"), _("Running until")};
    const LuPlan *plan = lu_progress_state_plan(self->state);
    const LuJob *job = lu_plan_job_at(plan, position);
    const char *part =
        plan->part_detail != NULL ? lu_fields_get(&job->details, plan->part_detail) : NULL;
    g_autofree char *title =
        g_strjoin(" · ", job->name, lu_plan_stage_name(plan, self->item.stage), part, NULL);
    GtkGrid *grid = GTK_GRID(self);
    add_choices(self, plan, job);
    gtk_grid_attach(grid, lu_form_row_new(title_new(title), GTK_WIDGET(self->machines), NULL), 0, 0,
                    FIELD_COUNT, 1);
    for (Field field = 0; field < FIELD_COUNT; field++) {
        self->fields[field] = lu_value_entry_new(names[field], TIME_WIDTH, commit_time, self);
        lu_value_entry_set_placeholder(LU_VALUE_ENTRY(self->fields[field]),
                                       field == STARTED      ? ""
                                       : plan->clock == NULL ? "+20"
                                       : field == DONE_AT    ? _("16:36, or +20")
                                                             : _("9:30, or 2h"));
        gtk_grid_attach(grid, labelled(names[field], self->fields[field]), (int)field, 1, 1, 1);
    }
    self->not_started = button_new(self, _("Not started"), NULL, G_CALLBACK(on_not_started));
    self->scrap = button_new(self, _("Scrapped here; make again from"),
                             _("The hours spent stay on record"), G_CALLBACK(on_scrapped));
    gtk_grid_attach(grid,
                    lu_form_row_new(button_new(self, _("Got as far as here"),
                                               _("This is the last job that the machine has "
                                                 "finished. Those below it have not started"),
                                               G_CALLBACK(on_got_to)),
                                    self->not_started, NULL),
                    0, 2, FIELD_COUNT, 1);
    gtk_grid_attach(grid, lu_form_row_new(self->scrap, GTK_WIDGET(self->stages), NULL), 0, 3,
                    FIELD_COUNT, 1);
    refresh_operation(self);
    g_signal_connect_object(self->machines, "notify::selected", G_CALLBACK(on_machine_chosen), self,
                            G_CONNECT_SWAPPED);
    lu_progress_state_follow(self->state, GTK_WIDGET(self), G_CALLBACK(refresh_operation));
    return self->fields[lu_replan_progress(plan, position, self->item.stage) == LU_PROGRESS_RUNNING
                            ? RUNNING_UNTIL
                            : DONE_AT];
}

static gboolean read_stoppage(const LuReportForm *self, LuInterval *span, GError **error)
{
    const LuPlan *plan = lu_progress_state_plan(self->state);
    const LuTime now = self->state->moment;
    if (!lu_read_typed_time(plan, gtk_editable_get_text(GTK_EDITABLE(self->since)),
                            (LuTimeHint){.now = now, .near = now}, &span->from, error))
        return FALSE;
    const LuTime from = span->from != LU_TIME_NONE ? span->from : now;
    return lu_read_typed_time(plan, gtk_editable_get_text(GTK_EDITABLE(self->until)),
                              (LuTimeHint){from, from, .is_ahead = TRUE}, &span->to, error) &&
           (span->from != LU_TIME_NONE || span->to != LU_TIME_NONE ||
            lu_fail(error, LU_ERROR_INVALID, _("Type until when it is down")));
}

static void on_down(LuReportForm *self)
{
    g_autoptr(GError) error = NULL;
    LuInterval span;
    if (read_stoppage(self, &span, &error) && report(self, LU_REPORT_DOWN, span, 0, &error)) {
        gtk_editable_set_text(GTK_EDITABLE(self->since), "");
        gtk_editable_set_text(GTK_EDITABLE(self->until), "");
    }
    lu_form_show_note(self->refusal, error != NULL ? error->message : NULL);
}

static void on_mended(LuReportForm *self)
{
    report(self, LU_REPORT_DOWN, (LuInterval){LU_TIME_NONE, LU_TIME_NONE}, 0, NULL);
}

static void refresh_machine(LuReportForm *self)
{
    const LuPlan *plan = lu_progress_state_plan(self->state);
    gtk_widget_set_sensitive(self->mended, self->item.machine < plan->machine_count &&
                                               plan->machines[self->item.machine].down_until >
                                                   plan->replanned_at);
}

static GtkWidget *add_stoppage_field(LuReportForm *self, const char *name, const char *placeholder,
                                     int column)
{
    GtkWidget *field =
        g_object_new(GTK_TYPE_ENTRY, "placeholder-text", placeholder, "width-chars", TIME_WIDTH,
                     "max-width-chars", TIME_WIDTH, "enable-undo", FALSE, NULL);
    lu_set_accessible_name(field, name);
    g_signal_connect_swapped(field, "activate", G_CALLBACK(on_down), self);
    gtk_grid_attach(GTK_GRID(self), labelled(name, field), column, 1, 1, 1);
    return field;
}

static GtkWidget *build_for_machine(LuReportForm *self)
{
    const LuPlan *plan = lu_progress_state_plan(self->state);
    GtkGrid *grid = GTK_GRID(self);
    gtk_grid_attach(grid, title_new(plan->machines[self->item.machine].name), 0, 0, 3, 1);
    self->since = add_stoppage_field(self, _("Down since"), _("now"), 0);
    self->until = add_stoppage_field(self, _("Down until"),
                                     plan->clock != NULL ? _("Wed 10:00, or 4h") : NULL, 1);
    GtkWidget *record = button_new(self, _("Record it"), NULL, G_CALLBACK(on_down));
    gtk_widget_set_valign(record, GTK_ALIGN_END);
    gtk_grid_attach(grid, record, 2, 1, 1, 1);
    self->mended = button_new(self, _("Working again"), NULL, G_CALLBACK(on_mended));
    gtk_grid_attach(grid,
                    lu_form_row_new(self->mended,
                                    button_new(self, _("Did none of these"),
                                               _("None of the jobs below it has started"),
                                               G_CALLBACK(on_got_to)),
                                    NULL),
                    0, 2, 3, 1);
    self->refusal = lu_form_note_new(NULL, "error");
    gtk_widget_hide(self->refusal);
    gtk_grid_attach(grid, self->refusal, 0, 3, 3, 1);
    refresh_machine(self);
    lu_progress_state_follow(self->state, GTK_WIDGET(self), G_CALLBACK(refresh_machine));
    return self->until;
}

static void lu_report_form_class_init(G_GNUC_UNUSED LuReportFormClass *klass)
{
}

static void lu_report_form_init(LuReportForm *self)
{
    g_object_set(self, "row-spacing", 5, "column-spacing", 8, "column-homogeneous", TRUE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "form-grid");
}

GtkWidget *lu_report_form_new(LuProgressState *state, LuWorkItem item, GtkWidget **typing)
{
    LuReportForm *self = g_object_new(LU_TYPE_REPORT_FORM, NULL);
    self->state = state;
    self->item = item;
    *typing = item.job_id != LU_NO_JOB
                  ? build_for_operation(self, lu_work_item_position(state->schedule, item))
                  : build_for_machine(self);
    return GTK_WIDGET(self);
}
