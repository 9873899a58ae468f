/* Says in sentences how a table was read. Each adds lines to `notices`, which is nullable. */
#pragma once

#include "core/io/import/table.h"

/* The encoding and separator or the sheet, and the shape of the table. */
void lu_table_describe_source(const LuTable *table, GPtrArray *notices);

/* What each column was taken for, and the columns and rows left out. */
void lu_table_describe_columns(const LuTable *table, GPtrArray *notices);

/* What the user may want otherwise: an unused quantity or priority, hidden rows. */
void lu_table_describe_doubts(const LuTable *table, const LuTableOptions *options,
                              GPtrArray *notices);

/* "Due date"; "Row numbers". Translated. */
const char *lu_role_label(LuRole role);
const char *lu_unused_label(LuUnused unused);
