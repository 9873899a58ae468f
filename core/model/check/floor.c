/* The checks of what only a floor has. Together they rule out a simulation that never ends. */
#include <glib/gi18n-lib.h>

#include "core/model/check/parts.h"
#include "core/model/check/values.h"
#include "core/model/week.h"

char *lu_plan_find_floor_feature(const LuPlan *plan)
{
    if (plan->operator_count > 0)
        return g_strdup_printf(_("the operator “%s”"), lu_quote(plan->operators[0].name).str);
    for (const LuMachine *machine = plan->machines; machine < plan->machines + plan->machine_count;
         machine++) {
        if (lu_stage_is_return(&plan->stages[machine->stage]))
            return g_strdup_printf(_("the return to an earlier stage at “%s”"),
                                   lu_quote(lu_plan_stage_name(plan, machine->stage)).str);
        if (machine->unattended || machine->batch > 1)
            return g_strdup_printf(machine->unattended ? _("the unattended runs of “%s”")
                                                       : _("the batches of “%s”"),
                                   lu_quote(machine->name).str);
    }
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        if (lu_plan_job(plan, job)->after != NULL)
            return g_strdup_printf(_("the wait of “%s” for another job"),
                                   lu_quote(lu_plan_job(plan, job)->name).str);
        for (guint stage = 0; lu_plan_job(plan, job)->records != NULL && stage < plan->stage_count;
             stage++) {
            const LuRecord *record = &lu_plan_job(plan, job)->records[stage];
            if (record->taken != LU_TIME_NONE || record->paused > 0 || record->done > 0 ||
                record->joined)
                return g_strdup_printf(_("the work recorded for “%s”"),
                                       lu_quote(lu_plan_job(plan, job)->name).str);
        }
    }
    return NULL;
}

static gboolean check_operator(const LuPlan *plan, guint index, GError **error)
{
    const LuOperator *person = &plan->operators[index];
    if (!lu_check_name(person->name, error))
        return lu_fail_at(error, _("Operator %u"), index + 1);
    if (lu_plan_find_operator(plan, person->name) != index)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Two operators are named “%s”; each needs a name of its own"),
                       lu_quote(person->name).str);
    g_autofree char *whose = g_strdup_printf(_("Operator “%s”"), lu_quote(person->name).str);
    return lu_check_hours(plan, whose, person->shifts, person->stops, error);
}

static gboolean check_return(const LuPlan *plan, guint stage, GError **error)
{
    const guint home = lu_plan_home_stage(plan, stage);
    const LuQuote name = lu_quote(lu_plan_stage_name(plan, stage));
    if (home > stage)
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” returns to “%s”, so it must come after it"),
                       name.str, lu_quote(lu_plan_stage_name(plan, home)).str);
    return home == stage || plan->links[stage - 1].buffer == LU_BUFFER_UNLIMITED ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("“%s” returns to “%s”, so the buffer in front of it must be unlimited. Else "
                     "jobs could block each other for good"),
                   name.str, lu_quote(lu_plan_stage_name(plan, home)).str);
}

typedef enum { UNSEEN, ON_PATH, CLEARED } Visit;

typedef struct {
    const LuPlan *plan;
    GHashTable *jobs; /* name → index */
    Visit *visits;
    guint *path;
} Links;

static gboolean refuse_circle(const Links *links, guint depth, guint job, GError **error)
{
    enum { MOST_NAMED = 8 };
    g_autoptr(GString) circle = g_string_new(NULL);
    guint first = 0;
    while (links->path[first] != job)
        first++;
    for (guint i = first; i < MIN(depth, first + MOST_NAMED); i++)
        g_string_append_printf(circle, "“%s” → ",
                               lu_quote(lu_plan_job(links->plan, links->path[i])->name).str);
    g_string_append_printf(circle, "%s“%s”", depth > first + MOST_NAMED ? "… → " : "",
                           lu_quote(lu_plan_job(links->plan, job)->name).str);
    return lu_fail(error, LU_ERROR_INVALID,
                   _("These jobs come after each other in a circle, so none could start: %s"),
                   circle->str);
}

