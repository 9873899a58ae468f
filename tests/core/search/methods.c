/* The heuristic and the rules against plain versions of them. */
#include "core/model/sequence.h"
#include "core/search/basics/order.h"
#include "core/search/paper/construction.h"
#include "core/search/rules/rules.h"
#include "core/search/solve.h"
#include "tests/core/search/problems.h"

static LuSearchMethods without; /* in the running test */

/* It lasts until the test ends. */
static const LuPacked *packed_for(const LuProblem *problem)
{
    LuPacked *packed = lu_prepare(problem, LU_OBJECTIVE_TRADEOFF, without);

    g_test_queue_destroy((GDestroyNotify)lu_packed_free, packed);
    return packed;
}

static guint random_alpha(GRand *rand)
{
    guint alpha = g_rand_int_range(rand, 0, LU_ALPHA_ONE + 1);

    return g_rand_boolean(rand) ? alpha : alpha % 3 * 500;
}

/* Doubles cannot tell these two apart. */
static void test_scores_are_exact(void)
{
    const LuTime huge = LU_TOTAL_MAX - 1;
    const LuScale scale = {{0, huge}, {0, huge - 1}};

    g_assert_true(lu_score(&scale, 500, 1, 0) > lu_score(&scale, 500, 0, 1));
    g_assert_cmpfloat(lu_utility((LuRange){7, 7}, 7), ==, 1);
    g_assert_cmpfloat(lu_utilities(&scale, 0, 0, LU_TIME_NONE).cr, ==, 0);
}

/* lu_step_new() uses the plain simulator and lu_construct() the packed one. */
static void test_construction(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (guint round = 0; round < 1000; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 14, 5);
        guint alpha = random_alpha(rand);
        g_autofree guint *order = lu_construct(packed_for(problem), alpha, NULL);

        assert_valid_order(problem, order);
        for (guint position = 0; position < problem->job_count; position++) {
            g_autoptr(LuStep) step = lu_step_new(problem, alpha, order, position);

            g_assert_cmpuint(step->candidates[step->chosen].job, ==, order[position]);
            g_assert_cmpint(step->fixed, ==, problem->fixed[position] != LU_NO_JOB);
        }
    }
}

static void assert_swap_rows(const LuSwapTable *table, const guint *base, LuSwapKind kind)
{
    const LuProblem *problem = lu_swap_table_problem(table);
    guint count = 1;

    for (guint first = 0; first < problem->job_count; first++) {
        for (guint second = first + 1; second < problem->job_count; second++) {
            if (problem->fixed[first] != LU_NO_JOB || problem->fixed[second] != LU_NO_JOB ||
                (kind == LU_SWAPS_NEIGHBOURS && second > first + 1))
                continue;

            LuSwapRow row = lu_swap_table_row(table, count++, 0);

            g_assert_cmpuint(row.first, ==, first);
            g_assert_cmpuint(row.second, ==, second);
        }
    }
    g_assert_cmpuint(lu_swap_table_row_count(table), ==, count);
    for (guint index = 0; index < count; index++) {
        LuSwapRow row = lu_swap_table_row(table, index, 0);
        g_autofree guint *order = lu_swap_table_order(table, index);
        LuTotals totals = totals_of(problem, order);

        g_assert_true(index == 0 || (order[row.first] == base[row.second] &&
                                     order[row.second] == base[row.first]));
        g_assert_cmpint(row.idle, ==, totals.idle);
        g_assert_cmpint(row.tardiness, ==, totals.tardiness);
    }
}

static void test_swap_rows(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);

    for (guint round = 0; round < 500; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, round % 50 == 0 ? 110 : 24, 6);
        g_autofree guint *base = random_order(rand, problem->plan);
        LuSwapKind kind = round % 4 == 1 ? LU_SWAPS_NEIGHBOURS : LU_SWAPS_ALL_PAIRS;
        g_autoptr(LuSwapTable) table = lu_swap_table_new(packed_for(problem), base, kind, 3, NULL);

        assert_swap_rows(table, base, kind);
    }
}

static int compare_rows(const LuSwapTable *table, const LuScale *scale, LuSwapColumn column,
                        guint alpha, guint a, guint b)
{
    LuSwapRow left = lu_swap_table_row(table, a, alpha), right = lu_swap_table_row(table, b, alpha);

    switch (column) {
    case LU_SWAP_COLUMN_IDLE:
        return LU_COMPARE(left.idle, right.idle);
    case LU_SWAP_COLUMN_TARDINESS:
        return LU_COMPARE(left.tardiness, right.tardiness);
    case LU_SWAP_COLUMN_CR:
        return LU_COMPARE(lu_score(scale, alpha, left.idle, left.tardiness),
                          lu_score(scale, alpha, right.idle, right.tardiness));
    default:
        return LU_COMPARE(a, b);
    }
}

