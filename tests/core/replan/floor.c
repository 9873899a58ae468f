/* Work under way on a floor. */
#include "core/io/plan/plan-file.h"
#include "core/model/sequence.h"
#include "core/replan/actuals.h"
#include "core/replan/replan.h"
#include "core/simulate/waits.h"
#include "tests/support/plans.h"

/* Replaces the plan with the result of a call that is given `plan` and `&error`. */
#define APPLY(call)                                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        GError *error = NULL;                                                                      \
        LuPlan *result = (call);                                                                   \
        g_assert_no_error(error);                                                                  \
        lu_plan_unref(plan);                                                                       \
        plan = result;                                                                             \
    }                                                                                              \
    G_STMT_END

static LuPlan *saved_and_opened(const LuPlan *plan, GError **error)
{
    g_autofree char *json = lu_plan_to_json(plan);
    LuPlan *opened = lu_plan_from_json(json, strlen(json), "saved", NULL, error);
    g_assert_true(opened == NULL || lu_plan_equal(plan, opened));
    return opened;
}

static void assert_nothing_moved(const LuSchedule *before, const LuPlan *plan)
{
    g_autoptr(LuSchedule) after = lu_schedule_new_for_plan(plan);
    for (guint position = 0, old = 0; position < after->length; position++) {
        while (!g_str_equal(lu_schedule_job(before, old)->name,
                            lu_schedule_job(after, position)->name))
            old++;
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            const LuOperation *was = lu_schedule_operation(before, old, stage),
                              *is = lu_schedule_operation(after, position, stage);
            g_assert_cmpuint(is->machine, ==, was->machine);
            g_assert_cmpint(is->start, ==, was->start);
            g_assert_cmpint(is->finish, ==, was->finish);
            g_assert_cmpint(is->leave, ==, was->leave);
        }
    }
    if (after->length == before->length)
        g_assert_cmpint(after->totals.idle, ==, before->totals.idle);
}

/* Half of the moments are those at which something happens. */
static LuTime random_moment(GRand *rand, const LuSchedule *schedule)
{
    const LuOperation *any = &schedule->operations[g_rand_int_range(
        rand, 0, (int)(schedule->length * schedule->problem->stage_count))];
    const LuTime moments[] = {
        any->start, any->finish, any->taken,
        g_rand_int_range(rand, 0, (int)(schedule->totals.makespan / LU_TICKS) + 1) * LU_TICKS};
    const int kind = g_rand_int_range(rand, 0, 6);
    return MAX(moments[MIN(kind, 3)], 0);
}

static void test_nothing_moves(void)
{
    for (guint seed = 0; seed < 600; seed++) {
        g_test_message("seed %u", seed);
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(LuPlan) plan = random_floor(rand, 1 + seed % 9, 1 + seed % 4, 0);
        g_autoptr(LuSchedule) before = lu_schedule_new_for_plan(plan);
        for (guint round = 0; round < 3; round++) {
            const LuTime moment = random_moment(rand, before);
            APPLY(lu_replan_at(plan, MAX(moment, plan->replanned_at), &error));
            APPLY(saved_and_opened(plan, &error));
            assert_nothing_moved(before, plan);
        }
        APPLY(lu_replan_clear_finished(plan, &error));
        APPLY(saved_and_opened(plan, &error));
        assert_nothing_moved(before, plan);
    }
}

/* No machine does two things at once, nor does a job, and nothing unrecorded lies in the past. */
static void assert_possible(const LuPlan *plan)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    const guint stages = plan->stage_count;
    for (guint i = 0; i < schedule->length * stages; i++) {
        const LuOperation *one = &schedule->operations[i];
        const LuRecord *records = lu_schedule_job(schedule, i / stages)->records;
        const LuRecord record = records != NULL ? records[i % stages] : LU_RECORD_NONE;
        g_assert_cmpint(
            lu_operation_is_skipped(one), !=,
            lu_job_visits(lu_schedule_job(schedule, i / stages), &plan->stages[i % stages]));
        if (lu_operation_is_skipped(one))
            continue;
        g_assert_true(one->start <= one->finish && one->finish <= one->leave);
        g_assert_true(record.start != LU_TIME_NONE ? one->start == record.start
                                                   : one->start >= plan->replanned_at);
        if (record.finish_reported && record.finish <= plan->replanned_at)
            g_assert_cmpint(one->finish, ==, record.finish);
        for (const LuOperation *other = schedule->operations; other < one; other++) {
            if (lu_operation_is_skipped(other) || one->start == one->finish ||
                other->start == other->finish)
                continue;
            const guint machine = lu_plan_own_machine(plan, one->machine);
            const gboolean share_machine =
                machine == lu_plan_own_machine(plan, other->machine) &&
                (plan->machines[machine].batch == 1 || one->start != other->start);
            if (share_machine || (other - schedule->operations) / stages == i / stages)
                g_assert_true(one->finish <= other->start || other->finish <= one->start);
        }
    }
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const LuMachineTime time = lu_machine_time(schedule, lu_plan_own_machine(plan, machine));
        g_assert_cmpint(MIN(time.working, time.starved), >=, 0);
    }
}

