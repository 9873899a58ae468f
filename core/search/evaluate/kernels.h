/* The builds of each vector kernel. The files beside this one make them from the templates. */
#pragma once

#include "core/search/evaluate/lanes.h"
#include "core/search/evaluate/sweep.h"

#if defined(__x86_64__) && defined(__GNUC__)
#define LU_HAVE_AVX2 1
#else
#define LU_HAVE_AVX2 0
#endif

extern const LuLaneKernel lu_lanes_portable, lu_layout_lanes_portable;
extern const LuSweepKernel lu_sweep_portable;

#if LU_HAVE_AVX2
extern const LuLaneKernel lu_lanes_avx2_32, lu_lanes_avx2_64;
extern const LuLaneKernel lu_layout_lanes_avx2_32, lu_layout_lanes_avx2_64;
extern const LuSweepKernel lu_sweep_avx2_16, lu_sweep_avx2_32, lu_sweep_avx2_64;
#endif
