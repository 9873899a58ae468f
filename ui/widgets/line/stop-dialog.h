/* When one machine does not work: its planned stops, its own hours, and until when it is busy. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

/* Opens with a new stop that begins at the working time `from`, unless that is LU_TIME_NONE. */
void lu_stop_dialog_present(GtkWindow *parent, LuDocument *document, guint machine, LuTime from);

/* The same for an operator's hours and absences. */
void lu_absence_dialog_present(GtkWindow *parent, LuDocument *document, guint person);
