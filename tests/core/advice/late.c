#include "core/advice/late.h"

#include <string.h>

#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "core/simulate/compare.h"
#include "core/simulate/waits.h"
#include "tests/core/advice/moves.h"
#include "tests/support/clocks.h"

/* The job's end when it is simulated straight behind the work under way. */
static LuTime end_going_next(const LuPlan *plan, guint job, gboolean with_release)
{
    g_autoptr(LuPlan) copy = lu_plan_copy(plan);
    for (guint other = 0; other < lu_plan_job_count(plan) && !with_release; other++) {
        if (lu_plan_job(plan, other)->records == NULL)
            lu_plan_edit_job(copy, other)->release = (LuMoment){0};
    }
    g_autoptr(LuProblem) problem = lu_problem_new(copy);
    g_autoptr(GArray) order = g_array_copy(plan->sequence);
    g_array_remove_index(order, lu_plan_position_of(plan, job));
    g_array_insert_val(order, problem->under_way_count, job);
    g_autoptr(LuSchedule) next = lu_schedule_new(problem, (gpointer)order->data);
    return lu_schedule_completion(next, problem->under_way_count);
}

static void assert_wait_is_true(const LuSchedule *current, const LuLateJob *late)
{
    const LuProblem *problem = current->problem;
    const guint job = current->order[late->position];
    const LuOperation *operation = lu_schedule_operation(current, late->position, late->stage);
    LuTime arrival = problem->release[job];
    for (const LuOperation *step = operation; step->from_stage != LU_NO_STAGE;) {
        arrival += problem->links[problem->plan->machines[step->machine].stage - 1].loaded;
        step = lu_schedule_operation(current, late->position, step->from_stage);
        arrival += lu_plan_job(problem->plan, job)->times[step->machine];
    }
    g_assert_cmpint(late->arrival, ==, arrival);

    guint ahead[LU_MAX_JOBS] = {0}, count = 0;
    for (guint position = late->position; position-- > 0;) {
        const LuOperation *other = lu_schedule_operation(current, position, late->stage);
        if (other->machine == operation->machine && other->leave > arrival)
            ahead[count++] = current->order[position];
    }
    g_autofree char *names = lu_describe_jobs(problem->plan, ahead, count, 3);
    g_autofree char *behind = g_strdup_printf(", behind %s.", names);
    g_autofree char *text = lu_describe_queueing(current, late->position, late->stage, arrival);
    g_assert_nonnull(strstr(text, count > 0 ? behind : "before it starts"));
    g_assert_nonnull(
        strstr(text, lu_label_duration(problem->plan, operation->start - arrival).str));
}

static void assert_cause_is_true(const LuSchedule *current, const LuLateJob *late)
{
    const LuPlan *plan = lu_schedule_plan(current);
    const guint job = current->order[late->position];
    const LuTime due = current->problem->due[job];
    g_assert_cmpint(lu_schedule_lateness(current, late->position), >, 0);
    g_assert_cmpint(late->cause == LU_LATE_UNDER_WAY, ==,
                    plan->passing ? lu_job_is_finished(plan, lu_plan_job(plan, job))
                                  : lu_plan_job(plan, job)->records != NULL);
    if (late->cause == LU_LATE_UNDER_WAY)
        return;
    g_assert_cmpint(late->end_if_next, ==, end_going_next(plan, job, TRUE));
    g_assert_cmpint(late->cause == LU_LATE_WAITS, ==, late->end_if_next <= due);
    g_autofree char *text = lu_describe_late_cause(current, late);
    if (late->cause == LU_LATE_OTHER_JOBS)
        g_assert_true(lu_plan_job(plan, job)->after != NULL &&
                      g_str_has_prefix(text, "It comes after"));
    else if (late->cause == LU_LATE_WAITS && plan->passing)
        g_assert_true(g_str_has_prefix(text, "It waits"));
    else if (late->cause == LU_LATE_WAITS)
        assert_wait_is_true(current, late);
    else
        g_assert_cmpint(late->cause == LU_LATE_RELEASE, ==,
                        lu_plan_job(plan, job)->release.kind != LU_MOMENT_NONE &&
                            end_going_next(plan, job, FALSE) <= due);
}

/* Returns whether there is a remedy. */
static gboolean assert_remedy_is_best(const LuSchedule *current, guint position)
{
    const guint job = current->order[position];
    LuPlace place;
    const gboolean found = lu_find_remedy(current, position, NULL, &place);
    if (lu_job_is_fixed(lu_schedule_plan(current), lu_schedule_job(current, position))) {
        g_assert_false(found);
        return FALSE;
    }
    g_autoptr(GPtrArray) moves = every_move(current, job);
    guint least = G_MAXUINT;
    for (guint i = 0; i < moves->len; i++) {
        if (end_of(moves->pdata[i], job) <= current->problem->due[job])
            least = MIN(least, count_made_late(current, moves->pdata[i], job));
    }
    g_assert_cmpint(found, ==, least != G_MAXUINT);
    if (found) {
        g_auto(LuOffer) offer = lu_offer_for(current, current, job, &place);
        g_assert_cmpint(lu_schedule_lateness(offer.schedule, place.position), <=, 0);
        g_assert_cmpuint(offer.made_late->len, ==, least);
    }
    return found;
}

