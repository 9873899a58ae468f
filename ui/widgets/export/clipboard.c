/* The chart as an image on the clipboard. */
#include <glib/gi18n-lib.h>

#include "ui/widgets/common/texture.h"
#include "ui/widgets/export/export-job.h"
#include "ui/widgets/export/export.h"

static void draw_image(GTask *task, G_GNUC_UNUSED gpointer document, gpointer data,
                       G_GNUC_UNUSED GCancellable *cancellable)
{
    LuExportJob *job = data;
    GError *error = NULL;
    g_autoptr(LuPrintout) printout =
        lu_printout_new(job->schedules, job->count, &job->options, NULL, job->notices, &error);
    if (!printout) {
        g_task_return_error(task, error);
        return;
    }
    double scale = lu_printout_png_scale(printout, job->options.dpi, job->notices);
    GdkTexture *texture = lu_texture_from_image(lu_printout_to_image(printout, 0, scale));
    if (texture)
        g_task_return_pointer(task, texture, g_object_unref);
    else
        g_task_return_new_error(task, LU_ERROR, LU_ERROR_LIMIT, "%s",
                                _("There is not enough memory for the image"));
}

static void on_drawn(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GdkClipboard) clipboard = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(GdkTexture) texture = g_task_propagate_pointer(G_TASK(result), &error);
    if (!texture) {
        lu_document_tell(LU_DOCUMENT(source), FALSE, "%s", error->message);
        return;
    }
    gdk_clipboard_set_texture(clipboard, texture);
    g_autofree char *notices = lu_export_job_join_notices(g_task_get_task_data(G_TASK(result)));
    lu_document_tell(LU_DOCUMENT(source), FALSE, "%s", _("Chart copied"));
    if (*notices)
        lu_document_tell(LU_DOCUMENT(source), FALSE, "%s", notices);
}

void lu_export_job_copy(LuExportJob *job, GtkWidget *widget, LuDocument *document)
{
    g_autoptr(GTask) task =
        g_task_new(document, NULL, on_drawn, g_object_ref(gtk_widget_get_clipboard(widget)));
    g_task_set_task_data(task, job, (GDestroyNotify)lu_export_job_free);
    g_task_run_in_thread(task, draw_image);
}

void lu_copy_chart(GtkWidget *widget, LuDocument *document)
{
    LuExportOptions options = lu_recall_export_options(document);
    LuNamedSchedule own = {.schedule = lu_document_get_schedule(document)};
    lu_export_job_copy(lu_export_job_new(&own, 1, LU_EXPORT_PNG, &options), widget, document);
}
