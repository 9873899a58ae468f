/* All of a job but its times. */
#pragma once

#include "core/io/import/layout/sheets.h"
#include "core/io/import/read/values.h"

/* Reads the due date, release, weight, family and pin from a job's `rows` (guint). Blank cells
 * change nothing, and rows that disagree are refused. Roles that `overruling` (nullable) has are
 * left to that table. */
gboolean lu_read_job_fields(LuValues *values, const GArray *rows, const LuTable *overruling,
                            LuJob *job, GError **error);

/* Call it before the weights are read. Where they are words, a job without one is "Normal". */
void lu_weigh_blanks_as_normal(const LuTable *table, LuPlan *plan);

/* For each column of the table, the heading under which a job keeps it, or NULL. */
GPtrArray *lu_detail_headings(const LuTable *table, GPtrArray *notices);
/* Returns the bytes that the job now holds in details. */
gsize lu_read_job_details(LuValues *values, const GArray *rows, const GPtrArray *headings,
                          LuJob *job);

/* Fixes the job to the machines that its row names. The job has its times. */
gboolean lu_read_fixed_machines(LuValues *values, guint row, const LuPlan *plan, LuJob *job,
                                GError **error);

/* Whether each of a job's rows says, by its status or its quantity done, that it is finished. */
gboolean lu_rows_are_finished(LuValues *values, const GArray *rows);

/* Tells the plan which of the list's `headings` are the part and the quantity. */
void lu_name_part_and_quantity(const LuTables *tables, const GPtrArray *headings, LuPlan *plan);
