/* Reads the sheets of an OpenDocument spreadsheet (.ods). */
#pragma once

#include "core/io/sheet/package.h"

/* An array of LuSheet. `active` gets the index of the one that was in front. */
GPtrArray *lu_open_document_read(LuPackage *package, guint *active, GError **error);
