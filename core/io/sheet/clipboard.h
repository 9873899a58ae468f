/* Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, a line per row,
 * and quotes around a cell that holds either. */
#pragma once

#include <glib.h>

/* An array of rows, each a GStrv of the same length, with blank cells as "". Cells are trimmed.
 * Only tabs separate, so "12,5" is one cell. Empty text gives no rows; a block far larger than
 * any plan is refused. */
GPtrArray *lu_clipboard_parse(const char *text, GError **error);

/* The text for `rows`, an array of GStrv. A cell that starts like a formula and is no number gets
 * a leading ', which lu_clipboard_parse() removes. */
char *lu_clipboard_format(const GPtrArray *rows);

/* Whether the block starts with a row of headings such as "Job" or "Due", and so is for the
 * import dialog rather than for pasting cell by cell. */
gboolean lu_clipboard_has_headings(const GPtrArray *rows);
