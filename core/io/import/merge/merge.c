#include "core/io/import/merge/merge.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/merge/line-fit.h"
#include "core/io/import/merge/next-listing.h"
#include "core/io/import/merge/times.h"
#include "core/model/sequence.h"
#include "core/replan/replan.h"
#include "core/simulate/compare.h"

/* Only the first few remarks on single jobs are worth reading. */
#define JOB_NOTICES 4

typedef struct {
    LuPlan *plan;
    const LuImported *imported;
    const LuMerge *merge;
    LuLineMatch match;
    const LuListShape *shape;
    gboolean has_routes;
    LuListChanges *changes;

    LuNextListing *next;
    GPtrArray *notices;
    guint job_notices;
    LuFields renamed; /* new jobs that could not have the table's name, by that */
    LuTableFault *fault;
    GArray *still_listed; /* jobs that are done in the plan, and not in the list */
    LuSchedule *schedule; /* of the plan as it was, once it is needed */
} Merger;

LuMerge lu_merge_copy(const LuMerge *merge)
{
    LuMerge copy = *merge;

    copy.verdicts.given = lu_fields_copy(&merge->verdicts.given);
    return copy;
}

void lu_merge_clear(LuMerge *merge)
{
    lu_fields_clear(&merge->verdicts.given);
}

static GPtrArray *job_notices(Merger *merger)
{
    return merger->job_notices++ < JOB_NOTICES ? merger->notices : NULL;
}

static gboolean add_whole_change(Merger *merger, LuListChangeKind kind, const LuJob *job,
                                 gboolean has_choice)
{
    g_autofree char *text =
        lu_describe_listed_job(merger->plan, job, job->records != NULL && kind != LU_LIST_FINISHED);

    return lu_list_changes_add(merger->changes, kind, job->name, has_choice ? "" : NULL, text);
}

/* Without its jobs, nothing of an earlier re-planning applies. */
static void remove_all_jobs(Merger *merger)
{
    LuPlan *plan = merger->plan;
    gboolean has_fixed = FALSE;

    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        has_fixed |= lu_job_is_fixed(plan, lu_plan_job(plan, job));
        add_whole_change(merger, LU_LIST_REMOVED, lu_plan_job(plan, job), FALSE);
    }
    if (has_fixed)
        lu_notice(
            merger->notices,
            _("The plan’s pins and recorded work go with its jobs. Update by name to keep them."));
    while (plan->scenarios->len > 0)
        lu_plan_remove_scenario(plan, plan->scenarios->len - 1);
    while (lu_plan_job_count(plan) > 0)
        lu_plan_remove_job(plan, lu_plan_job_count(plan) - 1);
    plan->replanned_at = LU_TIME_NONE;
    lu_plan_forget_cleared(plan);
    g_clear_pointer(&plan->history, g_array_unref);
    for (guint j = 0; j < plan->machine_count; j++)
        plan->machines[j].down_until = LU_TIME_NONE;
    g_clear_pointer(&plan->listing, lu_listing_unref);
}

/* `known` and `job` are nullable. */
static void enter_row(Merger *merger, LuJob *row, const LuKnownRow *known, const char *name,
                      LuJob *job)
{
    lu_next_listing_add(merger->next, row, known, name, merger->plan, job);
    if (job != NULL && merger->imported->is_the_list)
        lu_set_string(&job->listed_as, g_str_equal(job->name, row->name) ? NULL : row->name);
}

static gboolean check_route(const Merger *merger, const LuJob *read, GError **error)
{
    if (!merger->has_routes ||
        lu_match_follows_line(&merger->match, merger->plan, merger->imported->jobs, read))
        return TRUE;
    g_autofree char *line = lu_list_machines(merger->plan);
    return lu_fail(error, LU_ERROR_INVALID,
                   _("The route of job “%s” does not follow the line (%s)."),
                   lu_quote(read->name).str, line);
}

