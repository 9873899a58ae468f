#include "ui/widgets/import/import-dialog.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/atomic-file.h"
#include "core/io/import/merge/line-fit.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/import/change-list.h"
#include "ui/widgets/import/line-setup.h"
#include "ui/widgets/import/merge-bar.h"
#include "ui/widgets/import/question-panel.h"
#include "ui/widgets/import/source-bar.h"
#include "ui/widgets/import/table-preview.h"
#include "ui/widgets/import/table-questions.h"

#define LU_TYPE_IMPORT_DIALOG (lu_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(LuImportDialog, lu_import_dialog, LU, IMPORT_DIALOG, AdwWindow)

/* What the middle of the dialog shows: one of the tables, or the changes. */
enum { PAGE_CHANGES = LU_LIST_COUNT, PAGE_COUNT };

struct _LuImportDialog {
    AdwWindow parent_instance;
    LuDocument *document;
    GBytes *content;
    char *path; /* NULL for the clipboard */
    LuImportChoices choices;
    gboolean reading;   /* an attempt is running */
    gboolean outdated;  /* and the choices have changed since it began */
    gboolean accepting; /* Import was pressed meanwhile */

    guint page;

    LuSourceBar *source;
    LuTableQuestions *answers;
    LuTablePreview *preview;
    LuChangeList *changes;
    LuQuestionPanel *questions;
    LuLineSetup *line; /* NULL unless this is the plan's first list */
    LuMergeBar *merge;
    GtkWidget *import, *switcher, *pages[PAGE_COUNT];
};

G_DEFINE_FINAL_TYPE(LuImportDialog, lu_import_dialog, ADW_TYPE_WINDOW)

static void read_again(gpointer dialog);

static void import_jobs(LuImportDialog *self)
{
    const LuImport *attempt = self->choices.shown;
    g_autoptr(GError) error = NULL;

    self->accepting = self->reading;
    if (self->reading || attempt->result == NULL)
        return;
    g_autoptr(LuPlan) plan = self->line != NULL
                                 ? lu_line_setup_apply(self->line, attempt->result, &error)
                                 : lu_plan_ref(attempt->result);
    if (error != NULL) {
        lu_show_problem(self, _("The jobs were not imported"), error->message);
        return;
    }

    guint count = lu_plan_job_count(attempt->imported);
    gboolean updates = self->line == NULL && attempt->merge.mode == LU_MERGE_UPDATE;
    g_autofree char *message =
        updates ? lu_list_changes_summary(&attempt->changes)
                : g_strdup_printf(ngettext("Imported %u job", "Imported %u jobs", count), count);
    g_signal_handlers_disconnect_by_data(self->document, self);
    if (lu_document_apply_or_tell(self->document, plan,
                                  updates ? _("Update jobs") : _("Import jobs")))
        lu_document_tell(self->document, !lu_plan_equal(attempt->plan, plan), "%s", message);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void show_page(LuImportDialog *self)
{
    const LuImport *attempt = self->choices.shown;
    gboolean has_routings = attempt->tables.of[LU_LIST_ROUTINGS] != NULL;

    if (self->page == LU_LIST_ROUTINGS && !has_routings)
        self->page = LU_LIST_JOBS;
    self->choices.list = self->page == PAGE_CHANGES ? LU_LIST_JOBS : self->page;
    self->choices.showing = TRUE;
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->pages[self->page]), TRUE);
    gtk_widget_set_visible(self->pages[LU_LIST_ROUTINGS], has_routings);
    gtk_widget_set_visible(self->switcher, has_routings || self->line == NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->changes), self->page == PAGE_CHANGES);
    gtk_widget_set_visible(GTK_WIDGET(self->preview), self->page != PAGE_CHANGES);
    gtk_widget_set_visible(GTK_WIDGET(self->source), self->page != PAGE_CHANGES);
    gtk_widget_set_visible(GTK_WIDGET(self->answers), self->page != PAGE_CHANGES);
    lu_source_bar_show(self->source);
    lu_table_questions_show(self->answers);
    if (self->page == PAGE_CHANGES)
        lu_change_list_show(self->changes);
    else
        lu_table_preview_show(self->preview);
    self->choices.showing = FALSE;
}

static void on_page(LuImportDialog *self, GtkWidget *button)
{
    if (self->choices.showing || self->choices.shown == NULL ||
        !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(button)))
        return;
    self->page = 0;
    while (self->pages[self->page] != button)
        self->page++;
    show_page(self);
}

