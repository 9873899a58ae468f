/* The checks of work under way. */
#include <glib/gi18n-lib.h>

#include "core/model/check/parts.h"
#include "core/model/check/values.h"

/* Times never run backwards in an operation, nor from `latest` on, which they raise. */
static gboolean check_times(const LuRecord *record, LuTime *latest, GError **error)
{
    const LuTime times[] = {record->taken, record->start, record->finish, record->leave};
    for (gsize i = 0; i < G_N_ELEMENTS(times); i++) {
        if (times[i] == LU_TIME_NONE)
            continue;
        if (!lu_check_duration(times[i], error))
            return FALSE;
        if (times[i] < *latest)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("It would come before work that is recorded ahead of it"));
        *latest = times[i];
    }
    return lu_check_duration(record->paused, error) && lu_check_duration(record->done, error);
}

static gboolean check_fact(const LuPlan *plan, const LuRecord *record, GError **error)
{
    if (record->start == LU_TIME_NONE && MAX(record->finish, record->leave) != LU_TIME_NONE)
        return lu_fail(error, LU_ERROR_INVALID, _("An end needs a start"));
    return MAX(MAX(record->taken, record->start), record->leave) <= plan->replanned_at ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("Only a finish can lie after the moment of re-planning"));
}

/* On a line, work is done in order along a job's route and on each machine. On a floor it may have
 * been done in any. */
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
        LuTime latest = plan->passing ? 0 : MAX(job_latest, machine_latest[machine]);
        if (!check_times(record, &latest, error) ||
            (plan->passing && !check_fact(plan, record, error)))
            return lu_fail_at(error, _("Job “%s”, work under way on “%s”"), lu_quote(job->name).str,
                              lu_quote(plan->machines[machine].name).str);
        if (MAX(record->start, MAX(record->finish, record->leave)) != LU_TIME_NONE)
            job_latest = machine_latest[machine] = latest;
    }
    return TRUE;
}

/* An earlier load is over once a later one has started, but the last must fit the machine. */
static gboolean check_last_loads(const LuPlan *plan, GError **error)
{
    LuTime latest[LU_MAX_MACHINES] = {0};
    guint load[LU_MAX_MACHINES] = {0};
    for (guint index = 0; index < plan->jobs->len; index++) {
        const LuJob *job = lu_plan_job(plan, index);
        for (guint stage = 0; job->records != NULL && stage < plan->stage_count; stage++) {
            const LuRecord *record = &job->records[stage];
            if (record->start == LU_TIME_NONE || job->times[record->machine] == 0 ||
                (record->finish != LU_TIME_NONE && record->finish <= plan->replanned_at) ||
                record->leave != LU_TIME_NONE)
                continue;
            const guint own = lu_plan_own_machine(plan, record->machine);
            load[own] =
                record->start > latest[own] ? 1 : load[own] + (record->start == latest[own]);
            latest[own] = MAX(latest[own], record->start);
            if (load[own] > plan->machines[own].batch)
                return lu_fail(error, LU_ERROR_INVALID,
                               _("Job “%s” is recorded as running on “%s” together with more jobs "
                                 "than that can take"),
                               lu_quote(job->name).str, lu_quote(plan->machines[own].name).str);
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
        if (!plan->passing && position > 0 && lu_plan_job_at(plan, position - 1)->records == NULL)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Job “%s” is under way, so it must come before “%s”, which is not"),
                           lu_quote(job->name).str,
                           lu_quote(lu_plan_job_at(plan, position - 1)->name).str);
        if (!check_records(plan, job, machine_latest, error))
            return FALSE;
    }
    return !plan->passing || check_last_loads(plan, error);
}
