/* The vocabulary of the kernel templates. Define LANE_BITS before including it: 16, 32 or 64 for
 * AVX2, or 0 for the portable build, whose vector is one 64-bit number. 16-bit lanes are unsigned.
 * A mask has all bits set in the lanes where it holds. */
#pragma once

#include "core/search/evaluate/kernels.h"

#if LANE_BITS == 0

#define LANES 1
#define KERNEL static
#define INLINE static inline __attribute__((always_inline))
#define LANE(vector, lane) (*((void)(lane), &(vector)))

typedef gint64 Lane;
typedef gint64 Vector;

INLINE Vector splat(gint64 value)
{
    return value;
}

INLINE Vector vmax(Vector a, Vector b)
{
    return MAX(a, b);
}

INLINE Vector vmin(Vector a, Vector b)
{
    return MIN(a, b);
}

INLINE Vector greater(Vector a, Vector b)
{
    return -(Vector)(a > b);
}

INLINE Vector equal(Vector a, Vector b)
{
    return -(Vector)(a == b);
}

INLINE gboolean any(Vector mask)
{
    return mask != 0;
}

INLINE Vector pick(Vector mask, Vector where_set, Vector elsewhere)
{
    return elsewhere ^ ((elsewhere ^ where_set) & mask);
}

INLINE gboolean all_equal(Vector a, Vector b)
{
    return a == b;
}

#else

#include <immintrin.h>

#define LANES (256 / LANE_BITS)
#define KERNEL static __attribute__((target("avx2")))
#define INLINE static inline __attribute__((always_inline, target("avx2")))
#define LANE(vector, lane) ((vector)[lane])

#if LANE_BITS == 16
typedef guint16 Lane;
#elif LANE_BITS == 32
typedef gint32 Lane;
#else
typedef gint64 Lane;
#endif
typedef Lane Vector __attribute__((vector_size(32)));

INLINE Vector splat(gint64 value)
{
    return (Vector){0} + (Lane)value;
}

INLINE Vector greater(Vector a, Vector b)
{
    return (Vector)(a > b);
}

INLINE Vector vmax(Vector a, Vector b)
{
#if LANE_BITS == 16
    return (Vector)_mm256_max_epu16((__m256i)a, (__m256i)b);
#elif LANE_BITS == 32
    return (Vector)_mm256_max_epi32((__m256i)a, (__m256i)b);
#else
    return (Vector)_mm256_blendv_pd((__m256d)b, (__m256d)a, (__m256d)greater(a, b));
#endif
}

INLINE Vector vmin(Vector a, Vector b)
{
#if LANE_BITS == 16
    return (Vector)_mm256_min_epu16((__m256i)a, (__m256i)b);
#elif LANE_BITS == 32
    return (Vector)_mm256_min_epi32((__m256i)a, (__m256i)b);
#else
    return (Vector)_mm256_blendv_pd((__m256d)a, (__m256d)b, (__m256d)greater(a, b));
#endif
}

INLINE Vector equal(Vector a, Vector b)
{
    return (Vector)(a == b);
}

INLINE gboolean any(Vector mask)
{
    return _mm256_movemask_epi8((__m256i)mask) != 0;
}

INLINE Vector pick(Vector mask, Vector where_set, Vector elsewhere)
{
    return (Vector)_mm256_blendv_epi8((__m256i)elsewhere, (__m256i)where_set, (__m256i)mask);
}

INLINE gboolean all_equal(Vector a, Vector b)
{
    return _mm256_movemask_epi8((__m256i)(a == b)) == -1;
}

#endif

/* Ends a kernel's use of vectors. GCC 12 leaves this out after some calls, and on some processors
 * plain floating point then runs at a third of its speed. */
INLINE void release_vectors(void)
{
#if LANE_BITS != 0
    _mm256_zeroupper();
#endif
}

INLINE Vector load(const Lane *values)
{
    Vector vector;

    memcpy(&vector, values, sizeof(vector));
    return vector;
}

/* A sum of products in each lane, 64 bits wide whatever the lanes are. */
#if LANE_BITS == 32

typedef struct {
    __m256i even, odd;
} WideSum;

/* Neither factor is negative. */
INLINE void add_product(WideSum *sum, Vector a, Vector b)
{
    sum->even += _mm256_mul_epu32((__m256i)a, (__m256i)b);
    sum->odd +=
        _mm256_mul_epu32(_mm256_srli_epi64((__m256i)a, 32), _mm256_srli_epi64((__m256i)b, 32));
}

INLINE gint64 sum_in_lane(const WideSum *sum, guint lane)
{
    return lane % 2 == 0 ? sum->even[lane / 2] : sum->odd[lane / 2];
}

#else

typedef struct {
    Vector all;
} WideSum;

INLINE void add_product(WideSum *sum, Vector a, Vector b)
{
    sum->all += a * b;
}

INLINE gint64 sum_in_lane(const WideSum *sum, guint lane)
{
    return LANE(sum->all, lane);
}

#endif

/* Sets lane l of columns[i] to rows[l][i], for i up to `size` rounded up to a multiple of 4. */
INLINE void transpose(const Lane *const *rows, guint size, Vector *columns)
{
#if LANE_BITS == 32
    for (guint i = 0; i < size; i += 4) {
        __m256i pairs[4];

#pragma GCC unroll 4
        for (guint l = 0; l < 4; l++)
            pairs[l] = _mm256_loadu2_m128i((const __m128i *)(rows[l + 4] + i),
                                           (const __m128i *)(rows[l] + i));

        __m256i low01 = _mm256_unpacklo_epi32(pairs[0], pairs[1]);
        __m256i low23 = _mm256_unpacklo_epi32(pairs[2], pairs[3]);
        __m256i high01 = _mm256_unpackhi_epi32(pairs[0], pairs[1]);
        __m256i high23 = _mm256_unpackhi_epi32(pairs[2], pairs[3]);

        columns[i] = (Vector)_mm256_unpacklo_epi64(low01, low23);
        columns[i + 1] = (Vector)_mm256_unpackhi_epi64(low01, low23);
        columns[i + 2] = (Vector)_mm256_unpacklo_epi64(high01, high23);
        columns[i + 3] = (Vector)_mm256_unpackhi_epi64(high01, high23);
    }
#elif LANE_BITS == 64
    for (guint i = 0; i < size; i++)
        columns[i] = (Vector){rows[0][i], rows[1][i], rows[2][i], rows[3][i]};
#else
    for (guint i = 0; i < size; i++)
        for (guint l = 0; l < LANES; l++)
            LANE(columns[i], l) = rows[l][i];
#endif
}
