/* The export dialog: the form beside its preview, and saving off the main thread. */
#include <glib/gi18n-lib.h>

#include "core/io/atomic-file.h"
#include "core/io/list-paths.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/common/file-chooser.h"
#include "ui/widgets/common/message.h"
#include "ui/widgets/export/export-form.h"
#include "ui/widgets/export/export-preview.h"
#include "ui/widgets/export/export.h"

#define LU_TYPE_EXPORT_DIALOG (lu_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(LuExportDialog, lu_export_dialog, LU, EXPORT_DIALOG, AdwWindow)

struct _LuExportDialog {
    AdwWindow parent;
    LuDocument *document;
    char *suggested_name;
    GtkWidget *form, *preview, *spinner;
    GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE(LuExportDialog, lu_export_dialog, ADW_TYPE_WINDOW)

static const char *const actions[] = {"export.save", "export.copy", "export.print"};

typedef struct {
    LuExportJob *job;
    char *path;
} Saving;

static void saving_free(gpointer data)
{
    Saving *saving = data;
    lu_export_job_free(saving->job);
    g_free(saving->path);
    g_free(saving);
}

static void enable_actions(LuExportDialog *self, gboolean possible)
{
    gboolean is_saving = gtk_spinner_get_spinning(GTK_SPINNER(self->spinner));
    for (guint i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_action_set_enabled(GTK_WIDGET(self), actions[i], possible && !is_saving);
}

static void set_saving(LuExportDialog *self, gboolean is_saving)
{
    gtk_spinner_set_spinning(GTK_SPINNER(self->spinner), is_saving);
    gtk_widget_set_sensitive(self->form, !is_saving);
    enable_actions(self, TRUE);
}

static void update_preview(LuExportDialog *self)
{
    g_autoptr(GError) error = NULL;
    LuExportJob *job = lu_export_form_read(LU_EXPORT_FORM(self->form), &error);
    if (job)
        lu_export_preview_show(LU_EXPORT_PREVIEW(self->preview), job);
    else
        lu_export_preview_refuse(LU_EXPORT_PREVIEW(self->preview), error->message);
}

static void save(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                 GCancellable *cancellable)
{
    const Saving *saving = data;
    const LuExportJob *job = saving->job;
    GError *error = NULL;
    g_autoptr(GBytes) bytes = lu_export_to_bytes(job->schedules, job->count, job->format,
                                                 &job->options, cancellable, job->notices, &error);
    if (bytes &&
        lu_plan_check_output(lu_schedule_plan(job->schedules[0].schedule), saving->path, &error) &&
        lu_write_file(saving->path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void on_saved(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    gboolean saved = g_task_propagate_boolean(G_TASK(result), &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;

    LuExportDialog *self = data;
    const Saving *saving = g_task_get_task_data(G_TASK(result));
    set_saving(self, FALSE);
    if (!saved) {
        lu_show_problem(self, _("Could not export"), error->message);
        return;
    }
    g_autofree char *name = g_filename_display_basename(saving->path);
    g_autofree char *notices = lu_export_job_join_notices(saving->job);
    lu_document_tell(self->document, FALSE, _("Exported “%s”"), name);
    if (*notices)
        lu_document_tell(self->document, FALSE, "%s", notices);
    g_autoptr(LuDocument) document = g_object_ref(self->document);
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));
    gtk_window_close(GTK_WINDOW(self));
    lu_export_job_offer_issue(saving->job, parent, document);
}

static void on_file_chosen(GFile *file, gpointer owner)
{
    LuExportDialog *self = owner;
    g_autofree char *path = file ? g_file_get_path(file) : NULL;
    if (file && !path)
        lu_show_problem(self, _("Could not export"), _("Choose a folder on this computer."));
    LuExportJob *job = path ? lu_export_form_read(LU_EXPORT_FORM(self->form), NULL) : NULL;
    if (!job)
        return;

    /* A file is what its name says. */
    lu_export_format_from_path(path, &job->format);
    Saving *saving = g_new(Saving, 1);
    *saving = (Saving){job, g_steal_pointer(&path)};
    set_saving(self, TRUE);
    g_autoptr(GTask) task = g_task_new(NULL, self->cancellable, on_saved, self);
    g_task_set_task_data(task, saving, saving_free);
    g_task_run_in_thread(task, save);
}

static void ask_where_to_save(LuExportDialog *self, LuExportFormat format)
{
    const char *filters[] = {[LU_EXPORT_PNG] = _("PNG images"),
                             [LU_EXPORT_SVG] = _("SVG images"),
                             [LU_EXPORT_PDF] = _("PDF documents")};
    const char *suffix = lu_export_format_suffix(format);
    g_autofree char *name = g_strdup_printf("%s.%s", self->suggested_name, suffix);
    LuFileQuestion question = {.title = _("Export to"),
                               .suggested_name = g_strdelimit(name, "/\\", '-'),
                               .filter_name = filters[format],
                               .suffixes = (const char *[]){suffix, NULL}};
    lu_choose_file(self, &question, on_file_chosen);
}

static void on_action(GtkWidget *widget, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    LuExportDialog *self = LU_EXPORT_DIALOG(widget);
    g_autoptr(LuExportJob) job = lu_export_form_read(LU_EXPORT_FORM(self->form), NULL);
    if (!job)
        return;
    lu_remember_export_options(self->document, &job->options);
    if (g_str_equal(action, "export.save")) {
        ask_where_to_save(self, job->format);
        return;
    }

    g_autoptr(LuDocument) document = g_object_ref(self->document);
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));
    gboolean copies = g_str_equal(action, "export.copy");
    if (copies)
        lu_export_job_copy(g_steal_pointer(&job), widget, document);
    gtk_window_close(GTK_WINDOW(self));
    if (!copies)
        lu_export_job_print(g_steal_pointer(&job), parent, document);
}

static void lu_export_dialog_dispose(GObject *object)
{
    LuExportDialog *self = LU_EXPORT_DIALOG(object);
    g_cancellable_cancel(self->cancellable);
    g_clear_object(&self->cancellable);
    g_clear_object(&self->document);
    g_clear_pointer(&self->suggested_name, g_free);
    G_OBJECT_CLASS(lu_export_dialog_parent_class)->dispose(object);
}

static void lu_export_dialog_class_init(LuExportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = lu_export_dialog_dispose;
    for (guint i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(widget_class, actions[i], NULL, on_action);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static GtkWidget *button_new(const char *label, const char *action)
{
    return g_object_new(GTK_TYPE_BUTTON, "label", label, "use-underline", TRUE, "action-name",
                        action, NULL);
}

static GtkWidget *header_new(LuExportDialog *self)
{
    AdwHeaderBar *header = g_object_new(ADW_TYPE_HEADER_BAR, "show-start-title-buttons", FALSE,
                                        "show-end-title-buttons", FALSE, NULL);
    GtkWidget *save_button = button_new(_("_Save…"), "export.save");
    gtk_widget_add_css_class(save_button, "suggested-action");
    adw_header_bar_pack_start(header, button_new(_("_Cancel"), "window.close"));
    adw_header_bar_pack_end(header, save_button);
    adw_header_bar_pack_end(header, button_new(_("_Print…"), "export.print"));
    adw_header_bar_pack_end(header, button_new(_("Cop_y"), "export.copy"));
    adw_header_bar_pack_end(header, self->spinner);
    gtk_window_set_default_widget(GTK_WINDOW(self), save_button);
    return GTK_WIDGET(header);
}

static void lu_export_dialog_init(LuExportDialog *self)
{
    self->cancellable = g_cancellable_new();
    self->spinner = gtk_spinner_new();
    self->preview = lu_export_preview_new();
    g_signal_connect_object(self->preview, "checked", G_CALLBACK(enable_actions), self,
                            G_CONNECT_SWAPPED);
}

static void present(GtkWindow *parent, LuDocument *document, const LuNamedSchedule *schedules,
                    guint count, const char *suggested_name, LuExportFormat format)
{
    LuExportDialog *self = g_object_new(
        LU_TYPE_EXPORT_DIALOG, "title", count > 1 ? _("Export comparison") : _("Export chart"),
        "transient-for", parent, "modal", TRUE, "destroy-with-parent", TRUE, "default-width", 1100,
        "default-height", 620, NULL);
    LuExportOptions options = lu_recall_export_options(document);

    self->document = g_object_ref(document);
    self->suggested_name = g_strdup(suggested_name);
    LuPreviewKind kind = LU_PREVIEW_PASSING;
    const LuSchedule *previewed = lu_document_get_preview(document, &kind, NULL);
    self->form = lu_export_form_new(lu_export_job_new(schedules, count, format, &options),
                                    count == 1 && kind == LU_PREVIEW_CANDIDATE ? previewed : NULL);
    g_signal_connect_object(self->form, "changed", G_CALLBACK(update_preview), self,
                            G_CONNECT_SWAPPED);

    GtkWidget *body = g_object_new(GTK_TYPE_BOX, "vexpand", TRUE, NULL);
    gtk_box_append(GTK_BOX(body), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->form,
                                               "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
    gtk_box_append(GTK_BOX(body), self->preview);
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(content), header_new(self));
    gtk_box_append(GTK_BOX(content), body);
    adw_window_set_content(ADW_WINDOW(self), content);

    update_preview(self);
    gtk_window_set_focus(GTK_WINDOW(self), gtk_window_get_default_widget(GTK_WINDOW(self)));
    gtk_window_present(GTK_WINDOW(self));
}

void lu_export_dialog_present(GtkWindow *parent, LuDocument *document, const char *suggested_name,
                              LuExportFormat format)
{
    lu_set_fallback_title(document, suggested_name);
    present(parent, document, &(LuNamedSchedule){.schedule = lu_document_get_schedule(document)}, 1,
            suggested_name, format);
}

void lu_export_dialog_present_comparison(GtkWindow *parent, LuDocument *document,
                                         const LuNamedSchedule *schedules, guint count)
{
    present(parent, document, schedules, count, _("Comparison"), LU_EXPORT_PNG);
}
