#include "core/model/clock-change.h"

#include <string.h>

#include "core/io/plan/plan-file.h"
#include "core/model/labels.h"
#include "core/replan/replan.h"
#include "tests/support/clocks.h"
#include "tests/support/plans.h"

static LuPlan *shop_at(const char *moment)
{
    g_autoptr(LuPlan) plan = lu_plan_load(
        g_test_get_filename(G_TEST_DIST, "../resources/examples/machine-shop.lineup", NULL), NULL,
        NULL);
    return lu_replan_at(plan, lu_clock_to_working(plan->clock, plan->unit, date_of(moment).value),
                        NULL);
}

static LuTotals totals_of(const LuPlan *plan)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    return schedule->totals;
}

static void test_converting_changes_no_result(void)
{
    g_autoptr(LuPlan) replanned = shop_at("2027-03-02 10:00");
    g_autoptr(LuPlan) plan = lu_replan_clear_finished(replanned, NULL);
    plan->machines[1].down_until = plan->replanned_at + UNITS(45);
    lu_plan_edit_job(plan, 9)->due = lu_moment_number(UNITS(70));
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(LuPlan) hours =
        lu_plan_with_clock(plan, &(LuClockChange){LU_UNIT_HOUR, FALSE, plan->clock}, notices, NULL);
    g_assert_cmpuint(notices->len, ==, 1);
    g_assert_cmpint(totals_of(hours).idle * 60, ==, totals_of(plan).idle);
    g_assert_cmpint(totals_of(hours).tardiness * 60, ==, totals_of(plan).tardiness);
    g_autoptr(LuPlan) back =
        lu_plan_with_clock(hours, &(LuClockChange){LU_UNIT_MINUTE, FALSE, plan->clock}, NULL, NULL);
    g_assert_true(lu_plan_equal(back, plan));
}

static void test_no_time_is_rounded(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    plan->unit = LU_UNIT_SECOND;
    g_assert_null(lu_plan_with_clock(plan, &(LuClockChange){.unit = LU_UNIT_HOUR}, NULL, &error));
    g_assert_true(g_str_has_prefix(error->message, "“1” has a time of 32 s"));
    g_autoptr(LuPlan) kept =
        lu_plan_with_clock(plan, &(LuClockChange){LU_UNIT_HOUR, TRUE, NULL}, notices, NULL);
    g_assert_cmpint(totals_of(kept).makespan, ==, totals_of(plan).makespan);
    g_assert_cmpstr(notices->pdata[0], ==, "The numbers stay as they are: 12 s becomes 12 h.");
}

static void test_removing_changes_no_result(void)
{
    g_autoptr(LuPlan) plan = shop_at("2027-03-01 14:00");
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(LuPlan) bare = lu_plan_with_clock(plan, &(LuClockChange){0}, notices, NULL);
    g_assert_null(bare->clock);
    g_assert_cmpint(totals_of(bare).idle, ==, totals_of(plan).idle);
    g_assert_cmpint(totals_of(bare).tardiness, ==, totals_of(plan).tardiness);
    g_assert_cmpstr(notices->pdata[1], ==, "33 dates become working time since the start.");
}

static LuPlan *round_the_clock(const LuPlan *plan, const char *start, GError **error)
{
    g_autoptr(LuClock) clock = lu_clock_new(date_of(start).value, NULL, 0, NULL, 0, NULL);
    return lu_plan_with_clock(plan, &(LuClockChange){plan->unit, FALSE, clock}, NULL, error);
}

static void test_records_keep_their_times_of_day(void)
{
    g_autoptr(LuPlan) plan = shop_at("2027-03-02 10:00");
    g_autoptr(LuPlan) moved = round_the_clock(plan, "2027-02-27 00:00", NULL);
    g_assert_cmpstr(lu_label_time(moved, moved->replanned_at, LU_EDGE_START).str, ==,
                    "Tue 2 Mar 10:00");
    g_assert_cmpuint(lu_replan_finished_count(moved), ==, lu_replan_finished_count(plan));
    for (guint job = 0; job < lu_replan_finished_count(plan); job++) {
        const LuJob *was = lu_plan_job(plan, job), *is = lu_plan_job(moved, job);
        g_assert_true(lu_moment_equal(was->due, is->due));
        g_assert_cmpint(
            lu_clock_to_wall(plan->clock, plan->unit, was->records[3].leave, LU_EDGE_END), ==,
            lu_clock_to_wall(moved->clock, plan->unit, is->records[3].leave, LU_EDGE_END));
    }
    g_autoptr(GError) error = NULL;
    g_assert_null(round_the_clock(plan, "2027-03-02 08:00", &error));
    g_assert_nonnull(strstr(error->message, "“Drive shaft” is recorded as started"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/clock-change/converting", test_converting_changes_no_result);
    g_test_add_func("/clock-change/no-time-is-rounded", test_no_time_is_rounded);
    g_test_add_func("/clock-change/removing", test_removing_changes_no_result);
    g_test_add_func("/clock-change/records", test_records_keep_their_times_of_day);
    return g_test_run();
}
