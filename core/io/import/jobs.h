/* Makes a plan of a table whose layout is known. */
#pragma once

#include "core/io/import/table.h"
#include "core/model/plan.h"

/* A checked plan with no buffers and no transporters. It has a clock when the options or the
 * table give a start. */
LuPlan *lu_table_read_jobs(const LuTable *table, const LuTableOptions *options, GPtrArray *notices,
                           LuTableFault *fault, GError **error);

/* Sets the error, and returns FALSE. */
gboolean lu_fail_start_without_unit(GError **error);
