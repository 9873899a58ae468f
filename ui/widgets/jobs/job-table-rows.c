/* Which jobs have a row: those that the filter finds, and the selected ones, so that a job does
 * not vanish under the edit that takes it out of the filter. */
#include "ui/widgets/jobs/job-table-private.h"

#include "ui/document/job-filter.h"

void lu_table_list_rows(LuJobTable *self)
{
    const LuSchedule *schedule = lu_table_schedule(self);
    g_autoptr(GArray) found = lu_filter_jobs(schedule, self->filter_text, self->late_only);
    g_array_set_size(self->rows, 0);
    guint next = 0;
    for (guint position = 0; position < schedule->length; position++) {
        const gboolean is_found =
            next < found->len && g_array_index(found, guint, next) == position;
        next += is_found;
        if (is_found || lu_document_is_selected(self->document, schedule->order[position]))
            g_array_append_val(self->rows, position);
    }
    self->found_count = found->len;
    gtk_widget_queue_resize(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

guint lu_table_cursor_row(LuJobTable *self)
{
    if (lu_table_is_adding(self))
        return lu_table_row_count(self);
    const guint lead = lu_document_get_lead(self->document);
    for (guint row = 0; lead != LU_NO_JOB && row < lu_table_row_count(self); row++) {
        if (lu_table_job_in(self, row) == lead)
            return row;
    }
    return 0;
}

void lu_table_set_adding(LuJobTable *self, gboolean adding)
{
    if (self->adding != adding)
        gtk_widget_queue_resize(GTK_WIDGET(self));
    self->adding = adding;
}

guint lu_job_table_count_found(LuJobTable *self)
{
    return self->found_count;
}
