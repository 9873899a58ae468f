/* What Lineup writes, as a file or for the clipboard, it reads back the same. */
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */

#include <glib/gstdio.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "core/io/atomic-file.h"
#include "core/io/export/export.h"
#include "core/io/open.h"
#include "core/io/sheet/clipboard.h"
#include "core/io/sheet/csv-writer.h"
#include "tests/core/io/reading.h"
#include "tests/support/clocks.h"
#include "tests/support/plans.h"

static const char *const awkward_names[] = {
    "Due",
    "Total",
    "Job",
    "Ends",
    "Weight",
    "Machine",
    "Time",
    "#",
    "=1+1",
    "'=1",
    "-5",
    "+",
    "@a",
    "007",
    "1,200",
    "a;b",
    "rush;=6*7;x",
    "a; '-5|\"@b",
    "\"q\"",
    "<r>x</r>",
    "_x0041_",
    "2027-01-04",
    "1:30",
    "#REF!",
    "n/a",
    "-",
    "Cut (min)",
    "min",
    "Start on Due",
    "Finish on Due",
    "Plan starts",
    "합계",
    "two  spaces",
    "Late by",
    "=\"7\"",
    "Average",
    "Note: this",
    "a|1|2|3|4|5|6|7|8|9|b",
    "a\xEF\xBF\xBE",
    "\xEF\xBF\xBFz",
    "\xEF\xB7\x90",
    "\xF0\x9F\xBF\xBE",
};

static void check_round_trip(const LuPlan *plan)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autofree char *expected = summary_of(plan);
    g_autofree char *details = details_of(plan);

    for (LuTableFormat format = LU_TABLE_CSV; format <= LU_TABLE_XLSX; format++) {
        g_autoptr(GBytes) content = lu_table_to_bytes(schedule, format, NULL);

        check_reading(&(Reading){format == LU_TABLE_CSV ? "csv" : "xlsx", .expected = expected,
                                 .details = details},
                      content);
    }
}

static void test_random_plans(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(6);
    const guint names = G_N_ELEMENTS(awkward_names);

    for (guint round = 0; round < 3 * names; round++) {
        g_autoptr(LuPlan) plan =
            random_plan(rand, 1 + round % 7, 1 + round % 4,
                        round % 2 ? WITH_EVERY_OPTION | WITH_PINS : WITH_LARGE_TIMES);

        plan->unit = round / 2 % 4;
        for (guint j = 0; j < plan->machine_count; j++)
            lu_set_string(&plan->machines[j].name, awkward_names[(round + j) % names]);
        for (guint i = 0; i < lu_plan_job_count(plan); i++) {
            LuJob *job = lu_plan_edit_job(plan, i);

            lu_set_string(&job->name, awkward_names[(2 * round + i) % names]);
            if (job->family != NULL)
                lu_set_string(&job->family, awkward_names[(round + 3 * i) % names]);
        }
        check_round_trip(plan);
    }
}

static void test_real_lines(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(7);
    const guint names = G_N_ELEMENTS(awkward_names);

    for (guint round = 0; round < 2 * names; round++) {
        g_autoptr(LuPlan) plan = random_plan(rand, 1 + round % 6, 1 + round % 3,
                                             WITH_EVERY_OPTION | WITH_PARALLEL | WITH_SKIPS);

        plan->unit = round % 4;
        for (guint j = 0; j < plan->machine_count; j++)
            lu_set_string(&plan->machines[j].name, awkward_names[(round + j) % names]);
        for (guint i = 0; i < lu_plan_job_count(plan); i++) {
            for (guint k = 0; k < 3; k++)
                lu_fields_set(&lu_plan_edit_job(plan, i)->details,
                              awkward_names[(round + k) % names],
                              awkward_names[(round + 5 * i + k) % names]);
        }
        check_round_trip(plan);
    }
}