static gboolean have_same_route(const LuJob *a, const LuJob *b)
{
    for (guint c = 0; c < a->machine_count; c++) {
        if ((a->times[c] == LU_TIME_NONE) != (b->times[c] == LU_TIME_NONE))
            return FALSE;
    }
    return TRUE;
}

/* Rates change with the times that they give. They stay for the plan's quantity if that is not the
 * list's, and a job under way keeps what it has. */
static void update_rates(const Merger *merger, const LuCellMerge *cells, const LuJob *read)
{
    const char *heading = merger->imported->jobs->quantity_detail;
    LuJob *job = cells->job;
    const LuTime own = job->quantity;
    const gboolean has_rates = job->rates != NULL;
    const gboolean is_same = memcmp(cells->before->times, cells->after->times,
                                    cells->after->machine_count * sizeof(LuTime)) == 0;
    const gboolean agrees =
        heading == NULL || g_strcmp0(lu_fields_get(&job->details, heading),
                                     lu_fields_get(&read->details, heading)) == 0;
    if (has_rates ? job->records != NULL || (is_same && (!agrees || own == read->quantity))
                  : !agrees)
        return;
    lu_copy_rates(merger->shape, read, job);
    job->quantity = agrees ? job->quantity : own;
}

/* The job's position in the schedule of the plan as it was. */
static guint position_before(Merger *merger, const LuJob *job)
{
    const LuPlan *before = merger->shape->plan;
    if (merger->schedule == NULL)
        merger->schedule = lu_schedule_new_for_plan(before);
    return lu_plan_position_of(before, lu_plan_find_job_by_id(before, job->id));
}

static gboolean is_complete(Merger *merger, const LuJob *job)
{
    if (job->records == NULL)
        return FALSE;
    const guint position = position_before(merger, job);
    return lu_schedule_completion(merger->schedule, position) <= merger->plan->replanned_at;
}

/* Unless that is declined, the job is complete now, or when its records say. */
static gboolean finish_job(Merger *merger, const LuJob *job)
{
    if (!add_whole_change(merger, LU_LIST_FINISHED, job, TRUE))
        return FALSE;
    const guint position = position_before(merger, job);
    lu_replan_take_out(merger->plan, merger->schedule, position, TRUE);
    return TRUE;
}

static gboolean update_job(Merger *merger, const LuKnownRow *known, GError **error)
{
    const LuJob *read = lu_plan_job(merger->imported->jobs, known->read);
    LuJob *row =
        lu_row_from_table(merger->shape, read, known->base == LU_BASE_READ ? known->row : NULL);
    const LuCellMerge cells = {
        merger->shape,
        merger->changes,
        known->base,
        known->row,
        row,
        lu_plan_edit_job(merger->plan, lu_plan_find_job_by_id(merger->plan, known->job->id))};
    const guint count = merger->changes->items->len;

    enter_row(merger, row, known, cells.job->name, cells.job);
    if (read->is_done && finish_job(merger, known->job))
        return TRUE;
    const guint index = lu_plan_find_job_by_id(merger->shape->plan, known->job->id);
    if (!read->is_done && is_complete(merger, known->job))
        g_array_append_val(merger->still_listed, index);
    lu_merge_fields(&cells, read);
    lu_merge_times(&cells);
    update_rates(merger, &cells, read);
    merger->changes->unchanged += merger->changes->items->len == count;
    return have_same_route(known->row, row) || check_route(merger, read, error);
}

/* A job that the user typed, or chose to keep, is theirs: no list removes it unasked. */
static void settle_unlisted_job(Merger *merger, const LuKnownRow *known)
{
    const gboolean can_go = known->job->records == NULL;
    const gboolean stands_in_for_row =
        known->base == LU_BASE_GUESSED && known->is_listed &&
        g_hash_table_contains(merger->imported->left_out, lu_name_in_table(known->row));
    const gboolean is_to_go = can_go && merger->merge->remove_absent &&
                              known->base != LU_BASE_TYPED && !stands_in_for_row;
    const guint job = lu_plan_find_job_by_id(merger->plan, known->job->id);

    if (merger->imported->is_the_list && known->base != LU_BASE_TYPED &&
        is_complete(merger, known->job)) {
        if (!finish_job(merger, known->job))
            lu_next_listing_keep(merger->next, known);
    } else if (add_whole_change(merger, is_to_go ? LU_LIST_REMOVED : LU_LIST_NOT_LISTED, known->job,
                                can_go))
        lu_plan_remove_job(merger->plan, job);
    else if (!is_to_go && known->base != LU_BASE_TYPED)
        lu_next_listing_keep(merger->next, known);
    else if (merger->imported->is_the_list && known->job->listed_as != NULL)
        lu_set_string(&lu_plan_edit_job(merger->plan, job)->listed_as, NULL);
}

