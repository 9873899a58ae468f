#include "core/advice/what-if.h"

#include "core/advice/judge.h"
#include "core/advice/passing.h"
#include "core/io/plan/plan-file.h"
#include "core/simulate/compare.h"
#include "tests/core/advice/moves.h"
#include "tests/support/clocks.h"

static const LuWhatIf *row_at(const GArray *rows, guint index)
{
    return &g_array_index(rows, LuWhatIf, index);
}

static GArray *study(const LuSchedule *current, guint64 iterations)
{
    return lu_study_what_ifs(current, &(LuWhatIfOptions){.iterations = iterations, .threads = 1});
}

static void test_five_jobs(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_autoptr(GArray) rows = study(current, 1000);
    g_assert_cmpuint(rows->len, ==, 6);
    g_assert_cmpint(row_at(rows, 0)->change.kind, ==, LU_CHANGE_NONE);
    g_assert_cmpint(row_at(rows, 0)->totals.tardiness, ==, UNITS(72));
    for (guint index = 0; index < rows->len; index++) {
        const LuWhatIf *row = row_at(rows, index);
        g_assert_true(row->proven);
        if (row->change.kind == LU_CHANGE_ONE_PLACE || row->change.kind == LU_CHANGE_UNLIMITED_ROOM)
            g_assert_cmpint(row->totals.tardiness, ==, UNITS(54));
    }
}

static void assert_ranked_and_fair(const LuSchedule *current, const GArray *rows)
{
    const LuObjective goal = lu_plan_goal(lu_schedule_plan(current));
    g_autoptr(LuSchedule) unchanged = lu_schedule_new(current->problem, row_at(rows, 0)->order);
    g_assert_false(row_at(rows, 0)->gains);
    for (guint index = 0; index < rows->len; index++) {
        const LuWhatIf *row = row_at(rows, index);
        g_autoptr(LuPlan) changed =
            lu_plan_with_line_change(lu_schedule_plan(current), row->change);
        g_autoptr(LuSchedule) schedule = lu_what_if_schedule(row, lu_schedule_plan(current));
        g_assert_true(lu_plan_same_problem(changed, lu_schedule_plan(schedule)));
        g_assert_cmpint(schedule->totals.idle, ==, row->totals.idle);
        if (index > 1)
            g_assert_cmpuint(row->totals.late_jobs, >=, row_at(rows, index - 1)->totals.late_jobs);
        if (goal == LU_OBJECTIVE_TRADEOFF)
            continue;
        /* No row is worse than the order found for the unchanged line would be on its own line. */
        g_autoptr(LuSchedule) borrowed = lu_schedule_new(schedule->problem, unchanged->order);
        g_assert_cmpint(lu_objective_compare(goal, &schedule->totals, &borrowed->totals), <=, 0);
        g_autoptr(LuSchedule) lent = lu_schedule_new(current->problem, schedule->order);
        g_assert_cmpint(lu_objective_compare(goal, &unchanged->totals, &lent->totals), <=, 0);
    }
}

static void test_any_plan(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(4);
    for (guint round = 0; round < 40; round++) {
        g_autoptr(LuSchedule) current = any_schedule(rand);
        g_autoptr(GArray) rows = study(current, 2);
        assert_ranked_and_fair(current, rows);
    }
}

/* With searches this short, chance alone once made more room look far worse. */
static void test_more_room_never_looks_worse(void)
{
    g_autoptr(LuPlan) plan = load_plan("week.lineup");
    plan->has_spread = TRUE;
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_autoptr(GArray) rows = study(current, 3);
    assert_ranked_and_fair(current, rows);
    g_assert_cmpuint(rows->len, ==, 1 + 4 + 5 + 2 * 4);
    for (guint index = 1; index < rows->len; index++) {
        const LuWhatIf *row = row_at(rows, index);
        if (row->change.kind == LU_CHANGE_ONE_PLACE || row->change.kind == LU_CHANGE_UNLIMITED_ROOM)
            g_assert_cmpint(row->totals.tardiness, <=, row_at(rows, 0)->totals.tardiness);
    }
}

