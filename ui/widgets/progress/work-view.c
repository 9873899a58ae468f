#include <adwaita.h>
#include <glib/gi18n-lib.h>

#include "core/model/date-text.h"
#include "core/model/labels.h"
#include "core/replan/replan.h"
#include "ui/document/job-colours.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/progress/progress-parts.h"
#include "ui/widgets/table/row-table.h"

enum { JOB, START, FINISH, STATE, COLUMN_COUNT };

static const LuWorkItem no_item = {LU_NO_JOB, 0, LU_NO_MACHINE};

#define LU_TYPE_WORK_VIEW (lu_work_view_get_type())
G_DECLARE_FINAL_TYPE(LuWorkView, lu_work_view, LU, WORK_VIEW, GtkBox)

struct _LuWorkView {
    GtkBox parent_instance;
    LuProgressState *state;
    GArray *items; /* LuWorkItem, by row */
    LuWorkItem chosen;
    GtkEditable *search;
    LuRowTable *table;
    AdwBin *form;
    GtkWidget *typing; /* in the form; nullable */
};

G_DEFINE_FINAL_TYPE(LuWorkView, lu_work_view, GTK_TYPE_BOX)

static LuWorkItem item_at(const LuWorkView *self, guint row)
{
    return row < self->items->len ? g_array_index(self->items, LuWorkItem, row) : no_item;
}

static guint count_rows(gpointer view)
{
    return LU_WORK_VIEW(view)->items->len;
}

/* "Mon 16:36". */
static char *short_time(const LuPlan *plan, LuTime time, LuEdge edge)
{
    if (plan->clock == NULL)
        return g_strdup(lu_label_time(plan, time, edge).str);
    const LuWallTime wall = lu_clock_to_wall(plan->clock, plan->unit, time, edge);
    return g_strdup_printf("%s %s", lu_label_weekday((guint)lu_wall_to_fields(wall).weekday),
                           lu_label_clock_time(plan, wall).str);
}

static void fill_machine(const LuPlan *plan, guint machine, LuRowContent *content)
{
    const LuTime until = plan->machines[machine].down_until;
    content->is_heading = content->cells[JOB].strong = TRUE;
    lu_cell_set(&content->cells[JOB], plan->machines[machine].name);
    g_autofree char *time =
        until > plan->replanned_at ? short_time(plan, until, LU_EDGE_START) : NULL;
    content->cells[STATE].text = time != NULL ? g_strdup_printf(_("Down until %s"), time) : NULL;
    content->cells[STATE].tone = LU_TONE_BAD;
}

static void fill_state(const LuPlan *plan, guint position, guint stage, LuCell *cell)
{
    const LuProgress progress = lu_replan_progress(plan, position, stage);
    const LuRecord *records = lu_plan_job_at(plan, position)->records;
    const gboolean is_reported =
        records != NULL && (records[stage].start_reported || records[stage].finish_reported);
    lu_cell_set(cell, progress == LU_PROGRESS_TO_COME      ? _("To come")
                      : progress == LU_PROGRESS_SETTING_UP ? _("Changing over")
                      : progress == LU_PROGRESS_RUNNING    ? _("Running")
                      : is_reported                        ? _("Reported")
                                                           : _("Taken as done"));
    cell->strong = is_reported;
    cell->tone = progress == LU_PROGRESS_RUNNING ? LU_TONE_ACCENT
                 : is_reported                   ? LU_TONE_PLAIN
                                                 : LU_TONE_DIM;
}

static void fill_row(guint row, LuRowContent *content, gpointer view)
{
    const LuWorkView *self = view;
    const LuSchedule *schedule = self->state->schedule;
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuWorkItem item = item_at(self, row);
    if (item.job_id == LU_NO_JOB) {
        fill_machine(plan, item.machine, content);
        return;
    }
    const guint position = lu_work_item_position(schedule, item);
    const LuOperation *operation = lu_schedule_operation(schedule, position, item.stage);
    const LuJob *job = lu_schedule_job(schedule, position);
    content->name = g_strdup_printf("%s, %s", job->name, lu_plan_stage_name(plan, item.stage));
    content->ticked = lu_replan_progress(plan, position, item.stage) > LU_PROGRESS_RUNNING;
    lu_cell_set(&content->cells[JOB], job->name);
    content->cells[JOB].swatch =
        lu_document_job_color(self->state->document, schedule->order[position]);
    if (lu_stage_is_return(&plan->stages[item.stage]))
        content->cells[JOB].change = g_strdup(lu_shorten(plan->stages[item.stage].name).str);
    content->cells[JOB].change_tone = LU_TONE_DIM;
    content->cells[START].text = short_time(plan, operation->start, LU_EDGE_START);
    content->cells[FINISH].text =
        short_time(plan, operation->finish, lu_edge_of_end(operation->start, operation->finish));
    fill_state(plan, position, item.stage, &content->cells[STATE]);
}

static void show_form(LuWorkView *self)
{
    self->typing = NULL;
    GtkWidget *form =
        self->chosen.machine != LU_NO_MACHINE
            ? lu_report_form_new(self->state, self->chosen, &self->typing)
            : lu_form_note_new(
                  _("What the plan has before this time is ticked as done. Correct only what went "
                    "otherwise: choose a job to give its real time, or a machine that is down."),
                  "dim-label");
    lu_set_margins(form, 8, 8);
    adw_bin_set_child(self->form, form);
}

static void on_select(guint row, gpointer view)
{
    LuWorkView *self = view;
    const guint job = lu_plan_find_job_by_id(lu_document_get_plan(self->state->document),
                                             item_at(self, row).job_id);
    self->chosen = item_at(self, row);
    show_form(self);
    if (job != LU_NO_JOB)
        lu_document_select(self->state->document, &job, 1, job);
}

