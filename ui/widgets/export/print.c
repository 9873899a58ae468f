/* The report on a printer. */
#include <glib/gi18n-lib.h>

#include "ui/widgets/export/export-job.h"
#include "ui/widgets/export/export.h"

static const char printout_key[] = "lu-printout";
static const char settings_key[] = "lu-print-settings";
static const char job_key[] = "lu-export-job";
static const char parent_key[] = "lu-parent";

static const char *const paper_names[LU_PAPER_COUNT] = {
    [LU_PAPER_A4] = "iso_a4",      [LU_PAPER_A3] = "iso_a3",
    [LU_PAPER_A2] = "iso_a2",      [LU_PAPER_A1] = "iso_a1",
    [LU_PAPER_A0] = "iso_a0",      [LU_PAPER_LETTER] = "na_letter",
    [LU_PAPER_LEGAL] = "na_legal", [LU_PAPER_TABLOID] = "na_ledger",
};

static double scale_of(GtkPrintContext *context)
{
    return gtk_print_context_get_dpi_x(context) / LU_PRINTOUT_DPI;
}

/* The pages are laid out for the paper that the user settled on in the print dialog. */
static void on_begin_print(GtkPrintOperation *operation, GtkPrintContext *context, LuExportJob *job)
{
    LuSize page = {gtk_print_context_get_width(context) / scale_of(context),
                   gtk_print_context_get_height(context) / scale_of(context)};
    g_autoptr(GError) error = NULL;
    LuPrintout *printout =
        lu_printout_new(job->schedules, job->count, &job->options, &page, job->notices, &error);
    if (!printout) {
        lu_notice(job->notices, "%s", error->message);
        gtk_print_operation_cancel(operation);
        return;
    }
    g_object_set_data_full(G_OBJECT(operation), printout_key, printout,
                           (GDestroyNotify)lu_printout_free);
    gtk_print_operation_set_n_pages(operation, (int)lu_printout_page_count(printout));
}

static void on_draw_page(GObject *operation, GtkPrintContext *context, int page)
{
    LuPrintout *printout = g_object_get_data(operation, printout_key);
    if (printout)
        lu_printout_draw(printout, gtk_print_context_get_cairo_context(context), page,
                         scale_of(context));
}

static GtkPrintOperation *operation_new(LuExportJob *job)
{
    const LuExportOptions *options = &job->options;
    g_autoptr(GtkPaperSize) paper = gtk_paper_size_new(paper_names[options->paper]);
    g_autoptr(GtkPageSetup) setup = gtk_page_setup_new();
    gtk_page_setup_set_paper_size(setup, paper);
    gtk_page_setup_set_orientation(setup, options->portrait ? GTK_PAGE_ORIENTATION_PORTRAIT
                                                            : GTK_PAGE_ORIENTATION_LANDSCAPE);

    const char *title = options->title;
    GtkPrintOperation *operation =
        g_object_new(GTK_TYPE_PRINT_OPERATION, "default-page-setup", setup, "embed-page-setup",
                     TRUE, "use-full-page", TRUE, "show-progress", TRUE, "job-name",
                     title && *title ? title : "Lineup", NULL);
    g_object_set_data_full(G_OBJECT(operation), job_key, job, (GDestroyNotify)lu_export_job_free);
    g_signal_connect(operation, "begin-print", G_CALLBACK(on_begin_print), job);
    g_signal_connect(operation, "draw-page", G_CALLBACK(on_draw_page), NULL);
    return operation;
}

static void on_done(GtkPrintOperation *operation, GtkPrintOperationResult result,
                    LuDocument *document)
{
    g_autofree char *notices =
        lu_export_job_join_notices(g_object_get_data(G_OBJECT(operation), job_key));
    if (result == GTK_PRINT_OPERATION_RESULT_ERROR) {
        g_autoptr(GError) error = NULL;
        gtk_print_operation_get_error(operation, &error);
        lu_document_tell(document, FALSE, _("Could not print: %s"),
                         error ? error->message : notices);
    } else if (*notices) {
        lu_document_tell(document, FALSE, "%s", notices);
    }
    if (result != GTK_PRINT_OPERATION_RESULT_APPLY)
        return;
    g_object_set_data_full(G_OBJECT(document), settings_key,
                           g_object_ref(gtk_print_operation_get_print_settings(operation)),
                           g_object_unref);
    lu_export_job_offer_issue(g_object_get_data(G_OBJECT(operation), job_key),
                              g_object_get_data(G_OBJECT(operation), parent_key), document);
}

void lu_export_job_print(LuExportJob *job, GtkWindow *parent, LuDocument *document)
{
    g_autoptr(GtkPrintOperation) operation = operation_new(job);
    gtk_print_operation_set_print_settings(operation,
                                           g_object_get_data(G_OBJECT(document), settings_key));
    job->format = LU_EXPORT_PDF;
    g_object_set_data_full(G_OBJECT(operation), parent_key, g_object_ref(parent), g_object_unref);
    gtk_print_operation_set_allow_async(operation, TRUE);
    g_signal_connect_object(operation, "done", G_CALLBACK(on_done), document, 0);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, NULL);
}

void lu_print_document(GtkWindow *parent, LuDocument *document)
{
    LuExportOptions options = lu_recall_export_options(document);
    LuNamedSchedule own = {.schedule = lu_document_get_schedule(document)};
    if (own.schedule->length == 0)
        lu_document_tell(document, FALSE, "%s", _("The plan has no jobs, so there is no chart"));
    else
        lu_export_job_print(lu_export_job_new(&own, 1, LU_EXPORT_PDF, &options), parent, document);
}

void lu_print_review(GtkWindow *parent, LuDocument *document, const LuSchedule *schedule)
{
    LuExportOptions options = lu_recall_export_options(document);
    options.review = options.portrait = TRUE;
    lu_export_job_print(
        lu_export_job_new(&(LuNamedSchedule){.schedule = schedule}, 1, LU_EXPORT_PDF, &options),
        parent, document);
}
