#include "ui/widgets/compat/message-dialog.h"

/* More than any one letter, and less than the narrowest dialog. */
#define LEAST_HEADING_WIDTH 160

static gpointer part_of(AdwMessageDialog *dialog, const char *name)
{
    return gtk_widget_get_template_child(GTK_WIDGET(dialog), ADW_TYPE_MESSAGE_DIALOG, name);
}

/* libadwaita 1.7 has a large heading that cannot shrink, and a small one for when that does not
 * fit, but measures both at every width, which GTK warns of. The large one is still shown only
 * when it fits whole. */
static void let_heading_shrink(AdwMessageDialog *dialog)
{
    GtkWidget *both = part_of(dialog, "heading_bin");
    GtkLabel *large = part_of(dialog, "heading_label");
    if (both == NULL || !GTK_IS_LABEL(large))
        return;
    gtk_label_set_ellipsize(large, PANGO_ELLIPSIZE_END);
    gtk_widget_set_size_request(both, LEAST_HEADING_WIDTH, -1);
}

void lu_mend_message_dialog(AdwMessageDialog *dialog)
{
    /* libadwaita leaves the window without a title, which is also its accessible name. */
    gtk_window_set_title(GTK_WINDOW(dialog), adw_message_dialog_get_heading(dialog));
    if (adw_get_minor_version() > 2)
        let_heading_shrink(dialog);
}
