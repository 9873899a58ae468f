/* The history, the reports that feed it, and what is read off it. */
#include "core/review/review.h"

#include "core/io/open.h"
#include "core/io/plan/plan-file.h"
#include "core/model/clock-change.h"
#include "core/model/sequence.h"
#include "core/replan/actuals.h"
#include "core/replan/replan.h"
#include "core/replan/rough-reports.h"
#include "core/review/changes.h"
#include "core/simulate/issue.h"
#include "core/simulate/past.h"
#include "core/simulate/waits.h"
#include "tests/support/plans.h"

/* Replaces `plan` with the result of a call that may use it, its `schedule` and `&error`. */
#define APPLY(call)                                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        GError *error = NULL;                                                                      \
        G_GNUC_UNUSED g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);             \
        LuPlan *result = (call);                                                                   \
        g_assert_no_error(error);                                                                  \
        lu_plan_unref(plan);                                                                       \
        plan = result;                                                                             \
    }                                                                                              \
    G_STMT_END

/* Saw, then two lathes. A, B and C are sawn from 0, 60 and 120, and turned for an hour each. */
static LuPlan *shop(gboolean passing)
{
    LuPlan *plan = plan_from_keys(
        "'unit': 'min', 'start': '2027-03-01T08:00', 'links': [{'buffer': 'unlimited'}],"
        "'machines': [{'name': 'Saw'}, {'name': 'Turn', 'parallel': [{'name': 'L1'}, {'name': "
        "'L2'}]}],"
        "'jobs': [{'name': 'A', 'times': [60, 60], 'due': 200}, {'name': 'B', 'times': [60, 60], "
        "'due': 200},"
        "{'name': 'C', 'times': [60, 60], 'due': 300}]",
        NULL);
    plan->passing = passing;
    return plan;
}

static LuPlan *issued(const LuSchedule *schedule)
{
    LuPlan *plan = lu_plan_copy(lu_schedule_plan(schedule));
    lu_plan_issue(plan, schedule);
    return plan;
}

static char *text_of(const LuSection *section)
{
    GString *text = g_string_new(NULL);
    for (guint row = 0; row < section->rows->len; row++) {
        g_autofree char *cells = g_strjoinv("|", section->rows->pdata[row]);
        g_string_append_printf(text, "%s\n", cells);
    }
    return g_string_free(text, FALSE);
}

/* NULL for a section that is left out. */
static void assert_reviewed(const LuPlan *plan, const char *title, const char *expected)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(LuReview) review = lu_review_new(schedule);
    g_autofree char *text = NULL;
    for (guint i = 0; i < review->sections->len; i++) {
        if (g_str_equal(((LuSection *)review->sections->pdata[i])->title, title))
            text = text_of(review->sections->pdata[i]);
    }
    g_assert_cmpstr(text, ==, expected);
}

static void assert_changes(const LuPlan *plan, const char *expected)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(LuChanges) changes = lu_changes_new(schedule);
    g_autofree char *text = text_of(changes->section);
    g_assert_cmpstr(text, ==, expected);
}

static LuMachineTime time_of(const LuPlan *plan, guint machine)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    return lu_machine_time(schedule, machine);
}

static LuTime finish_of(const LuPlan *plan, guint position, guint stage)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    return lu_schedule_operation(schedule, position, stage)->finish;
}

static void test_a_breakdown_stays_one(gconstpointer passing)
{
    g_autoptr(LuPlan) plan = shop(GPOINTER_TO_INT(passing));
    APPLY(lu_replan_at(plan, UNITS(70), &error));
    APPLY(lu_actual_down(plan, 0, UNITS(170), &error));
    for (int moment = 100; moment <= 500; moment += 50) {
        APPLY(lu_replan_at(plan, UNITS(moment), &error));
        g_assert_cmpint(time_of(plan, 0).down, ==, UNITS(100));
        g_assert_cmpint(time_of(plan, 0).working, ==, UNITS(180));
    }
    APPLY(lu_replan_clear_finished(plan, &error));
    assert_reviewed(plan, "Stoppages", "Saw|Mon 1 Mar 09:10|Mon 1 Mar 10:50\n");
    assert_reviewed(plan, "Reported times", "All stages|0|Too few to tell; it takes 10\n");
}

