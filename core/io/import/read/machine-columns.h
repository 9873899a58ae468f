/* Tables with a column for each machine. */
#pragma once

#include "core/io/import/read/job-rows.h"

/* Gives the empty `plan` its line, and its jobs with their times. */
gboolean lu_read_machine_columns(const LuJobSource *source, LuPlan *plan, GPtrArray *notices,
                                 GError **error);
