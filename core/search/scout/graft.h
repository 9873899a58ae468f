/* Putting a few jobs behind the head of an order and joining them to its tail, at eight places at
 * once. For AVX2 only. */
#pragma once

#define LANE_BITS 32

#include "core/search/evaluate/vector.h"
#include "core/search/scout/columns.h"

#define EXPORT __attribute__((target("avx2")))
#define MAX_SCION 6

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

/* The lanes in which one family follows another. */
INLINE Vector changes_family(Vector from, Vector to)
{
    return greater(vmin(from, to), splat(0)) & ~equal(from, to);
}

/* The times of jobs that follow those before a column, its host. */
typedef struct {
    Vector family; /* of the last job */
    const LuColumns *columns;
    gboolean bare; /* the line has no buffers and no changeovers; a constant */
    Vector *leave; /* by machine */
    Vector *ready; /* the next job's row, with the earlier ones before it */
} Scion;

typedef struct {
    Vector leave[LU_MAX_STAGES];
    Vector ready[(LU_COLUMNS_MAX_DEPTH + MAX_SCION + 1) * LU_MAX_STAGES];
} ScionSpace;

INLINE Scion begin_scion(const LuColumns *columns, Place host, gboolean bare, ScionSpace *space)
{
    const LuPacked *packed = columns->packed;
    gssize machines = packed->machine_count;
    Scion scion = {at(columns->family, after(host, -1)), columns, bare, space->leave,
                   space->ready + LU_COLUMNS_MAX_DEPTH * LU_MAX_STAGES};

    for (gssize j = 0; j < machines; j++)
        scion.leave[j] = at(columns->leave + j * columns->stride, after(host, -1));
    for (gssize j = 1; !bare && j < machines; j++)
        for (gssize back = columns->places[j - 1]; back > 0; back--)
            scion.ready[j - back * machines] =
                at(columns->ready + j * columns->stride, after(host, -back));
    return scion;
}

/* Sets when each machine is ready for a job of `family`, and returns that row. */
INLINE const Vector *get_ready(Scion *scion, Vector family)
{
    const LuColumns *columns = scion->columns;
    const LuChangeovers *table = columns->packed->changeovers;
    gssize machines = columns->packed->machine_count;
    Vector changes = changes_family(scion->family, family);

    if (scion->bare)
        return scion->leave;
    if (columns->lists_pairs) {
        __m256i rows = _mm256_i32gather_epi32(
            (const int *)table->row_of, (__m256i)(scion->family * splat(table->side) + family), 4);

        for (gssize j = 0; j < machines; j++)
            scion->ready[j] =
                scion->leave[j] +
                (columns->changeover[j] >= 0
                     ? changes & splat(columns->changeover[j])
                     : (Vector)_mm256_i32gather_epi32(table->narrow_rows + j, rows, 4));
    } else {
        for (gssize j = 0; j < machines; j++)
            scion->ready[j] = scion->leave[j] + (changes & splat(columns->changeover[j]));
    }
    scion->family = family;
    return scion->ready;
}

/* Adds the job at `guest`, and returns its completion. */
INLINE Vector extend(Scion *scion, Place guest)
{
    const LuColumns *columns = scion->columns;
    const int *room = columns->packed->room;
    const gint32 *times = columns->times;
    gssize last = columns->packed->machine_count - 1, stride = columns->stride;
    const Vector *ready = get_ready(scion, at(columns->family, guest));
    Vector time = vmax(at(columns->release, guest), ready[0]);

    for (gssize j = 0; j < last; j++, times += stride) {
        Vector floor =
            vmax(ready[scion->bare ? j + 1 : room[j]], scion->leave[j] + splat(columns->cycle[j]));

        scion->leave[j] = time = vmax(time + at(times, guest), floor);
        if (!scion->bare)
            time = vmax(time, ready[j + 1]);
    }
    scion->ready += last + 1;
    return scion->leave[last] = time + at(times, guest);
}

/* Ends the scion: the longest path from it through the jobs from `rest` on. */
INLINE Vector longest_path(Scion *scion, Place rest)
{
    const LuColumns *columns = scion->columns;
    const LuPacked *packed = columns->packed;
    gssize machines = packed->machine_count, stride = columns->stride;
    const Vector *ready = get_ready(scion, at(columns->family, rest));
    Vector longest = splat(0);

    for (gssize j = 0; j < machines; j++)
        longest = vmax(longest, ready[j] + at(columns->from_ready + j * stride, rest));
    for (gssize j = 0; packed->transported && j + 1 < machines; j++)
        longest = vmax(longest, scion->leave[j] + splat(columns->cycle[j]) +
                                    at(columns->from_leave + j * stride, rest));
    for (gssize j = 0; !scion->bare && j + 1 < machines; j++)
        for (gssize i = columns->places[j]; i-- > 0;)
            longest = vmax(longest, ready[packed->room[j] + i * machines] +
                                        at(columns->from_leave + j * stride, after(rest, i)));
    return longest;
}

/* The longest path if the jobs from `rest` on follow those before `host`. */
INLINE Vector join(const LuColumns *columns, Place host, Place rest, gboolean bare)
{
    ScionSpace space;
    Scion scion = begin_scion(columns, host, bare, &space);

    return longest_path(&scion, rest);
}

static inline gboolean is_bare(const LuPacked *packed)
{
    return packed->blocking && packed->changeovers == NULL;
}
