/* The panes of one open plan: jobs and line on the left, totals, chart and results on the right. */
#pragma once

#include <adwaita.h>

#include "ui/document/settings.h"
#include "ui/results/results.h"
#include "ui/widgets/jobs/jobs-page.h"

#define LU_TYPE_WORKSPACE (lu_workspace_get_type())
G_DECLARE_FINAL_TYPE(LuWorkspace, lu_workspace, LU, WORKSPACE, AdwBin)

GtkWidget *lu_workspace_new(LuDocument *document, LuResults *results, const LuLayout *layout);

/* Writes the sizes of the panes into `layout`. */
void lu_workspace_read_layout(LuWorkspace *self, LuLayout *layout);

LuJobTable *lu_workspace_get_table(LuWorkspace *self);
/* Brings the jobs to the front, and returns their page. */
LuJobsPage *lu_workspace_show_jobs(LuWorkspace *self);
void lu_workspace_show_line(LuWorkspace *self);
/* With `search` in its search field. */
void lu_workspace_show_progress(LuWorkspace *self, const char *search);

/* Moves the focus on: jobs or line, chart, results. */
void lu_workspace_focus_next_pane(LuWorkspace *self);
