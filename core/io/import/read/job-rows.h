/* Which rows make up each job: in the list, and in the table that has its times. */
#pragma once

#include "core/io/import/layout/join.h"
#include "core/io/import/read/times.h"

typedef struct {
    char *name;
    /* The table's name for it, where that had to be kept apart; "" if it has none. */
    char *repeated;
    GArray *rows;     /* guint, in the list */
    gboolean is_done; /* its rows say so */
    GArray *timed;    /* guint, in the routings; without those, `rows` again */
} LuJobRows;

typedef struct {
    const LuPlan *plan;     /* that the jobs are to update; nullable */
    LuValues *list, *times; /* one and the same without routings */
    GArray *jobs;           /* LuJobRows */
    GArray *groups;         /* LuTimeColumns, of the table with the times */
} LuJobSource;

/* Fills `jobs` and `groups`. Of the finished jobs it takes only those that the plan has. `join` is
 * not read without routings. */
gboolean lu_job_source_gather(LuJobSource *source, LuJoin join, GPtrArray *notices, GError **error);
void lu_job_source_clear(LuJobSource *source);

/* The quantity and batch size by which to read `row` of the job's times. */
LuCounts lu_job_source_counts(const LuJobSource *source, const LuJobRows *job, guint row);

/* Sets the error for a job without a time on any machine, and returns FALSE. */
gboolean lu_refuse_job_without_times(const LuJobSource *source, const LuJobRows *job,
                                     GError **error);

/* Sets the error for a line past its limits, and returns FALSE. */
gboolean lu_fail_machine_count(GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuJobSource, lu_job_source_clear)
