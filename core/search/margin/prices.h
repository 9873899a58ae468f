/* What `on-time` weighs once times can be off or a plan is issued. Costs are in late jobs. */
#pragma once

#include "core/simulate/schedule.h"

typedef struct {
    const LuProblem *problem;
    gboolean has_runs; /* else an order is judged on paper */
    double operation;  /* the mean time of one that is still to start */
    double mean_weight;
    guint *issued;  /* by job, as lu_issued_positions() has them; NULL with no issued plan */
    double *moving; /* by job: the price of moving it; likewise */
} LuMarginPrices;

/* Whether the goal is more than its totals on paper. */
gboolean lu_goal_has_prices(const LuProblem *problem, LuObjective goal);

/* The problem must outlive them. */
LuMarginPrices lu_margin_prices_for(const LuProblem *problem);
void lu_margin_prices_clear(LuMarginPrices *prices);

/* The lateness of one job, and of a whole order, in one run. */
double lu_cost_of_end(const LuMarginPrices *prices, guint job, LuTime end);
double lu_cost_of_run(const LuMarginPrices *prices, const guint *order, const LuTime *completions);

/* Idle time and late jobs on paper, and moves against the issued plan. */
double lu_cost_on_paper(const LuMarginPrices *prices, const guint *order, const LuTotals *totals);

/* About how far before its due date a job must end on paper to be safe. */
LuTime lu_safe_margin(const LuMarginPrices *prices, guint job);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuMarginPrices, lu_margin_prices_clear)
