#include "core/simulate/simulator.h"
#include "core/simulate/waits.h"
#include "tests/core/simulate/floor-physics.h"
#include "tests/support/plans.h"

static LuPlan *floor_of_seed(guint seed)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    return random_floor(rand, 1 + seed % 14, 1 + seed % 5, 0);
}

/* A deadlock would leave jobs with no next moment, which the simulator asserts against. */
static void test_physics(void)
{
    for (guint seed = 0; seed < 1500; seed++) {
        g_test_message("seed %u", seed);
        g_autoptr(LuPlan) plan = floor_of_seed(seed);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        assert_floor_physics(schedule);
    }
}

/* With one way through and no room, no job can pass. */
static void test_agrees_with_line(void)
{
    for (guint seed = 0; seed < 300; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(LuPlan) line =
            random_plan(rand, 1 + seed % 12, 1 + seed % 5, WITH_WEIGHTS | WITH_DECIMALS);
        g_autoptr(LuPlan) floor = lu_plan_copy(line);
        floor->passing = TRUE;
        g_autoptr(LuSchedule) kept = lu_schedule_new_for_plan(line);
        g_autoptr(LuSchedule) passing = lu_schedule_new_for_plan(floor);
        g_assert_cmpmem(passing->completions, passing->length * sizeof(LuTime), kept->completions,
                        kept->length * sizeof(LuTime));
        g_assert_cmpint(passing->totals.idle, ==, kept->totals.idle);
    }
}

static void test_runs_leave_no_trace(void)
{
    for (guint seed = 0; seed < 300; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(LuPlan) plan = floor_of_seed(seed);
        g_autoptr(LuProblem) problem = lu_problem_new(plan);
        g_autoptr(LuSimulator) simulator = lu_simulator_new(problem);
        for (guint run = 0; run < 4; run++) {
            g_autofree guint *order = random_order(rand, plan);
            const guint length = run % 2 ? problem->job_count : problem->job_count / 2 + 1;
            g_autoptr(LuSchedule) fresh = lu_schedule_new_partial(problem, order, length);
            const LuTotals totals = lu_simulator_run(simulator, order, length, NULL);
            g_assert_cmpint(totals.idle, ==, fresh->totals.idle);
            g_assert_cmpint(totals.tardiness, ==, fresh->totals.tardiness);
            if (length == problem->job_count)
                g_assert_cmpint(lu_simulator_completion(simulator, order, length / 2), ==,
                                fresh->completions[length / 2]);
        }
    }
}

static guint count_at_work(const LuSchedule *schedule, guint person, LuTime time)
{
    guint count = 0;
    for (guint i = 0; i < schedule->stints->len; i++) {
        const LuStint *stint = &g_array_index(schedule->stints, LuStint, i);
        count += stint->person == person && stint->from <= time && time < stint->to;
    }
    return count;
}

static void assert_cause_is_true(const LuSchedule *schedule, guint machine, const LuWait *wait)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    if (wait->position == LU_NO_JOB)
        return;
    const LuOperation *operation =
        lu_schedule_operation(schedule, wait->position, plan->machines[wait->machine].stage);
    g_assert_true(!wait->holds_job ||
                  (operation->finish <= wait->from && wait->to <= operation->leave));
    if (wait->cause == LU_WAIT_OTHER_JOB) {
        g_assert_true(lu_job_is_after(lu_schedule_job(schedule, wait->position),
                                      lu_schedule_job(schedule, wait->ahead)->name));
        g_assert_cmpint(wait->until, ==, MAX(schedule->completions[wait->ahead], wait->to));
    } else if (wait->cause == LU_WAIT_HIGHER_JOB) {
        g_assert_cmpuint(wait->ahead, <, wait->position);
    } else if (wait->cause == LU_WAIT_RELEASE) {
        g_assert_cmpint(schedule->problem->release[schedule->order[wait->position]], >, wait->from);
    } else if (wait->cause == LU_WAIT_NO_OPERATOR) {
        g_assert_cmpuint(plan->machines[machine].crew, !=, 0);
        for (guint person = 0; person < plan->operator_count; person++)
            g_assert_true((plan->machines[machine].crew & LU_CREW_OF(person)) == 0 ||
                          count_at_work(schedule, person, wait->from) > 0 ||
                          lu_hours_on_between(schedule->problem->operator_hours[person], wait->from,
                                              wait->from + 1) == 0);
    }
}

