/* The kernels for AVX2 with 64-bit lanes. */
#define LANE_BITS 64

#include "core/search/evaluate/kernels.h"

#if LU_HAVE_AVX2
#include "core/search/evaluate/hybrid-lanes-template.h"
#include "core/search/evaluate/lanes-template.h"

const LuLaneKernel lu_lanes_avx2_64 = {LANES, sizeof(Vector), evaluate_moves, NULL};
const LuLaneKernel lu_hybrid_lanes_avx2_64 = {LANES, sizeof(Vector), evaluate_on_hybrid, try_next};
#endif