static void test_a_stoppage_told_afterwards(gconstpointer passing)
{
    g_autoptr(LuPlan) plan = shop(GPOINTER_TO_INT(passing));
    APPLY(lu_replan_at(plan, UNITS(150), &error));
    APPLY(lu_actual_stoppage(schedule, 0, (LuInterval){UNITS(70), UNITS(170)}, &error));
    g_assert_cmpint(finish_of(plan, 1, 0), ==, UNITS(220));
    g_assert_cmpint(finish_of(plan, 2, 0), ==, UNITS(280));
    g_assert_cmpint(time_of(plan, 0).down, ==, UNITS(100));
    g_autoptr(LuSchedule) stopped = lu_schedule_new_for_plan(plan);
    g_assert_null(lu_actual_stoppage(stopped, 0, (LuInterval){UNITS(80), UNITS(90)}, NULL));
}

static void test_got_as_far_as_here(gconstpointer passing)
{
    g_autoptr(LuPlan) plan = shop(GPOINTER_TO_INT(passing));
    APPLY(lu_replan_at(plan, UNITS(150), &error));
    APPLY(lu_actual_got_to(schedule, 0, 1, &error));
    g_assert_cmpint(finish_of(plan, 0, 1), ==, UNITS(120));
    g_assert_cmpint(finish_of(plan, 1, 0), ==, UNITS(210));
    APPLY(lu_actual_got_to(schedule, 0, 3, &error));
    g_assert_cmpint(finish_of(plan, 1, 0), ==, UNITS(105));
    g_assert_cmpint(finish_of(plan, 2, 0), ==, UNITS(150));
    assert_reviewed(plan, "Reported times", "All stages|0|Too few to tell; it takes 10\n");
}

static void test_scrap_keeps_its_hours(gconstpointer passing)
{
    g_autoptr(LuPlan) plan = shop(GPOINTER_TO_INT(passing));
    APPLY(issued(schedule));
    APPLY(lu_replan_at(plan, UNITS(130), &error));
    APPLY(lu_actual_scrap(schedule, 0, 0, 0, &error));
    assert_reviewed(plan, "Scrap", "A|Saw|Mon 1 Mar 09:00\n");
    g_assert_cmpint(time_of(plan, 0).working, ==, UNITS(240));
    g_autoptr(LuSchedule) after = lu_schedule_new_for_plan(plan);
    g_autoptr(LuChanges) changes = lu_changes_new(after);
    g_autofree char *mark = lu_changes_mark(changes, lu_plan_position_of(plan, 0), 0);
    g_assert_true(g_str_has_prefix(mark, "Make again · Now late"));
    APPLY(issued(schedule));
    assert_changes(plan, "");
}

static void test_a_line_refuses_what_breaks_its_order(void)
{
    g_autoptr(LuPlan) plan = shop(FALSE);
    APPLY(lu_replan_at(plan, UNITS(130), &error));
    g_autoptr(LuSchedule) line = lu_schedule_new_for_plan(plan);
    g_autoptr(GError) scrap = NULL;
    g_autoptr(GError) done = NULL;
    g_assert_null(lu_actual_scrap(line, 0, 1, 1, &scrap));
    g_assert_error(scrap, LU_ERROR, LU_ERROR_NEEDS_PASSING);
    g_assert_null(lu_actual_done(line, 2, 1, &done));
    g_assert_error(done, LU_ERROR, LU_ERROR_NEEDS_PASSING);
}

static void test_changes(void)
{
    g_autoptr(LuPlan) plan = shop(TRUE);
    APPLY(issued(schedule));
    APPLY(lu_replan_at(plan, UNITS(130), &error));
    APPLY(lu_replan_clear_finished(plan, &error));
    lu_plan_rename_machine(plan, 1, "Lathe");
    lu_plan_rename_job(plan, 1, "Cap");
    assert_changes(plan, "");

    lu_job_fix_machine(lu_plan_edit_job(plan, 1), &plan->stages[1], 2);
    lu_plan_edit_job(plan, 1)->times[2] = UNITS(200);
    lu_plan_remove_job(plan, 0);
    lu_plan_add_job(plan, "D");
    assert_changes(
        plan, "Cancelled|B|Do not make it\nNew|D|Saw, Mon 1 Mar 11:00\n"
              "Now late|Cap|Ends Mon 1 Mar 14:20; due 5 h\nOther machine|Cap|Turn: Lathe → L2\n");
}

static void test_quantities_and_machines_down_are_news(void)
{
    g_autoptr(LuPlan) plan = shop(TRUE);
    lu_set_string(&plan->quantity_detail, "Qty");
    lu_fields_set(&lu_plan_edit_job(plan, 2)->details, "Qty", "40");
    APPLY(issued(schedule));
    APPLY(lu_replan_at(plan, UNITS(10), &error));
    APPLY(lu_actual_down(plan, 1, UNITS(30), &error));
    lu_fields_set(&lu_plan_edit_job(plan, 2)->details, "Qty", "80");
    assert_changes(plan, "Down|L1|Until Mon 1 Mar 08:30\nNew quantity|C|40 → 80\n");
}

