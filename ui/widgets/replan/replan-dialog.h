/* The dialog that re-plans from a moment and records what really happened. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

void lu_replan_dialog_present(GtkWindow *parent, LuDocument *document);
