#include "ui/widgets/import/import-dialog.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/atomic-file.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/form/form.h"
#include "ui/widgets/import/question-panel.h"
#include "ui/widgets/import/source-bar.h"
#include "ui/widgets/import/table-preview.h"

#define LU_TYPE_IMPORT_DIALOG (lu_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(LuImportDialog, lu_import_dialog, LU, IMPORT_DIALOG, AdwWindow)

struct _LuImportDialog {
    AdwWindow parent_instance;
    LuDocument *document;
    GBytes *content;
    LuImportChoices choices;
    gboolean reading;   /* an attempt is running */
    gboolean outdated;  /* and the choices have changed since it began */
    gboolean accepting; /* Import was pressed meanwhile */

    LuSourceBar *source;
    LuTablePreview *preview;
    LuQuestionPanel *questions;
    GtkWidget *import, *summary, *remove_absent;
    GtkWidget *modes[LU_MERGE_UPDATE + 1];
};

G_DEFINE_FINAL_TYPE(LuImportDialog, lu_import_dialog, ADW_TYPE_WINDOW)

static void read_again(gpointer dialog);

static void append_count(GString *summary, guint count, const char *label)
{
    if (count > 0)
        g_string_append_printf(summary, "%s%s: %u", summary->len > 0 ? "   " : "", label, count);
}

static void show_summary(LuImportDialog *self, const LuImportAttempt *attempt)
{
    g_autoptr(GString) summary = g_string_new(NULL);
    const LuMergeCounts *counts = &attempt->counts;

    if (attempt->merged != NULL && attempt->merge.mode == LU_MERGE_UPDATE) {
        append_count(summary, counts->changed, _("Changed"));
        append_count(summary, counts->added, _("New"));
        append_count(summary, counts->unchanged, _("Unchanged"));
        append_count(summary, counts->removed, _("Removed"));
        append_count(summary, counts->absent - counts->removed, _("Not listed"));
    } else if (attempt->merged != NULL) {
        append_count(summary, counts->added, _("Jobs"));
        append_count(summary, attempt->imported->machine_count, _("Machines"));
    }
    gtk_label_set_text(GTK_LABEL(self->summary), summary->str);
    gtk_widget_set_visible(self->remove_absent, attempt->merge.mode == LU_MERGE_UPDATE);
}

static void import_jobs(LuImportDialog *self)
{
    const LuImportAttempt *attempt = self->choices.shown;

    self->accepting = self->reading;
    if (self->reading || attempt->merged == NULL)
        return;
    guint count = lu_plan_job_count(attempt->imported);
    g_signal_handlers_disconnect_by_data(self->document, self);
    if (lu_document_apply_or_tell(self->document, attempt->merged, _("Import jobs")))
        lu_document_tell(self->document, !lu_plan_equal(attempt->plan, attempt->merged),
                         ngettext("Imported %u job", "Imported %u jobs", count), count);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void show_attempt(LuImportDialog *self, LuImportAttempt *attempt)
{
    gboolean is_first = self->choices.shown == NULL;

    g_clear_pointer(&self->choices.shown, lu_import_attempt_free);
    self->choices.shown = attempt;
    gtk_widget_set_sensitive(self->import, attempt->merged != NULL);
    self->choices.showing = TRUE;
    lu_source_bar_show(self->source);
    lu_table_preview_show(self->preview);
    lu_question_panel_show(self->questions);
    show_summary(self, attempt);
    self->choices.showing = FALSE;
    if (is_first && attempt->merged != NULL)
        gtk_widget_grab_focus(self->import);
    else if (is_first)
        gtk_widget_child_focus(GTK_WIDGET(self->questions), GTK_DIR_TAB_FORWARD);
}

static void on_read(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer dialog)
{
    g_autoptr(LuImportDialog) self = dialog;
    LuImportAttempt *attempt = g_task_propagate_pointer(G_TASK(result), NULL);
    gboolean is_closed = !gtk_widget_get_visible(GTK_WIDGET(self));

    self->reading = FALSE;
    if (is_closed || self->outdated) {
        lu_import_attempt_free(attempt);
        if (!is_closed)
            read_again(self);
        return;
    }
    /* No choice would help with a file that cannot even be split into cells. */
    if (self->choices.shown == NULL && attempt->file == NULL &&
        attempt->fault.question == LU_ASK_NOTHING) {
        GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));

        gtk_window_destroy(GTK_WINDOW(self));
        lu_show_problem(parent, _("The file could not be opened"), attempt->error->message);
        lu_import_attempt_free(attempt);
        return;
    }
    show_attempt(self, attempt);
    if (self->accepting)
        import_jobs(self);
}

