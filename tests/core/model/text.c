#include "core/model/date-text.h"
#include "core/model/labels.h"
#include "core/model/time-text.h"
#include "core/model/typed-date.h"
#include "tests/support/plans.h"

static void test_durations(void)
{
    static const struct {
        const char *text;
        LuUnit unit;
        LuTime time;
    } CASES[] = {
        {"12.5", LU_UNIT_NONE, 37500},     {" 12,5 ", LU_UNIT_NONE, 37500},
        {"0,125", LU_UNIT_NONE, 375},      {".5", LU_UNIT_NONE, 1500},
        {"１２", LU_UNIT_NONE, 36000},     {"−3", LU_UNIT_NONE, -9000},
        {"1:30", LU_UNIT_MINUTE, 270000},  {"1h30", LU_UNIT_HOUR, 4500},
        {"1:20", LU_UNIT_HOUR, 4000},      {"0:01", LU_UNIT_SECOND, 180000},
        {"90 min", LU_UNIT_HOUR, 4500},    {"1시간 30분", LU_UNIT_MINUTE, 270000},
        {"0:00:20", LU_UNIT_MINUTE, 1000}, {"1000000000", LU_UNIT_NONE, LU_TIME_MAX},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        LuTime time = 0;
        g_autoptr(GError) error = NULL;
        lu_duration_parse(CASES[i].text, CASES[i].unit, &time, NULL, &error);
        g_assert_no_error(error);
        g_assert_cmpint(time, ==, CASES[i].time);
    }
}

static void test_refused_durations(void)
{
    static const struct {
        const char *text;
        LuUnit unit;
        LuError code;
    } CASES[] = {
        {"", LU_UNIT_NONE, LU_ERROR_INVALID},
        {"12 7", LU_UNIT_MINUTE, LU_ERROR_INVALID},
        {"1.2.3", LU_UNIT_NONE, LU_ERROR_INVALID},
        {"nan", LU_UNIT_NONE, LU_ERROR_INVALID},
        {"0.0004", LU_UNIT_NONE, LU_ERROR_INVALID},
        {"1:75", LU_UNIT_HOUR, LU_ERROR_INVALID},
        {"30m 1h", LU_UNIT_HOUR, LU_ERROR_INVALID},
        {"\xff", LU_UNIT_NONE, LU_ERROR_INVALID},
        {"1,200", LU_UNIT_NONE, LU_ERROR_AMBIGUOUS},
        {"1:30", LU_UNIT_NONE, LU_ERROR_NEEDS_CLOCK},
        {"1000000000.001", LU_UNIT_NONE, LU_ERROR_LIMIT},
        {"5²", LU_UNIT_NONE, LU_ERROR_INVALID},
        {"1½", LU_UNIT_NONE, LU_ERROR_INVALID},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        LuTime time = 0;
        g_autoptr(GError) error = NULL;
        g_assert_false(lu_duration_parse(CASES[i].text, CASES[i].unit, &time, NULL, &error));
        g_assert_error(error, LU_ERROR, (int)CASES[i].code);
    }
}

static void test_every_tick_of_an_hour_reads_back(void)
{
    for (LuTime time = -LU_TICKS; time <= 2 * LU_TICKS; time++) {
        LuTime read = 0;
        g_assert_true(lu_duration_parse(lu_duration_to_text(time, LU_UNIT_HOUR).str, LU_UNIT_HOUR,
                                        &read, NULL, NULL));
        g_assert_cmpint(read, ==, time);
    }
}

