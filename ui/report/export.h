/* Charts and reports as files. An export depends on its schedules and options alone. */
#pragma once

#include <gio/gio.h>

#include "ui/report/export-options.h"

/* Writes the chart (PNG, SVG) or the report (PDF) atomically. `options` and `notices` are
 * nullable. */
gboolean lu_export_schedule(const LuSchedule *schedule, const char *path, LuExportFormat format,
                            const LuExportOptions *options, GPtrArray *notices, GError **error);

/* The same for two to four whole schedules of the same jobs: their charts on one time axis, with
 * the jobs that moved against the first marked, over a table of totals and differences. With a
 * `count` of 1 it is lu_export_schedule(). */
gboolean lu_export_comparison(const LuNamedSchedule *schedules, guint count, const char *path,
                              LuExportFormat format, const LuExportOptions *options,
                              GPtrArray *notices, GError **error);

/* What lu_export_comparison() would write. Safe on any thread. */
GBytes *lu_export_to_bytes(const LuNamedSchedule *schedules, guint count, LuExportFormat format,
                           const LuExportOptions *options, GCancellable *cancellable,
                           GPtrArray *notices, GError **error);
