#include "core/simulate/comparison.h"
#include "core/simulate/issue.h"
#include "tests/support/plans.h"

static LuSchedule *schedule_of(const LuPlan *plan, const char *names)
{
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    g_autofree guint *order = order_of(plan, names);
    return lu_schedule_new(problem, order);
}

static LuComparison *compare(const LuPlan *plan, const char *first, const char *second,
                             const char *third)
{
    g_autoptr(LuSchedule) a = schedule_of(plan, first);
    g_autoptr(LuSchedule) b = schedule_of(plan, second);
    g_autoptr(LuSchedule) c = schedule_of(plan, third);
    return lu_comparison_new(
        (LuNamedSchedule[]){{first, a, NULL}, {second, b, NULL}, {third, c, NULL}}, 3);
}

static void assert_jobs(const LuPlan *plan, const GArray *jobs, const char *expected)
{
    g_autofree char *names = lu_describe_jobs(plan, (gconstpointer)jobs->data, jobs->len, 10);
    g_assert_cmpstr(names, ==, expected);
}

static void test_totals(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuComparison) comparison = compare(plan, "3,2,1,5,4", "5,1,3,2,4", "5,4,3,2,1");
    const LuTime idle[] = {0, UNITS(-6), UNITS(-20)};
    const LuTime tardiness[] = {0, UNITS(-3), UNITS(37)};
    for (guint i = 0; i < 3; i++) {
        const LuFigure *figures = comparison->entries[i].figures;
        g_assert_cmpint(figures[LU_FIGURE_IDLE].change, ==, idle[i]);
        g_assert_cmpint(figures[LU_FIGURE_TARDINESS].change, ==, tardiness[i]);
        g_assert_cmpint(figures[LU_FIGURE_TARDINESS].best, ==, i == 1);
        g_assert_cmpint(figures[LU_FIGURE_IDLE].best, ==, i == 2);
        g_assert_cmpint(figures[LU_FIGURE_UTILIZATION].best, ==, i == 2);
    }
    g_assert_cmpint(comparison->entries[0].figures[LU_FIGURE_UTILIZATION].value, ==, 717);
}

static void test_equals_have_no_best(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    for (guint job = 0; job < 5; job++)
        lu_plan_edit_job(plan, job)->due = (LuMoment){0};
    g_autoptr(LuComparison) comparison = compare(plan, "3,2,1,5,4", "5,1,3,2,4", "5,4,3,2,1");
    for (guint i = 0; i < 3; i++) {
        const LuFigure *lateness = &comparison->entries[i].figures[LU_FIGURE_MAX_LATENESS];
        g_assert_cmpint(lateness->value, ==, LU_TIME_NONE);
        g_assert_cmpint(lateness->change, ==, 0);
        g_assert_false(lateness->best);
        g_assert_false(comparison->entries[i].figures[LU_FIGURE_TARDINESS].best);
    }
}

/* One machine, with a changeover of 5 between red and blue. */
static LuPlan *paint_shop(void)
{
    return plan_from_keys("'machines': [{'name': 'Booth', 'changeover': 5}], 'jobs': ["
                          "{'name': 'A', 'times': [10], 'due': 10, 'family': 'Red'},"
                          "{'name': 'B', 'times': [10], 'due': 20, 'family': 'Blue'},"
                          "{'name': 'C', 'times': [10], 'due': 100, 'family': 'Red'},"
                          "{'name': 'D', 'times': [5], 'family': 'Blue'}]",
                          NULL);
}

static void test_who_gains_and_who_loses(void)
{
    g_autoptr(LuPlan) plan = paint_shop();
    g_autoptr(LuComparison) comparison = compare(plan, "A,B,C,D", "A,C,B,D", "B,A,C,D");
    assert_jobs(plan, comparison->differing, "B, A, C, D");
    g_assert_cmpstr(lu_label_compared_end(comparison, 1, 1).str, ==, "35");
    const char *const standings[] = {"just in time", "15 late", "80 early", ""};
    for (guint job = 0; job < G_N_ELEMENTS(standings); job++)
        g_assert_cmpstr(lu_label_standing(&comparison->entries[1], job).str, ==, standings[job]);

    g_autoptr(LuComparison) alike = compare(plan, "A,B,C,D", "A,B,D,C", "A,B,C,D");
    assert_jobs(plan, alike->differing, "D, C");
}

static void test_what_sets_each_apart(void)
{
    g_autoptr(LuPlan) plan = paint_shop();
    g_autoptr(LuComparison) comparison = compare(plan, "A,B,C,D", "A,C,B,D", "B,A,C,D");
    const gint64 changeovers[] = {3, 1, 2};
    const char *const sentences[] = {
        "Has the least tardiness, but 10 more changeover time than “A,C,B,D”.",
        ("Has the least changeover time and the least idle time, but 10 more tardiness than "
         "“A,B,C,D”."),
        "Has 10 more tardiness than “A,B,C,D”."};
    for (guint i = 0; i < 3; i++) {
        const LuFigure *figures = comparison->entries[i].figures;
        g_assert_cmpint(figures[LU_FIGURE_CHANGEOVERS].value, ==, changeovers[i]);
        g_assert_cmpint(figures[LU_FIGURE_CHANGEOVER_TIME].value, ==, changeovers[i] * UNITS(5));
        g_autofree char *sentence = lu_describe_compared(comparison, i);
        g_assert_cmpstr(sentence, ==, sentences[i]);
    }
    g_assert_false(lu_comparison_has_figure(comparison, LU_FIGURE_MOVED));
    g_assert_false(lu_comparison_has_figure(comparison, LU_FIGURE_LIKELY_LATE));
}

