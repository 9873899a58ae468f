/* The kernel behind sweep.h, written once for every kind of lane. Defines SWEEP_KERNEL.
 *
 * A head is when a job leaves a machine, and a tail the longest path from its start there to the
 * makespan, which is its head on the reversed line. */
#pragma once

#if LANE_BITS == 16
#include "core/search/evaluate/vector.h"
#else
#include "core/search/evaluate/row-template.h"
#endif

#if LANE_BITS == 16
#define LANE_LIMIT G_MAXUINT16
#elif LANE_BITS == 32
#define LANE_LIMIT LU_NEVER_NARROW
#else
#define LANE_LIMIT LU_NEVER
#endif

/* The line seen forward or reversed. An entry of a table is at [machine * across + slot]. */
typedef struct {
    Lane *times, *own, *other; /* at slot 0 of the first machine in this direction */
    const Lane *gaps;          /* the changeover between a job and the one before it this way */
    gssize across, along;      /* the steps to the next machine and to the next job */
    gssize last;               /* machine */
    const guint *buffer;       /* by link, in steps of `along` */
} View;

INLINE View view_of(const LuSweep *sweep, gboolean backward)
{
    gssize last = sweep->packed->machine_count - 1, stride = sweep->stride;
    gsize origin = sweep->margin + (backward ? last * stride : 0);

    return (View){
        .times = (Lane *)sweep->times + origin,
        .own = (Lane *)(backward ? sweep->tails : sweep->heads) + origin,
        .other = (Lane *)(backward ? sweep->heads : sweep->tails) + origin,
        .gaps = (Lane *)sweep->gaps + origin + backward,
        .across = backward ? -stride : stride,
        .along = backward ? -1 : 1,
        .last = last,
        .buffer = sweep->packed->buffer + (backward && last > 0 ? last - 1 : 0),
    };
}

/* The heads before the first slot are when each machine was ready for the job after. */
KERNEL void sweep_reset(LuSweep *sweep)
{
    const LuPacked *packed = sweep->packed;
    View view = view_of(sweep, FALSE);
    gsize machines = packed->machine_count;

    for (gsize j = 0; j < machines; j++) {
        Lane *heads = view.own + j * view.across - 1;
        gint64 ready = packed->prefix_leave[packed->first * machines + j] + packed->first_wait[j];

        heads[0] = packed->changeovers != NULL ? ready : MAX(ready, packed->latest_release);
        for (gssize back = 1; back <= MIN(packed->depth, packed->first); back++)
            heads[-back] = MAX(packed->prefix_ready[(packed->first - back) * machines + j], 0);
    }
}

/* Works out one slot of the view's own table. */
INLINE void refresh_slot(const View *view, gssize slot, gboolean blocking)
{
    Lane *own = view->own + slot;
    const Lane *times = view->times + slot;
    gint64 time = blocking ? own[-view->along] : 0;

    for (gssize j = 0; j < view->last; j++, own += view->across, times += view->across) {
        guint buffer = blocking ? 0 : view->buffer[j * view->along];
        gint64 room =
            buffer == LU_BUFFER_UNLIMITED ? 0 : own[view->across - (buffer + 1) * view->along];

        time = (blocking ? time : MAX(time, own[-view->along])) + *times;
        *own = time = MAX(time, room);
    }
    *own = MAX(time, own[-view->along]) + *times;
}

INLINE void refresh_slot_with_gaps(const View *view, gssize slot)
{
    gint64 time = 0;

    for (gssize j = 0, i = slot; j <= view->last; j++, i += view->across) {
        gint64 ready = view->own[i - view->along] + view->gaps[i];

        view->own[i] = time = MAX(time, ready) + view->times[i];
    }
}

