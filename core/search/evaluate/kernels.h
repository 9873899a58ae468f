/* The builds of each vector kernel. The files beside this one make them from the templates. */
#pragma once

#include "core/search/evaluate/lanes.h"

#if defined(__x86_64__) && defined(__GNUC__)
#define LU_HAVE_AVX2 1
#else
#define LU_HAVE_AVX2 0
#endif

extern const LuLaneKernel lu_lanes_portable, lu_hybrid_lanes_portable;

#if LU_HAVE_AVX2
extern const LuLaneKernel lu_lanes_avx2_32, lu_lanes_avx2_64;
extern const LuLaneKernel lu_hybrid_lanes_avx2_32, lu_hybrid_lanes_avx2_64;
#endif
