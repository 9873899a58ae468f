/* Toasts and questions. */
#include "ui/widgets/window/window-private.h"

#include "ui/widgets/common/message.h"

#include <glib/gi18n-lib.h>

/* Messages this close together come from one command, and share a toast. */
#define SAME_COMMAND (50 * G_TIME_SPAN_MILLISECOND)

void lu_window_dismiss_toast(LuWindow *self)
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

void lu_window_show_toast(LuWindow *self, const char *text, gboolean offer_undo)
{
    g_autofree char *joined = NULL;
    if (self->toast != NULL && g_get_monotonic_time() - self->toast_time < SAME_COMMAND) {
        const char *earlier =
            gtk_label_get_text(GTK_LABEL(adw_toast_get_custom_title(self->toast)));
        joined = g_str_equal(earlier, text) ? NULL : g_strconcat(earlier, "\n", text, NULL);
        offer_undo = offer_undo || adw_toast_get_action_name(self->toast) != NULL;
    }
    text = joined != NULL ? joined : text;
    lu_window_dismiss_toast(self);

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

/* An answer may destroy the window, and the dialog outlives that by a moment. */
static void detach(GtkWindow *dialog)
{
    gtk_window_set_transient_for(dialog, NULL);
}

AdwMessageDialog *lu_window_new_question(LuWindow *self, const char *heading, const char *body,
                                         GCallback on_response)
{
    AdwMessageDialog *dialog = lu_message_new(self, heading, body);
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect(dialog, "response", G_CALLBACK(detach), NULL);
    g_signal_connect_object(dialog, "response", on_response, self, G_CONNECT_SWAPPED);
    return dialog;
}
