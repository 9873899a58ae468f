#include "ui/document/progress.h"

#include <glib/gstdio.h>

#include "core/io/open.h"
#include "core/model/labels.h"
#include "tests/support/plans.h"
#include "ui/document/list-watch.h"
#include "ui/document/stage-cell.h"
#include "ui/document/typed-moment.h"

/* Eight hours a day, from Monday 1 March. */
static LuPlan *week_of_two_machines(void)
{
    LuPlan *plan = plan_from_keys("'unit': 'h', 'start': '2027-03-01T08:00', 'links': [{'buffer': "
                                  "'unlimited'}], 'passing': true,"
                                  "'calendar': {'shifts': [{'days': ['mon', 'tue', 'wed', 'thu', "
                                  "'fri'], 'from': '08:00', 'to': '16:00'}]},"
                                  "'machines': [{'name': 'Saw'}, {'name': 'Pack'}], 'jobs': []",
                                  NULL);
    for (char name[] = "WO-A"; name[3] < 'K'; name[3]++) {
        LuJob *job = lu_plan_add_job(plan, name);
        job->times[0] = UNITS(4);
        job->times[1] = name[3] == 'B' ? UNITS(1) : LU_TIME_NONE;
    }
    return plan;
}

static void test_typed_times(void)
{
    g_autoptr(LuPlan) plan = week_of_two_machines();
    const LuTime wednesday = UNITS(17), monday_noon = UNITS(4);
    const LuTimeHint done = {wednesday, monday_noon, FALSE, TRUE},
                     until = {wednesday, wednesday, TRUE, FALSE};
    const struct {
        LuTimeHint hint;
        const char *text, *expected;
    } cases[] = {
        {done, "15:36", "Mon 1 Mar 15:36"},      {done, "Tue 9:30", "Tue 2 Mar 09:30"},
        {done, "Thu 9:30", "Thu 4 Mar 09:30"},   {done, "Mon", "Mon 1 Mar 16:00"},
        {until, "8:30", "Thu 4 Mar 08:30"},      {until, "2 pm", "Wed 3 Mar 14:00"},
        {until, "Mon 10:00", "Mon 8 Mar 10:00"}, {until, "4h", "Wed 3 Mar 13:00"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        LuTime time = 0;
        g_assert_true(lu_read_typed_time(plan, cases[i].text, cases[i].hint, &time, NULL));
        g_assert_cmpstr(lu_label_time(plan, time, LU_EDGE_END).str, ==, cases[i].expected);
    }
}

static void assert_listed(const LuSchedule *schedule, const char *filter, const char *expected)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    g_autoptr(GArray) items =
        lu_list_work(schedule, G_MAXINT64, filter, (LuWorkItem){.job_id = LU_NO_JOB});
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < items->len; i++) {
        const LuWorkItem item = g_array_index(items, LuWorkItem, i);
        g_string_append(text, item.job_id == LU_NO_JOB ? plan->machines[item.machine].name
                                                       : lu_plan_job(plan, item.job_id)->name + 2);
    }
    g_assert_cmpstr(text->str, ==, expected);
}

static void test_the_work_that_is_listed(void)
{
    g_autoptr(LuPlan) plan = week_of_two_machines();
    g_autoptr(LuDocument) document = lu_document_new(plan);
    g_autoptr(LuSchedule) wednesday = lu_schedule_as_of(document, UNITS(17));
    g_assert_false(lu_document_is_modified(document));
    assert_listed(wednesday, " ", "Saw-C-D-E-F-G-HPack-B");
    assert_listed(wednesday, "o-b", "Saw-BPack-B");
    assert_listed(wednesday, "pack", "Pack-B");

    g_assert_true(lu_document_report(
        document, UNITS(17),
        (LuReport){LU_REPORT_GOT_TO, {LU_NO_JOB, 0, 0}, .time.from = G_MAXINT64}, NULL));
    g_assert_cmpint(lu_schedule_operation(lu_document_get_schedule(document), 2, 0)->start, ==,
                    UNITS(17));
    lu_document_undo(document);
    g_assert_false(lu_document_is_modified(document));
}

static void count_look(guint *looks)
{
    ++*looks;
}

static const char *news_after_a_look(LuListWatch *watch)
{
    guint looks = 0;
    g_signal_connect_swapped(watch, "changed", G_CALLBACK(count_look), &looks);
    while (looks == 0)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handlers_disconnect_by_data(watch, &looks);
    return lu_list_watch_get_news(watch);
}

static void test_a_changed_list_is_noticed(void)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "list.csv", NULL);
    g_file_set_contents(path, "Job,Qty,Cut (min/pc)\nA,2,5\n", -1, NULL);
    g_autoptr(LuPlan) plan = lu_open_file(path, NULL, NULL, NULL);
    g_autoptr(LuDocument) document = lu_document_new(plan);
    g_autoptr(LuListWatch) watch = lu_list_watch_new(document, 5);
    g_assert_null(news_after_a_look(watch));
    g_file_set_contents(path, "Job;Qty;Cut (min/pc)\r\nA;2;5\r\n", -1, NULL);
    g_assert_null(news_after_a_look(watch));
    g_file_set_contents(path, "Job,Qty,Cut (min/pc)\nA,3,5\nB,1,1\n", -1, NULL);
    g_assert_cmpstr(news_after_a_look(watch), ==, "list.csv has changed. New: 1   Changed: 1");
    g_object_run_dispose(G_OBJECT(watch));
    g_assert_cmpint(g_remove(path) + g_rmdir(folder), ==, 0);
}

static void test_a_typed_time_shows(void)
{
    g_autoptr(LuPlan) plan = plan_from_keys("'machines': [{'name': 'Saw'}], 'jobs': [{'name': 'A', "
                                            "'times': [31], 'quantity': 40, 'rates': [[10, 0.5]]}]",
                                            NULL);
    LuJob *job = lu_plan_edit_job(plan, 0);
    g_autofree char *typed = lu_stage_cell_label(plan, job, 0);
    g_autofree char *told = lu_stage_cell_describe(plan, job, 0);
    g_assert_cmpstr(typed, ==, "*31");
    g_assert_true(g_str_has_suffix(told, "10 + 40 × 0.5 = 30"));
    g_assert_true(lu_stage_cell_store(plan, job, 0, "=", NULL, NULL));
    g_autofree char *restored = lu_stage_cell_label(plan, job, 0);
    g_assert_cmpstr(restored, ==, "30");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/progress/typed-times", test_typed_times);
    g_test_add_func("/progress/listed-work", test_the_work_that_is_listed);
    g_test_add_func("/progress/changed-list", test_a_changed_list_is_noticed);
    g_test_add_func("/progress/typed-time-shows", test_a_typed_time_shows);
    return g_test_run();
}
