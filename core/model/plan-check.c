/* lu_plan_check(): what every reader and every edit must pass. */
#include "core/model/plan.h"

#include "core/model/date-text.h"

#include <glib/gi18n-lib.h>

/* Puts the place in front of the cause, and returns FALSE. */
G_GNUC_PRINTF(2, 3) static gboolean at(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *place = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_prefix_error(error, "%s: ", place);
    return FALSE;
}

static gboolean check_name(const char *name, GError **error)
{
    if (name == NULL || *name == '\0')
        return lu_fail(error, LU_ERROR_INVALID, _("The name is empty"));
    if (!g_utf8_validate(name, -1, NULL))
        return lu_fail(error, LU_ERROR_INVALID, _("The name is not valid UTF-8 text"));
    if (g_utf8_strlen(name, -1) > LU_MAX_NAME_CHARACTERS)
        return lu_fail(error, LU_ERROR_LIMIT, _("Names are limited to 1,000 characters"));
    return TRUE;
}

static gboolean check_duration(LuTime time, GError **error)
{
    if (time < 0)
        return lu_fail(error, LU_ERROR_INVALID, _("A time cannot be negative"));
    if (time > LU_TIME_MAX)
        return lu_fail(error, LU_ERROR_LIMIT, _("Times are limited to 1,000,000,000 units"));
    return TRUE;
}

static gboolean check_optional(LuTime time, GError **error)
{
    return time == LU_TIME_NONE || check_duration(time, error);
}

static gboolean check_moment(const LuPlan *plan, LuMoment moment, gboolean is_due, GError **error)
{
    if (moment.kind == LU_MOMENT_NONE)
        return TRUE;
    if (lu_moment_is_dated(moment) && plan->clock == NULL)
        return lu_fail(error, LU_ERROR_NEEDS_CLOCK, _("%s is a date, but the plan has no start"),
                       lu_date_to_text(moment, ' ').str);
    const LuTime time = lu_plan_resolve_due(plan, moment);
    const gboolean may_be_negative = is_due || plan->clock != NULL;
    return check_duration(time < 0 && may_be_negative ? -MAX(time, -G_MAXINT64) : time, error);
}

static gboolean check_changeovers(const LuMachine *machine, GError **error)
{
    g_autoptr(GHashTable) pairs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < machine->changeovers->len; i++) {
        const LuChangeover *pair = &g_array_index(machine->changeovers, LuChangeover, i);
        gboolean valid = check_name(pair->from, error) && check_name(pair->to, error) &&
                         check_duration(pair->time, error);
        if (valid && g_str_equal(pair->from, pair->to) && pair->time != 0)
            valid = lu_fail(error, LU_ERROR_INVALID, _("There is no changeover within a family"));
        /* No valid UTF-8 holds the byte 0xff. */
        if (valid && !g_hash_table_add(pairs, g_strconcat(pair->from, "\xff", pair->to, NULL)))
            valid = lu_fail(error, LU_ERROR_INVALID, _("It is given twice"));
        if (!valid)
            return at(error, _("Machine “%s”, changeover from “%s” to “%s”"),
                      lu_quote(machine->name).str, lu_quote(pair->from).str,
                      lu_quote(pair->to).str);
    }
    return TRUE;
}

static gboolean check_machine(const LuPlan *plan, guint index, GError **error)
{
    const LuMachine *machine = &plan->machines[index];
    const LuLink *link = &plan->links[index];
    if (!check_name(machine->name, error))
        return at(error, _("Machine %u"), index + 1);
    const LuQuote name = lu_quote(machine->name);
    if (!check_moment(plan, machine->available, FALSE, error) ||
        !check_optional(machine->down_until, error) ||
        !check_optional(machine->cleared_leave, error))
        return at(error, _("Machine “%s”, availability"), name.str);
    if (!check_duration(machine->changeover, error))
        return at(error, _("Machine “%s”, changeover"), name.str);
    if (!check_duration(link->loaded, error) || !check_duration(link->empty, error))
        return at(error, _("Transporter after “%s”"), name.str);
    g_assert(link->has_transporter || (link->loaded == 0 && link->empty == 0));
    return check_changeovers(machine, error);
}

static gboolean check_job(const LuPlan *plan, guint index, GError **error)
{
    const LuJob *job = lu_plan_job(plan, index);
    if (!check_name(job->name, error))
        return at(error, _("Job %u"), index + 1);
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (!check_duration(job->times[machine], error))
            return at(error, _("Job “%s”, time on “%s”"), lu_quote(job->name).str,
                      lu_quote(plan->machines[machine].name).str);
    }
    if (!check_moment(plan, job->due, TRUE, error))
        return at(error, _("Job “%s”, due date"), lu_quote(job->name).str);
    if (!check_moment(plan, job->release, FALSE, error))
        return at(error, _("Job “%s”, release"), lu_quote(job->name).str);
    if (job->family != NULL && !check_name(job->family, error))
        return at(error, _("Job “%s”, family"), lu_quote(job->name).str);
    if (job->weight < 1 || job->weight > LU_MAX_WEIGHT)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Job “%s”: the weight must be a whole number from 1 to 1,000"),
                       lu_quote(job->name).str);
    return TRUE;
}

