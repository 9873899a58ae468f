#include "core/io/plan/plan-file.h"

#include <string.h>

#include "core/replan/replan.h"
#include "tests/support/clocks.h"
#include "tests/support/plans.h"

/* The JSON here is written with ' for ". */
#define HEAD "{'format': 'lineup-plan', 'version': 1, "
#define LINE HEAD "'machines': [{'name': 'A'}, {'name': 'B'}], 'links': [{'buffer': 0}], "
#define PLAN(members) LINE "'jobs': [{'name': 'x', 'times': [1, 2]}], " members "}"
#define JOB(members) LINE "'jobs': [{'name': 'x', 'times': [1, 2]}, {'name': 'y', " members "}]}"
#define TIMED(members) JOB("'times': [1, 2], " members)
#define LINK(link)                                                                                 \
    HEAD "'machines': [{'name': 'A'}, {'name': 'B'}], 'links': [" link "], 'jobs': []}"
#define CALENDAR(members) PLAN("'unit': 'min', 'start': '2027-03-05', 'calendar': {" members "}")

static LuPlan *parse(const char *text, GPtrArray *notices, GError **error)
{
    g_autofree char *json = g_strdelimit(g_strdup(text), "'", '"');
    return lu_plan_from_json(json, strlen(json), "a.lineup", notices, error);
}

static void assert_refused(const char *text, LuError code, const char *beginning)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(parse(text, NULL, &error));
    g_autofree char *pattern = g_strconcat("a.lineup: ", beginning, "*", NULL);
    if (!g_pattern_match_simple(pattern, error->message))
        g_assert_cmpstr(error->message, ==, pattern);
    g_assert_error(error, LU_ERROR, (int)code);
}

static void assert_round_trip(const LuPlan *plan)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autofree char *json = lu_plan_to_json(plan);
    g_autoptr(LuPlan) again = lu_plan_from_json(json, strlen(json), "saved", notices, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(notices->len, ==, 0);
    g_assert_true(lu_plan_equal(plan, again));
}

static void test_random_plans_round_trip(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (guint round = 0; round < 600; round++) {
        const PlanFeatures plain = WITH_EVERY_OPTION | (round % 3 ? 0 : WITH_LARGE_TIMES);
        g_autoptr(LuPlan) plan =
            random_plan(rand, 1 + round % 9, 1 + round % 5,
                        WITH_PINS | (round < 200 ? plain : random_features(rand)));
        plan->unit = plan->clock ? plan->unit : round % 4;
        plan->alpha = g_rand_int_range(rand, 0, LU_ALPHA_ONE + 1);
        g_autofree guint *order = random_order(rand, plan);
        lu_plan_set_scenario(plan, "kept", order);
        assert_round_trip(plan);
        g_autoptr(LuPlan) later = lu_replan_at(plan, g_rand_int_range(rand, 0, 900000), NULL);
        g_autoptr(LuPlan) cleared = lu_replan_clear_finished(later, NULL);
        assert_round_trip(later);
        assert_round_trip(cleared);
    }
}

static void test_every_tick_round_trips(void)
{
    for (LuUnit unit = LU_UNIT_NONE; unit <= LU_UNIT_HOUR; unit++) {
        g_autoptr(LuPlan) plan = lu_plan_new();
        plan->unit = unit;
        lu_plan_add_stage(plan, "A");
        lu_plan_add_stage(plan, "B");
        for (LuTime tick = 0; tick < LU_TICKS / 2; tick++) {
            g_autofree char *name = g_strdup_printf("%d", (int)tick);
            LuJob *job = lu_plan_add_job(plan, name);
            job->times[0] = tick;
            job->times[1] = LU_TICKS - tick - 1;
            job->due = lu_moment_number(tick % 2 ? -tick : LU_TIME_MAX - tick);
        }
        assert_round_trip(plan);
    }
}

static void test_names_round_trip(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    lu_plan_add_stage(plan, "M");
    assert_round_trip(plan);
    const char *names[] = {"\"", "\\u0041", "a\tb\nc\x1f\x7f", "선반 😀", " ", "/* {", "'", "a,b"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++)
        lu_set_string(&lu_plan_add_job(plan, names[i])->family, names[i]);
    assert_round_trip(plan);
}

static void test_a_job_to_a_line(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autofree char *json = lu_plan_to_json(plan);
    g_assert_nonnull(strstr(json, "\n    {\"name\": \"2\", \"times\": [10, 13], \"due\": 30},\n"));
}

