/* An update takes what the list changed, and keeps what the user did. */
#include <locale.h>
#include <string.h>

#include "core/io/import/changeover-table.h"
#include "core/io/list-paths.h"
#include "core/io/plan/plan-file.h"
#include "core/model/clock-change.h"
#include "core/model/quantity.h"
#include "core/replan/replan.h"
#include "tests/core/io/import/mornings.h"
#include "tests/core/io/reading.h"
#include "tests/support/plans.h"

#define ASSERT_PLAN(week, expected)                                                                \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_autofree char *summary = summary_of((week).plan);                                        \
        g_assert_cmpstr(summary, ==, expected);                                                    \
    }                                                                                              \
    G_STMT_END

#define ASSERT_TOLD(week, part)                                                                    \
    g_assert_cmpstr(strstr((week).told, part) != NULL ? (part) : (week).told, ==, part)

static LuJob *edit(Mornings *week, const char *name)
{
    return lu_plan_edit_job(week->plan, lu_plan_find_job(week->plan, name));
}

static void remove_job(Mornings *week, const char *name)
{
    lu_plan_remove_job(week->plan, lu_plan_find_job(week->plan, name));
}

static void work_until(Mornings *week, LuTime moment)
{
    mornings_set_plan(week, lu_replan_at(week->plan, moment, NULL));
}

static void test_typed_values(void)
{
    g_auto(Mornings) week =
        mornings_begin("Job,Cut,Weld,Due,Release,Family\nA,1,2,30,,red\nB,3,4,,,\n", NULL);

    edit(&week, "A")->due = lu_moment_number(UNITS(50));
    edit(&week, "A")->times[0] = UNITS(7);
    edit(&week, "B")->due = lu_moment_number(UNITS(60));
    edit(&week, "B")->release = lu_moment_number(UNITS(5));
    lu_set_string(&edit(&week, "B")->family, "blue");
    mornings_update(&week, NULL, NULL);
    ASSERT_PLAN(week, "Cut,Weld | A 7 2 due=50 family=red | B 3 4 due=60 release=5 family=blue");
    ASSERT_TOLD(week, "Kept as typed: 2");

    mornings_update(&week, "Job,Cut,Weld,Due,Release,Family\nA,1,9,30,,\nB,8,4,,,\n", NULL);
    ASSERT_PLAN(week, "Cut,Weld | A 7 9 due=50 | B 8 4 due=60 release=5 family=blue");
    mornings_update(&week, NULL, "--prefer-list");
    ASSERT_PLAN(week, "Cut,Weld | A 1 9 due=30 | B 8 4");
}

static void check_conflict(const char *flags, const char *expected, const char *told)
{
    g_auto(Mornings) week = mornings_begin("Job,Cut,Due\nA,1,30\nB,2,40\nC,3,50\n", NULL);

    edit(&week, "A")->due = lu_moment_number(UNITS(35));
    mornings_update(&week, "Job,Cut,Due\nA,1,20\nB,5,40\nD,4,60\n", flags);
    ASSERT_PLAN(week, expected);
    ASSERT_TOLD(week, told);

    /* What has been settled does not come up again. */
    mornings_update(&week, NULL, NULL);
    ASSERT_PLAN(week, expected);
    g_assert_null(strstr(week.told, "Conflict"));
}

static void test_conflicts(void)
{
    check_conflict(NULL, "Cut | A 1 due=35 | B 5 due=40 | C 3 due=50 | D 4 due=60",
                   "Conflict: “A” (Due date: 35 in the plan, 20 in the list)");
    check_conflict("--accept A --remove-absent", "Cut | A 1 due=20 | B 5 due=40 | D 4 due=60",
                   "Changed: 2   Removed: 1");
    check_conflict("--remove-absent --decline B --decline C --decline D",
                   "Cut | A 1 due=35 | B 2 due=40 | C 3 due=50", "Left out: “D”");
}

static void test_unknown_job_in_a_verdict(void)
{
    g_auto(Mornings) week = mornings_begin("Job,Cut\nA,1\n", NULL);
    g_autoptr(GError) error = NULL;

    g_assert_true(lu_plan_save(week.plan, week.plan_path, NULL));
    g_assert_null(open_file_with_flags(week.plan_path, "--update --decline a", NULL, &error));
    g_assert_nonnull(strstr(error->message, "Neither the plan nor the list has a job “a”"));
}