static void test_as_many_moved_as_are_counted(void)
{
    for (guint seed = 0; seed < 200; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(LuPlan) plan = random_plan(rand, 1 + seed % 12, 2, 0);
        APPLY(issued(schedule));
        g_autofree guint *order = random_order(rand, plan);
        lu_plan_set_order(plan, order);
        g_autoptr(LuSchedule) shuffled = lu_schedule_new_for_plan(plan);
        g_autoptr(LuChanges) changes = lu_changes_new(shuffled);
        guint moved = 0;
        for (guint i = 0; i < changes->items->len; i++)
            moved += g_array_index(changes->items, LuChange, i).kind == LU_CHANGE_MOVED;
        g_assert_cmpuint(moved, ==, lu_count_moved(shuffled, NULL));
    }
}

static void test_the_week_is_held_against_its_first_plan(void)
{
    g_autoptr(LuPlan) plan = shop(TRUE);
    APPLY(issued(schedule));
    APPLY(lu_replan_at(plan, UNITS(130), &error));
    APPLY(lu_actual_finish(plan, 1, 1, UNITS(210), &error));
    APPLY(issued(schedule));
    APPLY(lu_replan_at(plan, UNITS(400), &error));
    for (guint cleared = 0; cleared < 2; cleared++) {
        assert_reviewed(plan, "How the week went", "Promised on time|3|2|1|0|0\n");
        assert_reviewed(plan, "Late jobs", "B|3 h 20 min|Mon 1 Mar 11:30\n");
        assert_reviewed(plan, "Machines",
                        "Saw|3 h|3 h|–|–\nL1|3 h|2 h 30 min|–|–\nL2|–|60 min|–|–\n");
        APPLY(lu_replan_clear_finished(plan, &error));
    }
    APPLY(
        lu_plan_with_clock(plan, &(LuClockChange){LU_UNIT_HOUR, FALSE, plan->clock}, NULL, &error));
    assert_reviewed(plan, "How the week went", "Promised on time|3|2|1|0|0\n");

    APPLY(lu_replan_at(plan, UNITS(7 * 24), &error));
    lu_plan_add_job(plan, "D");
    APPLY(issued(schedule));
    g_assert_null(plan->first_issued);
    g_assert_cmpuint(lu_history_length(plan->history), ==, 0);
}

static void test_only_reported_times_are_evidence(gconstpointer passing)
{
    g_autoptr(LuPlan) plan = plan_from_keys("'machines': [{'name': 'Saw'}], 'jobs': []", NULL);
    plan->passing = GPOINTER_TO_INT(passing);
    for (char name[] = "A"; *name < 'A' + 30; ++*name)
        lu_plan_add_job(plan, name)->times[0] = UNITS(50);
    APPLY(lu_replan_at(plan, UNITS(1000), &error));
    for (guint position = 0; position < LU_ENOUGH_TIMES; position++) {
        g_autoptr(LuSchedule) before = lu_schedule_new_for_plan(plan);
        g_autoptr(LuReview) review = lu_review_new(before);
        g_assert_false(review->shows_spread);
        APPLY(lu_actual_overrun(plan, position, 0, UNITS(10), &error));
    }
    APPLY(lu_actual_done(schedule, 18, 0, &error));
    APPLY(lu_replan_clear_finished(plan, &error));
    assert_reviewed(
        plan, "Reported times",
        "Saw|10|20 % longer than planned\nAll stages|10|20 % off; the plan allows for 0 %\n");
}

static void test_sample_file(void)
{
    g_autoptr(LuPlan) plan = lu_open_file(
        g_test_get_filename(G_TEST_DIST, "data", "version-3-week.lineup", NULL), NULL, NULL, NULL);
    g_autofree char *json = lu_plan_to_json(plan);
    g_autoptr(LuPlan) again = lu_plan_from_json(json, strlen(json), "saved", NULL, NULL);
    g_assert_true(lu_plan_equal(plan, again));
    g_assert_cmpint(lu_plan_job(again, 0)->rates[0].each, ==, LU_RATE_ONE / 2);
    assert_reviewed(again, "How the week went",
                    "Promised on time|1|1|0|0|0\nOther jobs|1|0|0|1|0\n");
    assert_reviewed(again, "Machines", "Saw|20 min|80 min|30 min|35 min\nPack|–|5 min|–|–\n");
    assert_reviewed(again, "Reported times", "All stages|1|Too few to tell; it takes 10\n");
}

