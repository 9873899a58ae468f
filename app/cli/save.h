/* The file that -o names, in the format that its extension asks for. */
#pragma once

#include "app/cli/export-flags.h"

gboolean lu_check_output_name(const char *path, GError **error);

/* Writes `plan` in its own sequence. `flags` shape a chart or report. */
gboolean lu_save_output(const LuPlan *plan, const char *path, const LuExportFlags *flags,
                        GPtrArray *notices, GError **error);

/* `path` is nullable. */
gboolean lu_is_plan_name(const char *path);
