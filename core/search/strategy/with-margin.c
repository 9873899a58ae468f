#include "core/search/strategy/with-margin.h"

#include <math.h>

#include "core/model/sequence.h"
#include "core/search/basics/order.h"
#include "core/search/margin/walk.h"
#include "core/search/strategy/on-paper.h"
#include "core/search/strategy/tuning.h"
#include "core/simulate/runs.h"
#include "core/simulate/simulator.h"

typedef struct {
    guint *order;
    LuTotals totals; /* on paper */
    double cost;
    double tardiness; /* in the mean run */
} Candidate;

typedef struct {
    const LuProblem *problem;
    const LuSearchOptions *options;
    LuMarginPrices prices;
    LuBudget budget;
    double reported; /* the progress */
    LuFront *on_paper;

    /* All candidates are judged on the same runs, which no walk sees. */
    GArray *candidates; /* Candidate */
    guint run_count;
    LuRuns *runs;
    guint best;
    double most_tardiness; /* in the mean run, for an order that is late on paper */

    guint *walked[LU_MAX_THREADS];
    LuBudget shares[LU_MAX_THREADS];
} Search;

static const Candidate *candidate_at(const Search *search, guint index)
{
    return &g_array_index(search->candidates, Candidate, index);
}

static gboolean is_better(const Search *search, const Candidate *one, const Candidate *other)
{
    const gboolean late[] = {one->totals.late_jobs > 0, other->totals.late_jobs > 0};
    const gboolean tardy[] = {late[0] && one->tardiness > search->most_tardiness,
                              late[1] && other->tardiness > search->most_tardiness};
    return late[0] != late[1]     ? late[1]
           : tardy[0] != tardy[1] ? tardy[1]
                                  : one->cost < other->cost - 1e-9;
}

static Candidate judge(Search *search, const guint *order)
{
    const LuProblem *problem = search->problem;
    g_autoptr(LuSimulator) simulator = lu_simulator_new(problem);
    g_autofree LuTime *completions = g_new(LuTime, problem->job_count);
    Candidate candidate = {lu_order_copy(problem, order),
                           .totals =
                               lu_simulator_run(simulator, order, problem->job_count, completions)};

    candidate.cost =
        lu_cost_on_paper(&search->prices, order, &candidate.totals) +
        (search->run_count == 0 ? lu_cost_of_run(&search->prices, order, completions) : 0);
    for (guint run = 0; run < search->run_count; run++) {
        candidate.tardiness +=
            (double)lu_runs_simulate(search->runs, run, order, problem->job_count, completions)
                .tardiness /
            search->run_count;
        candidate.cost += lu_cost_of_run(&search->prices, order, completions) / search->run_count;
    }
    lu_budget_spend(&search->budget, (search->run_count + 1) * lu_run_work(problem));
    return candidate;
}

/* Returns the order's index among the candidates. */
static guint consider(Search *search, const guint *order)
{
    guint index = 0;
    while (index < search->candidates->len &&
           memcmp(candidate_at(search, index)->order, order,
                  search->problem->job_count * sizeof(guint)) != 0)
        index++;
    if (index == search->candidates->len)
        g_array_append_vals(search->candidates, (Candidate[]){judge(search, order)}, 1);
    return index;
}

/* Of equals the first wins, and the plan's own order is the very first. */
static const Candidate *choose(Search *search)
{
    search->best = 0;
    for (guint index = 1; index < search->candidates->len; index++) {
        if (is_better(search, candidate_at(search, index), candidate_at(search, search->best)))
            search->best = index;
    }
    return candidate_at(search, search->best);
}

static LuFront *front_of_best(Search *search)
{
    const Candidate *best = choose(search);
    LuFront *front = lu_front_new(search->problem, LU_OBJECTIVE_ON_TIME, 1);

    lu_front_add(front, best->order, best->totals.idle, best->totals.tardiness);
    front->bounds = search->on_paper->bounds;
    front->methods = search->on_paper->methods | LU_BY_MARGIN;
    front->generation = search->on_paper->generation;
    return front;
}

static void show_best(Search *search)
{
    g_autoptr(LuFront) front = front_of_best(search);

    if (search->options->improved != NULL)
        search->options->improved(front, search->options->monitor.user_data);
}

/* A search on paper, which goes on from the last one until `end`, a share of all the effort. */
static LuFront *search_until(Search *search, const LuProblem *problem, LuObjective goal, double end)
{
    LuBudget *budget = &search->budget;
    LuSearchOptions options = *search->options;
    const double effort = fmax(end * budget->end - budget->now, 0),
                 began = budget->now / fmax(budget->end, 1);
    LuMonitorPart part;

    options.objective = goal;
    options.time_limit = effort / 1e9;
    options.iterations = budget->counted ? (guint64)fmax(effort / LU_ITERATION, 1) : 0;
    options.monitor = *lu_monitor_part(&part, &search->options->monitor, fmin(began, end), end);
    options.improved = NULL;
    if (search->on_paper != NULL) {
        options.previous = search->on_paper;
        options.without |= LU_BY_HEURISTICS;
    }

    LuFront *front = lu_search_on_paper(problem, &options);

    lu_budget_spend(budget, effort);
    return front;
}

static gboolean could_be_less_late(const LuFront *front)
{
    return front->points[0].tardiness > front->bounds.tardiness;
}

static void search_on_paper(Search *search)
{
    search->on_paper =
        search_until(search, search->problem, LU_OBJECTIVE_ON_TIME, margin_tuning.paper_share);
    if (could_be_less_late(search->on_paper) && lu_budget_has_left(&search->budget)) {
        G_GNUC_UNUSED g_autoptr(LuFront) first = search->on_paper;

        search->on_paper =
            search_until(search, search->problem, LU_OBJECTIVE_TARDINESS, margin_tuning.late_share);
    }

    const guint index = consider(search, search->on_paper->points[0].order);

    if (search->prices.issued == NULL)
        search->most_tardiness = candidate_at(search, index)->tardiness;
}