static void test_risk_and_moves(void)
{
    g_autoptr(LuPlan) plan = paint_shop();
    g_autoptr(LuSchedule) issued = schedule_of(plan, "A,B,C,D");
    plan->has_spread = TRUE;
    plan->spread = LU_USUAL_SPREAD;
    lu_plan_issue(plan, issued);
    g_autoptr(LuSchedule) first = schedule_of(plan, "A,B,C,D"),
                          second = schedule_of(plan, "B,C,D,A");
    g_autoptr(LuRisk) tight = lu_risk_new(first, 400, NULL), safe = lu_risk_new(second, 400, NULL);
    g_autoptr(LuComparison) comparison =
        lu_comparison_new((LuNamedSchedule[]){{"", first, tight}, {"", second, safe}}, 2);
    /* A ends just in time in the first, so about half the time it is late. */
    g_assert_cmpint(lu_standing_in(&comparison->entries[0], 0), ==, LU_AT_RISK);
    g_assert_cmpint(ABS(comparison->entries[0].figures[LU_FIGURE_LIKELY_LATE].value - 15), <=, 1);
    g_assert_cmpint(comparison->entries[1].figures[LU_FIGURE_LIKELY_LATE].value, ==, 10);
    g_assert_cmpint(comparison->entries[0].figures[LU_FIGURE_MOVED].value, ==, 0);
    g_assert_cmpint(comparison->entries[1].figures[LU_FIGURE_MOVED].value, ==, 1);
}

static void assert_moved(const char *after, const char *expected)
{
    g_autoptr(LuPlan) plan = paper_seven_jobs();
    g_autofree guint *first = order_of(plan, "1,2,3,4,5,6,7");
    g_autofree guint *second = order_of(plan, after);
    gboolean moved[7];
    g_autoptr(GArray) jobs = g_array_new(FALSE, FALSE, sizeof(guint));
    guint count = lu_find_moved_jobs(first, second, 7, moved);
    for (guint job = 0; job < 7; job++)
        if (moved[job])
            g_array_append_val(jobs, job);
    assert_jobs(plan, jobs, expected);
    g_assert_cmpuint(count, ==, jobs->len);
}

static void test_moved_jobs(void)
{
    assert_moved("1,2,3,4,5,6,7", "");
    assert_moved("7,1,2,3,4,5,6", "7");
    assert_moved("1,3,4,5,2,6,7", "2");
    assert_moved("1,3,2,4,5,6,7", "2, 3");
    assert_moved("1,4,3,2,5,6,7", "2, 4");
    assert_moved("6,2,3,4,5,1,7", "1, 6");
    assert_moved("7,6,5,4,3,2,1", "1, 2, 3, 5, 6, 7");
}

static void test_moved_is_symmetric(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);
    g_autoptr(LuPlan) plan = random_plan(rand, 12, 2, 0);
    for (guint round = 0; round < 200; round++) {
        g_autofree guint *a = random_order(rand, plan);
        g_autofree guint *b = random_order(rand, plan);
        gboolean forth[12], back[12];
        lu_find_moved_jobs(a, b, 12, forth);
        lu_find_moved_jobs(b, a, 12, back);
        g_assert_cmpmem(forth, sizeof forth, back, sizeof back);
    }
}

static void assert_gain(int idle, int tardiness, const char *expected)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    LuTotals current = {.idle = UNITS(67), .tardiness = UNITS(75)};
    LuTotals other = {.idle = UNITS(idle), .tardiness = UNITS(tardiness)};
    g_autofree char *sentence = lu_describe_gain(plan, &other, &current, LU_AGAINST_CURRENT);
    g_assert_cmpstr(sentence, ==, expected);
}

static void test_words(void)
{
    assert_gain(61, 72, "6 less idle time and 3 less tardiness than the current order.");
    assert_gain(47, 112, "20 less idle time but 37 more tardiness than the current order.");
    assert_gain(70, 72, "3 less tardiness but 3 more idle time than the current order.");
    assert_gain(67, 75, "The same idle time and tardiness as the current order.");

    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autofree char *names = lu_describe_jobs(plan, (guint[]){4, 0, 2, 1, 3}, 5, 2);
    g_assert_cmpstr(names, ==, "5, 1 and 3 more");
    g_assert_cmpstr(lu_label_figure_change(plan, LU_FIGURE_LATE_JOBS, -2).str, ==, "−2");
    g_assert_cmpstr(lu_label_figure_change(plan, LU_FIGURE_IDLE, 0).str, ==, "");
    g_assert_cmpstr(lu_label_figure(plan, LU_FIGURE_MAX_LATENESS, LU_TIME_NONE).str, ==, "–");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/compare/totals", test_totals);
    g_test_add_func("/compare/equals-have-no-best", test_equals_have_no_best);
    g_test_add_func("/compare/who-gains", test_who_gains_and_who_loses);
    g_test_add_func("/compare/sets-apart", test_what_sets_each_apart);
    g_test_add_func("/compare/risk-and-moves", test_risk_and_moves);
    g_test_add_func("/compare/moved-jobs", test_moved_jobs);
    g_test_add_func("/compare/moved-is-symmetric", test_moved_is_symmetric);
    g_test_add_func("/compare/words", test_words);
    return g_test_run();
}
