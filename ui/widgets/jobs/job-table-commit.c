/* An edit's text: how it reads so far, and how it is taken, refused or dropped. */
#include "ui/widgets/jobs/job-table-private.h"

#include "ui/document/job-edits.h"
#include "ui/widgets/clock/clock-dialog.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/form/refusal.h"

#include <glib/gi18n-lib.h>

void lu_table_set_text(LuJobTable *self, const char *text)
{
    self->setting_text = TRUE;
    gtk_editable_set_text(GTK_EDITABLE(self->editor), text);
    gtk_editable_set_position(GTK_EDITABLE(self->editor), -1);
    self->setting_text = FALSE;
}

void lu_table_set_editing(LuJobTable *self, gboolean editing)
{
    self->editing = editing;
    gtk_widget_set_can_target(self->editor, editing);
    lu_table_reveal_cursor(self);
}

char *lu_table_cell_text(LuJobTable *self)
{
    if (lu_table_is_adding(self))
        return g_strdup("");
    return lu_column_text(self->columns.at[self->column], lu_table_schedule(self),
                          lu_table_position(self, lu_table_cursor_row(self)));
}

gboolean lu_job_table_cancel(LuJobTable *self)
{
    if (!self->editing)
        return FALSE;
    lu_composition_finish(self->composition);
    lu_table_set_editing(self, FALSE);
    lu_table_set_text(self, "");
    lu_refusal_show(self->refusal, self->editor, NULL);
    return TRUE;
}

static const char *typed_text(LuJobTable *self)
{
    return gtk_editable_get_text(GTK_EDITABLE(self->editor));
}

/* Writes the typed text into `plan`, a copy. Returns the job, which the blank row adds. */
static guint write_into(LuJobTable *self, LuPlan *plan, GError **error)
{
    const guint job = self->edited_id == LU_NO_JOB ? lu_add_new_job(plan)
                                                   : lu_plan_find_job_by_id(plan, self->edited_id);
    const gboolean written =
        job != LU_NO_JOB &&
        lu_column_store(self->columns.at[self->column], plan, job, typed_text(self), NULL, error);
    return written ? job : LU_NO_JOB;
}

void lu_table_show_reading(LuJobTable *self)
{
    const LuColumn column = self->columns.at[self->column];
    if (!self->editing || lu_column_is_text(column)) {
        lu_refusal_show(self->refusal, self->editor, NULL);
        return;
    }
    g_autoptr(LuPlan) trial = lu_plan_copy(lu_table_plan(self));
    const guint job = write_into(self, trial, NULL);
    g_autofree char *reading = job != LU_NO_JOB ? lu_column_describe(column, trial, job) : NULL;
    g_autofree char *help = lu_column_typing_help(column, trial);
    lu_refusal_show_reading(self->refusal, self->editor, reading, help);
}

static gboolean store(LuJobTable *self, GError **error)
{
    g_autofree char *present = lu_table_cell_text(self);
    if (g_str_equal(typed_text(self), present))
        return TRUE;
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_table_plan(self));
    const gboolean is_new = self->edited_id == LU_NO_JOB;
    const guint job = write_into(self, edited, error);
    if (job == LU_NO_JOB)
        return *error == NULL;
    if (!lu_document_apply(self->document, edited, is_new ? _("Add a job") : _("Edit a job"),
                           error))
        return FALSE;
    if (is_new)
        lu_document_select(self->document, &job, 1, job);
    return TRUE;
}

static void on_clock_dialog_closed(LuJobTable *self)
{
    self->offering_clock = FALSE;
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        lu_job_table_commit(self);
}

/* The text waits in the editor meanwhile. */
static void offer_clock(LuJobTable *self, const char *reason)
{
    self->offering_clock = TRUE;
    lu_refusal_show(self->refusal, self->editor, NULL);
    const gboolean needs_dates = self->columns.at[self->column].kind != LU_COLUMN_TIME;
    GtkWindow *dialog =
        lu_clock_dialog_offer(lu_window_of(self), self->document, reason, needs_dates);
    g_signal_connect_object(dialog, "unmap", G_CALLBACK(on_clock_dialog_closed), self,
                            G_CONNECT_SWAPPED);
}

static gboolean commit(LuJobTable *self, gboolean may_offer_clock)
{
    if (!self->editing || self->offering_clock)
        return !self->editing;
    lu_composition_finish(self->composition);
    g_autoptr(GError) error = NULL;
    if (store(self, &error)) {
        lu_job_table_cancel(self);
        return TRUE;
    }
    if (error->code != LU_ERROR_NEEDS_CLOCK) {
        lu_refusal_show(self->refusal, self->editor, error->message);
    } else if (may_offer_clock) {
        offer_clock(self, error->message);
    } else {
        g_autofree char *advice = g_strdup_printf(_("%s. Press Enter to set one."), error->message);
        lu_refusal_show(self->refusal, self->editor, advice);
    }
    gtk_editable_select_region(GTK_EDITABLE(self->editor), 0, -1);
    lu_table_reveal_cursor(self);
    return FALSE;
}

gboolean lu_job_table_commit(LuJobTable *self)
{
    return commit(self, FALSE);
}

gboolean lu_table_commit_by_key(LuJobTable *self)
{
    return commit(self, TRUE);
}
