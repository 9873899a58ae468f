/* The floor's simulator: the sequence is a list of priorities, and a free machine takes the waiting
 * job that stands highest. docs/floor.md has the rule. */
#pragma once

#include "core/simulate/operation.h"

/* Working space for one thread. */
typedef struct LuFloor LuFloor;

/* The problem must outlive it. */
LuFloor *lu_floor_new(const LuProblem *problem);
void lu_floor_free(LuFloor *floor);

/* What a run tells beyond its totals. Each part is nullable, but the last two need `operations`. */
typedef struct {
    LuTime *completions;     /* by position */
    LuOperation *operations; /* [position * stage_count + stage] */
    GArray *stints;          /* LuStint */
    GArray **waits;          /* by machine: LuWait, in order of time */
} LuFloorTrace;

/* Simulates a plan of only the first `length` jobs of `order`. */
LuTotals lu_floor_run(LuFloor *floor, const guint *order, guint length, LuFloorTrace trace);

/* The same, only until the job at `position` is complete. Returns when that is. */
LuTime lu_floor_run_until(LuFloor *floor, const guint *order, guint length, guint position);

/* After lu_floor_run(): the idle time of a stage's own machines, and of a link's carts. */
LuTime lu_floor_stage_idle(const LuFloor *floor, guint index);
LuTime lu_floor_link_idle(const LuFloor *floor, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuFloor, lu_floor_free)
