#include "core/model/sequence.h"
#include "tests/support/plans.h"

#include <string.h>

static void assert_refused(const LuPlan *plan, LuError code, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(lu_plan_check(plan, &error));
    g_assert_error(error, LU_ERROR, (int)code);
    g_assert_nonnull(strstr(error->message, part));
}

static void test_copy_is_independent(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuPlan) copy = lu_plan_copy(plan);
    g_assert_true(lu_plan_equal(plan, copy));
    lu_plan_edit_job(copy, 0)->times[0] = 1;
    lu_plan_add_stage(copy, "M3");
    g_autoptr(LuPlan) fresh = paper_five_jobs();
    g_assert_true(lu_plan_equal(plan, fresh));
    g_assert_false(lu_plan_same_problem(plan, copy));
}

static void test_scenarios_follow_the_jobs(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autofree guint *order = order_of(plan, "5,1,3,2,4");
    lu_plan_set_scenario(plan, "Best", order);
    lu_plan_remove_job(plan, lu_plan_find_job(plan, "3"));
    lu_plan_add_job(plan, "Rush");
    const GArray *kept = g_array_index(plan->scenarios, LuScenario, 0).order;
    g_autofree char *names = names_of(plan, &g_array_index(kept, guint, 0));
    g_assert_cmpstr(names, ==, "5,1,2,4,Rush");
}

static void test_remove_machine(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    lu_plan_add_stage(plan, "M3");
    plan->links[1].buffer = 2;
    lu_plan_remove_stage(plan, 0);
    g_assert_cmpstr(plan->machines[0].name, ==, "M2");
    g_assert_cmpint(lu_plan_job(plan, 0)->times[0], ==, UNITS(7));
    g_assert_true(lu_link_equal(&plan->links[0], &(LuLink){.buffer = 2}));
    g_assert_true(lu_link_equal(&plan->links[1], &(LuLink){0}));
}

static void assert_move(const LuPlan *plan, guint from, guint target, const char *expected)
{
    g_autofree guint *order = lu_plan_order_with_move(plan, &from, 1, target, NULL);
    g_autofree char *names = names_of(plan, order);
    g_assert_cmpstr(names, ==, expected);
}

static void test_moves_pass_pins(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    assert_move(plan, 0, 3, "2,3,4,1,5");
    lu_plan_edit_job(plan, 2)->pinned = TRUE;
    assert_move(plan, 1, 2, "1,4,3,2,5");
    assert_move(plan, 3, 2, "1,4,3,2,5");
    assert_move(plan, 4, 0, "5,1,3,2,4");
    assert_move(plan, 0, 99, "2,4,3,5,1");
    g_assert_null(lu_plan_order_with_move(plan, &(guint){2}, 1, 0, NULL));
}

static void test_refusals_name_the_place(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    LuJob *job = lu_plan_edit_job(plan, 1);
    job->times[1] = -1;
    assert_refused(plan, LU_ERROR_INVALID, "Job “2”, time on “M2”");
    job->times[1] = LU_TIME_MAX + 1;
    assert_refused(plan, LU_ERROR_LIMIT, "1,000,000,000");
    job->times[1] = 0;
    job->due = (LuMoment){LU_MOMENT_DATE, 0};
    assert_refused(plan, LU_ERROR_NEEDS_CLOCK, "Job “2”, due date");
    job->due = lu_moment_number(UNITS(-5));
    lu_set_string(&job->name, "1");
    assert_refused(plan, LU_ERROR_INVALID, "Two jobs are named “1”");
}

static void test_limits(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autoptr(LuPlan) plan = random_plan(rand, LU_MAX_JOBS, 2, 0);
    for (guint job = 0; job < LU_MAX_JOBS; job++)
        lu_plan_edit_job(plan, job)->times[0] = LU_TIME_MAX;
    assert_refused(plan, LU_ERROR_LIMIT, "overflow");
    lu_plan_add_job(plan, "One too many");
    assert_refused(plan, LU_ERROR_LIMIT, "2,000 jobs");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plan/copy-is-independent", test_copy_is_independent);
    g_test_add_func("/plan/scenarios-follow-the-jobs", test_scenarios_follow_the_jobs);
    g_test_add_func("/plan/remove-machine", test_remove_machine);
    g_test_add_func("/plan/moves-pass-pins", test_moves_pass_pins);
    g_test_add_func("/plan/refusals-name-the-place", test_refusals_name_the_place);
    g_test_add_func("/plan/limits", test_limits);
    return g_test_run();
}
