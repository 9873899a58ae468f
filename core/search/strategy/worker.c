#include "core/search/strategy/worker.h"

#include <math.h>

#include "core/search/beam/idle-beam.h"
#include "core/search/strategy/choice.h"
#include "core/search/strategy/tuning.h"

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
    double count = effort / (goal_tuning.ample * lu_annealing_size(packed) * packed->free_count);

    if (objective == LU_OBJECTIVE_TRADEOFF && lu_packed_uses(packed, LU_BY_RESTARTS))
        count = fmax(count, lu_tardiness_rounds(packed, goal_tuning.front_end_share * effort) /
                                goal_tuning.front_end_share);
    if (objective == LU_OBJECTIVE_TRADEOFF)
        count = fmax(count, goal_tuning.front_rounds);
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

    LuBudget part = lu_budget_part(budget, goal_tuning.beam_share);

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
    LuCooling cooling = goal_tuning.for_makespan;

    if (try_beam(worker, budget)) {
        /* The more jobs, the farther the beam is ahead of what heat would undo. */
        double scale = pow(100.0 / packed->free_count, 0.3);

        cooling =
            (LuCooling){goal_tuning.after_beam.hot * scale, goal_tuning.after_beam.cold * scale};
    }
    if (lu_packed_uses(packed, LU_BY_CELL_SWAPS))
        cooling = goal_tuning.for_idle_time;
    else if (!lu_packed_uses(packed, LU_BY_PLAIN_FORM))
        cooling = goal_tuning.for_other_forms;

    lu_annealer_aim(worker->annealer, weights, weights);
    lu_anneal(worker->annealer, cooling, &round->finish, budget, budget->end);
}

/* Most moves leave the latest job alone, so a little of the other totals shows the way. */
static void improve_lateness(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    double total_weight = worker->archive->packed->free_count * worker->annealer->mean_weight;
    LuWeights weights = {.lateness = 1, .makespan = 0.2, .tardiness = 0.2 / total_weight};

    lu_annealer_aim(worker->annealer, weights, weights);
    lu_anneal(worker->annealer, goal_tuning.for_makespan, &round->finish, budget, budget->end);
}

/* Tardiness, until no less is possible or the time is nearly up; then idle time, with tardiness
 * too dear to trade for it. */
static void improve_on_time(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    double dear = 4.0 * worker->archive->packed->resource_count;
    atomic_bool settled = FALSE;
    LuRound on_time = *round;
    LuBudget part = lu_budget_part(
        budget,
        round->index + 1 < round->count ? 1 : fmax(1 - goal_tuning.tie_share * round->count, 0.5));

    on_time.finish.lower_bound.idle = LU_NEVER;
    on_time.finish.settled = &settled;
    lu_tardiness_search_run(worker->tardiness, &on_time, &part);
    lu_budget_join(budget, &part);
    lu_annealer_aim(worker->annealer, (LuWeights){.idle = 1, .tardiness = dear},
                    (LuWeights){.idle = 1});
    lu_anneal(worker->annealer, goal_tuning.for_idle_time, &round->finish, budget, budget->end);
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
    lu_anneal(annealer, goal_tuning.for_late_jobs, &fewest, budget,
              lu_budget_part(budget, goal_tuning.count_share).end);

    double dear = (double)worker->archive->entries[0].cost.tardiness + 1;

    lu_annealer_aim(annealer, (LuWeights){.tardiness = 1, .late_jobs = dear},
                    (LuWeights){.tardiness = 1});
    lu_anneal(annealer, goal_tuning.for_front, &round->finish, budget, budget->end);
}

/* Walks with one weighing of the two totals after another, then looks around the front for the
 * points in its hollows, which no weighing favours. */
static void improve_front(LuWorker *worker, const LuRound *round, LuBudget *budget)
{
    const LuPacked *packed = worker->archive->packed;
    LuWalker *walker = worker->annealer->walker;
    LuCooling cooling = goal_tuning.for_front;
    double balance = worker->annealer->mean_weight * packed->job_count / 8 / packed->resource_count;

    if (round->index == 1 && round->member == 0)
        try_beam(worker, budget);

    double start = budget->now, length = (budget->end - start) * (1 - goal_tuning.probe_share) /
                                         goal_tuning.walks_per_round;

    cooling.hot *= pow(0.6, (double)round->index / round->count);
    for (guint i = 0; i < goal_tuning.walks_per_round; i++) {
        /* Steps of the golden ratio cover the range evenly, however many there are. */
        double turn = (double)worker->walks++ * round->team_size + round->member;
        double place = fmod(0.5 + turn * 0.6180339887, 1);
        LuWeights weights = {.idle = balance * exp(goal_tuning.ratio_range * (2 * place - 1)),
                             .tardiness = 1};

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
                        ? (guint)lround(goal_tuning.front_end_share * round->count)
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
