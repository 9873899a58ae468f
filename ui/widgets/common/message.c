#include "ui/widgets/common/message.h"

#include "ui/widgets/compat/message-dialog.h"

#include <glib/gi18n-lib.h>

GtkWindow *lu_window_of(gpointer widget)
{
    return widget != NULL ? GTK_WINDOW(gtk_widget_get_root(widget)) : NULL;
}

AdwMessageDialog *lu_message_new(gpointer parent, const char *heading, const char *body)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(lu_window_of(parent), heading, body));
    lu_mend_message_dialog(dialog);
    return dialog;
}

void lu_show_problem(gpointer parent, const char *heading, const char *body)
{
    AdwMessageDialog *dialog = lu_message_new(parent, heading, body);
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}
