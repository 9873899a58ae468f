/* The constants here were tuned on random plans of 20 to 500 jobs. Each is a ratio, so that none
 * depends on a plan's unit of time. */
#include "core/search/improve/worker.h"

#include <math.h>

#include "core/search/improve/beam.h"
#include "core/search/improve/sweeper.h"

/* Temperatures at the start and the end of a walk, as fractions of what a typical delay costs. */
typedef struct {
    double hot, cold;
} Cooling;

static const Cooling for_makespan = {0.12, 0.045};
static const Cooling after_beam = {0.075, 0.045}; /* at 100 jobs */
static const Cooling for_tardiness = {0.28, 0.055};
static const Cooling for_late_jobs = {0.2, 0.04}; /* of a late job */
static const Cooling for_idle_time = {0.1, 0.02};
static const Cooling for_cell_front = {0.1, 0.01};
static const Cooling for_front = {0.16, 0.025};

#define QUENCH_SHARE 0.1 /* the end of a walk, in which the temperature falls to 0 */
#define PROBE_SHARE 0.1  /* the end of a round on a front */
#define TIE_SHARE 0.03   /* for idle time, while tardiness may yet be lowered */
#define COUNT_SHARE 0.7  /* for the number of late jobs */
#define BEAM_SHARE 0.4
#define BEAM_LEAST_JOBS 70 /* below it, annealing alone does better */

#define FRONT_ROUNDS 6
#define WALKS_PER_ROUND 2
#define RATIO_RANGE 3.5 /* the natural logarithm of the most by which one total is favoured */

/* Nanoseconds for each job × job × machine: a walk with less than the first is kept cooler, and
 * one with more than the second for each job is better cut in two. */
#define UNHURRIED 3000
#define AMPLE 250

static double find_spread(const LuPacked *packed)
{
    enum { SAMPLES = 256 };
    const LuProblem *problem = packed->problem;
    guint count = packed->job_count - packed->first;
    const guint *jobs = lu_plan_order(packed->problem->plan) + packed->first;
    LuRandom random = lu_random_new(0, 0);
    double differences = 0, times = 0;

    for (guint i = 0; i < SAMPLES; i++) {
        guint job = jobs[lu_random_below(&random, count)],
              other = jobs[lu_random_below(&random, count)];

        for (guint j = 0; j < problem->stage_count; j++) {
            const LuStage *stage = &problem->stages[j];
            double machines = stage->end - stage->first;
            gint64 time = lu_packed_stage_time(packed, job, j) % LU_NEVER;
            gint64 difference = ABS(time - lu_packed_stage_time(packed, other, j) % LU_NEVER);

            if (packed->changeovers != NULL)
                difference += lu_changeovers_time(packed->changeovers, stage->first,
                                                  problem->family[job], problem->family[other]);
            differences += (double)difference / machines;
            times += (double)time / machines;
        }
    }
    return fmax(fmax(differences, times / 10) / (SAMPLES * problem->stage_count), 0.1);
}

LuWorker *lu_worker_new(const LuPacked *packed, LuObjective objective, LuRandom random)
{
    LuWorker *worker = g_new0(LuWorker, 1);

    worker->archive = lu_archive_new(packed, objective);
    worker->walker = lu_walker_new(worker->archive, random);
    worker->spread = find_spread(packed);
    for (guint job = 0; job < packed->job_count; job++)
        worker->mean_weight += (double)packed->problem->weight[job] / packed->job_count;
    return worker;
}

void lu_worker_free(LuWorker *worker)
{
    lu_walker_free(worker->walker);
    lu_archive_free(worker->archive);
    g_free(worker);
}

static double size_of(const LuPacked *packed)
{
    return (double)packed->free_count * packed->job_count * packed->machine_count;
}

guint lu_round_count(const LuPacked *packed, LuObjective objective, double effort)
{
    const double shortest = 1e6, most = 1e9;
    double count = effort / (AMPLE * size_of(packed) * packed->free_count);

    if (objective == LU_OBJECTIVE_TRADEOFF)
        count = fmax(count, FRONT_ROUNDS);
    return (guint)fmax(fmin(fmin(count, effort / shortest), most), 1);
}

