/* Asks about the rows that the layout left open, and refuses what is no job list. */
#pragma once

#include "core/io/import/table.h"

gboolean lu_table_check_rows(const LuTable *table, LuTableFault *fault, GError **error);
gboolean lu_table_check_has_jobs(const LuTable *table, LuTableFault *fault, GError **error);
gboolean lu_table_check_has_times(const LuTable *table, LuTableFault *fault, GError **error);