static void test_every_way_to_write_a_value(void)
{
    const struct {
        const char *text;
        double value;
    } numbers[] = {{"1e2", 100},   {"1E+2", 100},    {"25e-1", 2.5}, {"0e0", 0},  {"-0", 0},
                   {"-0.5", -0.5}, {"-1.5E1", -15},  {"0.05", 0.05}, {"-0.0", 0}, {"1e-400", 0},
                   {"0E5", 0},     {"1.0e+09", 1e9}, {"10e-01", 1},  {"-0e-1", 0}};
    for (guint i = 0; i < G_N_ELEMENTS(numbers); i++) {
        g_autofree char *text = g_strdup_printf(TIMED("'due': %s"), numbers[i].text);
        g_autoptr(GError) error = NULL;
        g_autoptr(LuPlan) plan = parse(text, NULL, &error);
        g_assert_no_error(error);
        g_assert_cmpint(lu_plan_job(plan, 1)->due.value, ==, UNITS(numbers[i].value));
    }
    g_autoptr(LuPlan) plan =
        parse(TIMED("'family': '\\ud83d\\ude00\\uC120\\/\\f\\b\\r', 'weight': 2.0, 'due': null"),
              NULL, NULL);
    g_assert_cmpstr(lu_plan_job(plan, 1)->family, ==, "😀선/\f\b\r");
    g_assert_cmpuint(lu_plan_job(plan, 1)->weight, ==, 2);
    g_assert_cmpint(lu_plan_job(plan, 1)->due.kind, ==, LU_MOMENT_NONE);
}

static void test_closed_dates_are_whole_days(void)
{
    g_autoptr(LuPlan) plan =
        parse(CALENDAR("'closed': [{'from': '2027-03-08', 'to': '2027-03-08'}]"), NULL, NULL);
    const LuPeriod *period = &g_array_index(plan->clock->closed, LuPeriod, 0);
    g_assert_cmpint(period->from, ==, date_of("2027-03-08").value);
    g_assert_cmpint(period->to, ==, date_of("2027-03-09").value);
}

static void test_encodings(void)
{
    g_autoptr(LuPlan) plan = parse(PLAN("'title': '선반 😀'"), NULL, NULL);
    g_autofree char *json = lu_plan_to_json(plan);
    const char *encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    for (guint i = 0; i < 2 * G_N_ELEMENTS(encodings); i++) {
        g_autofree char *text = g_strconcat(i % 2 ? "\xef\xbb\xbf" : "", "\r\n", json, NULL);
        gsize length;
        g_autofree char *data = g_convert(text, -1, encodings[i / 2], "UTF-8", NULL, &length, NULL);
        g_assert_true(lu_data_looks_like_plan(data, length));
        g_autoptr(LuPlan) again = lu_plan_from_json(data, length, "a", NULL, NULL);
        g_assert_true(again && lu_plan_equal(plan, again));
    }
    g_assert_false(lu_data_looks_like_plan("Job,M1", 6));
    assert_refused("\xff\xfe{", LU_ERROR_INVALID, "The file begins as UTF-16");
}

static void test_notices(void)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(LuPlan) plan = parse(LINE "'jobs': [{'name': 'x', 'times': [1, 0.12345]},"
                                        "{'name': 'y', 'times': [2.0006, 1]}]}",
                                   notices, NULL);
    g_assert_cmpint(lu_plan_job(plan, 1)->times[0], ==, UNITS(2.001));
    g_assert_cmpuint(notices->len, ==, 1);
    g_assert_cmpstr(notices->pdata[0], ==,
                    "a.lineup: 2 values were rounded to 0.001, the first being jobs[0].times[1] "
                    "(“x”)");
}

static void test_unknown_keys(void)
{
    const char *const cases[][2] = {
        {TIMED("'Due': 3"), "jobs[1].Due (“y”): This key is unknown*“due”"},
        {TIMED("'due_date': 3"), "jobs[1].due_date (“y”): *“due”"},
        {TIMED("'wieght': 3"), "jobs[1].wieght (“y”): *“weight”"},
        {TIMED("'color': 3"), "jobs[1].color (“y”): *“colour”"},
        {TIMED("'pin': true"), "jobs[1].pin (“y”): *“pinned”"},
        {JOB("'time': [1, 2]"), "jobs[1].time (“y”): *“times”"},
        {PLAN("'sequnce': []"), "sequnce: *“sequence”"},
        {LINK("{'buffer': 0, 'transport': {}}"), "links[0].transport: *“transporter”"},
        {CALENDAR("'shift': []"), "calendar.shift: *“shifts”"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], LU_ERROR_INVALID, cases[i][1]);
}

#define REPEATED_STAGES(version)                                                                   \
    "{'format': 'lineup-plan', 'version': " version                                                \
    ", 'links': [{'buffer': 0}, {'buffer': 0}, {'buffer': 0}],"                                    \
    "'machines': [{'name': 'Saw'}, {'name': 'Saw'}, {'name': 'Saw (2)'}, {'name': 'Saw', "         \
    "'parallel': [{'name': 'S1'}]}],"                                                              \
    "'jobs': [{'name': 'x', 'times': [1, 2, 3, 4]}]}"

