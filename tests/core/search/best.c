/* What the search promises its callers. This is also the test to run under ThreadSanitizer. */
#include "core/search/solve.h"
#include "tests/core/search/problems.h"

static LuSearchOptions counted(const LuProblem *problem, guint64 iterations, guint threads)
{
    LuSearchOptions options = lu_search_options_default(problem);
    options.objective = LU_OBJECTIVE_TRADEOFF;

    options.iterations = iterations;
    options.threads = threads;
    return options;
}

static void assert_covers_order(const LuFront *front, const guint *order)
{
    LuTotals totals = totals_of(front->problem, order);

    g_assert_true(front_covers(front, &totals));
}

static void test_no_other_method_beats_it(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (guint round = 0; round < 50; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 90, 6);
        g_autofree guint *extra = random_order(rand, problem->plan);
        LuSolveOptions options = {.search = counted(problem, 1, 2)};

        options.search.objective = round % LU_OBJECTIVE_COUNT;
        options.search.starts = (const guint *const *)&extra;
        options.search.start_count = 1;

        g_autoptr(LuFront) front = lu_search_best(problem, &options.search);

        assert_valid_front(front);
        assert_covers_order(front, lu_plan_order(problem->plan));
        assert_covers_order(front, extra);
        for (options.method = LU_METHOD_UTILITY; options.method < LU_METHOD_COUNT;
             options.method++) {
            g_autoptr(LuSolution) solution = lu_solve(problem, &options);

            assert_covers_order(front, solution->schedule->order);
        }
    }
}

static gboolean same_front(const LuFront *a, const LuFront *b)
{
    gboolean same = a->count == b->count && a->proven == b->proven;

    for (guint i = 0; same && i < a->count; i++)
        same = memcmp(a->points[i].order, b->points[i].order,
                      a->problem->job_count * sizeof(guint)) == 0;
    return same;
}

static void dawdle(const LuFront *front G_GNUC_UNUSED, gpointer user_data G_GNUC_UNUSED)
{
    g_usleep(2000);
}

static void test_repeatable(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    guint changed_by_seed = 0;

    for (guint round = 0; round < 30; round++) {
        guint jobs = round % 3 == 0 ? 15 : 80;
        g_autoptr(LuProblem) problem = problem_of(varied_plan(rand, jobs, 2 + round % 4));
        LuSearchOptions options = counted(problem, 6, 3);

        options.objective = round % LU_OBJECTIVE_COUNT;

        g_autoptr(LuFront) first = lu_search_best(problem, &options);

        options.improved = dawdle;

        g_autoptr(LuFront) again = lu_search_best(problem, &options);

        options.seed++;

        g_autoptr(LuFront) other = lu_search_best(problem, &options);

        g_assert_true(same_front(first, again));
        changed_by_seed += !same_front(first, other);
    }
    g_assert_cmpuint(changed_by_seed, >, 0);
}

typedef struct {
    GThread *thread;
    GCancellable *cancellable;
    LuFront *shown;
    guint fronts, stop_after;
    double progress;
    guint rows;
} Watcher;

static void assert_no_worse(const LuFront *front, const LuFront *earlier)
{
    for (guint i = 0; earlier != NULL && i < earlier->count; i++)
        assert_covers_order(front, earlier->points[i].order);
}

static void watch_front(const LuFront *front, gpointer user_data)
{
    Watcher *watcher = user_data;

    g_assert_true(g_thread_self() == watcher->thread);
    assert_valid_front(front);
    assert_no_worse(front, watcher->shown);
    g_clear_pointer(&watcher->shown, lu_front_unref);
    watcher->shown = lu_front_ref(front);
    if (++watcher->fronts == watcher->stop_after)
        g_cancellable_cancel(watcher->cancellable);
}

static void watch_progress(double fraction, gpointer user_data)
{
    Watcher *watcher = user_data;

    g_assert_true(fraction >= watcher->progress && fraction <= 1);
    watcher->progress = fraction;
}

static void test_streams_and_stops(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    g_autoptr(LuProblem) problem = problem_of(random_plan(rand, 150, 4, WITH_EVERY_OPTION));
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Watcher watcher = {g_thread_self(), cancellable, .stop_after = 2};
    LuSearchOptions options = counted(problem, 3600000, 2);

    options.monitor = (LuMonitor){cancellable, .progress = watch_progress, .user_data = &watcher};
    options.improved = watch_front;

    g_autoptr(LuFront) front = lu_search_best(problem, &options);

    /* What the other thread finds before it stops is shown last. */
    g_assert_true(watcher.fronts == 2 || watcher.fronts == 3);
    g_assert_cmpfloat(watcher.progress, ==, 1);
    g_assert_false(front->proven);
    assert_no_worse(front, watcher.shown);
    lu_front_unref(watcher.shown);
}

static gpointer cancel_soon(gpointer cancellable)
{
    g_usleep(g_random_int_range(0, 40000));
    g_cancellable_cancel(cancellable);
    return NULL;
}

/* At any moment: in the heuristics, the swap table, a proof, the beam or a walk. */
static void test_cancelled_from_another_thread(void)
{
    static const guint sizes[] = {20, 80, 400};
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);

    for (guint round = 0; round < 30; round++) {
        g_autoptr(LuProblem) problem =
            problem_of(varied_plan(rand, sizes[round % 3], 2 + round % 4));
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        LuSearchOptions options = counted(problem, 0, 4);
        GThread *thread = g_thread_new("cancel", cancel_soon, cancellable);

        options.time_limit = round % 2 == 0 ? 3600 : 0.05;
        options.objective = round % LU_OBJECTIVE_COUNT;
        options.monitor.cancellable = cancellable;

        g_autoptr(LuFront) front = lu_search_best(problem, &options);

        g_thread_join(thread);
        assert_valid_front(front);
        assert_covers_order(front, lu_plan_order(problem->plan));
    }
}

static void test_search_longer(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);
    g_autoptr(LuProblem) problem =
        problem_of(random_plan(rand, 60, 3, WITH_EVERY_OPTION | WITH_PINS));
    LuSearchOptions options = counted(problem, 10, 2);
    g_autoptr(LuFront) first = lu_search_best(problem, &options);

    options.previous = first;

    g_autoptr(LuFront) second = lu_search_best(problem, &options);

    assert_no_worse(second, first);
    g_assert_cmpuint(second->generation, ==, 1);
    g_assert_false(same_front(first, second));
}

static void test_no_time_at_all(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(6);
    g_autoptr(LuProblem) problem =
        problem_of(random_plan(rand, LU_MAX_JOBS, LU_MAX_STAGES, WITH_EVERY_OPTION));
    LuSearchOptions options = lu_search_options_default(problem);
    options.objective = LU_OBJECTIVE_TRADEOFF;

    options.time_limit = 0;

    g_autoptr(LuFront) front = lu_search_best(problem, &options);

    assert_valid_front(front);
    g_assert_false(front->proven);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/best/no-other-method-beats-it", test_no_other_method_beats_it);
    g_test_add_func("/best/repeatable", test_repeatable);
    g_test_add_func("/best/streams-and-stops", test_streams_and_stops);
    g_test_add_func("/best/cancelled-from-another-thread", test_cancelled_from_another_thread);
    g_test_add_func("/best/search-longer", test_search_longer);
    g_test_add_func("/best/no-time-at-all", test_no_time_at_all);
    return g_test_run();
}