static void test_says_which_machine(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();

    lu_plan_add_stage(plan, "Turn");
    lu_plan_add_machine(plan, 0, "L2");
    lu_set_string(&plan->machines[0].name, "L1");
    lu_plan_add_stage(plan, "Paint");
    LuJob *job = lu_plan_add_job(plan, "A");
    lu_job_set_time(job, &plan->stages[0], UNITS(5));
    lu_job_set_time(job, &plan->stages[1], LU_TIME_NONE);
    lu_job_fix_machine(job, &plan->stages[0], 1);
    lu_fields_set(&job->details, "Customer", "North");
    lu_fields_set(&job->details, "Due", "soon");

    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(GBytes) csv = lu_table_to_bytes(schedule, LU_TABLE_CSV, NULL);
    g_autofree char *text = g_strndup(g_bytes_get_data(csv, NULL), g_bytes_get_size(csv));
    g_assert_cmpstr(
        text, ==,
        "\uFEFF#,Job,Turn: L1,Turn: L2,Paint,Ends,Start on Turn,Finish on Turn,Start on "
        "Paint,Finish on Paint,Machine for Turn,Fixed at Turn,Customer,Due (detail)\r\n"
        "1,A,5,5,–,5,0,5,,,L2,L2,North,soon\r\n");
}

static LuPlan *dated_plan(void)
{
    LuPlan *plan = lu_plan_new();

    plan->unit = LU_UNIT_HOUR;
    plan->clock = lu_clock_new(date_of("2027-03-05 16:00").value, NULL, 0, NULL, 0, NULL);
    lu_plan_add_stage(plan, "Cut");
    LuJob *job = lu_plan_add_job(plan, "=A");
    job->times[0] = LU_TICKS * 4 / 3;
    job->due = date_of("2027-03-05 00:00");
    job = lu_plan_add_job(plan, "B, big");
    job->times[0] = UNITS(0.5);
    job->due = lu_moment_number(-LU_TICKS / 3);
    job->release = date_of("2027-03-06");
    return plan;
}

static void test_clock(void)
{
    g_autoptr(LuPlan) plan = dated_plan();
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(GBytes) csv = lu_table_to_bytes(schedule, LU_TABLE_CSV, NULL);
    g_autofree char *text = g_strndup(g_bytes_get_data(csv, NULL), g_bytes_get_size(csv));
    g_autoptr(LuPlan) again = lu_open_bytes(csv, "csv", NULL, NULL, NULL);

    g_assert_cmpstr(text, ==,
                    "\uFEFF#,Job,Cut (h),Due,Release,Ends,Late by (h),Start on Cut,Finish on "
                    "Cut,Plan starts\r\n"
                    "1,'=A,1:20,2027-03-05 00:00,,2027-03-05 17:20,17:20,2027-03-05 "
                    "16:00,2027-03-05 17:20,2027-03-05 16:00\r\n"
                    "2,\"B, big\",0.5,-0:20,2027-03-06,2027-03-06 00:30,8:50,2027-03-06 "
                    "00:00,2027-03-06 00:30,2027-03-05 16:00\r\n");
    g_assert_cmpint(again->clock->start, ==, plan->clock->start);
    check_round_trip(plan);
}

/* Whatever the room, the file afterwards is the old one or a whole new one. */
static void test_no_room(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autoptr(LuPlan) plan = random_plan(rand, 200, 5, WITH_LARGE_TIMES);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autofree char *expected = summary_of(plan);
    g_autofree char *folder = g_dir_make_tmp("lineup-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "jobs", NULL);
    struct rlimit usual;

    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &usual));
    signal(SIGXFSZ, SIG_IGN);
    for (LuTableFormat format = LU_TABLE_CSV; format <= LU_TABLE_XLSX; format++) {
        gboolean written = FALSE;

        g_assert_true(lu_write_file(path, "old", 3, NULL));
        for (rlim_t room = 4096; !written; room *= 2) {
            g_assert_cmpuint(room, <, 1 << 20);
            g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, usual.rlim_max}));
            written = lu_export_table(schedule, path, format, NULL);
            setrlimit(RLIMIT_FSIZE, &usual);

            g_autoptr(GBytes) content = lu_read_file(path, NULL);
            if (written)
                check_reading(&(Reading){"new file", .expected = expected}, content);
            else
                g_assert_cmpstr(g_bytes_get_data(content, NULL), ==, "old");
        }
    }
    g_assert_no_errno(g_unlink(path));
    g_assert_no_errno(g_rmdir(folder));
}

static void run(const char **command)
{
    g_assert_true(g_spawn_sync(NULL, (char **)command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL,
                               NULL, NULL, NULL));
}

