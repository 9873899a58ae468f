/* A scion (graft.h) on a layout: a state in each lane. */
#pragma once

#include "core/search/scout/place.h"

#include "core/search/evaluate/place-template.h"

typedef struct {
    const LuColumns *columns;
    Vector *state;
} LayoutScion;

typedef struct {
    Vector state[LU_COLUMNS_MAX_STATE];
} LayoutSpace;

INLINE LayoutScion begin_layout(const LuColumns *columns, Place host, LayoutSpace *space)
{
    const LuLayoutTables *tables = &columns->layout;

    for (gssize entry = 0; entry < columns->packed->layout->state_size; entry++)
        space->state[entry] = splat(0);
    for (gssize row = 0; row < tables->rows; row++)
        space->state[tables->entry_of[row]] = at(tables->states + row * columns->stride, host);
    return (LayoutScion){columns, space->state};
}

KERNEL __attribute__((noinline, unused)) Vector extend_same(const LuColumns *columns, Vector *state,
                                                            gssize column)
{
    const LuPacked *packed = columns->packed;
    guint job = job_at(columns, column);

    return place_jobs(packed, state, (Row){record_of(packed, job), NULL},
                      packed->layout->routes[job], JOBS_SAME);
}

KERNEL __attribute__((noinline, unused)) Vector extend_apart(const LuColumns *columns,
                                                             Vector *state, gssize column)
{
    const LuPacked *packed = columns->packed;
    Vector record[MAX_RECORD], *fields = record + packed->column_count;

    for (gssize j = 0; j < packed->column_count; j++)
        record[j] = load(columns->times + j * columns->stride + column);
    fields[LU_FIELD_RELEASE] = load(columns->release + column);
    fields[LU_FIELD_FAMILY] = load(columns->family + column);
    return place_jobs(packed, state, (Row){NULL, record},
                      G_MAXUINT64 >> (64 - packed->machine_count), JOBS_ANY);
}

INLINE Vector extend_layout(LayoutScion *scion, Place guest)
{
    return guest.shared ? extend_same(scion->columns, scion->state, guest.column)
                        : extend_apart(scion->columns, scion->state, guest.column);
}

INLINE Vector longest_layout_path(const LayoutScion *scion, Place rest)
{
    const LuColumns *columns = scion->columns;
    const LuLayoutTables *tables = &columns->layout;
    const LuLayout *layout = columns->packed->layout;
    Traveller next = {.packed = columns->packed, .state = scion->state};
    Vector longest = splat(0);
    gssize row = 1;

    for (guint j = 0; j < layout->stage_count; j++, row++) {
        const LuStageLayout *stage = &layout->stages[j];
        Vector path = scion->state[j] + at(tables->from_states + row * columns->stride, rest);

        if (stage->has_changeovers) {
            next.family =
                at(tables->from_states + tables->row_of[stage->families] * columns->stride, rest);
            path += changeover_on(&next, stage, j);
        }
        longest = vmax(longest, path);
    }
    for (; row < tables->time_rows; row++)
        longest = vmax(longest, scion->state[tables->entry_of[row]] +
                                    at(tables->from_states + row * columns->stride, rest));
    return longest;
}
