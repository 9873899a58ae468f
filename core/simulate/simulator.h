/* One order after another, by the plan's plain simulator. It is all that the general search and the
 * advice know of the timing rules. */
#pragma once

#include "core/simulate/operation.h"

/* Working space for one thread. */
typedef struct LuSimulator LuSimulator;

/* The problem must outlive it. */
LuSimulator *lu_simulator_new(const LuProblem *problem);
void lu_simulator_free(LuSimulator *simulator);

/* Promises that every order from now on begins with these `length` jobs, which take in those of
 * any earlier promise. A line then resumes behind them. */
void lu_simulator_keep(LuSimulator *simulator, const guint *order, guint length);

/* For a plan of only the first `length` jobs of `order`. `completions` is by position, and
 * nullable. */
LuTotals lu_simulator_run(LuSimulator *simulator, const guint *order, guint length,
                          LuTime *completions);

/* When the job at `position` of a whole order is complete; it is behind those that are kept. */
LuTime lu_simulator_completion(LuSimulator *simulator, const guint *order, guint position);

/* Runs the first `length` jobs, and gives by stage the last one's operations, the idle time of the
 * machines, and that of the link behind them. Returns its completion, or 0 with no jobs. */
LuTime lu_simulator_inspect(LuSimulator *simulator, const guint *order, guint length,
                            LuOperation *row, LuTime *stage_idle, LuTime *link_idle);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuSimulator, lu_simulator_free)