static gboolean follow_links(const Links *links, guint depth, guint index, GError **error)
{
    const LuJob *job = lu_plan_job(links->plan, index);
    if (job->after == NULL || links->visits[index] == CLEARED)
        return TRUE;
    if (links->visits[index] == ON_PATH)
        return refuse_circle(links, depth, index, error);
    if (g_strv_length(job->after) > LU_MAX_AFTER)
        return lu_fail(error, LU_ERROR_LIMIT, _("Job “%s” comes after %u jobs; the limit is %d"),
                       lu_quote(job->name).str, g_strv_length(job->after), LU_MAX_AFTER);
    links->visits[index] = ON_PATH;
    links->path[depth] = index;
    for (char **name = job->after; *name != NULL; name++) {
        gpointer other;
        if (!g_hash_table_lookup_extended(links->jobs, *name, NULL, &other))
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Job “%s” comes after “%s”, but there is no job of that name"),
                           lu_quote(job->name).str, lu_quote(*name).str);
        if (!follow_links(links, depth + 1, GPOINTER_TO_UINT(other), error))
            return FALSE;
    }
    links->visits[index] = CLEARED;
    return TRUE;
}

static gboolean check_links(const LuPlan *plan, GError **error)
{
    const guint count = lu_plan_job_count(plan);
    g_autoptr(GHashTable) jobs = lu_plan_index_jobs(plan);
    g_autofree Visit *visits = g_new0(Visit, count + 1);
    g_autofree guint *path = g_new0(guint, count + 1);
    for (guint job = 0; job < count; job++) {
        if (!follow_links(&(Links){plan, jobs, visits, path}, 0, job, error))
            return FALSE;
    }
    return TRUE;
}

/* A machine that is never staffed and is the job's only way through the stage, or LU_NO_MACHINE. */
static guint find_dead_end(const LuPlan *plan, const LuJob *job, guint index, const guint *minutes)
{
    const LuStage *stage = &plan->stages[index];
    const LuRecord record = job->records != NULL ? job->records[index] : LU_RECORD_NONE;
    const guint only =
        record.machine != LU_NO_MACHINE ? record.machine : lu_job_fixed_machine(job, stage);
    guint dead = LU_NO_MACHINE;
    for (guint machine = stage->first; machine < stage->end && record.leave == LU_TIME_NONE;
         machine++) {
        if (job->times[machine] == LU_TIME_NONE || (only != LU_NO_MACHINE && machine != only))
            continue;
        if (minutes[machine] > 0)
            return LU_NO_MACHINE;
        dead = machine;
    }
    return dead;
}

static gboolean check_staffing(const LuPlan *plan, GError **error)
{
    guint minutes[LU_MAX_MACHINES];
    lu_count_staffed_minutes(plan, minutes);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            const guint machine = find_dead_end(plan, lu_plan_job(plan, job), stage, minutes);
            if (machine != LU_NO_MACHINE)
                return lu_fail(error, LU_ERROR_INVALID,
                               _("Job “%s” could never be done on “%s”: none of its operators is "
                                 "ever there in its hours"),
                               lu_quote(lu_plan_job(plan, job)->name).str,
                               lu_quote(plan->machines[machine].name).str);
        }
    }
    return TRUE;
}

gboolean lu_check_floor(const LuPlan *plan, GError **error)
{
    if (!plan->passing) {
        g_autofree char *feature = lu_plan_find_floor_feature(plan);
        /* Translators: %s is a phrase such as "the batches of “Oven”". */
        return feature == NULL ||
               lu_fail(error, LU_ERROR_NEEDS_PASSING,
                       _("Jobs must be able to pass each other for %s"), feature);
    }
    for (guint person = 0; person < plan->operator_count; person++) {
        if (!check_operator(plan, person, error))
            return FALSE;
    }
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        if (!check_return(plan, stage, error))
            return FALSE;
    }
    return check_links(plan, error) &&
           (!lu_plan_has_operator_shifts(plan) || check_staffing(plan, error));
}
