#include "core/search/margin/prices.h"

#include <math.h>

#include "core/simulate/issue.h"
#include "core/simulate/risk.h"

/* Times are in mean operations. docs/margin.md states these prices. */
static const struct {
    double tardiness;     /* that costs as much as one more late job */
    double idle;          /* of every machine and cart, likewise */
    double late_on_paper; /* in late jobs, so that none is planned to just miss its date */
    double move;          /* in late jobs */
    double move_by_cost;  /* and for each that the plan's own order costs, so that small gains stay
                             small */
    double imminent_move; /* times that, for a job that starts now */
    double notice;        /* within which a job is about to start */
    double near_miss;     /* around its due date, a job counts as partly late */
    double safe_deviations; /* of a job's end */
} prices_tuning = {
    .tardiness = 2,
    .idle = 2,
    .late_on_paper = 0.25,
    .move = 0.25,
    .move_by_cost = 0.01,
    .imminent_move = 3,
    .notice = 4,
    .near_miss = 1,
    .safe_deviations = 2.2,
};

gboolean lu_goal_has_prices(const LuProblem *problem, LuObjective goal)
{
    guint free_jobs = 0;
    for (guint position = 0; position < problem->job_count; position++)
        free_jobs += problem->fixed[position] == LU_NO_JOB;
    return goal == LU_OBJECTIVE_ON_TIME && free_jobs > 1 &&
           (problem->plan->issued != NULL || lu_has_risk(problem));
}

/* When the job next starts an operation. */
static LuTime next_start(const LuSchedule *schedule, guint position)
{
    const LuRecord *records = lu_schedule_job(schedule, position)->records;
    for (guint stage = 0; stage < schedule->problem->stage_count; stage++) {
        const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
        if (!lu_operation_is_skipped(operation) &&
            (records == NULL || records[stage].start == LU_TIME_NONE))
            return operation->start;
    }
    return schedule->totals.makespan;
}

static void price_moves(LuMarginPrices *prices)
{
    const LuProblem *problem = prices->problem;
    g_autoptr(LuSchedule) current = lu_schedule_new(problem, lu_plan_order(problem->plan));
    const double price =
        prices_tuning.move +
        prices_tuning.move_by_cost * lu_cost_of_run(prices, current->order, current->completions);
    prices->issued = lu_issued_positions(problem->plan);
    prices->moving = g_new(double, problem->job_count);
    for (guint position = 0; position < current->length; position++) {
        const double notice =
            (double)(next_start(current, position) - MAX(problem->plan->replanned_at, 0));
        prices->moving[current->order[position]] =
            price * (1 + (prices_tuning.imminent_move - 1) *
                             CLAMP(1 - notice / (prices_tuning.notice * prices->operation), 0, 1));
    }
}

LuMarginPrices lu_margin_prices_for(const LuProblem *problem)
{
    LuMarginPrices prices = {problem, .has_runs = lu_has_risk(problem)};
    double work = 0, operations = 0;
    for (guint index = 0; index < problem->job_count; index++) {
        const LuJob *job = lu_plan_job(problem->plan, index);
        prices.mean_weight += (double)job->weight / problem->job_count;
        for (guint stage = 0; stage < problem->stage_count; stage++) {
            const LuTime time = lu_job_least_time(job, &problem->stages[stage]);
            work += (double)MAX(time, 0);
            operations += time > 0;
        }
    }
    prices.operation = operations > 0 ? work / operations : LU_TICKS;
    if (problem->plan->issued != NULL)
        price_moves(&prices);
    return prices;
}

void lu_margin_prices_clear(LuMarginPrices *prices)
{
    g_free(prices->issued);
    g_free(prices->moving);
}

double lu_cost_of_end(const LuMarginPrices *prices, guint job, LuTime end)
{
    const LuProblem *problem = prices->problem;
    if (problem->due[job] == LU_TIME_NONE)
        return 0;
    const double lateness = (double)(end - problem->due[job]) / prices->operation;
    /* A near miss in one run stands for misses in the runs that were not drawn. */
    const double late =
        prices->has_runs ? CLAMP(0.5 + lateness / prices_tuning.near_miss, 0, 1) : lateness > 0;
    return problem->weight[job] / prices->mean_weight *
           (late + MAX(lateness, 0) / prices_tuning.tardiness);
}

double lu_cost_of_run(const LuMarginPrices *prices, const guint *order, const LuTime *completions)
{
    double cost = 0;
    for (guint position = 0; position < prices->problem->job_count; position++)
        cost += lu_cost_of_end(prices, order[position], completions[position]);
    return cost;
}

double lu_cost_on_paper(const LuMarginPrices *prices, const guint *order, const LuTotals *totals)
{
    const LuProblem *problem = prices->problem;
    guint resources = problem->cart_count;
    for (guint machine = 0; machine < problem->machine_count; machine++)
        resources += !lu_plan_is_stand_in(problem->plan, machine);
    return (double)totals->idle / resources / prices->operation / prices_tuning.idle +
           prices_tuning.late_on_paper * totals->late_jobs +
           (prices->issued != NULL
                ? lu_price_of_moving(prices->issued, order, problem->job_count, prices->moving)
                : 0);
}

LuTime lu_safe_margin(const LuMarginPrices *prices, guint job)
{
    const LuProblem *problem = prices->problem;
    const double ahead = (double)MAX(problem->due[job] - MAX(problem->plan->replanned_at, 0), 0);
    /* The shared factor grows with the time ahead, and the operations' own with its root. */
    return llround(prices_tuning.safe_deviations * lu_plan_spread(problem->plan) / 1000 *
                   sqrt(ahead * (ahead / 9 + prices->operation)));
}
