#include "core/search/margin/walk.h"

#include <math.h>
#include <string.h>

#include "core/search/anneal/draw.h"
#include "core/search/basics/order.h"
#include "core/simulate/runs.h"
#include "core/simulate/simulator.h"

#define MOST_RUNS 32

/* Costs and temperatures are in late jobs. */
static const struct {
    double heat, heat_by_cost; /* at first; the second for each unit that lateness costs */
    double lenient, strict; /* for each job late on paper, and each mean operation of tardiness */
    double hope;            /* the most of that cost that one move is taken to save */
    double urgent_share;    /* of the moves, which bring a costly job forward */
    double issued_share;    /* which put a job back where it was issued */
    double work_per_job;    /* in simulations, for each pair of runs that judges a move */
    double enough_moves;    /* for each free job squared */
    guint samples;          /* how often other runs are drawn */
} walk_tuning = {
    .heat = 0.03,
    .heat_by_cost = 0.004,
    .lenient = 0.1,
    .strict = 10,
    .hope = 0.3,
    .urgent_share = 0.15,
    .issued_share = 0.3,
    .work_per_job = 20,
    .enough_moves = 100,
    .samples = 8,
};

typedef struct {
    guint *order;
    double on_paper;
    gboolean is_late; /* on paper */
    double runs[MOST_RUNS], mean;
    double *by_job; /* what its lateness costs, on paper and in the runs */
} State;

typedef struct {
    const LuMarginPrices *prices;
    double strictness; /* what lateness on paper costs now */
    LuRandom random;
    LuSimulator *simulator;
    LuRuns *runs;
    guint run_count; /* 0 to judge on paper */
    guint *slots, slot_count;
    LuTime *completions;
    State current, trial;
    double work; /* not yet spent */
} Walk;

static double add_up_run(Walk *walk, State *state)
{
    double sum = 0;
    for (guint position = 0; position < walk->prices->problem->job_count; position++) {
        const double cost =
            lu_cost_of_end(walk->prices, state->order[position], walk->completions[position]);
        state->by_job[state->order[position]] += cost;
        sum += cost;
    }
    walk->work += lu_run_work(walk->prices->problem);
    return sum;
}

/* Costs the trial order. Gives up, with FALSE, as soon as it looks worse than the current one by
 * more than `tolerance`. */
static gboolean cost_trial(Walk *walk, double tolerance)
{
    const guint length = walk->prices->problem->job_count;
    State *trial = &walk->trial;
    const LuTotals totals =
        lu_simulator_run(walk->simulator, trial->order, length, walk->completions);
    memset(trial->by_job, 0, length * sizeof(double));
    const double lateness = add_up_run(walk, trial);
    trial->on_paper =
        lu_cost_on_paper(walk->prices, trial->order, &totals) +
        (walk->run_count == 0 ? lateness : 0) +
        walk->strictness * (totals.late_jobs + (double)totals.tardiness / walk->prices->operation /
                                                   walk->prices->mean_weight);
    trial->is_late = totals.late_jobs > 0;
    const double allowed = tolerance - (trial->on_paper - walk->current.on_paper);
    double sum = 0, squares = 0;
    trial->mean = 0;
    if (allowed < -walk->current.mean * walk_tuning.hope)
        return FALSE;
    for (guint run = 0; run < walk->run_count; run++) {
        lu_runs_simulate(walk->runs, run, trial->order, length, walk->completions);
        trial->runs[run] = add_up_run(walk, trial);
        trial->mean += trial->runs[run] / walk->run_count;
        const double change = trial->runs[run] - walk->current.runs[run], count = run + 1;
        sum += change;
        squares += change * change;
        /* The standard error of the mean change so far, as an estimate of that over all runs. */
        const double doubt =
            sqrt(fmax(squares - sum * sum / count, 0) * (1 - count / walk->run_count)) / count;
        if (run % 2 == 1 && sum / count - doubt > allowed)
            return FALSE;
    }
    return TRUE;
}

static void take_trial(Walk *walk)
{
    const State spare = walk->current;
    walk->current = walk->trial;
    walk->trial = spare;
}

static void copy_order(Walk *walk)
{
    memcpy(walk->trial.order, walk->current.order,
           walk->prices->problem->job_count * sizeof(guint));
}

/* Other runs keep the walk from fitting the luck of a few. */
static void draw_runs(Walk *walk)
{
    const guint64 series = lu_random_next(&walk->random) | 1;
    for (guint run = 0; run < walk->run_count; run++)
        lu_runs_draw(walk->runs, run, series, run);
    copy_order(walk);
    cost_trial(walk, INFINITY);
    take_trial(walk);
}

static guint job_in(const Walk *walk, guint slot)
{
    return walk->current.order[walk->slots[slot]];
}

