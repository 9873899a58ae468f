#include "core/model/date-text.h"
#include "core/simulate/schedule.h"
#include "tests/support/plans.h"

#define WEEKDAYS 0x1f

static LuMoment date(const char *text)
{
    LuMoment moment = {0};
    g_assert_true(lu_date_parse(text, LU_DATE_ORDER_UNKNOWN, &moment, NULL));
    return moment;
}

static void assert_wall(const LuClock *clock, LuTime minutes, LuEdge edge, const char *expected)
{
    const LuText text = lu_wall_to_iso(lu_clock_to_wall(clock, LU_UNIT_MINUTE, minutes, edge));
    g_assert_cmpstr(text.str, ==, expected);
}

static void test_over_a_long_weekend(void)
{
    static const LuShift SHIFTS[] = {{WEEKDAYS, 480, 720}, {WEEKDAYS, 780, 1020}};
    const LuPeriod closed = {date("2027-03-08").value, date("2027-03-09").value};
    g_autoptr(LuPlan) plan = lu_plan_new();
    plan->unit = LU_UNIT_MINUTE;
    plan->clock = lu_clock_new(date("2027-03-05 16:00").value, SHIFTS, 2, &closed, 1, NULL);
    lu_plan_add_stage(plan, "M1");
    LuJob *job = lu_plan_add_job(plan, "A");
    job->times[0] = UNITS(90);
    job->due = date("2027-03-05");

    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    assert_wall(plan->clock, schedule->totals.makespan, LU_EDGE_END, "2027-03-09T08:30:00");
    g_assert_cmpint(schedule->totals.tardiness, ==, UNITS(30));
    assert_wall(plan->clock, UNITS(60), LU_EDGE_END, "2027-03-05T17:00:00");
    assert_wall(plan->clock, UNITS(60), LU_EDGE_START, "2027-03-09T08:00:00");
    g_assert_cmpint(lu_plan_resolve_due(plan, date("2027-03-04")), ==, UNITS(-420));
}

static void test_shift_past_midnight(void)
{
    const LuShift sunday_night = {1 << 6, 22 * 60, 6 * 60};
    g_autoptr(LuClock) clock =
        lu_clock_new(date("2027-03-05").value, &sunday_night, 1, NULL, 0, NULL);
    assert_wall(clock, 0, LU_EDGE_START, "2027-03-07T22:00:00");
    assert_wall(clock, UNITS(480), LU_EDGE_END, "2027-03-08T06:00:00");
    assert_wall(clock, UNITS(480), LU_EDGE_START, "2027-03-14T22:00:00");
}

static void test_no_working_time(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(lu_clock_new(0, &(LuShift){0, 480, 720}, 1, NULL, 0, &error));
    g_assert_error(error, LU_ERROR, LU_ERROR_INVALID);
}

/* In quarters of an hour, so that walking the calendar by that step misses nothing. */
#define STEP (15 * LU_WALL_MINUTE)
#define STEPS_WALKED 1500

static LuClock *random_clock(GRand *rand)
{
    const LuWallTime start = date("2027-01-04").value + g_rand_int_range(rand, 0, 700) * STEP;
    LuShift shifts[4];
    LuPeriod closed[4];
    for (int i = 0; i < 4; i++) {
        shifts[i].days = g_rand_int_range(rand, 1, 128);
        shifts[i].from = 15 * g_rand_int_range(rand, 0, 96);
        shifts[i].to = 15 * g_rand_int_range(rand, 0, 97);
        closed[i].from = start + g_rand_int_range(rand, -STEPS_WALKED, STEPS_WALKED) * STEP;
        closed[i].to = closed[i].from + g_rand_int_range(rand, 1, 300) * STEP;
    }
    const guint shift_count = g_rand_int_range(rand, 0, 5);
    return lu_clock_new(start, shifts, shift_count, closed, g_rand_int_range(rand, 0, 5), NULL);
}

/* Straight from the calendar as given. */
static gboolean is_working(const LuClock *clock, LuWallTime wall)
{
    for (guint i = 0; i < clock->closed->len; i++) {
        const LuPeriod *period = &g_array_index(clock->closed, LuPeriod, i);
        if (wall >= period->from && wall < period->to)
            return FALSE;
    }
    const LuDateFields now = lu_wall_to_fields(wall);
    const guint minute = now.hour * 60 + now.minute;
    for (guint i = 0; i < clock->shifts->len; i++) {
        const LuShift *shift = &g_array_index(clock->shifts, LuShift, i);
        const gboolean overnight = shift->to <= shift->from;
        if (((shift->days >> now.weekday & 1) && minute >= shift->from &&
             (overnight || minute < shift->to)) ||
            ((shift->days >> (now.weekday + 6) % 7 & 1) && overnight && minute < shift->to))
            return TRUE;
    }
    return clock->shifts->len == 0;
}

static void test_agrees_with_walking_the_calendar(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (int round = 0; round < 150; round++) {
        g_autoptr(LuClock) clock = random_clock(rand);
        g_assert_cmpint(lu_clock_to_working(clock, LU_UNIT_HOUR, clock->start), ==, 0);
        for (int step = -STEPS_WALKED; step < STEPS_WALKED; step++) {
            const LuWallTime wall = clock->start + step * STEP;
            const gboolean working = is_working(clock, wall);
            g_assert_cmpint(lu_clock_to_working(clock, LU_UNIT_HOUR, wall + STEP) -
                                lu_clock_to_working(clock, LU_UNIT_HOUR, wall),
                            ==, working ? UNITS(0.25) : 0);
            LuPeriod pause;
            g_assert_cmpint(lu_clock_next_pause(clock, wall, wall + STEP, &pause), ==, !working);
            if (lu_clock_next_pause(clock, wall, wall + 400 * LU_WALL_DAY, &pause)) {
                g_assert_false(is_working(clock, pause.from));
                g_assert_true(is_working(clock, pause.to));
            }
        }
    }
}

