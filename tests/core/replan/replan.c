#include "core/replan/replan.h"

#include <string.h>

#include "core/model/sequence.h"
#include "core/replan/actuals.h"
#include "core/search/solve.h"
#include "core/search/strategy/choice.h"
#include "tests/support/plans.h"

/* Replaces `plan` with the result of `call`, which must succeed. */
#define STEP(plan, function, ...)                                                                  \
    do {                                                                                           \
        GError *step_error = NULL;                                                                 \
        LuPlan *stepped = function(plan, __VA_ARGS__, &step_error);                                \
        g_assert_no_error(step_error);                                                             \
        lu_plan_unref(plan);                                                                       \
        (plan) = stepped;                                                                          \
    } while (0)

#define assert_refused(words, function, ...)                                                       \
    do {                                                                                           \
        g_autoptr(GError) refusal = NULL;                                                          \
        g_assert_null(function(__VA_ARGS__, &refusal));                                            \
        g_assert_cmpstr(strstr(refusal->message, words) ? (words) : refusal->message, ==, words);  \
    } while (0)

/* The position of the job that is on a machine of a line, or LU_NO_JOB. */
static guint job_on(const LuPlan *plan, guint machine)
{
    const guint stage = plan->machines[machine].stage;
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        const LuProgress progress = lu_replan_progress(plan, position, stage);
        if (progress != LU_PROGRESS_TO_COME && progress != LU_PROGRESS_DONE &&
            lu_plan_job_at(plan, position)->records[stage].machine == machine)
            return position;
    }
    return LU_NO_JOB;
}

static LuOperation operation_of(const LuPlan *plan, guint position, guint machine)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    return *lu_schedule_operation(schedule, position, machine);
}

static LuPlan *random_line(GRand *rand, guint round)
{
    PlanFeatures features = round % 2 ? WITH_EVERY_OPTION | WITH_PINS
                                      : (PlanFeatures)g_rand_int_range(rand, 0, WITH_EVERY_OPTION);
    return random_plan(rand, g_rand_int_range(rand, 1, 12), g_rand_int_range(rand, 1, 6), features);
}

/* A plain line in two rounds of four, and a real one in the others. */
static LuPlan *any_line(GRand *rand, guint round)
{
    if (round % 4 < 2)
        return random_line(rand, round);
    const PlanFeatures features =
        round % 2 ? WITH_EVERY_OPTION | WITH_REAL_LINE | WITH_PINS : random_features(rand);
    const guint jobs = g_rand_int_range(rand, 1, 12);
    return random_plan(rand, jobs, g_rand_int_range(rand, 1, 6), features);
}

/* Often the very time of some event, where mistakes hide. */
static LuTime random_moment(GRand *rand, const LuPlan *plan)
{
    LuOperation operation =
        operation_of(plan, g_rand_int_range(rand, 0, (int)lu_plan_job_count(plan)),
                     g_rand_int_range(rand, 0, (int)plan->stage_count));
    const LuTime times[] = {operation.start, operation.finish, operation.leave,
                            operation.start + g_rand_int_range(rand, 0, 30000)};
    const LuTime time = times[g_rand_int_range(rand, 0, G_N_ELEMENTS(times))];
    return MAX(MAX(time, 0), plan->replanned_at);
}

static void assert_unmoved(const LuSchedule *original, const LuPlan *plan)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    const guint cleared = original->length - schedule->length;
    for (guint position = 0; position < schedule->length; position++) {
        g_assert_cmpstr(lu_plan_job_at(plan, position)->name, ==,
                        lu_plan_job_at(lu_schedule_plan(original), position + cleared)->name);
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            const LuOperation *was = lu_schedule_operation(original, position + cleared, stage);
            const LuOperation *is = lu_schedule_operation(schedule, position, stage);
            g_assert_cmpuint(is->machine, ==, was->machine);
            g_assert_cmpint(is->start, ==, was->start);
            g_assert_cmpint(is->finish, ==, was->finish);
            g_assert_cmpint(is->leave, ==, was->leave);
        }
    }
    if (cleared == 0) {
        g_assert_cmpint(schedule->totals.idle, ==, original->totals.idle);
        g_assert_cmpint(schedule->totals.tardiness, ==, original->totals.tardiness);
    }
}