/* How a row without a job comes up. A change of details alone, such as its status, is no news. */
static LuListChangeKind kind_of_row(const Merger *merger, const LuKnownRow *known, const LuJob *row)
{
    if (known == NULL || (known->base == LU_BASE_NONE &&
                          g_hash_table_contains(merger->imported->let_in, lu_name_in_table(row))))
        return LU_LIST_ADDED;
    gboolean is_same = known->base == LU_BASE_READ && lu_moment_equal(known->row->due, row->due);
    for (guint c = 0; c < row->machine_count && is_same; c++)
        is_same = row->times[c] == known->row->times[c];
    return is_same ? LU_LIST_LEFT_OUT : LU_LIST_CONFLICT;
}

static gboolean check_stages(Merger *merger, const LuJob *read, GError **error)
{
    const guint missing =
        merger->has_routes ? LU_NO_STAGE : lu_find_missing_stage(&merger->match, merger->plan);

    if (missing == LU_NO_STAGE)
        return TRUE;
    g_autofree char *cause = g_strdup_printf(
        _("Job “%s” is new, and the table has no time for it on “%s”."), lu_quote(read->name).str,
        lu_quote(lu_plan_stage_name(merger->plan, missing)).str);
    if (merger->imported->blanks == LU_BLANKS_UNKNOWN &&
        lu_plan_job_count(merger->shape->plan) > 0) {
        merger->fault->question = LU_ASK_BLANKS;
        return lu_fail(error, LU_ERROR_AMBIGUOUS, "%s", cause);
    }
    lu_notice(job_notices(merger), "%s", cause);
    return TRUE;
}

/* `known` is the row's earlier self, if it has one. */
static gboolean add_job(Merger *merger, guint index, const LuKnownRow *known, GError **error)
{
    const LuJob *read = lu_plan_job(merger->imported->jobs, index);
    LuJob *row = lu_row_from_table(
        merger->shape, read, known != NULL && known->base == LU_BASE_READ ? known->row : NULL);
    const char *wanted = known != NULL ? known->row->name : read->name;
    const gboolean is_repeated = read->listed_as != NULL && *read->listed_as != '\0' &&
                                 lu_plan_find_job(merger->plan, wanted) != LU_NO_JOB;
    g_autofree char *name =
        lu_plan_unused_job_name(merger->plan, is_repeated ? read->listed_as : wanted);
    g_autoptr(LuJob) values = lu_job_new(0, name, 0, 0);
    const LuListChangeKind kind =
        read->is_done ? LU_LIST_LEFT_OUT : kind_of_row(merger, known, row);

    lu_copy_fields(merger->shape, read, values);
    g_autofree char *details = lu_describe_listed_job(merger->plan, values, FALSE);
    g_autofree char *text = g_strstrip(g_strconcat(
        read->is_done              ? _("Finished, the list says.")
        : kind == LU_LIST_CONFLICT ? _("Taken out of the plan, but changed in the list.")
        : kind == LU_LIST_LEFT_OUT ? _("Cleared or removed earlier.")
                                   : "",
        " ", details, NULL));
    if (!lu_list_changes_add(merger->changes, kind, name, "", text)) {
        enter_row(merger, row, known, name, NULL);
        return TRUE;
    }

    LuJob *job = lu_plan_add_job(merger->plan, name);
    enter_row(merger, row, known, name, job);
    lu_copy_fields(merger->shape, read, job);
    lu_copy_times(merger->shape, row, merger->imported->blanks == LU_BLANKS_ARE_ZERO, job);
    lu_copy_rates(merger->shape, read, job);
    if (!g_str_equal(name, read->name))
        lu_fields_set(&merger->renamed, read->name, name);
    if (!g_str_equal(name, wanted) && read->listed_as == NULL)
        lu_notice(job_notices(merger), _("The plan already has a job “%s”; the new one is “%s”."),
                  lu_quote(wanted).str, lu_quote(name).str);
    return check_route(merger, read, error) && check_stages(merger, read, error);
}

