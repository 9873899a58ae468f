/* The totals of one order after another, by the plain simulator. It is all that the general search
 * knows of the timing rules. */
#pragma once

#include "core/simulate/line-state.h"

/* Working space for one thread. */
typedef struct LuSimulator LuSimulator;

/* The problem must outlive it. */
LuSimulator *lu_simulator_new(const LuProblem *problem);
void lu_simulator_free(LuSimulator *simulator);

/* For a plan of only the first `length` jobs of `order`. `completions` is by position, and
 * nullable. */
LuTotals lu_simulator_run(LuSimulator *simulator, const guint *order, guint length,
                          LuTime *completions);
