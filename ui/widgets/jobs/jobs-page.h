/* The job table with its filter and its row of buttons. */
#pragma once

#include "ui/widgets/jobs/job-table.h"

#define LU_TYPE_JOBS_PAGE (lu_jobs_page_get_type())
G_DECLARE_FINAL_TYPE(LuJobsPage, lu_jobs_page, LU, JOBS_PAGE, GtkBox)

GtkWidget *lu_jobs_page_new(LuDocument *document);
LuJobTable *lu_jobs_page_get_table(LuJobsPage *self);

/* Opens the filter. */
void lu_jobs_page_find(LuJobsPage *self);
