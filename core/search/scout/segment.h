/* Putting a few jobs behind the head of an order and joining them to its tail, at eight places at
 * once. For AVX2 only. */
#pragma once

#include "core/search/scout/place.h"

#include "core/search/evaluate/place-template.h"

/* The state after some jobs that follow those before a column, its host. */
typedef struct {
    const LuColumns *columns;
    Vector *state;
} Segment;

typedef struct {
    Vector state[LU_COLUMNS_MAX_STATE];
} SegmentSpace;

INLINE Segment begin_segment(const LuColumns *columns, Place host, SegmentSpace *space)
{
    const LuColumnTables *tables = &columns->tables;

    for (gssize entry = 0; entry < columns->packed->hybrid->state_size; entry++)
        space->state[entry] = splat(0);
    for (gssize row = 0; row < tables->rows; row++)
        space->state[tables->entry_of[row]] = at(tables->states + row * columns->stride, host);
    return (Segment){columns, space->state};
}

KERNEL __attribute__((noinline, unused)) Vector extend_same(const LuColumns *columns, Vector *state,
                                                            gssize column)
{
    const LuPacked *packed = columns->packed;
    guint job = job_at(columns, column);

    return place_jobs(packed, state, (Row){record_of(packed, job), NULL},
                      packed->hybrid->routes[job], JOBS_SAME);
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

/* Adds the job at `guest`, and returns its completion. */
INLINE Vector extend(Segment *segment, Place guest)
{
    return guest.shared ? extend_same(segment->columns, segment->state, guest.column)
                        : extend_apart(segment->columns, segment->state, guest.column);
}

/* Ends the segment: the longest path from it through the jobs from `rest` on. */
INLINE Vector longest_path(const Segment *segment, Place rest)
{
    const LuColumns *columns = segment->columns;
    const LuColumnTables *tables = &columns->tables;
    const LuHybrid *hybrid = columns->packed->hybrid;
    Traveller next = {.packed = columns->packed, .state = segment->state};
    Vector longest = splat(0);
    gssize row = 1;

    for (guint j = 0; j < hybrid->stage_count; j++, row++) {
        const LuHybridStage *stage = &hybrid->stages[j];
        Vector path = segment->state[j] + at(tables->from_states + row * columns->stride, rest);

        if (stage->has_changeovers) {
            next.family =
                at(tables->from_states + tables->row_of[stage->families] * columns->stride, rest);
            path += changeover_on(&next, stage, j);
        }
        longest = vmax(longest, path);
    }
    for (; row < tables->time_rows; row++)
        longest = vmax(longest, segment->state[tables->entry_of[row]] +
                                    at(tables->from_states + row * columns->stride, rest));
    return longest;
}

/* The longest path if the jobs from `rest` on follow those before `host`. */
INLINE Vector join(const LuColumns *columns, Place host, Place rest)
{
    SegmentSpace space;
    Segment segment = begin_segment(columns, host, &space);

    return longest_path(&segment, rest);
}