/* In a process of its own, since glibc never frees what it makes of LOCPATH. */
static void test_decimal_comma_locale(void)
{
    if (g_test_subprocess()) {
        g_autoptr(LuPlan) plan = dated_plan();

        g_assert_nonnull(setlocale(LC_NUMERIC, "de_DE"));
        check_round_trip(plan);
        _Exit(g_test_failed());
    }

    g_autofree char *folder = g_dir_make_tmp("lineup-XXXXXX", NULL);
    g_autofree char *locale = g_build_filename(folder, "de_DE", NULL);

    run((const char *[]){"localedef", "-i", "de_DE", "-f", "ISO-8859-1", locale, NULL});
    g_setenv("LOCPATH", folder, TRUE);
    g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
    g_unsetenv("LOCPATH");
    run((const char *[]){"rm", "-r", folder, NULL});
    g_test_trap_assert_passed();
}

static const Reading edited[] = {
    {"saved-again-with-semicolons-and-a-note",
     "#;Job;Due;Total;Due;Ends;Late by;Start on Due;Finish on Due;Start on Total;Finish on "
     "Total;Note\n"
     "1;A;1,5;2;9;3,5;0;0;1,5;1,5;3,5;rush\n",
     .expected = "Due,Total | A 1.5 2 due=9"},
    {"columns-deleted", "Job,Cut,Weld,Late by,Finish on Cut,Start on Weld\nA,1,2,0,1,1\n",
     .expected = "Cut,Weld | A 1 2"},
};

static void check_clipboard(const char *text, const char *cells, const char *written)
{
    g_autoptr(GPtrArray) rows = lu_clipboard_parse(text, NULL);
    g_autoptr(GString) joined = g_string_new(NULL);
    g_autofree char *again = lu_clipboard_format(rows);

    for (guint row = 0; row < rows->len; row++) {
        g_autofree char *line = g_strjoinv("|", g_ptr_array_index(rows, row));

        g_string_append_printf(joined, "[%s]", line);
    }
    g_assert_cmpstr(joined->str, ==, cells);
    g_assert_cmpstr(again, ==, written);
}

static void test_clipboard(void)
{
    check_clipboard("", "", "");
    check_clipboard("12,5\r\n", "[12,5]", "12,5");
    check_clipboard("A\t\t\r\n\r\nB\t2\t\r\n\t\t\r\n", "[A||][||][B|2|][||]",
                    "A\t\t\n\t\t\nB\t2\t\n\t\t\n");
    check_clipboard("\"a\nb\"\t\"5\"\" pipe\"\n", "[a b|5\" pipe]", "a b\t\"5\"\" pipe\"\n");
    check_clipboard("1\t\"Big\" cap\n2\tpipe 5\"\n", "[1|\"Big\" cap][2|pipe 5\"]",
                    "1\t\"\"\"Big\"\" cap\"\n2\t\"pipe 5\"\"\"\n");
    check_clipboard("'=1+1\t-5\n", "[=1+1|-5]", "'=1+1\t-5\n");
}

/* Wherever a spreadsheet splits the line, no cell begins like a formula. */
static void test_formulas_stay_text(void)
{
    const char *const cases[][2] = {
        {"rush;=6*7;x", "\"rush;'=6*7;x\""},
        {"a\t+1|@b", "\"a\t'+1|'@b\""},
        {"a\r\n-1", "\"a\r\n'-1\""},
        {"a; \"=1", "\"a; \"\"'=1\""},
        {"a;'=1", "\"a;''=1\""},
        {"5-6, -7; ok", "\"5-6, -7; ok\""},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) field = g_string_new(NULL);
        lu_csv_append_text(field, cases[i][0], ',');
        g_assert_cmpstr(field->str, ==, cases[i][1]);
    }
}

static void test_clipboard_headings(void)
{
    g_autoptr(GPtrArray) headed = lu_clipboard_parse("Job\tFoo\nA\t1\n", NULL);
    g_autoptr(GPtrArray) bare = lu_clipboard_parse("Drill\t2\nA\t1\n", NULL);

    g_assert_true(lu_clipboard_has_headings(headed));
    g_assert_false(lu_clipboard_has_headings(bare));
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/export/random-plans", test_random_plans);
    g_test_add_func("/export/real-lines", test_real_lines);
    g_test_add_func("/export/says-which-machine", test_says_which_machine);
    g_test_add_func("/export/clock", test_clock);
    g_test_add_func("/export/no-room", test_no_room);
    g_test_add_func("/export/decimal-comma-locale", test_decimal_comma_locale);
    g_test_add_func("/export/formulas-stay-text", test_formulas_stay_text);
    ADD_READINGS("/export/edited", edited);
    g_test_add_func("/clipboard/blocks", test_clipboard);
    g_test_add_func("/clipboard/headings", test_clipboard_headings);
    return g_test_run();
}
