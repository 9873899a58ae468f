/* The end of an edit: its text is taken, refused or dropped. */
#include "ui/widgets/jobs/job-table-private.h"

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
    return lu_column_text(self->columns.at[self->column], lu_document_get_schedule(self->document),
                          lu_table_cursor_row(self));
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

static gboolean store(LuJobTable *self, const char *text, GError **error)
{
    g_autofree char *present = lu_table_cell_text(self);
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_table_plan(self));
    const guint job = lu_plan_find_job_by_id(edited, self->edited_id);
    return job == LU_NO_JOB || g_str_equal(text, present) ||
           (lu_column_store(self->columns.at[self->column], edited, job, text, NULL, error) &&
            lu_document_apply(self->document, edited, _("Edit a job"), error));
}

gboolean lu_job_table_commit(LuJobTable *self)
{
    if (!self->editing)
        return TRUE;
    lu_composition_finish(self->composition);
    g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->editor)));
    g_autoptr(GError) error = NULL;
    if (store(self, text, &error)) {
        lu_job_table_cancel(self);
        return TRUE;
    }
    if (error->code == LU_ERROR_NEEDS_CLOCK) {
        g_autofree char *advice =
            g_strdup_printf(_("%s. Set it under Line, Clock and calendar."), error->message);
        lu_refusal_show(self->refusal, self->editor, advice);
    } else {
        lu_refusal_show(self->refusal, self->editor, error->message);
    }
    gtk_editable_select_region(GTK_EDITABLE(self->editor), 0, -1);
    lu_table_reveal_cursor(self);
    return FALSE;
}

void lu_job_table_drop_spare_row(LuJobTable *self)
{
    if (!self->is_spare || self->editing || self->untouched != lu_table_plan(self))
        return;
    g_clear_pointer(&self->untouched, lu_plan_unref);
    lu_document_undo(self->document);
}