/* A delay costs tardiness for each late job after it. Half of that goes by where the move is, and
 * half by the middle of the order. */
static void set_temperature(LuWorker *worker, double fraction)
{
    LuWalker *walker = worker->walker;
    const LuPacked *packed = worker->archive->packed;
    const LuWeights *weights = &worker->heated;
    double late = (double)lu_heads_late_weight(walker->heads, packed->first);
    double delay = fraction * worker->spread;

    walker->temperature =
        delay * (weights->makespan + weights->lateness + weights->idle * packed->resource_count +
                 weights->tardiness * (2 * worker->mean_weight + late / 4)) +
        fraction * weights->late_jobs;
    walker->temperature_per_late = delay * weights->tardiness / 4;
}

static gboolean can_go_on(const LuWorker *worker, const LuRound *round, const LuBudget *budget)
{
    if (lu_archive_covers(worker->archive, round->floor)) {
        atomic_store(round->settled, !budget->counted);
        return FALSE;
    }
    return lu_budget_has_left(budget) && !atomic_load(round->settled);
}

/* Walks from the archive's best order for the walker's weights, until `end`. */
static void anneal(LuWorker *worker, const LuRound *round, LuBudget *budget, double end,
                   Cooling cooling)
{
    LuWalker *walker = worker->walker;
    const LuPacked *packed = worker->archive->packed;
    double start = budget->now;
    double haste = fmin(pow(fmax(end - start, 1) / size_of(packed) / UNHURRIED, 0.3), 1);
    g_autoptr(LuSweeper) sweeper = NULL;

    lu_heads_set(walker->heads, lu_archive_best(worker->archive, &walker->weights)->order);
    if (worker->archive->objective == LU_OBJECTIVE_MAKESPAN && lu_sweep_suits(packed))
        sweeper = lu_sweeper_new(walker);
    while (can_go_on(worker, round, budget) && budget->now < end) {
        double done = (budget->now - start) / (end - start);
        double quench = fmin((1 - done) / QUENCH_SHARE, 1);

        set_temperature(worker,
                        haste * quench * cooling.hot * pow(cooling.cold / cooling.hot, done));
        lu_budget_spend(budget,
                        sweeper != NULL ? lu_sweeper_walk(sweeper) : lu_walker_walk(walker));
    }
}

/* Returns FALSE if the plan is not one for the beam. */
static gboolean try_beam(LuWorker *worker, LuBudget *budget)
{
    const LuPacked *packed = worker->archive->packed;

    if (!lu_packed_is_plain_blocking(packed) || packed->free_count < BEAM_LEAST_JOBS)
        return FALSE;

    LuBudget part =
        lu_budget_share(budget, 0, budget->now + BEAM_SHARE * (budget->end - budget->now));

    lu_beam_search(worker->archive, &worker->walker->random, &part);
    lu_budget_join(budget, &part);
    return TRUE;
}

static void improve_one_total(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    LuObjective objective = worker->archive->objective;
    LuWeights *weights = &worker->walker->weights;
    double jobs = worker->archive->packed->free_count;
    Cooling cooling = for_makespan;

    if (objective == LU_OBJECTIVE_TARDINESS) {
        *weights = (LuWeights){.tardiness = 1};
        cooling = for_tardiness;
    } else if (objective == LU_OBJECTIVE_MAX_LATENESS) {
        /* Most moves leave the latest job alone, so a little of the other totals shows the way. */
        *weights = (LuWeights){
            .lateness = 1, .makespan = 0.2, .tardiness = 0.2 / (jobs * worker->mean_weight)};
    } else {
        *weights = (LuWeights){.idle = objective == LU_OBJECTIVE_IDLE,
                               .makespan = objective == LU_OBJECTIVE_MAKESPAN};
        /* The more jobs, the farther the beam is ahead of what heat would undo. */
        if (try_beam(worker, budget))
            cooling = (Cooling){after_beam.hot * pow(100 / jobs, 0.3),
                                after_beam.cold * pow(100 / jobs, 0.3)};
        if (lu_packed_is_cell(worker->archive->packed))
            cooling = for_idle_time;
    }
    worker->heated = *weights;
    anneal(worker, round, budget, budget->end, cooling);
}

