/* Which row of the last reading, and so which job, each of today's rows is. */
#pragma once

#include "core/io/import/merge/shape.h"

/* Where a row's earlier values come from. */
typedef enum {
    LU_BASE_READ,    /* the listing */
    LU_BASE_GUESSED, /* its job, as nothing is known: what differs counts as the list's change */
    LU_BASE_TYPED,   /* its job, which no list had: what differs counts as the user's */
    LU_BASE_NONE,    /* the row was left out unread */
} LuBase;

/* A row of the listing, or a job without one. */
typedef struct {
    LuJob *row; /* named as the listing has it, or is to have it */
    LuBase base;
    const LuJob *job;   /* NULL if the user has taken it out of the plan */
    gboolean is_listed; /* the listing has it */
    gboolean is_absent; /* it had already left the list */
    guint read;         /* the table's job that it is, or LU_NO_JOB */
} LuKnownRow;

static inline const char *lu_name_in_table(const LuJob *row)
{
    return row->listed_as != NULL ? row->listed_as : row->name;
}

/* A new array of LuKnownRow, each matched. Rows are matched by name, and those that share one by
 * their cells and their order. */
GArray *lu_match_rows(const LuListShape *shape, gboolean has_names);
