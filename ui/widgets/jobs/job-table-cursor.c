/* The cell cursor and the selected block. The rows of the block are the document's selection. */
#include "ui/widgets/jobs/job-table-private.h"

#include "ui/widgets/common/controls.h"

#include <glib/gi18n-lib.h>

static void select_jobs(LuJobTable *self, const guint *jobs, guint count, guint cursor_row)
{
    self->selecting = TRUE;
    lu_document_select(self->document, jobs, count, lu_plan_order(lu_table_plan(self))[cursor_row]);
    self->selecting = FALSE;
    lu_table_reveal_cursor(self);
    lu_table_describe_cursor(self);
}

gboolean lu_table_move_cursor(LuJobTable *self, gint64 row, gint64 column, gboolean extend)
{
    if (!lu_job_table_commit(self))
        return FALSE;
    if (!extend && row + 1 < lu_table_row_count(self))
        lu_job_table_drop_spare_row(self);
    if (lu_table_row_count(self) == 0)
        return TRUE;
    const guint last_row = lu_table_row_count(self) - 1;
    const guint cursor = (guint)CLAMP(row, 0, (gint64)last_row);
    g_autoptr(GArray) selected = lu_document_get_selected_positions(self->document);
    self->column = self->tab_origin = (guint)CLAMP(column, 0, (gint64)self->columns.count - 1);
    if (!extend) {
        self->anchor_row = cursor;
        self->anchor_column = self->column;
        self->whole_rows = FALSE;
    } else if (selected->len <= 1 || self->anchor_row > last_row) {
        self->anchor_row = lu_table_cursor_row(self);
    }
    const guint top = MIN(cursor, self->anchor_row);
    select_jobs(self, lu_plan_order(lu_table_plan(self)) + top,
                MAX(cursor, self->anchor_row) - top + 1, cursor);
    return TRUE;
}

void lu_table_toggle_row(LuJobTable *self, guint row, gboolean whole_rows)
{
    if (!lu_job_table_commit(self))
        return;
    const guint toggled = lu_plan_order(lu_table_plan(self))[row];
    g_autofree guint *jobs = g_new0(guint, lu_table_row_count(self));
    guint count = 0;
    for (guint job = 0; job < lu_table_row_count(self); job++) {
        if (lu_document_is_selected(self->document, job) != (job == toggled))
            jobs[count++] = job;
    }
    self->whole_rows = self->whole_rows || whole_rows;
    self->anchor_row = row;
    select_jobs(self, jobs, count, row);
}

void lu_table_select_all(LuJobTable *self)
{
    self->whole_rows = TRUE;
    if (lu_table_row_count(self) > 0)
        select_jobs(self, lu_plan_order(lu_table_plan(self)), lu_table_row_count(self),
                    lu_table_cursor_row(self));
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
    self->anchor_row = lu_table_cursor_row(self);
    self->anchor_column = self->column;
    self->whole_rows = self->whole_rows || !gtk_widget_is_focus(self->editor);
    if (lead != LU_NO_JOB)
        lu_table_reveal_cursor(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    lu_table_describe_cursor(self);
}

/* The cells are drawn, not widgets, so the editor speaks for the one under the cursor. */
void lu_table_describe_cursor(LuJobTable *self)
{
    if (lu_table_row_count(self) == 0) {
        lu_set_accessible_name(self->editor, _("Name of the first job"));
        return;
    }
    const LuPlan *plan = lu_table_plan(self);
    const guint row = lu_table_cursor_row(self);
    const LuColumn column = self->columns.at[self->column];
    g_autofree char *label = lu_column_label(column, lu_document_get_schedule(self->document), row);
    g_autofree char *name =
        g_strdup_printf(_("Row %u, job %s, %s: %s"), row + 1, lu_plan_job_at(plan, row)->name,
                        lu_column_title(column, plan), label);
    lu_set_accessible_name(self->editor, name);
}
