#include "core/model/sequence.h"
#include "tests/core/simulate/physics.h"
#include "tests/support/plans.h"

static LuPlan *any_plan(GRand *rand)
{
    const PlanFeatures features = g_rand_boolean(rand)
                                      ? WITH_EVERY_OPTION
                                      : (g_rand_int(rand) & (WITH_EVERY_OPTION | WITH_LARGE_TIMES));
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
        const int count = (int)(schedule->length * plan->machine_count);
        LuOperation *operation = &schedule->operations[g_rand_int_range(rand, 0, count)];
        const int shift = g_rand_boolean(rand) ? 1 : -1;
        operation->leave += shift;
        if (g_rand_boolean(rand)) {
            operation->start += shift;
            operation->finish += shift;
        }
        g_assert_nonnull(find_broken_rule(plan, schedule->operations));
    }
}

/* The totals as the model defines them, from the last row alone. */
static void test_idle_matches_definition(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    for (int round = 0; round < 1000; round++) {
        g_autoptr(LuPlan) plan = any_plan(rand);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        const guint last = schedule->length - 1;
        LuTime idle = 0;
        for (guint machine = 0; machine < plan->machine_count; machine++) {
            const LuLink *link = &plan->links[machine];
            const LuTime leave = lu_schedule_operation(schedule, last, machine)->leave;
            idle += leave - plan->machines[machine].available.value;
            for (guint job = 0; job <= last; job++)
                idle -= lu_plan_job(plan, job)->times[machine];
            if (link->has_transporter)
                idle += leave - last * (link->loaded + link->empty);
        }
        g_assert_cmpint(schedule->totals.idle, ==, idle);
    }
}

static void test_resumes_from_a_prefix(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    g_autoptr(LuPlan) plan = random_plan(rand, 12, 4, WITH_EVERY_OPTION);
    g_autoptr(LuSchedule) resumed = lu_schedule_new_for_plan(plan);
    const guint moved = resumed->order[5];
    resumed->order[5] = resumed->order[11];
    resumed->order[11] = moved;
    for (guint position = 5; position < 12; position++)
        lu_simulate_position(resumed->problem, resumed->order, position, resumed->operations);
    g_autoptr(LuSchedule) fresh = lu_schedule_new(resumed->problem, resumed->order);
    const gsize size = sizeof(LuOperation) * 12 * 4;
    g_assert_cmpmem(resumed->operations, size, fresh->operations, size);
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