/* From Friday 15:00, with hours from 08:00 to 17:00 on weekdays: one job of five hours, due as a
 * number when that day ends. */
static LuPlan *friday_afternoon(void)
{
    LuPlan *plan = lu_plan_new();
    plan->unit = LU_UNIT_MINUTE;
    plan->clock = lu_clock_new(date_of("2027-03-05 15:00").value, &(LuShift){0x1f, 480, 1020}, 1,
                               NULL, 0, NULL);
    lu_plan_add_stage(plan, "Saw");
    LuJob *job = lu_plan_add_job(plan, "A");
    job->times[0] = UNITS(300);
    job->due = lu_moment_number(UNITS(120));
    return plan;
}

static void assert_hours(LuLineChangeKind kind, const char *end, LuTime tardiness)
{
    g_autoptr(LuPlan) plan = friday_afternoon();
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    g_autoptr(LuPlan) changed = lu_plan_with_line_change(plan, (LuLineChange){kind, .index = 0});
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(changed);
    g_assert_cmpstr(lu_schedule_label_end(schedule, 0).str, ==, end);
    g_assert_true(lu_moment_equal(lu_plan_job(changed, 0)->due, date_of("2027-03-05 17:00")));
    g_assert_cmpint(lu_totals_in_hours_of(schedule, problem).tardiness, ==, tardiness);

    g_autofree char *json = lu_plan_to_json(changed);
    g_autoptr(LuPlan) again = lu_plan_from_json(json, strlen(json), "saved", NULL, NULL);
    g_assert_true(again && lu_plan_equal(changed, again));
}

static void test_more_hours(void)
{
    assert_hours(LU_CHANGE_LONGER_DAY, "Mon 8 Mar 09:00", UNITS(60));
    assert_hours(LU_CHANGE_SATURDAY, "Sat 6 Mar 11:00", 0);

    g_autoptr(LuPlan) always = friday_afternoon();
    g_clear_pointer(&always->clock, lu_clock_unref);
    always->clock = lu_clock_new(0, NULL, 0, NULL, 0, NULL);
    g_assert_null(
        lu_plan_with_line_change(always, (LuLineChange){LU_CHANGE_LONGER_DAY, .index = 0}));
    g_assert_null(lu_plan_with_line_change(always, (LuLineChange){LU_CHANGE_SATURDAY, .index = 0}));
}

static void test_another_machine(void)
{
    g_autoptr(LuPlan) plan = load_plan("stage-cases/stages-by-hand.lineup");
    g_autoptr(LuPlan) changed =
        lu_plan_with_line_change(plan, (LuLineChange){LU_CHANGE_MACHINE, .index = 1});
    const LuMachine *twin = &changed->machines[3];
    g_assert_cmpstr(twin->name, ==, "Lathe 3");
    g_assert_cmpint(twin->changeover, ==, UNITS(5));
    g_assert_cmpuint(twin->stops->len, ==, 0);
    g_assert_cmpint(lu_plan_job(changed, 2)->times[3], ==, UNITS(15));
}

static void assert_gains(const char *keys, const char *expected, double tardiness)
{
    g_autoptr(LuPlan) plan = plan_from_keys(keys, NULL);
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_autoptr(GArray) rows = study(current, 20);
    for (guint index = 1; index < rows->len; index++) {
        g_autofree char *text = lu_describe_line_change(plan, row_at(rows, index)->change);
        if (g_str_equal(text, expected) && row_at(rows, index)->gains) {
            g_assert_cmpint(row_at(rows, index)->totals.tardiness, ==, UNITS(tardiness));
            return;
        }
    }
    g_error("No row gains by “%s”", expected);
}

