/* "Proven" against brute force. */
#include "core/search/basics/order.h"
#include "core/search/best.h"
#include "core/search/exact/alone.h"
#include "core/search/exact/bounds.h"
#include "core/search/exact/branching.h"
#include "core/search/exact/lower-bound.h"
#include "core/search/exact/relaxation.h"
#include "core/search/exact/subsets.h"
#include "tests/core/search/problems.h"

static void assert_complete(const LuFront *front, const GArray *all)
{
    LuTotals first = totals_of(front->problem, front->points[0].order);

    assert_valid_front(front);
    for (guint i = 0; i < all->len; i++) {
        const LuTotals *totals = &g_array_index(all, LuTotals, i);

        if (front->objective == LU_OBJECTIVE_TRADEOFF)
            g_assert_true(front_covers(front, totals));
        else
            g_assert_cmpint(lu_objective_compare(front->objective, &first, totals), <=, 0);
        g_assert_cmpint(front->bounds.makespan, <=, totals->makespan);
        g_assert_cmpint(front->bounds.tardiness, <=, totals->tardiness);
        g_assert_cmpint(front->bounds.max_lateness, <=, totals->max_lateness);
        g_assert_cmpuint(front->bounds.late_jobs, <=, totals->late_jobs);
    }
}

/* From one order alone, so that the proof has to find the answer and not just confirm it. */
static LuFront *exact_front(const LuProblem *problem, LuObjective objective, guint threads)
{
    g_autoptr(LuPacked) packed = lu_prepare(problem, objective, 0);
    g_autoptr(LuArchive) archive = archive_of_plan(packed, objective);
    LuBudget budget = {.counted = TRUE, .end = 1e18};

    g_assert_true(lu_packed_uses(packed, LU_BY_SUBSETS)
                      ? lu_subset_search(archive, threads, &budget)
                      : lu_branching_search(archive, threads, &budget));
    return lu_archive_to_front(archive);
}

static void test_against_brute_force(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (guint round = 0; round < 700; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, round % 10 == 0 ? 8 : 7, 5);
        g_autoptr(GArray) all = totals_of_every_order(problem);
        LuSearchOptions options = lu_search_options_default(problem);

        options.iterations = 10000;
        options.threads = 2;
        for (options.objective = 0; options.objective < LU_OBJECTIVE_COUNT; options.objective++) {
            g_autoptr(LuFront) alone = exact_front(problem, options.objective, 2);
            g_autoptr(LuFront) searched = lu_search_best(problem, &options);

            assert_complete(alone, all);
            assert_complete(searched, all);
            g_assert_true(searched->proven);
        }
    }
}

/* Large enough for the bound on two machines to be used. */
static void test_cells_against_brute_force(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(7);

    for (guint round = 0; round < 16; round++) {
        PlanFeatures features = g_rand_int(rand) & (WITH_EVERY_OPTION | WITH_LARGE_TIMES);
        g_autoptr(LuProblem) problem =
            problem_of(random_plan(rand, 8, 2, features & ~WITH_BUFFERS));
        g_autoptr(GArray) all = totals_of_every_order(problem);
        g_autoptr(LuFront) front = exact_front(problem, LU_OBJECTIVE_TRADEOFF, 1);

        assert_complete(front, all);
    }
}

static void assert_not_above(const LuCost *bound, const LuCost *cost)
{
    g_assert_cmpint(bound->idle, <=, cost->idle);
    g_assert_cmpint(bound->tardiness, <=, cost->tardiness);
    g_assert_cmpint(bound->makespan, <=, cost->makespan);
    g_assert_cmpint(bound->lateness, <=, cost->lateness);
    g_assert_cmpint(bound->late_jobs, <=, cost->late_jobs);
}

