#include "ui/widgets/gantt/gantt-state.h"

#include "tests/support/plans.h"
#include "tests/ui/chart/charts.h"

#define NOW 1080 /* Wednesday 10:00, in working minutes */

static void assert_range(LuGanttState *state, double from, double to)
{
    LuAxisRange range = lu_gantt_state_get_range(state);
    g_assert_cmpfloat_with_epsilon(range.from / LU_TICKS, from, 1e-3);
    g_assert_cmpfloat_with_epsilon(range.to / LU_TICKS, to, 1e-3);
}

static void test_fit_follows_the_schedules(void)
{
    g_autoptr(LuGanttState) state = lu_gantt_state_new();
    g_autoptr(LuSchedule) shorter = paper_schedule();
    g_autoptr(LuSchedule) longer = lu_schedule_new_for_plan(lu_schedule_plan(shorter));
    lu_gantt_state_cover(state, &shorter, shorter);
    assert_range(state, 0, 79);
    lu_gantt_state_cover(state, &longer, longer);
    assert_range(state, 0, 97);

    lu_gantt_state_hold(state, TRUE);
    lu_gantt_state_cover(state, &longer, NULL);
    assert_range(state, 0, 97);
    lu_gantt_state_hold(state, FALSE);
    assert_range(state, 0, 79);
}

static void test_zoom_and_pan(void)
{
    g_autoptr(LuGanttState) state = lu_gantt_state_new();
    g_autoptr(LuSchedule) schedule = paper_schedule();
    lu_gantt_state_cover(state, state, schedule);

    lu_gantt_state_zoom(state, 7.9, 0.2);
    assert_range(state, 13.8, 23.8);
    lu_gantt_state_pan(state, 0.5);
    assert_range(state, 18.8, 28.8);
    lu_gantt_state_pan(state, 100);
    assert_range(state, 69, 79);
    lu_gantt_state_show_range(state, (LuAxisRange){-UNITS(5), UNITS(5)});
    assert_range(state, 0, 10);

    lu_gantt_state_zoom(state, 1e30, 0);
    g_assert_false(lu_gantt_state_can_zoom_in(state));
    assert_range(state, 0, 0.01);
    lu_gantt_state_zoom(state, 1e-30, 0.5);
    g_assert_true(lu_gantt_state_is_fitted(state));
    assert_range(state, 0, 79);
}

static void test_unfolding_keeps_the_same_work_in_view(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    lu_plan_add_stage(plan, "M1");
    lu_plan_add_job(plan, "1")->times[0] = UNITS(960);
    add_day_shift(plan);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(LuGanttState) state = lu_gantt_state_new();
    lu_gantt_state_cover(state, state, schedule);

    lu_gantt_state_zoom(state, 2, 1);
    assert_range(state, 480, 960);
    lu_gantt_state_set_fold(state, FALSE);
    assert_range(state, 24 * 60, 33 * 60);
}

/* Two weeks of eight hours a day. */
static LuSchedule *fortnight(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    lu_plan_add_stage(plan, "M1");
    lu_plan_add_job(plan, "1")->times[0] = UNITS(4800);
    add_day_shift(plan);
    return lu_schedule_new_for_plan(plan);
}

static void test_a_suggestion_holds_until_the_user_chooses(void)
{
    g_autoptr(LuSchedule) schedule = fortnight();
    g_autoptr(LuGanttState) state = lu_gantt_state_new();
    lu_gantt_state_show(state, state, schedule);
    lu_gantt_state_suggest_span(state, UNITS(1000));
    assert_range(state, NOW - 150, NOW + 850);
    lu_gantt_state_suggest_span(state, UNITS(1100));
    assert_range(state, NOW - 150, NOW + 850);
    lu_gantt_state_fit(state);
    lu_gantt_state_suggest_span(state, UNITS(500));
    assert_range(state, 0, 4800);
}

static void test_day_and_week(void)
{
    g_autoptr(LuSchedule) schedule = fortnight();
    g_autoptr(LuGanttState) state = lu_gantt_state_new();
    lu_gantt_state_show(state, state, schedule);
    lu_gantt_state_show_days(state, 1);
    assert_range(state, 960, 1440);
    lu_gantt_state_pan(state, 3.95);
    lu_gantt_state_show_days(state, 1);
    assert_range(state, 2880, 3360);
    lu_gantt_state_show_days(state, LU_DAYS_PER_WEEK);
    assert_range(state, 2400, 4800);
}

static void test_other_hours_line_up_by_the_wall_clock(void)
{
    g_autoptr(LuSchedule) schedule = fortnight();
    g_autoptr(LuPlan) plan = lu_plan_copy(lu_schedule_plan(schedule));
    g_autoptr(LuClock) former = plan->clock;
    plan->clock = lu_clock_new(former->start, NULL, 0, NULL, 0, NULL);
    g_autoptr(LuSchedule) longer_days = lu_schedule_new_for_plan(plan);

    g_autoptr(LuGanttState) state = lu_gantt_state_new();
    lu_gantt_state_show(state, &schedule, schedule);
    lu_gantt_state_show(state, &longer_days, longer_days);
    g_assert_false(lu_gantt_state_get_fold(state));
    assert_range(state, 0, (11 * 24 + 9) * 60);
    lu_gantt_state_show(state, &longer_days, NULL);
    assert_range(state, 0, 4800);
}

int main(int argc, char **argv)
{
    g_setenv("LINEUP_NOW", "2027-03-03T10:00", TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/gantt-state/fit", test_fit_follows_the_schedules);
    g_test_add_func("/gantt-state/zoom-and-pan", test_zoom_and_pan);
    g_test_add_func("/gantt-state/unfold", test_unfolding_keeps_the_same_work_in_view);
    g_test_add_func("/gantt-state/suggestion", test_a_suggestion_holds_until_the_user_chooses);
    g_test_add_func("/gantt-state/days", test_day_and_week);
    g_test_add_func("/gantt-state/other-hours", test_other_hours_line_up_by_the_wall_clock);
    return g_test_run();
}
