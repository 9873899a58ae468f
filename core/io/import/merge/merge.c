#include "core/io/import/merge/merge.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/merge/line-match.h"
#include "core/io/import/read/job-fields.h"
#include "core/model/clock-change.h"

/* Only the first few remarks on single jobs are worth reading. */
#define JOB_NOTICES 4

typedef struct {
    LuPlan *plan;
    const LuPlan *imported;
    const LuTables *tables;
    gboolean has_headings, lists_operations;
    LuBlanks blanks;
    LuLineMatch match;
    GPtrArray *details; /* headings, with NULLs between them */
} Merger;

static char *list_machines(const LuPlan *plan)
{
    GString *names = g_string_new(NULL);

    for (guint j = 0; j < plan->machine_count; j++)
        g_string_append_printf(names, j > 0 ? ", %s" : "%s", lu_quote(plan->machines[j].name).str);
    return g_string_free(names, FALSE);
}

static const LuJob *find_stray_job(const Merger *merger)
{
    return merger->lists_operations
               ? lu_match_find_stray_job(&merger->match, merger->plan, merger->imported)
               : NULL;
}

static gboolean match_line(Merger *merger, GPtrArray *notices, GError **error)
{
    g_autofree char *theirs = list_machines(merger->imported);
    g_autofree char *ours = list_machines(merger->plan);

    if (merger->match.matched == merger->imported->machine_count) {
        const LuJob *stray = find_stray_job(merger);

        return stray == NULL || lu_fail(error, LU_ERROR_INVALID,
                                        _("The route of job “%s” does not follow the line (%s)."),
                                        lu_quote(stray->name).str, ours);
    }
    if (merger->lists_operations ||
        !lu_match_by_place(&merger->match, merger->plan, merger->imported))
        return lu_fail(error, LU_ERROR_INVALID,
                       _("The table’s machines (%s) are not the line’s (%s). Add the missing ones "
                         "to the line, leave out the columns "
                         "that are no machines, or replace the jobs."),
                       theirs, ours);
    lu_notice(notices, _("The table’s machines (%s) were taken in their order as the line’s (%s)."),
              theirs, ours);
    return TRUE;
}

/* The first stage that the table says nothing about, or LU_NO_STAGE. */
static guint find_missing_stage(const Merger *merger)
{
    for (guint stage = 0; stage < merger->plan->stage_count; stage++) {
        if (!lu_match_gives_stage(&merger->match, &merger->plan->stages[stage]))
            return stage;
    }
    return LU_NO_STAGE;
}

static gboolean take_line(Merger *merger, gboolean had_jobs, GPtrArray *notices, GError **error)
{
    const LuPlan *imported = merger->imported;

    if (merger->match.matched == imported->machine_count && find_stray_job(merger) == NULL &&
        (merger->lists_operations || find_missing_stage(merger) == LU_NO_STAGE) &&
        (imported->machine_count == imported->stage_count ||
         lu_match_find_stray_job(&merger->match, merger->plan, imported) == NULL))
        return TRUE;
    if (!merger->has_headings && !merger->lists_operations &&
        lu_match_by_place(&merger->match, merger->plan, imported))
        return TRUE;
    lu_match_take_line(&merger->match, merger->plan, imported);
    if (had_jobs) {
        g_autofree char *names = list_machines(merger->plan);
        lu_notice(notices, _("The line’s machines become the table’s: %s."), names);
    }
    return lu_plan_settle_hours(merger->plan, notices, error);
}

/* Without its jobs, nothing of an earlier re-planning applies. */
static void remove_all_jobs(LuPlan *plan, GPtrArray *notices)
{
    gboolean has_fixed = FALSE;

    for (guint job = 0; job < lu_plan_job_count(plan); job++)
        has_fixed |= lu_job_is_fixed(lu_plan_job(plan, job));
    if (has_fixed)
        lu_notice(
            notices,
            _("The plan’s pins and recorded work go with its jobs. Update by name to keep them."));
    while (plan->scenarios->len > 0)
        lu_plan_remove_scenario(plan, plan->scenarios->len - 1);
    while (lu_plan_job_count(plan) > 0)
        lu_plan_remove_job(plan, lu_plan_job_count(plan) - 1);
    plan->replanned_at = LU_TIME_NONE;
    lu_plan_forget_cleared(plan);
    for (guint j = 0; j < plan->machine_count; j++)
        plan->machines[j].down_until = LU_TIME_NONE;
}