static void read_in_thread(GTask *task, G_GNUC_UNUSED gpointer source, gpointer attempt,
                           G_GNUC_UNUSED GCancellable *cancellable)
{
    lu_import_attempt_run(attempt);
    g_task_return_pointer(task, attempt, (GDestroyNotify)lu_import_attempt_free);
}

static void read_again(gpointer dialog)
{
    LuImportDialog *self = dialog;

    self->outdated = self->reading;
    if (self->reading)
        return;
    /* Were the dialog the task's source, the worker thread might drop its last reference. */
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_read, g_object_ref(self));
    self->reading = TRUE;
    g_task_set_task_data(task,
                         lu_import_attempt_new(self->content, lu_document_get_plan(self->document),
                                               &self->choices.options, self->choices.merge,
                                               self->choices.shown),
                         NULL);
    g_task_run_in_thread(task, read_in_thread);
}

static void on_mode(LuImportDialog *self)
{
    for (LuMergeMode mode = LU_MERGE_REPLACE; mode <= LU_MERGE_UPDATE; mode++) {
        if (gtk_check_button_get_active(GTK_CHECK_BUTTON(self->modes[mode])))
            self->choices.merge.mode = mode;
    }
    self->choices.merge.remove_absent =
        gtk_check_button_get_active(GTK_CHECK_BUTTON(self->remove_absent));
    read_again(self);
}

static GtkWidget *build_footer(LuImportDialog *self)
{
    const char *labels[] = {_("_Replace the jobs"), _("_Add to them"), _("_Update by name")};
    const char *tips[] = {
        _("The table’s jobs take the place of the plan’s"),
        _("The table’s jobs go after the plan’s"),
        _("Jobs of the same name get the table’s values and keep their place and pin; new jobs go "
          "last"),
    };
    GtkWidget *footer = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);

    for (LuMergeMode mode = LU_MERGE_REPLACE; mode <= LU_MERGE_UPDATE; mode++) {
        self->modes[mode] = g_object_new(
            GTK_TYPE_CHECK_BUTTON, "label", labels[mode], "use-underline", TRUE, "tooltip-text",
            tips[mode], "group", mode > 0 ? self->modes[0] : NULL, "active", mode == 0, "visible",
            lu_plan_job_count(lu_document_get_plan(self->document)) > 0, NULL);
        g_signal_connect_swapped(self->modes[mode], "toggled", G_CALLBACK(on_mode), self);
        gtk_box_append(GTK_BOX(footer), self->modes[mode]);
    }
    self->remove_absent = gtk_check_button_new_with_mnemonic(_("Remove jobs _not listed"));
    gtk_widget_hide(self->remove_absent);
    g_signal_connect_swapped(self->remove_absent, "toggled", G_CALLBACK(on_mode), self);
    gtk_box_append(GTK_BOX(footer), self->remove_absent);

    self->summary = lu_label_new(_("Reading…"), "heading");
    g_object_set(self->summary, "hexpand", TRUE, "xalign", 1.0F, "ellipsize", PANGO_ELLIPSIZE_END,
                 NULL);
    gtk_box_append(GTK_BOX(footer), self->summary);
    return footer;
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

static void present(GtkWindow *parent, LuDocument *document, GBytes *content,
                    const char *source_name, const char *encoding)
{
    LuImportDialog *self =
        g_object_new(LU_TYPE_IMPORT_DIALOG, "transient-for", parent, "title", _("Import jobs"),
                     "default-width", 1120, "default-height", 640, NULL);

    self->document = g_object_ref(document);
    self->content = g_bytes_ref(content);
    self->choices.options.encoding = g_strdup(encoding);
    self->source = lu_source_bar_new(&self->choices, encoding == NULL);
    self->preview = lu_table_preview_new(&self->choices);
    self->questions = lu_question_panel_new(&self->choices);

    GtkBox *column =
        lu_form_set_up(ADW_WINDOW(self), build_header(self, source_name), build_footer(self));
    gtk_box_set_spacing(column, 10);
    gtk_widget_set_margin_bottom(GTK_WIDGET(column), 0);
    gtk_box_append(column, GTK_WIDGET(self->source));
    gtk_box_append(column, GTK_WIDGET(self->preview));
    gtk_box_append(column, GTK_WIDGET(self->questions));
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

    g_clear_pointer(&self->choices.shown, lu_import_attempt_free);
    lu_table_options_clear(&self->choices.options);
    g_bytes_unref(self->content);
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
    g_autofree char *name = g_filename_display_basename(path);
    present(parent, document, content, name, NULL);
}

void lu_import_dialog_present_text(GtkWindow *parent, LuDocument *document, const char *text)
{
    g_autoptr(GBytes) content = g_bytes_new(text, strlen(text));

    present(parent, document, content, _("From the clipboard"), "UTF-8");
}
