/* Says in sentences how a table was read. Each adds lines to `notices`, which is nullable. */
#pragma once

#include "core/io/import/layout/sheets.h"
#include "core/model/plan.h"

/* For each table: its encoding and separator or its sheet, its shape, what each column was taken
 * for, and the columns and rows left out. */
void lu_tables_describe(const LuTables *tables, GPtrArray *notices);

/* What the user may want otherwise: an unused priority, hidden rows. */
void lu_tables_describe_doubts(const LuTables *tables, GPtrArray *notices);

/* How many jobs and machines were read, and the longest route with its times. A new string. */
char *lu_describe_reading(const LuPlan *read);

/* "Due date"; "the due date?"; "Row numbers". Translated. */
const char *lu_role_label(LuList list, LuRole role);
const char *lu_role_question(LuRole role);
const char *lu_unused_label(LuUnused unused);
