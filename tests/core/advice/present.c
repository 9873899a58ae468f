#include "core/advice/present.h"

#include "core/advice/promise.h"
#include "core/replan/replan.h"
#include "tests/core/advice/moves.h"

static void assert_nothing_before(const LuPlan *plan, LuTime now)
{
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_assert_false(lu_past_is_open(current, now));
    for (guint job = 0; job < current->length; job++) {
        if (lu_job_is_fixed(plan, lu_plan_job(plan, job)))
            continue;
        g_autoptr(LuPromise) promise = lu_promise_new(current, job, NULL);
        const LuOffer *earliest = &promise->offers[LU_PROMISE_EARLIEST];
        const LuRecord *records = lu_plan_job(plan, job)->records;
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            const LuOperation *operation =
                lu_schedule_operation(earliest->schedule, earliest->place.position, stage);
            if (!lu_operation_is_skipped(operation) &&
                (records == NULL || records[stage].start == LU_TIME_NONE))
                g_assert_cmpint(operation->start, >=, now);
        }
    }
}

static void test_both_answers_close_the_past(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(3);
    guint open = 0;
    for (guint round = 0; round < 600; round++) {
        g_autoptr(LuSchedule) current = any_schedule(rand);
        const LuTime now = UNITS(1) * g_rand_int_range(rand, 0, 150);
        if (!lu_past_is_open(current, now))
            continue;
        open++;
        g_autoptr(LuPlan) kept = lu_replan_at(lu_schedule_plan(current), now, NULL);
        g_autoptr(LuPlan) fresh = lu_plan_starting_from(lu_schedule_plan(current), now, NULL);
        assert_nothing_before(kept, now);
        assert_nothing_before(fresh, now);
    }
    g_assert_cmpuint(open, >, 200);
}

static void test_only_inside_the_plan(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_assert_false(lu_past_is_open(schedule, LU_TIME_NONE));
    g_assert_false(lu_past_is_open(schedule, 0));
    g_assert_true(lu_past_is_open(schedule, UNITS(1)));
    g_assert_false(lu_past_is_open(schedule, schedule->totals.makespan));

    /* The first job holds M1 until 12, so no order can start another before then. */
    g_autoptr(LuPlan) begun = lu_replan_at(plan, UNITS(2), NULL);
    g_autoptr(LuSchedule) under_way = lu_schedule_new_for_plan(begun);
    g_assert_false(lu_past_is_open(under_way, UNITS(12)));
    g_assert_true(lu_past_is_open(under_way, UNITS(13)));
    g_assert_true(lu_past_has_room(under_way, UNITS(1000)));
    g_assert_false(lu_past_has_room(schedule, UNITS(1000)));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/present/both-answers-close-the-past", test_both_answers_close_the_past);
    g_test_add_func("/present/only-inside-the-plan", test_only_inside_the_plan);
    return g_test_run();
}
