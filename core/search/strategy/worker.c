/* The constants here were tuned on random plans of 20 to 500 jobs. Each is a ratio, so that none
 * depends on a plan's unit of time. */
#include "core/search/strategy/worker.h"

#include <math.h>

#include "core/search/beam/idle-beam.h"
#include "core/search/strategy/choice.h"

static const LuCooling for_makespan = {0.12, 0.045};
static const LuCooling after_beam = {0.075, 0.045}; /* at 100 jobs */
static const LuCooling for_hybrid = {0.25, 0.09};
static const LuCooling for_late_jobs = {0.2, 0.04}; /* of a late job */
static const LuCooling for_idle_time = {0.1, 0.02};
static const LuCooling for_front = {0.16, 0.025};

#define PROBE_SHARE 0.1 /* the end of a round on a front */
#define TIE_SHARE 0.02  /* for idle time, while tardiness may yet be lowered */
#define COUNT_SHARE 0.7 /* for the number of late jobs */
#define BEAM_SHARE 0.4

#define FRONT_ROUNDS 6
#define FRONT_END_SHARE 0.7 /* of the rounds with restarts, for the least tardiness */
#define WALKS_PER_ROUND 2
#define RATIO_RANGE 3.5 /* the natural logarithm of the most by which one total is favoured */

/* Nanoseconds for each job and unit of size: a walk with more is better cut in two. */
#define AMPLE 250

LuWorker *lu_worker_new(const LuPacked *packed, LuObjective objective, LuRandom random)
{
    LuWorker *worker = g_new0(LuWorker, 1);

    worker->archive = lu_archive_new(packed, objective);
    worker->annealer = lu_annealer_new(worker->archive, random);
    worker->tardiness = lu_tardiness_search_new(worker->annealer, &worker->pool);
    return worker;
}

void lu_worker_free(LuWorker *worker)
{
    lu_tardiness_search_free(worker->tardiness);
    lu_annealer_free(worker->annealer);
    lu_pool_clear(&worker->pool);
    lu_archive_free(worker->archive);
    g_free(worker);
}

guint lu_round_count(const LuPacked *packed, LuObjective objective, double effort)
{
    const double shortest = 1e6, most = 1e9;
    double count = effort / (AMPLE * lu_annealing_size(packed) * packed->free_count);

    if (objective == LU_OBJECTIVE_TRADEOFF && lu_packed_uses(packed, LU_BY_RESTARTS))
        count =
            fmax(count, lu_tardiness_rounds(packed, FRONT_END_SHARE * effort) / FRONT_END_SHARE);
    if (objective == LU_OBJECTIVE_TRADEOFF)
        count = fmax(count, FRONT_ROUNDS);
    else if (objective == LU_OBJECTIVE_TARDINESS || objective == LU_OBJECTIVE_ON_TIME)
        count = fmax(count, lu_tardiness_rounds(packed, effort));
    return (guint)fmax(fmin(fmin(count, effort / shortest), most), 1);
}

/* Returns FALSE if the plan is not one for the beam. */
static gboolean try_beam(LuWorker *worker, LuBudget *budget)
{
    const LuPacked *packed = worker->archive->packed;

    if (!lu_packed_uses(packed, LU_BY_IDLE_BEAM))
        return FALSE;

    LuBudget part = lu_budget_part(budget, BEAM_SHARE);

    lu_beam_search(worker->archive, &worker->annealer->walker->random, &part);
    lu_budget_join(budget, &part);
    return TRUE;
}

/* The makespan or idle time. */
static void improve_flow(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    const LuPacked *packed = worker->archive->packed;
    gboolean is_makespan = worker->archive->objective == LU_OBJECTIVE_MAKESPAN;
    LuWeights weights = {.idle = !is_makespan, .makespan = is_makespan};
    LuCooling cooling = for_makespan;

    if (try_beam(worker, budget)) {
        /* The more jobs, the farther the beam is ahead of what heat would undo. */
        double scale = pow(100.0 / packed->free_count, 0.3);

        cooling = (LuCooling){after_beam.hot * scale, after_beam.cold * scale};
    }
    if (lu_packed_uses(packed, LU_BY_CELL_SWAPS))
        cooling = for_idle_time;
    else if (!lu_packed_uses(packed, LU_BY_PLAIN_FORM))
        cooling = for_hybrid;

    lu_annealer_aim(worker->annealer, weights, weights);
    lu_anneal(worker->annealer, cooling, &round->finish, budget, budget->end);
}

/* Most moves leave the latest job alone, so a little of the other totals shows the way. */
static void improve_lateness(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    double total_weight = worker->archive->packed->free_count * worker->annealer->mean_weight;
    LuWeights weights = {.lateness = 1, .makespan = 0.2, .tardiness = 0.2 / total_weight};

    lu_annealer_aim(worker->annealer, weights, weights);
    lu_anneal(worker->annealer, for_makespan, &round->finish, budget, budget->end);
}

/* Tardiness, until no less is possible or the time is nearly up; then idle time, with tardiness
 * too dear to trade for it. */
