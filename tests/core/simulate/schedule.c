#include "core/model/sequence.h"
#include "core/simulate/line-state.h"
#include "tests/core/simulate/physics.h"
#include "tests/support/plans.h"

static LuPlan *any_plan(GRand *rand)
{
    const PlanFeatures kinds[] = {WITH_EVERY_OPTION, WITH_EVERY_OPTION | WITH_REAL_LINE,
                                  g_rand_int(rand) & (WITH_EVERY_OPTION | WITH_LARGE_TIMES),
                                  random_features(rand)};
    const PlanFeatures features = kinds[g_rand_int_range(rand, 0, G_N_ELEMENTS(kinds))];
    const guint jobs = g_rand_int_range(rand, 1, 15);
    return random_plan(rand, jobs, g_rand_int_range(rand, 1, 7), features);
}

static void test_paper_result(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autofree guint *order = order_of(plan, "3,2,1,5,4");
    lu_plan_set_order(plan, order);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    static const int COMPLETIONS[] = {23, 40, 47, 70, 79};
    for (guint position = 0; position < 5; position++)
        g_assert_cmpint(lu_schedule_completion(schedule, position), ==,
                        UNITS(COMPLETIONS[position]));
    g_assert_cmpint(schedule->totals.idle, ==, UNITS(67));
    g_assert_cmpint(schedule->totals.tardiness, ==, UNITS(75));
    g_assert_cmpint(schedule->totals.max_lateness, ==, UNITS(32));
    g_assert_cmpuint(schedule->totals.late_jobs, ==, 5);
    g_assert_cmpfloat_with_epsilon(lu_utilization(schedule->problem, &schedule->totals), 0.7173,
                                   5e-5);
}

static void test_obeys_physics(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (int round = 0; round < 4000; round++) {
        g_autoptr(LuPlan) plan = any_plan(rand);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        g_assert_cmpstr(find_broken_rule(plan, schedule->operations), ==, NULL);
    }
}

/* The checker itself: one operation shifted by one tick, either way, must not get past it. */
static void test_checker_notices(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    for (int round = 0; round < 2000; round++) {
        g_autoptr(LuPlan) plan = any_plan(rand);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        const int count = (int)(schedule->length * plan->stage_count);
        LuOperation *operation = &schedule->operations[g_rand_int_range(rand, 0, count)];
        if (lu_operation_is_skipped(operation))
            continue;
        const int shift = g_rand_boolean(rand) ? 1 : -1;
        operation->leave += shift;
        if (g_rand_boolean(rand)) {
            operation->start += shift;
            operation->finish += shift;
        }
        g_assert_nonnull(find_broken_rule(plan, schedule->operations));
    }
}

static void test_idle_matches_definition(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    for (int round = 0; round < 2000; round++) {
        g_autoptr(LuPlan) plan = any_plan(rand);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        g_assert_cmpint(schedule->totals.idle, ==, idle_by_definition(plan, schedule->operations));
    }
}

static void test_resumes_from_a_prefix(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    for (int round = 0; round < 200; round++) {
        g_autoptr(LuPlan) plan = random_plan(rand, 12, 4, WITH_EVERY_OPTION | WITH_REAL_LINE);
        g_autoptr(LuSchedule) whole = lu_schedule_new_for_plan(plan);
        g_autoptr(LuLineState) prefix = lu_line_state_new(whole->problem);
        g_autoptr(LuLineState) resumed = lu_line_state_new(whole->problem);
        LuOperation row[4];
        for (guint position = 0; position < 5; position++) {
            lu_line_state_place(prefix, whole->order[position], row);
            lu_line_state_place(resumed, whole->order[11 - position], row);
        }
        lu_line_state_assign(resumed, prefix);
        for (guint position = 5; position < 12; position++)
            g_assert_cmpint(lu_line_state_place(resumed, whole->order[position], row), ==,
                            lu_schedule_completion(whole, position));
        g_assert_cmpint(lu_line_state_totals(resumed).idle, ==, whole->totals.idle);
    }
}

/* So many families that changeovers are looked up by key, not in a table. */
static void test_many_families(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);
    g_autoptr(LuPlan) plan = random_plan(rand, 700, 10, WITH_CHANGEOVERS);
    for (guint job = 0; job < 700; job++)
        lu_set_string(&lu_plan_edit_job(plan, job)->family, lu_plan_job(plan, job)->name);
    lu_machine_set_changeover(&plan->machines[3], lu_plan_job_at(plan, 8)->family,
                              lu_plan_job_at(plan, 9)->family, UNITS(500));
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_assert_null(schedule->problem->changeover_table);
    g_assert_cmpint(lu_schedule_changeover(schedule, 9, 3), ==, UNITS(500));
    g_assert_cmpstr(find_broken_rule(plan, schedule->operations), ==, NULL);
}

static void test_no_jobs(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    lu_plan_add_stage(plan, "M1");
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_assert_cmpint(schedule->totals.makespan, ==, 0);
    g_assert_cmpint(schedule->totals.max_lateness, ==, LU_TIME_NONE);
    g_assert_cmpfloat(lu_utilization(schedule->problem, &schedule->totals), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/schedule/paper-result", test_paper_result);
    g_test_add_func("/schedule/obeys-physics", test_obeys_physics);
    g_test_add_func("/schedule/checker-notices", test_checker_notices);
    g_test_add_func("/schedule/idle-matches-definition", test_idle_matches_definition);
    g_test_add_func("/schedule/resumes-from-a-prefix", test_resumes_from_a_prefix);
    g_test_add_func("/schedule/many-families", test_many_families);
    g_test_add_func("/schedule/no-jobs", test_no_jobs);
    return g_test_run();
}
