/* Shows a table as it was read, lets the user correct the reading, and brings its jobs into the
 * document as one undo step. A document with no jobs takes the table's machines. A table of
 * the kind that the plan remembers is read the same way. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

void lu_import_dialog_present_file(GtkWindow *parent, LuDocument *document, GFile *file);

/* `text` is a table from the clipboard. */
void lu_import_dialog_present_text(GtkWindow *parent, LuDocument *document, const char *text);