static void show_attempt(LuImportDialog *self, LuImport *attempt)
{
    g_autoptr(LuImport) last = self->choices.shown;

    self->choices.shown = attempt;
    /* A question is shown by its cell, and once all are answered, what the import would do. */
    if (attempt->result == NULL)
        self->page = attempt->fault.list;
    else if (self->line == NULL && attempt->doubt == NULL && (last == NULL || last->result == NULL))
        self->page = PAGE_CHANGES;
    gtk_widget_set_sensitive(self->import, attempt->result != NULL);
    show_page(self);
    self->choices.showing = TRUE;
    lu_question_panel_show(self->questions);
    lu_merge_bar_show(self->merge);
    if (self->line != NULL)
        lu_line_setup_show(self->line);
    self->choices.showing = FALSE;
    if (last == NULL && attempt->result != NULL && attempt->doubt != NULL)
        gtk_widget_child_focus(GTK_WIDGET(self->answers), GTK_DIR_TAB_FORWARD);
    else if (last == NULL && attempt->result != NULL)
        gtk_widget_grab_focus(self->import);
    else if (last == NULL)
        gtk_widget_child_focus(GTK_WIDGET(self->questions), GTK_DIR_TAB_FORWARD);
}

/* The remembered choices are the user's to change from here on. */
static void adopt_recalled(LuImportDialog *self, const LuImport *attempt)
{
    lu_table_options_clear(&self->choices.options);
    self->choices.options = lu_table_options_copy(&attempt->options);
    self->choices.merge.remove_absent = attempt->merge.remove_absent;
}

static void on_read(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer dialog)
{
    g_autoptr(LuImportDialog) self = dialog;
    LuImport *attempt = g_task_propagate_pointer(G_TASK(result), NULL);
    gboolean is_closed = !gtk_widget_get_visible(GTK_WIDGET(self));

    self->reading = FALSE;
    if (is_closed || self->outdated) {
        lu_import_free(attempt);
        if (!is_closed)
            read_again(self);
        return;
    }
    /* No choice would help with a file that cannot even be split into cells. */
    if (self->choices.shown == NULL && attempt->files[LU_LIST_JOBS] == NULL &&
        attempt->fault.question == LU_ASK_NOTHING) {
        GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));

        gtk_window_destroy(GTK_WINDOW(self));
        lu_show_problem(parent, _("The file could not be opened"), attempt->error->message);
        lu_import_free(attempt);
        return;
    }
    if (attempt->recalls)
        adopt_recalled(self, attempt);
    show_attempt(self, attempt);
    if (self->accepting)
        import_jobs(self);
}

static void read_in_thread(GTask *task, G_GNUC_UNUSED gpointer source, gpointer attempt,
                           G_GNUC_UNUSED GCancellable *cancellable)
{
    LuImport *import = attempt;

    lu_import_run(import);
    if (import->result != NULL)
        lu_plan_find_oddities(import->result, import->notices);
    g_task_return_pointer(task, attempt, (GDestroyNotify)lu_import_free);
}

static void read_again(gpointer dialog)
{
    LuImportDialog *self = dialog;

    self->outdated = self->reading;
    if (self->reading)
        return;
    /* Were the dialog the task's source, the worker thread might drop its last reference. */
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_read, g_object_ref(self));
    LuImport *attempt =
        lu_import_new(self->content, self->path, lu_document_get_plan(self->document),
                      &self->choices.options, self->choices.merge);
    attempt->recalls = self->choices.shown == NULL;
    if (self->choices.shown != NULL)
        lu_import_reuse_cells(attempt, self->choices.shown);
    self->reading = TRUE;
    g_task_set_task_data(task, attempt, NULL);
    g_task_run_in_thread(task, read_in_thread);
}

static GtkWidget *build_top(LuImportDialog *self)
{
    const char *labels[PAGE_COUNT] = {_("Job _list"), _("R_outings"), _("C_hanges")};
    GtkWidget *top = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);

    self->switcher = g_object_new(GTK_TYPE_BOX, "valign", GTK_ALIGN_END, "visible", FALSE, NULL);
    gtk_widget_add_css_class(self->switcher, "linked");
    for (guint page = 0; page < PAGE_COUNT; page++) {
        self->pages[page] =
            g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", labels[page], "use-underline", TRUE,
                         "group", page > 0 ? self->pages[0] : NULL, NULL);
        g_signal_connect_swapped(self->pages[page], "toggled", G_CALLBACK(on_page), self);
        gtk_box_append(GTK_BOX(self->switcher), self->pages[page]);
    }
    gtk_widget_set_visible(self->pages[PAGE_CHANGES], self->line == NULL);
    gtk_box_append(GTK_BOX(top), self->switcher);
    gtk_box_append(GTK_BOX(top), GTK_WIDGET(self->source));

    /* With every list on show it is wider than the dialog. */
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", top, "vscrollbar-policy",
                        GTK_POLICY_NEVER, NULL);
}

