/* Work through the changes of daylight saving. In Berlin in 2027, 02:00 becomes 03:00 on 28 March,
 * and 03:00 becomes 02:00 on 31 October. */
#include <string.h>

#include "core/advice/promise.h"
#include "core/io/plan/plan-file.h"
#include "tests/support/clocks.h"
#include "tests/support/plans.h"

#define BERLIN "Europe/Berlin"

static LuClock *clock_in(const char *zone, const char *start, const LuShift *shift)
{
    g_autoptr(LuClock) calendar =
        lu_clock_new(date_of(start).value, shift, shift != NULL, NULL, 0, NULL);
    return lu_clock_in_zone(calendar, zone, NULL);
}

static void assert_ends(const LuClock *clock, double hours, const char *end)
{
    const LuWallTime wall = lu_clock_to_wall(clock, LU_UNIT_HOUR, UNITS(hours), LU_EDGE_END);
    g_assert_cmpstr(lu_date_to_text((LuMoment){LU_MOMENT_DATE_TIME, wall}, ' ').str, ==, end);
}

static void test_round_the_clock(void)
{
    g_autoptr(LuClock) spring = clock_in(BERLIN, "2027-03-27 22:00", NULL);
    g_autoptr(LuClock) autumn = clock_in(BERLIN, "2027-10-30 22:00", NULL);
    g_autoptr(LuClock) none = clock_in(NULL, "2027-03-27 22:00", NULL);

    assert_ends(spring, 4, "2027-03-28 03:00");
    assert_ends(spring, 4.5, "2027-03-28 03:30");
    assert_ends(none, 4.5, "2027-03-28 02:30");
    assert_ends(autumn, 4.5, "2027-10-31 02:30");
    assert_ends(autumn, 5.5, "2027-10-31 02:30");
    assert_ends(autumn, 8, "2027-10-31 05:00");
    g_assert_cmpint(lu_clock_to_working(spring, LU_UNIT_HOUR, date_of("2027-03-28 02:30").value),
                    ==, UNITS(4));
    g_assert_cmpint(lu_clock_to_working(autumn, LU_UNIT_HOUR, date_of("2027-10-31 02:30").value),
                    ==, UNITS(4.5));
}

static void test_only_a_shift_that_spans_it_changes(void)
{
    g_autoptr(LuClock) nights =
        clock_in(BERLIN, "2027-03-27 22:00", &(LuShift){0x7f, 22 * 60, 6 * 60});
    g_autoptr(LuClock) days =
        clock_in(BERLIN, "2027-03-27 08:00", &(LuShift){0x7f, 8 * 60, 16 * 60});

    assert_ends(nights, 7, "2027-03-28 06:00");
    assert_ends(nights, 8, "2027-03-28 23:00");
    assert_ends(days, 16, "2027-03-28 16:00");
}

/* Against counting quarters of an hour one by one, with GLib telling the time of day. */
static void test_any_shift(void)
{
    const char *const nights[][2] = {{BERLIN, "2027-03-27 12:00"},
                                     {BERLIN, "2027-10-30 12:00"},
                                     {"America/New_York", "2027-11-06 12:00"},
                                     {"Australia/Lord_Howe", "2027-04-03 12:00"},
                                     {"America/Santiago", "2027-09-04 12:00"}};
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);

    for (guint round = 0; round < 100; round++) {
        const char *const *night = nights[round % G_N_ELEMENTS(nights)];
        const LuShift shift = {0x7f, 15 * g_rand_int_range(rand, 0, 24),
                               15 * g_rand_int_range(rand, 0, 24)};
        g_autoptr(LuClock) clock = clock_in(night[0], night[1], &shift);
        g_autoptr(GTimeZone) zone = g_time_zone_new_identifier(night[0]);
        const LuDateFields noon = lu_wall_to_fields(clock->start);
        g_autoptr(GDateTime) start =
            g_date_time_new(zone, noon.year, noon.month, noon.day, 12, 0, 0);
        LuTime worked = 0;

        for (int minutes = 0; minutes < 48 * 60; minutes += 15) {
            g_autoptr(GDateTime) now = g_date_time_add_minutes(start, minutes);
            const guint minute = g_date_time_get_hour(now) * 60 + g_date_time_get_minute(now);
            const LuInstant instant = g_date_time_to_unix(now) * LU_WALL_SECOND;

            g_assert_cmpint(lu_clock_working_at(clock, LU_UNIT_MINUTE, instant), ==, worked);
            if (shift.from < shift.to ? minute < shift.from || minute >= shift.to
                                      : minute < shift.from && minute >= shift.to)
                continue;
            g_assert_cmpint(lu_clock_instant(clock, LU_UNIT_MINUTE, worked, LU_EDGE_START), ==,
                            instant);
            worked += UNITS(15);
        }
    }
}

/* The line works round the clock, and its one machine from 22:00 to 06:00. */
static void test_a_plan_keeps_its_zone(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    plan->unit = LU_UNIT_HOUR;
    plan->clock = clock_in(BERLIN, "2027-10-30 20:00", NULL);
    g_array_append_val(lu_plan_add_stage(plan, "Oven")->shifts, ((LuShift){0x7f, 22 * 60, 6 * 60}));
    lu_plan_add_job(plan, "A")->times[0] = UNITS(5.5);
    lu_plan_add_job(plan, "B")->times[0] = UNITS(3.5);

    g_autofree char *json = lu_plan_to_json(plan);
    g_autoptr(LuPlan) again = lu_plan_from_json(json, strlen(json), "saved", NULL, NULL);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(again);
    g_assert_cmpstr(lu_clock_zone_name(again->clock), ==, BERLIN);
    g_assert_cmpint(lu_schedule_completion(schedule, 0), ==, UNITS(7.5));
    g_assert_cmpint(lu_schedule_completion(schedule, 1), ==, UNITS(11));
    assert_ends(again->clock, 11, "2027-10-31 06:00");
    g_assert_cmpint(lu_due_date_for(again, UNITS(7.5)).value, ==,
                    date_of("2027-10-31 03:00").value);
}

static void test_no_path_is_a_zone(void)
{
    g_assert_null(lu_zone_new("/usr/share/zoneinfo/" BERLIN, 0, NULL));
    g_assert_null(lu_zone_new("Europe/../" BERLIN, 0, NULL));
    g_assert_null(lu_zone_new("Europe/Atlantis", 0, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/zone/round-the-clock", test_round_the_clock);
    g_test_add_func("/zone/only-a-shift-that-spans-it-changes",
                    test_only_a_shift_that_spans_it_changes);
    g_test_add_func("/zone/any-shift", test_any_shift);
    g_test_add_func("/zone/a-plan-keeps-its-zone", test_a_plan_keeps_its_zone);
    g_test_add_func("/zone/no-path-is-a-zone", test_no_path_is_a_zone);
    return g_test_run();
}