static void assert_sorted(const LuSwapTable *table, LuSwapColumn column, gboolean descending,
                          guint alpha)
{
    g_autoptr(GArray) sorted = lu_swap_table_sort(table, column, descending, alpha, NULL);
    const guint *rows = &g_array_index(sorted, guint, 0);
    LuScale scale = LU_SCALE_EMPTY;

    g_assert_cmpuint(sorted->len, ==, lu_swap_table_row_count(table));
    for (guint i = 0; i < sorted->len; i++) {
        LuSwapRow row = lu_swap_table_row(table, i, alpha);

        lu_scale_include(&scale, row.idle, row.tardiness);
    }
    for (guint i = 1; i < sorted->len; i++) {
        int relation = compare_rows(table, &scale, column, alpha, rows[i - 1], rows[i]);

        g_assert_true(relation == 0 ? rows[i - 1] < rows[i] : (relation > 0) == descending);
    }
}

static void test_swap_ranking(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);

    for (guint round = 0; round < 150; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 30, 3);
        g_autoptr(LuSwapTable) table = lu_swap_table_new(
            packed_for(problem), lu_plan_order(problem->plan), LU_SWAPS_ALL_PAIRS, 1, NULL);
        guint alpha = random_alpha(rand), wanted = g_rand_int_range(rand, 0, 200);
        g_autoptr(GArray) ranked = lu_swap_table_sort(table, LU_SWAP_COLUMN_CR, TRUE, alpha, NULL);
        g_autoptr(GArray) top = lu_swap_table_top(table, alpha, wanted);

        for (guint column = 0; column <= LU_SWAP_COLUMN_CR; column++) {
            assert_sorted(table, column, FALSE, alpha);
            assert_sorted(table, column, TRUE, alpha);
        }
        g_assert_cmpmem(top->data, top->len * sizeof(guint), ranked->data,
                        MIN(wanted, ranked->len) * sizeof(guint));
        g_assert_cmpuint(lu_swap_table_winner(table, alpha), ==, g_array_index(ranked, guint, 0));
    }
}

static void test_rules_by_hand(void)
{
    LuPlan *plan = paper_five_jobs();

    lu_plan_edit_job(plan, 2)->due = (LuMoment){LU_MOMENT_NONE, 0};

    g_autoptr(LuProblem) problem = problem_of(plan);
    g_autofree guint *edd = lu_rule_edd(problem);
    g_autofree guint *johnson = lu_rule_johnson(packed_for(problem), NULL);

    assert_order_is(problem, edd, "2,1,5,4,3");
    assert_order_is(problem, johnson, "5,2,1,3,4");
}

/* Johnson's rule is optimal on two machines with an unlimited buffer, and on three (as the second
 * Campbell–Dudek–Smith split) when the middle one never takes longer than the first. */
static void test_johnson_is_optimal(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);

    for (guint round = 0; round < 60; round++) {
        LuPlan *plan = random_plan(rand, 6, 2 + round % 2, 0);

        for (guint link = 0; link + 1 < plan->machine_count; link++)
            plan->links[link].buffer = LU_BUFFER_UNLIMITED;
        for (guint job = 0; job < 6 && plan->machine_count == 3; job++)
            lu_plan_edit_job(plan, job)->times[0] += UNITS(40);

        g_autoptr(LuProblem) problem = problem_of(plan);
        g_autofree guint *order = lu_rule_johnson(packed_for(problem), NULL);
        g_autoptr(GArray) all = totals_of_every_order(problem);
        LuTime makespan = totals_of(problem, order).makespan;

        for (guint i = 0; i < all->len; i++)
            g_assert_cmpint(makespan, <=, g_array_index(all, LuTotals, i).makespan);
    }
}

/* Moves jobs[from] to `to`, in a copy. */
static guint *with_job_moved(const guint *jobs, guint count, guint from, guint to)
{
    GArray *moved = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(guint)), jobs, count);

    g_array_remove_index(moved, from);
    g_array_insert_val(moved, to, jobs[from]);
    return (guint *)(gpointer)g_array_free(moved, FALSE);
}

static LuTime least_time(const LuProblem *problem, guint job, const LuStage *stage)
{
    LuTime least = G_MAXINT64;

    for (guint machine = stage->first; machine < stage->end; machine++)
        if (lu_problem_time(problem, job, machine) != LU_TIME_NONE)
            least = MIN(least, lu_problem_time(problem, job, machine));
    return least != G_MAXINT64 ? least : 0;
}