static void test_typed_and_renamed(void)
{
    g_auto(Mornings) week = mornings_begin("Job,Cut,Weld\nA,1,2\nB,3,4\n", NULL);

    lu_plan_add_job(week.plan, "Rush")->times[0] = UNITS(9);
    lu_plan_rename_job(week.plan, 0, "A urgent");
    lu_plan_rename_machine(week.plan, 1, "Robot");
    mornings_update(&week, "Job,Weld,Cut\nA,5,1\n", "--remove-absent");
    ASSERT_PLAN(week, "Cut,Robot | A urgent 1 5 | Rush 9 0");
}

static void test_line_without_jobs(void)
{
    g_auto(Mornings) week = mornings_begin("Job,Cut,Weld\nA,1,2\n", NULL);

    lu_plan_add_machine(week.plan, 0, "Cut 2");
    lu_plan_add_stage(week.plan, "Pack");
    week.plan->links[0] = (LuLink){.has_transporter = TRUE, .loaded = UNITS(2), .more_carts = 2};
    g_array_append_val(week.plan->machines[2].stops, ((LuStop){.from = lu_moment_number(UNITS(5)),
                                                               .to = lu_moment_number(UNITS(8))}));
    remove_job(&week, "A");
    mornings_update(&week, "Job,Cut,Weld\nB,3,4\n", NULL);
    ASSERT_PLAN(week, "Cut=Cut/Cut 2,Weld,Pack | B 3/3 4 -");
    g_assert_cmpuint(week.plan->links[0].more_carts, ==, 2);
    g_assert_cmpuint(week.plan->machines[2].stops->len, ==, 1);
}

static void test_twin_machines(void)
{
    g_auto(Mornings) week =
        mornings_begin("Job,Qty,Cut,Weld\nA,20,1,2\nB,20,1,2\n", "--multiply-by-quantity");

    lu_plan_add_machine(week.plan, 0, "Cut 2");
    edit(&week, "B")->times[1] = UNITS(30);
    mornings_update(&week, "Job,Qty,Cut,Weld\nA,40,1,2\nB,40,1,2\nC,5,1,2\n", NULL);
    ASSERT_PLAN(week, "Cut=Cut/Cut 2,Weld | A 40/40 80 | B 40/60 80 | C 5/5 10");
}

static void test_operations_and_an_added_machine(void)
{
    g_auto(Mornings) week =
        mornings_begin("Job,Op,Machine,Time\nA,1,Cut,1\nA,2,Weld,2\nB,1,Cut,3\nB,2,Weld,4\n", NULL);

    lu_plan_add_machine(week.plan, 0, "Cut 2");
    mornings_update(&week, NULL, NULL);
    ASSERT_PLAN(week, "Cut=Cut/Cut 2,Weld | A 1/1 2 | B 3/3 4");
    mornings_update(
        &week, "Job,Op,Machine,Time\nA,1,Cut,5\nA,2,Weld,2\nB,2,Weld,4\nC,1,Cut,6\nC,2,Weld,7\n",
        NULL);
    ASSERT_PLAN(week, "Cut=Cut/Cut 2,Weld | A 5/5 2 | B -/- 4 | C 6/6 7");
}

/* Each job keeps its stages, whatever order the day's routes would give by themselves. */
static void test_job_shop(void)
{
    g_auto(Mornings) week =
        mornings_begin("Job,Machine,Time\nA,Cut,1\nA,Weld,2\nB,Weld,3\nB,Cut,4\n", NULL);

    mornings_update(&week,
                    "Job,Machine,Time\nB,Weld,3\nB,Cut,5\nC,Weld,6\nC,Cut,7\nC,Weld,8\nC,Pack,9\n",
                    "--remove-absent");
    ASSERT_PLAN(week, "Cut,Weld,Cut (2)=Cut,Weld (2)=Weld,Pack | B - 3 5 - - | C - 6 7 8 9");
    mornings_update(&week, NULL, NULL);
    ASSERT_TOLD(week, "Unchanged: 2");
    ASSERT_PLAN(week, "Cut,Weld,Cut (2)=Cut,Weld (2)=Weld,Pack | B - 3 5 - - | C - 6 7 8 9");
}

static void test_answers_are_remembered(void)
{
    g_auto(Mornings) week =
        mornings_begin("Job,Cut,Rack,Family,Shop\nA,1,7,Navy blue,N\nB,2,8,Red,S\n",
                       "--column Cut=time --where Shop=N");

    mornings_update(&week,
                    "Job,Cut,Rack,Family,Shop\nC,3,9,NAVY BLUE,n\nA,1,7,navy blue,N\nB,2,8,Red,S\n",
                    NULL);
    ASSERT_PLAN(week, "Cut | A 1 family=Navy blue | C 3 family=Navy blue");
}