static void test_waits_explain_idle_time(void)
{
    guint seen[LU_WAIT_HIGHER_JOB + 1] = {0};
    for (guint seed = 0; seed < 800; seed++) {
        g_test_message("seed %u", seed);
        g_autoptr(LuPlan) plan = floor_of_seed(seed);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        g_autoptr(LuSimulator) simulator = lu_simulator_new(schedule->problem);
        LuOperation row[LU_MAX_STAGES];
        LuTime idle[LU_MAX_STAGES], of_carts[LU_MAX_STAGES];
        lu_simulator_inspect(simulator, schedule->order, schedule->length, row, idle, of_carts);
        for (guint machine = 0; machine < plan->machine_count; machine++) {
            if (lu_plan_own_machine(plan, machine) != machine)
                continue;
            const LuMachineTime time = lu_machine_time(schedule, machine);
            idle[plan->machines[machine].stage] -=
                time.changeover + time.blocked + time.starved + time.unstaffed;
            g_autoptr(GArray) waits = lu_machine_waits(schedule, machine);
            for (guint i = 0; i < waits->len; i++) {
                const LuWait *wait = &g_array_index(waits, LuWait, i);
                g_autofree char *text = lu_wait_describe(schedule, wait);
                g_assert_true(g_str_has_prefix(text, plan->machines[machine].name));
                g_assert_true(i == 0 || wait[-1].to <= wait->from);
                assert_cause_is_true(schedule, machine, wait);
                seen[wait->cause]++;
            }
        }
        for (guint stage = 0; stage < plan->stage_count; stage++)
            g_assert_cmpint(idle[stage], ==, 0);
    }
    g_assert_cmpuint(MIN(seen[LU_WAIT_NO_OPERATOR], seen[LU_WAIT_OTHER_JOB]), >, 50);
    g_assert_cmpuint(MIN(seen[LU_WAIT_HIGHER_JOB], seen[LU_WAIT_NEXT_NO_OPERATOR]), >, 10);
}

static void assert_wait(const char *keys, guint machine, double time, const char *expected)
{
    g_autoptr(LuPlan) plan = plan_from_keys(keys, NULL);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    LuWait wait;
    g_assert_true(lu_wait_at(schedule, machine, UNITS(time), &wait));
    g_autofree char *text = lu_wait_describe(schedule, &wait);
    g_assert_cmpstr(text, ==, expected);
}

static void test_causes_in_words(void)
{
    assert_wait("'passing': true, 'machines': [{'name': 'Saw'}, {'name': 'Drill'}], 'links': "
                "[{'buffer': 0}],"
                "'operators': [{'name': 'Op', 'runs': ['Saw', 'Drill']}],"
                "'jobs': [{'name': 'A', 'times': [2, 5]}, {'name': 'B', 'times': [3, 1]}]",
                0, 3, "Saw waits 5: no operator is free for job B until 7");
    assert_wait(
        "'passing': true, 'machines': [{'name': 'Saw'}, {'name': 'Drill'}], 'links': [{'buffer': "
        "0}],"
        "'jobs': [{'name': 'B', 'times': [3, 1], 'after': ['A']}, {'name': 'A', 'times': [2, 5]}]",
        0, 3, "Saw waits 5: job B comes after job A, which is not complete until 7");
    assert_wait(
        "'passing': true, 'machines': [{'name': 'Saw'}, {'name': 'Drill'}], 'links': [{'buffer': "
        "0}],"
        "'jobs': [{'name': 'A', 'times': [null, 4], 'release': 2}, {'name': 'B', 'times': [2, 1]}]",
        0, 3, "Saw is blocked 4 by job B: job A stands higher and took Drill");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/floor/physics", test_physics);
    g_test_add_func("/floor/agrees-with-line", test_agrees_with_line);
    g_test_add_func("/floor/runs-leave-no-trace", test_runs_leave_no_trace);
    g_test_add_func("/floor/waits-explain-idle-time", test_waits_explain_idle_time);
    g_test_add_func("/floor/causes-in-words", test_causes_in_words);
    return g_test_run();
}