static void test_repeated_stage_names(void)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(LuPlan) plan = parse(REPEATED_STAGES("2"), notices, NULL);
    const char *const names[] = {"Saw", "Saw (3)", "Saw (2)", "Saw (4)"};
    for (guint stage = 0; stage < G_N_ELEMENTS(names); stage++) {
        g_assert_cmpstr(lu_plan_stage_name(plan, stage), ==, names[stage]);
        g_assert_cmpint(lu_plan_job(plan, 0)->times[stage], ==, (stage + 1) * LU_TICKS);
    }
    g_assert_cmpuint(notices->len, ==, 2);
    assert_round_trip(plan);
    assert_refused(REPEATED_STAGES("3"), LU_ERROR_INVALID, "Two machines are named “Saw”");
}

static void test_bad_syntax(void)
{
    const char *const cases[][2] = {
        {"", "line 1, column 1: The file is empty"},
        {"{'a': 1,\n '선반': tru}", "line 2, column 8: A value should"},
        {"{'a': [1, 2", "line 1, column 12: The file ends too soon"},
        {"{'a': 'b\\", "line 1, column 9: This is not a JSON escape"},
        {"{'a': [1, ]}", "line 1, column 11: There is a comma too many"},
        {"{'a': 1 'b': 2}", "line 1, column 9: A comma or “}”"},
        {"{a: 1}", "line 1, column 2: A key in double"},
        {"{'a' 1}", "line 1, column 6: A colon"},
        {"{'a': 1, '\\u0061': 2}", "line 1, column 10: The key “a” is given twice"},
        {"{'a': 'b\\u0000c'}", "line 1, column 9: Text cannot hold the NUL"},
        {"{'a': '\\ud83d'}", "line 1, column 8: This escape is only half"},
        {"{'a': 'b\nc'}", "line 1, column 9: A closing quotation mark"},
        {"{'a': 'caf\xe9'}", "line 1, column 11: This is not UTF-8"},
        {"{'a': 010}", "line 1, column 7: This is not a number"},
        {"{'a': 1.}", "line 1, column 7: This is not a number"},
        {"{'a': NaN}", "line 1, column 7: A value should"},
        {"{} {}", "line 1, column 4: There is more text"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], LU_ERROR_INVALID, cases[i][1]);
}

static void test_bad_values(void)
{
    const char *const cases[][2] = {
        {"[]", "This is not a Lineup plan"},
        {"null", "This is not a Lineup plan"},
        {"{'format': 'lineup-plan'}", "“version” is missing"},
        {HEAD "'machines': [], 'jobs': []}", "machines: A line needs"},
        {HEAD "'machines': [3], 'jobs': []}", "machines[0]: This must be an object"},
        {LINE "'jobs': {}}", "jobs: This must be a list"},
        {LINK(""), "links: There must be one link fewer"},
        {LINK("{'buffer': -1}"), "links[0].buffer: This must be a whole"},
        {LINK("{'buffer': 4294967296}"), "links[0].buffer: This must be a whole"},
        {LINK("{'buffer': 'many'}"), "links[0].buffer: A buffer must be"},
        {LINK("{'buffer': 0, 'transporter': {'loaded': 1}}"), "links[0].transporter: “empty” is"},
        {JOB("'times': [1]"), "jobs[1].times (“y”): There must be one entry per stage"},
        {JOB("'times': [1, 2, 3]"), "jobs[1].times (“y”): There must be one entry per stage"},
        {JOB("'times': [1, -2]"), "jobs[1].times[1] (“y”): This cannot be negative"},
        {JOB("'times': [1, '2']"), "jobs[1].times[1] (“y”): “2” is not a time"},
        {JOB("'times': [true, 2]"), "jobs[1].times[0] (“y”): This must be a number"},
        {JOB("'times': [null, null]"), "Job “y” skips every stage"},
        {TIMED("'weight': 1.5"), "jobs[1].weight (“y”): This must be a whole number from 1 to"},
        {TIMED("'pinned': 1"), "jobs[1].pinned (“y”): This must be true or false"},
        {TIMED("'family': 7"), "jobs[1].family (“y”): This must be text"},
        {TIMED("'records': [{}]"), "jobs[1].records (“y”): There must be one entry"},
        {TIMED("'records': [{}, {}]"), "Job “y” is under way"},
        {JOB("'times': [1, 2]}, {'name': 'x'"), "jobs[2].name (“x”): This name is used twice"},
        {PLAN("'sequence': ['z']"), "sequence: There is no job named “z”"},
        {PLAN("'sequence': [1]"), "sequence[0]: This must be text"},
        {PLAN("'scenarios': [{'name': 's', 'sequence': []}]"), "scenarios[0].sequence (“s”): Job"},
        {PLAN("'alpha': 1.5"), "alpha: This must be a number from 0 to 1"},
        {PLAN("'unit': 'day'"), "unit: The unit must be"},
        {PLAN("'unit': 'h', 'start': '2027-02-30'"), "start: *2027-02-30"},
        {CALENDAR("'shifts': []"), "calendar.shifts: With no shifts"},
        {CALENDAR("'shifts': [{'days': [], 'from': '8:00', 'to': '9:00'}]"), "calendar: *no work"},
        {CALENDAR("'shifts': [{'days': ['lun']}]"), "calendar.shifts[0].days[0]: A day must"},
        {CALENDAR("'shifts': [{'days': ['Mon'], 'from': '25:00'}]"), "calendar.shifts[0].from: "},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], LU_ERROR_INVALID, cases[i][1]);
    assert_refused(TIMED("'due': '2027-03-05'"), LU_ERROR_NEEDS_CLOCK, "jobs[1].due (“y”): A date");
    assert_refused(JOB("'times': ['1:30', 2]"), LU_ERROR_NEEDS_CLOCK, "jobs[1].times[0] (“y”): ");
    assert_refused(PLAN("'start': '2027-03-05'"), LU_ERROR_NEEDS_CLOCK, "start: ");
    assert_refused("{'format': 'lineup-plan', 'version': 4, 'jobs': 0}", LU_ERROR_NEWER,
                   "This plan has version 4");
}

