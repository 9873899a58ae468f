/* Goals, late jobs, promises, what-ifs and the present, as the window sees them. */
#include "core/io/plan/plan-file.h"
#include "core/model/sequence.h"
#include "core/search/paper/construction.h"
#include "core/search/strategy/choice.h"
#include "tests/support/clocks.h"
#include "tests/ui/results/fixture.h"
#include "ui/results/adopt.h"
#include "ui/results/late-list.h"
#include "ui/results/past.h"
#include "ui/results/picks.h"
#include "ui/results/promise-list.h"
#include "ui/results/swap-list.h"
#include "ui/results/what-if-list.h"

static LuPlan *load(const char *name)
{
    return lu_plan_load(g_test_get_filename(G_TEST_DIST, name, NULL), NULL, NULL);
}

static const LuTotals *totals_of(const Fixture *f)
{
    return &lu_document_get_schedule(f->document)->totals;
}

/* The balance of the front once left a job late here, and called that proven best. */
static void test_due_dates_come_first(void)
{
    g_setenv("LINEUP_NOW", "2020-01-01T00:00", TRUE);
    LuPlan *exact = load("data/six.lineup");
    exact->has_spread = TRUE;
    g_autoptr(Fixture) f = fixture_new(exact);
    lu_results_sequence(f->results);
    settle(f);
    g_assert_cmpuint(totals_of(f)->late_jobs, ==, 0);
    g_assert_true(g_str_has_suffix(f->message, "Proven: no order keeps the due dates better."));

    lu_results_set_approach(f->results, LU_APPROACH_LATE_JOBS);
    g_assert_cmpint(lu_plan_goal(plan_of(f)), ==, LU_OBJECTIVE_LATE_JOBS);
    lu_document_undo(f->document);
    g_assert_cmpint(lu_results_get_approach(f->results), ==, LU_APPROACH_ON_TIME);
}

static void test_a_step_is_priced_in_jobs(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    lu_plan_edit_job(plan, 3)->due = lu_moment_number(UNITS(10));
    lu_plan_edit_job(plan, 0)->due = lu_moment_number(UNITS(40));
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    g_autofree guint *punctual = order_of(plan, "5,1,3,2,4"), *busy = order_of(plan, "5,4,3,2,1");
    g_autoptr(LuSchedule) from = lu_schedule_new(problem, punctual);
    g_autoptr(LuSchedule) to = lu_schedule_new(problem, busy);
    g_autofree char *text = lu_describe_change(to, from, LU_AGAINST_CURRENT);
    g_assert_cmpstr(text, ==, "14 less idle time makes 1 late.");
}

static void test_paper_example_is_the_heuristics(void)
{
    g_autoptr(Fixture) f = fixture_new(load("../resources/examples/paper.lineup"));
    g_autoptr(LuPlan) five = paper_five_jobs();
    g_assert_true(lu_plan_same_problem(plan_of(f), five));
    g_autoptr(LuPacked) packed =
        lu_prepare_for_heuristics(lu_document_get_schedule(f->document)->problem);
    g_autofree guint *constructed = lu_construct(packed, plan_of(f)->alpha, NULL);
    g_assert_true(lu_is_order_of(lu_document_get_schedule(f->document), constructed));
    lu_results_set_shown(f->results, LU_STUDY_SWAPS);
    settle(f);
    const GArray *rows = lu_results_get_swaps(f->results)->ranking->rows;
    for (guint row = 0; row < 11; row++)
        g_assert_cmpuint(g_array_index(rows, guint, row), ==, row);
}

static void test_a_late_jobs_move(void)
{
    g_autoptr(Fixture) f = fixture_new(paper_five_jobs());
    lu_results_set_shown(f->results, LU_STUDY_LATE);
    settle(f);
    const LuLateList *list = lu_results_get_late(f->results);
    g_assert_cmpuint(list->rows->len, ==, 4);
    g_assert_null(lu_late_list_offer(list, 1).schedule);
    lu_results_use_remedy(f->results, 3);
    g_assert_cmpint(lu_schedule_lateness(list->basis, lu_plan_position_of(plan_of(f), 4)), <=, 0);
    g_assert_true(g_str_has_prefix(f->message, "Brings 5 on time."));
}

static void test_promising(void)
{
    g_autoptr(Fixture) f = fixture_new(paper_five_jobs());
    const guint job = 4;
    lu_results_set_shown(f->results, LU_STUDY_PROMISE);
    g_assert_null(lu_results_get_promise(f->results)->promise);
    lu_document_select(f->document, &job, 1, job);
    lu_results_take_promise(f->results, LU_PROMISE_EARLIEST, TRUE);
    assert_order(f, lu_plan_order(plan_of(f)), "5,1,2,3,4");
    g_assert_cmpint(lu_plan_job(plan_of(f), job)->due.value, ==, UNITS(27));
    lu_document_undo(f->document);
    g_assert_false(lu_document_is_modified(f->document));
}

static void test_inserting_in_a_long_plan(void)
{
    g_autoptr(Fixture) f = fixture_new_random(700, 3, 0);
    const guint job = lu_plan_order(plan_of(f))[0];
    g_autoptr(LuPromise) promise = lu_promise_new(lu_document_get_schedule(f->document), job, NULL);
    lu_document_select(f->document, &job, 1, job);
    lu_results_insert_at_best_place(f->results);
    g_assert_null(lu_document_get_undo_action(f->document));
    settle(f);
    g_assert_cmpuint(lu_plan_position_of(plan_of(f), job), ==,
                     promise->offers[LU_PROMISE_BEST].place.position);
}

