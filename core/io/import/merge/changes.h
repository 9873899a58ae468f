/* What an import does to a plan's jobs, one change at a time, and the user's say in each. */
#pragma once

#include "core/model/plan.h"

/* In the order in which they are shown. Only the starred ones are taken unless the user says so. */
typedef enum {
    LU_LIST_CONFLICT,   /* the list and the user both changed it */
    LU_LIST_REMOVED,    /* (*) */
    LU_LIST_FINISHED,   /* (*) the list says so; taking it clears the job */
    LU_LIST_NOT_LISTED, /* taking it removes the job */
    LU_LIST_ADDED,      /* (*) */
    LU_LIST_CHANGED,    /* (*) */
    LU_LIST_UNDER_WAY,  /* the list changed what a job has started with; it cannot be taken */
    LU_LIST_KEPT,       /* only the user changed it */
    LU_LIST_LEFT_OUT,   /* the user removed the job; taking it brings the job back */
    LU_LIST_KIND_COUNT,
} LuListChangeKind;

typedef struct {
    LuListChangeKind kind;
    char *job;
    char *key; /* for a verdict; NULL where there is no choice */
    char *text;
    gboolean is_taken;
} LuListChange;

/* Zeroed, it leaves every change at its default. */
typedef struct {
    LuFields given;        /* set by lu_verdicts_set() */
    gboolean prefers_list; /* wherever a cell differs, whoever changed it */
} LuVerdicts;

/* `key` is a change's, or a job's name for all of its changes. */
void lu_verdicts_set(LuVerdicts *verdicts, const char *key, gboolean is_taken);

typedef struct {
    const LuVerdicts *verdicts;
    GArray *items;   /* LuListChange; those of a job stand together */
    guint unchanged; /* the listed jobs that have none */
} LuListChanges;

/* `verdicts` must outlive the recording. */
LuListChanges lu_list_changes_new(const LuVerdicts *verdicts);
void lu_list_changes_clear(LuListChanges *changes);

/* Records a change, and says whether to make it. `cell` tells it from the job's other changes. It
 * is empty for one of the whole job, and NULL where there is no choice. */
gboolean lu_list_changes_add(LuListChanges *changes, LuListChangeKind kind, const char *job,
                             const char *cell, const char *text);

/* "Due date: Fri 5 Mar; Customer: North". A new string. */
char *lu_describe_listed_job(const LuPlan *plan, const LuJob *job, gboolean is_under_way);

/* "New", "Changed" and so on. Translated. */
const char *lu_list_change_label(LuListChangeKind kind);

/* "New: 5   Changed: 1", counting jobs by what becomes of them. A new string. */
char *lu_list_changes_summary(const LuListChanges *changes);

/* Whether some conflict was left as the plan has it. */
gboolean lu_list_changes_have_conflict(const LuListChanges *changes);

/* The summary, each conflict, and the first jobs of each other kind. */
void lu_list_changes_tell(const LuListChanges *changes, GPtrArray *notices);
