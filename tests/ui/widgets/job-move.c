#include "ui/widgets/gantt/job-move.h"

#include "tests/support/plans.h"

static LuDocument *five_jobs(guint pinned)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    if (pinned != LU_NO_JOB)
        lu_plan_edit_job(plan, pinned)->pinned = TRUE;
    return lu_document_new(plan);
}

static void assert_orders(LuDocument *document, const char *own, const char *shown)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autofree char *own_names = names_of(plan, lu_plan_order(plan));
    g_autofree char *shown_names = names_of(plan, lu_document_get_shown(document)->order);
    g_assert_cmpstr(own_names, ==, own);
    g_assert_cmpstr(shown_names, ==, shown);
}

static void test_a_move_is_previewed_and_one_undo_step(void)
{
    g_autoptr(LuDocument) document = five_jobs(LU_NO_JOB);
    LuJobMove *move = lu_job_move_begin(document, 0, LU_NO_STAGE, NULL);
    lu_job_move_to(move, 4);
    lu_job_move_to(move, 2);
    assert_orders(document, "1,2,3,4,5", "2,3,1,4,5");
    lu_job_move_end(move, LU_MOVE_DROP);
    assert_orders(document, "2,3,1,4,5", "2,3,1,4,5");
    g_assert_cmpstr(lu_document_get_undo_action(document), ==, "Move job 1 to position 3");

    lu_document_undo(document);
    assert_orders(document, "1,2,3,4,5", "1,2,3,4,5");
    g_assert_null(lu_document_get_undo_action(document));
}

static void test_cancelling_brings_a_candidate_back(void)
{
    g_autoptr(LuDocument) document = five_jobs(LU_NO_JOB);
    g_autofree guint *order = order_of(lu_document_get_plan(document), "5,4,3,2,1");
    g_autoptr(LuSchedule) candidate =
        lu_schedule_new(lu_document_get_schedule(document)->problem, order);
    lu_document_set_preview(document, candidate, LU_PREVIEW_CANDIDATE, "Reversed");

    LuJobMove *move = lu_job_move_begin(document, 4, LU_NO_STAGE, NULL);
    lu_job_move_step(move, 1);
    assert_orders(document, "1,2,3,4,5", "4,5,3,2,1");
    lu_job_move_end(move, LU_MOVE_CANCEL);

    const char *name;
    g_assert_true(lu_document_get_preview(document, NULL, &name) == candidate);
    g_assert_cmpstr(name, ==, "Reversed");
    g_assert_null(lu_document_get_undo_action(document));
}

static void test_pinned_jobs_stay(void)
{
    g_autoptr(LuDocument) document = five_jobs(1);
    g_autoptr(GError) error = NULL;
    g_assert_null(lu_job_move_begin(document, 1, LU_NO_STAGE, &error));
    g_assert_error(error, LU_ERROR, LU_ERROR_INVALID);

    LuJobMove *move = lu_job_move_begin(document, 0, LU_NO_STAGE, NULL);
    lu_job_move_step(move, 1);
    assert_orders(document, "1,2,3,4,5", "3,2,1,4,5");
    lu_job_move_step(move, 1);
    assert_orders(document, "1,2,3,4,5", "3,2,4,1,5");
    for (guint i = 0; i < 3; i++)
        lu_job_move_step(move, -1);
    g_assert_null(lu_document_get_preview(document, NULL, NULL));
    lu_job_move_end(move, LU_MOVE_DROP);
    g_assert_null(lu_document_get_undo_action(document));
}

static void test_a_selection_moves_together(void)
{
    g_autoptr(LuDocument) document = five_jobs(LU_NO_JOB);
    lu_document_select(document, (guint[]){0, 2}, 2, 2);
    LuJobMove *move = lu_job_move_begin(document, 2, LU_NO_STAGE, NULL);
    lu_job_move_to(move, 4);
    assert_orders(document, "1,2,3,4,5", "2,4,5,1,3");
    lu_job_move_to(move, 2);
    assert_orders(document, "1,2,3,4,5", "1,2,3,4,5");
    lu_job_move_end(move, LU_MOVE_CANCEL);
}

