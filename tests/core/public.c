/* The shared library, through its header alone. */
#include <glib.h>
#include <lineup.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

static LineupPlan *load(const char *name)
{
    return lineup_plan_load(g_test_get_filename(G_TEST_DIST, "data", name, NULL), NULL);
}

static void test_evaluate(void)
{
    LineupPlan *plan = load("cases/paper-5.lineup");
    g_assert_null(lineup_plan_notice(plan, 0));
    g_assert_cmpuint(lineup_plan_machine_count(plan), ==, 2);
    g_assert_cmpstr(lineup_plan_machine_name(plan, 1), ==, "M2");
    g_assert_null(lineup_plan_job_name(plan, 5));
    LineupResult *result = lineup_evaluate(plan, (const size_t[]){2, 1, 0, 4, 3}, NULL);
    lineup_plan_free(plan);

    const double totals[] = {67, 75, 79, 32, 5, 0.7173};
    for (LineupTotal total = LINEUP_TOTAL_IDLE; total <= LINEUP_TOTAL_UTILIZATION; total++)
        g_assert_cmpfloat_with_epsilon(lineup_result_total(result, total), totals[total], 1e-4);
    g_assert_cmpfloat(lineup_result_time(result, 0, 1, LINEUP_EVENT_START), ==, 16);
    g_assert_cmpfloat(lineup_result_time(result, 0, 1, LINEUP_EVENT_LEAVE), ==, 23);
    g_assert_true(isnan(lineup_result_time(result, 0, 2, LINEUP_EVENT_START)));
    g_assert_cmpuint(lineup_result_job(result, 5), ==, SIZE_MAX);
    lineup_result_free(result);
}

static void test_solve(void)
{
    LineupPlan *plan = load("cases/paper-7.lineup");
    LineupResult *best =
        lineup_solve(plan, LINEUP_METHOD_BEST, LINEUP_OBJECTIVE_TRADEOFF, 60, NULL);
    LineupResult *paper =
        lineup_solve(plan, LINEUP_METHOD_UTILITY, LINEUP_OBJECTIVE_TRADEOFF, 0, NULL);
    g_assert_cmpfloat(lineup_result_total(best, LINEUP_TOTAL_TARDINESS), ==, 245);
    g_assert_cmpfloat(lineup_result_total(paper, LINEUP_TOTAL_TARDINESS), ==, 255);
    g_assert_true(lineup_result_is_proven(best) && !lineup_result_is_proven(paper));
    lineup_result_free(best);
    lineup_result_free(paper);
    lineup_plan_free(plan);
}

static void test_stages(void)
{
    LineupPlan *plan = load("stage-cases/stages-by-hand.lineup");
    g_assert_cmpuint(lineup_plan_machine_count(plan), ==, 4);
    g_assert_cmpstr(lineup_plan_machine_name(plan, 1), ==, "Turn");
    g_assert_cmpuint(lineup_plan_parallel_count(plan, 1), ==, 2);
    g_assert_cmpstr(lineup_plan_parallel_name(plan, 2, 0), ==, "Paint");
    g_assert_null(lineup_plan_parallel_name(plan, 2, 1));
    LineupResult *result = lineup_evaluate(plan, NULL, NULL);
    g_assert_cmpstr(lineup_plan_parallel_name(plan, 1, lineup_result_parallel(result, 1, 1)), ==,
                    "Lathe 2");
    g_assert_cmpfloat(lineup_result_time(result, 1, 3, LINEUP_EVENT_START), ==, 51);
    g_assert_true(isnan(lineup_result_time(result, 1, 2, LINEUP_EVENT_START)));
    g_assert_cmpuint(lineup_result_parallel(result, 1, 2), ==, SIZE_MAX);
    lineup_result_free(result);
    lineup_plan_free(plan);
}

static void assert_failed(const void *returned, char **error, const char *words)
{
    g_assert_null(returned);
    g_assert_true(*error != NULL && strstr(*error, words) != NULL);
    g_clear_pointer(error, lineup_error_free);
}

static void test_refusals(void)
{
    char *error = NULL;
    assert_failed(lineup_plan_load("absent.lineup", &error), &error, "absent.lineup");
    LineupPlan *plan = load("version-1.lineup");
    assert_failed(lineup_evaluate(plan, (const size_t[]){1, 0, 0, 2}, &error), &error, "once");
    assert_failed(lineup_evaluate(plan, (const size_t[]){1, 0, 2, 4}, &error), &error, "once");
    assert_failed(lineup_evaluate(plan, (const size_t[]){0, 1, 2, 3}, &error), &error, "under way");
    assert_failed(lineup_solve(plan, 99, 0, 0, &error), &error, "no such method");
    assert_failed(lineup_solve(plan, 0, 0, NAN, &error), &error, "time limit");
    lineup_plan_free(plan);
}

static void test_floor(void)
{
    LineupPlan *plan = load("version-3-floor.lineup");
    LineupResult *result = lineup_evaluate(plan, (const size_t[]){3, 2, 1, 0}, NULL);
    g_assert_true(lineup_plan_is_floor(plan));
    g_assert_cmpuint(lineup_plan_same_as(plan, 2), ==, 1);
    g_assert_cmpuint(lineup_plan_job_after(plan, 3, 1), ==, 1);
    g_assert_cmpuint(lineup_plan_job_after(plan, 3, 2), ==, SIZE_MAX);
    g_assert_cmpuint(lineup_plan_operator_count(plan), ==, 2);
    g_assert_cmpstr(lineup_plan_operator_name(plan, lineup_result_operator(result, 3, 3, 0)), ==,
                    "Baker");
    g_assert_cmpuint(lineup_result_operator(result, 3, 3, 1), ==, SIZE_MAX);
    g_assert_cmpfloat(lineup_result_time(result, 0, 1, LINEUP_EVENT_START), ==, 108);
    lineup_result_free(result);
    lineup_plan_free(plan);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/public/evaluate", test_evaluate);
    g_test_add_func("/public/solve", test_solve);
    g_test_add_func("/public/stages", test_stages);
    g_test_add_func("/public/refusals", test_refusals);
    g_test_add_func("/public/floor", test_floor);
    return g_test_run();
}