/* One time for a whole stage leaves what the user has said about its machines as it is. */
static void set_stage_time(LuJob *job, const LuStage *stage, LuTime time)
{
    if (time == LU_TIME_NONE || !lu_job_visits(job, stage)) {
        lu_job_set_time(job, stage, time);
        return;
    }
    gboolean is_same = FALSE;
    for (guint machine = stage->first; machine < stage->end; machine++)
        is_same |= job->times[machine] == time;
    for (guint machine = stage->first; machine < stage->end && !is_same; machine++) {
        if (job->times[machine] != LU_TIME_NONE)
            job->times[machine] = time;
    }
}

static void copy_times(const Merger *merger, const LuJob *from, LuJob *to)
{
    const LuPlan *plan = merger->plan;
    gboolean has_fixed = lu_tables_have_role(merger->tables, LU_ROLE_FIXED);

    /* A route names every machine that can do the job. */
    for (guint machine = 0; machine < plan->machine_count && merger->lists_operations; machine++) {
        if (!merger->match.is_given[machine] &&
            lu_match_gives_stage(&merger->match, &plan->stages[plan->machines[machine].stage]))
            to->times[machine] = LU_TIME_NONE;
    }
    for (guint j = 0; j < merger->imported->machine_count; j++) {
        guint first = merger->match.targets[j].first;
        const LuStage *stage = &plan->stages[plan->machines[first].stage];

        if (merger->match.targets[j].end > first + 1)
            set_stage_time(to, stage, from->times[j]);
        else
            to->times[first] = from->times[j];
        if (has_fixed && from->on[j])
            lu_job_fix_machine(to, stage, first);
        else if (has_fixed)
            to->on[first] = FALSE;
    }
    for (guint machine = 0; machine < plan->machine_count; machine++)
        to->on[machine] &= to->times[machine] != LU_TIME_NONE;
}

/* A job under way keeps what it started with; only what it is judged by can still change. */
static void copy_fields(const Merger *merger, const LuJob *from, LuJob *to)
{
    const LuTables *tables = merger->tables;

    if (lu_tables_have_role(tables, LU_ROLE_DUE))
        to->due = from->due;
    if (lu_tables_have_role(tables, LU_ROLE_WEIGHT))
        to->weight = from->weight;
    if (lu_tables_have_role(tables, LU_ROLE_RELEASE) && to->records == NULL)
        to->release = from->release;
    if (lu_tables_have_role(tables, LU_ROLE_FAMILY) && to->records == NULL)
        lu_set_string(&to->family, from->family);
    for (guint i = 0; i < merger->details->len; i++) {
        const char *heading = merger->details->pdata[i];

        if (heading != NULL)
            lu_fields_set(&to->details, heading, lu_fields_get(&from->details, heading));
    }
}

static gboolean add_job(Merger *merger, const LuJob *job, GPtrArray *notices, LuTableFault *fault,
                        GError **error)
{
    LuPlan *plan = merger->plan;
    guint missing = find_missing_stage(merger);

    if (missing != LU_NO_STAGE && !merger->lists_operations &&
        merger->blanks == LU_BLANKS_UNKNOWN) {
        fault->question = LU_ASK_BLANKS;
        return lu_fail(error, LU_ERROR_AMBIGUOUS,
                       _("Job “%s” is new, and the table has no time for it on “%s”."),
                       lu_quote(job->name).str, lu_quote(lu_plan_stage_name(plan, missing)).str);
    }
    g_autofree char *name = lu_plan_unused_job_name(plan, job->name);
    LuJob *added = lu_plan_add_job(plan, name);
    for (guint s = 0; s < plan->stage_count; s++) {
        if (merger->blanks != LU_BLANKS_ARE_ZERO ||
            lu_match_gives_stage(&merger->match, &plan->stages[s]))
            lu_job_set_time(added, &plan->stages[s], LU_TIME_NONE);
    }
    copy_times(merger, job, added);
    copy_fields(merger, job, added);
    added->pinned = job->pinned;
    if (missing != LU_NO_STAGE && !merger->lists_operations)
        lu_notice(notices, _("Job “%s” is new, and the table has no time for it on “%s”."),
                  lu_quote(job->name).str, lu_quote(lu_plan_stage_name(plan, missing)).str);
    if (!g_str_equal(name, job->name))
        lu_notice(notices, _("The plan already has a job “%s”; the new one is “%s”."), job->name,
                  name);
    return TRUE;
}

