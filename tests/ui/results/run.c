/* Pressing Sequence, and what may happen meanwhile. */
#include "tests/ui/results/fixture.h"
#include "ui/document/scenarios.h"
#include "ui/results/swap-list.h"
#include "ui/results/trade-offs.h"

static const LuFront *front_of(const Fixture *f)
{
    return lu_trade_offs_front(lu_results_get_trade_offs(f->results));
}

static void test_best_adopts_in_one_step(void)
{
    g_autoptr(Fixture) f = fixture_new(paper_five_jobs());
    adopt_names(f, "3,2,1,5,4");
    sequence_with(f, LU_APPROACH_BALANCE);
    assert_order(f, lu_plan_order(plan_of(f)), "5,1,3,2,4");
    g_assert_cmpstr(f->message, ==,
                    "Brings 5 on time. 6 less idle time and 3 less tardiness than before. Proven: "
                    "no order balances tardiness and idle time better.");
    g_assert_null(lu_document_get_preview(f->document, NULL, NULL));
    assert_order(f, lu_results_get_trade_offs(f->results)->before->order, "3,2,1,5,4");
    g_assert_false(lu_results_can_search_longer(f->results));

    sequence_with(f, LU_APPROACH_BALANCE);
    g_assert_true(g_str_has_prefix(f->message, "No better order was found. Proven: "));
    lu_document_undo(f->document);
    assert_order(f, lu_plan_order(plan_of(f)), "3,2,1,5,4");
}

static void test_rule_and_objective(void)
{
    g_autoptr(Fixture) f = fixture_new(paper_five_jobs());
    sequence_with(f, LU_APPROACH_EDD);
    assert_order(f, lu_plan_order(plan_of(f)), "3,2,1,5,4");
    g_assert_null(strstr(f->message, "Proven"));
    sequence_with(f, LU_APPROACH_EDD);
    g_assert_cmpstr(f->message, ==, "This rule gives the current order.");
    sequence_with(f, LU_APPROACH_IDLE);
    g_assert_cmpint(lu_document_get_schedule(f->document)->totals.idle, ==, UNITS(47));
}

static void test_heuristic_shows_its_constructed_order(void)
{
    g_autoptr(Fixture) f = fixture_new(paper_seven_jobs());
    lu_results_set_shown(f->results, LU_STUDY_SWAPS);
    sequence_with(f, LU_APPROACH_UTILITY);
    const LuSwapList *swaps = lu_results_get_swaps(f->results);
    assert_order(f, lu_plan_order(plan_of(f)), "6,4,5,1,2,3,7");
    g_assert_cmpint(swaps->base_kind, ==, LU_BASE_CONSTRUCTED);

    lu_results_set_swap_kind(f->results, LU_SWAPS_NEIGHBOURS);
    lu_document_set_alpha(f->document, 900);
    assert_order(f, lu_swap_table_base(swaps->ranking->table), "6,4,5,7,2,3,1");

    lu_document_undo(f->document);
    lu_document_undo(f->document);
    g_assert_cmpint(swaps->base_kind, ==, LU_BASE_CURRENT);
    assert_order(f, lu_swap_table_base(swaps->ranking->table), "1,2,3,4,5,6,7");
}

static void test_front_lasts_as_long_as_the_problem(void)
{
    g_autoptr(Fixture) f = fixture_new(paper_five_jobs());
    sequence_with(f, LU_APPROACH_BALANCE);
    const LuFront *front = front_of(f);
    g_assert_nonnull(front);
    adopt_names(f, "5,4,3,2,1");
    lu_document_set_alpha(f->document, 800);
    lu_document_keep_scenario(f->document, "Kept");
    g_assert_true(front_of(f) == front);
    edit_a_time(f);
    g_assert_null(front_of(f));
}

static Fixture *balancing_sixty_jobs(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(60);
    LuPlan *plan = random_plan(rand, 60, 4, WITH_TRANSPORTERS);
    plan->has_goal = TRUE;
    plan->goal = LU_OBJECTIVE_TRADEOFF;
    return fixture_new(plan);
}

static Fixture *start_long_search(void)
{
    Fixture *f = balancing_sixty_jobs();
    lu_results_sequence(f->results);
    LuPreviewKind kind = LU_PREVIEW_CANDIDATE;
    WAIT_UNTIL(lu_document_get_preview(f->document, &kind, NULL));
    g_assert_cmpint(kind, ==, LU_PREVIEW_PASSING);
    g_assert_true(lu_results_is_running(f->results));
    return f;
}

static void test_stop_then_search_longer(void)
{
    g_autoptr(Fixture) f = start_long_search();
    LuTime tardiness = lu_document_get_schedule(f->document)->totals.tardiness;
    lu_results_stop(f->results);
    settle(f);
    g_assert_cmpint(lu_document_get_schedule(f->document)->totals.tardiness, <, tardiness);
    g_assert_null(strstr(f->message, "Proven"));
    g_assert_null(lu_document_get_preview(f->document, NULL, NULL));

    g_autoptr(LuFront) first = lu_front_ref(front_of(f));
    lu_results_search_longer(f->results);
    lu_results_stop(f->results);
    settle(f);
    g_assert_cmpuint(front_of(f)->generation, ==, first->generation + 1);
    g_assert_cmpint(front_of(f)->scale.idle.least, <=, first->scale.idle.least);
    g_assert_cmpint(front_of(f)->scale.tardiness.least, <=, first->scale.tardiness.least);
}

