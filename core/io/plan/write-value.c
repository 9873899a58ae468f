#include "core/io/plan/write-value.h"

#include "core/io/json-text.h"
#include "core/model/clock-text.h"
#include "core/model/date-text.h"
#include "core/model/time-text.h"

/* The plainest form that is exact: 12.5, else "1:20", else ticks as a fraction. */
void lu_write_time(GString *json, LuUnit unit, LuTime time)
{
    gboolean in_range = ABS(time) <= LU_TIME_MAX;
    gint64 wall = in_range ? ABS(time) * lu_unit_seconds(unit) : 0;
    if (in_range && time % LU_THOUSANDTH == 0) {
        g_string_append(json, lu_time_to_decimal(time).str);
    } else if (in_range && wall % LU_WALL_SECOND == 0) {
        g_string_append_printf(json, "\"%s%" G_GINT64_FORMAT ":%02d", time < 0 ? "-" : "",
                               wall / LU_WALL_HOUR, (int)(wall / LU_WALL_MINUTE % 60));
        if (wall % LU_WALL_MINUTE)
            g_string_append_printf(json, ":%02d", (int)(wall / LU_WALL_SECOND % 60));
        g_string_append_c(json, '"');
    } else {
        g_string_append_printf(json, "\"%" G_GINT64_FORMAT "/3000\"", time);
    }
}

void lu_write_time_member(GString *json, LuUnit unit, const char *key, LuTime time)
{
    if (time == LU_TIME_NONE)
        return;
    lu_json_append_key(json, key);
    lu_write_time(json, unit, time);
}

void lu_write_text_member(GString *json, const char *key, const char *text)
{
    if (!text)
        return;
    lu_json_append_key(json, key);
    lu_json_append_string(json, text);
}

void lu_write_flag_member(GString *json, const char *key, gboolean flag)
{
    if (!flag)
        return;
    lu_json_append_key(json, key);
    g_string_append(json, "true");
}

void lu_write_moment(GString *json, LuUnit unit, LuMoment moment)
{
    if (lu_moment_is_dated(moment))
        lu_json_append_string(json, lu_date_to_text(moment, 'T').str);
    else
        lu_write_time(json, unit, moment.value);
}

void lu_write_moment_member(GString *json, LuUnit unit, const char *key, LuMoment moment)
{
    if (moment.kind == LU_MOMENT_NONE)
        return;
    lu_json_append_key(json, key);
    lu_write_moment(json, unit, moment);
}

void lu_write_shifts(GString *json, const GArray *shifts)
{
    for (guint i = 0; i < shifts->len; i++) {
        const LuShift *shift = &g_array_index(shifts, LuShift, i);
        lu_json_begin_line(json, i, 3);
        g_string_append(json, "{\"days\": [");
        for (guint day = 0, written = 0; day < 7; day++) {
            if (shift->days & (1U << day))
                g_string_append_printf(json, "%s\"%s\"", written++ ? ", " : "", lu_day_codes[day]);
        }
        g_string_append_c(json, ']');
        lu_write_text_member(json, "from", lu_time_of_day_to_text(shift->from).str);
        lu_write_text_member(json, "to", lu_time_of_day_to_text(shift->to).str);
        g_string_append_c(json, '}');
    }
    lu_json_end_lines(json, shifts->len, 3);
}

void lu_write_fields(GString *json, const LuFields *fields)
{
    g_string_append_c(json, '{');
    for (guint i = 0; i < fields->count; i++)
        lu_write_text_member(json, fields->items[i].name, fields->items[i].text);
    g_string_append_c(json, '}');
}

void lu_write_job_values(GString *json, LuUnit unit, const LuJob *job)
{
    lu_write_moment_member(json, unit, "due", job->due);
    lu_write_moment_member(json, unit, "release", job->release);
    if (job->weight != 1)
        g_string_append_printf(json, ", \"weight\": %u", job->weight);
    lu_write_text_member(json, "family", job->family);
    if (job->after) {
        lu_json_append_key(json, "after");
        lu_json_append_strings(json, (const char *const *)job->after);
    }
    lu_write_text_member(json, "listed_as", job->listed_as);
    if (job->details.count) {
        lu_json_append_key(json, "details");
        lu_write_fields(json, &job->details);
    }
}
