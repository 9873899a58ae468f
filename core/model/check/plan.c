/* lu_plan_check(): what every reader and every edit must pass. */
#include "core/model/check/parts.h"

#include <glib/gi18n-lib.h>

#include "core/model/check/values.h"

gboolean lu_plan_check(const LuPlan *plan, GError **error)
{
    if (plan->machine_count == 0)
        return lu_fail(error, LU_ERROR_INVALID, _("A line needs at least one machine"));
    if (plan->alpha > LU_ALPHA_ONE)
        return lu_fail(error, LU_ERROR_INVALID, _("α must be from 0 to 1"));
    if (plan->clock != NULL && plan->unit == LU_UNIT_NONE)
        return lu_fail(error, LU_ERROR_NEEDS_CLOCK, _("A plan with a start needs a unit of time"));
    if (plan->title != NULL && *plan->title != '\0' && !lu_check_name(plan->title, error))
        return lu_fail_at(error, _("Title"));
    if (plan->scenarios->len > LU_MAX_SCENARIOS)
        return lu_fail(error, LU_ERROR_LIMIT, _("There are %u scenarios; the limit is %d"),
                       plan->scenarios->len, LU_MAX_SCENARIOS);
    for (guint i = 0; i < plan->scenarios->len; i++) {
        if (!lu_check_name(g_array_index(plan->scenarios, LuScenario, i).name, error))
            return lu_fail_at(error, _("Scenario %u"), i + 1);
    }
    return lu_check_line(plan, error) && lu_check_jobs(plan, error) &&
           lu_check_under_way(plan, error) && lu_check_floor(plan, error) &&
           lu_check_totals_fit(plan, error);
}