static void test_nothing_moves(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    guint cleared = 0;
    for (guint round = 0; round < 8000; round++) {
        g_autoptr(LuPlan) plan = any_line(rand, round);
        g_autoptr(LuSchedule) original = lu_schedule_new_for_plan(plan);
        for (guint again = 0; again < 3 && lu_plan_job_count(plan) > 0; again++) {
            STEP(plan, lu_replan_at, random_moment(rand, plan));
            assert_unmoved(original, plan);
            if (g_rand_boolean(rand))
                continue;
            cleared += lu_replan_finished_count(plan);
            LuPlan *rest = lu_replan_clear_finished(plan, NULL);
            lu_plan_unref(plan);
            plan = rest;
            assert_unmoved(original, plan);
        }
    }
    g_assert_cmpuint(cleared, >, 3000);
}

static void test_the_rest_starts_no_earlier(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    for (guint round = 0; round < 1000; round++) {
        g_autoptr(LuPlan) plan = random_line(rand, round);
        g_autoptr(LuSchedule) original = lu_schedule_new_for_plan(plan);
        STEP(plan, lu_replan_at, random_moment(rand, plan));
        g_autofree guint *order = random_order(rand, plan);
        lu_plan_set_order(plan, order);
        for (guint position = 0; position < original->length; position++) {
            const LuTime was = lu_schedule_operation(original, position, 0)->start;
            const LuTime start = operation_of(plan, position, 0).start;
            g_assert_cmpint(lu_plan_job_at(plan, position)->records != NULL, ==,
                            was < plan->replanned_at);
            g_assert_true(was < plan->replanned_at ? start == was : start >= plan->replanned_at);
        }
    }
}

/* However long ago it began, an overrun ends as if the job had been longer all along. The first
 * machine is left out, where the longer job would have started sooner. */
static void test_overrun_is_a_longer_job(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    guint tried = 0;
    for (guint round = 0; round < 6000; round++) {
        g_autoptr(LuPlan) longer = random_line(rand, round);
        g_autoptr(LuPlan) plan = lu_replan_at(longer, random_moment(rand, longer), NULL);
        const guint position = g_rand_int_range(rand, 0, (int)lu_plan_job_count(plan));
        const guint machine = g_rand_int_range(rand, 0, (int)plan->machine_count);
        if (machine == 0 || lu_replan_progress(plan, position, machine) == LU_PROGRESS_TO_COME)
            continue;
        const LuTime extra = UNITS(1) * g_rand_int_range(rand, 1, 60);
        STEP(plan, lu_actual_overrun, position, machine, extra);
        lu_plan_edit_job(longer, lu_plan_order(longer)[position])->times[machine] += extra;
        g_autoptr(LuSchedule) expected = lu_schedule_new_for_plan(longer);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        for (guint i = 0; i < schedule->length * plan->machine_count; i++)
            g_assert_cmpint(schedule->operations[i].leave, ==, expected->operations[i].leave);
        tried++;
    }
    g_assert_cmpuint(tried, >, 1000);
}

static void assert_possible(const LuPlan *plan)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    for (guint i = 0; i < schedule->length * plan->stage_count; i++) {
        const LuOperation *operation = &schedule->operations[i];
        const guint position = i / plan->stage_count, machine = operation->machine;
        if (lu_operation_is_skipped(operation))
            continue;
        const guint stage = plan->machines[machine].stage;
        const guint ahead =
            lu_queue_previous(lu_schedule_machine_queue(schedule, machine), position);
        g_assert_true(operation->start <= operation->finish &&
                      operation->finish <= operation->leave);
        g_assert_true(operation->from_stage == LU_NO_STAGE ||
                      lu_schedule_departure(schedule, position, stage - 1) <= operation->start);
        g_assert_true(ahead == LU_NO_JOB ||
                      lu_schedule_operation(schedule, ahead, stage)->leave <= operation->start);
        const LuProgress progress = lu_replan_progress(plan, position, stage);
        if (progress == LU_PROGRESS_TO_COME)
            g_assert_cmpint(operation->start, >=,
                            MAX(plan->replanned_at, plan->machines[machine].down_until));
        if (progress == LU_PROGRESS_RUNNING)
            g_assert_cmpint(operation->finish, >, plan->machines[machine].down_until);
    }
}

