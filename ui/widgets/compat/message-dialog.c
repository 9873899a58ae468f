#include "ui/widgets/compat/message-dialog.h"

void lu_mend_message_dialog(AdwMessageDialog *dialog)
{
    /* libadwaita leaves the window without a title, which is also its accessible name. */
    gtk_window_set_title(GTK_WINDOW(dialog), adw_message_dialog_get_heading(dialog));
}
