/* Makes a plan of tables whose layout is known. */
#pragma once

#include "core/io/import/layout/sheets.h"
#include "core/model/plan.h"

/* A checked plan with no buffers and no transporters. It has a clock when the options or the
 * table give a start. Its jobs are named as the rows of a listing are. */
LuPlan *lu_tables_read_jobs(const LuTables *tables, const LuTableOptions *options,
                            GPtrArray *notices, LuTableFault *fault, GError **error);

/* Whether there are quantities, and some time whose heading does not say what it is for. */
gboolean lu_tables_leave_quantity_open(const LuTables *tables);

/* Sets the error, and returns FALSE. */
gboolean lu_fail_start_without_unit(GError **error);
