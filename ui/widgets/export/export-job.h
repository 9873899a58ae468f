/* What to export, as a value that a worker thread can own. */
#pragma once

#include <gtk/gtk.h>

#include "core/simulate/compare.h"
#include "ui/document/document.h"
#include "ui/report/printout.h"

typedef struct {
    LuNamedSchedule schedules[LU_MAX_COMPARED];
    guint count;
    LuExportFormat format;
    LuExportOptions options;
    GPtrArray *notices; /* what came up while it was carried out */
} LuExportJob;

/* Copies the names and the options' texts, takes references to the schedules, and is dated now. */
LuExportJob *lu_export_job_new(const LuNamedSchedule *schedules, guint count, LuExportFormat format,
                               const LuExportOptions *options);
void lu_export_job_free(LuExportJob *job);

/* A new string with a line for each notice. */
char *lu_export_job_join_notices(const LuExportJob *job);

/* The options last exported with, in this run or an earlier one. The title, the colouring and the
 * lists' details are the plan's, and the time range is whole: tomorrow's printout must not be cut
 * to today's. */
LuExportOptions lu_recall_export_options(LuDocument *document);
void lu_remember_export_options(LuDocument *document, const LuExportOptions *options);

/* These take over `job`, and tell the user how it went. */
void lu_export_job_print(LuExportJob *job, GtkWindow *parent, LuDocument *document);
void lu_export_job_copy(LuExportJob *job, GtkWidget *widget, LuDocument *document);

/* If the job, which is done, gave out the lists of the plan's own schedule, asks to issue that. */
void lu_export_job_offer_issue(const LuExportJob *job, GtkWindow *parent, LuDocument *document);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuExportJob, lu_export_job_free)
