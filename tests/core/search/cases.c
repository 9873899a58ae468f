/* The worked cases in tests/data: the constructed order, its swap table and the front. */
#include <json-glib/json-glib.h>

#include "core/io/plan/plan-file.h"
#include "core/search/solve.h"
#include "tests/core/search/problems.h"

static void assert_pair(JsonArray *expected, LuTime idle, LuTime tardiness)
{
    g_assert_cmpint(idle, ==, UNITS(json_array_get_double_element(expected, 0)));
    g_assert_cmpint(tardiness, ==, UNITS(json_array_get_double_element(expected, 1)));
}

static void assert_heuristic(const LuProblem *problem, JsonObject *expected)
{
    JsonArray *names = json_object_get_array_member(expected, "constructed");
    JsonArray *rows = json_object_get_array_member(expected, "swap_rows_idle_tardiness_cr");
    LuSolveOptions options = lu_solve_options_default(problem);

    options.method = LU_METHOD_UTILITY;

    g_autoptr(LuSolution) solution = lu_solve(problem, &options);
    const guint *constructed = lu_swap_table_base(solution->swaps);

    for (guint position = 0; position < problem->job_count; position++)
        g_assert_cmpstr(lu_plan_job(problem->plan, constructed[position])->name, ==,
                        json_array_get_string_element(names, position));
    g_assert_cmpuint(lu_swap_table_row_count(solution->swaps), ==, json_array_get_length(rows));
    for (guint i = 0; i < json_array_get_length(rows); i++) {
        JsonArray *values = json_array_get_array_element(rows, i);
        LuSwapRow row = lu_swap_table_row(solution->swaps, i, solution->alpha);

        assert_pair(values, row.idle, row.tardiness);
        g_assert_cmpfloat_with_epsilon(row.utilities.cr, json_array_get_double_element(values, 2),
                                       1e-6);
    }
}

static void assert_front(const LuProblem *problem, JsonArray *expected)
{
    LuSearchOptions options = lu_search_options_default(problem);
    options.objective = LU_OBJECTIVE_TRADEOFF;

    options.iterations = 100000;

    g_autoptr(LuFront) front = lu_search_best(problem, &options);

    assert_valid_front(front);
    g_assert_true(front->proven);
    g_assert_cmpuint(front->count, ==, json_array_get_length(expected));
    for (guint i = 0; i < front->count; i++)
        assert_pair(json_array_get_array_element(expected, i), front->points[i].idle,
                    front->points[i].tardiness);
}

static void check_case(const char *folder, const char *name)
{
    g_autofree char *stem = g_test_build_filename(G_TEST_DIST, "data", folder, name, NULL);
    g_autofree char *plan_path = g_strconcat(stem, ".lineup", NULL);
    g_autofree char *expected_path = g_strconcat(stem, ".expected.json", NULL);
    g_autoptr(JsonParser) parser = json_parser_new();
    g_autoptr(GError) error = NULL;
    LuPlan *plan = lu_plan_load(plan_path, NULL, &error);

    g_assert_no_error(error);
    json_parser_load_from_file(parser, expected_path, &error);
    g_assert_no_error(error);

    g_autoptr(LuProblem) problem = problem_of(plan);
    JsonObject *expected = json_node_get_object(json_parser_get_root(parser));

    if (problem->is_plain)
        assert_heuristic(problem, expected);
    assert_front(problem, json_object_get_array_member(expected, "front"));
}

static void test_case(gconstpointer name)
{
    check_case("cases", name);
}

static void test_stage_case(gconstpointer name)
{
    check_case("stage-cases", name);
}

int main(int argc, char **argv)
{
    static const char *const names[] = {"paper-5",     "paper-7",      "one-machine",
                                        "mixed-links", "shop-details", "shop-details-long"};

    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *path = g_strconcat("/cases/", names[i], NULL);

        g_test_add_data_func(path, names[i], test_case);
    }
    g_test_add_data_func("/cases/stages-7", "stages-7", test_stage_case);
    g_test_add_data_func("/cases/stages-by-hand", "stages-by-hand", test_stage_case);
    return g_test_run();
}
