/* The kernels of the local search against the plain simulator, and what it finds against proofs. */
#include <stdlib.h>

#include "core/search/basics/order.h"
#include "core/search/beam/fit.h"
#include "core/search/beam/idle-beam.h"
#include "core/search/best.h"
#include "core/search/evaluate/state.h"
#include "tests/core/search/problems.h"

/* The idle time that the last row adds to the machines. */
static LuTime plain_waste(const LuProblem *problem, const guint *order, guint position)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_partial(problem, order, position + 1);
    LuTime waste = 0;

    for (guint stage = 0; stage < problem->stage_count; stage++) {
        const LuOperation *operation = lu_schedule_operation(schedule, position, stage);

        waste += operation->leave - operation->vacated - (operation->finish - operation->start);
    }
    return waste;
}

/* Both builds agree with the single step; with no rounding or transporters, that agrees with the
 * simulator. */
static void check_fit(GRand *rand, const LuPacked *packed, LuVectors vectors)
{
    g_autoptr(LuFit) fit = lu_fit_new(packed, vectors);
    g_autofree LuFitHit *hits = g_new0(LuFitHit, packed->job_count + 1);
    const guint *order = lu_plan_order(packed->problem->plan);
    guint16 profiles[2][LU_MAX_STAGES];
    guint price = g_rand_int_range(rand, 0, LU_FIT_MAX_PRICE);

    lu_fit_first_profile(fit, profiles[0]);
    for (guint position = packed->job_count; position-- > 0;)
        lu_fit_add(fit, order[position], price);
    for (guint position = 0; position < packed->job_count; position++) {
        guint16 *profile = profiles[position % 2], *next = profiles[1 - position % 2];
        guint waste = 0;

        g_assert_cmpuint(lu_fit_find(fit, profile, G_MAXUINT16, hits), ==, fit->count);
        for (guint column = 0; column < fit->count; column++) {
            waste = lu_fit_advance(fit, profile, fit->jobs[column], next);
            g_assert_cmpuint(hits[column].loss, ==, waste + LU_FIT_MAX_PRICE - price);
        }
        if (fit->grain == 1 && !packed->transported)
            g_assert_cmpint(waste * packed->unit, ==,
                            plain_waste(packed->problem, order, position));
        lu_fit_remove(fit, fit->count - 1);
    }
}

static void test_fit(void)
{
    static const PlanFeatures features[] = {
        0, WITH_TRANSPORTERS, WITH_TRANSPORTERS | WITH_LARGE_TIMES | WITH_AVAILABILITY};
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);

    for (guint round = 0; round < 120; round++) {
        guint machines = g_rand_int_range(rand, 2, round % 5 == 0 ? LU_MAX_STAGES + 1 : 9);
        g_autoptr(LuProblem) problem =
            problem_of(random_plan(rand, 37, machines, features[round % 3]));
        g_autoptr(LuPacked) packed = pack(problem);

        check_fit(rand, packed, round % 2 == 0 ? LU_VECTORS_BEST : LU_VECTORS_PORTABLE);
    }
}

static void test_beam(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);

    for (guint beams = 0; beams < 20;) {
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, 70, 5));
        g_autoptr(LuPacked) packed = pack(problem);
        g_autoptr(LuArchive) archive = archive_of_plan(packed, LU_OBJECTIVE_IDLE);
        LuBudget budget = {.counted = TRUE, .end = 3e6};
        LuRandom random = lu_random_new(1, 0);

        if (!lu_is_blocking_flow_shop(packed))
            continue;
        lu_beam_search(archive, &random, &budget);

        g_autoptr(LuFront) front = lu_archive_to_front(archive);

        assert_valid_front(front);
        g_assert_cmpint(front->points[0].idle, <,
                        totals_of(problem, lu_plan_order(problem->plan)).idle);
        beams++;
    }
}

