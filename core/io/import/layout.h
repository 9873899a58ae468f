/* Works out how a sheet is laid out, by taking the steps of this folder in order. */
#pragma once

#include "core/io/import/table.h"

/* Splits `content` into sheets as the options say. */
LuTableFile *lu_table_file_open(GBytes *content, const LuTableOptions *options, LuTableFault *fault,
                                GError **error);

/* Picks the sheet and works out its layout. `file` must outlive the table. */
LuTable *lu_table_new(const LuTableFile *file, const LuTableOptions *options, LuTableFault *fault,
                      GError **error);