static LuPlan *random_report(GRand *rand, const LuSchedule *schedule, GError **error)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const guint position = (guint)g_rand_int_range(rand, 0, (int)schedule->length);
    const guint first = lu_schedule_first_stage(schedule, position),
                next = lu_schedule_next_stage(schedule, position, first);
    const guint stage = next != LU_NO_STAGE && g_rand_boolean(rand) ? next : first;
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    const guint machine = lu_plan_own_machine(plan, operation->machine);
    const LuTime some = UNITS(g_rand_int_range(rand, 1, 30)), now = plan->replanned_at;
    switch (g_rand_int_range(rand, 0, 6)) {
    case 0:
        return lu_actual_done(schedule, position, stage, error);
    case 1:
        return lu_actual_got_to(schedule, machine, operation->turn + (guint)g_rand_boolean(rand),
                                error);
    case 2:
        return lu_actual_scrap(schedule, position, stage, g_rand_boolean(rand) ? stage : first,
                               error);
    case 3:
        return lu_actual_stoppage(
            schedule, machine, (LuInterval){now - some, now + UNITS(g_rand_int_range(rand, -9, 9))},
            error);
    case 4:
        return lu_actual_overrun(plan, position, stage, some, error);
    default:
        return lu_replan_at(plan, now + some, error);
    }
}

/* A report is refused or gives a plan that saves, and whose machines' time still adds up. */
static void test_random_reports(void)
{
    guint taken = 0, all = 0;
    for (guint seed = 0; seed < 400; seed++) {
        g_test_message("seed %u", seed);
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(LuPlan) plan =
            seed % 2 ? random_floor(rand, 2 + seed % 7, 1 + seed % 4, 0)
                     : random_plan(rand, 2 + seed % 7, 1 + seed % 3, random_features(rand));
        APPLY(issued(schedule));
        APPLY(lu_replan_at(plan, UNITS(g_rand_int_range(rand, 1, 80)), &error));
        for (guint round = 0; round < 8; round++, all++) {
            g_autoptr(LuSchedule) before = lu_schedule_new_for_plan(plan);
            g_autoptr(GError) refusal = NULL;
            g_autoptr(LuPlan) next = random_report(rand, before, &refusal);
            g_assert_true((next == NULL) != (refusal == NULL));
            if (next == NULL)
                continue;
            taken++;
            g_autofree char *json = lu_plan_to_json(next);
            APPLY(lu_plan_from_json(json, strlen(json), "saved", NULL, &error));
            g_assert_true(lu_plan_equal(plan, next));
            g_autoptr(LuSchedule) after = lu_schedule_new_for_plan(plan);
            lu_review_free(lu_review_new(after));
            lu_changes_free(lu_changes_new(after));
            for (guint machine = 0; machine < plan->machine_count; machine++) {
                const LuMachineTime time =
                    lu_machine_time(after, lu_plan_own_machine(plan, machine));
                g_assert_cmpint(
                    MIN(MIN(time.working, time.starved), MIN(time.down, time.unstaffed)), >=, 0);
            }
        }
    }
    g_assert_cmpuint(2 * taken, >, all);
}

static void add_for_both(const char *name, GTestDataFunc test)
{
    for (gboolean passing = FALSE; passing <= TRUE; passing++) {
        g_autofree char *path = g_strdup_printf("/review/%s/%s", passing ? "floor" : "line", name);
        g_test_add_data_func(path, GINT_TO_POINTER(passing), test);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_both("breakdown", test_a_breakdown_stays_one);
    add_for_both("stoppage-told-afterwards", test_a_stoppage_told_afterwards);
    add_for_both("got-as-far-as-here", test_got_as_far_as_here);
    add_for_both("scrap", test_scrap_keeps_its_hours);
    add_for_both("evidence", test_only_reported_times_are_evidence);
    g_test_add_func("/review/line/order", test_a_line_refuses_what_breaks_its_order);
    g_test_add_func("/review/changes", test_changes);
    g_test_add_func("/review/moved", test_as_many_moved_as_are_counted);
    g_test_add_func("/review/first-plan", test_the_week_is_held_against_its_first_plan);
    g_test_add_func("/review/sample-file", test_sample_file);
    g_test_add_func("/review/random-reports", test_random_reports);
    g_test_add_func("/review/quantities-and-down", test_quantities_and_machines_down_are_news);
    return g_test_run();
}
