/* The jobs as a spreadsheet: a cell cursor, one editor, and only the rows in view drawn. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"
#include "ui/document/job-columns.h"

#define LU_TYPE_JOB_TABLE (lu_job_table_get_type())
G_DECLARE_FINAL_TYPE(LuJobTable, lu_job_table, LU, JOB_TABLE, GtkWidget)

/* It scrolls: put it in a GtkScrolledWindow. `menu` is its context menu. */
GtkWidget *lu_job_table_new(LuDocument *document, GMenuModel *menu);

/* Shows only the jobs that lu_filter_jobs() finds, and selects the first of them. */
void lu_job_table_set_filter(LuJobTable *self, const char *text, gboolean late_only);
guint lu_job_table_count_found(LuJobTable *self);

/* The width at which Job, Due, Ends and Late by are whole, with some times between them. */
int lu_job_table_needed_width(LuJobTable *self);

/* Puts the cursor in a blank row, which becomes a job when something is typed into it. */
void lu_job_table_add_job(LuJobTable *self);

/* Takes that row back, if nothing was typed into it. */
void lu_job_table_drop_spare_row(LuJobTable *self);

/* Ends an edit by taking its text; FALSE when that was refused and the edit goes on. */
gboolean lu_job_table_commit(LuJobTable *self);
/* Drops an edit; FALSE when there was none. */
gboolean lu_job_table_cancel(LuJobTable *self);
