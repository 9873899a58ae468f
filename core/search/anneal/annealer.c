#include "core/search/anneal/annealer.h"

#include "core/search/anneal/scouting.h"
#include "core/search/anneal/tuning.h"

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

LuAnnealer *lu_annealer_new(LuArchive *archive, LuRandom random)
{
    const LuPacked *packed = archive->packed;
    LuAnnealer *annealer = g_new0(LuAnnealer, 1);

    annealer->walker = lu_walker_new(archive, random);
    annealer->spread = find_spread(packed);
    for (guint job = 0; job < packed->job_count; job++)
        annealer->mean_weight += (double)packed->problem->weight[job] / packed->job_count;
    return annealer;
}

void lu_annealer_free(LuAnnealer *annealer)
{
    lu_walker_free(annealer->walker);
    g_free(annealer);
}

/* A delay costs tardiness for each late job after it. Part of that goes by where the move is,
 * and the rest by the middle of the order. */
static void set_temperature_for(LuAnnealer *annealer, double fraction, double late)
{
    LuWalker *walker = annealer->walker;
    const LuPacked *packed = walker->archive->packed;
    const LuWeights *weights = &annealer->heated;
    double delay = annealer->spread * (weights->makespan + weights->lateness +
                                       weights->idle * packed->resource_count +
                                       weights->tardiness * 2 * annealer->mean_weight) +
                   weights->late_jobs;
    double per_late = annealer->spread * weights->tardiness;
    double local =
        weights->idle > 0 ? annealing_tuning.local_share_on_front : annealing_tuning.local_share;

    walker->temperature =
        fraction * (delay + annealing_tuning.late_heat * (1 - local) * per_late * late / 2);
    walker->temperature_per_late = fraction * annealing_tuning.late_heat * local * per_late;
}

static void set_temperature(LuAnnealer *annealer, double fraction)
{
    const LuHeads *heads = annealer->walker->heads;

    set_temperature_for(annealer, fraction,
                        (double)lu_heads_late_weight(heads, heads->packed->first));
}

gboolean lu_can_go_on(const LuArchive *archive, const LuFinish *finish, const LuBudget *budget)
{
    if (lu_archive_covers(archive, &finish->lower_bound)) {
        atomic_store(finish->settled, !budget->counted);
        return FALSE;
    }
    return lu_budget_has_left(budget) && !atomic_load(finish->settled);
}

void lu_anneal(LuAnnealer *annealer, LuCooling cooling, const LuFinish *finish, LuBudget *budget,
               double end)
{
    LuWalker *walker = annealer->walker;
    const LuArchive *archive = walker->archive;
    double start = budget->now;
    double haste = fmin(
        pow(fmax(end - start, 1) / lu_annealing_size(archive->packed) / annealing_tuning.unhurried,
            0.3),
        1);

    lu_heads_set(walker->heads, lu_archive_best(archive, &walker->weights)->order);

    while (lu_can_go_on(archive, finish, budget) && budget->now < end) {
        double done = (budget->now - start) / (end - start);
        double quench = fmin((1 - done) / annealing_tuning.quench_share, 1);

        set_temperature(annealer, haste * quench * lu_cooling_at(cooling, done));
        lu_budget_spend(budget, lu_walker_walk(walker));
    }
}

void lu_annealer_hold(LuAnnealer *annealer, double heat, LuBudget *budget, double end)
{
    do {
        set_temperature(annealer, heat);
        lu_budget_spend(budget, lu_walker_walk(annealer->walker));
    } while (!budget->stopped && budget->now < end);
}

double lu_annealer_mutate(LuAnnealer *annealer, double heat, LuSpan span, double effort)
{
    LuScouting *scouting = annealer->walker->scouting;

    set_temperature_for(annealer, heat, scouting->columns->late_from[0]);
    return lu_scouting_walk(scouting, span, effort);
}
