/* The paper's tables, with the corrections listed in docs/model.md. */
#include "core/search/paper/construction.h"
#include "core/search/solve.h"
#include "tests/core/search/problems.h"

#define HALF 500
#define PRINTED 0.0001

typedef struct {
    guint job; /* from 1 */
    int start[2], finish[2];
    int idle[3]; /* M1, the transporter, M2 */
    int slack;
    double idle_utility, slack_utility, cr;
} PrintedRow;

static void assert_step(guint position, const PrintedRow *rows, guint count, guint chosen)
{
    g_autoptr(LuProblem) problem = problem_of(paper_five_jobs());
    g_autoptr(LuPacked) packed = pack(problem);
    g_autofree guint *order = lu_construct(packed, HALF, NULL);
    g_autoptr(LuStep) step = lu_step_new(problem, HALF, order, position);

    g_assert_cmpuint(step->count, ==, count);
    g_assert_cmpuint(step->candidates[step->chosen].job + 1, ==, chosen);
    for (guint i = 0; i < count; i++) {
        const LuStepCandidate *candidate = &step->candidates[i];
        const PrintedRow *row = &rows[i];

        g_assert_cmpuint(candidate->job + 1, ==, row->job);
        for (guint machine = 0; machine < 2; machine++) {
            g_assert_cmpint(candidate->operations[machine].start, ==, UNITS(row->start[machine]));
            g_assert_cmpint(candidate->operations[machine].finish, ==, UNITS(row->finish[machine]));
            g_assert_cmpint(candidate->machine_idle[machine], ==, UNITS(row->idle[2 * machine]));
        }
        g_assert_cmpint(candidate->transporter_idle[0], ==, UNITS(row->idle[1]));
        g_assert_cmpint(candidate->idle, ==, UNITS(row->idle[0] + row->idle[1] + row->idle[2]));
        g_assert_cmpint(candidate->slack, ==, UNITS(row->slack));
        g_assert_cmpfloat_with_epsilon(candidate->utilities.idle, row->idle_utility, PRINTED);
        g_assert_cmpfloat_with_epsilon(candidate->utilities.tardiness, row->slack_utility, PRINTED);
        g_assert_cmpfloat_with_epsilon(candidate->utilities.cr, row->cr, PRINTED);
    }
}

static void test_tables_2_and_3(void)
{
    static const PrintedRow rows[] = {
        {1, {0, 18}, {12, 25}, {0, 12, 18}, 7, 0.5652, 0.6970, 0.6311},
        {2, {0, 16}, {10, 29}, {0, 10, 16}, 1, 0.6522, 0.8788, 0.7655},
        {3, {0, 16}, {10, 23}, {0, 10, 16}, -3, 0.6522, 1, 0.8261},
        {4, {0, 31}, {25, 34}, {0, 25, 31}, 30, 0, 0, 0},
        {5, {0, 8}, {2, 27}, {0, 2, 8}, 11, 1, 0.5758, 0.7879},
    };

    assert_step(0, rows, G_N_ELEMENTS(rows), 3);
}

static void test_tables_4_and_5(void)
{
    static const PrintedRow rows[] = {
        {1, {10, 28}, {22, 35}, {0, 1, 5}, -3, 0.9630, 0.7667, 0.8648},
        {2, {11, 27}, {21, 40}, {1, 0, 4}, -10, 1, 1, 1},
        {4, {10, 41}, {35, 44}, {0, 14, 18}, 20, 0, 0, 0},
        {5, {19, 27}, {21, 46}, {9, 0, 4}, -8, 0.7037, 0.9333, 0.8185},
    };

    assert_step(1, rows, G_N_ELEMENTS(rows), 2);
}

static LuSolution *solve(const LuProblem *problem, LuMethod method, LuObjective objective)
{
    LuSolveOptions options = lu_solve_options_default(problem);

    options.method = method;
    options.search.objective = objective;
    return lu_solve(problem, &options);
}

static void test_table_6(void)
{
    static const struct {
        const char *order;
        int idle, tardiness;
        double cr;
    } rows[] = {
        {"3,2,1,5,4", 67, 75, 1},      {"2,3,1,5,4", 70, 81, .9213},  {"1,2,3,5,4", 73, 92, .8174},
        {"5,2,1,3,4", 67, 78, .9848},  {"4,2,1,5,3", 98, 174, 0},     {"3,1,2,5,4", 70, 77, .9415},
        {"3,5,1,2,4", 85, 93, .6188},  {"3,4,1,5,2", 98, 142, .1616}, {"3,2,5,1,4", 91, 91, .5321},
        {"3,2,4,5,1", 89, 114, .4482}, {"3,2,1,4,5", 83, 89, .6712},
    };
    g_autoptr(LuProblem) problem = problem_of(paper_five_jobs());
    g_autoptr(LuSolution) solution = solve(problem, LU_METHOD_UTILITY, LU_OBJECTIVE_TRADEOFF);

    g_assert_cmpuint(lu_swap_table_row_count(solution->swaps), ==, G_N_ELEMENTS(rows));
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
        LuSwapRow row = lu_swap_table_row(solution->swaps, i, HALF);
        g_autofree guint *order = lu_swap_table_order(solution->swaps, i);

        assert_order_is(problem, order, rows[i].order);
        g_assert_cmpint(row.idle, ==, UNITS(rows[i].idle));
        g_assert_cmpint(row.tardiness, ==, UNITS(rows[i].tardiness));
        g_assert_cmpfloat_with_epsilon(row.utilities.cr, rows[i].cr, PRINTED);
    }
    assert_order_is(problem, solution->schedule->order, "3,2,1,5,4");
    g_assert_cmpfloat_with_epsilon(lu_utilization(problem, &solution->schedule->totals), 0.7173,
                                   PRINTED);
    g_assert_false(solution->proven);
}

