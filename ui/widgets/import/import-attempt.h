/* One reading of a table with one set of choices, from its bytes to the plan it would give.
 * It touches no widget, so it can run on another thread. */
#pragma once

#include "core/io/import/merge.h"

typedef struct {
    GBytes *content;
    LuPlan *plan;
    LuTableOptions options;
    LuMerge merge;

    /* Each is NULL if the reading did not get that far. */
    LuTableFile *file;
    LuTable *table;
    LuPlan *imported, *merged;

    LuMergeCounts counts;
    GPtrArray *notices;
    GError *error;
    LuTableFault fault;
} LuImportAttempt;

/* Takes over the cells of `previous` (nullable) unless the options split the file another way. */
LuImportAttempt *lu_import_attempt_new(GBytes *content, const LuPlan *plan,
                                       const LuTableOptions *options, LuMerge merge,
                                       const LuImportAttempt *previous);
void lu_import_attempt_run(LuImportAttempt *attempt);
void lu_import_attempt_free(LuImportAttempt *attempt);
