/* The goal on-time with a spread, and in an issued plan. */
#include "core/io/plan/plan-file.h"
#include "core/model/sequence.h"
#include "core/search/best.h"
#include "core/simulate/issue.h"
#include "core/simulate/risk.h"
#include "tests/core/search/problems.h"

static LuFront *search(const LuPlan *plan, guint64 iterations)
{
    g_autoptr(LuPlan) copy = lu_plan_copy(plan);
    g_autoptr(LuProblem) problem = lu_problem_new(copy);
    LuSearchOptions options = lu_search_options_default(problem);

    options.iterations = iterations;
    options.threads = 2;
    return lu_search_best(problem, &options);
}

static LuSchedule *sequenced(const LuPlan *plan, guint64 iterations)
{
    g_autoptr(LuFront) front = search(plan, iterations);

    assert_valid_front(front);
    return lu_schedule_new(front->problem, front->points[0].order);
}

static void assert_sequence(const LuPlan *plan, const char *names)
{
    g_autoptr(LuSchedule) found = sequenced(plan, 50);

    assert_order_is(found->problem, found->order, names);
}

static void set_spread(LuPlan *plan, guint spread)
{
    plan->has_spread = TRUE;
    plan->spread = spread;
}

/* B first saves a changeover, and leaves A no time to spare. */
static LuPlan *tempting_plan(double changeover)
{
    LuPlan *plan = plan_from_keys("'machines': [{'name': 'M', 'cleared_family': 'red'}], 'jobs': ["
                                  "{'name': 'A', 'times': [100], 'due': 202, 'family': 'blue'},"
                                  "{'name': 'B', 'times': [100], 'due': 9000, 'family': 'red'}]",
                                  NULL);

    lu_machine_add_changeover(&plan->machines[0], "blue", "red", UNITS(changeover));
    return plan;
}

static void test_margin_is_bought_while_cheap(void)
{
    g_autoptr(LuPlan) cheap = tempting_plan(10);
    g_autoptr(LuPlan) dear = tempting_plan(1000);

    assert_sequence(cheap, "B,A");
    set_spread(cheap, LU_USUAL_SPREAD);
    set_spread(dear, LU_USUAL_SPREAD);
    assert_sequence(cheap, "A,B");
    assert_sequence(dear, "B,A");
}

/* The runs favour B first, whose weight is far greater, but A is then late on paper. */
static void test_none_late_on_paper(void)
{
    g_autoptr(LuPlan) plan = plan_from_keys(
        "'spread': 0.15, 'sequence': ['B', 'A'], 'machines': [{'name': 'M'}], 'jobs': ["
        "{'name': 'A', 'times': [100], 'due': 199}, {'name': 'B', 'times': [100], 'due': 200, "
        "'weight': 50}]",
        NULL);

    assert_sequence(plan, "A,B");
}

static void test_any_plan(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (guint round = 0; round < 120; round++) {
        g_autoptr(LuProblem) problem = varied_problem(rand, 7, 4);
        g_autoptr(LuSchedule) own = lu_schedule_new(problem, lu_plan_order(problem->plan));
        g_autoptr(LuPlan) plan = lu_plan_copy(problem->plan);
        g_autoptr(LuSchedule) exact = sequenced(plan, 1000);

        set_spread(plan, round % 4 * 150);
        if (round % 2 == 0)
            lu_plan_issue(plan, own);

        g_autoptr(LuSchedule) found = sequenced(plan, 20);
        g_autoptr(LuSchedule) again = sequenced(plan, 20);

        assert_same_order(problem, found->order, again->order);
        g_assert_cmpint(found->totals.late_jobs == 0, ==, exact->totals.late_jobs == 0);
    }
}

static LuPlan *week(void)
{
    return lu_plan_load(
        g_test_get_filename(G_TEST_DIST, "../resources/examples/shop-week.lineup", NULL), NULL,
        NULL);
}

static double likely_late(const LuPlan *plan, const guint *order)
{
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, order);
    g_autoptr(LuRisk) risk = lu_risk_new(schedule, lu_risk_runs(problem), NULL);

    return risk->late_jobs;
}

