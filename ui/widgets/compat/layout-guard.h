#pragma once

#include <gtk/gtk.h>

/* In GTK 4.8 a tooltip can leave its window marked as laid out when it is not. A widget that then
 * changes is skipped by the next frame, with a warning, and goes blank. This has a window check
 * its layout when it draws anyway. Leaves any other widget alone. */
void lu_guard_layout(GtkWidget *widget);
