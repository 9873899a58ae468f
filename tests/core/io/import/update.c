/* A plan reads its list again the way it did the first time. */
#include <glib/gstdio.h>
#include <locale.h>
#include <string.h>

#include "core/io/atomic-file.h"
#include "core/io/import/import.h"
#include "core/io/import/options-text.h"
#include "core/io/list-paths.h"
#include "core/io/open.h"
#include "core/io/plan/plan-file.h"
#include "core/simulate/schedule.h"
#include "tests/core/io/reading.h"
#include "tests/support/plans.h"
#include "tests/support/workbooks.h"

static const char *week_file(const char *name)
{
    return g_test_get_filename(G_TEST_DIST, "data", "week", name, NULL);
}

static LuImport *read_again(const LuPlan *plan, GBytes *content, const char *path,
                            LuTableOptions options)
{
    LuImport *import = lu_import_new(content, path, plan, &options, (LuMerge){0});

    import->recalls = TRUE;
    lu_import_run(import);
    return import;
}

/* By way of its file, as on the next morning. */
static LuPlan *reopen(const LuPlan *plan)
{
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp(NULL, &path, NULL), NULL);
    g_assert_true(lu_plan_save(plan, path, NULL));
    LuPlan *again = lu_open_file(path, NULL, NULL, NULL);
    g_unlink(path);
    return again;
}

static void test_tuesday(void)
{
    g_auto(LuTableOptions) options = {.blanks = LU_BLANKS_SKIP};
    g_assert_true(lu_table_options_set(&options, "start", "2026-12-21T08:00"));
    g_autoptr(LuPlan) first =
        lu_open_file(week_file("orders.xlsx"), &(LuOpenOptions){.table = options}, NULL, NULL);
    g_autoptr(LuPlan) monday = reopen(first);
    g_autofree char *remembered = lu_plan_list_path(monday, LU_LIST_JOBS);
    g_autoptr(GBytes) content = lu_read_file(week_file("orders-tue.xlsx"), NULL);
    g_autoptr(LuImport) import =
        read_again(monday, content, week_file("orders-tue.xlsx"), (LuTableOptions){0});

    g_assert_true(g_str_has_suffix(remembered, "orders.xlsx"));
    g_assert_no_error(import->error);
    g_autofree char *summary = lu_list_changes_summary(&import->changes);
    g_assert_cmpstr(summary, ==, "New: 5   Changed: 2   Not listed: 4   Unchanged: 54");
    const LuJob *job = lu_plan_job(import->result, lu_plan_find_job(import->result, "WO-24107"));
    g_assert_cmpstr(import->result->machines[0].name, ==, "Saw");
    g_assert_cmpint(job->times[1], ==, UNITS(105));
    g_assert_cmpint(job->times[3], ==, LU_TIME_NONE);
    g_assert_cmpstr(lu_fields_get(&job->details, "Customer"), ==, "Borealis Pumps");
}

/* The first release kept the measure in the machines' names, and remembered nothing. */
static void test_plan_of_the_first_release(void)
{
    g_autoptr(LuPlan) plan = lu_open_file(week_file("week.lineup"), NULL, NULL, NULL);
    g_autoptr(GBytes) content = lu_read_file(week_file("orders-tue.xlsx"), NULL);
    g_autoptr(LuImport) import =
        read_again(plan, content, NULL, (LuTableOptions){.blanks = LU_BLANKS_ARE_ZERO});
    guint with_other_times = 0;

    g_assert_no_error(import->error);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    for (guint position = 0, kept = 0; position < lu_plan_job_count(plan); position++) {
        const LuJob *before = lu_plan_job_at(plan, position);
        if (lu_plan_find_job(import->result, before->name) == LU_NO_JOB) {
            g_assert_cmpint(lu_schedule_completion(schedule, position), <=, plan->replanned_at);
            continue;
        }
        const LuJob *after = lu_plan_job_at(import->result, kept++);

        g_assert_cmpstr(after->name, ==, before->name);
        g_assert_cmpint(after->pinned, ==, before->pinned);
        g_assert_true((after->records == NULL) == (before->records == NULL));
        with_other_times +=
            memcmp(before->times, after->times, plan->machine_count * sizeof(LuTime)) != 0;
    }
    g_assert_cmpuint(with_other_times, <=, 1);
}

static void check_next(const LuPlan *plan, const char *text, gboolean is_recalled,
                       const char *expected)
{
    g_autoptr(GBytes) content = g_bytes_new(text, strlen(text));
    g_autoptr(LuImport) import =
        read_again(plan, content, "/other/tuesday.csv", (LuTableOptions){0});

    g_assert_no_error(import->error);
    g_autofree char *summary = summary_of(import->result);
    g_assert_cmpstr(summary, ==, expected);
    g_assert_cmpint(import->recalls, ==, is_recalled);
}

