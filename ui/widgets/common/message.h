/* Modal messages over the window of the widget `parent`. Their texts are plain. */
#pragma once

#include <adwaita.h>

/* NULL for NULL. */
GtkWindow *lu_window_of(gpointer widget);

/* A message that has yet to be given its buttons and presented. */
AdwMessageDialog *lu_message_new(gpointer parent, const char *heading, const char *body);

/* Presents a message with one button. */
void lu_show_problem(gpointer parent, const char *heading, const char *body);
