/* Makes a plan of tables whose layout is known. */
#pragma once

#include "core/io/import/layout/sheets.h"
#include "core/model/plan.h"

/* A checked plan with no buffers and no transporters. It has a clock when the options or the
 * table give a start. Its jobs are named as the rows of a listing are. They are read to go `into` a
 * plan (nullable): with its spelling of families and, if it is a floor, its order of stages. */
LuPlan *lu_tables_read_jobs(const LuTables *tables, const LuTableOptions *options,
                            const LuPlan *into, GPtrArray *notices, LuTableFault *fault,
                            GError **error);

/* Whether some time depends on a quantity. */
gboolean lu_tables_multiply(const LuTables *tables, const LuTableOptions *options);

/* Whether there are quantities, and some time whose heading does not say what it is for. */
gboolean lu_tables_leave_quantity_open(const LuTables *tables);

/* Sets the error, and returns FALSE. */
gboolean lu_fail_start_without_unit(GError **error);