static LuPlan *random_report(GRand *rand, const LuPlan *plan, GError **error)
{
    const guint position = g_rand_int_range(rand, 0, (int)lu_plan_job_count(plan));
    const guint machine = g_rand_int_range(rand, 0, (int)plan->machine_count);
    const guint stage = plan->machines[machine].stage;
    const LuTime amount = UNITS(1) * g_rand_int_range(rand, 0, 40);
    const LuTime now = plan->replanned_at;
    const LuTime times[] = {LU_TIME_NONE, now, now + amount, now - amount};
    const LuTime time = times[g_rand_int_range(rand, 0, G_N_ELEMENTS(times))];
    switch (g_rand_int_range(rand, 0, 7)) {
    case 0:
        return lu_actual_overrun(plan, position, stage, amount, error);
    case 1:
        return lu_actual_finish(plan, position, stage, time, error);
    case 2:
        return lu_actual_start(plan, position, stage, time, error);
    case 3:
        return lu_actual_down(plan, machine, time, error);
    case 4:
        return lu_replan_clear_finished(plan, error);
    case 5:
        return lu_actual_machine(plan, position, machine, error);
    default:
        return lu_replan_at(plan, now + amount, error);
    }
}

static void test_any_reports_stay_possible(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    for (guint round = 0; round < 3000; round++) {
        g_autoptr(LuPlan) plan = any_line(rand, round);
        STEP(plan, lu_replan_at, random_moment(rand, plan));
        for (guint report = 0; report < 25 && lu_plan_job_count(plan) > 0; report++) {
            g_autoptr(GError) error = NULL;
            LuPlan *next = random_report(rand, plan, &error);
            if (next == NULL) {
                /* A refusal gives its own cause; the plan's general check has nothing to find. */
                g_assert_null(strstr(error->message, "under way"));
                continue;
            }
            lu_plan_unref(plan);
            plan = next;
            assert_possible(plan);
        }
        g_autoptr(LuSchedule) reported = lu_schedule_new_for_plan(plan);
        STEP(plan, lu_replan_at, plan->replanned_at + UNITS(20));
        g_autoptr(LuSchedule) later = lu_schedule_new_for_plan(plan);
        for (guint i = 0; i < later->length * plan->stage_count; i++)
            g_assert_cmpint(later->operations[i].leave, ==, reported->operations[i].leave);
    }
}

static void assert_totals(const LuProblem *problem, const guint *order, LuTime idle,
                          LuTime tardiness)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, order);
    g_assert_cmpmem(order, problem->under_way_count * sizeof(guint), lu_plan_order(problem->plan),
                    problem->under_way_count * sizeof(guint));
    g_assert_cmpint(idle, ==, schedule->totals.idle);
    g_assert_cmpint(tardiness, ==, schedule->totals.tardiness);
}

/* Reports leave the line in states that no simulation reaches; the fast paths must resume from
 * those too. */
static void test_searches_resume_from_reports(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);
    for (guint round = 0; round < 400; round++) {
        g_autoptr(LuPlan) plan = any_line(rand, round);
        STEP(plan, lu_replan_at, random_moment(rand, plan) / 2);
        for (guint report = 0; report < 10 && lu_plan_job_count(plan) > 0; report++) {
            g_autoptr(LuPlan) before = plan;
            plan = random_report(rand, before, NULL);
            plan = plan != NULL ? plan : lu_plan_ref(before);
        }
        g_autoptr(LuProblem) problem = lu_problem_new(plan);
        LuSearchOptions options = lu_search_options_default(problem);
        options.objective = LU_OBJECTIVE_TRADEOFF;
        options.iterations = 2;
        options.threads = 1;
        g_autoptr(LuFront) front = lu_search_best(problem, &options);
        for (const LuFrontPoint *point = front->points; point < front->points + front->count;
             point++)
            assert_totals(problem, point->order, point->idle, point->tardiness);
        g_autoptr(LuPacked) packed = lu_prepare_for_heuristics(problem);
        g_autoptr(LuSwapTable) swaps =
            lu_swap_table_new(packed, lu_plan_order(plan), LU_SWAPS_ALL_PAIRS, 1, NULL);
        for (guint row = 0; row < lu_swap_table_row_count(swaps); row++) {
            g_autofree guint *order = lu_swap_table_order(swaps, row);
            const LuSwapRow figures = lu_swap_table_row(swaps, row, 0);
            assert_totals(problem, order, figures.idle, figures.tardiness);
        }
    }
}

