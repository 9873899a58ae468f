/* When can one job be done, with the others in their order? What it does to them is held against
 * the plan without it. */
#pragma once

#include "core/advice/places.h"

typedef enum {
    /* The earliest end that makes no other job late, or later than it is. Ahead of a pinned job, or
       on a floor, there may be none, and it is then the one that harms fewest. */
    LU_PROMISE_HARMLESS,
    LU_PROMISE_EARLIEST, /* the earliest end of all */
    LU_PROMISE_BEST,     /* the best place under the plan's goal */
    LU_PROMISE_KIND_COUNT,
} LuPromiseKind;

typedef struct {
    guint job;
    LuOffer offers[LU_PROMISE_KIND_COUNT];
} LuPromise;

/* `current` is the plan's own schedule, in which `job` must not be fixed. Of places that are as
 * good, the one that harms fewer jobs wins, then the one nearest to where the job is. NULL when
 * stopped. */
LuPromise *lu_promise_new(const LuSchedule *current, guint job, const LuMonitor *monitor);
void lu_promise_free(LuPromise *promise);

/* The first due date that a job which ends at `end` keeps: with a clock, a whole minute, or in a
 * plan in seconds a whole second. */
LuMoment lu_due_date_for(const LuPlan *plan, LuTime end);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPromise, lu_promise_free)