/* With due dates that are earlier by a safe margin, the fast search on paper finds a good start. */
static void search_with_earlier_dates(Search *search)
{
    const LuProblem *problem = search->problem;
    g_autoptr(LuPlan) plan = lu_plan_copy(problem->plan);
    /* Round dates keep the fast forms narrow. */
    const LuTime step = search->prices.operation > 10 * LU_TICKS ? LU_TICKS : LU_THOUSANDTH;

    for (guint job = 0; job < problem->job_count; job++) {
        if (problem->due[job] != LU_TIME_NONE)
            lu_plan_edit_job(plan, job)->due = lu_moment_number(
                problem->due[job] - lu_safe_margin(&search->prices, job) / step * step);
    }
    if (!lu_plan_check(plan, NULL))
        return;

    g_autoptr(LuProblem) earlier = lu_problem_new(plan);
    const double done = search->budget.now / search->budget.end;
    g_autoptr(LuFront) front = search_until(search, earlier, LU_OBJECTIVE_ON_TIME,
                                            done + (1 - done) * margin_tuning.earlier_share);

    consider(search, front->points[0].order);
}

static void consider_issued_order(Search *search)
{
    const LuProblem *problem = search->problem;
    g_autofree guint *order = lu_order_copy(problem, lu_plan_order(problem->plan));
    g_autofree gint64 *keys = g_new(gint64, problem->job_count);
    gint64 last = -1;

    /* A new job stays behind the one that it follows now. */
    for (guint position = 0; position < problem->job_count; position++) {
        const guint issued = search->prices.issued[order[position]];

        keys[order[position]] = last = issued != LU_NO_JOB ? issued : last;
    }
    lu_sort_jobs(order, problem->job_count, keys);
    lu_plan_fit_order(problem->plan, order);
    consider(search, order);
}

static void run_walk(guint member, gpointer user_data)
{
    Search *search = user_data;
    const Candidate *start = candidate_at(search, search->best);
    const gboolean on_time =
        search->on_paper->bounds.late_jobs == 0 &&
        (double)MIN(start->totals.tardiness, search->on_paper->points[0].tardiness) <=
            margin_tuning.nearly_on_time * search->prices.operation * search->prices.mean_weight;

    /* The cheapest order may be late on paper, and yet a few moves from the best. */
    for (guint index = 0; member % 2 == 0 && index < search->candidates->len; index++)
        start =
            candidate_at(search, index)->cost < start->cost ? candidate_at(search, index) : start;
    search->walked[member] = lu_order_copy(search->problem, start->order);
    lu_margin_walk(&search->prices, on_time,
                   lu_random_new(search->options->seed,
                                 (guint64)search->on_paper->generation * LU_MAX_THREADS + member),
                   &search->shares[member], search->walked[member]);
}

static void walk(Search *search)
{
    const guint size = lu_team_size(search->options->threads);
    const double judging = size * (search->run_count + 1) * lu_run_work(search->problem);

    choose(search);
    for (guint member = 0; member < size; member++)
        search->shares[member] =
            lu_budget_share(&search->budget, member, search->budget.end - judging);
    lu_team_run(size, run_walk, search);
    for (guint member = 0; member < size; member++) {
        g_autofree guint *order = search->walked[member];

        consider(search, order);
    }
}

static void report(double now, gpointer user_data)
{
    Search *search = user_data;
    const double done = fmin(now / fmax(search->budget.end, 1), 1);

    if (done > search->reported + 0.01)
        lu_monitor_report(&search->options->monitor, search->reported = done);
}

static void clear_candidate(gpointer data)
{
    g_free(((Candidate *)data)->order);
}

/* Walks draw from odd series. */
static void draw_runs(Search *search)
{
    const double effort =
        fmin(search->budget.end, margin_tuning.judged_effort) * margin_tuning.judging_share;
    const double pairs = effort / lu_run_work(search->problem) / 2;

    search->run_count =
        search->prices.has_runs ? 2 * (guint)CLAMP(pairs, 1, margin_tuning.most_runs / 2.0) : 0;
    search->runs = lu_runs_new(search->problem, search->run_count);
    for (guint run = 0; run < search->run_count; run++)
        lu_runs_draw(search->runs, run, LU_SHOWN_RUNS + 2, run);
}

LuFront *lu_search_with_margin(const LuProblem *problem, const LuSearchOptions *options)
{
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    Search search = {problem, options, .budget = lu_budget_for(options), .candidates = candidates,
                     .most_tardiness = INFINITY};

    g_array_set_clear_func(candidates, clear_candidate);
    search.prices = lu_margin_prices_for(problem);
    search.budget.pulse = report;
    search.budget.user_data = &search;
    draw_runs(&search);
    consider(&search, lu_plan_order(problem->plan));
    for (guint i = 0;
         options->previous != NULL && options->previous->objective == LU_OBJECTIVE_ON_TIME &&
         i < options->previous->count;
         i++)
        consider(&search, options->previous->points[i].order);
    if (search.prices.issued != NULL)
        consider_issued_order(&search);
    search_on_paper(&search);
    show_best(&search);
    if (search.prices.issued == NULL && lu_budget_has_left(&search.budget)) {
        search_with_earlier_dates(&search);
        show_best(&search);
    }
    if (lu_budget_has_left(&search.budget))
        walk(&search);
    lu_monitor_report(&options->monitor, 1);

    LuFront *front = front_of_best(&search);

    lu_front_unref(search.on_paper);
    lu_runs_free(search.runs);
    lu_margin_prices_clear(&search.prices);
    return front;
}
