/* What a plan remembers of how its list was read, in its `import` field. */
#pragma once

#include "core/io/import/merge/merge.h"

/* Replaces the plan's memory. `path` is the list's file, or NULL for the clipboard. */
void lu_import_remember(LuPlan *plan, const char *path, const LuTableOptions *options,
                        const LuTables *tables, gboolean remove_absent);

/* The remembered options, under those that `chosen` has. The list keeps the unit that it was read
 * in. */
LuTableOptions lu_import_recall(const LuPlan *plan, const LuTableOptions *chosen);
gboolean lu_import_recall_removes_absent(const LuPlan *plan);

/* Whether the list has most of the remembered headings, and so is of the same kind. If it is,
 * `notices` (nullable) gets those that it lacks. */
gboolean lu_import_memory_fits(const LuPlan *plan, const LuTable *list, GPtrArray *notices);

/* The name of the sheet that the jobs were last read from, if `file` still has it; else NULL. */
const char *lu_import_recall_sheet(const LuPlan *plan, const LuTableFile *file);
