/* The checks of jobs and their records. */
#include "core/model/check/parts.h"

#include <glib/gi18n-lib.h>

#include "core/model/check/values.h"

static gboolean check_route(const LuPlan *plan, const LuJob *job, GError **error)
{
    gboolean visits = FALSE;
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const char *name = plan->machines[machine].name;
        if (!lu_check_optional(job->times[machine], error))
            return lu_fail_at(error, _("Job “%s”, time on “%s”"), lu_quote(job->name).str,
                              lu_quote(name).str);
        visits |= job->times[machine] != LU_TIME_NONE;
        if (job->on[machine] && job->times[machine] == LU_TIME_NONE)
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

/* Recorded times never run backwards, along a job's route or on a machine. */
static gboolean check_records(const LuPlan *plan, const LuJob *job, LuTime *machine_latest,
                              GError **error)
{
    LuTime job_latest = 0;
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        const LuRecord *record = &job->records[stage];
        const guint machine = record->machine;
        if (machine == LU_NO_MACHINE)
            continue;
        if (job->times[machine] == LU_TIME_NONE)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Job “%s” is recorded on “%s”, so it needs a time there"),
                           lu_quote(job->name).str, lu_quote(plan->machines[machine].name).str);
        const LuTime times[] = {record->start, record->finish, record->leave};
        for (gsize i = 0; i < G_N_ELEMENTS(times); i++) {
            if (times[i] == LU_TIME_NONE)
                continue;
            gboolean valid = lu_check_duration(times[i], error);
            if (valid && times[i] < MAX(job_latest, machine_latest[machine]))
                valid = lu_fail(error, LU_ERROR_INVALID,
                                _("It would come before work that is recorded ahead of it"));
            if (!valid)
                return lu_fail_at(error, _("Job “%s”, work under way on “%s”"),
                                  lu_quote(job->name).str,
                                  lu_quote(plan->machines[machine].name).str);
            job_latest = machine_latest[machine] = times[i];
        }
    }
    return TRUE;
}

gboolean lu_check_under_way(const LuPlan *plan, GError **error)
{
    if (!lu_check_optional(plan->replanned_at, error))
        return lu_fail_at(error, _("The moment of re-planning"));
    LuTime machine_latest[LU_MAX_MACHINES] = {0};
    for (guint position = 0; position < plan->jobs->len; position++) {
        const LuJob *job = lu_plan_job_at(plan, position);
        if (job->records == NULL)
            continue;
        if (plan->replanned_at == LU_TIME_NONE)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Job “%s” is under way, but the plan has no moment of re-planning"),
                           lu_quote(job->name).str);
        if (position > 0 && lu_plan_job_at(plan, position - 1)->records == NULL)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Job “%s” is under way, so it must come before “%s”, which is not"),
                           lu_quote(job->name).str,
                           lu_quote(lu_plan_job_at(plan, position - 1)->name).str);
        if (!check_records(plan, job, machine_latest, error))
            return FALSE;
    }
    return TRUE;
}
