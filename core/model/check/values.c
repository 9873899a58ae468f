#include "core/model/check/values.h"

#include <glib/gi18n-lib.h>

#include "core/model/date-text.h"

gboolean lu_fail_at(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *place = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_prefix_error(error, "%s: ", place);
    return FALSE;
}

gboolean lu_check_name(const char *name, GError **error)
{
    if (name == NULL || *name == '\0')
        return lu_fail(error, LU_ERROR_INVALID, _("The name is empty"));
    if (!g_utf8_validate(name, -1, NULL))
        return lu_fail(error, LU_ERROR_INVALID, _("The name is not valid UTF-8 text"));
    if (g_utf8_strlen(name, -1) > LU_MAX_NAME_CHARACTERS)
        return lu_fail(error, LU_ERROR_LIMIT, _("Names are limited to 1,000 characters"));
    return TRUE;
}

gboolean lu_check_duration(LuTime time, GError **error)
{
    if (time < 0)
        return lu_fail(error, LU_ERROR_INVALID, _("A time cannot be negative"));
    if (time > LU_TIME_MAX)
        return lu_fail(error, LU_ERROR_LIMIT, _("Times are limited to 1,000,000,000 units"));
    return TRUE;
}

gboolean lu_check_optional(LuTime time, GError **error)
{
    return time == LU_TIME_NONE || lu_check_duration(time, error);
}

gboolean lu_check_moment(const LuPlan *plan, LuMoment moment, gboolean is_due, GError **error)
{
    if (moment.kind == LU_MOMENT_NONE)
        return TRUE;
    if (lu_moment_is_dated(moment) && plan->clock == NULL)
        return lu_fail(error, LU_ERROR_NEEDS_CLOCK, _("%s is a date, but the plan has no start"),
                       lu_date_to_text(moment, ' ').str);
    const LuTime time = lu_plan_resolve_due(plan, moment);
    const gboolean may_be_negative = is_due || plan->clock != NULL;
    return lu_check_duration(time < 0 && may_be_negative ? -MAX(time, -G_MAXINT64) : time, error);
}
