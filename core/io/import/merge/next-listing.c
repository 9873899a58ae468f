#include "core/io/import/merge/next-listing.h"

#include <string.h>

LuNextListing lu_next_listing_new(void)
{
    return (LuNextListing){g_ptr_array_new_with_free_func((GDestroyNotify)lu_job_unref),
                           g_ptr_array_new(), g_hash_table_new(g_str_hash, g_str_equal)};
}

void lu_next_listing_clear(LuNextListing *next)
{
    g_hash_table_unref(next->names);
    g_ptr_array_unref(next->unlisted);
    g_ptr_array_unref(next->read);
}

void lu_next_listing_reserve(LuNextListing *next, const LuKnownRow *known)
{
    if (known->is_listed)
        g_hash_table_add(next->names, known->row->name);
}

void lu_next_listing_keep(LuNextListing *next, const LuKnownRow *known)
{
    g_ptr_array_add(next->unlisted, (gpointer)known);
    g_hash_table_add(next->names, known->row->name);
}

static gboolean is_free(const LuNextListing *next, const char *name, const LuPlan *plan,
                        const LuJob *job)
{
    return !g_hash_table_contains(next->names, name) &&
           ((job != NULL && g_str_equal(job->name, name)) ||
            lu_plan_find_job(plan, name) == LU_NO_JOB);
}

void lu_next_listing_add(LuNextListing *next, LuJob *row, const LuKnownRow *known, const char *name,
                         const LuPlan *plan, const LuJob *job)
{
    const gboolean keeps_name = known != NULL && known->is_listed;
    g_autofree char *in_table = g_strdup(lu_name_in_table(row));

    lu_set_string(&row->name, keeps_name ? known->row->name : name);
    for (guint copy = 2; !keeps_name && !is_free(next, row->name, plan, job); copy++) {
        g_free(row->name);
        row->name = g_strdup_printf("%s (%u)", name, copy);
    }
    lu_set_string(&row->listed_as, g_str_equal(in_table, row->name) ? NULL : in_table);
    g_hash_table_add(next->names, row->name);
    g_ptr_array_add(next->read, row);
}

static LuJob *row_to_keep(const LuKnownRow *known)
{
    if (known->base == LU_BASE_READ)
        return lu_job_ref(known->row);

    LuJob *row = lu_job_new(0, known->row->name, 0, 0);
    row->listed_as = g_strdup(known->row->listed_as);
    return row;
}

/* Should a row that was left out change, it is read, and its name keeps it from passing for new. */
static void add_left_out_rows(const LuNextListing *next, const LuPlan *plan, GHashTable *left_out,
                              LuListing *listing)
{
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GList) names = g_list_sort(g_hash_table_get_keys(left_out), (GCompareFunc)strcmp);

    for (guint i = 0; i < listing->rows->len; i++)
        g_hash_table_add(listed, (gpointer)lu_name_in_table(listing->rows->pdata[i]));
    for (const GList *name = names; name != NULL && listing->rows->len < LU_MAX_LISTED_ROWS;
         name = name->next) {
        if (!g_hash_table_contains(listed, name->data) && is_free(next, name->data, plan, NULL))
            g_ptr_array_add(listing->rows, lu_job_new(0, name->data, 0, 0));
    }
}

LuListing *lu_next_listing_finish(const LuNextListing *next, const LuListShape *shape,
                                  const LuPlan *plan, GHashTable *left_out, gboolean excerpt,
                                  gboolean is_bare)
{
    LuListing *listing = lu_listing_new(shape->imported->unit, is_bare);

    for (guint c = 0; c < shape->column_count; c++)
        g_ptr_array_add(listing->columns, g_strdup(shape->columns[c].name));
    for (guint i = 0; i < next->read->len; i++)
        g_ptr_array_add(listing->rows, lu_job_ref(next->read->pdata[i]));
    for (gboolean absent = FALSE; absent <= TRUE; absent++) {
        listing->present_count = listing->rows->len;
        for (guint i = 0; i < next->unlisted->len; i++) {
            const LuKnownRow *known = next->unlisted->pdata[i];

            if ((known->is_absent || !excerpt) == absent)
                g_ptr_array_add(listing->rows, row_to_keep(known));
        }
    }
    add_left_out_rows(next, plan, left_out, listing);
    return listing;
}
