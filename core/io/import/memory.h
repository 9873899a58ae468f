/* What a plan remembers of how its list was read, in its `import` field. */
#pragma once

#include "core/io/import/merge/merge.h"

/* Replaces the plan's memory. `path` is the list's file. */
void lu_import_remember(LuPlan *plan, const char *path, const LuTableOptions *options,
                        const LuTables *tables, gboolean remove_absent);

/* The remembered file as a new path, or NULL. If it is gone and one of its name lies beside
 * `plan_path` (nullable), as when a folder is moved, it is that one. */
char *lu_import_remembered_file(const LuPlan *plan, const char *plan_path);

/* The remembered options for reading `path` (nullable), under those that `chosen` has. */
LuTableOptions lu_import_recall(const LuPlan *plan, const char *path, const LuTableOptions *chosen);
gboolean lu_import_recall_removes_absent(const LuPlan *plan);

/* Whether the list has most of the remembered headings, and so is of the same kind. If it is,
 * `notices` (nullable) gets those that it lacks. */
gboolean lu_import_memory_fits(const LuPlan *plan, const LuTable *list, GPtrArray *notices);
