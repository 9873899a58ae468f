/* What an import does to a plan's jobs, for the user to look over first. */
#pragma once

#include "core/model/plan.h"

typedef enum {
    LU_JOB_ADDED,
    LU_JOB_CHANGED,
    LU_JOB_REMOVED,
    LU_JOB_NOT_LISTED, /* but it stays */
    LU_JOB_UNCHANGED,
    LU_JOB_CHANGE_COUNT,
} LuJobChangeKind;

typedef struct {
    const LuJob *before, *after; /* NULL for one that is added, and for one that is removed */
} LuJobChange;

typedef struct {
    GArray *of[LU_JOB_CHANGE_COUNT]; /* LuJobChange; they point into the two plans */
} LuJobChanges;

/* `listed` has the table's jobs; NULL if it does not matter which jobs it lacks. */
LuJobChanges lu_job_changes_find(const LuPlan *before, const LuPlan *after, const LuPlan *listed);
void lu_job_changes_clear(LuJobChanges *changes);

/* "New", "Changed" and so on. Translated. */
const char *lu_job_change_label(LuJobChangeKind kind);

/* "New: 5   Changed: 1". A new string. */
char *lu_job_changes_summary(const LuJobChanges *changes);

/* "Due date: 30 → 32; Cut: 5 → 6" for a changed job, and else its first details. A new string.
 * `plan` is the one that the job is last in. */
char *lu_job_change_describe(const LuPlan *plan, LuJobChange change);

/* The summary, and a line for each of the first jobs of each kind. `plan` is the changed one. */
void lu_job_changes_tell(const LuJobChanges *changes, const LuPlan *plan, GPtrArray *notices);
