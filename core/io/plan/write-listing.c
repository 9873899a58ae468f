#include "core/io/plan/write-listing.h"

#include "core/io/json-text.h"
#include "core/io/plan/write-value.h"
#include "core/model/time-text.h"

/* The names of the columns, or with `wanted` only of those that it marks. */
static void write_columns(GString *json, const char *key, const LuListing *listing,
                          const gboolean *wanted)
{
    guint written = 0;

    for (guint column = 0; column < listing->columns->len; column++) {
        if (wanted != NULL && !wanted[column])
            continue;
        if (written == 0)
            lu_json_append_key(json, key);
        g_string_append(json, written++ ? ", " : "[");
        lu_json_append_string(json, listing->columns->pdata[column]);
    }
    g_string_append(json, written ? "]" : "");
}

static void write_row(GString *json, const LuListing *listing, const LuJob *row)
{
    lu_write_text_member(json, "name", row->name);
    for (guint column = 0; column < row->machine_count; column++) {
        g_string_append(json, column ? ", " : ", \"times\": [");
        if (row->times[column] != LU_TIME_NONE)
            lu_write_time(json, listing->unit, row->times[column]);
        else
            g_string_append(json, "null");
    }
    if (row->machine_count > 0)
        write_columns(g_string_append_c(json, ']'), "on", listing, row->on);
    lu_write_job_values(json, listing->unit, row);
}

static void write_rows(GString *json, const char *key, const LuListing *listing, guint first,
                       guint end)
{
    if (first == end)
        return;
    lu_json_append_key(json, key);
    for (guint i = first; i < end; i++) {
        lu_json_begin_line(json, i - first, 2);
        write_row(g_string_append_c(json, '{'), listing, listing->rows->pdata[i]);
        g_string_append_c(json, '}');
    }
    lu_json_end_lines(json, end - first, 2);
}

void lu_write_listing(GString *json, const LuListing *listing)
{
    lu_json_append_top_key(json, "last_read");
    g_string_append_c(json, '{');
    lu_write_text_member(json, "unit", lu_unit_to_code(listing->unit));
    lu_write_flag_member(json, "bare", listing->is_bare);
    write_columns(json, "machines", listing, NULL);
    write_rows(json, "rows", listing, 0, listing->present_count);
    write_rows(json, "absent", listing, listing->present_count, listing->rows->len);
    g_string_append_c(json, '}');
}
