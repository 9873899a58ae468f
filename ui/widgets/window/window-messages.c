/* Questions that the window asks. */
#include "ui/widgets/window/window-private.h"

#include "ui/widgets/common/message.h"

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
