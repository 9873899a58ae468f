/* tests/data/version-2.lineup uses every field that version 2 adds, and must always open whole. */
#include <string.h>

#include "core/io/plan/plan-file.h"
#include "core/model/clock-change.h"
#include "core/simulate/compare.h"
#include "tests/support/clocks.h"
#include "tests/support/plans.h"

static LuPlan *load(void)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    LuPlan *plan = lu_plan_load(g_test_get_filename(G_TEST_DIST, "data", "version-2.lineup", NULL),
                                notices, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(notices->len, ==, 0);
    return plan;
}

static void test_line(void)
{
    g_autoptr(LuPlan) plan = load();
    const LuMachine *first = &plan->machines[1], *second = &plan->machines[2];
    g_assert_cmpuint(plan->stage_count, ==, 4);
    g_assert_cmpstr(lu_plan_stage_name(plan, 1), ==, "Turn");
    g_assert_cmpstr(second->name, ==, "Lathe \"2\"");
    g_assert_cmpint(first->changeover, ==, UNITS(15));
    g_assert_cmpint(second->changeover, ==, UNITS(20));
    g_assert_cmpint(first->available.value, ==, UNITS(10));
    g_assert_cmpint(second->available.value, ==, 0);
    g_assert_cmpint(lu_machine_find_changeover(first, "Steel", "Brass"), ==, UNITS(30));
    g_assert_cmpuint(second->changeovers->len + first->shifts->len, ==, 0);
    g_assert_cmpuint(g_array_index(second->shifts, LuShift, 0).to, ==, 22 * 60);
    g_assert_cmpint(g_array_index(second->stops, LuStop, 0).from.value, ==, UNITS(2000));
    /* Monday and Tuesday have 14 hours each, as one lathe works late. */
    const LuInterval wednesday =
        lu_plan_resolve_stop(plan, &g_array_index(first->stops, LuStop, 0));
    g_assert_cmpint(wednesday.from, ==, UNITS(28 * 60));
    g_assert_cmpint(wednesday.to, ==, UNITS(36 * 60));
    g_assert_cmpuint(lu_link_cart_count(&plan->links[0]), ==, 2);
    g_assert_cmpuint(plan->links[2].more_carts, ==, LU_CARTS_UNLIMITED);
}

static void test_jobs_and_settings(void)
{
    g_autoptr(LuPlan) plan = load();
    const LuJob *fixed = lu_plan_job(plan, 1), *choosy = lu_plan_job(plan, 2);
    g_assert_cmpuint(lu_job_fixed_machine(fixed, &plan->stages[1]), ==, 1);
    g_assert_false(lu_job_visits(fixed, &plan->stages[2]));
    g_assert_cmpstr(lu_fields_get(&fixed->details, "주문 \"A\""), ==, "=1+1");
    g_assert_cmpint(choosy->times[1], ==, LU_TIME_NONE);
    g_assert_cmpint(choosy->times[2], ==, UNITS(90));
    g_assert_cmpuint(lu_plan_job(plan, 0)->colour, ==, 7);
    g_assert_cmpuint(choosy->colour, ==, 9);
    g_assert_cmpint(lu_plan_goal(plan), ==, LU_OBJECTIVE_LATE_JOBS);
    g_assert_true(g_str_has_suffix(lu_fields_get(&plan->import, "file"), "/data/orders.xlsx"));
    g_assert_cmpstr(lu_fields_get(&plan->view, "swaps"), ==, "by-row");
}

static void test_work_under_way(void)
{
    g_autoptr(LuPlan) plan = load();
    g_assert_cmpuint(lu_plan_job(plan, 0)->records[1].machine, ==, 2);
    g_assert_cmpint(plan->machines[1].down_until, ==, UNITS(90));
    g_assert_cmpstr(plan->machines[2].cleared_family, ==, "Brass");
    g_assert_null(plan->machines[1].cleared_family);
    g_assert_cmpint(plan->stages[1].cleared_trips[1], ==, UNITS(5));
    g_assert_cmpuint(plan->stages[2].cleared_trip_count, ==, 0);

    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    /* Turned until 15:01, painted until 15:21, dried for 45 minutes, and packed the next morning.
     */
    g_assert_cmpstr(lu_schedule_label_end(schedule, 0).str, ==, "Tue 2 Mar 08:05");
    /* It would not be sawn by 10:00, so it starts after the stop. */
    g_assert_cmpint(lu_schedule_entry(schedule, 1), ==, UNITS(240));
    g_assert_cmpstr(lu_schedule_label_end(schedule, 2).str, ==, "Mon 1 Mar 16:31");
}