/* Fed the misprinted totals, the formula gives the printed CR. */
static void test_table_6_as_printed(void)
{
    static const int idle[] = {67, 70, 73, 67, 106, 70, 85, 82, 91, 63, 83};
    static const int tardiness[] = {75, 81, 132, 78, 174, 77, 93, 142, 91, 114, 89};
    static const double cr[] = {.9535, .8883, .5958, .9384, 0,    .9085,
                                .6533, .4407, .5936, .8031, .6968};
    LuScale scale = LU_SCALE_EMPTY;

    for (guint i = 0; i < G_N_ELEMENTS(cr); i++)
        lu_scale_include(&scale, idle[i], tardiness[i]);
    for (guint i = 0; i < G_N_ELEMENTS(cr); i++)
        g_assert_cmpfloat_with_epsilon(lu_utilities(&scale, HALF, idle[i], tardiness[i]).cr, cr[i],
                                       PRINTED);
}

static void assert_totals(const LuProblem *problem, const char *names, int idle, int tardiness,
                          int lateness)
{
    g_autofree guint *order = order_of(problem->plan, names);
    LuTotals totals = totals_of(problem, order);

    g_assert_cmpint(totals.idle, ==, UNITS(idle));
    g_assert_cmpint(totals.tardiness, ==, UNITS(tardiness));
    g_assert_cmpint(totals.max_lateness, ==, UNITS(lateness));
}

static void test_table_7(void)
{
    g_autoptr(LuProblem) problem = problem_of(paper_seven_jobs());
    g_autoptr(LuSolution) solution = solve(problem, LU_METHOD_UTILITY, LU_OBJECTIVE_TRADEOFF);

    assert_order_is(problem, lu_swap_table_base(solution->swaps), "6,4,5,7,2,3,1");
    assert_totals(problem, "6,4,5,7,2,3,1", 71, 255, 72);
    assert_order_is(problem, solution->schedule->order, "6,4,5,1,2,3,7");
    assert_totals(problem, "6,4,5,1,2,3,7", 69, 255, 89);
    assert_totals(problem, "6,4,5,2,3,7,1", 71, 257, 72);
}

static void test_stevens_and_gemmill(void)
{
    LuPlan *plan = paper_seven_jobs();

    plan->links[0].buffer = LU_BUFFER_UNLIMITED;

    g_autoptr(LuProblem) problem = problem_of(plan);
    g_autoptr(LuSolution) solution = solve(problem, LU_METHOD_BEST, LU_OBJECTIVE_MAX_LATENESS);

    assert_totals(problem, "6,4,5,2,3,7,1", 50, 230, 65);
    g_assert_cmpint(solution->schedule->totals.max_lateness, ==, UNITS(65));
    g_assert_true(solution->proven);
}

static void test_recommended_point(void)
{
    g_autoptr(LuProblem) problem = problem_of(paper_five_jobs());
    g_autoptr(LuSolution) solution = solve(problem, LU_METHOD_BEST, LU_OBJECTIVE_TRADEOFF);
    const LuFront *front = solution->front;
    g_autoptr(GArray) tied = lu_front_rank(front, HALF);
    g_autoptr(GArray) busy = lu_front_rank(front, HALF + 1);

    g_assert_cmpuint(front->count, ==, 2);
    assert_order_is(problem, front->points[0].order, "5,4,3,2,1");
    /* At α = 0.5 the two tie, and less tardiness wins. */
    assert_order_is(problem, solution->schedule->order, "5,1,3,2,4");
    g_assert_cmpuint(g_array_index(tied, guint, 0), ==, 1);
    g_assert_cmpuint(g_array_index(busy, guint, 0), ==, 0);
    g_assert_cmpuint(lu_front_recommended(front, HALF + 1), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/paper/tables-2-and-3", test_tables_2_and_3);
    g_test_add_func("/paper/tables-4-and-5", test_tables_4_and_5);
    g_test_add_func("/paper/table-6", test_table_6);
    g_test_add_func("/paper/table-6-as-printed", test_table_6_as_printed);
    g_test_add_func("/paper/table-7", test_table_7);
    g_test_add_func("/paper/stevens-and-gemmill", test_stevens_and_gemmill);
    g_test_add_func("/paper/recommended-point", test_recommended_point);
    return g_test_run();
}
