#include "core/advice/promise.h"

#include <math.h>

#include "core/model/sequence.h"

typedef struct {
    LuPromiseKind kind;
    LuJudge judge;
    guint position; /* where the job is */
} Wish;

static gboolean is_better(const Wish *wish, const LuPlace *a, const LuPlace *b)
{
    const int by_goal = lu_judge_compare(&wish->judge, &a->totals, &b->totals);
    const gboolean spares = wish->kind == LU_PROMISE_HARMLESS;
    const gboolean seeks_margin =
        wish->kind == LU_PROMISE_BEST && wish->judge.goal == LU_OBJECTIVE_ON_TIME;
    const int orders[] = {
        seeks_margin ? LU_COMPARE(a->totals.tardiness, b->totals.tardiness) : 0,
        seeks_margin ? LU_COMPARE(lround(10 * a->likely_late), lround(10 * b->likely_late)) : 0,
        spares ? LU_COMPARE(a->made_late, b->made_late) : 0,
        spares ? LU_COMPARE(a->made_later, b->made_later) : 0,
        spares ? LU_COMPARE(a->put_at_risk, b->put_at_risk) : 0,
        wish->kind == LU_PROMISE_BEST ? by_goal : LU_COMPARE(a->end, b->end),
        LU_COMPARE(a->made_late, b->made_late),
        LU_COMPARE(a->made_later, b->made_later),
        LU_COMPARE(a->put_at_risk, b->put_at_risk),
        by_goal,
        LU_COMPARE(ABS((gint64)a->position - wish->position),
                   ABS((gint64)b->position - wish->position)),
    };
    for (guint i = 0; i < G_N_ELEMENTS(orders); i++) {
        if (orders[i] != 0)
            return orders[i] < 0;
    }
    return FALSE;
}

static const LuPlace *choose(const Wish *wish, const GArray *places)
{
    const LuPlace *best = NULL;
    for (guint i = 0; i < places->len; i++) {
        const LuPlace *place = &g_array_index(places, LuPlace, i);
        if (best == NULL || is_better(wish, place, best))
            best = place;
    }
    return best;
}

static LuSchedule *schedule_without(const LuSchedule *current, guint job)
{
    g_autofree guint *others = g_new(guint, current->length);
    guint count = 0;

    for (guint position = 0; position < current->length; position++) {
        if (current->order[position] != job)
            others[count++] = current->order[position];
    }
    return lu_schedule_new_partial(current->problem, others, count);
}

/* The plan without the job, and its risk where the plan has a spread. */
typedef struct {
    LuSchedule *schedule;
    LuRisk *risk;
} Baseline;

static Baseline baseline_for(const LuSchedule *current, guint job)
{
    LuSchedule *without = schedule_without(current, job);
    return (Baseline){without, lu_plan_spread(lu_schedule_plan(current)) > 0
                                   ? lu_risk_new(without, lu_risk_runs(current->problem), NULL)
                                   : NULL};
}

