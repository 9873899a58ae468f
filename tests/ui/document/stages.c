/* Editing a line of stages: its shape, the cells of the job table, and the changeovers. */
#include "core/io/sheet/clipboard.h"
#include "core/model/clock-change.h"
#include "tests/support/plans.h"
#include "ui/document/changeover-edits.h"
#include "ui/document/column-choice.h"
#include "ui/document/hours-text.h"
#include "ui/document/job-block.h"
#include "ui/document/job-edits.h"
#include "ui/document/job-filter.h"
#include "ui/document/line-edits.h"
#include "ui/document/line-shape.h"
#include "ui/document/starter-plan.h"

#include <string.h>

static const LuColumn LATHES = {LU_COLUMN_TIME, .stage = 1};

/* The paper's five jobs on M1, and on "Lathe 1" and "Lathe 2". */
static LuDocument *with_two_lathes(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    lu_set_string(&plan->machines[1].name, "Lathe");
    LuDocument *document = lu_document_new(plan);
    g_assert_true(lu_line_add_machine(document, 1));
    return document;
}

static gboolean type(LuDocument *document, guint job, LuColumn column, const char *text,
                     GError **error)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    return lu_column_store(column, edited, job, text, NULL, error) &&
           lu_document_apply(document, edited, "Edit", error);
}

static void assert_label(LuDocument *document, guint position, LuColumn column,
                         const char *expected)
{
    g_autofree char *label = lu_column_label(column, lu_document_get_schedule(document), position);
    g_assert_cmpstr(label, ==, expected);
}

static void test_typing_into_a_stage(void)
{
    static const char *const CASES[][2] = {
        {"-", "–"},
        {"", "–"},
        {"0", "0"},
        {"8 / 8", "8"},
        {"8/9,5", "8 / 9.5"},
        {"- | 9", "– / 9"},
        {"@2", "– / 9 @ Lathe 2"},
        {"7 @ lathe 1", "7 @ Lathe 1"},
        {"7", "7"},
        {"-/-", "–"},
    };
    g_autoptr(LuDocument) document = with_two_lathes();
    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_assert_true(type(document, 0, LATHES, CASES[i][0], NULL));
        assert_label(document, 0, LATHES, CASES[i][1]);
    }
}

static void test_refused_stage_cells(void)
{
    static const char *const CASES[][2] = {
        {"1/2/3", "gives 3 times, but “Lathe” has 2 machines"},
        {"5 / x", "Lathe 2: “x” is not a number"},
        {"5 @ Lathe", "name one machine of “Lathe”"},
        {"5 @", "name one machine"},
        {"5 / - @ Lathe 2", "fixed to “Lathe 2”, which cannot do it"},
        {"-", "skips every stage"},
        {"-4", "cannot be negative"},
    };
    g_autoptr(LuDocument) document = with_two_lathes();
    g_assert_true(type(document, 0, (LuColumn){.kind = LU_COLUMN_TIME}, "", NULL));
    for (gsize i = 0; i < G_N_ELEMENTS(CASES); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(type(document, 0, LATHES, CASES[i][0], &error));
        g_assert_nonnull(strstr(error->message, CASES[i][1]));
        assert_label(document, 0, LATHES, "7");
    }
}

static void test_copied_jobs_paste_back_whole(void)
{
    for (guint32 seed = 0; seed < 60; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(LuPlan) plan = random_plan(rand, 6, 4, WITH_EVERY_OPTION | WITH_REAL_LINE);
        lu_fields_set(&lu_plan_edit_job(plan, 2)->details, "Part", "=Shaft, 1.200");
        g_autoptr(LuDocument) document = lu_document_new(plan);
        const LuColumns columns = lu_columns_for_plan(plan);
        g_autoptr(GArray) shown = lu_filter_jobs(lu_document_get_schedule(document), "", FALSE);
        const LuBlock block = {&columns, 1, lu_columns_editable_count(&columns) - 1,
                               seed % 2 ? ',' : '.', shown};
        lu_document_select(document, lu_plan_order(plan), 6, 0);
        g_autofree char *text = lu_block_copy(document, &block);
        g_autoptr(GPtrArray) rows = lu_clipboard_parse(text, NULL);

        lu_document_select(document, NULL, 0, LU_NO_JOB);
        g_autoptr(GError) error = NULL;
        lu_block_paste(document, &block, rows, &error);
        g_assert_no_error(error);
        for (guint position = 0; position < 6; position++) {
            LuJob *pasted = lu_job_copy(lu_plan_job(lu_document_get_plan(document), 6 + position));
            lu_set_string(&pasted->name, lu_plan_job_at(plan, position)->name);
            g_assert_true(lu_job_equal(pasted, lu_plan_job_at(plan, position)));
            lu_job_unref(pasted);
        }
    }
}