/* Three jobs on three lathes; the second lathe cannot do the first job, which is pinned. */
static LuDocument *three_lathes(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    lu_plan_add_stage(plan, "L1");
    lu_plan_add_machine(plan, 0, "L2");
    lu_plan_add_machine(plan, 0, "L3");
    for (const char *const *name = (const char *[]){"A", "B", "C", NULL}; *name; name++)
        lu_job_set_time(lu_plan_add_job(plan, *name), &plan->stages[0], UNITS(10));
    lu_plan_edit_job(plan, 0)->times[1] = LU_TIME_NONE;
    lu_plan_edit_job(plan, 0)->pinned = TRUE;
    return lu_document_new(plan);
}

static void assert_machine(LuDocument *document, guint shown, guint fixed)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_assert_cmpuint(lu_schedule_operation(lu_document_get_shown(document), 0, 0)->machine, ==,
                     shown);
    g_assert_cmpuint(lu_job_fixed_machine(lu_plan_job(plan, 0), &plan->stages[0]), ==, fixed);
}

static void test_another_lane_fixes_the_job_until_it_is_released(void)
{
    g_autoptr(LuDocument) document = three_lathes();
    LuJobMove *move = lu_job_move_begin(document, 0, 0, NULL);
    g_assert_false(lu_job_move_to_machine(move, 1));
    lu_job_move_step_machine(move, 1);
    lu_job_move_to(move, 2);
    assert_machine(document, 2, LU_NO_MACHINE);
    lu_job_move_end(move, LU_MOVE_DROP);
    assert_machine(document, 2, 2);
    assert_orders(document, "A,B,C", "A,B,C");
    g_assert_cmpstr(lu_document_get_undo_action(document), ==, "Fix job A to L3");

    lu_document_fix_machine(document, 0, LU_NO_STAGE, LU_NO_MACHINE);
    assert_machine(document, 0, LU_NO_MACHINE);
}

static void test_back_in_its_own_lane_a_job_is_not_fixed(void)
{
    g_autoptr(LuDocument) document = three_lathes();
    LuJobMove *move = lu_job_move_begin(document, 0, 0, NULL);
    g_assert_true(lu_job_move_to_machine(move, 2) && lu_job_move_to_machine(move, 0));
    lu_job_move_end(move, LU_MOVE_DROP);
    g_assert_null(lu_document_get_undo_action(document));
    g_assert_null(lu_document_get_preview(document, NULL, NULL));
}

static void test_nothing_moves_on_another_line(void)
{
    g_autoptr(LuDocument) document = five_jobs(LU_NO_JOB);
    g_autoptr(LuPlan) other = lu_plan_copy(lu_document_get_plan(document));
    lu_plan_add_machine(other, 0, "Twin");
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(other);
    lu_document_set_preview(document, schedule, LU_PREVIEW_WHAT_IF, "A twin");
    g_autoptr(GError) error = NULL;
    g_assert_null(lu_job_move_begin(document, 0, 0, &error));
    g_assert_nonnull(strstr(error->message, "another line"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/job-move/one-undo-step", test_a_move_is_previewed_and_one_undo_step);
    g_test_add_func("/job-move/cancel", test_cancelling_brings_a_candidate_back);
    g_test_add_func("/job-move/pins", test_pinned_jobs_stay);
    g_test_add_func("/job-move/selection", test_a_selection_moves_together);
    g_test_add_func("/job-move/fix", test_another_lane_fixes_the_job_until_it_is_released);
    g_test_add_func("/job-move/own-lane", test_back_in_its_own_lane_a_job_is_not_fixed);
    g_test_add_func("/job-move/what-if", test_nothing_moves_on_another_line);
    return g_test_run();
}