/* Tardiness, until no less is possible or the time is nearly up; then idle time, with tardiness
 * too dear to trade for it. */
static void improve_on_time(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    const LuPacked *packed = worker->archive->packed;
    LuRound first = *round;
    LuCost floor = *round->floor;
    atomic_bool settled = FALSE;

    floor.idle = LU_NEVER;
    first.floor = &floor;
    first.settled = &settled;
    worker->walker->weights = worker->heated = (LuWeights){.tardiness = 1};
    anneal(worker, &first, budget, budget->end - TIE_SHARE * (budget->end - budget->now),
           for_tardiness);
    worker->walker->weights = (LuWeights){.idle = 1, .tardiness = 4.0 * packed->resource_count};
    worker->heated = (LuWeights){.idle = 1};
    anneal(worker, round, budget, budget->end, for_idle_time);
}

/* First the count, with just enough of the other totals to show the way across its plateaus; then
 * tardiness, with a late job dearer than any of it. */
static void improve_late_jobs(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    const LuCost *best = &worker->archive->entries[0].cost;
    double most_for_a_job = worker->mean_weight * (double)MAX(best->makespan, 1);
    LuRound first = *round;
    LuCost floor = *round->floor;
    atomic_bool settled = FALSE;

    floor.tardiness = LU_NEVER;
    first.floor = &floor;
    first.settled = &settled;
    worker->walker->weights = (LuWeights){
        .late_jobs = 1, .makespan = 0.3 / worker->spread, .tardiness = 0.3 / most_for_a_job};
    worker->heated = (LuWeights){.late_jobs = 1};
    anneal(worker, &first, budget, budget->now + COUNT_SHARE * (budget->end - budget->now),
           for_late_jobs);
    worker->walker->weights = (LuWeights){
        .tardiness = 1, .late_jobs = (double)worker->archive->entries[0].cost.tardiness + 1};
    worker->heated = (LuWeights){.tardiness = 1};
    anneal(worker, round, budget, budget->end, for_tardiness);
}

/* Walks with one weighing of the two totals after another, then looks around the front for the
 * points in its hollows, which no weighing favours. */
static void improve_front(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    const LuPacked *packed = worker->archive->packed;
    LuWalker *walker = worker->walker;
    Cooling cooling = walker->cell != NULL ? for_cell_front : for_front;
    double balance = worker->mean_weight * packed->job_count / 8 / packed->resource_count;

    if (round->index == 1 && round->member == 0)
        try_beam(worker, budget);

    double start = budget->now,
           length = (budget->end - start) * (1 - PROBE_SHARE) / WALKS_PER_ROUND;

    cooling.hot *= pow(0.6, (double)round->index / round->count);
    for (guint i = 0; i < WALKS_PER_ROUND; i++) {
        /* Steps of the golden ratio cover the range evenly, however many there are. */
        double turn = (double)worker->walks++ * round->team_size + round->member;
        double place = fmod(0.5 + turn * 0.6180339887, 1);

        walker->weights =
            (LuWeights){.idle = balance * exp(RATIO_RANGE * (2 * place - 1)), .tardiness = 1};
        worker->heated = walker->weights;
        anneal(worker, round, budget, start + length * (i + 1), cooling);
    }
    while (can_go_on(worker, round, budget)) {
        guint entry = lu_random_below(&walker->random, worker->archive->count);

        lu_heads_set(walker->heads, worker->archive->entries[entry].order);
        lu_budget_spend(budget, lu_walker_probe(walker) +
                                    (double)packed->job_count * packed->machine_count);
    }
}

void lu_worker_run(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    if (worker->archive->objective == LU_OBJECTIVE_TRADEOFF)
        improve_front(worker, round, budget);
    else if (worker->archive->objective == LU_OBJECTIVE_ON_TIME)
        improve_on_time(worker, round, budget);
    else if (worker->archive->objective == LU_OBJECTIVE_LATE_JOBS)
        improve_late_jobs(worker, round, budget);
    else
        improve_one_total(worker, round, budget);
}
