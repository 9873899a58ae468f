/* Tables with an entry for each operation: job, machine, time. */
#pragma once

#include "core/io/import/read/job-rows.h"

/* Gives the empty `plan` its line, and its jobs with their times. */
gboolean lu_read_operations(const LuJobSource *source, LuPlan *plan, GPtrArray *notices,
                            GError **error);