static GtkWidget *build_header(LuImportDialog *self, const char *source_name)
{
    GtkWidget *header = g_object_new(ADW_TYPE_HEADER_BAR, "show-end-title-buttons", FALSE,
                                     "show-start-title-buttons", FALSE, "title-widget",
                                     adw_window_title_new(_("Import jobs"), source_name), NULL);

    self->import = lu_form_button_new(_("_Import"), G_CALLBACK(import_jobs), self);
    gtk_widget_add_css_class(self->import, "suggested-action");
    gtk_widget_set_sensitive(self->import, FALSE);
    adw_header_bar_pack_start(
        ADW_HEADER_BAR(header),
        lu_form_button_new(_("_Cancel"), G_CALLBACK(gtk_window_destroy), self));
    adw_header_bar_pack_end(ADW_HEADER_BAR(header), self->import);
    return header;
}

static void present(GtkWindow *parent, LuDocument *document, GBytes *content, const char *path)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autofree char *source_name =
        path != NULL ? g_filename_display_name(path) : g_strdup(_("From the clipboard"));
    LuImportDialog *self =
        g_object_new(LU_TYPE_IMPORT_DIALOG, "transient-for", parent, "title", _("Import jobs"),
                     "default-width", 1280, "default-height", 700, NULL);

    self->document = g_object_ref(document);
    self->content = g_bytes_ref(content);
    self->choices.options.encoding = g_strdup(path == NULL ? "UTF-8" : NULL);
    self->choices.options.confirms = TRUE;
    self->path = g_strdup(path);
    self->choices.showing = TRUE;
    self->source = lu_source_bar_new(&self->choices, path != NULL);
    self->answers = lu_table_questions_new(&self->choices);
    self->changes = lu_change_list_new(&self->choices);
    self->line = lu_plan_job_count(plan) == 0 && plan->listing == NULL
                     ? lu_line_setup_new(&self->choices, plan)
                     : NULL;
    self->merge = lu_merge_bar_new(&self->choices, !lu_line_is_blank(plan));
    self->preview = lu_table_preview_new(&self->choices);
    self->questions = lu_question_panel_new(&self->choices);
    self->choices.showing = FALSE;
    gtk_widget_hide(GTK_WIDGET(self->changes));

    GtkBox *column =
        lu_form_set_up(ADW_WINDOW(self), build_header(self, source_name), GTK_WIDGET(self->merge));
    gtk_box_set_spacing(column, 10);
    gtk_widget_set_margin_bottom(GTK_WIDGET(column), 8);
    GtkBox *sides = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 14));
    GtkBox *table = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                 10, "hexpand", TRUE, NULL);
    gtk_box_append(table, build_top(self));
    gtk_box_append(table, GTK_WIDGET(self->changes));
    gtk_box_append(table, GTK_WIDGET(self->preview));
    gtk_box_append(table, GTK_WIDGET(self->questions));
    gtk_box_append(sides, GTK_WIDGET(self->answers));
    gtk_box_append(sides, GTK_WIDGET(table));
    gtk_box_append(column, GTK_WIDGET(sides));
    if (self->line != NULL)
        gtk_box_append(column, GTK_WIDGET(self->line));
    gtk_window_set_default_widget(GTK_WINDOW(self), self->import);
    /* A search may end and change the sequence while the dialog is open. */
    g_signal_connect_swapped(document, "changed", G_CALLBACK(read_again), self);
    read_again(self);
    gtk_window_present(GTK_WINDOW(self));
}

static void lu_import_dialog_dispose(GObject *object)
{
    LuImportDialog *self = LU_IMPORT_DIALOG(object);

    self->choices.showing = TRUE; /* the lists report a change as they go */
    if (self->document != NULL)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(lu_import_dialog_parent_class)->dispose(object);
}

static void lu_import_dialog_finalize(GObject *object)
{
    LuImportDialog *self = LU_IMPORT_DIALOG(object);

    g_clear_pointer(&self->choices.shown, lu_import_free);
    lu_table_options_clear(&self->choices.options);
    lu_merge_clear(&self->choices.merge);
    g_bytes_unref(self->content);
    g_free(self->path);
    G_OBJECT_CLASS(lu_import_dialog_parent_class)->finalize(object);
}

static void lu_import_dialog_class_init(LuImportDialogClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = lu_import_dialog_dispose;
    G_OBJECT_CLASS(klass)->finalize = lu_import_dialog_finalize;
}

static void lu_import_dialog_init(LuImportDialog *self)
{
    self->choices.changed = read_again;
    self->choices.dialog = self;
}

void lu_import_dialog_present_file(GtkWindow *parent, LuDocument *document, GFile *file)
{
    g_autoptr(GError) error = NULL;
    const char *path = g_file_peek_path(file);
    g_autoptr(GBytes) content = path != NULL ? lu_read_file(path, &error) : NULL;

    if (content == NULL) {
        lu_show_problem(parent, _("The file could not be opened"),
                        error != NULL ? error->message
                                      : _("Copy the file to this computer first."));
        return;
    }
    present(parent, document, content, path);
}

void lu_import_dialog_present_text(GtkWindow *parent, LuDocument *document, const char *text)
{
    g_autoptr(GBytes) content = g_bytes_new(text, strlen(text));

    present(parent, document, content, NULL);
}
