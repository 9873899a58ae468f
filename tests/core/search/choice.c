/* Which methods run, and the general way that is left when no fast path does. */
#include "core/search/best.h"
#include "tests/core/search/problems.h"

#define GENERAL_METHODS (LU_BY_HEURISTICS | LU_BY_BRANCHING | LU_BY_ANNEALING | LU_BY_RESTARTS)

static LuFront *search(const LuProblem *problem, LuObjective objective, guint iterations,
                       LuSearchMethods without)
{
    LuSearchOptions options = lu_search_options_default(problem);

    options.objective = objective;
    options.iterations = iterations;
    options.threads = 2;
    options.without = without;
    return lu_search_best(problem, &options);
}

static void test_a_new_feature_gets_no_fast_path(void)
{
    const LuFeatures new_feature = 1U << 31;
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (guint round = 0; round < 200; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 80, 4);
        g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, lu_plan_order(problem->plan));
        g_autoptr(LuPacked) known = lu_prepare(problem, round % LU_OBJECTIVE_COUNT, 0);
        g_autoptr(LuPacked) unknown =
            lu_prepare_for(schedule, known->features | new_feature, round % LU_OBJECTIVE_COUNT, 0);

        g_assert_cmpint(lu_packed_is_general(known), ==, problem->plan->passing);
        g_assert_true(lu_packed_uses(unknown, LU_BY_ANNEALING));
        g_assert_cmphex(unknown->methods & ~GENERAL_METHODS, ==, 0);
    }
}

static void test_general_way_proves_small_plans(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);

    for (guint round = 0; round < 210; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, round % 30 == 0 ? 8 : 6, 4);
        g_autoptr(GArray) all = totals_of_every_order(problem);
        g_autoptr(LuFront) front =
            search(problem, round % LU_OBJECTIVE_COUNT, 10000, LU_BY_FAST_FORMS);

        assert_valid_front(front);
        g_assert_true(front->proven);
        g_assert_cmphex(front->methods & ~GENERAL_METHODS, ==, 0);
        for (guint i = 0; i < all->len; i++)
            g_assert_true(front_covers(front, &g_array_index(all, LuTotals, i)));
    }
}

static void test_general_way_anneals(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    guint open = 0, improved = 0;

    for (guint round = 0; round < 42; round++) {
        const LuObjective objective = round % LU_OBJECTIVE_COUNT;
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, 25, 3));
        g_autoptr(LuFront) start =
            search(problem, objective, 20, LU_BY_FAST_FORMS | LU_BY_ANNEALING);
        g_autoptr(LuFront) front = search(problem, objective, 20, LU_BY_FAST_FORMS);
        g_autoptr(LuFront) fast = search(problem, objective, 20, 0);
        const LuTotals found = totals_of(problem, front->points[0].order),
                       known = totals_of(problem, fast->points[0].order);

        assert_valid_front(front);
        open += !front_covers(start, &known);
        improved += !front_covers(start, &found);
    }
    g_assert_cmpuint(open, >, 20);
    g_assert_cmpuint(improved, >=, open - open / 10);
}

static void assert_methods(const LuFront *front, const char *expected)
{
    g_autofree const char **names = lu_search_method_names(front->methods);
    g_autofree char *list = g_strjoinv(" ", (char **)names);

    g_assert_cmpstr(list, ==, expected);
}

static void test_methods_that_ran(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    g_autoptr(LuProblem) cell = problem_of(paper_five_jobs());
    g_autoptr(LuProblem) shop =
        problem_of(random_plan(rand, 40, 4, WITH_PARALLEL | WITH_CHANGEOVERS));
    g_autoptr(LuFront) proven = search(cell, LU_OBJECTIVE_TRADEOFF, 50, 0);
    g_autoptr(LuFront) full = search(shop, LU_OBJECTIVE_TRADEOFF, 50, 0);
    g_autoptr(LuFront) bare =
        search(shop, LU_OBJECTIVE_TRADEOFF, 50, lu_search_method_from_name("tardiness-beam"));

    assert_methods(proven, "plain-form cell-swaps heuristics lower-bounds subsets");
    assert_methods(full, "hybrid-form heuristics lower-bounds annealing restarts tardiness-beam");
    assert_methods(bare, "hybrid-form heuristics lower-bounds annealing restarts");
}

static void test_population_needs_time(void)
{
    if (skips_without_avx2())
        return;

    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    g_autoptr(LuProblem) problem = problem_of(random_plan(rand, 100, 4, WITH_CHANGEOVERS));
    g_autoptr(LuFront) hurried = search(problem, LU_OBJECTIVE_TARDINESS, 5, 0);
    g_autoptr(LuFront) ample = search(problem, LU_OBJECTIVE_TARDINESS, 100, 0);

    g_assert_cmphex(hurried->methods & (LU_BY_POPULATION | LU_BY_TARDINESS_BEAM), ==,
                    LU_BY_TARDINESS_BEAM);
    g_assert_cmphex(ample->methods & LU_BY_POPULATION, !=, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/choice/new-feature", test_a_new_feature_gets_no_fast_path);
    g_test_add_func("/choice/general/proves", test_general_way_proves_small_plans);
    g_test_add_func("/choice/general/anneals", test_general_way_anneals);
    g_test_add_func("/choice/methods-that-ran", test_methods_that_ran);
    g_test_add_func("/choice/population-needs-time", test_population_needs_time);
    return g_test_run();
}