INLINE void refresh_gaps(LuSweep *sweep, guint from, guint to)
{
    const LuPacked *packed = sweep->packed;
    guint *families = sweep->families + sweep->margin;
    Lane *gaps = (Lane *)sweep->gaps + sweep->margin;

    for (guint slot = from; slot < to; slot++)
        families[slot] = packed->problem->family[sweep->order[packed->first + slot]];
    for (gssize slot = from; slot <= to; slot++) {
        const gint64 *row =
            packed->changeovers->rows +
            lu_changeovers_index(packed->changeovers, families[slot - 1], families[slot]);

        for (gsize j = 0; j < packed->machine_count; j++)
            gaps[j * sweep->stride + slot] = row[j];
    }
}

KERNEL void sweep_refresh(LuSweep *sweep, guint from, guint to)
{
    const LuPacked *packed = sweep->packed;
    View forward = view_of(sweep, FALSE), backward = view_of(sweep, TRUE);
    gssize count = packed->free_count, head = from, tail = (gssize)to - 1;

    for (guint slot = from; slot < to; slot++) {
        const gint64 *record = lu_packed_record(packed, sweep->order[packed->first + slot]);

        for (gssize j = 0; j <= forward.last; j++)
            forward.times[j * forward.across + slot] = record[j];
    }
    if (packed->changeovers != NULL) {
        refresh_gaps(sweep, from, to);
        for (; head < count; head++)
            refresh_slot_with_gaps(&forward, head);
        for (; tail >= 0; tail--)
            refresh_slot_with_gaps(&backward, tail);
    } else if (packed->blocking) {
        for (; head < count; head++)
            refresh_slot(&forward, head, TRUE);
        for (; tail >= 0; tail--)
            refresh_slot(&backward, tail, TRUE);
    }
    for (; head < count; head++)
        refresh_slot(&forward, head, FALSE);
    for (; tail >= 0; tail--)
        refresh_slot(&backward, tail, FALSE);
    sweep->makespan = forward.own[forward.last * forward.across + count - 1];
}

KERNEL void sweep_set_handicap(LuSweep *sweep, guint index, gint64 handicap)
{
    Lane *handicaps = sweep->handicaps;

    handicaps[index] = MIN(handicap, sweep->most_handicap);
    if (index < LANES)
        handicaps[LU_SWEEP_HANDICAPS + index] = handicaps[index];
}

/* With no buffers: sets `row` from `before`, which may be the same, and the jobs at `times`. To
 * `join`, it sets nothing and returns the makespan with `tails` after them. */
INLINE Vector pass_blocking(const View *view, const Vector *before, Vector *row, const Lane *times,
                            const Lane *tails, gboolean join)
{
    Vector time = before[0], makespan = splat(0);

#pragma GCC unroll 2
    for (gssize j = 0; j < view->last; j++) {
        time = vmax(time + load(times + j * view->across), before[j + 1]);
        if (join)
            makespan = vmax(makespan, time + load(tails + j * view->across));
        else
            row[j] = time;
    }
    time += load(times + view->last * view->across);
    if (join)
        return vmax(makespan, time + load(tails + view->last * view->across));
    return row[view->last] = time;
}

/* With buffers: sets `row` from the rows before it in memory. */
INLINE void pass_buffered(const View *view, Vector *row, const Lane *times)
{
    gssize machines = view->last + 1;
    Vector time = splat(0);

    for (gssize j = 0; j < machines; j++) {
        guint buffer = j < view->last ? view->buffer[j * view->along] : LU_BUFFER_UNLIMITED;

        time = vmax(time, row[j - machines]) + load(times + j * view->across);
        if (buffer != LU_BUFFER_UNLIMITED)
            time = vmax(time, row[j + 1 - (buffer + 1) * machines]);
        row[j] = time;
    }
}

