/* What tells a plan's jobs apart by name, which decides how bars are labelled. */
#pragma once

#include "core/model/plan.h"

/* Parts of one job's name; they borrow from it. */
typedef struct {
    /* Without the leading words that it shares with another name: "1041" for "WO-1041" beside
     * "WO-1077". No other job has the same. */
    const char *core;
    /* The bytes at the start of the core with which no other core begins. */
    guint telling;
    /* The last digits of a long number, with which no other name ends; else NULL. */
    const char *tail;
} LuNameParts;

typedef struct {
    gboolean are_short; /* jobs are known by a few characters, such as a number */
    /* A bar may show its job's position in place of a long name: no name begins with a word that
     * could be mistaken for one. */
    gboolean numbered;
    LuNameParts parts[]; /* by job */
} LuJobNames;

/* Free it with g_free(), before the plan. */
LuJobNames *lu_job_names_new(const LuPlan *plan);