static void test_causes_and_remedies(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(2);
    guint causes[LU_LATE_OTHER_JOBS + 1] = {0}, remedies = 0;
    for (guint round = 0; round < 2500; round++) {
        g_autoptr(LuSchedule) current = any_schedule(rand);
        g_autoptr(GArray) jobs = lu_find_late_jobs(current);
        g_assert_cmpuint(jobs->len, ==, current->totals.late_jobs);
        for (guint i = 0; i < jobs->len; i++) {
            const LuLateJob *late = &g_array_index(jobs, LuLateJob, i);
            assert_cause_is_true(current, late);
            causes[late->cause]++;
            remedies += assert_remedy_is_best(current, late->position);
        }
    }
    for (guint cause = 0; cause < G_N_ELEMENTS(causes); cause++)
        g_assert_cmpuint(causes[cause], >, 50);
    g_assert_cmpuint(remedies, >, 500);
}

static void assert_sentence(const LuSchedule *schedule, guint row, const char *expected)
{
    g_autoptr(GArray) jobs = lu_find_late_jobs(schedule);
    g_autofree char *text = lu_describe_late_cause(schedule, &g_array_index(jobs, LuLateJob, row));
    g_assert_cmpstr(text, ==, expected);
}

static void test_sentences(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    lu_plan_edit_job(plan, 3)->release = lu_moment_number(UNITS(40));
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    assert_sentence(schedule, 0, "It waits 13 for M1, behind 1.");
    assert_sentence(schedule, 1,
                    "It could not be on time even if it went next: it would end at 23.");
    assert_sentence(schedule, 2, "It is released too late, at 40: even going next, it ends at 74.");
    assert_sentence(schedule, 3, "It waits 74 for M1, behind 4, 3, 2 and 1 more.");

    plan->replanned_at = 0;
    plan->machines[0].down_until = UNITS(1);
    g_autoptr(LuSchedule) broken = lu_schedule_new_for_plan(plan);
    assert_sentence(broken, 0, "It waits 14 for M1, behind 1. M1 is down until 1.");
}

/* Behind a full buffer the first machine waits too, but the cause is the slow one. */
static void test_blames_the_bottleneck(void)
{
    g_autoptr(LuPlan) plan = load_plan("week.lineup");
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(GArray) jobs = lu_find_late_jobs(schedule);
    const LuLateJob *last = &g_array_index(jobs, LuLateJob, jobs->len - 1);
    g_assert_cmpstr(lu_plan_stage_name(plan, last->stage), ==, "Lathe (min/pc)");
}

static void test_a_weekend_counts_in_days(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    plan->unit = LU_UNIT_MINUTE;
    plan->clock = lu_clock_new(date_of("2027-03-05 16:00").value, &(LuShift){0x1f, 480, 1020}, 1,
                               NULL, 0, NULL);
    lu_plan_add_stage(plan, "Saw");
    LuJob *job = lu_plan_add_job(plan, "A");
    job->times[0] = UNITS(120);
    const char *const cases[][2] = {{"2027-03-05", "60 min (3 calendar days)"},
                                    {"2027-03-07", "60 min (1 calendar day)"},
                                    {"2027-03-08 08:30", "30 min"}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        job->due = date_of(cases[i][0]);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        g_autofree char *text = lu_describe_lateness(schedule, 0);
        g_assert_cmpstr(text, ==, cases[i][1]);
    }
}

static void test_names_reorder_no_sentence(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    lu_plan_add_stage(plan, "Saw");
    lu_plan_add_job(plan, "שלום")->times[0] = UNITS(5);
    lu_plan_add_job(plan, "7")->times[0] = UNITS(5);
    lu_plan_add_job(plan, "B")->due = lu_moment_number(UNITS(1));
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_autoptr(GArray) jobs = lu_find_late_jobs(current);
    g_autofree char *cause = lu_describe_late_cause(current, &g_array_index(jobs, LuLateJob, 0));
    g_assert_cmpstr(cause, ==, "It waits 10 for Saw, behind 7, \u200e\u2068שלום\u2069.");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/late/causes-and-remedies", test_causes_and_remedies);
    g_test_add_func("/late/sentences", test_sentences);
    g_test_add_func("/late/blames-the-bottleneck", test_blames_the_bottleneck);
    g_test_add_func("/late/a-weekend-counts-in-days", test_a_weekend_counts_in_days);
    g_test_add_func("/late/names-reorder-no-sentence", test_names_reorder_no_sentence);
    return g_test_run();
}
