#include "ui/widgets/window/window-private.h"

#include "ui/widgets/common.h"
#include "ui/widgets/export/export.h"
#include "ui/widgets/form/value-entry.h"
#include "ui/widgets/results/sequence-button.h"
#include "ui/widgets/window/welcome.h"

#include <glib/gi18n-lib.h>

/* Messages this close together come from one command, and share a toast. */
#define SAME_COMMAND (50 * G_TIME_SPAN_MILLISECOND)

G_DEFINE_FINAL_TYPE(LuWindow, lu_window, ADW_TYPE_APPLICATION_WINDOW)

static void dismiss_toast(LuWindow *self)
{
    g_autoptr(AdwToast) toast = g_steal_pointer(&self->toast);
    if (toast != NULL) {
        g_signal_handlers_disconnect_by_data(toast, self);
        adw_toast_dismiss(toast);
    }
}

static void on_toast_dismissed(LuWindow *self)
{
    g_clear_object(&self->toast);
}

static void on_message(LuWindow *self, const char *text, gboolean offer_undo)
{
    g_autofree char *joined = NULL;
    if (self->toast != NULL && g_get_monotonic_time() - self->toast_time < SAME_COMMAND) {
        const char *earlier =
            gtk_label_get_text(GTK_LABEL(adw_toast_get_custom_title(self->toast)));
        joined = g_str_equal(earlier, text) ? NULL : g_strconcat(earlier, "\n", text, NULL);
        offer_undo = offer_undo || adw_toast_get_action_name(self->toast) != NULL;
    }
    text = joined != NULL ? joined : text;
    dismiss_toast(self);

    /* A label of our own wraps, and takes no markup. */
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                     "max-width-chars", 90, "xalign", 0.0, NULL);
    self->toast = adw_toast_new("");
    self->toast_time = g_get_monotonic_time();
    adw_toast_set_custom_title(self->toast, label);
    adw_toast_set_timeout(self->toast, 4 + g_utf8_strlen(text, -1) / 15);
    if (offer_undo) {
        adw_toast_set_button_label(self->toast, _("Undo"));
        adw_toast_set_action_name(self->toast, "win.undo");
    }
    g_signal_connect_object(self->toast, "dismissed", G_CALLBACK(on_toast_dismissed), self,
                            G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(self->toasts, g_object_ref(self->toast));
}

void lu_window_refresh(LuWindow *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    g_autofree char *title =
        g_strconcat(self->origin->name, lu_document_is_modified(self->document) ? " •" : "", NULL);
    g_autofree char *window_title = g_strconcat(title, " – Lineup", NULL);
    const gboolean has_own_title =
        plan->title != NULL && !g_str_equal(plan->title, self->origin->name);
    adw_window_title_set_title(self->title, title);
    adw_window_title_set_subtitle(self->title, has_own_title ? plan->title : "");
    gtk_window_set_title(GTK_WINDOW(self), window_title);
    lu_set_fallback_title(self->document, self->origin->name);
    lu_window_update_actions(self);
    lu_window_keep_draft(self);
}

/* A toast speaks of the plan as it was, and its Undo would now undo something else. */
static void on_changed(LuWindow *self)
{
    dismiss_toast(self);
    lu_window_refresh(self);
}

static void close_plan(LuWindow *self)
{
    if (self->document == NULL)
        return;
    g_signal_handlers_disconnect_by_data(self->document, self);
    g_signal_handlers_disconnect_by_data(self->results, self);
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    dismiss_toast(self);
    lu_workspace_read_layout(self->workspace, &self->layout);
    self->workspace = NULL;
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    adw_bin_set_child(self->content, NULL);
    adw_bin_set_child(self->sequence_slot, NULL);
    g_object_run_dispose(G_OBJECT(self->results));
    g_clear_object(&self->results);
    g_clear_object(&self->document);
    g_clear_pointer(&self->origin, lu_origin_free);
    g_clear_pointer(&self->draft, lu_draft_discard);
}

