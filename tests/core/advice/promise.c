#include "core/advice/promise.h"

#include "core/model/sequence.h"
#include "core/search/ranking/front.h"
#include "tests/core/advice/moves.h"
#include "tests/support/clocks.h"

static LuSchedule *schedule_without(const LuSchedule *current, guint job)
{
    g_autoptr(GArray) order = g_array_copy(lu_schedule_plan(current)->sequence);
    g_array_remove_index(order, lu_plan_position_of(lu_schedule_plan(current), job));
    return lu_schedule_new_partial(current->problem, (gpointer)order->data, order->len);
}

static void assert_offer_is_true(const LuSchedule *current, guint job, const LuOffer *offer)
{
    g_autoptr(LuSchedule) without = schedule_without(current, job);
    const LuSchedule *moved = offer->schedule;
    g_assert_cmpuint(moved->order[offer->place.position], ==, job);
    g_assert_cmpint(offer->place.end, ==, end_of(moved, job));
    g_assert_cmpint(offer->place.totals.idle, ==, moved->totals.idle);
    g_assert_cmpint(offer->place.totals.tardiness, ==, moved->totals.tardiness);
    g_assert_cmpuint(offer->place.made_late, ==, count_made_late(without, moved, job));
    g_assert_cmpuint(offer->place.made_later, ==, count_made_later(without, moved, job));
    g_assert_cmpuint(offer->made_late->len, ==, offer->place.made_late);
    for (guint i = 0; i < offer->made_late->len; i++) {
        const guint other = g_array_index(offer->made_late, guint, i);
        g_assert_cmpint(end_of(moved, other), >, current->problem->due[other]);
        g_assert_cmpint(end_of(without, other), <=, current->problem->due[other]);
    }
}

/* The totals of the place that the front of all places recommends. */
static LuFrontPoint recommended_among(const GPtrArray *moves, guint alpha)
{
    const LuSchedule *any = moves->pdata[0];
    g_autoptr(LuFront) front = lu_front_new(any->problem, LU_OBJECTIVE_TRADEOFF, moves->len);
    for (LuTime below = G_MAXINT64;;) {
        const LuSchedule *next = NULL;
        for (guint i = 0; i < moves->len; i++) {
            const LuSchedule *move = moves->pdata[i];
            if (move->totals.tardiness < below &&
                (next == NULL || move->totals.idle < next->totals.idle ||
                 (move->totals.idle == next->totals.idle &&
                  move->totals.tardiness < next->totals.tardiness)))
                next = move;
        }
        if (next == NULL)
            return front->points[lu_front_recommended(front, alpha)];
        lu_front_add(front, next->order, next->totals.idle, next->totals.tardiness);
        below = next->totals.tardiness;
    }
}

static void assert_none_better(const LuSchedule *current, const LuPromise *promise)
{
    const LuObjective goal = lu_plan_goal(lu_schedule_plan(current));
    const LuPlace *harmless = &promise->offers[LU_PROMISE_HARMLESS].place;
    const LuTotals *best = &promise->offers[LU_PROMISE_BEST].place.totals;
    g_autoptr(GPtrArray) moves = every_move(current, promise->job);
    g_autoptr(LuSchedule) without = schedule_without(current, promise->job);
    const gboolean is_harmless = harmless->made_late + harmless->made_later == 0;
    gboolean has_pins = FALSE;
    for (guint position = 0; position < current->length; position++)
        has_pins |= lu_schedule_job(current, position)->pinned;
    g_assert_true(is_harmless || has_pins || lu_schedule_plan(current)->passing);
    for (guint i = 0; i < moves->len; i++) {
        const LuSchedule *move = moves->pdata[i];
        const LuTime end = end_of(move, promise->job);
        const guint harmed = count_made_late(without, move, promise->job) +
                             count_made_later(without, move, promise->job);
        g_assert_cmpint(end, >=, promise->offers[LU_PROMISE_EARLIEST].place.end);
        g_assert_true(harmed > 0 || (is_harmless && end >= harmless->end));
        g_assert_true(goal == LU_OBJECTIVE_TRADEOFF ||
                      lu_objective_compare(goal, &move->totals, best) >= 0);
    }
    if (goal == LU_OBJECTIVE_TRADEOFF) {
        const LuFrontPoint point = recommended_among(moves, lu_schedule_plan(current)->alpha);
        g_assert_cmpint(best->idle, ==, point.idle);
        g_assert_cmpint(best->tardiness, ==, point.tardiness);
    }
}

static void test_equals_every_move(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    guint with_a_price = 0;
    for (guint round = 0; round < 3000; round++) {
        g_autoptr(LuSchedule) current = any_schedule(rand);
        const guint job = g_rand_int_range(rand, 0, (int)current->length);
        if (lu_job_is_fixed(lu_schedule_plan(current), lu_plan_job(lu_schedule_plan(current), job)))
            continue;
        g_autoptr(LuPromise) promise = lu_promise_new(current, job, NULL);
        for (guint kind = 0; kind < LU_PROMISE_REORDERED; kind++)
            assert_offer_is_true(current, job, &promise->offers[kind]);
        assert_none_better(current, promise);
        with_a_price += promise->offers[LU_PROMISE_EARLIEST].made_late->len > 0;
    }
    g_assert_cmpuint(with_a_price, >, 100);
}

