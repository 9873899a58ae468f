#include "core/simulate/runs.h"

#include <math.h>

#include "core/simulate/random.h"
#include "core/simulate/simulator.h"

/* Luck is cut off here, in standard deviations, so that no total can overflow. */
#define WORST_LUCK 3.5

struct LuRuns {
    LuProblem view; /* borrows all but its times */
    LuSimulator *simulator;
    LuTime *times; /* by slot */
    guint64 *job_keys, stage_keys[LU_MAX_STAGES];
};

static guint64 key_of(const char *name)
{
    LuRandom random = {0};
    for (; *name != '\0'; name++)
        random = lu_random_new(random.state, (guchar)*name);
    return random.state;
}

static LuTime *times_in(const LuRuns *runs, guint slot)
{
    return runs->times + (gsize)slot * runs->view.job_count * runs->view.machine_count;
}

LuRuns *lu_runs_new(const LuProblem *problem, guint slots)
{
    LuRuns *runs = g_new(LuRuns, 1);
    runs->view = *problem;
    runs->simulator = lu_simulator_new(&runs->view);
    runs->times = g_new(LuTime, (gsize)slots * problem->job_count * problem->machine_count + 1);
    runs->job_keys = g_new(guint64, problem->job_count + 1);
    for (guint job = 0; job < problem->job_count; job++)
        runs->job_keys[job] = key_of(lu_plan_job(problem->plan, job)->name);
    for (guint stage = 0; stage < problem->stage_count; stage++)
        runs->stage_keys[stage] = key_of(lu_plan_stage_name(problem->plan, stage));
    return runs;
}

void lu_runs_free(LuRuns *runs)
{
    lu_simulator_free(runs->simulator);
    g_free(runs->times);
    g_free(runs->job_keys);
    g_free(runs);
}

/* The quantile of the standard normal distribution, by Tukey's lambda distribution. */
static double luck_at(double share)
{
    const double luck = 4.91 * (pow(share, 0.14) - pow(1 - share, 0.14));
    return CLAMP(luck, -WORST_LUCK, WORST_LUCK);
}

void lu_runs_draw(LuRuns *runs, guint slot, guint64 series, guint run)
{
    const LuProblem *problem = &runs->view;
    const double spread = lu_plan_spread(problem->plan) / 1000.0, sign = run % 2 ? -1 : 1;
    /* Of the logarithms of the two factors. */
    const double own = sqrt(log1p(spread * spread)), shared = sqrt(log1p(spread * spread / 9));
    const guint pair = run / 2;
    const guint64 seed = lu_random_new(series, pair + 1).state;
    LuRandom first = lu_random_new(series, 0);
    /* Steps of the golden ratio cover good and bad weeks evenly, however few the runs. */
    const double week = luck_at(fmod(lu_random_unit(&first) + pair * 0.6180339887, 1) / 2);
    const double common = sign * shared * week - (own * own + shared * shared) / 2;

    for (guint job = 0; job < problem->job_count; job++) {
        const LuRecord *records = lu_plan_job(problem->plan, job)->records;
        const LuTime *estimates = problem->estimates + (gsize)job * problem->machine_count;
        LuTime *times = times_in(runs, slot) + (gsize)job * problem->machine_count;
        for (guint stage = 0; stage < problem->stage_count; stage++) {
            LuRandom random = lu_random_new(seed ^ runs->job_keys[job], runs->stage_keys[stage]);
            const double factor = records != NULL && records[stage].start != LU_TIME_NONE
                                      ? 1
                                      : exp(common + sign * own * luck_at(lu_random_unit(&random)));
            for (guint machine = problem->stages[stage].first; machine < problem->stages[stage].end;
                 machine++)
                times[machine] = estimates[machine] != LU_TIME_NONE
                                     ? llround((double)estimates[machine] * factor)
                                     : LU_TIME_NONE;
        }
    }
}

LuTotals lu_runs_simulate(LuRuns *runs, guint slot, const guint *order, guint length,
                          LuTime *completions)
{
    runs->view.times = times_in(runs, slot);
    return lu_simulator_run(runs->simulator, order, length, completions);
}
