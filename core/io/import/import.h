/* One reading of a table with one set of choices, from its bytes to the plan it would give. It
 * takes the steps of this folder in order, and can run on any thread. */
#pragma once

#include "core/io/import/merge/merge.h"

typedef struct {
    GBytes *content;
    char *path;   /* for the plan to remember; NULL for the clipboard */
    LuPlan *plan; /* to merge into; nullable */
    LuTableOptions options;
    LuMerge merge;
    /* Set it to read the table as the plan remembers, if it is of that kind. It stays set if so,
     * and `options` and `merge` then have what was remembered. */
    gboolean recalls;

    /* Each is NULL if the reading did not get that far. */
    LuTableFile *files[LU_LIST_COUNT];
    LuTables tables;
    LuPlan *imported;
    LuPlan *result;
    LuListChanges changes; /* that led to it */

    GPtrArray *notices;
    GError *error;
    LuTableFault fault;
    GError *
        doubt; /* names the guesses, if any; unless the options confirm them, it is the error too */
    gboolean guess_fails; /* and the table cannot be read by them */
} LuImport;

/* `path` and `plan` are nullable. Times without a unit are in that of `options`, else in the
 * plan's. */
LuImport *lu_import_new(GBytes *content, const char *path, const LuPlan *plan,
                        const LuTableOptions *options, LuMerge merge);

/* Takes over the cells of `previous`, unless the options split the files another way. */
void lu_import_reuse_cells(LuImport *import, const LuImport *previous);

/* Sets either `result` or `error`. */
void lu_import_run(LuImport *import);
void lu_import_free(LuImport *import);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuImport, lu_import_free)
