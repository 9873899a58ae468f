/* The names that screen readers are given, the same on every version of GTK. */
#pragma once

#include <gtk/gtk.h>

/* Names a control for screen readers. No mend replaces this name. */
void lu_set_accessible_name(gpointer widget, const char *name);

/* GTK 4.8 says a button's label twice, underscore and all, and calls the arrow of a split button by
 * its type. Leaves any widget but a button alone. */
void lu_mend_button_name(GtkWidget *widget);
