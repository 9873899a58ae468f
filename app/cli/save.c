#include "app/cli/save.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/export/export.h"
#include "core/io/plan/plan-file.h"

static gboolean has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && g_ascii_strcasecmp(dot + 1, extension) == 0;
}

gboolean lu_is_plan_name(const char *path)
{
    return path && has_extension(path, "lineup");
}

gboolean lu_check_output_name(const char *path, GError **error)
{
    LuExportFormat format;
    if (lu_export_format_from_path(path, &format) || lu_is_plan_name(path) ||
        has_extension(path, "csv") || has_extension(path, "xlsx"))
        return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    return lu_fail(error, LU_ERROR_INVALID,
                   _("“%s” must end in .png, .svg, .pdf, .csv, .xlsx or .lineup"), name);
}

gboolean lu_save_output(const LuPlan *plan, const char *path, const LuExportFlags *flags,
                        GPtrArray *notices, GError **error)
{
    if (lu_is_plan_name(path))
        return lu_plan_save(plan, path, error);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    LuExportFormat format;
    if (!lu_export_format_from_path(path, &format))
        return lu_export_table(schedule, path,
                               has_extension(path, "csv") ? LU_TABLE_CSV : LU_TABLE_XLSX, error);
    LuExportOptions options;
    return lu_export_flags_resolve(flags, plan, format, &options, notices, error) &&
           lu_export_schedule(schedule, path, format, &options, notices, error);
}
