/* Reads the sheets of a workbook: .xlsx and .xlsm itself, and .xls and .ods by their readers. */
#pragma once

#include "core/io/sheet/sheet.h"

/* Also true of other archives, which lu_workbook_read() refuses with the way out. */
gboolean lu_bytes_are_workbook(GBytes *content);

/* An array of at least one LuSheet. `active` gets the index of the one that was in front. */
GPtrArray *lu_workbook_read(GBytes *content, guint *active, GError **error);
