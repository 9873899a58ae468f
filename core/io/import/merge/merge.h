/* Brings the jobs of an imported table into a plan. */
#pragma once

#include "core/io/import/layout/sheets.h"
#include "core/model/plan.h"

typedef enum {
    LU_MERGE_UPDATE,  /* by name, keeping order, pins and records; jobs that are new go last */
    LU_MERGE_ADD,     /* after the plan's own */
    LU_MERGE_REPLACE, /* the table's jobs and machines, on the plan's links and clock */
} LuMergeMode;

typedef struct {
    LuMergeMode mode;
    gboolean remove_absent; /* when updating: drop the jobs that the table does not list */
} LuMerge;

/* What was read, and how. */
typedef struct {
    const LuPlan *jobs; /* in the unit of the plan that they go into */
    const LuTables *tables;
    LuBlanks blanks; /* also for the stages that the table has no column for */
} LuImported;

/* A checked copy of `plan` with the imported jobs. An update changes only what the table has a
 * column for. A plan with no jobs takes the table's machines, whatever the mode. */
LuPlan *lu_merge_jobs(const LuPlan *plan, LuImported imported, LuMerge merge, GPtrArray *notices,
                      LuTableFault *fault, GError **error);
