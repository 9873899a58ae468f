/* Writes fields so that a spreadsheet never takes a name for a formula. */
#pragma once

#include <glib.h>

#define LU_CSV_BOM "\xEF\xBB\xBF"
#define LU_CSV_LINE_END "\r\n"

/* Appends one field, without a separator after it. It is quoted where needed, and gets a '
 * wherever a spreadsheet could see a formula begin. Numbers are appended as they are, not through
 * this. */
void lu_csv_append_text(GString *out, const char *text, char separator);

/* In place: removes each ' that lu_csv_append_text() would have put in. */
void lu_csv_unguard(char *text);
