#include "ui/widgets/results/swaps-output.h"

#include <glib/gi18n-lib.h>

#include "core/io/list-paths.h"
#include "ui/results/swap-text.h"
#include "ui/widgets/common/file-chooser.h"
#include "ui/widgets/common/message.h"

#define MOST_COPIED_ROWS 20000
#define COPIED_SEQUENCE_BYTES ((gsize)4 * 1024 * 1024)
#define EXPORT_KEY "swaps-export"

void lu_copy_swaps(GtkWidget *widget, LuDocument *document, const LuSwapRanking *ranking)
{
    guint count = MIN(ranking->rows->len, MOST_COPIED_ROWS);
    g_autoptr(GString) text = g_string_new(NULL);
    lu_swap_ranking_append_text(ranking, text, count, '\t', COPIED_SEQUENCE_BYTES);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text->str);
    if (count < ranking->rows->len)
        lu_document_tell(document, FALSE,
                         _("The first %u rows were copied. Export the table to get them all."),
                         count);
    else
        lu_document_tell(document, FALSE, _("The table was copied."));
}

typedef struct {
    LuSwapRanking *ranking;
    char *path;
    GPtrArray *notices;
    GError *error;
} Task;

/* Kept on the widget. */
typedef struct {
    GtkWidget *widget;
    LuDocument *document;
    LuSwapRanking *ranking; /* as it was when the user asked */
    LuWork *work;
} Export;

static void run(gpointer data, const LuMonitor *monitor)
{
    Task *task = data;
    lu_swap_ranking_save(task->ranking, task->path, monitor->cancellable, task->notices,
                         &task->error);
}

static void on_finished(gpointer owner, gpointer data)
{
    const Export *export = owner;
    const Task *task = data;
    g_autofree char *name = g_filename_display_basename(task->path);
    if (task->error)
        lu_show_problem(export->widget, _("The table was not exported"), task->error->message);
    else if (task->notices->len > 0)
        lu_show_problem(export->widget,
                        _("The table was exported, but is too long for a spreadsheet"),
                        g_ptr_array_index(task->notices, 0));
    else
        lu_document_tell(export->document, FALSE, _("The table was exported to “%s”."), name);
}

static void free_task(gpointer data)
{
    Task *task = data;
    lu_swap_ranking_unref(task->ranking);
    g_ptr_array_unref(task->notices);
    g_clear_error(&task->error);
    g_free(task->path);
    g_free(task);
}

static const LuWorkKind kind = {run, NULL, on_finished, free_task, NULL};

static void on_file_chosen(GFile *file, gpointer widget)
{
    Export *export = g_object_get_data(widget, EXPORT_KEY);
    g_autoptr(GError) error = NULL;
    if (file && !lu_plan_check_output(lu_document_get_plan(export->document),
                                      g_file_peek_path(file), &error))
        lu_show_problem(widget, _("The table was not exported"), error->message);
    if (!file || error || !export->ranking) {
        g_clear_pointer(&export->ranking, lu_swap_ranking_unref);
    } else {
        Task *task = g_new(Task, 1);
        *task = (Task){.ranking = g_steal_pointer(&export->ranking),
                       .path = g_file_get_path(file),
                       .notices = g_ptr_array_new_with_free_func(g_free)};
        if (task->ranking->rows->len > MOST_COPIED_ROWS)
            lu_document_tell(export->document, FALSE, _("Exporting the table…"));
        lu_work_start(&export->work, &kind, export, task);
    }
}

static void free_export(gpointer data)
{
    Export *export = data;
    lu_work_abandon(&export->work);
    g_clear_pointer(&export->ranking, lu_swap_ranking_unref);
    g_object_unref(export->document);
    g_free(export);
}

void lu_export_swaps(GtkWidget *widget, LuDocument *document, const LuSwapRanking *ranking)
{
    const Export *earlier = g_object_get_data(G_OBJECT(widget), EXPORT_KEY);
    if (earlier && earlier->work) {
        lu_document_tell(document, FALSE, _("The last export is still being written."));
        return;
    }
    Export *export = g_new(Export, 1);
    *export = (Export){widget, g_object_ref(document), lu_swap_ranking_ref(ranking), NULL};
    g_object_set_data_full(G_OBJECT(widget), EXPORT_KEY, export, free_export);

    static const char *const suffixes[] = {"csv", NULL};
    LuFileQuestion question = {.title = _("Export swap table"),
                               .suggested_name = _("Swaps.csv"),
                               .filter_name = _("CSV files"),
                               .suffixes = suffixes};
    lu_choose_file(widget, &question, on_file_chosen);
}
