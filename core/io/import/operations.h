/* Tables with a row per operation: job, machine, time. */
#pragma once

#include "core/io/import/values.h"

/* Fills `plan` from a table with a row per operation. */
gboolean lu_read_operations(LuValues *values, LuPlan *plan, GPtrArray *notices, GError **error);