static void improve_on_time(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    double dear = 4.0 * worker->archive->packed->resource_count;
    atomic_bool settled = FALSE;
    LuRound on_time = *round;
    LuBudget part = lu_budget_part(
        budget, round->index + 1 < round->count ? 1 : fmax(1 - TIE_SHARE * round->count, 0.5));

    on_time.finish.lower_bound.idle = LU_NEVER;
    on_time.finish.settled = &settled;
    lu_tardiness_search_run(worker->tardiness, &on_time, &part);
    lu_budget_join(budget, &part);
    lu_annealer_aim(worker->annealer, (LuWeights){.idle = 1, .tardiness = dear},
                    (LuWeights){.idle = 1});
    lu_anneal(worker->annealer, for_idle_time, &round->finish, budget, budget->end);
}

/* First the count, with just enough of the other totals to show the way across its plateaus; then
 * tardiness, with a late job dearer than any of it. */
static void improve_late_jobs(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    LuAnnealer *annealer = worker->annealer;
    double most_for_a_job =
        annealer->mean_weight * (double)MAX(worker->archive->entries[0].cost.makespan, 1);
    atomic_bool settled = FALSE;
    LuFinish fewest = {round->finish.lower_bound, &settled};

    fewest.lower_bound.tardiness = LU_NEVER;
    lu_annealer_aim(annealer,
                    (LuWeights){.late_jobs = 1,
                                .makespan = 0.02 / annealer->spread,
                                .tardiness = 1 / most_for_a_job},
                    (LuWeights){.late_jobs = 1});
    lu_anneal(annealer, for_late_jobs, &fewest, budget, lu_budget_part(budget, COUNT_SHARE).end);

    double dear = (double)worker->archive->entries[0].cost.tardiness + 1;

    lu_annealer_aim(annealer, (LuWeights){.tardiness = 1, .late_jobs = dear},
                    (LuWeights){.tardiness = 1});
    lu_anneal(annealer, for_front, &round->finish, budget, budget->end);
}

/* Walks with one weighing of the two totals after another, then looks around the front for the
 * points in its hollows, which no weighing favours. */
static void improve_front(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    const LuPacked *packed = worker->archive->packed;
    LuWalker *walker = worker->annealer->walker;
    LuCooling cooling = for_front;
    double balance = worker->annealer->mean_weight * packed->job_count / 8 / packed->resource_count;

    if (round->index == 1 && round->member == 0)
        try_beam(worker, budget);

    double start = budget->now,
           length = (budget->end - start) * (1 - PROBE_SHARE) / WALKS_PER_ROUND;

    cooling.hot *= pow(0.6, (double)round->index / round->count);
    for (guint i = 0; i < WALKS_PER_ROUND; i++) {
        /* Steps of the golden ratio cover the range evenly, however many there are. */
        double turn = (double)worker->walks++ * round->team_size + round->member;
        double place = fmod(0.5 + turn * 0.6180339887, 1);
        LuWeights weights = {.idle = balance * exp(RATIO_RANGE * (2 * place - 1)), .tardiness = 1};

        lu_annealer_aim(worker->annealer, weights, weights);
        lu_anneal(worker->annealer, cooling, &round->finish, budget, start + length * (i + 1));
    }
    while (lu_can_go_on(worker->archive, &round->finish, budget)) {
        guint entry = lu_random_below(&walker->random, worker->archive->count);

        lu_heads_set(walker->heads, worker->archive->entries[entry].order);
        lu_budget_spend(budget, lu_walker_probe(walker) +
                                    (double)packed->job_count * packed->machine_count);
    }
}

/* With restarts, the end with the least tardiness takes most of the work, unless it is reached.
 */
static void improve_tradeoff(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    const LuArchive *archive = worker->archive;
    LuRound for_end = *round;

    for_end.count = lu_packed_uses(archive->packed, LU_BY_RESTARTS)
                        ? (guint)lround(FRONT_END_SHARE * round->count)
                        : 0;
    if (round->index < MIN(for_end.count, round->count - 1) &&
        lu_archive_last(archive)->cost.tardiness > MAX(round->finish.lower_bound.tardiness, 0))
        lu_tardiness_search_run(worker->tardiness, &for_end, budget);
    else
        improve_front(worker, round, budget);
}

void lu_worker_run(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    switch (worker->archive->objective) {
    case LU_OBJECTIVE_TRADEOFF:
        improve_tradeoff(worker, round, budget);
        break;
    case LU_OBJECTIVE_TARDINESS:
        lu_tardiness_search_run(worker->tardiness, round, budget);
        break;
    case LU_OBJECTIVE_ON_TIME:
        improve_on_time(worker, round, budget);
        break;
    case LU_OBJECTIVE_LATE_JOBS:
        improve_late_jobs(worker, round, budget);
        break;
    case LU_OBJECTIVE_MAX_LATENESS:
        improve_lateness(worker, round, budget);
        break;
    default:
        improve_flow(worker, round, budget);
    }
}
