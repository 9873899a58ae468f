#include "core/model/listing.h"

LuListing *lu_listing_new(LuUnit unit, gboolean is_bare)
{
    LuListing *listing = g_atomic_rc_box_new(LuListing);

    *listing = (LuListing){unit, is_bare, g_ptr_array_new_with_free_func(g_free),
                           g_ptr_array_new_with_free_func((GDestroyNotify)lu_job_unref), 0};
    return listing;
}

LuListing *lu_listing_ref(LuListing *listing)
{
    return g_atomic_rc_box_acquire(listing);
}

static void clear_listing(gpointer data)
{
    LuListing *listing = data;

    g_ptr_array_unref(listing->columns);
    g_ptr_array_unref(listing->rows);
}

void lu_listing_unref(LuListing *listing)
{
    g_atomic_rc_box_release_full(listing, clear_listing);
}

gboolean lu_listing_equal(const LuListing *a, const LuListing *b)
{
    if (a == b || a == NULL || b == NULL)
        return a == b;

    gboolean equal = a->unit == b->unit && !a->is_bare == !b->is_bare &&
                     a->columns->len == b->columns->len && a->rows->len == b->rows->len &&
                     a->present_count == b->present_count;
    for (guint i = 0; equal && i < a->columns->len; i++)
        equal = g_str_equal(a->columns->pdata[i], b->columns->pdata[i]);
    for (guint i = 0; equal && i < a->rows->len; i++)
        equal = lu_job_equal(a->rows->pdata[i], b->rows->pdata[i]);
    return equal;
}

LuListing *lu_listing_relabelled(const LuListing *listing, LuUnit unit)
{
    LuListing *copy = g_atomic_rc_box_new(LuListing);

    *copy = (LuListing){unit, listing->is_bare, g_ptr_array_ref(listing->columns),
                        g_ptr_array_ref(listing->rows), listing->present_count};
    return copy;
}

gboolean lu_listing_has_row(const LuListing *listing, const char *name)
{
    for (guint i = 0; i < listing->rows->len; i++) {
        if (g_str_equal(((const LuJob *)listing->rows->pdata[i])->name, name))
            return TRUE;
    }
    return FALSE;
}