/* The slot of a job, the likelier the more its lateness costs. */
static guint draw_costly_slot(Walk *walk)
{
    double left = 0;
    guint slot = 0;
    for (guint each = 0; each < walk->slot_count; each++)
        left += walk->current.by_job[job_in(walk, each)];
    left *= lu_random_unit(&walk->random);
    while (slot + 1 < walk->slot_count && (left -= walk->current.by_job[job_in(walk, slot)]) > 0)
        slot++;
    return slot;
}

/* The slot that the job in `slot` would have among the others in the issued order. */
static guint issued_slot(const Walk *walk, guint slot)
{
    const guint *issued = walk->prices->issued, own = issued[job_in(walk, slot)];
    guint behind = LU_NO_JOB;
    for (guint other = 0; other < walk->slot_count; other++) {
        if (issued[job_in(walk, other)] < own &&
            (behind == LU_NO_JOB || issued[job_in(walk, other)] > issued[job_in(walk, behind)]))
            behind = other;
    }
    return behind == LU_NO_JOB ? 0 : behind + (behind < slot);
}

static LuMove draw_move(Walk *walk)
{
    const double kind = lu_random_unit(&walk->random);
    const LuShape shape = lu_draw_shape(&walk->random, walk->slot_count);
    guint from = 0, to = 0;
    if (kind < walk_tuning.urgent_share) {
        from = draw_costly_slot(walk);
        to = from - MIN(from, shape.span - 1);
    } else if (walk->prices->issued != NULL && kind > 1 - walk_tuning.issued_share) {
        from = lu_random_below(&walk->random, walk->slot_count);
        to = issued_slot(walk, from);
    }
    return from != to ? lu_move_shift(from, 1, to)
                      : lu_shape_at(shape, lu_random_below(&walk->random,
                                                           walk->slot_count - shape.span + 1));
}

/* Orders that are on time on paper lie far apart, so the walk may pass through others at first. */
static double strictness_at(double done)
{
    const double way = fmin(done * walk_tuning.samples / (walk_tuning.samples - 1), 1);
    return walk_tuning.lenient * pow(walk_tuning.strict / walk_tuning.lenient, way * way);
}

static void walk_on(Walk *walk, gboolean on_time, LuBudget *budget, guint *order)
{
    const double began = budget->now, enough = walk_tuning.enough_moves * pow(walk->slot_count, 2);
    guint samples = 0, moves = 0;
    gboolean was_on_time = FALSE;

    while (lu_budget_spend(budget, walk->work)) {
        const double done = fmax((budget->now - began) / (budget->end - began), moves++ / enough);
        walk->work = 0;
        if (done >= 1)
            return;
        if (samples == 0 ||
            (samples <= done * walk_tuning.samples && moves > samples * walk->slot_count)) {
            walk->strictness = on_time ? strictness_at(done) : 0;
            draw_runs(walk);
            samples++;
        }
        const double heat =
            (1 - done) * (walk_tuning.heat + walk_tuning.heat_by_cost * walk->current.mean);
        copy_order(walk);
        lu_move_apply(draw_move(walk), walk->slots, walk->trial.order);
        if (cost_trial(walk, -heat * log(lu_random_unit(&walk->random))))
            take_trial(walk);
        was_on_time |= on_time && !walk->current.is_late;
        if (!was_on_time || !walk->current.is_late)
            memcpy(order, walk->current.order, walk->prices->problem->job_count * sizeof(guint));
    }
}

void lu_margin_walk(const LuMarginPrices *prices, gboolean on_time, LuRandom random,
                    LuBudget *budget, guint *order)
{
    const LuProblem *problem = prices->problem;
    /* As many runs as leave time for some moves of each job. */
    const double pairs = (budget->end - budget->now) / lu_run_work(problem) / problem->job_count /
                         walk_tuning.work_per_job;
    Walk walk = {prices, 0, random, lu_simulator_new(problem),
                 .run_count = prices->has_runs ? 2 * (guint)CLAMP(pairs, 1, MOST_RUNS / 2.0) : 0};
    walk.runs = lu_runs_new(problem, walk.run_count);
    walk.slots = lu_free_positions(problem, &walk.slot_count);
    walk.completions = g_new(LuTime, problem->job_count);
    walk.current =
        (State){lu_order_copy(problem, order), .by_job = g_new0(double, problem->job_count)};
    walk.trial =
        (State){lu_order_copy(problem, order), .by_job = g_new0(double, problem->job_count)};

    walk_on(&walk, on_time, budget, order);

    lu_simulator_free(walk.simulator);
    lu_runs_free(walk.runs);
    g_free(walk.slots);
    g_free(walk.completions);
    g_free(walk.current.order);
    g_free(walk.current.by_job);
    g_free(walk.trial.order);
    g_free(walk.trial.by_job);
}
