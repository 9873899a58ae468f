/* One thread's share of a search's effort. Effort is counted in nanoseconds: of the wall clock, or,
 * to make a search repeatable, of an estimate of the work done. */
#pragma once

#include "core/search/effort/monitor.h"

typedef struct {
    gboolean counted; /* go by the estimates, not by the clock */
    gint64 began;     /* in g_get_monotonic_time() */
    double now, end;
    gboolean stopped; /* by the monitor */
    const LuMonitor *monitor;
    /* Given `now` at every spending, on the calling thread's budget alone. May be NULL. */
    void (*pulse)(double now, gpointer user_data);
    gpointer user_data;
} LuBudget;

/* Records `work` and returns whether there is any effort left. Call it every 10 to 1,000 µs. */
gboolean lu_budget_spend(LuBudget *budget, double work);

static inline gboolean lu_budget_has_left(const LuBudget *budget)
{
    return !budget->stopped && budget->now < budget->end;
}

/* A copy for a member of a team, which ends no later than `end`. */
LuBudget lu_budget_share(const LuBudget *budget, guint member, double end);

/* A share for the calling thread, of this fraction of what is left. */
static inline LuBudget lu_budget_part(const LuBudget *budget, double fraction)
{
    return lu_budget_share(budget, 0, budget->now + fraction * (budget->end - budget->now));
}

/* Catches up with a share that has been used. */
void lu_budget_join(LuBudget *budget, const LuBudget *share);