static void assert_repeat_refused(const char *before, const char *part, guint count,
                                  const char *after, const char *beginning)
{
    g_autoptr(GString) text = g_string_new(before);
    for (guint i = 0; i < count; i++)
        g_string_append(text, part);
    assert_refused(g_string_append(text, after)->str, LU_ERROR_LIMIT, beginning);
}

static void test_limits(void)
{
    assert_refused(TIMED("'due': 18446744073709551617"), LU_ERROR_LIMIT,
                   "line 1, *too many digits");
    assert_refused(TIMED("'due': 1e999"), LU_ERROR_LIMIT, "jobs[1].due (“y”): *1,000,000,000");
    assert_refused(JOB("'times': [1000000000.001, 1]"), LU_ERROR_LIMIT, "jobs[1].times[0]");
    assert_repeat_refused("{'a': ", "[", 100000, "", "line 1, column 38: *32 levels");
    assert_repeat_refused("{'a': [", "0,", 4100000, "0]}", "line 1, *4000000 values");
    assert_repeat_refused("{'a': [", "{},", 310000, "0]}", "line 1, *300000 objects");
    assert_repeat_refused(LINE "'jobs': [", "{},", 2000, "{}]}", "jobs: *2001 jobs*2000");
    assert_repeat_refused(HEAD "'machines': [", "{},", 50, "{}]}", "machines: *51 stages*50");
    assert_repeat_refused("{", "                                ", 1 << 20, "}", "*32 MB");
}

static void test_examples_open_cleanly(void)
{
    const char *names[] = {"five-jobs.lineup", "seven-jobs.lineup", "machine-shop.lineup"};
    g_autoptr(LuPlan) five = paper_five_jobs();
    g_autoptr(LuPlan) seven = paper_seven_jobs();
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
        g_autoptr(LuPlan) plan =
            lu_plan_load(g_test_get_filename(G_TEST_DIST, "../resources/examples", names[i], NULL),
                         notices, NULL);
        g_assert_true(plan && notices->len == 0);
        g_assert_true(i == 2 ? plan->clock != NULL : lu_plan_same_problem(plan, i ? seven : five));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plan-file/round-trip/random", test_random_plans_round_trip);
    g_test_add_func("/plan-file/round-trip/every-tick", test_every_tick_round_trips);
    g_test_add_func("/plan-file/round-trip/names", test_names_round_trip);
    g_test_add_func("/plan-file/a-job-to-a-line", test_a_job_to_a_line);
    g_test_add_func("/plan-file/every-way-to-write-a-value", test_every_way_to_write_a_value);
    g_test_add_func("/plan-file/closed-dates", test_closed_dates_are_whole_days);
    g_test_add_func("/plan-file/encodings", test_encodings);
    g_test_add_func("/plan-file/notices", test_notices);
    g_test_add_func("/plan-file/unknown-keys", test_unknown_keys);
    g_test_add_func("/plan-file/repeated-stage-names", test_repeated_stage_names);
    g_test_add_func("/plan-file/bad-syntax", test_bad_syntax);
    g_test_add_func("/plan-file/bad-values", test_bad_values);
    g_test_add_func("/plan-file/limits", test_limits);
    g_test_add_func("/plan-file/examples", test_examples_open_cleanly);
    return g_test_run();
}
