/* When can one job be done? What it does to the others is held against
 * the plan without it. */
#pragma once

#include "core/advice/places.h"
#include "core/search/best.h"

typedef enum {
    /* The earliest end that makes no other job late, later than it is, or much less likely to be on
       time. Ahead of a pinned job, or on a floor, there may be none, and it is then the one that
       harms fewest. */
    LU_PROMISE_HARMLESS,
    LU_PROMISE_EARLIEST, /* the earliest end of all */
    LU_PROMISE_BEST,     /* the best place under the plan's goal */
    /* In those the others keep their order. Here they need not; see lu_promise_reordered(). */
    LU_PROMISE_REORDERED,
    LU_PROMISE_KIND_COUNT,
} LuPromiseKind;

typedef struct {
    guint job;
    LuOffer offers[LU_PROMISE_KIND_COUNT]; /* weighed, in a plan with a spread */
} LuPromise;

/* `current` is the plan's own schedule, in which `job` must not be fixed. Of places that are as
 * good, the one that harms fewer jobs wins, then the one nearest to where the job is. NULL when
 * stopped. */
LuPromise *lu_promise_new(const LuSchedule *current, guint job, const LuMonitor *monitor);
void lu_promise_free(LuPromise *promise);

/* Searches for an order that makes no other job late or later, nor more of them likely to be, and
 * in which the job is safe on an earlier day than `dates.to`, but hardly before `dates.from`. The
 * offer has no schedule if none is found. `options` gives the effort and the monitor of each of a
 * few searches. */
LuOffer lu_promise_reordered(const LuSchedule *current, guint job, LuInterval dates,
                             LuSearchOptions options);

/* The first due date that a job which ends at `end` keeps: with a clock, a whole minute, or in a
 * plan in seconds a whole second. */
LuMoment lu_due_date_for(const LuPlan *plan, LuTime end);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPromise, lu_promise_free)