static void test_round_trips_and_is_monotonic(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    for (int round = 0; round < 300; round++) {
        g_autoptr(LuClock) clock = random_clock(rand);
        const LuUnit unit = g_rand_int_range(rand, LU_UNIT_SECOND, LU_UNIT_HOUR + 1);
        const LuTime quarter = STEP / lu_unit_seconds(unit);
        LuWallTime latest = G_MININT64;
        for (LuTime time = -300 * quarter; time < 300 * quarter;
             time += g_rand_boolean(rand) ? 1 : quarter - (time % quarter + quarter) % quarter) {
            const LuWallTime end = lu_clock_to_wall(clock, unit, time, LU_EDGE_END);
            const LuWallTime start = lu_clock_to_wall(clock, unit, time, LU_EDGE_START);
            g_assert_cmpint(latest, <, end);
            g_assert_cmpint(end, <=, start);
            g_assert_cmpint(lu_clock_to_working(clock, unit, end), ==, time);
            g_assert_cmpint(lu_clock_to_working(clock, unit, start), ==, time);
            latest = start;
        }
    }
}

static void test_far_times_stop_at_the_last_year(void)
{
    g_autoptr(LuClock) clock = lu_clock_new(0, &(LuShift){1, 0, 1}, 1, NULL, 0, NULL);
    const LuWallTime wall = lu_clock_to_wall(clock, LU_UNIT_HOUR, LU_TOTAL_MAX, LU_EDGE_END);
    g_assert_cmpint(lu_wall_to_fields(wall).year, ==, 9999);
}

static gboolean is_within(const GArray *periods, LuWallTime wall)
{
    for (guint i = 0; i < periods->len; i++) {
        if (g_array_index(periods, LuPeriod, i).from <= wall &&
            wall < g_array_index(periods, LuPeriod, i).to)
            return TRUE;
    }
    return FALSE;
}

static GArray *random_periods(GRand *rand, LuWallTime start)
{
    GArray *periods = g_array_new(FALSE, FALSE, sizeof(LuPeriod));
    for (int left = g_rand_int_range(rand, 0, 5); left > 0; left--) {
        const LuWallTime from = start + g_rand_int_range(rand, -20, 120) * LU_WALL_HOUR;
        const LuPeriod period = {from, from + g_rand_int_range(rand, 1, 40) * LU_WALL_HOUR};
        g_array_append_val(periods, period);
    }
    return periods;
}

/* Hour by hour, with extra shifts that overlap each other, the usual ones and closed periods. */
static void test_extra_shifts(void)
{
    const LuShift day = {WEEKDAYS, 480, 960};
    const LuWallTime monday = date("2027-03-01").value;
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (guint round = 0; round < 300; round++) {
        g_autoptr(GArray) closed = random_periods(rand, monday);
        g_autoptr(GArray) extra = random_periods(rand, monday);
        g_autoptr(LuClock) usual =
            lu_clock_new(monday, &day, round % 5 > 0, (gpointer)closed->data, closed->len, NULL);
        g_autoptr(LuClock) clock = lu_clock_with_extra(usual, extra, NULL);
        LuWallTime idle_from = G_MAXINT64;
        LuPeriod pause = {G_MAXINT64, 0};
        LuTime worked = 0;
        for (guint hour = 0; hour < 200; hour++) {
            const LuWallTime wall = monday + hour * LU_WALL_HOUR;
            const gboolean in_shift =
                round % 5 == 0 || (hour / 24 % 7 < 5 && hour % 24 >= 8 && hour % 24 < 16);
            g_assert_cmpint(lu_clock_to_working(clock, LU_UNIT_HOUR, wall), ==, worked);
            if (!is_within(extra, wall) && (!in_shift || is_within(closed, wall))) {
                idle_from = hour >= 10 ? MIN(idle_from, wall) : idle_from;
                continue;
            }
            g_assert_cmpint(lu_clock_to_wall(clock, LU_UNIT_HOUR, worked, LU_EDGE_START), ==, wall);
            worked += LU_TICKS;
            g_assert_cmpint(lu_clock_to_wall(clock, LU_UNIT_HOUR, worked, LU_EDGE_END), ==,
                            wall + LU_WALL_HOUR);
        }
        lu_clock_next_pause(clock, monday + 10 * LU_WALL_HOUR, monday + 200 * LU_WALL_HOUR, &pause);
        g_assert_cmpint(pause.from, ==, idle_from);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/clock/over-a-long-weekend", test_over_a_long_weekend);
    g_test_add_func("/clock/shift-past-midnight", test_shift_past_midnight);
    g_test_add_func("/clock/no-working-time", test_no_working_time);
    g_test_add_func("/clock/agrees-with-walking", test_agrees_with_walking_the_calendar);
    g_test_add_func("/clock/round-trips-and-is-monotonic", test_round_trips_and_is_monotonic);
    g_test_add_func("/clock/far-times", test_far_times_stop_at_the_last_year);
    g_test_add_func("/clock/extra-shifts", test_extra_shifts);
    return g_test_run();
}
