/* From a plan to the text of its file, one machine, link or job to a line. */
#include "core/io/json-text.h"
#include "core/io/plan/plan-file.h"
#include "core/model/clock-text.h"
#include "core/model/date-text.h"
#include "core/model/time-text.h"

#define THOUSANDTH (LU_TICKS / 1000)

/* The plainest form that is exact: 12.5, else "1:20", else ticks as a fraction. */
static void write_time(GString *json, const LuPlan *plan, LuTime time)
{
    gboolean in_range = ABS(time) <= LU_TIME_MAX;
    gint64 wall = in_range ? ABS(time) * lu_unit_seconds(plan->unit) : 0;
    if (in_range && time % THOUSANDTH == 0) {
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

static void write_time_member(GString *json, const LuPlan *plan, const char *key, LuTime time)
{
    if (time == LU_TIME_NONE)
        return;
    lu_json_append_key(json, key);
    write_time(json, plan, time);
}

static void write_text_member(GString *json, const char *key, const char *text)
{
    if (!text)
        return;
    lu_json_append_key(json, key);
    lu_json_append_string(json, text);
}

static void write_top_text(GString *json, const char *key, const char *text)
{
    if (!text)
        return;
    lu_json_append_top_key(json, key);
    lu_json_append_string(json, text);
}

static void write_moment_member(GString *json, const LuPlan *plan, const char *key, LuMoment moment)
{
    if (lu_moment_is_dated(moment))
        write_text_member(json, key, lu_date_to_text(moment, 'T').str);
    else if (moment.kind == LU_MOMENT_NUMBER)
        write_time_member(json, plan, key, moment.value);
}

static LuText date_time_text(LuWallTime wall)
{
    return lu_date_to_text((LuMoment){LU_MOMENT_DATE_TIME, wall}, 'T');
}

static void write_shifts(GString *json, const GArray *shifts)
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
        write_text_member(json, "from", lu_time_of_day_to_text(shift->from).str);
        write_text_member(json, "to", lu_time_of_day_to_text(shift->to).str);
        g_string_append_c(json, '}');
    }
    lu_json_end_lines(json, shifts->len, 3);
}

static void write_closed(GString *json, const GArray *closed)
{
    for (guint i = 0; i < closed->len; i++) {
        const LuPeriod *period = &g_array_index(closed, LuPeriod, i);
        lu_json_begin_line(json, i, 3);
        g_string_append_c(json, '{');
        write_text_member(json, "from", date_time_text(period->from).str);
        write_text_member(json, "to", date_time_text(period->to).str);
        g_string_append_c(json, '}');
    }
    lu_json_end_lines(json, closed->len, 3);
}

static void write_clock(GString *json, const LuClock *clock)
{
    write_top_text(json, "start", date_time_text(clock->start).str);
    if (clock->shifts->len == 0 && clock->closed->len == 0)
        return;
    lu_json_append_top_key(json, "calendar");
    g_string_append_c(json, '{');
    if (clock->shifts->len) {
        g_string_append(json, "\n    \"shifts\": ");
        write_shifts(json, clock->shifts);
    }
    if (clock->closed->len) {
        g_string_append_printf(json, "%s\n    \"closed\": ", clock->shifts->len ? "," : "");
        write_closed(json, clock->closed);
    }
    g_string_append(json, "\n  }");
}

static void write_changeovers(GString *json, const LuPlan *plan, const GArray *changeovers)
{
    lu_json_append_key(json, "changeovers");
    for (guint i = 0; i < changeovers->len; i++) {
        const LuChangeover *changeover = &g_array_index(changeovers, LuChangeover, i);
        lu_json_begin_line(json, i, 3);
        g_string_append_c(json, '{');
        write_text_member(json, "from", changeover->from);
        write_text_member(json, "to", changeover->to);
        write_time_member(json, plan, "time", changeover->time);
        g_string_append_c(json, '}');
    }
    lu_json_end_lines(json, changeovers->len, 3);
}

static void write_machine(GString *json, const LuPlan *plan, guint index)
{
    const LuMachine *machine = &plan->machines[index];
    write_text_member(json, "name", machine->name);
    write_moment_member(json, plan, "available", machine->available);
    write_time_member(json, plan, "down_until", machine->down_until);
    write_time_member(json, plan, "cleared_leave", machine->cleared_leave);
    if (machine->changeover)
        write_time_member(json, plan, "changeover", machine->changeover);
    if (machine->changeovers->len)
        write_changeovers(json, plan, machine->changeovers);
}

