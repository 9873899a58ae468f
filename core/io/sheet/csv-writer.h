/* Writes fields so that a spreadsheet never takes a name for a formula. */
#pragma once

#include <glib.h>

#define LU_CSV_BOM "\xEF\xBB\xBF"
#define LU_CSV_LINE_END "\r\n"

/* Appends one field, without a separator after it. It is quoted where needed, and gets a leading
 * ' if it starts like a formula. Numbers are appended as they are, not through this. */
void lu_csv_append_text(GString *out, const char *text, char separator);

/* `text` without the ' that lu_csv_append_text() would have put in front. */
const char *lu_csv_unguard(const char *text);
