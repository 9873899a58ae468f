/* From a plan to the text of its file, one machine, link or job to a line. */
#include "core/io/json-text.h"
#include "core/io/plan/history-file.h"
#include "core/io/plan/issued-file.h"
#include "core/io/plan/plan-file.h"
#include "core/io/plan/write-line.h"
#include "core/io/plan/write-listing.h"
#include "core/io/plan/write-value.h"
#include "core/model/date-text.h"
#include "core/model/quantity.h"
#include "core/model/time-text.h"

static void write_top_text(GString *json, const char *key, const char *text)
{
    if (!text)
        return;
    lu_json_append_top_key(json, key);
    lu_json_append_string(json, text);
}

static LuText date_time_text(LuWallTime wall)
{
    return lu_date_to_text((LuMoment){LU_MOMENT_DATE_TIME, wall}, 'T');
}

static void begin_calendar_member(GString *json, const char *key)
{
    g_string_append_printf(json, "%s\n    \"%s\": ", json->str[json->len - 1] == '{' ? "" : ",",
                           key);
}

static void write_periods(GString *json, const char *key, const GArray *periods)
{
    if (periods->len == 0)
        return;
    begin_calendar_member(json, key);
    for (guint i = 0; i < periods->len; i++) {
        const LuPeriod *period = &g_array_index(periods, LuPeriod, i);
        lu_json_begin_line(json, i, 3);
        g_string_append_c(json, '{');
        lu_write_text_member(json, "from", date_time_text(period->from).str);
        lu_write_text_member(json, "to", date_time_text(period->to).str);
        g_string_append_c(json, '}');
    }
    lu_json_end_lines(json, periods->len, 3);
}

static void write_clock(GString *json, const LuClock *clock)
{
    write_top_text(json, "start", date_time_text(clock->start).str);
    write_top_text(json, "time_zone", lu_clock_zone_name(clock));
    if (clock->shifts->len + clock->closed->len + clock->extra->len == 0)
        return;
    lu_json_append_top_key(json, "calendar");
    g_string_append_c(json, '{');
    if (clock->shifts->len) {
        begin_calendar_member(json, "shifts");
        lu_write_shifts(json, clock->shifts);
    }
    write_periods(json, "closed", clock->closed);
    write_periods(json, "extra", clock->extra);
    g_string_append(json, "\n  }");
}

static void write_records(GString *json, const LuPlan *plan, const LuRecord *records)
{
    lu_json_append_key(json, "records");
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        const LuRecord *record = &records[stage];
        g_string_append(json, stage ? ", {" : "[{");
        if (record->machine != LU_NO_MACHINE && plan->stages[stage].name)
            lu_write_text_member(json, "machine", plan->machines[record->machine].name);
        lu_write_time_member(json, plan->unit, "taken", record->taken);
        lu_write_time_member(json, plan->unit, "start", record->start);
        lu_write_time_member(json, plan->unit, "finish", record->finish);
        lu_write_time_member(json, plan->unit, "leave", record->leave);
        lu_write_time_member(json, plan->unit, "paused",
                             record->paused > 0 ? record->paused : LU_TIME_NONE);
        lu_write_time_member(json, plan->unit, "done",
                             record->done > 0 ? record->done : LU_TIME_NONE);
        lu_write_flag_member(json, "joined", record->joined);
        lu_write_flag_member(json, "start_reported", record->start_reported);
        lu_write_flag_member(json, "finish_reported", record->finish_reported);
        lu_write_flag_member(json, "start_guessed", record->start_guessed);
        lu_write_flag_member(json, "finish_guessed", record->finish_guessed);
        g_string_append_c(json, '}');
    }
    g_string_append_c(json, ']');
}

static void write_stage_time(GString *json, const LuPlan *plan, const LuJob *job,
                             const LuStage *stage)
{
    if (!lu_job_visits(job, stage)) {
        g_string_append(json, "null");
    } else if (lu_job_has_one_time(job, stage)) {
        lu_write_time(json, plan->unit, job->times[stage->first]);
    } else {
        g_string_append_c(json, '{');
        for (guint machine = stage->first; machine < stage->end; machine++)
            lu_write_time_member(json, plan->unit, plan->machines[machine].name,
                                 job->times[machine]);
        g_string_append_c(json, '}');
    }
}

