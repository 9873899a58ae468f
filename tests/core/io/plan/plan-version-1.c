/* Every release must open data/version-1.lineup whole. Never change that file or these values. */
#include <string.h>

#include "core/io/plan/plan-file.h"
#include "core/simulate/schedule.h"
#include "tests/support/clocks.h"
#include "tests/support/plans.h"

#define MINUTES(count) ((count)*LU_TICKS / 60)
#define assert_moment(moment, expected) g_assert_true(lu_moment_equal(moment, expected))

static LuPlan *load(void)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    LuPlan *plan = lu_plan_load(g_test_get_filename(G_TEST_DIST, "data/version-1.lineup", NULL),
                                notices, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(notices->len, ==, 0);
    return plan;
}

static void test_clock(void)
{
    g_autoptr(LuPlan) plan = load();
    const LuShift shifts[] = {{0x1f, 360, 840}, {0x50, 1320, 150}, {0x20, 1200, 1440}};
    const LuPeriod closed = {date_of("2027-03-08").value, date_of("2027-03-09").value};
    g_autoptr(LuClock) clock =
        lu_clock_new(date_of("2027-03-05 06:00").value, shifts, 3, &closed, 1, NULL);
    g_assert_cmpint(plan->unit, ==, LU_UNIT_HOUR);
    g_assert_true(lu_clock_equal(plan->clock, clock));
}

static void test_line(void)
{
    g_autoptr(LuPlan) plan = load();
    const LuMachine *machines = plan->machines;
    g_assert_cmpuint(plan->machine_count, ==, 3);
    g_assert_cmpstr(machines[1].name, ==, "선반");
    assert_moment(machines[0].available, lu_moment_number(UNITS(0.25)));
    assert_moment(machines[1].available, date_of("2027-03-05 06:30"));
    assert_moment(machines[2].available, date_of("2027-03-04"));
    g_assert_cmpint(machines[0].changeover, ==, MINUTES(10));
    g_assert_cmpint(lu_machine_find_changeover(&machines[0], "A", "B"), ==, UNITS(0.75));
    g_assert_cmpint(lu_machine_find_changeover(&machines[0], "B", "A"), ==, 0);
    g_assert_true(lu_link_equal(&plan->links[0], &(LuLink){2, TRUE, UNITS(0.1), MINUTES(5), 0}));
    g_assert_true(lu_link_equal(&plan->links[1], &(LuLink){.buffer = LU_BUFFER_UNLIMITED}));
}

static void test_jobs(void)
{
    g_autoptr(LuPlan) plan = load();
    const LuJob *waiting = lu_plan_job(plan, 0), *under_way = lu_plan_job(plan, 1);
    const LuJob *pinned = lu_plan_job(plan, 2), *plain = lu_plan_job(plan, 3);
    const LuTime times[] = {UNITS(1.001), 0, 53};
    g_assert_cmpmem(waiting->times, sizeof times, times, sizeof times);
    assert_moment(waiting->due, date_of("2027-03-05"));
    assert_moment(waiting->release, date_of("2027-03-05 09:15:30"));
    g_assert_cmpstr(waiting->family, ==, "A");
    assert_moment(under_way->due, lu_moment_number(UNITS(-1.5)));
    g_assert_cmpuint(under_way->weight, ==, 1000);
    g_assert_cmpint(pinned->times[0], ==, MINUTES(80));
    assert_moment(pinned->due, date_of("2027-03-09 10:00"));
    assert_moment(pinned->release, lu_moment_number(UNITS(3)));
    g_assert_true(pinned->pinned && !plain->pinned);
    g_assert_true(plain->due.kind == LU_MOMENT_NONE && plain->weight == 1 && !plain->family);
    assert_moment(plain->release, date_of("2027-03-06"));
}

static void test_orders(void)
{
    g_autoptr(LuPlan) plan = load();
    const guint sequence[] = {1, 3, 2, 0}, kept[] = {1, 0, 2, 3};
    const LuScenario *scenario = &g_array_index(plan->scenarios, LuScenario, 0);
    g_assert_cmpstr(plan->title, ==, "Every field of version 1: \"3월\" \\ <b>");
    g_assert_cmpuint(plan->alpha, ==, 125);
    g_assert_cmpmem(lu_plan_order(plan), sizeof sequence, sequence, sizeof sequence);
    g_assert_cmpstr(scenario->name, ==, "Urgent first");
    g_assert_cmpmem(scenario->order->data, sizeof kept, kept, sizeof kept);
}

static void test_work_under_way(void)
{
    g_autoptr(LuPlan) plan = load();
    const LuRecord records[] = {{UNITS(0.5), UNITS(1.5), UNITS(1.5), .machine = 0},
                                {UNITS(1.6), UNITS(5.6), LU_TIME_NONE, .machine = 1},
                                LU_RECORD_NONE};
    for (guint stage = 0; stage < G_N_ELEMENTS(records); stage++) {
        const LuRecord *record = &lu_plan_job(plan, 1)->records[stage];
        g_assert_cmpint(record->start, ==, records[stage].start);
        g_assert_cmpint(record->finish, ==, records[stage].finish);
        g_assert_cmpint(record->leave, ==, records[stage].leave);
        g_assert_cmpuint(record->machine, ==, records[stage].machine);
    }
    g_assert_null(lu_plan_job(plan, 0)->records);
    g_assert_cmpint(plan->replanned_at, ==, UNITS(2));
    for (guint machine = 0; machine < plan->machine_count; machine++)
        g_assert_cmpstr(plan->machines[machine].cleared_family, ==, "B");
    g_assert_cmpuint(plan->stages[1].cleared_trip_count, ==, 1);
    g_assert_cmpint(plan->stages[1].cleared_trips[0], ==, plan->machines[0].cleared_leave);
    g_assert_cmpint(plan->machines[1].down_until, ==, UNITS(4));
    g_assert_cmpint(plan->machines[2].cleared_leave, ==, UNITS(1.5));
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_assert_cmpint(lu_schedule_completion(schedule, 0), ==, UNITS(6.1));
}

static void test_saves_whole(void)
{
    g_autoptr(LuPlan) plan = load();
    g_autofree char *json = lu_plan_to_json(plan);
    g_autoptr(LuPlan) again = lu_plan_from_json(json, strlen(json), "saved", NULL, NULL);
    g_assert_true(again && lu_plan_equal(plan, again));
    g_assert_nonnull(strstr(json, "\"version\": 3,"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/version-1/clock", test_clock);
    g_test_add_func("/version-1/line", test_line);
    g_test_add_func("/version-1/jobs", test_jobs);
    g_test_add_func("/version-1/orders", test_orders);
    g_test_add_func("/version-1/work-under-way", test_work_under_way);
    g_test_add_func("/version-1/saves-whole", test_saves_whole);
    return g_test_run();
}
