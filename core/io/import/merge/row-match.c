#include "core/io/import/merge/row-match.h"

#include <string.h>

#include "core/io/sheet/words.h"

/* The rows that go by one name. */
typedef struct {
    GPtrArray *known; /* LuKnownRow */
    GArray *read;     /* guint */
} Group;

/* A pair that may be one row with changes. */
typedef struct {
    guint known, read; /* in the group */
    guint differences, distance;
} Pair;

static void clear_known(gpointer known)
{
    lu_job_unref(((LuKnownRow *)known)->row);
}

/* The plan's jobs by the name of their row. A job that is listed as it comes before one that only
 * has its name. */
static GHashTable *index_jobs(const LuPlan *plan)
{
    GHashTable *jobs = g_hash_table_new(g_str_hash, g_str_equal);

    for (gboolean is_listed = FALSE; is_listed <= TRUE; is_listed++) {
        for (guint i = lu_plan_job_count(plan); i-- > 0;) {
            const LuJob *job = lu_plan_job(plan, i);

            if ((job->listed_as != NULL) == is_listed)
                g_hash_table_insert(jobs, (gpointer)lu_name_in_table(job), (gpointer)job);
        }
    }
    return jobs;
}

static void add_listed(const LuListShape *shape, GArray *known, GHashTable *linked)
{
    const LuListing *listing = shape->plan->listing;
    g_autoptr(GHashTable) jobs = index_jobs(shape->plan);

    for (guint i = 0; i < listing->rows->len; i++) {
        const LuJob *listed = listing->rows->pdata[i],
                    *job = g_hash_table_lookup(jobs, listed->name);
        LuKnownRow each = {NULL,
                           listed->machine_count > 0 ? LU_BASE_READ
                           : job != NULL             ? LU_BASE_GUESSED
                                                     : LU_BASE_NONE,
                           job,
                           TRUE,
                           i >= listing->present_count,
                           LU_NO_JOB};

        each.row = each.base == LU_BASE_READ ? lu_row_from_listing(shape, listed)
                   : job != NULL             ? lu_row_from_plan(shape, job)
                                             : lu_job_copy(listed);
        lu_set_string(&each.row->name, listed->name);
        lu_set_string(&each.row->listed_as, listed->listed_as);
        g_array_append_val(known, each);
        g_hash_table_add(linked, (gpointer)job);
    }
}

/* A job's name as a table's cell would hold it. "C (2)" may stand for a second "C". */
static char *name_in_table(const char *name, GHashTable *groups, gboolean may_be_repeated)
{
    char *tidy = lu_compose_accents(name);

    lu_tidy_cell_text(tidy);
    char *number = g_strrstr(tidy, " (");
    if (may_be_repeated && number != NULL &&
        g_str_equal(number + 2 + strspn(number + 2, G_CSET_DIGITS), ")") &&
        !g_hash_table_contains(groups, tidy))
        *number = '\0';
    return tidy;
}

static void add_unlisted(const LuListShape *shape, GHashTable *groups, GArray *known,
                         GHashTable *linked)
{
    const LuPlan *plan = shape->plan;
    const gboolean is_guessed = plan->listing == NULL || plan->listing->columns->len == 0;

    for (guint i = 0; i < lu_plan_job_count(plan); i++) {
        const LuJob *job = lu_plan_job(plan, i);

        if (g_hash_table_contains(linked, job))
            continue;
        LuKnownRow each = {lu_row_from_plan(shape, job),
                           is_guessed ? LU_BASE_GUESSED : LU_BASE_TYPED,
                           job,
                           FALSE,
                           FALSE,
                           LU_NO_JOB};
        g_autofree char *name = name_in_table(job->name, groups, is_guessed);

        lu_set_string(&each.row->listed_as, g_str_equal(name, job->name) ? NULL : name);
        g_array_append_val(known, each);
    }
}

static void free_group(gpointer data)
{
    Group *group = data;

    g_ptr_array_unref(group->known);
    g_array_unref(group->read);
    g_free(group);
}

static GHashTable *group_read_rows(const LuPlan *imported)
{
    GHashTable *groups = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_group);

    for (guint i = 0; i < lu_plan_job_count(imported); i++) {
        const char *name = lu_name_in_table(lu_plan_job(imported, i));
        Group *group = g_hash_table_lookup(groups, name);

        if (group == NULL) {
            group = g_new(Group, 1);
            *group = (Group){g_ptr_array_new(), g_array_new(FALSE, FALSE, sizeof(guint))};
            g_hash_table_insert(groups, (gpointer)name, group);
        }
        g_array_append_val(group->read, i);
    }
    return groups;
}

/* One group being matched. */
typedef struct {
    const LuListShape *shape;
    const Group *group;
    GPtrArray *rows;    /* LuJob: the group's rows of today */
    gboolean *is_taken; /* by those */
} Matcher;

static LuKnownRow *known_at(const Matcher *matcher, guint index)
{
    return matcher->group->known->pdata[index];
}

static void take(Matcher *matcher, guint known, guint read)
{
    known_at(matcher, known)->read = g_array_index(matcher->group->read, guint, read);
    matcher->is_taken[read] = TRUE;
}

