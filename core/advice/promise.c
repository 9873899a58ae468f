#include "core/advice/promise.h"

#include "core/model/sequence.h"
#include "core/search/basics/order.h"

typedef struct {
    LuPromiseKind kind;
    LuJudge judge;
    guint position; /* where the job is */
} Wish;

static gboolean is_better(const Wish *wish, const LuPlace *a, const LuPlace *b)
{
    const int by_goal = lu_judge_compare(&wish->judge, &a->totals, &b->totals);
    const gboolean spares = wish->kind == LU_PROMISE_HARMLESS;
    const int orders[] = {
        spares ? LU_COMPARE(a->made_late, b->made_late) : 0,
        spares ? LU_COMPARE(a->made_later, b->made_later) : 0,
        wish->kind == LU_PROMISE_BEST ? by_goal : LU_COMPARE(a->end, b->end),
        LU_COMPARE(a->made_late, b->made_late),
        LU_COMPARE(a->made_later, b->made_later),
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

LuPromise *lu_promise_new(const LuSchedule *current, guint job, const LuMonitor *monitor)
{
    g_autoptr(LuSchedule) baseline = schedule_without(current, job);
    g_autoptr(GArray) places = lu_places_try(current, baseline, job, G_MAXINT64, monitor);
    if (places == NULL)
        return NULL;
    const LuPlan *plan = lu_schedule_plan(current);
    Wish wish = {0, lu_judge_among_places(plan, places), lu_plan_position_of(plan, job)};
    LuPromise *promise = g_new0(LuPromise, 1);
    promise->job = job;
    for (; wish.kind < LU_PROMISE_KIND_COUNT; wish.kind++)
        promise->offers[wish.kind] = lu_offer_for(current, baseline, job, choose(&wish, places));
    return promise;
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