static void test_a_week_holds_and_stays_put(void)
{
    g_autoptr(LuPlan) plan = week();
    g_autoptr(LuPlan) exact = lu_plan_copy(plan);

    set_spread(exact, 0);

    g_autoptr(LuSchedule) brittle = sequenced(exact, 300);
    g_autoptr(LuSchedule) monday = sequenced(plan, 300);
    g_autoptr(LuPlan) issued = lu_plan_copy(plan);

    g_assert_cmpuint(monday->totals.late_jobs, ==, 0);
    g_assert_cmpfloat(likely_late(plan, monday->order), <, 0.5 * likely_late(plan, brittle->order));

    lu_plan_set_order(issued, monday->order);
    lu_plan_issue(issued, monday);
    lu_plan_edit_job(issued, monday->order[3])->times[0] += UNITS(10);

    g_autoptr(LuSchedule) tuesday = sequenced(issued, 300);

    g_assert_cmpuint(lu_count_moved(tuesday, NULL), <=, 2);

    /* The last job becomes urgent, which is worth a move. */
    lu_plan_edit_job(issued, monday->order[monday->length - 1])->due =
        lu_moment_number(monday->completions[monday->length * 2 / 3]);

    g_autoptr(LuSchedule) wednesday = sequenced(issued, 300);

    g_assert_cmpuint(wednesday->totals.late_jobs, ==, 0);
    g_assert_cmpuint(lu_count_moved(wednesday, NULL), >=, 1);
    g_assert_cmpuint(lu_count_moved(wednesday, NULL), <=, 5);
}

/* Moving A or E saves the same changeover, but A is about to start. A short one is worth no move.
 */
static void test_imminent_jobs_are_dearer_to_move(void)
{
    g_autoptr(LuPlan) plan =
        plan_from_keys("'machines': [{'name': 'M', 'changeover': 100}], 'jobs': ["
                       "{'name': 'A', 'times': [100], 'family': 'red'}, {'name': 'B', 'times': "
                       "[100], 'family': 'blue'},"
                       "{'name': 'C', 'times': [100], 'family': 'blue'}, {'name': 'D', 'times': "
                       "[100], 'family': 'blue'},"
                       "{'name': 'E', 'times': [100], 'family': 'red'}]",
                       NULL);
    g_autoptr(LuSchedule) own = lu_schedule_new_for_plan(plan);
    g_autoptr(LuPlan) issued = lu_plan_copy(plan);

    lu_plan_issue(issued, own);

    g_autoptr(LuSchedule) found = sequenced(issued, 50);

    g_assert_cmpint(found->totals.idle, ==, UNITS(100));
    g_assert_cmpuint(found->order[4], ==, 3);

    issued->machines[0].changeover = UNITS(10);
    assert_sequence(issued, "A,B,C,D,E");
}

static void test_other_goals_stay_exact(void)
{
    g_autoptr(LuPlan) plan = tempting_plan(10);

    set_spread(plan, LU_MAX_SPREAD);
    plan->has_goal = TRUE;
    for (plan->goal = 0; plan->goal < LU_OBJECTIVE_COUNT; plan->goal++) {
        g_autoptr(LuFront) front = search(plan, 20);

        g_assert_cmpint((front->methods & LU_BY_MARGIN) != 0, ==,
                        plan->goal == LU_OBJECTIVE_ON_TIME);
        g_assert_cmpint(front->proven, !=, plan->goal == LU_OBJECTIVE_ON_TIME);
    }
}

static void test_stopped_at_once(void)
{
    g_autoptr(LuProblem) problem = problem_of(week());
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    LuSearchOptions options = lu_search_options_default(problem);

    g_cancellable_cancel(cancellable);
    options.monitor.cancellable = cancellable;
    options.time_limit = 1e6;

    g_autoptr(LuFront) front = lu_search_best(problem, &options);

    assert_valid_front(front);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/margin/bought-while-cheap", test_margin_is_bought_while_cheap);
    g_test_add_func("/margin/none-late-on-paper", test_none_late_on_paper);
    g_test_add_func("/margin/any-plan", test_any_plan);
    g_test_add_func("/margin/a-week-holds-and-stays-put", test_a_week_holds_and_stays_put);
    g_test_add_func("/margin/imminent-jobs", test_imminent_jobs_are_dearer_to_move);
    g_test_add_func("/margin/other-goals-stay-exact", test_other_goals_stay_exact);
    g_test_add_func("/margin/stopped-at-once", test_stopped_at_once);
    return g_test_run();
}
