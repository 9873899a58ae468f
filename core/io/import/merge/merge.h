/* Brings the jobs of an imported table into a plan. */
#pragma once

#include "core/io/import/layout/sheets.h"
#include "core/io/import/merge/changes.h"

typedef enum {
    LU_MERGE_UPDATE,  /* takes what changed in the list since it was last read; new jobs go last */
    LU_MERGE_ADD,     /* after the plan's own */
    LU_MERGE_REPLACE, /* the table's jobs and machines, on the plan's links and clock */
} LuMergeMode;

typedef struct {
    LuMergeMode mode;
    gboolean remove_absent; /* when updating: drop the jobs that have left the list */
    LuVerdicts verdicts;    /* owned */
} LuMerge;

LuMerge lu_merge_copy(const LuMerge *merge);
void lu_merge_clear(LuMerge *merge);

/* What was read, and how. */
typedef struct {
    const LuPlan *jobs;
    const LuTables *tables;
    LuBlanks blanks;      /* also for the stages that the table has no column for */
    gboolean is_bare;     /* its times name no unit */
    gboolean is_the_list; /* it becomes the plan's listing; else its changes count as the user's */
    GHashTable *left_out; /* the names in the rows that the user left out */
    GHashTable *let_in;   /* those in the rows that the user left out earlier, and has now let in */
} LuImported;

/* A checked copy of `plan` with the imported jobs. `changes` gets what was done, and what was not.
 */
LuPlan *lu_merge_jobs(const LuPlan *plan, const LuImported *imported, const LuMerge *merge,
                      LuListChanges *changes, GPtrArray *notices, LuTableFault *fault,
                      GError **error);