static void test_dates(void)
{
    static const char *const CASES[][2] = {
        {"2027-01-04", "2027-01-04"},
        {"2027-01-04T08:10", "2027-01-04 08:10"},
        {"2027/1/4 8:10:30", "2027-01-04 08:10:30"},
        {"4.1.2027", "2027-01-04"},
        {"13/1/2027", "2027-01-13"},
        {"1/13/27 2:05 PM", "2027-01-13 14:05"},
        {"4/4/2027 12:00 am", "2027-04-04 00:00"},
        {"2027년 1월 4일", "2027-01-04"},
        {"2027. 1. 4. (월) 오후 2시 30분", "2027-01-04 14:30"},
        {"Mon, 4 Jan 2027", "2027-01-04"},
        {"January 4, 2027 24:00", "2027-01-05 00:00"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        LuMoment date = {0};
        g_autoptr(GError) error = NULL;
        lu_date_parse(CASES[i][0], LU_DATE_ORDER_UNKNOWN, &date, &error);
        g_assert_no_error(error);
        const LuText text = lu_date_to_text(date, ' ');
        g_assert_cmpstr(text.str, ==, CASES[i][1]);
    }
}

static void test_refused_dates(void)
{
    static const char *const CASES[] = {
        "2027-02-29", "2027-01-04T25:00", "2027-01-04T08:00Z", "tomorrow", "12.5", "0000-01-01"};
    LuMoment date = {0};
    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++)
        g_assert_false(lu_date_parse(CASES[i], LU_DATE_ORDER_UNKNOWN, &date, NULL));

    g_autoptr(GError) error = NULL;
    g_assert_false(lu_date_parse("1/4/2027", LU_DATE_ORDER_UNKNOWN, &date, &error));
    g_assert_error(error, LU_ERROR, LU_ERROR_AMBIGUOUS);
    g_assert_true(lu_date_parse("1/4/2027", LU_DATE_ORDER_MDY, &date, NULL));
    g_assert_cmpint(lu_wall_to_fields(date.value).month, ==, 1);
}

static void test_labels(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    plan->unit = LU_UNIT_MINUTE;
    LuText label = lu_label_change(plan, UNITS(-6.5));
    g_assert_cmpstr(label.str, ==, "−6.5 min");

    LuMoment start = {0};
    g_assert_true(lu_date_parse("2027-03-09 08:00", LU_DATE_ORDER_UNKNOWN, &start, NULL));
    plan->clock = lu_clock_new(start.value, NULL, 0, NULL, 0, NULL);
    label = lu_label_time(plan, UNITS(30), LU_EDGE_END);
    g_assert_cmpstr(label.str, ==, "Tue 9 Mar 08:30");
    label = lu_label_moment(plan, (LuMoment){LU_MOMENT_DATE, start.value + 366 * LU_WALL_DAY});
    g_assert_cmpstr(label.str, ==, "Thu 9 Mar 2028");
}

static void test_long_durations(void)
{
    static const struct {
        LuUnit unit;
        LuTime time;
        const char *label;
    } CASES[] = {
        {LU_UNIT_MINUTE, 0, "0 min"},
        {LU_UNIT_MINUTE, 90 * LU_TICKS, "90 min"},
        {LU_UNIT_MINUTE, 120 * LU_TICKS, "2 h"},
        {LU_UNIT_MINUTE, -885 * LU_TICKS, "−14 h 45 min"},
        {LU_UNIT_MINUTE, 22635 * LU_TICKS + LU_TICKS / 2, "377 h 16 min"},
        {LU_UNIT_MINUTE, 180 * LU_TICKS - 3, "3 h"},
        {LU_UNIT_HOUR, 4000, "1 h 20 min"},
        {LU_UNIT_HOUR, 1500, "30 min"},
        {LU_UNIT_HOUR, 3, "0.001 h"},
        {LU_UNIT_HOUR, LU_TOTAL_MAX, "96076792050570 h 35 min"},
        {LU_UNIT_SECOND, 3605 * LU_TICKS, "1 h 5 s"},
        {LU_UNIT_NONE, 885 * LU_TICKS, "885"},
    };
    g_autoptr(LuPlan) plan = paper_five_jobs();
    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        plan->unit = CASES[i].unit;
        const LuText label = lu_label_duration(plan, CASES[i].time);
        g_assert_cmpstr(label.str, ==, CASES[i].label);
    }
    plan->unit = LU_UNIT_MINUTE;
    const LuText given = lu_label_moment(plan, lu_moment_number(UNITS(885.5)));
    g_assert_cmpstr(given.str, ==, "885.5 min");
}

