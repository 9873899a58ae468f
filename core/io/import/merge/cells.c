#include "core/io/import/merge/cells.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

static gboolean is_blank(const char *text)
{
    return text == NULL || *text == '\0';
}

static LuQuote or_dash(const char *text)
{
    return lu_quote(is_blank(text) ? "–" : text);
}

gboolean lu_settle_difference(const LuCellMerge *merge, LuDifference difference)
{
    const gboolean is_held = difference.is_started_with && merge->job->records != NULL;
    const LuListChangeKind kind = !difference.list_changed  ? LU_LIST_KEPT
                                  : is_held                 ? LU_LIST_UNDER_WAY
                                  : difference.plan_changed ? LU_LIST_CONFLICT
                                                            : LU_LIST_CHANGED;
    const LuQuote name = lu_quote(difference.name), ours = or_dash(difference.ours),
                  theirs = or_dash(difference.theirs);

    if (is_held && kind == LU_LIST_KEPT)
        return FALSE;
    g_autofree char *cell =
        is_held ? NULL : g_strconcat(difference.part, " ", difference.name, NULL);
    g_autofree char *text =
        kind == LU_LIST_CHANGED
            ? g_strdup_printf("%s: %s → %s", name.str, ours.str, theirs.str)
            /* Translators: what differs, such as "Due date", and its two values. */
            : g_strdup_printf(_("%s: %s in the plan, %s in the list"), name.str, ours.str,
                              theirs.str);
    return lu_list_changes_add(merge->changes, kind, merge->job->name, cell, text);
}

/* Without the list's earlier value, a blank erases nothing, and only a blank is filled unasked in a
 * job that was typed. */
static gboolean settle_field(const LuCellMerge *merge, LuDifference difference)
{
    if (merge->base != LU_BASE_READ) {
        difference.list_changed = !is_blank(difference.theirs);
        difference.plan_changed = merge->base == LU_BASE_TYPED && !is_blank(difference.ours);
    }
    return lu_settle_difference(merge, difference);
}

static void merge_moment(const LuCellMerge *merge, LuRole role, LuMoment before, LuMoment after,
                         LuMoment *ours)
{
    const LuListShape *shape = merge->shape;
    const LuMoment theirs = lu_shape_moment(shape, after);

    if (shape->has[role] && !lu_moment_equal(*ours, theirs) &&
        settle_field(merge,
                     (LuDifference){"field", role == LU_ROLE_DUE ? _("Due date") : _("Release"),
                                    lu_label_moment(shape->plan, *ours).str,
                                    lu_label_moment(shape->plan, theirs).str,
                                    !lu_moment_equal(before, after),
                                    !lu_moment_equal(lu_shape_moment(shape, before), *ours),
                                    role == LU_ROLE_RELEASE}))
        *ours = theirs;
}

static void merge_weight(const LuCellMerge *merge)
{
    const guint before = merge->before->weight, after = merge->after->weight,
                own = merge->job->weight;
    g_autofree char *ours = own > 1 ? g_strdup_printf("%u", own) : NULL;
    g_autofree char *theirs = after > 1 ? g_strdup_printf("%u", after) : NULL;

    if (merge->shape->has[LU_ROLE_WEIGHT] && own != after &&
        settle_field(merge, (LuDifference){"field", _("Weight"), ours, theirs, before != after,
                                           before != own, FALSE}))
        merge->job->weight = after;
}

static void merge_family(const LuCellMerge *merge)
{
    const char *before = merge->before->family, *after = merge->after->family,
               *ours = merge->job->family;

    if (merge->shape->has[LU_ROLE_FAMILY] && g_strcmp0(ours, after) != 0 &&
        settle_field(merge, (LuDifference){"field", _("Family"), ours, after,
                                           g_strcmp0(before, after) != 0,
                                           g_strcmp0(before, ours) != 0, TRUE}))
        lu_set_string(&merge->job->family, after);
}

/* The plan's names for a row's links. Those to jobs that it has taken out are left out. */
static GStrv names_in_plan(const LuListShape *shape, char *const *listed)
{
    const LuPlan *plan = shape->plan;
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (; listed != NULL && *listed != NULL; listed++) {
        guint job = 0;
        while (job < lu_plan_job_count(plan) &&
               g_strcmp0(lu_plan_job(plan, job)->listed_as, *listed) != 0)
            job++;
        if (job < lu_plan_job_count(plan))
            g_strv_builder_add(names, lu_plan_job(plan, job)->name);
        else if (lu_plan_find_job(plan, *listed) != LU_NO_JOB || plan->listing == NULL ||
                 !lu_listing_has_row(plan->listing, *listed))
            g_strv_builder_add(names, *listed);
    }
    return g_strv_builder_end(names);
}

static void merge_after(const LuCellMerge *merge)
{
    g_auto(GStrv) old_names = names_in_plan(merge->shape, merge->before->after);
    g_auto(GStrv) new_names = names_in_plan(merge->shape, merge->after->after);
    g_autofree char *before = lu_names_to_text((const char *const *)old_names);
    g_autofree char *after = lu_names_to_text((const char *const *)new_names);
    g_autofree char *ours = lu_names_to_text((const char *const *)merge->job->after);

    if (merge->shape->has[LU_ROLE_AFTER] && !g_str_equal(ours, after) &&
        settle_field(merge,
                     (LuDifference){"field", _("After"), ours, after, !g_str_equal(before, after),
                                    !g_str_equal(before, ours), TRUE}))
        lu_job_take_after(merge->job, g_steal_pointer(&new_names));
}

static void merge_detail(const LuCellMerge *merge, const char *heading, const char *theirs)
{
    const char *ours = lu_fields_get(&merge->job->details, heading);

    if (g_strcmp0(ours, theirs) == 0)
        return;
    const LuText before = lu_detail_gist(lu_fields_get(&merge->before->details, heading));
    if (settle_field(merge,
                     (LuDifference){"detail", heading, ours, theirs,
                                    !g_str_equal(before.str, lu_detail_gist(theirs).str),
                                    !g_str_equal(before.str, lu_detail_gist(ours).str), FALSE}))
        lu_fields_set(&merge->job->details, heading, theirs);
}

void lu_merge_fields(const LuCellMerge *merge, const LuJob *read)
{
    const GPtrArray *headings = merge->shape->details;

    merge_moment(merge, LU_ROLE_DUE, merge->before->due, merge->after->due, &merge->job->due);
    merge_moment(merge, LU_ROLE_RELEASE, merge->before->release, merge->after->release,
                 &merge->job->release);
    merge_weight(merge);
    merge_family(merge);
    merge_after(merge);
    for (guint i = 0; i < headings->len; i++)
        merge_detail(merge, headings->pdata[i], lu_fields_get(&read->details, headings->pdata[i]));
}

void lu_copy_fields(const LuListShape *shape, const LuJob *read, LuJob *job)
{
    job->due = lu_shape_moment(shape, read->due);
    job->release = lu_shape_moment(shape, read->release);
    job->weight = read->weight;
    job->family = g_strdup(read->family);
    job->details = lu_fields_copy(&read->details);
    job->pinned = read->pinned;
    lu_job_take_after(job, names_in_plan(shape, read->after));
}
