#include "core/io/import/merge.h"

#include <glib/gi18n-lib.h>

typedef struct {
    LuPlan *plan;
    const LuPlan *imported;
    const LuTable *table;
    guint machine_of[LU_MAX_STAGES]; /* for each imported machine, the plan's */
    LuMergeCounts *counts;
} Merger;

static guint find_machine(const LuPlan *plan, const char *name)
{
    guint found = LU_NOWHERE;

    for (guint j = 0; j < plan->machine_count; j++) {
        if (g_str_equal(plan->machines[j].name, name))
            return j;
        if (found == LU_NOWHERE && lu_same_but_for_case(plan->machines[j].name, name))
            found = j;
    }
    return found;
}

/* Matches what it can by name, and returns how many that is. */
static guint match_by_name(Merger *merger)
{
    guint64 taken = 0;
    guint matched = 0;

    for (guint j = 0; j < merger->imported->machine_count; j++) {
        guint found = merger->table->header != LU_NOWHERE
                          ? find_machine(merger->plan, merger->imported->machines[j].name)
                          : LU_NOWHERE;

        if (found != LU_NOWHERE && (taken >> found & 1) != 0)
            found = LU_NOWHERE;
        merger->machine_of[j] = found;
        if (found != LU_NOWHERE) {
            taken |= G_GUINT64_CONSTANT(1) << found;
            matched++;
        }
    }
    return matched;
}

/* Possible when the counts are equal and no name says otherwise. */
static gboolean match_by_place(Merger *merger)
{
    guint count = merger->imported->machine_count;

    if (count != merger->plan->machine_count)
        return FALSE;
    for (guint j = 0; j < count; j++) {
        if (merger->machine_of[j] != LU_NOWHERE && merger->machine_of[j] != j)
            return FALSE;
    }
    for (guint j = 0; j < count; j++)
        merger->machine_of[j] = j;
    return TRUE;
}

static char *list_machines(const LuPlan *plan)
{
    GString *names = g_string_new(NULL);

    for (guint j = 0; j < plan->machine_count; j++)
        g_string_append_printf(names, j > 0 ? ", %s" : "%s", lu_quote(plan->machines[j].name).str);
    return g_string_free(names, FALSE);
}

static gboolean match_line(Merger *merger, GPtrArray *notices, GError **error)
{
    g_autofree char *theirs = list_machines(merger->imported);
    g_autofree char *ours = list_machines(merger->plan);

    if (match_by_name(merger) == merger->imported->machine_count)
        return TRUE;
    if (!match_by_place(merger))
        return lu_fail(error, LU_ERROR_INVALID,
                       _("The table’s machines (%s) are not the line’s (%s). Leave out the columns "
                         "that are no machines, or replace the jobs."),
                       theirs, ours);
    lu_notice(notices, _("The table’s machines (%s) were taken in their order as the line’s (%s)."),
              theirs, ours);
    return TRUE;
}

/* A machine that stays keeps its changeovers, and each link that still exists keeps its place. */
static void take_machines(Merger *merger, GPtrArray *notices)
{
    g_autoptr(LuPlan) old = lu_plan_copy(merger->plan);
    LuPlan *plan = merger->plan;
    guint count = merger->imported->machine_count;

    if ((match_by_name(merger) == count && count == plan->machine_count) ||
        (merger->table->header == LU_NOWHERE && match_by_place(merger)))
        return;
    while (plan->machine_count > 0)
        lu_plan_remove_stage(plan, plan->machine_count - 1);
    for (guint j = 0; j < count; j++) {
        LuMachine *machine = lu_plan_add_stage(plan, merger->imported->machines[j].name);

        if (merger->machine_of[j] != LU_NOWHERE) {
            lu_machine_clear(machine);
            lu_machine_init_copy(machine, &old->machines[merger->machine_of[j]]);
        }
        merger->machine_of[j] = j;
    }
    for (guint j = 0; j + 1 < MIN(count, old->machine_count); j++)
        plan->links[j] = old->links[j];
    if (merger->counts->removed > 0) {
        g_autofree char *names = list_machines(plan);
        lu_notice(notices, _("The line’s machines become the table’s: %s."), names);
    }
}

/* Without its jobs, nothing of an earlier re-planning applies. */
static void remove_all_jobs(Merger *merger)
{
    LuPlan *plan = merger->plan;

    merger->counts->removed = lu_plan_job_count(plan);
    while (plan->scenarios->len > 0)
        lu_plan_remove_scenario(plan, plan->scenarios->len - 1);
    while (lu_plan_job_count(plan) > 0)
        lu_plan_remove_job(plan, lu_plan_job_count(plan) - 1);
    plan->replanned_at = LU_TIME_NONE;
    lu_plan_forget_cleared(plan);
    for (guint j = 0; j < plan->machine_count; j++)
        plan->machines[j].down_until = LU_TIME_NONE;
}