static void update_job(Merger *merger, guint index, const LuJob *job, GPtrArray *notices)
{
    LuJob *edited = lu_plan_edit_job(merger->plan, index);

    copy_fields(merger, job, edited);
    if (edited->records == NULL) {
        copy_times(merger, job, edited);
        return;
    }
    LuJob *wanted = lu_job_copy(edited);
    copy_times(merger, job, wanted);
    if (!lu_job_equal(wanted, edited))
        lu_notice(notices, _("Job “%s” is under way, so it keeps its times."), edited->name);
    lu_job_unref(wanted);
}

static void remove_absent(Merger *merger)
{
    for (guint i = lu_plan_job_count(merger->plan); i-- > 0;) {
        const LuJob *job = lu_plan_job(merger->plan, i);

        if (job->records == NULL && lu_plan_find_job(merger->imported, job->name) == LU_NO_JOB)
            lu_plan_remove_job(merger->plan, i);
    }
}

static void take_clock(LuPlan *plan, const LuPlan *imported)
{
    if (plan->unit == LU_UNIT_NONE)
        plan->unit = imported->unit;
    if (plan->clock == NULL && imported->clock != NULL)
        plan->clock = lu_clock_ref(imported->clock);
}

LuPlan *lu_merge_jobs(const LuPlan *plan, LuImported imported, LuMerge merge, GPtrArray *notices,
                      LuTableFault *fault, GError **error)
{
    g_autoptr(LuPlan) merged = lu_plan_copy(plan);
    g_autoptr(GPtrArray) details = lu_detail_headings(imported.tables->of[LU_LIST_JOBS], NULL);
    const LuTable *timed = lu_tables_with_times(imported.tables);
    Merger merger = {merged,
                     imported.jobs,
                     imported.tables,
                     timed->header != LU_NOWHERE,
                     lu_table_lists_operations(timed),
                     imported.blanks,
                     .details = details};

    take_clock(merged, imported.jobs);
    if (merger.has_headings || merger.lists_operations)
        merger.match = lu_match_by_name(plan, imported.jobs);
    if (merge.mode == LU_MERGE_REPLACE)
        remove_all_jobs(merged, notices);
    if (!(lu_plan_job_count(merged) == 0
              ? take_line(&merger, lu_plan_job_count(plan) > 0, notices, error)
              : match_line(&merger, notices, error)))
        return NULL;
    if (merge.mode == LU_MERGE_UPDATE && merge.remove_absent)
        remove_absent(&merger);

    const guint last_notice = (notices != NULL ? notices->len : 0) + JOB_NOTICES;
    for (guint i = 0; i < lu_plan_job_count(imported.jobs); i++) {
        const LuJob *job = lu_plan_job(imported.jobs, i);
        guint same =
            merge.mode == LU_MERGE_UPDATE ? lu_plan_find_job(merged, job->name) : LU_NO_JOB;
        GPtrArray *few = notices != NULL && notices->len < last_notice ? notices : NULL;

        if (same != LU_NO_JOB)
            update_job(&merger, same, job, few);
        else if (!add_job(&merger, job, few, fault, error))
            return NULL;
    }
    return lu_plan_check(merged, error) ? g_steal_pointer(&merged) : NULL;
}