/* Job 1 is done; job 2 is on M2 from 29 to 42, and job 3 on M1 from 26 to 36. */
static LuPlan *five_jobs_at_30(void)
{
    LuPlan *plan = paper_five_jobs();
    STEP(plan, lu_replan_at, UNITS(30));
    return plan;
}

static void test_progress(void)
{
    g_autoptr(LuPlan) plan = five_jobs_at_30();
    g_assert_cmpuint(lu_plan_under_way_count(plan), ==, 3);
    g_assert_cmpuint(lu_replan_finished_count(plan), ==, 1);
    g_assert_cmpuint(job_on(plan, 0), ==, 2);
    g_assert_cmpuint(job_on(plan, 1), ==, 1);
    assert_refused("already recorded up to 30", lu_replan_at, plan, UNITS(29));
    g_autoptr(LuPlan) forgotten = lu_replan_forget(plan, NULL);
    g_autoptr(LuPlan) original = paper_five_jobs();
    g_assert_true(lu_plan_equal(forgotten, original));
    assert_refused("before the plan starts", lu_replan_at, original, -1);
    assert_refused("Choose the moment", lu_actual_down, original, 0, UNITS(5));
}

static void test_already_done(void)
{
    g_autoptr(LuPlan) plan = five_jobs_at_30();
    assert_refused("“3” is not done on “M1” yet", lu_actual_finish, plan, 2, 1, UNITS(30));
    assert_refused("before it started, at 29", lu_actual_finish, plan, 1, 1, UNITS(28));
    STEP(plan, lu_actual_finish, 1, 1, UNITS(30));
    g_assert_cmpuint(lu_replan_finished_count(plan), ==, 2);
    STEP(plan, lu_actual_finish, 2, 0, UNITS(30));
    /* The cart, which left at 23, is back at 34. */
    g_assert_cmpint(operation_of(plan, 2, 1).start, ==, UNITS(40));
    assert_refused("“2” could not have started on “M2”", lu_actual_overrun, plan, 0, 1, UNITS(20));
}

static void test_not_started(void)
{
    g_autoptr(LuPlan) plan = five_jobs_at_30();
    STEP(plan, lu_actual_start, 2, 0, LU_TIME_NONE);
    g_assert_cmpuint(lu_plan_under_way_count(plan), ==, 2);
    g_assert_cmpint(operation_of(plan, 2, 0).start, ==, UNITS(30));

    assert_refused("“2” was not done on “M1” until 23", lu_actual_start, plan, 4, 0, UNITS(20));
    STEP(plan, lu_actual_start, 4, 0, UNITS(27));
    STEP(plan, lu_actual_start, 1, 0, LU_TIME_NONE);
    g_autofree char *names = names_of(plan, lu_plan_order(plan));
    g_assert_cmpstr(names, ==, "1,5,2,3,4");
    g_assert_cmpint(operation_of(plan, 1, 0).start, ==, UNITS(27));
}

static void test_machine_down(void)
{
    g_autoptr(LuPlan) before = five_jobs_at_30();
    g_autoptr(LuPlan) plan = lu_actual_down(before, 1, UNITS(100), NULL);
    g_assert_cmpint(operation_of(plan, 1, 1).finish, ==, UNITS(112));
    g_assert_cmpint(operation_of(plan, 2, 0).leave, ==, UNITS(106));
    assert_refused("“M2” is down until 100", lu_actual_finish, plan, 1, 1, UNITS(50));
    assert_refused("That is past", lu_actual_down, plan, 1, UNITS(30));
    g_autoptr(LuPlan) mended = lu_actual_down(plan, 1, LU_TIME_NONE, NULL);
    g_assert_true(lu_plan_equal(mended, before));

    STEP(plan, lu_replan_at, UNITS(50));
    STEP(plan, lu_actual_down, 1, UNITS(60));
    STEP(plan, lu_actual_overrun, 1, 1, UNITS(5));
    g_assert_cmpint(operation_of(plan, 1, 1).finish, ==, UNITS(77));
}