static void write_link(GString *json, const LuPlan *plan, guint index)
{
    const LuLink *link = &plan->links[index];
    if (link->buffer == LU_BUFFER_UNLIMITED)
        write_text_member(json, "buffer", "unlimited");
    else
        g_string_append_printf(json, "\"buffer\": %u", link->buffer);
    if (link->has_transporter) {
        g_string_append(json, ", \"transporter\": {");
        write_time_member(json, plan, "loaded", link->loaded);
        write_time_member(json, plan, "empty", link->empty);
        g_string_append_c(json, '}');
    }
}

static void write_records(GString *json, const LuPlan *plan, const LuRecord *records)
{
    lu_json_append_key(json, "records");
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        g_string_append(json, machine ? ", {" : "[{");
        write_time_member(json, plan, "start", records[machine].start);
        write_time_member(json, plan, "finish", records[machine].finish);
        write_time_member(json, plan, "leave", records[machine].leave);
        g_string_append_c(json, '}');
    }
    g_string_append_c(json, ']');
}

static void write_job(GString *json, const LuPlan *plan, guint index)
{
    const LuJob *job = lu_plan_job(plan, index);
    write_text_member(json, "name", job->name);
    lu_json_append_key(json, "times");
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        g_string_append(json, machine ? ", " : "[");
        write_time(json, plan, job->times[machine]);
    }
    g_string_append_c(json, ']');
    write_moment_member(json, plan, "due", job->due);
    write_moment_member(json, plan, "release", job->release);
    if (job->weight != 1)
        g_string_append_printf(json, ", \"weight\": %u", job->weight);
    write_text_member(json, "family", job->family);
    if (job->pinned)
        g_string_append(json, ", \"pinned\": true");
    if (job->records)
        write_records(json, plan, job->records);
}

static void write_scenario(GString *json, const LuPlan *plan, guint index)
{
    const LuScenario *scenario = &g_array_index(plan->scenarios, LuScenario, index);
    write_text_member(json, "name", scenario->name);
    lu_json_append_key(json, "sequence");
    lu_json_append_order(json, plan, (gconstpointer)scenario->order->data);
}

static void write_objects(GString *json, const LuPlan *plan, const char *key, guint count,
                          void (*write_members)(GString *, const LuPlan *, guint))
{
    lu_json_append_top_key(json, key);
    for (guint i = 0; i < count; i++) {
        lu_json_begin_line(json, i, 2);
        g_string_append_c(json, '{');
        write_members(json, plan, i);
        g_string_append_c(json, '}');
    }
    lu_json_end_lines(json, count, 2);
}

char *lu_plan_to_json(const LuPlan *plan)
{
    GString *json = g_string_new("{");
    write_top_text(json, "format", LU_PLAN_FORMAT);
    lu_json_append_top_key(json, "version");
    g_string_append_printf(json, "%d", LU_PLAN_VERSION);
    write_top_text(json, "title", plan->title);
    write_top_text(json, "unit", lu_unit_to_code(plan->unit));
    if (plan->clock)
        write_clock(json, plan->clock);
    write_objects(json, plan, "machines", plan->machine_count, write_machine);
    write_objects(json, plan, "links", MAX(plan->machine_count, 1) - 1, write_link);
    write_objects(json, plan, "jobs", lu_plan_job_count(plan), write_job);
    lu_json_append_top_key(json, "sequence");
    lu_json_append_order(json, plan, lu_plan_order(plan));
    lu_json_append_top_key(json, "alpha");
    write_time(json, plan, plan->alpha * LU_TICKS / LU_ALPHA_ONE);
    if (plan->scenarios->len)
        write_objects(json, plan, "scenarios", plan->scenarios->len, write_scenario);
    if (plan->replanned_at != LU_TIME_NONE) {
        lu_json_append_top_key(json, "replanned_at");
        write_time(json, plan, plan->replanned_at);
    }
    write_top_text(json, "cleared_family", plan->cleared_family);
    g_string_append(json, "\n}\n");
    return g_string_free(json, FALSE);
}