static void on_activate(G_GNUC_UNUSED guint row, gpointer view)
{
    if (LU_WORK_VIEW(view)->typing != NULL)
        gtk_widget_grab_focus(LU_WORK_VIEW(view)->typing);
}

static void on_tick(guint row, gpointer view)
{
    LuWorkView *self = view;
    const LuWorkItem item = item_at(self, row);
    const guint position = lu_work_item_position(self->state->schedule, item);
    if (position == LU_NO_JOB)
        return;
    const gboolean is_done = lu_replan_progress(lu_progress_state_plan(self->state), position,
                                                item.stage) > LU_PROGRESS_RUNNING;
    on_select(row, self);
    lu_progress_state_report(
        self->state,
        (LuReport){is_done ? LU_REPORT_START : LU_REPORT_DONE, item, .time.from = LU_TIME_NONE},
        NULL);
}

static gboolean is_chosen(const LuWorkView *self, LuWorkItem item)
{
    return item.job_id == self->chosen.job_id &&
           (item.job_id != LU_NO_JOB ? item.stage == self->chosen.stage
                                     : item.machine == self->chosen.machine);
}

static void refresh(LuWorkView *self)
{
    g_array_unref(self->items);
    self->items = lu_list_work(self->state->schedule, self->state->since,
                               gtk_editable_get_text(self->search), self->chosen);
    guint row = 0;
    while (row < self->items->len && !is_chosen(self, item_at(self, row)))
        row++;
    lu_row_table_set_selected(self->table, row < self->items->len ? row : LU_TABLE_NO_ROW);
    if (row == self->items->len && self->chosen.machine != LU_NO_MACHINE)
        on_select(LU_TABLE_NO_ROW, self);
}

static void on_search_changed(LuWorkView *self)
{
    on_select(LU_TABLE_NO_ROW, self);
    refresh(self);
    lu_row_table_scroll_to(self->table, 0);
}

/* Chooses the first job that was found. */
static void on_search_entered(LuWorkView *self)
{
    if (self->items->len < 2)
        return;
    lu_row_table_set_selected(self->table, 1);
    on_select(1, self);
    gtk_widget_grab_focus(GTK_WIDGET(self->table));
}

static void on_search_stopped(GtkEditable *search)
{
    gtk_editable_set_text(search, "");
}

/* What is typed on a row goes into its form. */
static gboolean on_key(LuWorkView *self, guint key, G_GNUC_UNUSED guint code,
                       GdkModifierType modifiers)
{
    const gunichar character = gdk_keyval_to_unicode(key);
    if (self->typing == NULL || !g_unichar_isgraph(character) ||
        (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
        return FALSE;
    char text[8] = {0};
    g_unichar_to_utf8(character, text);
    gtk_widget_grab_focus(self->typing);
    GtkEditable *field = GTK_EDITABLE(gtk_root_get_focus(gtk_widget_get_root(self->typing)));
    gtk_editable_set_text(field, text);
    gtk_editable_set_position(field, -1);
    return TRUE;
}

static void lu_work_view_finalize(GObject *object)
{
    g_array_unref(LU_WORK_VIEW(object)->items);
    G_OBJECT_CLASS(lu_work_view_parent_class)->finalize(object);
}

static void lu_work_view_class_init(LuWorkViewClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = lu_work_view_finalize;
}

static void lu_work_view_init(LuWorkView *self)
{
    static const LuTableSource source = {.count = count_rows,
                                         .fill = fill_row,
                                         .select = on_select,
                                         .activate = on_activate,
                                         .tick = on_tick,
                                         .tick_label = N_("Done")};
    const LuColumn columns[COLUMN_COUNT] = {[JOB] = {_("Job"), .is_text = TRUE, .stretches = TRUE},
                                            [START] = {_("Start"), .is_text = TRUE},
                                            [FINISH] = {_("Finish"), .is_text = TRUE},
                                            [STATE] = {_("State"), .is_text = TRUE}};
    self->items = g_array_new(FALSE, FALSE, sizeof(LuWorkItem));
    self->chosen = no_item;
    self->table = lu_row_table_new(_("Work of each machine"), &source, self);
    lu_row_table_set_columns(self->table, columns, COLUMN_COUNT);
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self->table), keys);

    self->search =
        g_object_new(GTK_TYPE_SEARCH_ENTRY, "placeholder-text", _("Find a job or a machine"), NULL);
    lu_set_accessible_name(self->search, _("Find a job or a machine"));
    lu_set_margins(GTK_WIDGET(self->search), 8, 4);
    g_signal_connect_swapped(self->search, "changed", G_CALLBACK(on_search_changed), self);
    g_signal_connect_swapped(self->search, "activate", G_CALLBACK(on_search_entered), self);
    g_signal_connect(self->search, "stop-search", G_CALLBACK(on_search_stopped), NULL);
    self->form = ADW_BIN(adw_bin_new());
    gtk_widget_add_css_class(GTK_WIDGET(self->form), "report-form");
}

GtkWidget *lu_work_view_new(LuProgressState *state)
{
    LuWorkView *self =
        g_object_new(LU_TYPE_WORK_VIEW, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->state = state;
    lu_progress_state_follow(state, GTK_WIDGET(self), G_CALLBACK(refresh));
    gtk_box_append(GTK_BOX(self), lu_absences_new(state));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->search));
    gtk_box_append(GTK_BOX(self), lu_row_table_frame_new(self->table));
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->form));
    show_form(self);
    return GTK_WIDGET(self);
}

void lu_work_view_find(GtkWidget *view, const char *search)
{
    if (search != NULL)
        gtk_editable_set_text(LU_WORK_VIEW(view)->search, search);
    gtk_widget_grab_focus(GTK_WIDGET(LU_WORK_VIEW(view)->search));
}