/* Besides the next job on each machine, the jobs after it wait for places in the buffers. */
INLINE Vector join_buffered(const View *view, const Vector *row, const Lane *tails)
{
    gssize machines = view->last + 1;
    Vector makespan = splat(0);

    for (gssize j = 0; j < machines; j++, tails += view->across) {
        guint buffer = j < view->last ? view->buffer[j * view->along] : LU_BUFFER_UNLIMITED;

        makespan = vmax(makespan, row[j] + load(tails));
        for (gssize i = 1; buffer != LU_BUFFER_UNLIMITED && i <= buffer; i++)
            makespan = vmax(makespan, row[j + 1 - i * machines] +
                                          load(tails + (buffer + 1 - i) * view->along));
    }
    return makespan;
}

/* Steps `row` past the jobs at slot `passed`, and returns the makespan with the blocks that start
 * at slot `block` after them. */
INLINE Vector try_place(const View *view, Vector *row, gssize block, guint length, gssize passed,
                        gboolean blocking)
{
    gssize machines = view->last + 1;
    const Lane *tails = view->other + passed + view->along;
    const Vector *before = row;

    if (!blocking) {
        pass_buffered(view, row, view->times + passed);
        for (gssize i = 0; i < length; i++)
            pass_buffered(view, row += machines, view->times + block + i * view->along);
        return join_buffered(view, row, tails);
    }
    pass_blocking(view, row, row, view->times + passed, NULL, FALSE);
    for (guint i = 1; i < length; i++, block += view->along, before = row + machines)
        pass_blocking(view, before, row + machines, view->times + block, NULL, FALSE);
    return pass_blocking(view, before, NULL, view->times + block, tails, TRUE);
}

#if LANE_BITS != 16
/* The changeovers, by machine, from the jobs at slot `from` to those at `to`, seen this way. */
INLINE void find_gaps(const LuSweep *sweep, const View *view, gssize from, gssize to, Vector *gaps)
{
    const LuChangeovers *table = sweep->packed->changeovers;
    const guint *earlier = sweep->families + sweep->margin + (view->along > 0 ? from : to);
    const guint *later = sweep->families + sweep->margin + (view->along > 0 ? to : from);
    const Lane *rows[LANES];

#pragma GCC unroll 8
    for (guint l = 0; l < LANES; l++)
        rows[l] = table->CHANGEOVER_ROWS + lu_changeovers_index(table, earlier[l], later[l]);
    transpose(rows, view->last + 1, gaps);
}

/* With changeovers: sets `row` from `before`, which may be the same, and the jobs at `slot`. They
 * follow the jobs that they do in the order unless there are `gaps`. */
INLINE void pass_with_gaps(const View *view, const Vector *before, Vector *row, gssize slot,
                           const Vector *gaps)
{
    const Vector *gap = gaps != NULL && view->along < 0 ? gaps + view->last : gaps;
    Vector time = splat(0);

    for (gssize j = 0; j <= view->last; j++, slot += view->across) {
        Vector ready = before[j] + (gaps != NULL ? gap[j * view->along] : load(view->gaps + slot));

        row[j] = time = vmax(time, ready) + load(view->times + slot);
    }
}

/* As try_place(). */
INLINE Vector try_place_with_gaps(const LuSweep *sweep, const View *view, Vector *row, gssize block,
                                  gssize length, gssize passed)
{
    Vector gaps[LU_MAX_STAGES + LU_ROW_PADDING], makespan = splat(0);
    const Vector *gap = view->along < 0 ? gaps + view->last : gaps;
    const Lane *tails = view->other + passed + view->along;
    Vector *after = row + view->last + 1;

    if (passed == block + length * view->along) {
        find_gaps(sweep, view, block - view->along, passed, gaps);
        pass_with_gaps(view, row, row, passed, gaps);
    } else {
        pass_with_gaps(view, row, row, passed, NULL);
    }
    find_gaps(sweep, view, passed, block, gaps);
    pass_with_gaps(view, row, after, block, gaps);
    for (gssize i = 1; i < length; i++)
        pass_with_gaps(view, after, after, block + i * view->along, NULL);
    find_gaps(sweep, view, block + (length - 1) * view->along, passed + view->along, gaps);
    for (gssize j = 0; j <= view->last; j++)
        makespan = vmax(makespan, after[j] + gap[j * view->along] + load(tails + j * view->across));
    return makespan;
}
#else
/* Changeovers are not kept in 16 bits. */
#define try_place_with_gaps(...) splat(LANE_LIMIT)
#endif

