/* The kernels in plain C, for any processor. */
#define LANE_BITS 0

#include "core/search/evaluate/hybrid-lanes-template.h"
#include "core/search/evaluate/lanes-template.h"

const LuLaneKernel lu_lanes_portable = {LANES, sizeof(Vector), evaluate_moves, NULL};
const LuLaneKernel lu_hybrid_lanes_portable = {LANES, sizeof(Vector), evaluate_on_hybrid, try_next};
