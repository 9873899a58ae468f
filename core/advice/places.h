/* Trying one job at each free position, with the other jobs in their order. */
#pragma once

#include "core/advice/judge.h"
#include "core/search/effort/monitor.h"

typedef struct {
    guint position;
    LuTime end; /* of the job */
    LuTotals totals;
    guint made_late;  /* other jobs that were on time, and are not */
    guint made_later; /* other jobs that were late, and end later still */
} LuPlace;

/* The places (LuPlace, by position) at which `job`, which must not be fixed, ends by `limit`.
 * `current` is the plan's own schedule. Other jobs are held against `baseline`, which need not have
 * `job`. NULL when stopped. */
GArray *lu_places_try(const LuSchedule *current, const LuSchedule *baseline, guint job,
                      LuTime limit, const LuMonitor *monitor);

/* A judge for the plan's goal among at least one place. */
LuJudge lu_judge_among_places(const LuPlan *plan, const GArray *places);

/* A new order: that of `current` with the job at a free `position`. */
guint *lu_order_with_job_at(const LuSchedule *current, guint job, guint position);

/* A move that is offered. */
typedef struct {
    LuPlace place;
    LuSchedule *schedule; /* NULL for no offer */
    GArray *made_late;    /* guint: the jobs that `place` counts, in sequence */
} LuOffer;

LuOffer lu_offer_for(const LuSchedule *current, const LuSchedule *baseline, guint job,
                     const LuPlace *place);
void lu_offer_clear(LuOffer *offer);

/* A new sentence on what the move does to other jobs, naming `most` of them. */
char *lu_describe_price(const LuOffer *offer, guint most);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuOffer, lu_offer_clear)
