#include "ui/widgets/window/toast.h"

#include "ui/widgets/common/controls.h"

#include <glib/gi18n-lib.h>

/* Messages this close together come from one command, and share a toast. */
#define SAME_COMMAND (50 * G_TIME_SPAN_MILLISECOND)

struct _LuToast {
    GtkBox parent_instance;
    GtkLabel *label;
    GtkWidget *undo;
    GtkEventControllerMotion *pointer;
    gint64 shown_at;
    guint timer;
};

G_DEFINE_FINAL_TYPE(LuToast, lu_toast, GTK_TYPE_BOX)

void lu_toast_dismiss(LuToast *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    gtk_widget_hide(GTK_WIDGET(self));
    gtk_label_set_text(self->label, "");
}

static gboolean on_timeout(gpointer data)
{
    LuToast *self = data;
    if (gtk_event_controller_motion_contains_pointer(self->pointer))
        return G_SOURCE_CONTINUE;
    self->timer = 0;
    lu_toast_dismiss(self);
    return G_SOURCE_REMOVE;
}

void lu_toast_show(LuToast *self, const char *text, gboolean offer_undo)
{
    const char *earlier = gtk_label_get_text(self->label);
    const gboolean joins = *earlier != '\0' && !g_str_equal(earlier, text) &&
                           g_get_monotonic_time() - self->shown_at < SAME_COMMAND;
    g_autofree char *whole = joins ? g_strconcat(earlier, " ", text, NULL) : g_strdup(text);
    gtk_label_set_text(self->label, g_strdelimit(whole, "\n", ' '));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->label), whole);
    gtk_widget_set_visible(self->undo, offer_undo || (joins && gtk_widget_get_visible(self->undo)));
    gtk_widget_show(GTK_WIDGET(self));

    self->shown_at = g_get_monotonic_time();
    g_clear_handle_id(&self->timer, g_source_remove);
    self->timer = g_timeout_add_seconds(8 + g_utf8_strlen(whole, -1) / 15, on_timeout, self);
}

static void lu_toast_dispose(GObject *object)
{
    g_clear_handle_id(&LU_TOAST(object)->timer, g_source_remove);
    G_OBJECT_CLASS(lu_toast_parent_class)->dispose(object);
}

static void lu_toast_class_init(LuToastClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = lu_toast_dispose;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "headertoast");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_ALERT);
}

static void lu_toast_init(LuToast *self)
{
    self->label = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                               "ellipsize", PANGO_ELLIPSIZE_END, "lines", 2, "natural-wrap-mode",
                               GTK_NATURAL_WRAP_NONE, "xalign", 0.0, NULL);
    self->undo = g_object_new(GTK_TYPE_BUTTON, "label", _("Undo"), "action-name", "win.undo",
                              "focus-on-click", FALSE, "valign", GTK_ALIGN_CENTER, NULL);
    GtkWidget *close = lu_icon_button_new("window-close-symbolic", _("Dismiss"));
    gtk_widget_set_focus_on_click(close, FALSE);
    g_signal_connect_swapped(close, "clicked", G_CALLBACK(lu_toast_dismiss), self);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->label));
    gtk_box_append(GTK_BOX(self), self->undo);
    gtk_box_append(GTK_BOX(self), close);

    self->pointer = GTK_EVENT_CONTROLLER_MOTION(gtk_event_controller_motion_new());
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(self->pointer));
    gtk_widget_hide(GTK_WIDGET(self));
}