static void test_cleared_jobs(void)
{
    g_auto(Mornings) week = mornings_begin("Job,Cut,Status\nA,2,open\nB,3,open\nC,4,open\n", NULL);

    work_until(&week, UNITS(3));
    mornings_set_plan(&week, lu_replan_clear_finished(week.plan, NULL));
    mornings_update(&week, "Job,Cut,Status\nA,2,done\nB,3,open\nC,4,open\n", NULL);
    ASSERT_PLAN(week, "Cut | B 3 | C 4");
    ASSERT_TOLD(week, "1 finished job was left out");

    /* Once it has left the list, its name is free for a new order. */
    mornings_update(&week, "Job,Cut,Status\nB,3,open\nC,4,open\n", NULL);
    mornings_update(&week, "Job,Cut,Status\nB,3,open\nC,4,open\nA,2,open\n", NULL);
    ASSERT_PLAN(week, "Cut | B 3 | C 4 | A 2");
}

static void test_removed_job_that_changes(void)
{
    g_auto(Mornings) week = mornings_begin("Job,Cut\nA,2\nB,3\n", NULL);

    remove_job(&week, "A");
    mornings_update(&week, "Job,Cut\nA,5\nB,3\n", NULL);
    ASSERT_PLAN(week, "Cut | B 3");
    ASSERT_TOLD(week, "Conflict: “A”");
    mornings_update(&week, NULL, "--accept A");
    ASSERT_PLAN(week, "Cut | B 3 | A 5");
}

static void test_left_out_rows(void)
{
    g_auto(Mornings) week = mornings_begin("Job,Cut\nA,1\nSample,2\nB,3\n", "--skip-rows 3");

    mornings_update(&week, "Job,Cut\nSample,2\nC,4\nA,1\nB,3\n", NULL);
    ASSERT_PLAN(week, "Cut | A 1 | B 3 | C 4");
    mornings_update(&week, NULL, "--keep-rows 2");
    ASSERT_PLAN(week, "Cut | A 1 | B 3 | C 4 | Sample 2");
}

static void test_repeated_names(void)
{
    static const char both[] = "Job,Cut,Due\nC,2,10\nC,5,20\nD,1,30\n",
                      second[] = "Job,Cut,Due\nC,5,20\nD,1,30\n";
    g_auto(Mornings) waiting = mornings_begin(both, NULL);
    g_auto(Mornings) started = mornings_begin(both, NULL);

    mornings_update(&waiting, second, "--remove-absent");
    ASSERT_PLAN(waiting, "Cut | C (2) 5 due=20 | D 1 due=30");
    mornings_update(&waiting, "Job,Cut,Due\nC,6,20\nD,1,30\n", NULL);
    ASSERT_PLAN(waiting, "Cut | C (2) 6 due=20 | D 1 due=30");

    work_until(&started, UNITS(1));
    mornings_update(&started, second, "--remove-absent");
    ASSERT_PLAN(started, "Cut | C 2 due=10 | C (2) 5 due=20 | D 1 due=30");
    g_assert_null(lu_plan_job(started.plan, 1)->records);
}

/* As when the plan was not made from the list, or by a release that kept no listing. */
static void test_untidy_names(void)
{
    g_auto(Mornings) week = mornings_begin("Job,Cut\n\" A \",1\n\"B\nleft\",2\n", NULL);

    lu_set_string(&lu_plan_edit_job(week.plan, 0)->name, " A ");
    lu_set_string(&lu_plan_edit_job(week.plan, 1)->name, "B\nleft");
    g_clear_pointer(&week.plan->listing, lu_listing_unref);
    for (guint morning = 0; morning < 2; morning++) {
        mornings_update(&week, NULL, NULL);
        ASSERT_PLAN(week, "Cut |  A  1 | B\nleft 2");
    }
}

static void check_other_unit(gboolean keep_numbers, const char *expected)
{
    g_auto(Mornings) week = mornings_begin("Job,Cut,Due\nA,30,120\n", "--unit min");
    const LuClockChange hours = {LU_UNIT_HOUR, keep_numbers, NULL};

    mornings_set_plan(&week, lu_plan_with_clock(week.plan, &hours, NULL, NULL));
    mornings_update(&week, "Job,Cut,Due\nA,30,120\nB,90,180\n", NULL);
    ASSERT_PLAN(week, expected);
}