static gboolean check_jobs(const LuPlan *plan, GError **error)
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
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const LuRecord *record = &job->records[machine];
        const LuTime times[] = {record->start, record->finish, record->leave};
        for (gsize i = 0; i < G_N_ELEMENTS(times); i++) {
            if (times[i] == LU_TIME_NONE)
                continue;
            gboolean valid = check_duration(times[i], error);
            if (valid && times[i] < MAX(job_latest, machine_latest[machine]))
                valid = lu_fail(error, LU_ERROR_INVALID,
                                _("It would come before work that is recorded ahead of it"));
            if (!valid)
                return at(error, _("Job “%s”, work under way on “%s”"), lu_quote(job->name).str,
                          lu_quote(plan->machines[machine].name).str);
            job_latest = machine_latest[machine] = times[i];
        }
    }
    return TRUE;
}

static gboolean check_under_way(const LuPlan *plan, GError **error)
{
    if (!check_optional(plan->replanned_at, error))
        return at(error, _("The moment of re-planning"));
    LuTime machine_latest[LU_MAX_STAGES] = {0};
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

/* No job of any order ends later than this: everything is waited for, then done singly. */
static double horizon(const LuPlan *plan)
{
    LuTime latest = MAX(plan->replanned_at, 0);
    double work = 0;
    for (guint index = 0; index < plan->machine_count; index++) {
        const LuMachine *machine = &plan->machines[index];
        const LuTime available = lu_plan_resolve_earliest(plan, machine->available);
        latest = MAX(MAX(latest, available), MAX(machine->down_until, machine->cleared_leave));
        LuTime changeover = machine->changeover;
        for (guint i = 0; i < machine->changeovers->len; i++)
            changeover = MAX(changeover, g_array_index(machine->changeovers, LuChangeover, i).time);
        const LuLink *link = &plan->links[index];
        work += (double)(changeover + link->loaded + link->empty) * (plan->jobs->len + 1);
    }
    for (guint index = 0; index < plan->jobs->len; index++) {
        const LuJob *job = lu_plan_job(plan, index);
        const LuTime release = lu_plan_resolve_earliest(plan, job->release);
        latest = MAX(latest, release);
        for (guint machine = 0; machine < plan->machine_count; machine++) {
            work += (double)job->times[machine];
            const LuRecord record = job->records != NULL ? job->records[machine] : LU_RECORD_NONE;
            latest = MAX(MAX(latest, record.start), MAX(record.finish, record.leave));
        }
    }
    return (double)latest + work;
}

static gboolean check_totals_fit(const LuPlan *plan, GError **error)
{
    const double end = horizon(plan);
    double tardiness = 0;
    for (guint index = 0; index < plan->jobs->len; index++) {
        const LuJob *job = lu_plan_job(plan, index);
        const LuTime due = lu_plan_resolve_due(plan, job->due);
        if (due != LU_TIME_NONE)
            tardiness += job->weight * MAX(0, end - (double)due);
    }
    const double idle = end * 2 * plan->machine_count;
    if (MAX(idle, tardiness) < (double)LU_TOTAL_MAX)
        return TRUE;
    return lu_fail(error, LU_ERROR_LIMIT,
                   _("In some order the totals could overflow the limit of 96 × 10¹² units. Use a "
                     "larger unit of time or smaller weights"));
}

gboolean lu_plan_check(const LuPlan *plan, GError **error)
{
    if (plan->machine_count == 0)
        return lu_fail(error, LU_ERROR_INVALID, _("A line needs at least one machine"));
    if (plan->alpha > LU_ALPHA_ONE)
        return lu_fail(error, LU_ERROR_INVALID, _("α must be from 0 to 1"));
    if (plan->clock != NULL && plan->unit == LU_UNIT_NONE)
        return lu_fail(error, LU_ERROR_NEEDS_CLOCK, _("A plan with a start needs a unit of time"));
    if (plan->title != NULL && *plan->title != '\0' && !check_name(plan->title, error))
        return at(error, _("Title"));
    if (plan->scenarios->len > LU_MAX_SCENARIOS)
        return lu_fail(error, LU_ERROR_LIMIT, _("There are %u scenarios; the limit is %d"),
                       plan->scenarios->len, LU_MAX_SCENARIOS);
    for (guint i = 0; i < plan->scenarios->len; i++) {
        if (!check_name(g_array_index(plan->scenarios, LuScenario, i).name, error))
            return at(error, _("Scenario %u"), i + 1);
    }
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (!check_machine(plan, machine, error))
            return FALSE;
    }
    return check_jobs(plan, error) && check_under_way(plan, error) && check_totals_fit(plan, error);
}
