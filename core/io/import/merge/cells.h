/* Merges one job three ways, cell by cell: as its row was last read, as it is read now, and as the
 * plan has it. A cell that did not change in the list changes nothing. */
#pragma once

#include "core/io/import/merge/changes.h"
#include "core/io/import/merge/row-match.h"

typedef struct {
    const LuListShape *shape;
    LuListChanges *changes;
    LuBase base;
    const LuJob *before, *after; /* rows */
    LuJob *job;
} LuCellMerge;

/* A cell in which the plan and the list differ. */
typedef struct {
    const char *part, *name;   /* "time" and "Saw", say; the name is shown */
    const char *ours, *theirs; /* as shown; NULL or "" for a blank */
    gboolean list_changed, plan_changed;
    gboolean is_started_with; /* so that a job under way keeps it */
} LuDifference;

/* Records the difference, and says whether the job is to take the list's value. */
gboolean lu_settle_difference(const LuCellMerge *merge, LuDifference difference);

/* Merges all but the times and the fixed machines. `read` is the table's job. */
void lu_merge_fields(const LuCellMerge *merge, const LuJob *read);

/* Gives a job that is new those values. */
void lu_copy_fields(const LuListShape *shape, const LuJob *read, LuJob *job);
