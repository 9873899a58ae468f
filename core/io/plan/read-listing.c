#include "core/io/plan/read-listing.h"

#include <glib/gi18n-lib.h>

#include "core/io/plan/read-clock.h"
#include "core/io/plan/read-jobs.h"

static void read_row(const LuValue *entry, LuListing *listing)
{
    const LuValue times = lu_value_optional(entry, "times"), on = lu_value_optional(entry, "on");
    LuJob *row = lu_job_new(0, entry->name, 0, times.node ? listing->columns->len : 0);

    g_ptr_array_add(listing->rows, row);
    if (lu_value_length(&times) != row->machine_count)
        lu_value_refuse(&times, LU_ERROR_INVALID,
                        _("There must be one entry per machine of the list"));
    for (LuValue time = {0}; lu_value_next_or_null(&times, &time);) {
        row->times[time.index] = time.node ? lu_value_duration(time) : LU_TIME_NONE;
        lu_value_check_range(&time, MAX(row->times[time.index], 0));
    }
    for (LuValue machine = {0}; lu_value_next(&on, &machine);) {
        guint column = 0;
        while (column < row->machine_count &&
               g_strcmp0(listing->columns->pdata[column], lu_value_text(machine)) != 0)
            column++;
        if (column < row->machine_count)
            row->on[column] = TRUE;
    }
    lu_read_job_values(entry, row);
    lu_value_check_range(entry, row->due.kind == LU_MOMENT_NUMBER ? row->due.value : 0);
    lu_value_check_range(entry, row->release.kind == LU_MOMENT_NUMBER ? row->release.value : 0);
}

static void read_rows(LuValue list, GHashTable *names, LuListing *listing)
{
    lu_value_check_length(&list, LU_MAX_LISTED_ROWS - listing->rows->len);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        if (lu_value_name(&entry, names, LU_KEYS(LU_JOB_KEYS)))
            read_row(&entry, listing);
    }
}

void lu_read_listing(LuValue object, LuPlan *plan)
{
    if (!lu_value_is_object(&object, LU_KEYS("unit", "bare", "machines", "rows", "absent")))
        return;

    const LuValue columns = lu_value_optional(&object, "machines");
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    LuListing *listing = lu_listing_new(lu_read_unit(lu_value_optional(&object, "unit")),
                                        lu_value_boolean(lu_value_optional(&object, "bare")));

    plan->listing = listing;
    object.reader->own_unit = &listing->unit;
    lu_value_check_length(&columns, LU_MAX_LISTED_COLUMNS);
    for (LuValue column = {0}; lu_value_next(&columns, &column);)
        g_ptr_array_add(listing->columns, g_strdup(lu_value_text(column)));
    read_rows(lu_value_optional(&object, "rows"), names, listing);
    listing->present_count = listing->rows->len;
    read_rows(lu_value_optional(&object, "absent"), names, listing);
    object.reader->own_unit = NULL;
}