void lu_window_show_plan(LuWindow *self, const LuPlan *plan, LuOrigin *origin, LuDraft *draft)
{
    close_plan(self);
    self->origin = origin;
    self->draft = draft != NULL ? draft : lu_draft_new();
    self->document = lu_document_new(plan);
    if (draft != NULL)
        lu_document_set_saved(self->document, NULL);
    g_signal_connect_swapped(self->document, "changed", G_CALLBACK(on_changed), self);
    g_signal_connect_swapped(self->document, "message", G_CALLBACK(on_message), self);
    g_signal_connect_swapped(self->document, "selection-changed",
                             G_CALLBACK(lu_window_update_actions), self);

    self->results = lu_results_new(self->document);
    self->workspace = LU_WORKSPACE(lu_workspace_new(self->document, self->results, &self->layout));
    adw_bin_set_child(self->content, GTK_WIDGET(self->workspace));
    adw_bin_set_child(self->sequence_slot, lu_sequence_button_new(self->results));
    gtk_widget_show(self->plan_start);
    gtk_widget_show(self->plan_end);
    gtk_widget_grab_focus(GTK_WIDGET(lu_workspace_get_table(self->workspace)));
    lu_window_refresh(self);
}

gboolean lu_window_commit_edits(LuWindow *self)
{
    if (self->workspace == NULL)
        return TRUE;
    LuJobTable *table = lu_workspace_get_table(self->workspace);
    if (!lu_value_entry_commit_focused(GTK_WINDOW(self)))
        return FALSE;
    if (lu_job_table_commit(table))
        return TRUE;
    /* Once more with the table in front, where its refusal can be seen. */
    lu_workspace_show_jobs(self->workspace);
    gtk_widget_grab_focus(GTK_WIDGET(table));
    return lu_job_table_commit(table);
}

/* An answer may destroy the window, and the dialog outlives that by a moment. */
static void detach(GtkWindow *dialog)
{
    gtk_window_set_transient_for(dialog, NULL);
}

AdwMessageDialog *lu_window_new_question(LuWindow *self, const char *heading, const char *body,
                                         GCallback on_response)
{
    GtkWidget *dialog = adw_message_dialog_new(GTK_WINDOW(self), heading, body);
    gtk_window_set_title(GTK_WINDOW(dialog), heading);
    adw_message_dialog_set_close_response(ADW_MESSAGE_DIALOG(dialog), "cancel");
    g_signal_connect(dialog, "response", G_CALLBACK(detach), NULL);
    g_signal_connect_object(dialog, "response", on_response, self, G_CONNECT_SWAPPED);
    return ADW_MESSAGE_DIALOG(dialog);
}

static void close_for_good(LuWindow *self, const char *argument G_GNUC_UNUSED)
{
    close_plan(self);
    gtk_window_get_default_size(GTK_WINDOW(self), &self->layout.width, &self->layout.height);
    self->layout.maximized = gtk_window_is_maximized(GTK_WINDOW(self));
    lu_settings_save_layout(&self->layout);
    gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean lu_window_close_request(GtkWindow *window)
{
    lu_window_guard_unsaved(LU_WINDOW(window), close_for_good, NULL);
    return TRUE;
}

/* Reached with a plan still open only when the window was not asked: its draft stays on disk. */
static void lu_window_dispose(GObject *object)
{
    LuWindow *self = LU_WINDOW(object);
    g_clear_pointer(&self->draft, lu_draft_free);
    close_plan(self);
    g_clear_pointer(&self->abandoned, g_ptr_array_unref);
    g_clear_pointer(&self->next_argument, g_free);
    G_OBJECT_CLASS(lu_window_parent_class)->dispose(object);
}

static gboolean end_preview(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                            gpointer data G_GNUC_UNUSED)
{
    LuWindow *self = LU_WINDOW(widget);
    if (self->document == NULL)
        return FALSE;
    lu_results_stop(self->results);
    lu_document_set_preview(self->document, NULL, LU_PREVIEW_CANDIDATE, NULL);
    return TRUE;
}

static void lu_window_class_init(LuWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = lu_window_dispose;
    GTK_WINDOW_CLASS(klass)->close_request = lu_window_close_request;
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Escape, 0, end_preview, NULL);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/lineup/Lineup/ui/window.ui");
    gtk_widget_class_bind_template_child(widget_class, LuWindow, title);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, content);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, sequence_slot);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, undo_button);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, redo_button);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, plan_start);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, plan_end);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, recent_menu);
}

static void lu_window_init(LuWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->layout = lu_settings_load_layout();
    gtk_window_set_default_size(GTK_WINDOW(self), self->layout.width, self->layout.height);
    if (self->layout.maximized)
        gtk_window_maximize(GTK_WINDOW(self));
    lu_window_init_actions(self);
    lu_window_init_opening(self);
    adw_bin_set_child(self->content, lu_welcome_new());
}

LuWindow *lu_window_new(GtkApplication *application)
{
    return g_object_new(LU_TYPE_WINDOW, "application", application, NULL);
}
