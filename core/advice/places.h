/* Trying one job at each free position, with the other jobs in their order. */
#pragma once

#include "core/advice/judge.h"
#include "core/search/effort/monitor.h"
#include "core/simulate/risk.h"

typedef struct {
    guint position;
    LuTime end; /* of the job */
    LuTotals totals;
    guint made_late;  /* other jobs that were on time, and are not */
    guint made_later; /* other jobs that were late, and end later still */
                      /* Once an offer has been weighed. */
    guint put_at_risk;
    double likely_late;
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
    LuRisk *risk;         /* NULL until it is weighed */
    GArray *put_at_risk; /* guint: the jobs that are on time on paper, but much less likely to be */
} LuOffer;

LuOffer lu_offer_for(const LuSchedule *current, const LuSchedule *baseline, guint job,
                     const LuPlace *place);
/* The same for any order. */
LuOffer lu_offer_of_order(const LuSchedule *baseline, const guint *order, guint job);
/* Adds what the offer does to the chances of other jobs. FALSE when stopped. */
gboolean lu_offer_weigh(LuOffer *offer, const LuRisk *baseline, const LuMonitor *monitor);

/* The end that can be promised: the safe one, once the offer has been weighed. */
static inline LuTime lu_offer_safe_end(const LuOffer *offer)
{
    return offer->risk != NULL
               ? offer->risk->safe_ends[offer->schedule->order[offer->place.position]]
               : offer->place.end;
}

void lu_offer_clear(LuOffer *offer);

/* A new sentence on what the move does to other jobs, naming `most` of them. */
char *lu_describe_price(const LuOffer *offer, guint most);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuOffer, lu_offer_clear)