static LuPlan *report_at_random(GRand *rand, const LuPlan *plan, GError **error)
{
    const guint position = g_rand_int_range(rand, 0, (int)lu_plan_job_count(plan));
    const guint machine = g_rand_int_range(rand, 0, (int)plan->machine_count),
                stage = plan->machines[machine].stage;
    const LuTime now = plan->replanned_at, span = g_rand_int_range(rand, 1, 60) * LU_TICKS;
    const int kind = g_rand_int_range(rand, 0, 8);
    switch (kind) {
    case 0:
        return lu_actual_start(plan, position, stage, MAX(now - span, 0), error);
    case 1:
        return lu_actual_start(plan, position, stage, LU_TIME_NONE, error);
    case 2:
        return lu_actual_finish(plan, position, stage, MAX(now - span, 0), error);
    case 3:
        return lu_actual_finish(plan, position, stage, now + span, error);
    case 4:
        return lu_actual_overrun(plan, position, stage, span, error);
    case 5:
        return lu_actual_machine(plan, position, machine, error);
    case 6:
        return lu_actual_down(plan, lu_plan_own_machine(plan, machine), now + span, error);
    default:
        return lu_replan_at(plan, now + span, error);
    }
}

static void test_reports_in_any_order(void)
{
    guint accepted = 0;
    for (guint seed = 0; seed < 1000; seed++) {
        g_test_message("seed %u", seed);
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(LuPlan) plan = random_floor(rand, 1 + seed % 7, 1 + seed % 4, 0);
        APPLY(lu_replan_at(plan, g_rand_int_range(rand, 0, 150) * LU_TICKS, &error));
        for (guint round = 0; round < 12; round++) {
            g_autoptr(GError) refusal = NULL;
            LuPlan *reported = report_at_random(rand, plan, &refusal);
            g_assert_true((reported == NULL) == (refusal != NULL));
            if (reported == NULL)
                continue;
            accepted++;
            APPLY(reported);
            g_autofree guint *order = random_order(rand, plan);
            APPLY(lu_plan_copy(plan));
            lu_plan_set_order(plan, order);
            APPLY(saved_and_opened(plan, &error));
            assert_possible(plan);
        }
    }
    g_assert_cmpuint(accepted, >, 5000);
}

static LuPlan *shop_at(double now)
{
    LuPlan *plan = plan_from_keys(
        "'passing': true, 'machines': [{'name': 'Cut'},"
        "{'name': 'Bend', 'parallel': [{'name': 'Brake 1'}, {'name': 'Brake 2'}]}, {'name': "
        "'Weld'}],"
        "'links': [{'buffer': 'unlimited'}, {'buffer': 'unlimited'}],"
        "'jobs': [{'name': 'A', 'times': [10, 40, 10]}, {'name': 'B', 'times': [10, 20, 10]},"
        "{'name': 'C', 'times': [10, 20, 10]}, {'name': 'D', 'times': [10, 20, 10]}]",
        NULL);
    APPLY(lu_replan_at(plan, UNITS(now), &error));
    return plan;
}

static void assert_run(const LuPlan *plan, guint position, guint machine, double start,
                       double finish)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    const LuOperation *operation =
        lu_schedule_operation(schedule, position, plan->machines[machine].stage);
    g_assert_cmpuint(operation->machine, ==, machine);
    g_assert_cmpint(operation->start, ==, UNITS(start));
    g_assert_cmpint(operation->finish, ==, UNITS(finish));
}

enum { CUT, BRAKE_1, BRAKE_2, WELD };

static void test_stuck_job_holds_up_no_other(void)
{
    g_autoptr(LuPlan) plan = shop_at(30);
    APPLY(lu_actual_down(plan, BRAKE_1, UNITS(500), &error));
    assert_run(plan, 0, BRAKE_1, 10, 520);
    assert_run(plan, 1, WELD, 40, 50);
    assert_run(plan, 3, WELD, 80, 90);

    /* Half of it is left. */
    APPLY(lu_actual_machine(plan, 0, BRAKE_2, &error));
    assert_run(plan, 0, BRAKE_2, 40, 60);
    assert_run(plan, 0, WELD, 60, 70);
}

static void test_half_made_job_moves_up(void)
{
    g_autoptr(LuPlan) plan = shop_at(35);
    assert_run(plan, 3, BRAKE_1, 50, 70);
    APPLY(lu_plan_copy(plan));
    g_autofree guint *order = order_of(plan, "D,A,B,C");
    lu_plan_set_order(plan, order);
    assert_run(plan, 0, CUT, 30, 40);
    assert_run(plan, 0, BRAKE_2, 40, 60);
    assert_run(plan, 1, BRAKE_1, 10, 50);
}

static void test_work_out_of_order(void)
{
    g_autoptr(LuPlan) plan = shop_at(25);
    APPLY(lu_actual_start(plan, 3, 0, UNITS(10), &error));
    assert_run(plan, 3, CUT, 10, 20);
    assert_run(plan, 1, CUT, 20, 30);
    assert_run(plan, 2, CUT, 30, 40);

    g_autoptr(GError) refusal = NULL;
    g_assert_null(lu_actual_start(plan, 2, 0, UNITS(10), &refusal));
    g_assert_cmpstr(refusal->message, ==,
                    "“D” is reported on “Cut” from 10 to 20. Change that first");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/floor/nothing-moves", test_nothing_moves);
    g_test_add_func("/floor/reports-in-any-order", test_reports_in_any_order);
    g_test_add_func("/floor/stuck-job-holds-up-no-other", test_stuck_job_holds_up_no_other);
    g_test_add_func("/floor/half-made-job-moves-up", test_half_made_job_moves_up);
    g_test_add_func("/floor/work-out-of-order", test_work_out_of_order);
    return g_test_run();
}