static guint *plain_neh(const LuProblem *problem)
{
    guint count;
    g_autofree guint *slots = lu_free_positions(problem, &count);
    g_autofree guint *jobs = lu_free_jobs(problem, &count);
    g_autofree gint64 *keys = g_new0(gint64, problem->job_count + 1);
    guint *order = g_new(guint, problem->job_count + 1);

    for (guint job = 0; job < problem->job_count; job++)
        for (guint stage = 0; stage < problem->stage_count; stage++)
            keys[job] -= least_time(problem, job, &problem->stages[stage]);
    lu_sort_jobs(jobs, count, keys);
    for (guint next = 1; next < count; next++) {
        LuTime least = G_MAXINT64;
        guint best = 0;

        for (guint slot = 0; slot <= next; slot++) {
            g_autofree guint *trial = with_job_moved(jobs, count, next, slot);

            lu_order_fill(problem, trial, order);

            g_autoptr(LuSchedule) schedule = lu_schedule_new_partial(
                problem, order, next + 1 < count ? slots[next + 1] : problem->job_count);

            best = schedule->totals.makespan < least ? slot : best;
            least = MIN(least, schedule->totals.makespan);
        }

        guint *moved = with_job_moved(jobs, count, next, best);

        g_free(jobs);
        jobs = moved;
    }
    lu_order_fill(problem, jobs, order);
    return order;
}

static void test_neh(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);

    for (guint round = 0; round < 1500; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 14, 5);
        g_autofree guint *order = lu_rule_neh(packed_for(problem), NULL);
        g_autofree guint *expected = plain_neh(problem);

        assert_same_order(problem, order, expected);
    }
}

static void test_every_method_keeps_pins(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(7);

    for (guint round = 0; round < 300; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, round % 2 == 0 ? 2 : 20, 4);
        LuSolveOptions options = lu_solve_options_default(problem);
        options.search.objective = LU_OBJECTIVE_TRADEOFF;

        options.search.iterations = 1;
        for (options.method = 0; options.method < LU_METHOD_COUNT; options.method++) {
            g_autoptr(LuSolution) solution = lu_solve(problem, &options);

            assert_valid_order(problem, solution->schedule->order);
        }
    }
}

static void test_stopped(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(8);
    g_autoptr(LuProblem) problem = problem_of(random_plan(rand, 30, 4, WITH_EVERY_OPTION));
    g_autoptr(LuProblem) cell = problem_of(paper_five_jobs());
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    LuSolveOptions options = lu_solve_options_default(problem);
    options.search.objective = LU_OBJECTIVE_TRADEOFF;
    const LuMonitor *monitor = &options.search.monitor;

    options.search.monitor.cancellable = cancellable;
    g_cancellable_cancel(cancellable);
    for (options.method = 0; options.method < LU_METHOD_COUNT; options.method++) {
        g_autoptr(LuSolution) solution = lu_solve(problem, &options);

        g_assert_cmpint(solution != NULL, ==,
                        options.method == LU_METHOD_BEST || options.method == LU_METHOD_EDD);
    }
    g_assert_null(lu_swap_table_new(packed_for(problem), lu_plan_order(problem->plan),
                                    LU_SWAPS_ALL_PAIRS, 2, monitor));
    g_assert_null(lu_swap_table_new(packed_for(cell), lu_plan_order(cell->plan), LU_SWAPS_ALL_PAIRS,
                                    2, monitor));
}

/* The same tests hold when the plain simulator costs every order. */
static void test_without_fast_paths(void)
{
    without = LU_BY_FAST_FORMS;
    test_construction();
    test_swap_rows();
    test_johnson_is_optimal();
    test_neh();
    without = 0;
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/methods/scores-are-exact", test_scores_are_exact);
    g_test_add_func("/methods/construction", test_construction);
    g_test_add_func("/methods/swap-rows", test_swap_rows);
    g_test_add_func("/methods/swap-ranking", test_swap_ranking);
    g_test_add_func("/methods/rules-by-hand", test_rules_by_hand);
    g_test_add_func("/methods/johnson-is-optimal", test_johnson_is_optimal);
    g_test_add_func("/methods/neh", test_neh);
    g_test_add_func("/methods/every-method-keeps-pins", test_every_method_keeps_pins);
    g_test_add_func("/methods/stopped", test_stopped);
    g_test_add_func("/methods/without-fast-paths", test_without_fast_paths);
    return g_test_run();
}