static void test_choices(void)
{
    static const char text[] = "Job;Qty;Rack;Cut;Weld\nA;2;9;1,500;\nX;1;1;1;1\n";
    static const char *const flags[][2] = {{"column", "C=detail"},
                                           {"multiply-by-quantity", "yes"},
                                           {"blanks-skip", "yes"},
                                           {"decimal", "point"},
                                           {"skip-rows", "3"}};
    g_autoptr(GBytes) content = g_bytes_new_static(text, sizeof text - 1);
    g_auto(LuTableOptions) options = {0};

    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++)
        g_assert_true(lu_table_options_set(&options, flags[i][0], flags[i][1]));
    g_autoptr(LuImport) first = read_again(NULL, content, "/lists/monday.csv", options);
    g_autoptr(LuPlan) plan = reopen(first->result);

    /* The columns have moved, and row 3 is another job. */
    check_next(plan, "Job;Weld;Cut;Rack;Qty\nA;;1,500;9;3\nB;1;2;9;2\n", TRUE,
               "Cut,Weld | A 4500 - | B 4 2");
    check_next(plan, "Order;Pieces;Cut;Weld\nB;5;1;2\n", FALSE, "Cut,Weld | A 3000 - | B 1 2");
}

#define TEXT(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define HEADINGS "<row>" TEXT("Order") TEXT("Cut") TEXT("Due") "</row>"

static GBytes *orders_and_parts(const char *orders)
{
    return pack_workbook(
        &(WorkbookParts){.sheets = {orders, "<row>" TEXT("Part") TEXT("Cut") "</row><row>" TEXT(
                                                "Pin") "<c><v>2</v></c></row>"}},
        FALSE);
}

static void test_sheet_without_orders(void)
{
    g_autoptr(GBytes) full =
        orders_and_parts(HEADINGS "<row>" TEXT("A") "<c><v>5</v></c><c><v>9</v></c></row>");
    g_autoptr(GBytes) empty = orders_and_parts(HEADINGS);
    g_autoptr(LuImport) first =
        read_again(NULL, full, week_file("orders.xlsx"), (LuTableOptions){0});
    g_autoptr(LuImport) next =
        read_again(first->result, empty, week_file("orders.xlsx"), (LuTableOptions){0});

    g_assert_null(next->result);
    g_assert_nonnull(strstr(next->error->message, "No jobs"));
}

static void test_export_whose_dates_became_numbers(void)
{
    static const char text[] =
        "#,Job,Cut (min),Due,Ends,Start on Cut,Finish on Cut,Plan starts\n"
        "1,A,5,46402,2027-01-14 08:05,2027-01-14 08:00,2027-01-14 08:05,2027-01-14 08:00\n";
    g_autoptr(GBytes) content = g_bytes_new_static(text, sizeof text - 1);

    check_reading(&(Reading){"asked", .expected = "!46402"}, content);
    check_reading(&(Reading){"answered", .expected = "Cut [min] | A 5 due=2027-01-15",
                             .flags = "--day-numbers dates"},
                  content);
}

static void test_many_columns(void)
{
    GString *text = g_string_new("Job");

    for (guint i = 0; i < 300; i++)
        g_string_append_printf(text, ",Note %u", i);
    g_string_append(text, ",Cut\nA");
    for (guint i = 0; i < 300; i++)
        g_string_append(text, ",x");
    g_autoptr(GBytes) content = g_string_free_to_bytes(g_string_append(text, ",5\n"));
    g_autoptr(LuImport) import = read_again(NULL, content, "/lists/wide.csv", (LuTableOptions){0});
    g_autoptr(LuPlan) plan = reopen(import->result);

    g_assert_cmpstr(lu_fields_get(&plan->import, "column Cut"), ==, "time");
    g_assert_cmpuint(lu_plan_job(plan, 0)->details.count, ==, LU_MAX_DETAILS);
}

static void test_moved_folder(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();

    lu_fields_set(&plan->import, "file", "/gone/orders.xlsx");
    lu_plan_find_lists(plan, week_file("week.lineup"));
    g_autofree char *beside = lu_plan_list_path(plan, LU_LIST_JOBS);
    g_assert_true(lu_is_same_file(beside, week_file("orders.xlsx")));
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/update/tuesday", test_tuesday);
    g_test_add_func("/update/first-release", test_plan_of_the_first_release);
    g_test_add_func("/update/choices", test_choices);
    g_test_add_func("/update/moved-folder", test_moved_folder);
    g_test_add_func("/update/sheet-without-orders", test_sheet_without_orders);
    g_test_add_func("/update/dates-became-numbers", test_export_whose_dates_became_numbers);
    g_test_add_func("/update/many-columns", test_many_columns);
    return g_test_run();
}
