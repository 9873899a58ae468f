/* Runs: the plan as it might really go, with its times off by its spread. docs/margin.md has the
 * model. */
#pragma once

#include "core/simulate/operation.h"

/* The series of runs from which all figures are shown. Searches use others. */
#define LU_SHOWN_RUNS 0

/* Working space for one thread, which keeps the times of some runs. */
typedef struct LuRuns LuRuns;

/* The problem must outlive it. */
LuRuns *lu_runs_new(const LuProblem *problem, guint slots);
void lu_runs_free(LuRuns *runs);

/* Puts the times of a run into a slot. The luck of an operation depends only on the series, the
 * run, and the names of its job and stage. Each odd run has the opposite luck of the one before. */
void lu_runs_draw(LuRuns *runs, guint slot, guint64 series, guint run);

/* As lu_simulator_run(), with the times in a slot. */
LuTotals lu_runs_simulate(LuRuns *runs, guint slot, const guint *order, guint length,
                          LuTime *completions);

/* About how many nanoseconds that takes. */
static inline double lu_run_work(const LuProblem *problem)
{
    return 300 + 100.0 * problem->job_count * problem->machine_count;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuRuns, lu_runs_free)