static void test_a_duplicate_keeps_machine_and_details(void)
{
    g_autoptr(LuDocument) document = with_two_lathes();
    const LuColumn part = {LU_COLUMN_DETAIL, .heading = "Part"};
    g_assert_true(type(document, 0, LATHES, "7 @2", NULL) && type(document, 0, part, "Hub", NULL));
    lu_document_select(document, &(guint){0}, 1, 0);
    lu_jobs_duplicate(document);
    assert_label(document, 1, LATHES, "7 @ Lathe 2");
    assert_label(document, 1, part, "Hub");
}

static void assert_names(LuDocument *document, guint stage, const char *expected)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autoptr(GString) names = g_string_new(lu_plan_stage_name(plan, stage));
    for (guint machine = plan->stages[stage].first; machine < plan->stages[stage].end; machine++)
        g_string_append_printf(names, ",%s", plan->machines[machine].name);
    g_assert_cmpstr(names->str, ==, expected);
}

static void test_adding_and_removing_a_machine(void)
{
    g_autoptr(LuDocument) document = with_two_lathes();
    g_autoptr(LuPlan) before = lu_plan_ref(lu_document_get_plan(document));
    assert_names(document, 1, "Lathe,Lathe 1,Lathe 2");
    g_assert_true(lu_line_add_machine(document, 0));
    assert_names(document, 0, "M1,M1-1,M1-2");
    g_assert_false(lu_line_set_field(document, 0, LU_LINE_MACHINE_NAME, "Lathe 2", NULL));
    g_assert_false(lu_line_set_field(document, 0, LU_LINE_STAGE_NAME, "Lathe", NULL));
    g_assert_false(lu_line_set_field(document, 0, LU_LINE_CARTS, "21", NULL));
    lu_line_remove_machine(document, 1, LU_STRANDED_SKIP);
    g_assert_true(lu_plan_equal(lu_document_get_plan(document), before));
}

static void test_jobs_stranded_by_a_removal(void)
{
    g_autoptr(LuDocument) document = with_two_lathes();
    gboolean has_stranded = TRUE;
    g_assert_null(lu_line_removal_warning(lu_document_get_plan(document), 2, &has_stranded));
    g_assert_true(type(document, 3, LATHES, "- / 9", NULL));
    g_autofree char *warning =
        lu_line_removal_warning(lu_document_get_plan(document), 2, &has_stranded);
    g_assert_true(has_stranded && strstr(warning, "can do 4.") != NULL);
    lu_line_remove_machine(document, 2, LU_STRANDED_MOVE);
    assert_label(document, 3, LATHES, "9");
    lu_document_undo(document);
    lu_line_remove_machine(document, 2, LU_STRANDED_SKIP);
    assert_label(document, 3, LATHES, "–");
}

static void test_own_hours_leave_with_their_machine(void)
{
    g_autoptr(LuPlan) plan = lu_starter_plan_new();
    g_autofree char *hours = lu_describe_plan_hours(plan);
    g_assert_cmpstr(hours, ==, "Mon–Fri 08:00–12:00, 13:00–17:00 · Minutes");
    const LuShift shifts[] = {{0x17, 6 * 60, 14 * 60}, {0x17, 14 * 60, 22 * 60}};
    g_array_append_vals(lu_plan_add_machine(plan, 1, "Late")->shifts, shifts, 2);
    g_assert_true(lu_plan_settle_hours(plan, NULL, NULL));
    g_autofree char *own = lu_describe_machine_hours(plan, 2);
    g_assert_cmpstr(own, ==, "Mon–Wed, Fri 06:00–22:00");

    g_autoptr(LuDocument) document = lu_document_new(plan);
    lu_line_remove_machine(document, 2, LU_STRANDED_SKIP);
    g_assert_cmpint(lu_clock_time_per_week(lu_document_get_plan(document)->clock), ==,
                    40 * LU_WALL_HOUR);
}

