/* The cell cursor and the selected block. The rows of the block are the document's selection. */
#include "ui/widgets/jobs/job-table-private.h"

#include "ui/widgets/common/controls.h"

#include <glib/gi18n-lib.h>

/* The cursor goes to `lead`, or for LU_NO_JOB to the blank row. */
static void select_jobs(LuJobTable *self, const GArray *jobs, guint lead)
{
    lu_table_set_adding(self, lead == LU_NO_JOB);
    self->selecting = TRUE;
    lu_document_select(self->document, (gconstpointer)jobs->data, jobs->len, lead);
    self->selecting = FALSE;
    lu_table_reveal_cursor(self);
    lu_table_describe_cursor(self);
}

static void select_rows(LuJobTable *self, guint first, guint end, guint cursor_row)
{
    g_autoptr(GArray) jobs = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint row = first; row < end; row++) {
        const guint job = lu_table_job_in(self, row);
        g_array_append_val(jobs, job);
    }
    select_jobs(self, jobs, first < end ? lu_table_job_in(self, cursor_row) : LU_NO_JOB);
}

static void set_column(LuJobTable *self, gint64 column, gboolean extend)
{
    self->column = self->tab_origin = (guint)CLAMP(column, 0, (gint64)self->columns.count - 1);
    if (!extend) {
        self->anchor_column = self->column;
        self->whole_rows = FALSE;
    }
}

gboolean lu_table_move_to_blank_row(LuJobTable *self, gint64 column)
{
    if (!lu_job_table_commit(self))
        return FALSE;
    set_column(self, column, FALSE);
    select_rows(self, 0, 0, 0);
    return TRUE;
}

gboolean lu_table_move_cursor(LuJobTable *self, gint64 row, gint64 column, gboolean extend)
{
    if (!lu_job_table_commit(self))
        return FALSE;
    if (lu_table_row_count(self) == 0 || (self->adding && row >= lu_table_row_count(self)))
        return lu_table_move_to_blank_row(self, column);
    const guint last_row = lu_table_row_count(self) - 1;
    const guint cursor = (guint)CLAMP(row, 0, (gint64)last_row);
    g_autoptr(GArray) selected = lu_document_get_selected_positions(self->document);
    set_column(self, column, extend);
    if (!extend || self->adding)
        self->anchor_row = cursor;
    else if (selected->len <= 1 || self->anchor_row > last_row)
        self->anchor_row = lu_table_cursor_row(self);
    select_rows(self, MIN(cursor, self->anchor_row), MAX(cursor, self->anchor_row) + 1, cursor);
    return TRUE;
}

void lu_job_table_drop_spare_row(LuJobTable *self)
{
    if (self->adding && !self->editing && lu_table_row_count(self) > 0)
        lu_table_move_cursor(self, lu_table_row_count(self) - 1, self->column, FALSE);
}

void lu_table_toggle_row(LuJobTable *self, guint row, gboolean whole_rows)
{
    if (!lu_job_table_commit(self))
        return;
    const guint toggled = lu_table_job_in(self, row);
    g_autoptr(GArray) jobs = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint job = 0; job < lu_plan_job_count(lu_table_plan(self)); job++) {
        if (lu_document_is_selected(self->document, job) != (job == toggled))
            g_array_append_val(jobs, job);
    }
    self->whole_rows = self->whole_rows || whole_rows;
    self->anchor_row = row;
    select_jobs(self, jobs, toggled);
}

void lu_table_select_all(LuJobTable *self)
{
    const guint count = lu_table_row_count(self);
    const guint cursor = lu_table_cursor_row(self);
    self->whole_rows = TRUE;
    if (count > 0)
        select_rows(self, 0, count, MIN(cursor, count - 1));
}

void lu_table_selected_columns(LuJobTable *self, guint *first, guint *last)
{
    *first = self->whole_rows ? 0 : MIN(self->column, self->anchor_column);
    *last = self->whole_rows ? lu_columns_editable_count(&self->columns) - 1
                             : MAX(self->column, self->anchor_column);
}

void lu_table_follow_selection(LuJobTable *self)
{
    if (self->selecting)
        return;
    const guint lead = lu_document_get_lead(self->document);
    if (lead == LU_NO_JOB || lu_plan_job(lu_table_plan(self), lead)->id != self->edited_id)
        lu_job_table_cancel(self);
    lu_table_set_adding(self, FALSE);
    if (lu_table_is_filtered(self))
        lu_table_list_rows(self);
    self->anchor_row = lu_table_cursor_row(self);
    self->anchor_column = self->column;
    self->whole_rows = self->whole_rows || !gtk_widget_is_focus(self->editor);
    if (lead != LU_NO_JOB)
        lu_table_reveal_cursor(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    lu_table_describe_cursor(self);
}

static char *describe_cursor(LuJobTable *self)
{
    const LuPlan *plan = lu_table_plan(self);
    const LuColumn column = self->columns.at[self->column];
    if (lu_plan_job_count(plan) == 0 && self->column == 0)
        return g_strdup(_("Name of the first job"));
    if (lu_table_is_adding(self))
        return g_strdup_printf(_("Row %u, new job, %s"), lu_plan_job_count(plan) + 1,
                               lu_column_title(column, plan));
    const guint position = lu_table_position(self, lu_table_cursor_row(self));
    g_autofree char *label =
        lu_column_label_with_risk(column, lu_table_schedule(self), lu_table_risk(self), position);
    return g_strdup_printf(_("Row %u, job %s, %s: %s"), position + 1,
                           lu_plan_job_at(plan, position)->name, lu_column_title(column, plan),
                           label);
}

/* The cells are drawn, not widgets, so the editor speaks for the one under the cursor. */
void lu_table_describe_cursor(LuJobTable *self)
{
    g_autofree char *name = describe_cursor(self);
    lu_set_accessible_name(self->editor, name);
}