/* A saw and two lathes, with room between. At 12, job 1 is on Lathe 1 from 5 to 35, job 2 on Lathe
 * 2 from 10 to 40, and job 3 on the saw. */
static LuPlan *two_lathes_at_12(void)
{
    LuPlan *plan = lu_plan_new();
    lu_plan_add_stage(plan, "Saw");
    lu_plan_add_stage(plan, "Lathe 1");
    lu_plan_add_machine(plan, 1, "Lathe 2");
    plan->links[0].buffer = LU_BUFFER_UNLIMITED;
    for (guint index = 0; index < 4; index++) {
        LuJob *job = lu_plan_add_job(plan, (char[]){(char)('1' + index), '\0'});
        lu_job_set_time(job, &plan->stages[0], UNITS(5));
        lu_job_set_time(job, &plan->stages[1], UNITS(30));
    }
    STEP(plan, lu_replan_at, UNITS(12));
    return plan;
}

static void test_one_of_two_breaks_down(void)
{
    g_autoptr(LuPlan) plan = two_lathes_at_12();
    g_assert_cmpuint(job_on(plan, 2), ==, 1);
    g_assert_cmpuint(operation_of(plan, 2, 1).machine, ==, 1);
    STEP(plan, lu_actual_down, 1, UNITS(200));
    g_assert_cmpint(operation_of(plan, 0, 1).finish, ==, UNITS(223));
    g_assert_cmpint(operation_of(plan, 1, 1).finish, ==, UNITS(40));
    for (guint position = 2; position < 4; position++)
        g_assert_cmpuint(operation_of(plan, position, 1).machine, ==, 2);
}

static void test_reported_on_another_machine(void)
{
    g_autoptr(LuPlan) plan = two_lathes_at_12();
    assert_refused("“1” is not done on “Lathe 1” yet", lu_actual_machine, plan, 1, 1);
    /* The two went to each other's lathe. */
    STEP(plan, lu_actual_machine, 0, 2);
    g_assert_cmpint(lu_replan_progress(plan, 1, 1), ==, LU_PROGRESS_TO_COME);
    STEP(plan, lu_actual_start, 1, 1, UNITS(10));
    g_assert_cmpuint(job_on(plan, 1), ==, 1);
    g_assert_cmpuint(job_on(plan, 2), ==, 0);

    STEP(plan, lu_actual_machine, 2, 1);
    g_assert_cmpint(operation_of(plan, 2, 1).start, ==, UNITS(40));
    lu_plan_edit_job(plan, 3)->times[2] = LU_TIME_NONE;
    lu_plan_edit_job(plan, 3)->times[0] = LU_TIME_NONE;
    assert_refused("“4” has no time on “Lathe 2”", lu_actual_machine, plan, 3, 2);
    assert_refused("“4” skips “Saw”", lu_actual_start, plan, 3, 0, UNITS(1));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/replan/nothing-moves", test_nothing_moves);
    g_test_add_func("/replan/the-rest-starts-no-earlier", test_the_rest_starts_no_earlier);
    g_test_add_func("/replan/overrun-is-a-longer-job", test_overrun_is_a_longer_job);
    g_test_add_func("/replan/any-reports-stay-possible", test_any_reports_stay_possible);
    g_test_add_func("/replan/searches-resume-from-reports", test_searches_resume_from_reports);
    g_test_add_func("/replan/progress", test_progress);
    g_test_add_func("/replan/already-done", test_already_done);
    g_test_add_func("/replan/not-started", test_not_started);
    g_test_add_func("/replan/machine-down", test_machine_down);
    g_test_add_func("/replan/one-of-two-breaks-down", test_one_of_two_breaks_down);
    g_test_add_func("/replan/reported-on-another-machine", test_reported_on_another_machine);
    return g_test_run();
}
