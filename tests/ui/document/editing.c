#include "core/io/plan/plan-file.h"
#include "core/io/sheet/clipboard.h"
#include "core/model/sequence.h"
#include "tests/support/plans.h"
#include "ui/document/changeover-edits.h"
#include "ui/document/column-choice.h"
#include "ui/document/job-block.h"
#include "ui/document/job-edits.h"
#include "ui/document/job-filter.h"
#include "ui/document/line-edits.h"
#include "ui/document/line-shape.h"

#include <string.h>

static LuDocument *five_jobs(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    return lu_document_new(plan);
}

static void assert_sequence(LuDocument *document, const char *expected)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autofree char *names = names_of(plan, lu_plan_order(plan));
    g_assert_cmpstr(names, ==, expected);
}

static gboolean paste(LuDocument *document, guint column, const char *text, GError **error)
{
    const LuColumns columns = lu_columns_for_plan(lu_document_get_plan(document));
    g_autoptr(GPtrArray) rows = lu_clipboard_parse(text, NULL);
    g_autoptr(GArray) shown = lu_filter_jobs(lu_document_get_schedule(document), "", FALSE);
    const LuBlock block = {&columns, column, column, '.', shown};
    g_assert_true(lu_block_fits(&block, rows));
    return lu_block_paste(document, &block, rows, error);
}

static void add_job(LuDocument *document)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    lu_add_new_job(edited);
    g_assert_true(lu_document_apply(document, edited, "Add", NULL));
}

static void edit_the_line(LuDocument *document, GRand *rand)
{
    const LuPlan *plan = lu_document_get_plan(document);
    const guint machine = g_rand_int_range(rand, 0, (int)plan->machine_count);
    const guint stage = plan->machines[machine].stage;
    const int choice = g_rand_int_range(rand, 0, 7);
    const LuLineField field = g_rand_int_range(rand, 0, LU_LINE_FIELD_COUNT);
    if (choice == 0)
        lu_line_add_stage(document);
    else if (choice == 1)
        lu_line_remove_stage(document, stage);
    else if (choice == 2)
        lu_line_swap_stages(document, stage, 0);
    else if (choice == 3)
        lu_changeovers_set(document, machine, "B", "A", "7,5", NULL);
    else if (choice == 4)
        lu_line_add_machine(document, stage);
    else if (choice == 5 && lu_stage_size(&plan->stages[stage]) > 1)
        lu_line_remove_machine(document, machine, g_rand_boolean(rand));
    else if (stage + 1 < plan->stage_count)
        lu_line_set_field(document, field < LU_LINE_STAGE_FIELD_COUNT ? stage : machine, field, "3",
                          NULL);
}

static void edit_at_random(LuDocument *document, GRand *rand)
{
    static void (*const COMMANDS[])(LuDocument *) = {
        lu_jobs_duplicate,  lu_jobs_delete,       lu_jobs_move_up,   lu_jobs_move_down,
        lu_jobs_toggle_pin, lu_jobs_lock_to_here, lu_jobs_unpin_all, lu_document_undo,
    };
    const LuPlan *plan = lu_document_get_plan(document);
    g_autofree guint *order = random_order(rand, plan);
    const guint wanted = g_rand_int_range(rand, 1, 4);
    const guint count = MIN(lu_plan_job_count(plan), wanted);
    lu_document_select(document, order, count, count > 0 ? order[0] : LU_NO_JOB);

    const guint choice = g_rand_int_range(rand, 0, G_N_ELEMENTS(COMMANDS) + 6);
    if (choice < G_N_ELEMENTS(COMMANDS))
        COMMANDS[choice](document);
    else if (choice == G_N_ELEMENTS(COMMANDS))
        add_job(document);
    else if (choice == G_N_ELEMENTS(COMMANDS) + 1)
        lu_document_adopt(document, order, "Adopt");
    else if (choice == G_N_ELEMENTS(COMMANDS) + 2)
        lu_document_set_alpha(document, g_rand_int_range(rand, 0, LU_ALPHA_ONE + 1));
    else if (choice == G_N_ELEMENTS(COMMANDS) + 3)
        g_assert_true(paste(document, 0, "P\t4\nQ\t5\n", NULL));
    else
        edit_the_line(document, rand);
}

static void assert_json(LuDocument *document, const char *expected)
{
    g_autofree char *json = lu_plan_to_json(lu_document_get_plan(document));
    g_assert_cmpstr(json, ==, expected);
}

static void test_undoing_random_edits(void)
{
    for (guint32 seed = 0; seed < 40; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(LuPlan) plan = random_plan(
            rand, 8, 3, WITH_EVERY_OPTION | WITH_PINS | (seed % 2 ? WITH_REAL_LINE : 0));
        lu_plan_set_scenario(plan, "Kept", lu_plan_order(plan));
        g_autofree char *first = lu_plan_to_json(plan);
        g_autoptr(LuDocument) document = lu_document_new(plan);
        for (int edit = 0; edit < 120; edit++)
            edit_at_random(document, rand);
        g_autofree char *last = lu_plan_to_json(lu_document_get_plan(document));
        g_assert_cmpstr(first, !=, last);

        int steps = 0;
        for (; lu_document_get_undo_action(document) != NULL; steps++)
            lu_document_undo(document);
        assert_json(document, first);
        g_assert_false(lu_document_is_modified(document));
        while (steps-- > 0)
            lu_document_redo(document);
        assert_json(document, last);
    }
}

