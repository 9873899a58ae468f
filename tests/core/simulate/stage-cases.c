/* The worked cases in tests/data/stage-cases: parallel machines, skips, hours and floors. */
#include <json-glib/json-glib.h>

#include "core/io/plan/plan-file.h"
#include "core/simulate/schedule.h"
#include "tests/support/plans.h"

static void assert_time(JsonObject *expected, const char *key, LuTime time)
{
    g_assert_cmpint(time, ==, UNITS(json_object_get_double_member(expected, key)));
}

static void assert_operators(const LuSchedule *schedule, guint position, guint stage,
                             JsonArray *wanted)
{
    g_autofree const char **names = lu_schedule_operators(schedule, position, stage);
    g_assert_cmpuint(g_strv_length((char **)names), ==, json_array_get_length(wanted));
    for (guint i = 0; names[i] != NULL; i++)
        g_assert_cmpstr(names[i], ==, json_array_get_string_element(wanted, i));
}

static void assert_job(const LuSchedule *schedule, guint position, JsonObject *expected)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    JsonArray *operations = json_object_get_array_member(expected, "operations");
    guint stage = lu_schedule_first_stage(schedule, position);
    for (guint i = 0; i < json_array_get_length(operations); i++) {
        JsonObject *wanted = json_array_get_object_element(operations, i);
        g_assert_cmpuint(stage, !=, LU_NO_STAGE);
        const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
        g_assert_cmpstr(lu_plan_stage_name(plan, stage), ==,
                        json_object_get_string_member(wanted, "stage"));
        g_assert_cmpstr(plan->machines[operation->machine].name, ==,
                        json_object_get_string_member(wanted, "machine"));
        assert_time(wanted, "start", operation->start);
        assert_time(wanted, "finish", operation->finish);
        assert_time(wanted, "leave", operation->leave);
        if (plan->passing)
            assert_operators(schedule, position, stage,
                             json_object_get_array_member(wanted, "operators"));
        stage = lu_schedule_next_stage(schedule, position, stage);
    }
    g_assert_cmpuint(stage, ==, LU_NO_STAGE);
}

static void test_case(gconstpointer name)
{
    g_autofree char *stem = g_test_build_filename(G_TEST_DIST, "data", "stage-cases", name, NULL);
    g_autofree char *plan_path = g_strconcat(stem, ".lineup", NULL);
    g_autofree char *expected_path = g_strconcat(stem, ".expected.json", NULL);
    g_autoptr(JsonParser) parser = json_parser_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) plan = lu_plan_load(plan_path, NULL, &error);
    g_assert_no_error(error);
    json_parser_load_from_file(parser, expected_path, &error);
    g_assert_no_error(error);

    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    JsonObject *expected = json_node_get_object(json_parser_get_root(parser));
    JsonArray *jobs = json_object_get_array_member(expected, "schedule");
    g_assert_cmpuint(schedule->length, ==, json_array_get_length(jobs));
    for (guint position = 0; position < schedule->length; position++)
        assert_job(schedule, position, json_array_get_object_element(jobs, position));
    assert_time(expected, "idle", schedule->totals.idle);
    assert_time(expected, "tardiness", schedule->totals.tardiness);
    assert_time(expected, "makespan", schedule->totals.makespan);
    assert_time(expected, "max_lateness", schedule->totals.max_lateness);
    g_assert_cmpint(schedule->totals.late_jobs, ==,
                    json_object_get_int_member(expected, "late_jobs"));
    g_assert_cmpfloat_with_epsilon(lu_utilization(schedule->problem, &schedule->totals),
                                   json_object_get_double_member(expected, "utilization"), 1e-6);
}

int main(int argc, char **argv)
{
    static const char *const names[] = {"stages-by-hand", "stages-7",      "stages-25",
                                        "stages-hours",   "floor-by-hand", "floor-cramped",
                                        "floor-hours",    "floor-options", "floor-sheet-metal"};
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *path = g_strconcat("/stage-cases/", names[i], NULL);
        g_test_add_data_func(path, names[i], test_case);
    }
    return g_test_run();
}