static void test_better_sequence_reopens_the_front(void)
{
    g_autoptr(Fixture) f = balancing_sixty_jobs();
    lu_results_sequence(f->results);
    lu_results_stop(f->results);
    settle(f);
    const LuTradeOffs *list = lu_results_get_trade_offs(f->results);
    g_assert_true(list->searched);

    LuSearchOptions options = lu_search_options_default(front_of(f)->problem);
    options.objective = LU_OBJECTIVE_TRADEOFF;
    options.previous = front_of(f);
    options.iterations = 200;
    options.threads = 1;
    g_autoptr(LuFront) better = lu_search_best(front_of(f)->problem, &options);
    g_assert_cmpint(better->scale.idle.least, <, front_of(f)->scale.idle.least);
    lu_document_adopt(f->document, better->points[0].order, "Own choice");

    lu_results_set_shown(f->results, LU_STUDY_TRADE_OFFS);
    WAIT_UNTIL(front_of(f)->scale.idle.least <= better->scale.idle.least);
}

static gboolean set_true(gpointer flag)
{
    *(gboolean *)flag = TRUE;
    return G_SOURCE_REMOVE;
}

/* Long enough for abandoned work to end and try to report. */
static void linger(void)
{
    gboolean over = FALSE;
    g_timeout_add(300, set_true, &over);
    WAIT_UNTIL(over);
}

static void test_edit_during_search(void)
{
    g_autoptr(Fixture) f = start_long_search();
    edit_a_time(f);
    g_assert_false(lu_results_is_running(f->results));
    g_assert_cmpstr(f->message, ==, "Sequencing stopped because the plan changed.");
    linger();
    g_assert_null(front_of(f));
    g_assert_null(lu_document_get_preview(f->document, NULL, NULL));
    g_assert_cmpstr(lu_document_get_undo_action(f->document), ==, "Edit");
}

static void test_own_choice_during_search_stands(void)
{
    g_autoptr(Fixture) f = start_long_search();
    g_autoptr(LuSchedule) own = lu_schedule_ref(lu_document_get_shown(f->document));
    lu_document_set_alpha(f->document, 200);
    g_assert_true(lu_results_is_running(f->results));
    lu_document_adopt(f->document, own->order, "Own choice");
    linger();
    g_assert_false(lu_results_is_running(f->results));
    g_assert_cmpstr(lu_document_get_undo_action(f->document), ==, "Own choice");
    g_assert_nonnull(front_of(f));
}

static void test_close_during_search(void)
{
    g_autoptr(Fixture) f = start_long_search();
    g_object_run_dispose(G_OBJECT(f->results));
    lu_results_set_shown(f->results, LU_STUDY_WHAT_IF);
    g_assert_cmpfloat(lu_results_get_progress(f->results), <, 0);
    g_clear_object(&f->results);
    linger();
    g_assert_null(lu_document_get_undo_action(f->document));
}

static void assert_refused(LuPlan *plan, LuApproach approach, const char *reason)
{
    g_autoptr(Fixture) f = fixture_new(plan);
    lu_results_set_approach(f->results, approach);
    lu_results_sequence(f->results);
    g_assert_false(lu_results_is_running(f->results));
    g_assert_true(g_str_has_prefix(f->message, reason));
    for (LuStudy study = LU_STUDY_SWAPS; study <= LU_STUDY_WHAT_IF; study++) {
        lu_results_set_shown(f->results, study);
        settle(f);
    }
    g_assert_cmpstr(lu_document_get_undo_action(f->document), !=, "Sequence");
}

static void test_nothing_to_choose(void)
{
    LuPlan *empty = paper_five_jobs(), *single = paper_five_jobs();
    LuPlan *pinned = paper_five_jobs(), *undated = paper_five_jobs();
    for (guint job = 0; job < 5; job++) {
        lu_plan_remove_job(empty, 0);
        if (job > 0)
            lu_plan_remove_job(single, 0);
        lu_plan_edit_job(pinned, job)->pinned = job != 2;
        lu_plan_edit_job(undated, job)->due = (LuMoment){0};
    }
    assert_refused(empty, LU_APPROACH_BALANCE, "There are no jobs");
    assert_refused(single, LU_APPROACH_UTILITY, "One job has only one order");
    assert_refused(pinned, LU_APPROACH_BALANCE, "Pinned jobs");
    assert_refused(undated, LU_APPROACH_EDD, "No job has a due date");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/run/best-adopts-in-one-step", test_best_adopts_in_one_step);
    g_test_add_func("/run/rule-and-objective", test_rule_and_objective);
    g_test_add_func("/run/heuristic", test_heuristic_shows_its_constructed_order);
    g_test_add_func("/run/front-lasts", test_front_lasts_as_long_as_the_problem);
    g_test_add_func("/run/stop-then-search-longer", test_stop_then_search_longer);
    g_test_add_func("/run/better-sequence", test_better_sequence_reopens_the_front);
    g_test_add_func("/run/edit-during-search", test_edit_during_search);
    g_test_add_func("/run/own-choice-during-search", test_own_choice_during_search_stands);
    g_test_add_func("/run/close-during-search", test_close_during_search);
    g_test_add_func("/run/nothing-to-choose", test_nothing_to_choose);
    return g_test_run();
}
