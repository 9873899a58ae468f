/* The checks of jobs. */
#include "core/model/check/parts.h"

#include <glib/gi18n-lib.h>

#include "core/model/check/values.h"

/* Whether a machine that the job is fixed to has to do this stage, as it is visited or no return
 * is. */
static gboolean needs_a_machine(const LuPlan *plan, const LuJob *job, guint stage)
{
    const guint home = lu_plan_home_stage(plan, stage);
    for (guint each = home; each != LU_NO_STAGE; each = lu_plan_next_return(plan, home, each)) {
        if (lu_job_visits(job, &plan->stages[each]))
            return lu_job_visits(job, &plan->stages[stage]);
    }
    return TRUE;
}

static gboolean check_route(const LuPlan *plan, const LuJob *job, GError **error)
{
    gboolean visits = FALSE;
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const char *name = plan->machines[machine].name;
        if (!lu_check_optional(job->times[machine], error))
            return lu_fail_at(error, _("Job “%s”, time on “%s”"), lu_quote(job->name).str,
                              lu_quote(name).str);
        visits |= job->times[machine] != LU_TIME_NONE;
        if (job->on[lu_plan_own_machine(plan, machine)] && job->times[machine] == LU_TIME_NONE &&
            needs_a_machine(plan, job, plan->machines[machine].stage))
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Job “%s” is fixed to “%s”, which cannot do it"),
                           lu_quote(job->name).str, lu_quote(name).str);
    }
    return visits || lu_fail(error, LU_ERROR_INVALID,
                             _("Job “%s” skips every stage; it needs a time on at least one"),
                             lu_quote(job->name).str);
}

static gboolean check_details(const LuFields *details, GError **error)
{
    if (details->count > LU_MAX_DETAILS)
        return lu_fail(error, LU_ERROR_LIMIT, _("A job is limited to %d details"), LU_MAX_DETAILS);
    for (guint i = 0; i < details->count; i++) {
        const LuNamedText *field = &details->items[i];
        if (!lu_check_name(field->name, error))
            return FALSE;
        if (!g_utf8_validate(field->text, -1, NULL))
            return lu_fail(error, LU_ERROR_INVALID, _("“%s” is not valid UTF-8 text"),
                           lu_quote(field->name).str);
    }
    return TRUE;
}

static gboolean check_job(const LuPlan *plan, guint index, GError **error)
{
    const LuJob *job = lu_plan_job(plan, index);
    if (!lu_check_name(job->name, error))
        return lu_fail_at(error, _("Job %u"), index + 1);
    if (!check_route(plan, job, error))
        return FALSE;
    if (!check_details(&job->details, error))
        return lu_fail_at(error, _("Job “%s”, details"), lu_quote(job->name).str);
    if (!lu_check_moment(plan, job->due, TRUE, error))
        return lu_fail_at(error, _("Job “%s”, due date"), lu_quote(job->name).str);
    if (!lu_check_moment(plan, job->release, FALSE, error))
        return lu_fail_at(error, _("Job “%s”, release"), lu_quote(job->name).str);
    if (job->family != NULL && !lu_check_name(job->family, error))
        return lu_fail_at(error, _("Job “%s”, family"), lu_quote(job->name).str);
    if (job->weight < 1 || job->weight > LU_MAX_WEIGHT)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Job “%s”: the weight must be a whole number from 1 to 1,000"),
                       lu_quote(job->name).str);
    return TRUE;
}

gboolean lu_check_jobs(const LuPlan *plan, GError **error)
{
    if (plan->jobs->len > LU_MAX_JOBS)
        return lu_fail(error, LU_ERROR_LIMIT,
                       _("A plan is limited to 2,000 jobs; this one would have %u"),
                       plan->jobs->len);
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint job = 0; job < plan->jobs->len; job++) {
        if (!check_job(plan, job, error))
            return FALSE;
        char *name = lu_plan_job(plan, job)->name;
        if (!g_hash_table_add(names, name))
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Two jobs are named “%s”; each needs a name of its own"),
                           lu_quote(name).str);
    }
    return TRUE;
}