/* How many jobs each lane's block can move past; returns the most. */
INLINE guint find_room(const LuSweep *sweep, const LuSweepRequest *request, Vector *room)
{
    int last_start = (int)sweep->packed->free_count - (int)request->length, most = 0;
    Lane rooms[LANES];

    for (int l = 0; l < LANES; l++) {
        int slot = request->slot + l;
        int jobs = slot < 0 || slot > last_start ? 0 : request->backward ? slot : last_start - slot;

        rooms[l] = jobs;
        most = MAX(most, jobs);
    }
    *room = load(rooms);
    return most;
}

INLINE LuSweepResult pick_lane(const LuSweepRequest *request, Vector scores, Vector makespans,
                               Vector distances)
{
    guint best = request->luck % LANES;

    for (guint l = 0; l < LANES; l++)
        best = LANE(scores, l) < LANE(scores, best) ? l : best;
    if (LANE(distances, best) == 0)
        return (LuSweepResult){.score = G_MAXINT64};

    guint from = request->slot + best, distance = LANE(distances, best);

    return (LuSweepResult){
        lu_move_shift(from, request->length, request->backward ? from - distance : from + distance),
        LANE(makespans, best),
        LANE(scores, best),
    };
}

INLINE LuSweepResult shift_blocks(LuSweep *sweep, const LuSweepRequest *request, gboolean blocking,
                                  gboolean has_gaps)
{
    const View view = view_of(sweep, request->backward);
    gssize machines = view.last + 1, depth = sweep->packed->depth;
    gssize block = request->slot + (request->backward ? (gssize)request->length - 1 : 0);
    gssize passed = block + request->length * view.along;
    Vector *row = (Vector *)sweep->rows + depth * machines;
    Vector scores = splat(LANE_LIMIT), makespans = splat(0), distances = splat(0), room;
    guint reach = find_room(sweep, request, &room), luck = request->luck;

    for (gssize back = 0; back <= depth; back++)
        for (gssize j = 0; j < machines; j++)
            row[j - back * machines] =
                load(view.own + j * view.across + block - (back + 1) * view.along);
    for (guint distance = 1; distance <= reach; distance++, passed += view.along, luck += LANES) {
        row += blocking || has_gaps ? 0 : machines;

        Vector makespan =
            has_gaps ? try_place_with_gaps(sweep, &view, row, block, request->length, passed)
                     : try_place(&view, row, block, request->length, passed, blocking);
        Vector score = makespan + load((const Lane *)sweep->handicaps + luck % LU_SWEEP_HANDICAPS);
        Vector better = ~(greater(score, scores) | greater(splat(distance), room));

        scores ^= (scores ^ score) & better;
        makespans ^= (makespans ^ makespan) & better;
        distances ^= (distances ^ splat(distance)) & better;
    }
    return pick_lane(request, scores, makespans, distances);
}

KERNEL LuSweepResult sweep_best_shift(LuSweep *sweep, const LuSweepRequest *request)
{
    if (sweep->packed->changeovers != NULL)
        return shift_blocks(sweep, request, FALSE, TRUE);
    return sweep->packed->blocking ? shift_blocks(sweep, request, TRUE, FALSE)
                                   : shift_blocks(sweep, request, FALSE, FALSE);
}

#define SWEEP_KERNEL                                                                               \
    {                                                                                              \
        LANES, sizeof(Lane), LANE_LIMIT, sweep_reset, sweep_refresh, sweep_set_handicap,           \
            sweep_best_shift                                                                       \
    }
