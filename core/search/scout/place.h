/* Reading the columns eight at a time. For AVX2 only. */
#pragma once

#define LANE_BITS 32

#include "core/search/evaluate/row-template.h"
#include "core/search/scout/columns.h"

#define EXPORT __attribute__((target("avx2")))

typedef float Floats __attribute__((vector_size(32)));

INLINE Floats to_floats(Vector vector)
{
    return __builtin_convertvector(vector, Floats);
}

INLINE Floats load_floats(const float *values)
{
    return _mm256_loadu_ps(values);
}

/* A bit for each lane in which a mask holds. */
INLINE guint bits_of(Vector mask)
{
    return _mm256_movemask_ps((__m256)mask);
}

/* A mask of the first `count` lanes. */
INLINE Vector first_lanes(int count)
{
    return greater(splat(count), (Vector){0, 1, 2, 3, 4, 5, 6, 7});
}

static inline guint job_at(const LuColumns *columns, gssize column)
{
    return columns->order[columns->packed->first + column];
}

/* A column that is the same in every lane, or the first of eight. */
typedef struct {
    gssize column;
    gboolean shared;
} Place;

INLINE Place after(Place place, gssize columns)
{
    return (Place){place.column + columns, place.shared};
}

INLINE Vector at(const gint32 *row, Place place)
{
    return place.shared ? splat(row[place.column]) : load(row + place.column);
}

INLINE Floats float_at(const float *row, Place place)
{
    return place.shared ? (Floats)_mm256_set1_ps(row[place.column])
                        : load_floats(row + place.column);
}
