/* A scion (graft.h) in the plain form. */
#pragma once

#include "core/search/scout/place.h"

#define MAX_SCION 6 /* jobs */

typedef struct {
    Vector family; /* of the last job */
    const LuColumns *columns;
    gboolean bare; /* the line has no buffers and no changeovers; a constant */
    Vector *leave; /* by machine */
    Vector *ready; /* the next job's row, with the earlier ones before it */
} PlainScion;

typedef struct {
    Vector leave[LU_MAX_STAGES];
    Vector ready[(LU_COLUMNS_MAX_DEPTH + MAX_SCION + 1) * LU_MAX_STAGES];
} PlainSpace;

INLINE PlainScion begin_plain(const LuColumns *columns, Place host, gboolean bare,
                              PlainSpace *space)
{
    const LuPacked *packed = columns->packed;
    gssize machines = packed->machine_count;
    PlainScion scion = {at(columns->family, after(host, -1)), columns, bare, space->leave,
                        space->ready + LU_COLUMNS_MAX_DEPTH * LU_MAX_STAGES};

    for (gssize j = 0; j < machines; j++)
        scion.leave[j] = at(columns->plain.leave + j * columns->stride, after(host, -1));
    for (gssize j = 1; !bare && j < machines; j++)
        for (gssize back = columns->plain.places[j - 1]; back > 0; back--)
            scion.ready[j - back * machines] =
                at(columns->plain.ready + j * columns->stride, after(host, -back));
    return scion;
}

/* Sets when each machine is ready for a job of `family`, and returns that row. */
INLINE const Vector *get_ready(PlainScion *scion, Vector family)
{
    const LuColumns *columns = scion->columns;
    const LuChangeovers *table = columns->packed->changeovers;
    gssize machines = columns->packed->machine_count;
    Vector changes = changes_family(scion->family, family);

    if (scion->bare)
        return scion->leave;
    if (columns->plain.lists_pairs) {
        __m256i rows = _mm256_i32gather_epi32(
            (const int *)table->row_of, (__m256i)(scion->family * splat(table->side) + family), 4);

        for (gssize j = 0; j < machines; j++)
            scion->ready[j] =
                scion->leave[j] +
                (columns->plain.changeover[j] >= 0
                     ? changes & splat(columns->plain.changeover[j])
                     : (Vector)_mm256_i32gather_epi32(table->narrow_rows + j, rows, 4));
    } else {
        for (gssize j = 0; j < machines; j++)
            scion->ready[j] = scion->leave[j] + (changes & splat(columns->plain.changeover[j]));
    }
    scion->family = family;
    return scion->ready;
}

INLINE Vector extend_plain(PlainScion *scion, Place guest)
{
    const LuColumns *columns = scion->columns;
    const int *room = columns->packed->room;
    const gint32 *times = columns->times;
    gssize last = columns->packed->machine_count - 1, stride = columns->stride;
    const Vector *ready = get_ready(scion, at(columns->family, guest));
    Vector time = vmax(at(columns->release, guest), ready[0]);

    for (gssize j = 0; j < last; j++, times += stride) {
        Vector floor = vmax(ready[scion->bare ? j + 1 : room[j]],
                            scion->leave[j] + splat(columns->plain.cycle[j]));

        scion->leave[j] = time = vmax(time + at(times, guest), floor);
        if (!scion->bare)
            time = vmax(time, ready[j + 1]);
    }
    scion->ready += last + 1;
    return scion->leave[last] = time + at(times, guest);
}

INLINE Vector longest_plain_path(PlainScion *scion, Place rest)
{
    const LuColumns *columns = scion->columns;
    const LuPacked *packed = columns->packed;
    gssize machines = packed->machine_count, stride = columns->stride;
    const Vector *ready = get_ready(scion, at(columns->family, rest));
    Vector longest = splat(0);

    for (gssize j = 0; j < machines; j++)
        longest = vmax(longest, ready[j] + at(columns->plain.from_ready + j * stride, rest));
    for (gssize j = 0; packed->transported && j + 1 < machines; j++)
        longest = vmax(longest, scion->leave[j] + splat(columns->plain.cycle[j]) +
                                    at(columns->plain.from_leave + j * stride, rest));
    for (gssize j = 0; !scion->bare && j + 1 < machines; j++)
        for (gssize i = columns->plain.places[j]; i-- > 0;)
            longest = vmax(longest, ready[packed->room[j] + i * machines] +
                                        at(columns->plain.from_leave + j * stride, after(rest, i)));
    return longest;
}
