/* What no single cell can tell: the file's unit, decimal mark and order of day and month. */
#pragma once

#include "core/io/import/read/values.h"

/* Works out the unit, the start, the decimal mark and the order of dates. */
gboolean lu_values_init(LuValues *values, const LuTable *table, const LuTableOptions *options,
                        GPtrArray *notices, LuTableFault *fault, GError **error);