static void test_correcting_a_family_that_no_job_has(void)
{
    g_autoptr(LuDocument) document = with_two_lathes();
    const LuColumn family = {.kind = LU_COLUMN_FAMILY};
    g_assert_true(type(document, 0, family, "White", NULL) &&
                  type(document, 1, family, "Red", NULL));
    g_assert_true(lu_changeovers_set(document, 0, "white", "Red", "9", NULL));
    g_assert_true(lu_changeovers_set(document, 0, "White", "Red", "4", NULL));
    g_autoptr(GPtrArray) idle = lu_families_without_jobs(lu_document_get_plan(document), 0);
    g_assert_true(idle->len == 1 && g_str_equal(idle->pdata[0], "white"));
    g_assert_false(lu_changeovers_rename_family(document, 0, "white", "White", NULL));
    g_assert_true(lu_changeovers_set(document, 0, "White", "Red", "", NULL));
    g_assert_true(lu_changeovers_rename_family(document, 0, "white", "White", NULL));
    g_assert_cmpint(lu_schedule_changeover(lu_document_get_schedule(document), 1, 0), ==, UNITS(9));
    lu_document_undo(document);
    lu_changeovers_remove_family(document, 0, "white");
    g_assert_cmpuint(lu_document_get_plan(document)->machines[0].changeovers->len, ==, 0);
}

static void test_details_filter_and_paste(void)
{
    g_autoptr(LuDocument) document = with_two_lathes();
    g_assert_true(lu_columns_add_detail(document, " Customer ", NULL));
    g_assert_false(lu_columns_add_detail(document, "Due", NULL));
    const LuColumns columns = lu_columns_for_plan(lu_document_get_plan(document));
    const LuColumn customer = columns.at[3];
    g_assert_cmpstr(customer.heading, ==, "Customer");
    g_assert_true(type(document, 1, customer, "North Pumps", NULL));
    g_assert_true(type(document, 3, customer, "Pumps of the NORTH", NULL));

    g_autoptr(GArray) found =
        lu_filter_jobs(lu_document_get_schedule(document), "pumps north", FALSE);
    g_assert_cmpmem(found->data, found->len * sizeof(guint), ((guint[]){1, 3}), 2 * sizeof(guint));
    g_autoptr(GPtrArray) rows = lu_clipboard_parse("A\nB\n", NULL);
    lu_document_select(document, &(guint){1}, 1, 1);
    g_assert_true(lu_block_paste(document, &(LuBlock){&columns, 3, 3, '.', found}, rows, NULL));
    assert_label(document, 2, customer, "");
    assert_label(document, 3, customer, "B");

    const LuSchedule *schedule = lu_document_get_schedule(document);
    g_autoptr(GArray) late = lu_filter_jobs(schedule, "", TRUE);
    g_assert_true(late->len == schedule->totals.late_jobs && late->len > 0 && late->len < 5);
    lu_columns_show(document, customer, FALSE);
    g_assert_cmpuint(lu_columns_for_plan(lu_document_get_plan(document)).count, ==,
                     columns.count - 1);
    assert_label(document, 3, customer, "B");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/stages/typing", test_typing_into_a_stage);
    g_test_add_func("/stages/refused-cells", test_refused_stage_cells);
    g_test_add_func("/stages/copy-and-paste", test_copied_jobs_paste_back_whole);
    g_test_add_func("/stages/duplicate", test_a_duplicate_keeps_machine_and_details);
    g_test_add_func("/stages/add-and-remove", test_adding_and_removing_a_machine);
    g_test_add_func("/stages/stranded-jobs", test_jobs_stranded_by_a_removal);
    g_test_add_func("/stages/own-hours", test_own_hours_leave_with_their_machine);
    g_test_add_func("/stages/idle-family", test_correcting_a_family_that_no_job_has);
    g_test_add_func("/stages/details-and-filter", test_details_filter_and_paste);
    return g_test_run();
}