static guint count_differences(const Matcher *matcher, guint known, guint read, guint most)
{
    const LuKnownRow *each = known_at(matcher, known);

    return each->base == LU_BASE_NONE ? most
                                      : lu_rows_count_differences(matcher->shape, each->row,
                                                                  matcher->rows->pdata[read], most);
}

/* Whether it is likely to leave the list: it is done, or on its way. */
static gboolean is_spent(const LuKnownRow *known)
{
    return known->job == NULL || known->job->records != NULL;
}

/* Of rows that are alike, those that stay when there are fewer are the ones still to be made. */
static void match_unchanged(Matcher *matcher)
{
    const guint count = matcher->group->known->len;
    guint present = 0;

    for (guint k = 0; k < count; k++)
        present += !known_at(matcher, k)->is_absent &&
                   known_at(matcher, k)->base != LU_BASE_TYPED &&
                   known_at(matcher, k)->base != LU_BASE_NONE;
    for (guint turn = 0; turn < 3; turn++) {
        for (guint k = 0; k < count; k++) {
            const LuKnownRow *known = known_at(matcher, k);
            const guint own_turn = known->is_absent || known->base == LU_BASE_TYPED
                                       ? 2
                                       : is_spent(known) && present > matcher->rows->len;

            for (guint r = 0;
                 own_turn == turn && r < matcher->rows->len && known->read == LU_NO_JOB; r++) {
                if (!matcher->is_taken[r] && count_differences(matcher, k, r, 1) == 0)
                    take(matcher, k, r);
            }
        }
    }
}

static int compare_pairs(gconstpointer a, gconstpointer b)
{
    const Pair *first = a, *second = b;

    return first->differences != second->differences
               ? (int)first->differences - (int)second->differences
               : (int)first->distance - (int)second->distance;
}

/* A row with changes keeps its place among the unchanged ones. If it has moved, it must be mostly
 * the same and still to be made; else the one has left the list, and the other is a new order. */
static GArray *list_pairs(const Matcher *matcher)
{
    GArray *pairs = g_array_new(FALSE, FALSE, sizeof(Pair));
    const guint cells = lu_shape_cell_count(matcher->shape);

    for (guint k = 0, known_rank = 0; k < matcher->group->known->len; k++) {
        const LuKnownRow *known = known_at(matcher, k);

        known_rank += known->read != LU_NO_JOB;
        if (known->read != LU_NO_JOB ||
            (known->is_absent && is_spent(known) && known->base != LU_BASE_NONE))
            continue;
        for (guint r = 0, read_rank = 0; r < matcher->rows->len; r++) {
            read_rank += matcher->is_taken[r];
            if (matcher->is_taken[r])
                continue;
            const Pair pair = {k, r, count_differences(matcher, k, r, cells),
                               MAX(k, r) - MIN(k, r)};

            if (known_rank == read_rank || (2 * pair.differences <= cells && !is_spent(known)))
                g_array_append_val(pairs, pair);
        }
    }
    g_array_sort(pairs, compare_pairs);
    return pairs;
}

static void match_group(G_GNUC_UNUSED gpointer name, gpointer data, gpointer shape)
{
    const Group *group = data;
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func((GDestroyNotify)lu_job_unref);
    g_autofree gboolean *is_taken = g_new0(gboolean, group->read->len);
    Matcher matcher = {shape, group, rows, is_taken};

    for (guint r = 0; r < group->read->len && group->known->len > 0; r++)
        g_ptr_array_add(rows, lu_row_from_table(shape,
                                                lu_plan_job(matcher.shape->imported,
                                                            g_array_index(group->read, guint, r)),
                                                NULL));
    match_unchanged(&matcher);

    g_autoptr(GArray) pairs = list_pairs(&matcher);
    for (guint i = 0; i < pairs->len; i++) {
        const Pair pair = g_array_index(pairs, Pair, i);

        if (known_at(&matcher, pair.known)->read == LU_NO_JOB && !is_taken[pair.read])
            take(&matcher, pair.known, pair.read);
    }
}

GArray *lu_match_rows(const LuListShape *shape, gboolean has_names)
{
    GArray *known = g_array_new(FALSE, FALSE, sizeof(LuKnownRow));
    g_autoptr(GHashTable) groups = group_read_rows(shape->imported);
    g_autoptr(GHashTable) linked = g_hash_table_new(NULL, NULL);

    g_array_set_clear_func(known, clear_known);
    if (shape->plan->listing != NULL)
        add_listed(shape, known, linked);
    add_unlisted(shape, groups, known, linked);
    for (guint i = 0; i < known->len; i++) {
        LuKnownRow *each = &g_array_index(known, LuKnownRow, i);
        const char *listed_as = each->row->listed_as;
        Group *group = g_hash_table_lookup(groups, !has_names && each->base != LU_BASE_TYPED ? ""
                                                   : listed_as != NULL && *listed_as != '\0'
                                                       ? listed_as
                                                       : each->row->name);

        if (group != NULL)
            g_ptr_array_add(group->known, each);
    }
    g_hash_table_foreach(groups, match_group, (gpointer)shape);
    return known;
}