static void baseline_clear(Baseline *baseline)
{
    lu_schedule_unref(baseline->schedule);
    g_clear_pointer(&baseline->risk, lu_risk_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Baseline, baseline_clear)

/* Weighing takes hundreds of simulations. So it goes to the places that are best on paper, and to
 * some, evenly spaced, of those that differ from them only in their risk. */
static GArray *shortlist(Wish wish, const GArray *places)
{
    enum { MOST_RIVALS = 20 };
    const LuPlace *chosen[LU_PROMISE_REORDERED];
    g_autoptr(GPtrArray) rivals = g_ptr_array_new();
    GArray *listed = g_array_new(FALSE, FALSE, sizeof(LuPlace));
    for (wish.kind = 0; wish.kind < LU_PROMISE_REORDERED; wish.kind++) {
        chosen[wish.kind] = choose(&wish, places);
        g_array_append_val(listed, *chosen[wish.kind]);
    }
    for (guint i = 0; i < places->len; i++) {
        const LuPlace *place = &g_array_index(places, LuPlace, i),
                      *harmless = chosen[LU_PROMISE_HARMLESS];
        if ((place->made_late == harmless->made_late &&
             place->made_later == harmless->made_later) ||
            place->totals.tardiness == chosen[LU_PROMISE_BEST]->totals.tardiness)
            g_ptr_array_add(rivals, (gpointer)place);
    }
    const guint count = MIN(rivals->len, MOST_RIVALS);
    for (guint i = 1; i <= count; i++)
        g_array_append_vals(listed, rivals->pdata[i * rivals->len / count - 1], 1);
    return listed;
}

static gboolean make_offer(LuOffer *offer, const LuSchedule *current, const Baseline *baseline,
                           guint job, const LuPlace *place, const LuMonitor *monitor)
{
    *offer = lu_offer_for(current, baseline->schedule, job, place);
    return baseline->risk == NULL || lu_offer_weigh(offer, baseline->risk, monitor);
}

LuPromise *lu_promise_new(const LuSchedule *current, guint job, const LuMonitor *monitor)
{
    g_auto(Baseline) baseline = baseline_for(current, job);
    g_autoptr(GArray) places = lu_places_try(current, baseline.schedule, job, G_MAXINT64, monitor);
    if (places == NULL)
        return NULL;
    const LuPlan *plan = lu_schedule_plan(current);
    Wish wish = {0, lu_judge_among_places(plan, places), lu_plan_position_of(plan, job)};
    g_autoptr(GArray) listed =
        baseline.risk != NULL ? shortlist(wish, places) : g_array_ref(places);
    for (guint i = 0; baseline.risk != NULL && i < listed->len; i++) {
        g_auto(LuOffer) offer = {0};
        if (!make_offer(&offer, current, &baseline, job, &g_array_index(listed, LuPlace, i),
                        monitor))
            return NULL;
        g_array_index(listed, LuPlace, i) = offer.place;
    }
    g_autoptr(LuPromise) promise = g_new0(LuPromise, 1);
    promise->job = job;
    for (; wish.kind < LU_PROMISE_REORDERED; wish.kind++) {
        if (!make_offer(&promise->offers[wish.kind], current, &baseline, job, choose(&wish, listed),
                        monitor))
            return NULL;
    }
    return g_steal_pointer(&promise);
}

/* The end of the day in which `end` falls; without a clock, `end` itself. */
static LuTime end_of_day(const LuPlan *plan, LuTime end)
{
    if (plan->clock == NULL)
        return end;
    const LuWallTime wall = lu_clock_to_wall(plan->clock, plan->unit, end, LU_EDGE_END);
    return lu_plan_resolve_due(
        plan, (LuMoment){LU_MOMENT_DATE, lu_floor_div(wall - 1, LU_WALL_DAY) * LU_WALL_DAY});
}

/* The job is due at `target` and comes first among equals, and a job that is late without it is due
 * when it ends. NULL past a limit. */
static LuProblem *problem_of_promise(const LuSchedule *baseline, guint job, LuTime target)
{
    enum { URGENCY = 5 };
    g_autoptr(LuPlan) plan = lu_plan_copy(lu_schedule_plan(baseline));
    LuJob *promised = lu_plan_edit_job(plan, job);
    promised->due = lu_moment_number(target);
    promised->weight = MIN(URGENCY * promised->weight, LU_MAX_WEIGHT);
    for (guint position = 0; position < baseline->length; position++) {
        if (lu_schedule_lateness(baseline, position) > 0)
            lu_plan_edit_job(plan, baseline->order[position])->due =
                lu_moment_number(baseline->completions[position]);
    }
    return lu_plan_check(plan, NULL) ? lu_problem_new(plan) : NULL;
}

/* Another order takes chances from some jobs and gives them to others, so their sum counts. */
static gboolean spares_others(LuOffer *offer, const Baseline *baseline, guint job,
                              const LuMonitor *monitor)
{
    const double noise = 0.2;
    if (offer->place.made_late + offer->place.made_later > 0)
        return FALSE;
    return baseline->risk == NULL || (lu_offer_weigh(offer, baseline->risk, monitor) &&
                                      offer->risk->late_jobs - (1 - offer->risk->chances[job]) <=
                                          baseline->risk->late_jobs + noise);
}

LuOffer lu_promise_reordered(const LuSchedule *current, guint job, LuInterval dates,
                             LuSearchOptions options)
{
    enum { TRIES = 3 };
    const LuPlan *plan = lu_schedule_plan(current);
    g_auto(Baseline) baseline = baseline_for(current, job);
    LuTime target = end_of_day(plan, dates.from);
    LuOffer best = {0};
    options.objective = LU_OBJECTIVE_ON_TIME;
    for (guint i = 0; i < TRIES && target < end_of_day(plan, dates.to); i++) {
        g_autoptr(LuProblem) problem = problem_of_promise(baseline.schedule, job, target);
        if (problem == NULL || lu_monitor_stopped(&options.monitor))
            break;
        g_autoptr(LuFront) front = lu_search_best(problem, &options);
        LuOffer offer = lu_offer_of_order(baseline.schedule, front->points[0].order, job);
        if (spares_others(&offer, &baseline, job, &options.monitor) &&
            end_of_day(plan, lu_offer_safe_end(&offer)) < end_of_day(plan, dates.to)) {
            lu_offer_clear(&best);
            best = offer;
            dates.to = lu_offer_safe_end(&best);
        } else {
            lu_offer_clear(&offer);
        }
        /* Halfway to the day before the best so far. */
        const LuTime halfway = end_of_day(plan, target + 1 + (dates.to - target) / 2);
        target = halfway < end_of_day(plan, dates.to) ? halfway : end_of_day(plan, target + 1);
    }
    return best;
}

void lu_promise_free(LuPromise *promise)
{
    for (guint kind = 0; kind < LU_PROMISE_KIND_COUNT; kind++)
        lu_offer_clear(&promise->offers[kind]);
    g_free(promise);
}

LuMoment lu_due_date_for(const LuPlan *plan, LuTime end)
{
    if (plan->clock == NULL)
        return lu_moment_number(end);
    const LuWallTime step = plan->unit == LU_UNIT_SECOND ? LU_WALL_SECOND : LU_WALL_MINUTE;
    const LuWallTime wall = lu_clock_to_wall(plan->clock, plan->unit, end, LU_EDGE_END);
    LuMoment due = {LU_MOMENT_DATE_TIME, -lu_floor_div(-wall, step) * step};

    /* A date cannot name the second pass of an hour that daylight saving repeats. */
    while (plan->clock->zone != NULL && lu_plan_resolve_due(plan, due) < end &&
           due.value < wall + LU_WALL_DAY)
        due.value += step;
    return due;
}