static void test_other_unit(void)
{
    check_other_unit(FALSE, "Cut [h] | A 0.5 due=2 | B 1.5 due=3");
    check_other_unit(TRUE, "Cut [h] | A 30 due=120 | B 90 due=180");
}

static void test_copied_folder(void)
{
    g_auto(Mornings) old = mornings_begin("Job,Cut\nA,1\n", NULL);
    g_auto(Mornings) copy = mornings_begin("Job,Cut\nA,2\n", NULL);
    g_autoptr(GBytes) saved = lu_plan_save_bytes(old.plan, old.plan_path, NULL);

    g_assert_true(g_file_set_contents(copy.plan_path, g_bytes_get_data(saved, NULL),
                                      (gssize)g_bytes_get_size(saved), NULL));
    mornings_set_plan(&copy, lu_plan_load(copy.plan_path, NULL, NULL));
    mornings_update(&copy, NULL, NULL);
    ASSERT_PLAN(copy, "Cut | A 2");
    g_autofree char *read = lu_plan_list_path(copy.plan, LU_LIST_JOBS);
    ASSERT_TOLD(copy, read);

    /* Saved elsewhere, it goes on reading the list that it had. */
    g_assert_true(lu_plan_save(old.plan, copy.plan_path, NULL));
    g_autoptr(LuPlan) moved = lu_plan_load(copy.plan_path, NULL, NULL);
    g_autofree char *same = lu_plan_list_path(moved, LU_LIST_JOBS);
    g_assert_true(lu_is_same_file(same, old.list_path));
}

static void type_detail(Mornings *week, const char *name, const char *heading, const char *text)
{
    g_assert_true(lu_job_set_detail(week->plan, edit(week, name), heading, text, NULL));
}

static void assert_times(Mornings *week, const char *name, double cut, double weld)
{
    g_assert_cmpint(edit(week, name)->times[0], ==, UNITS(cut));
    g_assert_cmpint(edit(week, name)->times[1], ==, UNITS(weld));
}

#define PIECES "Job,Part,Qty,Cut setup (min),Cut (min/pc),Weld (s/pc)\n"

static void test_times_follow_the_quantity(void)
{
    g_auto(Mornings) week =
        mornings_begin(PIECES "A,Leg,10,5,0.25,30\nB,Top,1,2,3,0.01\n", "--unit=min");
    type_detail(&week, "A", "Qty", "200");
    assert_times(&week, "A", 55, 100);
    type_detail(&week, "B", "Qty", "6000");
    assert_times(&week, "B", 18002, 1);
    g_assert_false(lu_job_set_detail(week.plan, edit(&week, "B"), "Qty", "1,200", NULL));

    edit(&week, "A")->times[1] = UNITS(90);
    type_detail(&week, "A", "Qty", "20");
    mornings_update(&week, NULL, NULL);
    assert_times(&week, "A", 10, 90);
    g_assert_false(lu_job_time_is_typed(edit(&week, "A"), 0));
    g_assert_true(lu_job_time_is_typed(edit(&week, "A"), 1));

    lu_plan_add_job(week.plan, "C");
    type_detail(&week, "C", "Qty", "40");
    type_detail(&week, "C", "Part", "leg");
    assert_times(&week, "C", 15, 20);
    lu_plan_add_machine(week.plan, 1, "Weld 2");
    mornings_set_plan(
        &week, lu_plan_with_clock(week.plan, &(LuClockChange){.unit = LU_UNIT_SECOND}, NULL, NULL));
    work_until(&week, UNITS(1));
    type_detail(&week, "A", "Qty", "30");
    assert_times(&week, "A", 600, 5400);
    type_detail(&week, "C", "Qty", "4");
    assert_times(&week, "C", 360, 120);
    g_assert_cmpint(edit(&week, "C")->times[2], ==, UNITS(120));
}

static void test_the_list_finishes_jobs(void)
{
    g_auto(Mornings) week = mornings_begin(
        "Job,Qty,Qty done,Cut,Status\nA,5,0,1,Open\nB,5,0,2,Open\nC,5,0,3,Open\nD,5,5,4,Open\n",
        NULL);
    g_assert_cmpuint(lu_plan_job_count(week.plan), ==, 3);
    const char *next = "Job,Qty,Qty done,Cut,Status\nA,5,4,1,Not "
                       "done\nB,5,5,2,Open\nC,5,0,3,COMPLETED\nD,5,5,4,Open\n";
    mornings_update(&week, next, NULL);
    ASSERT_TOLD(week, "Finished: 2");
    g_assert_cmpuint(lu_plan_job_count(week.plan), ==, 1);
    g_assert_cmpstr(lu_history_event(week.plan->history, 1)->names[LU_NAME_JOB], ==, "C");
    mornings_update(&week, NULL, NULL);
    ASSERT_TOLD(week, "3 finished jobs were left out");
    g_assert_cmpuint(lu_history_length(week.plan->history), ==, 2);
}

