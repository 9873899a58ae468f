/* The names that screen readers are given, the same on every version of GTK. */
#pragma once

#include <gtk/gtk.h>

/* Names a control for screen readers. No mend replaces this name. A box or a plain widget must get
 * its first name before it is shown. */
void lu_set_accessible_name(gpointer widget, const char *name);

/* GTK 4.8 says a button's label twice, underscore and all, and calls the arrow of a split button by
 * its type. Leaves any widget but a button alone. */
void lu_mend_button_name(GtkWidget *widget);

/* GTK 4.8 names a menu item as badly as a button, and 4.18 not at all. Leaves other widgets alone.
 */
void lu_mend_menu_item_name(GtkWidget *widget);