static void test_saves_whole(void)
{
    g_autoptr(LuPlan) plan = load();
    g_autofree char *json = lu_plan_to_json(plan);
    g_autoptr(LuPlan) again = lu_plan_from_json(json, strlen(json), "saved", NULL, NULL);
    g_assert_true(again && lu_plan_equal(plan, again));
    g_assert_nonnull(strstr(json, "\"version\": 3,"));
}

static void test_other_unit_same_schedule(void)
{
    g_autoptr(LuPlan) plan = load();
    g_autoptr(LuSchedule) expected = lu_schedule_new_for_plan(plan);
    for (LuUnit unit = LU_UNIT_SECOND; unit <= LU_UNIT_HOUR; unit++) {
        g_autoptr(LuPlan) other =
            lu_plan_with_clock(plan, &(LuClockChange){unit, FALSE, plan->clock}, NULL, NULL);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(other);
        g_assert_cmpint(schedule->totals.idle * lu_unit_seconds(unit), ==,
                        expected->totals.idle * 60);
        for (guint position = 0; position < schedule->length; position++)
            g_assert_cmpint(lu_schedule_completion(schedule, position) * lu_unit_seconds(unit), ==,
                            lu_schedule_completion(expected, position) * 60);
    }
    g_autoptr(GError) error = NULL;
    g_assert_null(
        lu_plan_with_clock(plan, &(LuClockChange){plan->unit, FALSE, NULL}, NULL, &error));
    g_assert_nonnull(strstr(error->message, "has its own hours"));
}

/* The JSON here is written with ' for ". */
#define PLAN(top, stage, link, job)                                                                \
    "{'format': 'lineup-plan', 'version': 2, " top "'machines': [{'name': 'Saw'}, {'name': "       \
    "'Turn', " stage "}], 'links': [{'buffer': 0" link "}], 'jobs': [{'name': 'A', " job "}]}"
#define LATHES "'parallel': [{'name': 'L1'}, {'name': 'L2'}]"
#define JOB(members) PLAN("", LATHES, "", members)
#define STAGE(members)                                                                             \
    PLAN("'unit': 'min', 'start': '2027-03-01', ", members, "", "'times': [1, 2]")
#define CARTS(count)                                                                               \
    PLAN("", LATHES, ", 'transporter': {'loaded': 1, 'empty': 1, 'count': " count "}",             \
         "'times': [1, 2]")