static void check_next_jobs(GRand *rand, const LuPacked *packed, LuVectors vectors)
{
    g_autoptr(LuLanes) lanes = lu_lanes_new(packed, vectors);
    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    guint position = g_rand_int_range(rand, (int)packed->first, (int)packed->job_count);
    guint count = MIN(packed->job_count - position, 2 * LU_BATCH), jobs[2 * LU_BATCH];
    LuNextJob results[2 * LU_BATCH];
    LuPrices prices = {.passage = {3, 50}};

    for (guint machine = 0; machine < packed->machine_count; machine++)
        prices.of_machine[machine] = g_rand_int_range(rand, 0, 1000);
    lu_heads_set(heads, heads->order);
    memcpy(jobs, heads->order + position, count * sizeof(guint));
    lu_lanes_try_next(lanes, packed, lu_heads_state(heads, position, NULL), jobs, count, &prices,
                      results);
    for (guint i = 0; i < count; i++) {
        lu_heads_place(heads, position, jobs[i]);

        g_autoptr(LuSchedule) schedule =
            lu_schedule_new_partial(packed->problem, heads->order, position + 1);

        g_assert_cmpint(results[i].completion * packed->unit, ==, schedule->completions[position]);
        g_assert_cmpint(
            results[i].progress, ==,
            lu_state_progress(packed, lu_heads_state(heads, position + 1, NULL), &prices));
    }
}

static void test_next_jobs(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(6);

    for (guint round = 0; round < 300; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 25, 5);
        g_autoptr(LuPacked) packed = pack_hybrid(problem);

        if (packed->free_count > 0 && !problem->plan->passing)
            check_next_jobs(rand, packed, round % 3);
    }
}

static gboolean reverse_ties;

/* Stands in for C libraries that order ties differently. */
void qsort(void *base, size_t nmemb, size_t size, int (*compar)(const void *, const void *))
{
    g_autofree char *held = g_malloc(size);

    for (char *next = (char *)base + size; next < (char *)base + nmemb * size; next += size) {
        for (char *at = next; at > (char *)base && compar(at - size, at) + reverse_ties > 0;
             at -= size) {
            memcpy(held, at, size);
            memcpy(at, at - size, size);
            memcpy(at - size, held, size);
        }
    }
}

/* Few different times make many ties in the beam. */
static void test_ties_are_not_left_to_the_c_library(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(8);
    LuPlan *plan = random_plan(rand, 80, 4, 0);

    for (guint job = 0; job < 80; job++)
        for (guint machine = 0; machine < 4; machine++)
            lu_plan_edit_job(plan, job)->times[machine] = UNITS(g_rand_int_range(rand, 1, 5));

    g_autoptr(LuProblem) problem = problem_of(plan);
    LuSearchOptions options = lu_search_options_default(problem);

    options.objective = LU_OBJECTIVE_IDLE;
    options.iterations = 100;
    options.threads = 1;

    g_autoptr(LuFront) kept = lu_search_best(problem, &options);

    reverse_ties = TRUE;

    g_autoptr(LuFront) reversed = lu_search_best(problem, &options);

    assert_same_order(problem, kept->points[0].order, reversed->points[0].order);
}

static void test_local_search_solves_small_plans(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    guint tried = 0, solved = 0;

    while (tried < 250) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 7, 4);
        g_autoptr(GArray) all = totals_of_every_order(problem);

        for (LuObjective objective = 0; objective < LU_OBJECTIVE_COUNT && all->len > 1;
             objective++) {
            g_autoptr(LuFront) front = local_search(problem, objective, 0);
            gboolean complete = TRUE;

            assert_valid_front(front);
            for (guint i = 0; i < all->len; i++)
                complete &= front_covers(front, &g_array_index(all, LuTotals, i));
            solved += complete;
            tried++;
        }
    }
    g_assert_cmpuint(solved, >=, tried - tried / 50);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/improve/fit", test_fit);
    g_test_add_func("/improve/next-jobs", test_next_jobs);
    g_test_add_func("/improve/ties", test_ties_are_not_left_to_the_c_library);
    g_test_add_func("/improve/beam", test_beam);
    g_test_add_func("/improve/solves-small-plans", test_local_search_solves_small_plans);
    return g_test_run();
}