/* A table that lacks most of the jobs still to be made is a few rows of the list, and says nothing
 * about which rows have left it. */
static gboolean is_excerpt(const Merger *merger, const GArray *known)
{
    guint lacking = 0;

    for (guint i = 0; i < known->len; i++) {
        const LuKnownRow *each = &g_array_index(known, LuKnownRow, i);

        lacking += each->read == LU_NO_JOB && each->job != NULL && each->job->records == NULL &&
                   each->base == LU_BASE_READ && !each->is_absent;
    }
    return !merger->merge->remove_absent && lacking > lu_plan_job_count(merger->imported->jobs);
}

static gboolean merge_rows(Merger *merger, const GArray *known, gboolean excerpt, GError **error)
{
    const guint count = lu_plan_job_count(merger->imported->jobs);
    g_autofree const LuKnownRow **earlier = g_new0(const LuKnownRow *, count + 1);

    for (guint i = 0, kept_out = 0; i < known->len; i++) {
        const LuKnownRow *each = &g_array_index(known, LuKnownRow, i);

        if (each->read != LU_NO_JOB) {
            earlier[each->read] = each;
            lu_next_listing_reserve(merger->next, each);
        } else if (each->job != NULL) {
            settle_unlisted_job(merger, each);
        } else if ((excerpt || g_hash_table_contains(merger->imported->left_out,
                                                     lu_name_in_table(each->row))) &&
                   kept_out++ < LU_MAX_JOBS) {
            lu_next_listing_keep(merger->next, each);
        }
    }
    for (guint index = 0; index < count; index++) {
        const LuKnownRow *each = earlier[index];

        if (each != NULL && each->job != NULL ? !update_job(merger, each, error)
                                              : !add_job(merger, index, each, error))
            return FALSE;
    }
    return TRUE;
}

/* New jobs wait for each other by the names that they got, and none for a job that was declined. */
static void settle_links(const Merger *merger)
{
    LuPlan *plan = merger->plan;
    g_autoptr(GHashTable) jobs = lu_plan_index_jobs(plan);
    g_autoptr(LuPlan) kept = lu_plan_copy(plan); /* holds the names in `jobs` */
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        const LuJob *job = lu_plan_job(kept, index);
        if (job->after == NULL)
            continue;
        g_autoptr(GStrvBuilder) names = g_strv_builder_new();
        for (char **name = job->after; *name != NULL; name++) {
            const char *renamed = job->id >= merger->shape->plan->next_job_id
                                      ? lu_fields_get(&merger->renamed, *name)
                                      : NULL;
            if (renamed != NULL || g_hash_table_contains(jobs, *name))
                g_strv_builder_add(names, renamed != NULL ? renamed : *name);
        }
        lu_job_take_after(lu_plan_edit_job(plan, index), g_strv_builder_end(names));
    }
    g_autofree char *feature = plan->passing ? NULL : lu_plan_find_floor_feature(plan);
    if (feature != NULL)
        lu_notice(merger->notices, _("Jobs can now pass each other, to allow for %s."), feature);
    plan->passing |= feature != NULL;
}

static void tell_if_guessed(const Merger *merger)
{
    const LuListing *listing = merger->shape->plan->listing;

    for (guint i = 0;
         i < merger->changes->items->len && (listing == NULL || listing->columns->len == 0); i++) {
        if (g_array_index(merger->changes->items, LuListChange, i).kind == LU_LIST_CHANGED) {
            lu_notice(merger->notices,
                      _("The plan does not know this list’s earlier values, so this once every "
                        "difference counts as the list’s change."));
            return;
        }
    }
}