static void assert_refused(const char *text, const char *beginning)
{
    g_autofree char *json = g_strdelimit(g_strdup(text), "'", '"');
    g_autofree char *pattern = g_strconcat("a: ", beginning, "*", NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(lu_plan_from_json(json, strlen(json), "a", NULL, &error));
    if (!g_pattern_match_simple(pattern, error->message))
        g_assert_cmpstr(error->message, ==, pattern);
}

static void test_refusals(void)
{
    const char *const cases[][2] = {
        {JOB("'times': [null, null]"), "Job “A” skips every stage"},
        {JOB("'times': [1, {'L3': 2}]"), "jobs[0].times[1] (“A”): The stage “Turn” has no *“L3”"},
        {JOB("'times': [1, {'Saw': 2}]"), "jobs[0].times[1] (“A”): The stage “Turn” has no *“Saw”"},
        {JOB("'times': [1, {'L1': -2}]"), "jobs[0].times[1].L1 (“A”): This cannot be negative"},
        {JOB("'times': [1, {}]"), "jobs[0].times[1] (“A”): This gives a time on no machine"},
        {JOB("'times': [1, 2], 'on': ['L3']"), "jobs[0].on[0] (“A”): There is no machine named"},
        {JOB("'times': [1, {'L2': 2}], 'on': ['L1']"), "jobs[0].on[0] (“A”): “L1” cannot do"},
        {JOB("'times': [1, null], 'on': ['L1']"), "jobs[0].on[0] (“A”): “L1” cannot do"},
        {JOB("'times': [1, 2], 'on': ['L1', 'L2']"), "jobs[0].on[1] (“A”): *already fixed to “L1”"},
        {JOB("'times': [1, 2], 'details': {'Qty': []}"),
         "jobs[0].details.Qty (“A”): *must be text"},
        {JOB("'times': [1, 2], 'records': [{}, {'start': 1}]"), "jobs[0].records[1]*“machine” is"},
        {STAGE("'parallel': []"), "machines[1].parallel (“Turn”): A stage needs at least one"},
        {STAGE("'parallel': [{'name': 'L'}, {'name': 'L'}]"), "Two machines are named “L”"},
        {STAGE("'parallel': [{'name': 'L'}, {'name': 'Saw'}]"), "Two machines are named “Saw”"},
        {STAGE("'down': [{'from': 5, 'to': 4}]"), "Machine “Turn”, stop 1: A stop must end after"},
        {STAGE("'down': [{'from': '2027-03-02', 'to': '2027-03-01'}]"), "Machine “Turn”, stop 1"},
        {STAGE("'down': [{'from': 5}]"), "machines[1].down[0] (“Turn”): “to” is missing"},
        {STAGE("'shifts': []"), "machines[1].shifts (“Turn”): With no shifts there is no working"},
        {STAGE("'shifts': [{'days': [], 'from': '8:00', 'to': '9:00'}]"),
         "Machine “Turn”, hours: There is no working time"},
        {PLAN("", "'shifts': [{'days': ['mon'], 'from': '8:00', 'to': '9:00'}]", "",
              "'times': [1, 2]"),
         "machines[1].shifts (“Turn”): *need the plan to have a “start”"},
        {PLAN("'unit': 'h', 'start': '2027-03-01', ",
              "'shifts': [{'days': ['mon'], 'from': '8:00', 'to': '8:01'}]", "",
              "'times': [1, 1000000]"),
         "*limit of 20,000 years"},
        {CARTS("0"), "links[0].transporter.count: This must be a whole number from 1 to 20"},
        {CARTS("21"), "links[0].transporter.count: This must be a whole number from 1 to 20"},
        {CARTS("'many'"), "links[0].transporter.count: The count must be"},
        {PLAN("'goal': 'soon', ", LATHES, "", "'times': [1, 2]"), "goal: The goal must be on-time"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], cases[i][1]);

    g_autoptr(GString) many = g_string_new(JOB("'times': [1, 2]"));
    for (guint i = 0; i < LU_MAX_MACHINES - 2; i++)
        g_string_replace(many, "{'name': 'L2'}", "{'name': 'L'}, {'name': 'L2'}", 1);
    assert_refused(many->str,
                   "machines[1].parallel[199] (“L2”): A line is limited to 200 machines");
}

static void test_changeover_of_no_job(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    lu_set_string(&lu_plan_edit_job(plan, 0)->family, "White");
    lu_set_string(&lu_plan_edit_job(plan, 1)->family, "Red");
    lu_machine_add_changeover(&plan->machines[1], "Red", "White", UNITS(9));
    lu_plan_find_oddities(plan, notices);
    g_assert_cmpuint(notices->len, ==, 0);
    lu_machine_add_changeover(&plan->machines[1], "white", "Red", UNITS(9));
    lu_machine_add_changeover(&plan->machines[1], "white", "Blue", UNITS(9));
    lu_plan_find_oddities(plan, notices);
    g_assert_cmpuint(notices->len, ==, 2);
    g_assert_cmpstr(notices->pdata[0], ==,
                    "A changeover of “M2” names the family “white”, which no job has, so it does "
                    "nothing. Jobs have “White”");
    g_assert_nonnull(strstr(notices->pdata[1], "“Blue”"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/version-2/line", test_line);
    g_test_add_func("/version-2/jobs-and-settings", test_jobs_and_settings);
    g_test_add_func("/version-2/work-under-way", test_work_under_way);
    g_test_add_func("/version-2/saves-whole", test_saves_whole);
    g_test_add_func("/version-2/other-unit-same-schedule", test_other_unit_same_schedule);
    g_test_add_func("/version-2/refusals", test_refusals);
    g_test_add_func("/version-2/changeover-of-no-job", test_changeover_of_no_job);
    return g_test_run();
}
