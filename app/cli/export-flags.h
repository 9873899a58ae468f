/* The flags that shape an exported chart or report. */
#pragma once

#include "ui/report/export.h"

typedef struct LuExportFlags LuExportFlags;

LuExportFlags *lu_export_flags_new(void);
void lu_export_flags_free(LuExportFlags *flags);

/* A new group, for g_option_context_add_group(), that fills `flags`: --size, --dpi, --paper,
 * --portrait, --pages, --chart-only, --detail, --no-details, --from, --to, --title, --no-legend,
 * --no-totals,
 * --colour-by, --black-and-white and --shade. A bad value fails the parse. */
GOptionGroup *lu_export_flags_group(LuExportFlags *flags);

/* The options as parsed; they borrow from `flags`. Fails, naming the flag, when --from or --to
 * cannot be read in the plan's unit, or the plan lacks a detail. Adds a notice for each flag that
 * `format` has no use for. */
gboolean lu_export_flags_resolve(const LuExportFlags *flags, const LuPlan *plan,
                                 LuExportFormat format, LuExportOptions *options,
                                 GPtrArray *notices, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuExportFlags, lu_export_flags_free)
