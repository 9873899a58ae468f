/* The kernels in plain C, for any processor. */
#define LANE_BITS 0

#include "core/search/evaluate/lanes-template.h"
#include "core/search/evaluate/layout-lanes-template.h"
#include "core/search/evaluate/sweep-template.h"

const LuLaneKernel lu_lanes_portable = {LANES, sizeof(Vector), evaluate_moves, NULL};
const LuLaneKernel lu_layout_lanes_portable = {LANES, sizeof(Vector), evaluate_on_layout, try_next};
const LuSweepKernel lu_sweep_portable = SWEEP_KERNEL;
