#include "app/cli/result-json.h"

#include <math.h>

#include "core/io/json-text.h"
#include "core/model/date-text.h"
#include "core/model/time-text.h"
#include "core/search/strategy/choice.h"
#include "core/simulate/issue.h"

#define MILLION 1000000

/* Without trailing zeros. */
static void append_decimal(GString *json, gint64 whole, gint64 millionths)
{
    g_string_append_printf(json, "%" G_GINT64_FORMAT ".%06d", whole, (int)millionths);
    while (json->str[json->len - 1] == '0')
        g_string_truncate(json, json->len - 1);
    if (json->str[json->len - 1] == '.')
        g_string_truncate(json, json->len - 1);
}

/* Six decimals tell every tick apart, such as a minute in a plan measured in hours. */
static void append_time(GString *json, const char *key, LuTime time)
{
    lu_json_append_key(json, key);
    if (time == LU_TIME_NONE) {
        g_string_append(json, "null");
        return;
    }
    if (time < 0)
        g_string_append_c(json, '-');
    append_decimal(json, ABS(time) / LU_TICKS,
                   (ABS(time) % LU_TICKS * MILLION + LU_TICKS / 2) / LU_TICKS);
}

static void append_share(GString *json, const char *key, double share)
{
    lu_json_append_key(json, key);
    gint64 millionths = llround(share * MILLION);
    if (millionths < 0)
        g_string_append_c(json, '-');
    append_decimal(json, ABS(millionths) / MILLION, ABS(millionths) % MILLION);
}

static void append_clock_time(GString *json, const char *key, const LuPlan *plan, LuTime time,
                              LuEdge edge)
{
    lu_json_append_key(json, key);
    lu_json_append_string(
        json, lu_wall_to_iso(lu_clock_to_wall(plan->clock, plan->unit, time, edge)).str);
}

static void append_operation(GString *json, const LuSchedule *schedule, guint position, guint stage)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    const LuMachine *machine = &plan->machines[operation->machine];
    g_string_append(json, "{\"stage\": ");
    lu_json_append_string(json, lu_plan_stage_name(plan, machine->stage));
    lu_json_append_key(json, "machine");
    lu_json_append_string(json, machine->name);
    append_time(json, "start", operation->start);
    append_time(json, "finish", operation->finish);
    append_time(json, "leave", operation->leave);
    if (plan->clock) {
        append_clock_time(json, "start_at", plan, operation->start, LU_EDGE_START);
        append_clock_time(json, "finish_at", plan, operation->finish,
                          lu_edge_of_end(operation->start, operation->finish));
        append_clock_time(json, "leave_at", plan, operation->leave,
                          lu_edge_of_end(operation->start, operation->leave));
    }
    if (plan->passing) {
        g_autofree const char **names = lu_schedule_operators(schedule, position, stage);
        lu_json_append_key(json, "operators");
        lu_json_append_strings(json, names);
    }
    g_string_append_c(json, '}');
}

static void print_schedule(LuOutput *output, const LuSchedule *schedule, const LuRisk *risk)
{
    GString *json = output->text;
    const LuPlan *plan = lu_schedule_plan(schedule);
    g_string_append(json, ",\n  \"schedule\": ");
    for (guint position = 0; position < schedule->length && lu_output_drain(output); position++) {
        lu_json_begin_line(json, position, 2);
        g_string_append(json, "{\"job\": ");
        lu_json_append_string(json, lu_plan_job(plan, schedule->order[position])->name);
        if (risk && lu_schedule_lateness(schedule, position) != LU_TIME_NONE)
            append_share(json, "on_time_chance", risk->chances[schedule->order[position]]);
        lu_json_append_key(json, "operations");
        for (guint stage = 0, written = 0; stage < plan->stage_count; stage++) {
            const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
            if (lu_operation_is_skipped(operation))
                continue;
            lu_json_begin_line(json, written++, 3);
            append_operation(json, schedule, position, stage);
        }
        g_string_append(json, "]}");
    }
    lu_json_end_lines(json, schedule->length, 2);
}