static void copy_fields(const Merger *merger, const LuJob *from, LuJob *to)
{
    const LuTable *table = merger->table;

    for (guint j = 0; j < merger->imported->machine_count; j++)
        to->times[merger->machine_of[j]] = from->times[j];
    if (lu_table_has_role(table, LU_ROLE_DUE))
        to->due = from->due;
    if (lu_table_has_role(table, LU_ROLE_RELEASE))
        to->release = from->release;
    if (lu_table_has_role(table, LU_ROLE_WEIGHT))
        to->weight = from->weight;
    if (lu_table_has_role(table, LU_ROLE_FAMILY))
        lu_set_string(&to->family, from->family);
}

static gboolean add_job(Merger *merger, const LuJob *job, GPtrArray *notices, GError **error)
{
    LuPlan *plan = merger->plan;

    if (merger->imported->machine_count < plan->machine_count) {
        g_autofree char *ours = list_machines(plan);
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Job “%s” is new, and the table has no time for it on some of the line’s "
                         "machines (%s)."),
                       lu_quote(job->name).str, ours);
    }
    g_autofree char *name = lu_plan_unused_job_name(plan, job->name);
    LuJob *added = lu_plan_add_job(plan, name);
    copy_fields(merger, job, added);
    added->pinned = job->pinned;
    merger->counts->added++;
    if (!g_str_equal(name, job->name))
        lu_notice(notices, _("The plan already has a job “%s”; the new one is “%s”."), job->name,
                  name);
    return TRUE;
}

/* A job under way keeps what it started with; only what it is judged by can still change. */
static void update_job(Merger *merger, guint index, const LuJob *job, GPtrArray *notices)
{
    guint machine_count = merger->plan->machine_count;
    LuJob *old = lu_job_copy(lu_plan_job(merger->plan, index));
    LuJob *edited = lu_plan_edit_job(merger->plan, index);

    copy_fields(merger, job, edited);
    if (old->records != NULL) {
        if (memcmp(edited->times, old->times, machine_count * sizeof(LuTime)) != 0)
            lu_notice(notices, _("Job “%s” is under way, so it keeps its times."), old->name);
        memcpy(edited->times, old->times, machine_count * sizeof(LuTime));
        edited->release = old->release;
        lu_set_string(&edited->family, old->family);
    }
    if (lu_job_equal(old, edited))
        merger->counts->unchanged++;
    else
        merger->counts->changed++;
    lu_job_unref(old);
}

static void settle_absent(Merger *merger, gboolean remove)
{
    for (guint i = lu_plan_job_count(merger->plan); i-- > 0;) {
        const LuJob *job = lu_plan_job(merger->plan, i);

        if (lu_plan_find_job(merger->imported, job->name) != LU_NO_JOB)
            continue;
        merger->counts->absent++;
        if (remove && job->records == NULL) {
            lu_plan_remove_job(merger->plan, i);
            merger->counts->removed++;
        }
    }
}

static void take_clock(LuPlan *plan, const LuPlan *imported)
{
    if (plan->unit == LU_UNIT_NONE)
        plan->unit = imported->unit;
    if (plan->clock == NULL && imported->clock != NULL)
        plan->clock = lu_clock_ref(imported->clock);
}

LuPlan *lu_merge_jobs(const LuPlan *plan, const LuPlan *imported, const LuTable *table,
                      LuMerge merge, LuMergeCounts *counts, GPtrArray *notices, GError **error)
{
    g_autoptr(LuPlan) merged = lu_plan_copy(plan);
    Merger merger = {.plan = merged, .imported = imported, .table = table, .counts = counts};
    /* Only the first few renames are worth reading. */
    const guint last_notice = (notices != NULL ? notices->len : 0) + 4;

    *counts = (LuMergeCounts){0};
    take_clock(merged, imported);
    if (merge.mode == LU_MERGE_REPLACE)
        remove_all_jobs(&merger);
    if (lu_plan_job_count(merged) == 0)
        take_machines(&merger, notices);
    else if (!match_line(&merger, notices, error))
        return NULL;
    if (merge.mode == LU_MERGE_UPDATE)
        settle_absent(&merger, merge.remove_absent);

    for (guint i = 0; i < lu_plan_job_count(imported); i++) {
        const LuJob *job = lu_plan_job(imported, i);
        guint same =
            merge.mode == LU_MERGE_UPDATE ? lu_plan_find_job(merged, job->name) : LU_NO_JOB;
        GPtrArray *few = notices != NULL && notices->len < last_notice ? notices : NULL;

        if (same != LU_NO_JOB)
            update_job(&merger, same, job, few);
        else if (!add_job(&merger, job, few, error))
            return NULL;
    }
    return lu_plan_check(merged, error) ? g_steal_pointer(&merged) : NULL;
}