static void tell_of_still_listed(const Merger *merger)
{
    const GArray *jobs = merger->still_listed;
    if (jobs->len == 0)
        return;
    g_autofree char *names = lu_describe_jobs(merger->shape->plan, &g_array_index(jobs, guint, 0),
                                              jobs->len, JOB_NOTICES);
    lu_notice(
        merger->notices,
        _("Taken as done, but still in the list: %s. If one is not done, say so in Progress."),
        names);
}

/* Takes a copy, which it points at what it holds for the while. */
static gboolean merge_table(Merger own, GError **error)
{
    Merger *merger = &own;
    const LuImported *imported = merger->imported;
    g_autoptr(LuPlan) before = lu_plan_copy(merger->plan);
    g_autoptr(LuListShape) shape =
        lu_list_shape_new(before, imported->jobs, imported->tables, &merger->match);
    g_autoptr(GArray) known =
        merger->merge->mode == LU_MERGE_UPDATE
            ? lu_match_rows(shape,
                            lu_table_has_role(imported->tables->of[LU_LIST_JOBS], LU_ROLE_JOB))
            : g_array_new(FALSE, FALSE, sizeof(LuKnownRow));
    g_auto(LuNextListing) next = lu_next_listing_new();
    const gboolean excerpt = is_excerpt(merger, known);

    merger->shape = shape;
    g_autoptr(GArray) still_listed = g_array_new(FALSE, FALSE, sizeof(guint));
    merger->still_listed = still_listed;
    merger->next = &next;
    const gboolean is_merged = merge_rows(merger, known, excerpt, error);
    if (is_merged)
        settle_links(merger);
    lu_fields_clear(&merger->renamed);
    g_clear_pointer(&merger->schedule, lu_schedule_unref);
    if (!is_merged)
        return FALSE;
    tell_if_guessed(merger);
    tell_of_still_listed(merger);
    if (imported->is_the_list) {
        g_clear_pointer(&merger->plan->listing, lu_listing_unref);
        merger->plan->listing = lu_next_listing_finish(
            &next, shape, merger->plan, imported->left_out, excerpt, imported->is_bare);
    }
    return TRUE;
}

/* A unit that the user has taken away comes back only with a clock. */
static void take_clock(LuPlan *plan, const LuPlan *imported)
{
    if (plan->unit == LU_UNIT_NONE && (plan->listing == NULL || imported->clock != NULL))
        plan->unit = imported->unit;
    if (plan->clock == NULL && imported->clock != NULL)
        plan->clock = lu_clock_ref(imported->clock);
}

LuPlan *lu_merge_jobs(const LuPlan *plan, const LuImported *imported, const LuMerge *merge,
                      LuListChanges *changes, GPtrArray *notices, LuTableFault *fault,
                      GError **error)
{
    g_autoptr(LuPlan) merged = lu_plan_copy(plan);
    const LuTable *times = lu_tables_with_times(imported->tables);
    Merger merger = {merged,
                     imported,
                     merge,
                     .has_routes = lu_table_has_routes(times),
                     .changes = changes,
                     .notices = notices,
                     .fault = fault};

    *changes = lu_list_changes_new(&merge->verdicts);
    if (merge->mode == LU_MERGE_REPLACE)
        remove_all_jobs(&merger);
    take_clock(merged, imported->jobs);
    if (imported->jobs->quantity_detail != NULL)
        lu_set_string(&merged->quantity_detail, imported->jobs->quantity_detail);
    if (imported->jobs->part_detail != NULL)
        lu_set_string(&merged->part_detail, imported->jobs->part_detail);
    return lu_fit_line(merged, imported->jobs, times, merge->mode == LU_MERGE_REPLACE,
                       &merger.match, notices, error) &&
                   merge_table(merger, error) && lu_plan_check(merged, error)
               ? g_steal_pointer(&merged)
               : NULL;
}