static void test_jobs_done_in_the_plan(void)
{
    g_auto(Mornings) week =
        mornings_begin("Job,Cut,Colour,Status\nA,1,Red,Open\nB,2,,Open\nC,3,,Open\n", NULL);
    ASSERT_PLAN(week, "Cut | A 1 family=Red | B 2 | C 3");
    work_until(&week, UNITS(4));
    mornings_update(&week, "Job,Cut,Colour,Status\nB,2,,Open\nD,3,,Open\n", NULL);
    ASSERT_TOLD(week, "Finished: 1   Not listed: 1");
    ASSERT_TOLD(week, "still in the list: B.");
    g_assert_cmpuint(lu_plan_find_job(week.plan, "A"), ==, LU_NO_JOB);
}

/* The pairs, or the refusal. */
static void check_changeovers(const char *table, const char *expected)
{
    g_auto(Mornings) week = mornings_begin("Job,Cut (min),Family\nA,1,Red\nB,2,Blue\n", NULL);
    g_autoptr(GBytes) content = g_bytes_new(table, strlen(table));
    g_autoptr(LuTableFile) file = lu_table_file_read(content, NULL, 0, NULL);
    g_autoptr(GError) error = NULL;
    guint count = 0;
    g_autoptr(LuPlan) plan = lu_read_changeovers(week.plan, 0, file, &count, &error);
    g_autoptr(GString) text = g_string_new(error != NULL ? error->message : NULL);
    for (guint i = 0; plan != NULL && i < count; i++) {
        const LuChangeover *pair = &g_array_index(plan->machines[0].changeovers, LuChangeover, i);
        g_string_append_printf(text, "%s>%s=%g ", pair->from, pair->to,
                               lu_time_to_double(pair->time));
    }
    g_assert_cmpstr(g_str_has_prefix(text->str, expected) ? expected : text->str, ==, expected);
}

static void test_changeover_tables(void)
{
    check_changeovers("Booth;;\nFrom / to (h);RED;blue\nBlue;0,5;-\nRed;0;1\n",
                      "Blue>Red=30 Red>Blue=60 ");
    check_changeovers("\tRed\tBlue\nRed\t\tsoon\nBlue\t5\t\n", "Cell C2: ");
    check_changeovers("0\t5\n7\t0\n", "This is no table of changeovers");
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/three-way/typed-values", test_typed_values);
    g_test_add_func("/three-way/conflicts", test_conflicts);
    g_test_add_func("/three-way/unknown-job-in-a-verdict", test_unknown_job_in_a_verdict);
    g_test_add_func("/three-way/typed-and-renamed", test_typed_and_renamed);
    g_test_add_func("/three-way/line-without-jobs", test_line_without_jobs);
    g_test_add_func("/three-way/twin-machines", test_twin_machines);
    g_test_add_func("/three-way/operations", test_operations_and_an_added_machine);
    g_test_add_func("/three-way/cleared-jobs", test_cleared_jobs);
    g_test_add_func("/three-way/removed-job-that-changes", test_removed_job_that_changes);
    g_test_add_func("/three-way/left-out-rows", test_left_out_rows);
    g_test_add_func("/three-way/repeated-names", test_repeated_names);
    g_test_add_func("/three-way/untidy-names", test_untidy_names);
    g_test_add_func("/three-way/other-unit", test_other_unit);
    g_test_add_func("/three-way/copied-folder", test_copied_folder);
    g_test_add_func("/three-way/quantity", test_times_follow_the_quantity);
    g_test_add_func("/three-way/finished", test_the_list_finishes_jobs);
    g_test_add_func("/three-way/changeover-tables", test_changeover_tables);
    g_test_add_func("/three-way/job-shop", test_job_shop);
    g_test_add_func("/three-way/answers-are-remembered", test_answers_are_remembered);
    g_test_add_func("/three-way/done-in-the-plan", test_jobs_done_in_the_plan);
    return g_test_run();
}