static void test_price_in_words(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_autoptr(LuPromise) promise = lu_promise_new(current, 3, NULL);
    g_autofree char *price = lu_describe_price(&promise->offers[LU_PROMISE_EARLIEST], 3);
    g_assert_cmpstr(price, ==, "Makes 1 late. 3 late jobs end later still.");
}

/* The rush job already stands where it makes another late, and that counts as harm. */
static void test_harm_counts_without_the_job(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    lu_plan_add_stage(plan, "Saw");
    lu_plan_add_job(plan, "Rush")->times[0] = UNITS(10);
    LuJob *other = lu_plan_add_job(plan, "A");
    other->times[0] = UNITS(5);
    other->due = lu_moment_number(UNITS(8));
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_autoptr(LuPromise) promise = lu_promise_new(current, 0, NULL);
    g_autofree char *price = lu_describe_price(&promise->offers[LU_PROMISE_EARLIEST], 3);
    g_assert_cmpstr(price, ==, "Makes A late.");
    g_assert_cmpint(promise->offers[LU_PROMISE_HARMLESS].place.end, ==, UNITS(15));
}

static void test_due_date_is_kept(void)
{
    g_autoptr(LuPlan) plan = load_plan("week.lineup");
    const LuMoment due = lu_due_date_for(plan, UNITS(10.5));
    g_assert_cmpint(due.value, ==, date_of("2026-12-21 08:11").value);
    /* The end of a shift is not the start of the next. */
    g_assert_cmpint(lu_due_date_for(plan, UNITS(14 * 60)).value, ==,
                    date_of("2026-12-21 22:00").value);
    g_autoptr(LuPlan) undated = paper_five_jobs();
    g_assert_true(lu_moment_equal(lu_due_date_for(undated, 7), lu_moment_number(7)));
}

static void test_stops(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_assert_null(lu_promise_new(current, 0, &(LuMonitor){.abandoned = &(int){TRUE}}));
}

/* Ahead of A, the new job makes none late, but takes A's margin. */
static void test_harm_to_chances(void)
{
    g_autoptr(LuPlan) plan = plan_from_keys(
        "'spread': 0.15, 'machines': [{'name': 'M'}], 'jobs': [{'name': 'A', 'times': [100], "
        "'due': 205},"
        "{'name': 'B', 'times': [100], 'due': 900}, {'name': 'New', 'times': [100]}]",
        NULL);
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_autoptr(LuPromise) promise = lu_promise_new(current, 2, NULL);
    const LuOffer *harmless = &promise->offers[LU_PROMISE_HARMLESS];
    g_autofree char *price = lu_describe_price(&promise->offers[LU_PROMISE_EARLIEST], 3);
    g_assert_cmpstr(price, ==, "No other job becomes late. Puts A at risk.");
    g_assert_cmpint(harmless->place.end, ==, UNITS(200));
    /* 1.28 standard deviations of 23.5 later. */
    g_assert_cmpfloat_with_epsilon(lu_time_to_double(lu_offer_safe_end(harmless)), 231, 5);
    g_assert_cmpuint(promise->offers[LU_PROMISE_BEST].place.position, >, 0);
}

/* In their order, B ends just in time behind A, which could wait. */
static void test_another_order_gives_an_earlier_day(void)
{
    g_autoptr(LuPlan) plan = plan_from_keys(
        "'unit': 'h', 'start': '2027-03-01T00:00', 'machines': [{'name': 'M'}], 'jobs': ["
        "{'name': 'A', 'times': [48], 'due': '2027-03-12'}, {'name': 'B', 'times': [10], 'due': "
        "62},"
        "{'name': 'New', 'times': [10]}]",
        NULL);
    g_autoptr(LuSchedule) current = lu_schedule_new_for_plan(plan);
    g_autoptr(LuPromise) promise = lu_promise_new(current, 2, NULL);
    LuSearchOptions options = lu_search_options_default(current->problem);
    options.iterations = 20;
    LuInterval dates = {lu_offer_safe_end(&promise->offers[LU_PROMISE_EARLIEST]),
                        lu_offer_safe_end(&promise->offers[LU_PROMISE_HARMLESS])};
    g_auto(LuOffer) offer = lu_promise_reordered(current, 2, dates, options);
    g_assert_cmpint(dates.to, >, UNITS(68));
    g_assert_cmpint(lu_offer_safe_end(&offer), <=, UNITS(24));
    g_assert_cmpuint(offer.schedule->totals.late_jobs, ==, 0);

    dates.to = UNITS(23);
    g_auto(LuOffer) same_day = lu_promise_reordered(current, 2, dates, options);
    g_assert_null(same_day.schedule);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/promise/equals-every-move", test_equals_every_move);
    g_test_add_func("/promise/price-in-words", test_price_in_words);
    g_test_add_func("/promise/due-date-is-kept", test_due_date_is_kept);
    g_test_add_func("/promise/harm-counts-without-the-job", test_harm_counts_without_the_job);
    g_test_add_func("/promise/stops", test_stops);
    g_test_add_func("/promise/harm-to-chances", test_harm_to_chances);
    g_test_add_func("/promise/another-order", test_another_order_gives_an_earlier_day);
    return g_test_run();
}
