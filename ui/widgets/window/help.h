/* The guide, which is built into the program, in a window of its own. */
#pragma once

#include <gtk/gtk.h>

void lu_help_present(GtkWindow *parent);