/* The bound after any prefix of an order is no more than that order's cost. A floor has none. */
static void test_bounds(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);

    for (guint round = 0; round < 4000; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 12, 5);
        g_autoptr(LuPacked) packed = pack(problem);
        LuObjective objective = round % LU_OBJECTIVE_COUNT;
        g_autoptr(LuBounds) bounds =
            lu_packed_uses(packed, LU_BY_PLAIN_FORM) ? lu_bounds_new(packed, objective) : NULL;
        g_autoptr(LuHeads) heads = lu_heads_new(packed);
        g_autofree guint *order = random_order(rand, problem->plan);
        g_autofree guint8 *placed = g_new0(guint8, problem->job_count + 1);

        lu_heads_set(heads, order);
        for (guint position = packed->first;
             position < problem->job_count && !lu_packed_is_general(packed); position++) {
            LuCost bound = bounds != NULL ? lu_bounds_cost(bounds, heads, position)
                                          : lu_cost_alone(heads, position, order + position,
                                                          problem->job_count - position);

            assert_not_above(&bound, &heads->cost);
            placed[order[position]] = 1;
            if (bounds != NULL)
                lu_bounds_select(bounds, placed);
        }
    }
}

static void assert_relaxed(const LuRelaxation *relaxation, const LuPacked *packed,
                           const guint *jobs, const guint *order)
{
    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    guint32 set = 0;

    lu_heads_set(heads, order);
    for (guint position = packed->first; position + 1 < packed->job_count; position++) {
        guint last = 0;

        while (jobs[last] != order[position])
            last++;
        set |= 1U << last;

        LuCost bound = lu_relaxation_cost(relaxation, heads, position + 1, set, last);

        g_assert_cmpint(bound.idle, <=, heads->cost.idle);
        g_assert_cmpint(bound.tardiness, <=, heads->cost.tardiness);
    }
}

/* The same for the bound on two machines, whose table is in floating point. */
static void test_relaxation(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(6);

    for (guint relaxed = 0; relaxed < 150;) {
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, 9, 2));
        g_autoptr(LuPacked) packed = pack(problem);
        g_autoptr(LuArchive) archive = archive_of_plan(packed, LU_OBJECTIVE_TRADEOFF);
        guint count;
        g_autofree guint *jobs = lu_free_jobs(problem, &count);
        if (!lu_packed_uses(packed, LU_BY_RELAXATION))
            continue;
        g_autoptr(LuRelaxation) relaxation =
            lu_relaxation_new(archive, jobs, &(LuBudget){.counted = TRUE, .end = 1e18});

        /* The best orders are those that come closest to the bound. */
        g_autoptr(LuFront) front = local_search(problem, LU_OBJECTIVE_TRADEOFF, 0);

        for (guint i = 0; i < front->count; i++)
            assert_relaxed(relaxation, packed, jobs, front->points[i].order);
        relaxed++;
    }
}

/* No order is below the lower bound, and each of its totals is often met by one. */
static void test_lower_bound(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(9);
    guint met[4] = {0};

    for (guint round = 0; round < 3000; round++) {
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, 2 + round % 4, 1 + round % 5));
        g_autoptr(LuPacked) packed = pack(problem);
        g_autoptr(GArray) all = totals_of_every_order(problem);
        LuCost cost = lu_lower_bound_of(packed);
        LuTotals lower_bound = lu_packed_totals(packed, &cost);

        for (guint i = 0; i < all->len && packed->free_count > 1; i++) {
            const LuTotals *totals = &g_array_index(all, LuTotals, i);

            g_assert_cmpint(lower_bound.idle, <=, totals->idle);
            g_assert_cmpint(lower_bound.makespan, <=, totals->makespan);
            g_assert_cmpint(lower_bound.tardiness, <=, totals->tardiness);
            g_assert_cmpint(lower_bound.max_lateness, <=, totals->max_lateness);
            g_assert_cmpuint(lower_bound.late_jobs, <=, totals->late_jobs);
            met[0] += lower_bound.makespan == totals->makespan;
            met[1] += lower_bound.tardiness > 0 && lower_bound.tardiness == totals->tardiness;
            met[2] +=
                lower_bound.max_lateness > 0 && lower_bound.max_lateness == totals->max_lateness;
            met[3] += lower_bound.late_jobs > 0 && lower_bound.late_jobs == totals->late_jobs;
        }
    }
    for (guint i = 0; i < G_N_ELEMENTS(met); i++)
        g_assert_cmpuint(met[i], >, 100);
}

