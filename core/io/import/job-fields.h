/* What tables with a row per job and with a row per operation have in common. */
#pragma once

#include "core/io/import/values.h"

/* Reads a row's due date, release, weight, family and pin into `job`. Blank cells change nothing.
 * With `must_agree`, a value that differs from one the job already has is refused. */
gboolean lu_read_job_details(LuValues *values, guint row, LuJob *job, gboolean must_agree,
                             GError **error);

/* Refuses a row that runs on past the headings, as an unquoted 12,5 between commas does. */
gboolean lu_check_row_width(LuValues *values, guint row, GError **error);

/* These set the error for a plan past its limit, and return FALSE. */
gboolean lu_fail_job_count(GError **error);
gboolean lu_fail_machine_count(GError **error);
