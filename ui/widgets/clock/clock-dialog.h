/* The dialog that sets a plan's unit, start and calendar. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

void lu_clock_dialog_present(GtkWindow *parent, LuDocument *document);

/* The same, filled in with minutes and, `with_dates`, a clock from today, since something typed
 * needs them: `reason` says what. Returns the dialog. */
GtkWindow *lu_clock_dialog_offer(GtkWindow *parent, LuDocument *document, const char *reason,
                                 gboolean with_dates);