static void write_fixed_machines(GString *json, const LuPlan *plan, const LuJob *job)
{
    guint written = 0;
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (!job->on[machine])
            continue;
        g_string_append(json, written++ ? ", " : ", \"on\": [");
        lu_json_append_string(json, plan->machines[machine].name);
    }
    if (written)
        g_string_append_c(json, ']');
}

static void write_rates(GString *json, const LuPlan *plan, const LuJob *job)
{
    lu_write_time_member(json, LU_UNIT_NONE, "quantity", job->quantity);
    lu_json_append_key(json, "rates");
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const LuRate rate = job->rates[machine];
        g_string_append(json, machine ? ", " : "[");
        if (rate.setup == LU_TIME_NONE) {
            g_string_append(json, "null");
            continue;
        }
        lu_write_time(g_string_append_c(json, '['), plan->unit, rate.setup);
        g_string_append_printf(json, ", %s", lu_rate_to_decimal(rate.each).str);
        if (rate.batch > 0)
            g_string_append_printf(json, ", %s", lu_time_to_decimal(rate.batch).str);
        g_string_append_c(json, ']');
    }
    g_string_append_c(json, ']');
}

static void write_job(GString *json, const LuPlan *plan, guint index)
{
    const LuJob *job = lu_plan_job(plan, index);
    lu_write_text_member(json, "name", job->name);
    lu_json_append_key(json, "times");
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        g_string_append(json, stage ? ", " : "[");
        write_stage_time(json, plan, job, &plan->stages[stage]);
    }
    g_string_append_c(json, ']');
    write_fixed_machines(json, plan, job);
    if (job->rates)
        write_rates(json, plan, job);
    lu_write_job_values(json, plan->unit, job);
    lu_write_flag_member(json, "pinned", job->pinned);
    if (job->colour != (index > 0 ? lu_plan_job(plan, index - 1)->colour + 1 : 0))
        g_string_append_printf(json, ", \"colour\": %u", job->colour);
    if (job->records)
        write_records(json, plan, job->records);
}

static void write_scenario(GString *json, const LuPlan *plan, guint index)
{
    const LuScenario *scenario = &g_array_index(plan->scenarios, LuScenario, index);
    lu_write_text_member(json, "name", scenario->name);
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

static void write_settings(GString *json, const char *key, const LuFields *fields)
{
    if (fields->count == 0)
        return;
    lu_json_append_top_key(json, key);
    lu_write_fields(json, fields);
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
    if (plan->passing) {
        lu_json_append_top_key(json, "passing");
        g_string_append(json, "true");
    }
    write_objects(json, plan, "machines", plan->stage_count, lu_write_stage);
    write_objects(json, plan, "links", MAX(plan->stage_count, 1) - 1, lu_write_link);
    if (plan->operator_count)
        write_objects(json, plan, "operators", plan->operator_count, lu_write_operator);
    write_objects(json, plan, "jobs", lu_plan_job_count(plan), write_job);
    lu_json_append_top_key(json, "sequence");
    lu_json_append_order(json, plan, lu_plan_order(plan));
    lu_json_append_top_key(json, "alpha");
    lu_write_time(json, plan->unit, plan->alpha * LU_TICKS / LU_ALPHA_ONE);
    if (plan->has_spread) {
        lu_json_append_top_key(json, "spread");
        lu_write_time(json, LU_UNIT_NONE, plan->spread * LU_THOUSANDTH);
    }
    if (plan->has_goal)
        write_top_text(json, "goal", lu_objective_to_name(plan->goal));
    if (plan->scenarios->len)
        write_objects(json, plan, "scenarios", plan->scenarios->len, write_scenario);
    if (plan->replanned_at != LU_TIME_NONE) {
        lu_json_append_top_key(json, "replanned_at");
        lu_write_time(json, plan->unit, plan->replanned_at);
    }
    lu_write_issued(json, "issued", plan->issued);
    lu_write_issued(json, "first_issued", plan->first_issued);
    lu_write_history(json, plan);
    write_top_text(json, "quantity_detail", plan->quantity_detail);
    write_top_text(json, "part_detail", plan->part_detail);
    write_settings(json, "import", &plan->import);
    write_settings(json, "view", &plan->view);
    if (plan->listing)
        lu_write_listing(json, plan->listing);
    g_string_append(json, "\n}\n");
    return g_string_free(json, FALSE);
}