static void append_candidate(GString *json, const LuCandidates *candidates, guint rank)
{
    LuSwapRow row = lu_candidates_figures(candidates, rank);
    g_autofree guint *order = lu_candidates_order(candidates, rank);
    g_string_append_printf(json, "{\"q\": %u, \"swap\": ", lu_candidates_q(candidates, rank));
    if (row.first == LU_NO_JOB)
        g_string_append(json, "null");
    else
        g_string_append_printf(json, "[%u, %u]", row.first + 1, row.second + 1);
    lu_json_append_key(json, "sequence");
    lu_json_append_order(json, lu_schedule_plan(candidates->solution->schedule), order);
    append_time(json, "idle", row.idle);
    append_time(json, "tardiness", row.tardiness);
    append_share(json, "u_idle", row.utilities.idle);
    append_share(json, "u_tardiness", row.utilities.tardiness);
    append_share(json, "cr", row.utilities.cr);
    g_string_append_c(json, '}');
}

static void append_search(GString *json, const LuFront *front)
{
    lu_json_append_top_key(json, "objective");
    lu_json_append_string(json, lu_objective_to_name(front->objective));
    lu_json_append_top_key(json, "lower_bounds");
    g_string_append_c(json, '{');
    append_time(json, "makespan", front->bounds.makespan);
    append_time(json, "tardiness", front->bounds.tardiness);
    append_time(json, "max_lateness", front->bounds.max_lateness);
    g_string_append_printf(json, ", \"late_jobs\": %u}", front->bounds.late_jobs);

    g_autofree const char **names = lu_search_method_names(front->methods);
    lu_json_append_top_key(json, "methods");
    lu_json_append_strings(json, names);
}

static void print_candidates(LuOutput *output, const LuCandidates *candidates)
{
    if (candidates->solution->front)
        append_search(output->text, candidates->solution->front);
    g_string_append_printf(output->text, ",\n  \"proven\": %s,\n  \"candidates\": ",
                           candidates->solution->proven ? "true" : "false");
    for (guint rank = 0; rank < candidates->rows->len && lu_output_drain(output); rank++) {
        lu_json_begin_line(output->text, rank, 2);
        append_candidate(output->text, candidates, rank);
    }
    lu_json_end_lines(output->text, candidates->rows->len, 2);
}

void lu_print_json(LuOutput *output, const LuSchedule *schedule, const LuRisk *risk,
                   const LuCandidates *candidates)
{
    GString *json = output->text;
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuTotals *totals = &schedule->totals;
    g_string_append(json, "{\n  \"sequence\": ");
    lu_json_append_order(json, plan, schedule->order);
    g_string_append(json, ",\n  ");
    append_time(json, "idle", totals->idle);
    append_time(json, "tardiness", totals->tardiness);
    append_time(json, "makespan", totals->makespan);
    append_time(json, "max_lateness", totals->max_lateness);
    g_string_append_printf(json, ", \"late_jobs\": %u", totals->late_jobs);
    append_share(json, "utilization", lu_utilization(schedule->problem, totals));
    if (risk) {
        append_share(json, "expected_late_jobs", risk->late_jobs);
        append_time(json, "expected_tardiness", risk->tardiness);
    }
    if (plan->issued)
        g_string_append_printf(json, ", \"moved\": %u", lu_count_moved(schedule, NULL));
    if (plan->passing) {
        lu_json_append_top_key(json, "passing");
        g_string_append(json, "true");
    }
    if (plan->unit != LU_UNIT_NONE) {
        lu_json_append_top_key(json, "unit");
        lu_json_append_string(json, lu_unit_to_code(plan->unit));
    }
    print_schedule(output, schedule, risk);
    if (candidates)
        print_candidates(output, candidates);
    g_string_append(json, "\n}\n");
}
