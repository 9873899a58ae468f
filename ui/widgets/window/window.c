#include "ui/widgets/window/window-private.h"

#include "ui/widgets/window/welcome.h"

G_DEFINE_FINAL_TYPE(LuWindow, lu_window, ADW_TYPE_APPLICATION_WINDOW)

static void close_for_good(LuWindow *self, const char *argument G_GNUC_UNUSED)
{
    lu_window_close_plan(self);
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
    lu_window_close_plan(self);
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
    g_type_ensure(LU_TYPE_TOAST);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/lineup/Lineup/ui/window.ui");
    gtk_widget_class_bind_template_child(widget_class, LuWindow, title);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, content);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, sequence_slot);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, toast);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, undo_button);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, redo_button);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, plan_start);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, plan_end);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, recent_menu);
    gtk_widget_class_bind_template_child(widget_class, LuWindow, update_menu);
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
    lu_window_fill_recent_menu(self);
    adw_bin_set_child(self->content, lu_welcome_new());
}

LuWindow *lu_window_new(GtkApplication *application)
{
    return g_object_new(LU_TYPE_WINDOW, "application", application, NULL);
}
