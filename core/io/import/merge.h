/* Brings the jobs of an imported table into a plan. */
#pragma once

#include "core/io/import/table.h"
#include "core/model/plan.h"

typedef enum {
    LU_MERGE_REPLACE, /* the table's jobs and machines, on the plan's links and clock */
    LU_MERGE_ADD,     /* after the plan's own */
    LU_MERGE_UPDATE,  /* by name, keeping order and pins; jobs that are new go last */
} LuMergeMode;

typedef struct {
    LuMergeMode mode;
    gboolean remove_absent; /* when updating: drop the jobs that the table does not list */
} LuMerge;

typedef struct {
    guint added, changed, unchanged, removed, absent;
} LuMergeCounts;

/* A checked copy of `plan` with the jobs of `imported`, which was read from `table` in the plan's
 * unit. An update changes only what the table has a column for. A plan with no jobs takes the
 * table's machines, whatever the mode. */
LuPlan *lu_merge_jobs(const LuPlan *plan, const LuPlan *imported, const LuTable *table,
                      LuMerge merge, LuMergeCounts *counts, GPtrArray *notices, GError **error);
