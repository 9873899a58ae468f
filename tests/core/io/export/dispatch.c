#include "core/io/export/dispatch.h"

#include "core/replan/replan.h"
#include "tests/support/plans.h"

static void assert_note(const LuSchedule *schedule, LuStation station, guint position,
                        const char *expected)
{
    LuDispatchRow row = lu_dispatch_row(schedule, station, position);
    g_autofree char *note = lu_dispatch_note(lu_schedule_plan(schedule), &row);
    g_assert_cmpstr(note, ==, expected);
}

static void test_stations_and_times(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    static const struct {
        const char *title;
        int start, finish;
    } second_job[] = {{"M1", 13, 23}, {"Cart: M1 to M2", 23, 29}, {"M2", 29, 42}};

    LuStation stations[LU_MAX_STATIONS];
    g_assert_cmpuint(lu_list_stations(plan, stations), ==, G_N_ELEMENTS(second_job));
    for (guint i = 0; i < G_N_ELEMENTS(second_job); i++) {
        g_autofree char *title = lu_station_title(plan, stations[i]);
        LuDispatchRow row = lu_dispatch_row(schedule, stations[i], 1);
        g_assert_cmpstr(title, ==, second_job[i].title);
        g_assert_cmpstr(row.job->name, ==, "2");
        g_assert_cmpint(row.start, ==, UNITS(second_job[i].start));
        g_assert_cmpint(row.finish, ==, UNITS(second_job[i].finish));
    }
}

static void test_changeover_and_blocking_are_noted(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    lu_plan_add_stage(plan, "M3");
    plan->machines[1].changeover = UNITS(2);
    lu_plan_edit_job(plan, 0)->times[2] = UNITS(50);
    lu_set_string(&lu_plan_edit_job(plan, 0)->family, "Steel");
    lu_set_string(&lu_plan_edit_job(plan, 1)->family, "Brass");
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    assert_note(schedule, (LuStation){FALSE, 1}, 0, "");
    assert_note(schedule, (LuStation){FALSE, 1}, 1,
                "Changeover to Brass first: 2 · Stays until 75");
}

static void test_progress_is_noted(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuPlan) replanned = lu_replan_at(plan, UNITS(15), NULL);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(replanned);
    assert_note(schedule, (LuStation){FALSE, 0}, 0, "Done");
    assert_note(schedule, (LuStation){TRUE, 0}, 0, "Under way");
    assert_note(schedule, (LuStation){FALSE, 1}, 0, "");
    assert_note(schedule, (LuStation){FALSE, 0}, 1, "Under way");
    assert_note(schedule, (LuStation){FALSE, 0}, 2, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dispatch/stations-and-times", test_stations_and_times);
    g_test_add_func("/dispatch/changeover-and-blocking", test_changeover_and_blocking_are_noted);
    g_test_add_func("/dispatch/progress", test_progress_is_noted);
    return g_test_run();
}