static void test_seconds_show_only_in_seconds(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    plan->unit = LU_UNIT_MINUTE;
    plan->clock = lu_clock_new(0, NULL, 0, NULL, 0, NULL);
    LuText label = lu_label_time(plan, UNITS(1.5), LU_EDGE_END);
    g_assert_cmpstr(label.str, ==, "Thu 1 Jan 00:01");
    plan->unit = LU_UNIT_SECOND;
    label = lu_label_time(plan, UNITS(90), LU_EDGE_END);
    g_assert_cmpstr(label.str, ==, "Thu 1 Jan 00:01:30");
}

static void test_typed_dates(void)
{
    static const char *const CASES[][2] = {
        {"14:00", "2026-12-21 14:00"},
        {"2 pm", "2026-12-21 14:00"},
        {"22 Dec", "2026-12-22"},
        {"Dec 22nd, 9:30 am", "2026-12-22 09:30"},
        {"4 jan", "2027-01-04"},
        {"12/22", "2026-12-22"},
        {"22/12 10:00", "2026-12-22 10:00"},
        {"4.1.", "2027-01-04"},
        {"1/1", "2027-01-01"},
        {"Fri", "2026-12-25"},
        {"monday 6:00", "2026-12-21 06:00"},
        {"Sun at 14:00", "2026-12-27 14:00"},
        {"tomorrow", "2026-12-22"},
        {"tomorrow noon", "2026-12-22 12:00"},
        {"내일 오후 2시", "2026-12-22 14:00"},
        {"금요일", "2026-12-25"},
        {"12월 22일", "2026-12-22"},
        {"12월 22일(화) 14:00", "2026-12-22 14:00"},
        {"2028년 3월 9일(목) 14:00", "2028-03-09 14:00"},
        {"1/4", "either the day or the month"},
        {"Fri 22 Dec", "that day is Tue 22 Dec"},
        {"Wed 22 Dec", "that day is Tue 22 Dec"},
        {"30 Feb", "no such date"},
        {"25:00", "no such date"},
        {"12/2210:00", "is not a date"},
        {"soon", "is not a date"},
        {"", "is not a date"},
    };
    g_setenv("LINEUP_NOW", "2026-12-21T09:53", TRUE);
    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(GError) error = NULL;
        LuMoment date = {0};
        lu_typed_date_parse(CASES[i][0], LU_DATE_ORDER_UNKNOWN, lu_wall_now(), &date, &error);
        const LuText read = lu_date_to_text(date, ' ');
        if (error == NULL || strstr(error->message, CASES[i][1]) == NULL)
            g_assert_cmpstr(error != NULL ? error->message : read.str, ==, CASES[i][1]);
    }
}

static void test_shown_dates_read_back(void)
{
    g_setenv("LINEUP_NOW", "2026-12-21T09:53", TRUE);
    for (int started = -100; started <= 100; started += 20) {
        g_autoptr(LuPlan) plan = paper_five_jobs();
        plan->unit = LU_UNIT_MINUTE;
        plan->clock = lu_clock_new(lu_wall_now() + started * LU_WALL_DAY, NULL, 0, NULL, 0, NULL);
        for (int day = -200; day <= 400; day++) {
            const LuMoment due = {LU_MOMENT_DATE_TIME, plan->clock->start + day * LU_WALL_DAY};
            LuMoment read = {0};
            g_assert_true(lu_typed_date_parse(lu_label_moment(plan, due).str, LU_DATE_ORDER_UNKNOWN,
                                              lu_plan_day_in_mind(plan), &read, NULL));
            g_assert_true(lu_moment_equal(read, due));
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text/durations", test_durations);
    g_test_add_func("/text/refused-durations", test_refused_durations);
    g_test_add_func("/text/every-tick-of-an-hour", test_every_tick_of_an_hour_reads_back);
    g_test_add_func("/text/dates", test_dates);
    g_test_add_func("/text/refused-dates", test_refused_dates);
    g_test_add_func("/text/labels", test_labels);
    g_test_add_func("/text/long-durations", test_long_durations);
    g_test_add_func("/text/seconds", test_seconds_show_only_in_seconds);
    g_test_add_func("/text/typed-dates", test_typed_dates);
    g_test_add_func("/text/shown-dates-read-back", test_shown_dates_read_back);
    return g_test_run();
}