static void test_a_refused_edit_changes_nothing(void)
{
    g_autoptr(LuDocument) document = five_jobs();
    g_autoptr(GError) error = NULL;
    lu_document_select(document, &(guint){0}, 1, 0);
    g_assert_false(paste(document, 1, "1\t2\n3\tx\n", &error));
    g_assert_nonnull(strstr(error->message, "Row 2 of the pasted cells, under “M2”"));
    g_assert_false(paste(document, 1, "1.200\t2,5\n", NULL));
    g_assert_false(lu_line_set_field(document, 0, LU_LINE_LOADED, "-1", NULL));
    g_assert_null(lu_document_get_undo_action(document));
}

static void test_paste_is_one_step(void)
{
    g_autoptr(LuDocument) document = five_jobs();
    lu_document_select(document, &(guint){4}, 1, 4);
    g_assert_true(paste(document, 0, "X\t1,5\t2\t\r\n1\t3\t4\t9\r\n", NULL));
    assert_sequence(document, "1,2,3,4,X,1 (2)");
    const LuJob *job = lu_plan_job_at(lu_document_get_plan(document), 4);
    g_assert_cmpint(job->times[0], ==, UNITS(1.5));
    g_assert_cmpint(job->due.kind, ==, LU_MOMENT_NONE);
    lu_document_undo(document);
    g_assert_false(lu_document_is_modified(document));
}

static void test_copy_pastes_back_with_decimal_commas(void)
{
    g_autoptr(LuDocument) document = five_jobs();
    lu_document_select(document, &(guint){0}, 1, 0);
    g_assert_true(paste(document, 0, "=A.1\t1.125\t7.5\n", NULL));
    const LuColumns columns = lu_columns_for_plan(lu_document_get_plan(document));
    g_autoptr(GArray) shown = lu_filter_jobs(lu_document_get_schedule(document), "", FALSE);
    const LuBlock block = {&columns, 0, 3, ',', shown};
    g_autofree char *text = lu_block_copy(document, &block);
    g_assert_cmpstr(g_strchomp(text), ==, "'=A.1\t1,1250\t7,5\t32");

    const LuPlan *before = lu_document_get_plan(document);
    g_autoptr(GPtrArray) rows = lu_clipboard_parse(text, NULL);
    g_assert_true(lu_block_paste(document, &block, rows, NULL));
    g_assert_true(lu_document_get_plan(document) == before);
}

static void test_short_dates_are_not_working_time(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    plan->unit = LU_UNIT_MINUTE;
    plan->clock = lu_clock_new(0, NULL, 0, NULL, 0, NULL);
    LuMoment due = {0};
    for (const char *const *text = (const char *[]){"5.3", "20270305", "25:00", NULL}; *text;
         text++)
        g_assert_false(lu_read_typed_moment(plan, *text, &due, NULL));
    const LuText stored = lu_typed_moment_text(plan, lu_moment_number(UNITS(5.3)));
    g_assert_true(lu_read_typed_moment(plan, stored.str, &due, NULL));
    g_assert_cmpint(due.value, ==, UNITS(5.3));
}

static void test_duplicates_follow_their_source(void)
{
    g_autoptr(LuDocument) document = five_jobs();
    lu_document_select(document, (guint[]){0, 2}, 2, 0);
    lu_jobs_duplicate(document);
    assert_sequence(document, "1,2,3,1 (2),3 (2),4,5");
    lu_jobs_delete(document);
    assert_sequence(document, "1,2,3,4,5");
}

static void test_preview_ends_with_its_problem(void)
{
    g_autoptr(LuDocument) document = five_jobs();
    lu_document_set_preview(document, lu_document_get_schedule(document), LU_PREVIEW_CANDIDATE,
                            "A");
    lu_document_set_alpha(document, 100);
    lu_document_set_alpha(document, 200);
    g_assert_nonnull(lu_document_get_preview(document, NULL, NULL));
    lu_document_undo(document);
    g_assert_false(lu_document_is_modified(document));
    add_job(document);
    g_assert_null(lu_document_get_preview(document, NULL, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/editing/undoing-random-edits", test_undoing_random_edits);
    g_test_add_func("/editing/refused-edit", test_a_refused_edit_changes_nothing);
    g_test_add_func("/editing/paste-is-one-step", test_paste_is_one_step);
    g_test_add_func("/editing/decimal-commas", test_copy_pastes_back_with_decimal_commas);
    g_test_add_func("/editing/short-dates", test_short_dates_are_not_working_time);
    g_test_add_func("/editing/duplicates", test_duplicates_follow_their_source);
    g_test_add_func("/editing/preview", test_preview_ends_with_its_problem);
    return g_test_run();
}