/* Within the effort that 2 s stand for, on one thread. */
static void test_nine_jobs_on_a_real_line(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(10);
    g_autoptr(LuProblem) problem =
        problem_of(random_plan(rand, 9, 5, WITH_EVERY_OPTION | WITH_REAL_LINE));
    LuSearchOptions options = lu_search_options_default(problem);
    options.objective = LU_OBJECTIVE_TRADEOFF;

    options.iterations = 2000;
    options.threads = 1;

    g_autoptr(LuFront) alone = lu_search_best(problem, &options);
    g_autoptr(LuFront) shared = exact_front(problem, LU_OBJECTIVE_TRADEOFF, 3);

    assert_valid_front(alone);
    g_assert_true(alone->proven);
    g_assert_cmpuint(alone->count, ==, shared->count);
}

/* Large enough that the layers are shared out among threads. */
static void test_threads_agree(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);

    for (guint round = 0; round < 8; round++) {
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, 10, 2 + round % 2));
        g_autoptr(LuFront) one = exact_front(problem, LU_OBJECTIVE_TRADEOFF, 1);
        g_autoptr(LuFront) four = exact_front(problem, LU_OBJECTIVE_TRADEOFF, 4);

        assert_valid_front(four);
        g_assert_cmpuint(one->count, ==, four->count);
        for (guint i = 0; i < one->count; i++) {
            g_assert_cmpint(one->points[i].idle, ==, four->points[i].idle);
            g_assert_cmpint(one->points[i].tardiness, ==, four->points[i].tardiness);
        }
    }
}

static void test_unfinished_proof_is_not_claimed(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    g_autoptr(LuProblem) problem = problem_of(random_plan(rand, 18, 5, WITH_EVERY_OPTION));
    LuSearchOptions options = lu_search_options_default(problem);
    options.objective = LU_OBJECTIVE_TRADEOFF;

    options.iterations = 20;

    g_autoptr(LuFront) front = lu_search_best(problem, &options);

    assert_valid_front(front);
    g_assert_false(front->proven);
}

/* Size does not matter when most jobs are pinned, or when an order meets the lower bound. */
static void test_large_plans_that_can_be_proven(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);
    LuPlan *plan = random_plan(rand, 80, 3, WITH_EVERY_OPTION);

    for (guint job = 6; job < 80; job++)
        lu_plan_edit_job(plan, job)->pinned = TRUE;

    g_autoptr(LuProblem) pinned = problem_of(plan);
    g_autoptr(LuProblem) one_machine = problem_of(random_plan(rand, 200, 1, 0));
    g_autoptr(GArray) all = totals_of_every_order(pinned);
    LuSearchOptions options = lu_search_options_default(pinned);

    options.iterations = 1000;

    g_autoptr(LuFront) front = lu_search_best(pinned, &options);

    options.objective = LU_OBJECTIVE_MAX_LATENESS;

    g_autoptr(LuFront) jackson = lu_search_best(one_machine, &options);

    g_assert_true(front->proven);
    assert_complete(front, all);
    g_assert_true(jackson->proven);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/exact/against-brute-force", test_against_brute_force);
    g_test_add_func("/exact/bounds", test_bounds);
    g_test_add_func("/exact/lower_bound", test_lower_bound);
    g_test_add_func("/exact/nine-jobs-on-a-real-line", test_nine_jobs_on_a_real_line);
    g_test_add_func("/exact/relaxation", test_relaxation);
    g_test_add_func("/exact/cells-against-brute-force", test_cells_against_brute_force);
    g_test_add_func("/exact/threads-agree", test_threads_agree);
    g_test_add_func("/exact/unfinished-proof-is-not-claimed", test_unfinished_proof_is_not_claimed);
    g_test_add_func("/exact/large-plans-that-can-be-proven", test_large_plans_that_can_be_proven);
    return g_test_run();
}