static void test_people(void)
{
    const char *shop =
        "'passing': true, 'links': [{'buffer': 'unlimited'}],"
        "'machines': [{'name': 'Bend', 'parallel': [{'name': 'B1'}, {'name': 'B2'}]}, {'name': "
        "'Pack'}],"
        "'operators': [{'name': 'Bender', 'runs': ['Bend']}, {'name': 'Packer', 'runs': ['Pack']}],"
        "'jobs': [{'name': 'A', 'times': [30, 1], 'due': 31}, {'name': 'B', 'times': [30, 1], "
        "'due': 31}]";
    assert_gains(shop, "One more operator like Bender", 1);
    assert_gains(shop, "Packer learns to run Bend", 1);
}

static void test_what_passing_gains(void)
{
    g_autoptr(LuPlan) plan = plan_from_keys(
        "'links': [{'buffer': 'unlimited'}], 'machines': [{'name': 'Bend'}, {'name': 'Weld'}],"
        "'jobs': [{'name': 'A', 'times': [50, 5]}, {'name': 'B', 'times': [null, 20], 'due': 30}]",
        NULL);
    g_autoptr(LuSchedule) line = lu_schedule_new_for_plan(plan);
    g_autofree char *text = lu_describe_passing_gain(line);
    g_assert_cmpstr(text, ==,
                    "Weld stands free for 50 while B waits, because A is ahead. If jobs could "
                    "pass, the late jobs of this order would go from 1 to 0, its tardiness from 45 "
                    "to 0, and its end from 75 to 55.");

    g_autoptr(LuPlan) paper = paper_five_jobs();
    g_autoptr(LuSchedule) cell = lu_schedule_new_for_plan(paper);
    g_assert_null(lu_describe_passing_gain(cell));
}

/* The welder and the robot have hours of their own, and still come in. */
static void test_single_extra_shifts(void)
{
    g_autoptr(LuPlan) plan = plan_from_keys(
        "'unit': 'h', 'start': '2027-03-05T08:00', 'passing': true,"
        "'calendar': {'shifts': [{'days': ['mon', 'fri'], 'from': '08:00', 'to': '16:00'}]},"
        "'machines': [{'name': 'Robot', 'shifts': [{'days': ['mon', 'fri'], 'from': '08:00', 'to': "
        "'15:00'}]}],"
        "'operators': [{'name': 'Welder', 'runs': ['Robot'], 'shifts': [{'days': ['mon', 'fri'], "
        "'from': '08:00', 'to': '14:00'}]}],"
        "'jobs': [{'name': 'A', 'times': [8.2], 'due': '2027-03-08T09:00'}]",
        NULL);
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_autoptr(GArray) rows = study(current, 2);
    static const char *const expected[][2] = {{"An extra shift on Sat 6 Mar", "Sat 6 Mar 10:12"},
                                              {"Two hours longer on Fri 5 Mar", "Mon 8 Mar 08:12"}};
    g_assert_cmpfloat(row_at(rows, 0)->likely_late, >, 0.7);
    for (guint i = 0; i < G_N_ELEMENTS(expected); i++) {
        const LuWhatIf *row = row_at(rows, i + 1);
        g_autofree char *name = lu_describe_line_change(plan, row->change);
        g_autoptr(LuSchedule) schedule = lu_what_if_schedule(row, plan);
        g_assert_cmpstr(name, ==, expected[i][0]);
        g_assert_cmpstr(lu_schedule_label_end(schedule, 0).str, ==, expected[i][1]);
        g_assert_true(row->gains && row->totals.late_jobs == 0);
    }
    /* Neither has a late job on paper, so only the chances rank them. */
    g_assert_cmpfloat(row_at(rows, 1)->likely_late, <, row_at(rows, 2)->likely_late - 0.1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/what-if/five-jobs", test_five_jobs);
    g_test_add_func("/what-if/any-plan", test_any_plan);
    g_test_add_func("/what-if/more-room-never-looks-worse", test_more_room_never_looks_worse);
    g_test_add_func("/what-if/more-hours", test_more_hours);
    g_test_add_func("/what-if/another-machine", test_another_machine);
    g_test_add_func("/what-if/people", test_people);
    g_test_add_func("/what-if/what-passing-gains", test_what_passing_gains);
    g_test_add_func("/what-if/single-extra-shifts", test_single_extra_shifts);
    return g_test_run();
}