static void test_what_ifs(void)
{
    g_autoptr(Fixture) f = fixture_new(paper_five_jobs());
    const LuWhatIfList *list = lu_results_get_what_ifs(f->results);
    lu_results_set_shown(f->results, LU_STUDY_WHAT_IF);
    lu_results_set_shown(f->results, LU_STUDY_NONE);
    settle(f);
    const GArray *rows = list->rows;
    lu_results_set_shown(f->results, LU_STUDY_WHAT_IF);
    g_assert_true(list->complete && list->rows == rows && list->work == NULL);

    const LuWhatIf *best = &g_array_index(rows, LuWhatIf, 1);
    const LuTime tardiness = best->totals.tardiness;
    lu_results_toggle_pick(f->results, lu_document_get_schedule(f->document), "Current");
    g_autoptr(LuSchedule) changed = lu_what_if_schedule(best, lu_document_get_plan(f->document));
    lu_results_toggle_pick(f->results, changed, "Changed");
    g_assert_cmpint(lu_results_get_picks(f->results)
                        ->comparison->entries[1]
                        .figures[LU_FIGURE_TARDINESS]
                        .change,
                    ==, tardiness - totals_of(f)->tardiness);

    lu_results_preview_what_if(f->results, best);
    g_assert_false(lu_document_is_modified(f->document));
    lu_adopt_candidate(f->document, lu_document_get_preview(f->document, NULL, NULL));
    g_assert_cmpint(totals_of(f)->tardiness, ==, tardiness);
    g_assert_null(lu_document_get_preview(f->document, NULL, NULL));
    lu_document_undo(f->document);
    g_assert_false(lu_document_is_modified(f->document));
}

static void count_question(guint *questions)
{
    ++*questions;
}

/* The paper's jobs in minutes from 08:00, half an hour in: three have started. */
static Fixture *half_an_hour_in(guint *questions)
{
    LuPlan *plan = paper_five_jobs();
    plan->unit = LU_UNIT_MINUTE;
    plan->clock = lu_clock_new(date_of("2027-03-01 08:00").value, NULL, 0, NULL, 0, NULL);
    g_setenv("LINEUP_NOW", "2027-03-01T08:30", TRUE);
    Fixture *f = fixture_new(plan);
    g_signal_connect_swapped(f->results, "past-in-question", G_CALLBACK(count_question), questions);
    return f;
}

static void test_the_past_is_asked_about_once(void)
{
    const struct {
        LuPastAnswer answer;
        guint under_way;
        LuTime first_start;
    } cases[] = {{LU_PAST_KEEP, 3, 0}, {LU_PAST_FROM_NOW, 0, UNITS(30)}, {LU_PAST_IGNORE, 0, 0}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        guint questions = 0;
        g_autoptr(Fixture) f = half_an_hour_in(&questions);
        lu_results_sequence(f->results);
        g_assert_false(lu_results_is_running(f->results));
        lu_results_answer_past(f->results, cases[i].answer);
        g_assert_true(lu_results_is_running(f->results));
        settle(f);
        g_assert_cmpuint(lu_plan_under_way_count(plan_of(f)), ==, cases[i].under_way);
        g_assert_cmpint(lu_schedule_entry(lu_document_get_schedule(f->document), 0), ==,
                        cases[i].first_start);

        g_setenv("LINEUP_NOW", "2027-03-01T08:50", TRUE);
        lu_results_sequence(f->results);
        settle(f);
        g_assert_cmpuint(questions, ==, 1);
        g_assert_cmpint(plan_of(f)->replanned_at, ==,
                        cases[i].answer == LU_PAST_IGNORE ? LU_TIME_NONE : UNITS(50));
    }
}

static void test_no_promise_in_the_past(void)
{
    guint questions = 0;
    const guint job = 4;
    g_autoptr(Fixture) f = half_an_hour_in(&questions);
    lu_results_set_shown(f->results, LU_STUDY_PROMISE);
    lu_document_select(f->document, &job, 1, job);
    settle(f);
    lu_results_take_promise(f->results, LU_PROMISE_EARLIEST, TRUE);
    g_assert_cmpuint(questions, ==, 1);
    g_assert_false(lu_document_is_modified(f->document));
    lu_results_answer_past(f->results, LU_PAST_KEEP);
    settle(f);
    lu_results_take_promise(f->results, LU_PROMISE_EARLIEST, TRUE);
    assert_order(f, lu_plan_order(plan_of(f)), "1,2,3,5,4");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/advice/due-dates-come-first", test_due_dates_come_first);
    g_test_add_func("/advice/a-step-is-priced-in-jobs", test_a_step_is_priced_in_jobs);
    g_test_add_func("/advice/paper-example", test_paper_example_is_the_heuristics);
    g_test_add_func("/advice/a-late-jobs-move", test_a_late_jobs_move);
    g_test_add_func("/advice/promising", test_promising);
    g_test_add_func("/advice/inserting-in-a-long-plan", test_inserting_in_a_long_plan);
    g_test_add_func("/advice/what-ifs", test_what_ifs);
    g_test_add_func("/advice/past-asked-once", test_the_past_is_asked_about_once);
    g_test_add_func("/advice/no-promise-in-the-past", test_no_promise_in_the_past);
    return g_test_run();
}
