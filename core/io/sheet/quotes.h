/* Quotation marks in delimited text that are not there to quote a cell. */
#pragma once

#include <glib.h>

/* A new text in which a cell such as "Big" bracket is quoted, so that it no longer runs on to the
 * next quotation mark. */
GString *lu_quote_stray_marks(const char *text, gsize length, char separator);

/* Whether a quoted cell in `column` holds whole rows: a stray mark opened it, and a later one
 * happened to close it. `width` is the number of cells in the row before, or 0. */
gboolean lu_cell_has_swallowed_rows(const char *cell, char separator, guint column, guint width);
