/* Trade-offs, steps, scenarios and ticks, on the paper's five jobs. */
#include "tests/ui/results/fixture.h"
#include "ui/document/scenarios.h"
#include "ui/results/picks.h"
#include "ui/results/step-list.h"
#include "ui/results/trade-offs.h"

static Fixture *five_jobs_showing(LuStudy study)
{
    Fixture *f = fixture_new(paper_five_jobs());
    lu_results_set_shown(f->results, study);
    settle(f);
    return f;
}

static void test_trade_offs(void)
{
    g_autoptr(Fixture) f = five_jobs_showing(LU_STUDY_TRADE_OFFS);
    const LuTradeOffs *list = lu_results_get_trade_offs(f->results);
    const char *names[] = {"Recommended",       "Current order",  "Kim’s heuristic",
                           "Earliest due date", "Johnson’s rule", "NEH rule",
                           "Trade-off 1"};
    g_assert_cmpuint(list->rows->len, ==, G_N_ELEMENTS(names));
    for (guint row = 0; row < list->rows->len; row++)
        g_assert_cmpstr(lu_trade_off_at(list, row)->name, ==, names[row]);
    g_assert_true(lu_trade_offs_front(list)->proven);
    assert_order(f, lu_trade_off_at(list, 0)->order, "5,1,3,2,4");
    assert_order(f, lu_trade_off_at(list, 2)->order, "3,2,1,5,4");
    g_assert_null(lu_document_get_undo_action(f->document));

    lu_document_set_alpha(f->document, 510);
    g_assert_cmpfloat(lu_results_get_progress(f->results), <, 0);
    assert_order(f, lu_trade_off_at(list, list->balance_row)->order, "5,4,3,2,1");
    assert_order(f, lu_trade_off_at(list, 0)->order, "5,1,3,2,4");

    /* The recommended order follows the goal. */
    lu_results_set_approach(f->results, LU_APPROACH_BALANCE);
    assert_order(f, lu_trade_off_at(list, 0)->order, "5,4,3,2,1");
    lu_results_set_approach(f->results, LU_APPROACH_LATE_JOBS);
    settle(f);
    g_autofree char *recommended = names_of(plan_of(f), lu_trade_off_at(list, 0)->order);
    sequence_with(f, LU_APPROACH_LATE_JOBS);
    assert_order(f, lu_plan_order(plan_of(f)), recommended);
}

static void test_steps(void)
{
    g_autoptr(Fixture) f = five_jobs_showing(LU_STUDY_STEPS);
    const LuStepList *list = lu_results_get_steps(f->results);
    assert_order(f, list->order, "3,2,1,5,4");
    lu_results_go_to_step(f->results, 1);
    g_assert_cmpuint(list->step->count, ==, 4);

    lu_results_preview_step(f->results, 3);
    LuPreviewKind kind = LU_PREVIEW_CANDIDATE;
    const char *name = NULL;
    const LuSchedule *partial = lu_document_get_preview(f->document, &kind, &name);
    g_assert_cmpint(kind, ==, LU_PREVIEW_PARTIAL);
    g_assert_cmpstr(name, ==, "Step 2, if “5” came next");
    g_assert_cmpuint(partial->length, ==, 2);
    g_assert_cmpint(partial->totals.makespan, ==, UNITS(46));

    lu_results_go_to_step(f->results, 99);
    g_autoptr(LuPlan) edited = lu_plan_copy(plan_of(f));
    lu_plan_remove_job(edited, 0);
    g_assert_true(lu_document_apply(f->document, edited, "Remove", NULL));
    g_assert_cmpuint(list->step->position, ==, 3);
}

static void test_scenarios(void)
{
    g_autoptr(Fixture) f = five_jobs_showing(LU_STUDY_NONE);
    g_autofree guint *order = order_of(plan_of(f), "5,4,3,2,1");
    g_autoptr(LuSchedule) candidate =
        lu_schedule_new(lu_document_get_schedule(f->document)->problem, order);
    lu_document_keep_scenario(f->document, "  ");
    lu_document_set_preview(f->document, candidate, LU_PREVIEW_CANDIDATE, "Candidate");
    lu_document_keep_scenario(f->document, " Busy ");
    g_assert_cmpstr(lu_scenario_at(plan_of(f), 0)->name, ==, "Scenario 1");
    g_assert_cmpstr(lu_scenario_at(plan_of(f), 1)->name, ==, "Busy");

    g_autoptr(LuPlan) edited = lu_plan_copy(plan_of(f));
    lu_plan_remove_job(edited, 2);
    lu_plan_add_job(edited, "6");
    lu_plan_edit_job(edited, 0)->pinned = TRUE;
    g_assert_true(lu_document_apply(f->document, edited, "Edit", NULL));
    g_autofree guint *followed = lu_scenario_order_new(plan_of(f), 1);
    assert_order(f, followed, "1,5,4,2,6");

    g_autoptr(GError) error = NULL;
    g_assert_false(lu_document_rename_scenario(f->document, 0, "Busy", &error));
    g_assert_error(error, LU_ERROR, LU_ERROR_INVALID);
    g_assert_true(lu_document_rename_scenario(f->document, 0, "Monday", NULL));
    lu_document_keep_scenario(f->document, "Busy");
    g_assert_cmpstr(f->message, ==, "The scenario “Busy” was replaced.");
    lu_document_remove_scenario(f->document, 1);
    g_assert_cmpuint(plan_of(f)->scenarios->len, ==, 1);
    g_assert_cmpstr(lu_scenario_at(plan_of(f), 0)->name, ==, "Monday");
}

static void toggle(Fixture *f, const char *names, const char *name)
{
    g_autofree guint *order = order_of(plan_of(f), names);
    g_autoptr(LuSchedule) schedule =
        lu_schedule_new(lu_document_get_schedule(f->document)->problem, order);
    lu_results_toggle_pick(f->results, schedule, name);
}

static void test_picks(void)
{
    g_autoptr(Fixture) f = five_jobs_showing(LU_STUDY_NONE);
    const LuPicks *picks = lu_results_get_picks(f->results);
    toggle(f, "1,2,3,4,5", lu_current_order_name());
    g_assert_null(picks->comparison);
    toggle(f, "5,1,3,2,4", "Recommended");
    toggle(f, "5,4,3,2,1", "Recommended");
    toggle(f, "3,2,1,5,4", "Rule");
    toggle(f, "2,3,1,5,4", "One too many");
    g_assert_cmpuint(picks->comparison->count, ==, 4);
    g_assert_true(g_str_has_prefix(f->message, "Up to four"));
    g_assert_cmpstr(picks->names[2], ==, "Recommended (2)");

    toggle(f, "5,1,3,2,4", "Any name");
    lu_results_put_pick_first(f->results, 2);
    adopt_names(f, "3,2,1,5,4");
    const LuCompared *entries = picks->comparison->entries;
    g_assert_cmpstr(entries[0].name, ==, "Rule");
    g_assert_cmpstr(entries[1].name, ==, "Earlier order");
    g_assert_cmpint(entries[2].figures[LU_FIGURE_IDLE].change, ==, UNITS(-20));

    edit_a_time(f);
    g_assert_cmpuint(picks->count, ==, 0);
    g_assert_null(picks->comparison);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lists/trade-offs", test_trade_offs);
    g_test_add_func("/lists/steps", test_steps);
    g_test_add_func("/lists/scenarios", test_scenarios);
    g_test_add_func("/lists/picks", test_picks);
    return g_test_run();
}
