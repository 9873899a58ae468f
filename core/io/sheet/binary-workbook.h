/* Reads the sheets of an Excel 97–2003 workbook (.xls). libgsf unpacks the file; the records in it
 * are those of [MS-XLS]. */
#pragma once

#include <glib.h>

/* An array of LuSheet. `active` gets the index of the one that was in front. */
GPtrArray *lu_binary_workbook_read(GBytes *content, guint *active, GError **error);
