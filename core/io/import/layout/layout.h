/* Works out how a sheet is laid out, by taking the steps of this folder in order. */
#pragma once

#include "core/io/import/table.h"

/* `file` must outlive the table. */
LuTable *lu_table_new(const LuTableFile *file, const LuSheet *sheet, const LuLayoutOptions *options,
                      GError **error);

/* Unless the user chose otherwise, what the sheet hides is no detail to print, and is a machine
 * only if its heading says so. */
void lu_layout_mind_hidden_columns(LuTable *table);
