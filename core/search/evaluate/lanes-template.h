/* The kernel behind lanes.h, written once for every kind of lane. Defines evaluate_moves(). */
#pragma once

#include "core/search/evaluate/vector.h"

#define MAX_RECORD (LU_MAX_STAGES + LU_FIELD_COUNT + LU_ROW_PADDING)

#if LANE_BITS == 32
#define RECORDS narrow_records
#define CHANGEOVERS narrow_changeovers
#define NEVER LU_NEVER_NARROW
#else
#define RECORDS records
#define CHANGEOVERS changeovers
#define NEVER LU_NEVER
#endif

/* What a step has to allow for. Each is compiled apart. */
typedef enum { LINE_BLOCKING, LINE_TRANSPORTED, LINE_GENERAL } LineKind;

/* The candidates, part of the way down the sequence. */
typedef struct {
    const LuPacked *packed;
    const LuHeads *base;
    Vector *ready; /* at position 0 */
    guint rows;
    Vector lateness;
    WideSum tardiness; /* from the position at which the lanes resumed */
    gint64 tardiness_before;
    guint family[LANES];
    Vector leave[LU_MAX_STAGES];
} Flight;

/* A row of numbers that is either one for all lanes, or a vector each. */
typedef struct {
    const Lane *shared;
    const Vector *apart;
} Row;

INLINE Vector cell(Row row, gboolean shared, guint i)
{
    return shared ? splat(row.shared[i]) : row.apart[i];
}

INLINE const Lane *record_of(const LuPacked *packed, guint job)
{
    return packed->RECORDS + (gsize)job * packed->record_size;
}

/* Takes up the base order's times before `position`, each later by `shift`. */
INLINE void resume(Flight *flight, guint position, Vector shift)
{
    const LuPacked *packed = flight->packed;
    const gint64 *leave = lu_heads_leave_before(flight->base, position);
    gssize machines = packed->machine_count;

    for (guint j = 0; j < machines; j++)
        flight->leave[j] = splat(leave[j]) + shift;
    for (guint j = 0; packed->depth > 0 && j < machines; j++)
        if (packed->buffer[j] != LU_BUFFER_UNLIMITED)
            for (gssize i = position * machines + packed->room[j]; i < position * machines;
                 i += machines)
                flight->ready[i] = splat(flight->base->ready[i]) + shift;
    for (guint l = 0; l < LANES; l++)
        flight->family[l] = lu_heads_family_before(flight->base, position);
}

/* The least and the greatest by which the times that still matter at `position` are later than
 * the base order's. No later time differs by less or by more. */
INLINE void compare(const Flight *flight, guint position, Vector *least, Vector *greatest)
{
    const LuPacked *packed = flight->packed;
    const gint64 *leave = lu_heads_leave_before(flight->base, position);
    gssize machines = packed->machine_count;
    Vector low = flight->leave[0] - splat(leave[0]), high = low;

    for (guint j = 1; j < machines; j++) {
        low = vmin(low, flight->leave[j] - splat(leave[j]));
        high = vmax(high, flight->leave[j] - splat(leave[j]));
    }
    for (guint j = 0; packed->depth > 0 && j < machines; j++) {
        if (packed->buffer[j] == LU_BUFFER_UNLIMITED)
            continue;
        for (gssize i = position * machines + packed->room[j]; i < position * machines;
             i += machines) {
            low = vmin(low, flight->ready[i] - splat(flight->base->ready[i]));
            high = vmax(high, flight->ready[i] - splat(flight->base->ready[i]));
        }
    }

    /* A release still to come is a time that does not shift. */
    Vector settled =
        greater(vmin(flight->leave[0], splat(leave[0])), splat(packed->latest_release - 1));

    *least = vmin(low, low & settled);
    *greatest = vmax(high, high & settled);
}

INLINE void add_lateness(Flight *flight, Vector lateness, Vector weight)
{
    flight->lateness = vmax(flight->lateness, lateness);
    add_product(&flight->tardiness, vmax(lateness, splat(0)), weight);
}

/* Sets `ready` to the changeover on each machine before each lane's job. */
KERNEL void find_changeovers(Flight *flight, const guint *jobs, gboolean shared, Vector *ready)
{
    const LuPacked *packed = flight->packed;
    const LuProblem *problem = packed->problem;
    const Lane *rows[LANES];
    Lane computed[LANES][MAX_RECORD];
    Vector columns[MAX_RECORD];
    gboolean alike = TRUE;

    for (guint l = 0; l < LANES; l++) {
        guint from = flight->family[l], to = problem->family[jobs[shared ? 0 : l]];

        flight->family[l] = to;
        if (packed->CHANGEOVERS != NULL) {
            rows[l] = packed->CHANGEOVERS +
                      ((gsize)from * (problem->family_count + 1) + to) * packed->changeover_size;
        } else {
            gint64 scratch[LU_MAX_STAGES];
            const gint64 *times = lu_packed_changeovers(packed, from, to, scratch);

            for (guint j = 0; j < packed->changeover_size; j++)
                computed[l][j] = j < packed->machine_count ? (Lane)times[j] : 0;
            rows[l] = computed[l];
        }
        alike &= rows[l] == rows[0];
    }
    if (!alike)
        transpose(rows, packed->machine_count, columns);
    for (guint j = 0; j < packed->machine_count; j++)
        ready[j] = alike ? splat(rows[0][j]) : columns[j];
}

INLINE Vector step_general(Flight *flight, guint position, const guint *jobs, Row row,
                           gboolean shared)
{
    const LuPacked *packed = flight->packed;
    guint machines = packed->machine_count;
    gboolean first = position == packed->first;
    const gint64 *cycle = first ? packed->first_cycle : packed->cycle;
    Vector *ready = flight->ready + (gsize)position * machines;
    Vector *leave = flight->leave;
    Vector time = cell(row, shared, machines + LU_FIELD_RELEASE);

    if (packed->problem->has_changeovers) {
        find_changeovers(flight, jobs, shared, ready);
        for (guint j = 0; j < machines; j++)
            ready[j] += leave[j];
    } else {
        for (guint j = 0; j < machines; j++)
            ready[j] = leave[j];
    }
    for (guint j = 0; first && j < machines; j++)
        ready[j] = vmax(ready[j], leave[j] + splat(packed->first_wait[j]));
    for (guint j = 0; j < machines; j++) {
        Vector duration = cell(row, shared, j);
        Vector floor = vmax(ready[packed->room[j]], leave[j] + splat(cycle[j]));

        leave[j] = time = vmax(time + duration, vmax(floor, ready[j] + duration));
    }
    return time;
}

INLINE Vector step_blocking(Flight *flight, Row row, gboolean shared, LineKind kind)
{
    const gint64 *cycle = flight->packed->cycle;
    gsize last = flight->packed->machine_count - 1;
    Vector *leave = flight->leave;
    Vector time = vmax(cell(row, shared, last + 1 + LU_FIELD_RELEASE), leave[0]);

#pragma GCC unroll 2
    for (gsize j = 0; j < last; j++) {
        Vector floor = leave[j + 1];

        if (kind == LINE_TRANSPORTED)
            floor = vmax(floor, leave[j] + splat(cycle[j]));
        leave[j] = time = vmax(time + cell(row, shared, j), floor);
    }
    return leave[last] = time + cell(row, shared, last);
}

/* Puts a job at `position` in each lane: jobs[0] in all of them if `shared`. */
INLINE void step(Flight *flight, guint position, const guint *jobs, gboolean shared, LineKind kind)
{
    const LuPacked *packed = flight->packed;
    guint machines = packed->machine_count;
    Vector columns[MAX_RECORD];
    Row row = {record_of(packed, jobs[0]), columns};

    if (!shared) {
        const Lane *records[LANES];

#pragma GCC unroll 8
        for (guint l = 0; l < LANES; l++)
            records[l] = record_of(packed, jobs[l]);
        transpose(records, machines + LU_FIELD_WEIGHT + 1, columns);
    }

    Vector completion = kind == LINE_GENERAL || position == packed->first
                            ? step_general(flight, position, jobs, row, shared)
                            : step_blocking(flight, row, shared, kind);

    add_lateness(flight, completion - cell(row, shared, machines + LU_FIELD_DUE),
                 cell(row, shared, machines + LU_FIELD_WEIGHT));
    flight->rows += shared ? 1 : 2;
}

/* Each lane's move, as the slot that each slot takes its job from: the slot itself, plus jumps[i]
 * for each edges[i] that it is past. */
typedef struct {
    Vector edges[4], jumps[4];
    guint from, to;             /* the positions that some move changes */
    guint still_from, still_to; /* positions between those that no move changes; may be empty */
} Shuffle;

INLINE void plan_shuffle(Shuffle *shuffle, const LuPacked *packed, const LuMove *moves, guint count)
{
    guint from = G_MAXUINT, to = 0, still_from = 0, still_to = G_MAXUINT;
    Lane parts[4][LANES];

    for (guint l = 0; l < LANES; l++) {
        LuMove move = moves[l < count ? l : 0];

        parts[0][l] = move.a;
        parts[1][l] = move.b;
        parts[2][l] = move.c;
        parts[3][l] = move.d;
        from = MIN(from, move.a);
        to = MAX(to, move.d);
        still_from = MAX(still_from, move.b);
        still_to = MIN(still_to, move.b - move.a == move.d - move.c ? move.c : 0);
    }

    Vector a = load(parts[0]), b = load(parts[1]), c = load(parts[2]), d = load(parts[3]);

    shuffle->edges[0] = a - 1;
    shuffle->jumps[0] = c - a;
    shuffle->edges[1] = a + (d - c) - 1;
    shuffle->jumps[1] = b - d;
    shuffle->edges[2] = a + (d - b) - 1;
    shuffle->jumps[2] = a - c;
    shuffle->edges[3] = d - 1;
    shuffle->jumps[3] = d - b;
    shuffle->from = packed->slots[from];
    shuffle->to = packed->slots[to - 1] + 1;
    shuffle->still_from = still_from < still_to ? packed->slots[still_from] : shuffle->to;
    shuffle->still_to = still_from < still_to ? packed->slots[still_to] : shuffle->to;
}

/* Simulates positions at which the lanes may hold different jobs. */
INLINE void fly_apart(Flight *flight, const Shuffle *shuffle, guint from, guint to, LineKind kind)
{
    const LuPacked *packed = flight->packed;
    const guint *order = flight->base->order;

    for (guint position = from; position < to; position++) {
        guint slot = packed->slot_at[position];
        Vector here = splat(slot), source = here;

#pragma GCC unroll 4
        for (guint i = 0; i < 4; i++)
            source += greater(here, shuffle->edges[i]) & shuffle->jumps[i];
        if (slot == LU_NO_JOB || all_equal(source, splat(LANE(source, 0)))) {
            guint origin = slot == LU_NO_JOB ? position : packed->slots[LANE(source, 0)];

            step(flight, position, &order[origin], TRUE, kind);
        } else {
            guint jobs[LANES];

#pragma GCC unroll 8
            for (guint l = 0; l < LANES; l++)
                jobs[l] = order[packed->slots[LANE(source, l)]];
            step(flight, position, jobs, FALSE, kind);
        }
    }
}

/* Passes over positions at which every time is the base order's plus `shift`. */
INLINE void glide(Flight *flight, guint from, guint to, Vector shift)
{
    const LuPacked *packed = flight->packed;
    const LuHeads *base = flight->base;
    const Lane *weights = packed->RECORDS + packed->machine_count + LU_FIELD_WEIGHT;
    Vector latest = flight->lateness;
    WideSum tardiness = flight->tardiness;

    for (guint position = from; position < to; position++) {
        Vector lateness = splat(MAX(base->lateness[position], -NEVER)) + shift;

        latest = vmax(latest, lateness);
        add_product(&tardiness, vmax(lateness, splat(0)),
                    splat(weights[(gsize)base->order[position] * packed->record_size]));
    }
    flight->lateness = latest;
    flight->tardiness = tardiness;
    flight->rows += (to - from) / (packed->machine_count + 2);
    resume(flight, to, shift);
}

/* Whether every lane must end over the cutoff, given that from `position` on it holds the base
 * order's jobs, later by at least `shift`. Tardiness is convex in the shift. */
KERNEL gboolean hopeless(const Flight *flight, guint position, Vector shift, const LuCutoff *cutoff)
{
    const LuPacked *packed = flight->packed;
    const LuHeads *base = flight->base;
    const LuWeights *weights = &cutoff->weights;
    const LuLateSum *before = &base->before[position];
    double slope = weights->makespan + weights->idle * packed->resource_count +
                   weights->tardiness * (double)lu_heads_late_weight(base, position);

    for (guint l = 0; l < LANES; l++) {
        gint64 gained =
            flight->tardiness_before + sum_in_lane(&flight->tardiness, l) - before->tardiness;
        double least = slope * (double)LANE(shift, l) + weights->tardiness * (double)gained;

        if (weights->lateness > 0 && packed->has_due_dates) {
            gint64 latest =
                MAX(LANE(flight->lateness, l), base->latest_after[position] + LANE(shift, l));

            least += weights->lateness * (double)(latest - base->cost.lateness);
        }
        if (least <= cutoff->limit)
            return FALSE;
    }
    return TRUE;
}

/* Goes through positions at which every lane holds the base order's job. Returns FALSE when cut
 * off. */
INLINE gboolean fly_along(Flight *flight, guint from, guint to, const LuCutoff *cutoff,
                          LineKind kind)
{
    guint interval = 1;

    for (guint position = from; position < to; interval += 1 + interval / 4) {
        Vector least, greatest;

        for (guint stop = MIN(position + interval, to); position < stop; position++)
            step(flight, position, &flight->base->order[position], TRUE, kind);
        if (position == to)
            break;
        compare(flight, position, &least, &greatest);
        if (cutoff != NULL && hopeless(flight, position, least, cutoff))
            return FALSE;
        if (all_equal(least, greatest)) {
            glide(flight, position, to, least);
            break;
        }
    }
    return TRUE;
}

INLINE gboolean fly(Flight *flight, const Shuffle *shuffle, const LuCutoff *cutoff, LineKind kind)
{
    fly_apart(flight, shuffle, shuffle->from, shuffle->still_from, kind);
    fly_along(flight, shuffle->still_from, shuffle->still_to, NULL, kind);
    fly_apart(flight, shuffle, shuffle->still_to, shuffle->to, kind);
    return fly_along(flight, shuffle->to, flight->packed->job_count, cutoff, kind);
}

INLINE void land(const Flight *flight, guint count, LuCost *costs)
{
    const LuPacked *packed = flight->packed;
    WideSum idle = {0};

    for (guint j = 0; j < packed->machine_count; j++)
        add_product(&idle, flight->leave[j], splat(packed->idle_weight[j]));
    for (guint l = 0; l < count; l++)
        costs[l] = (LuCost){
            .idle = sum_in_lane(&idle, l),
            .tardiness = flight->tardiness_before + sum_in_lane(&flight->tardiness, l),
            .makespan = LANE(flight->leave[packed->machine_count - 1], l),
            .lateness = packed->has_due_dates ? LANE(flight->lateness, l) : 0,
        };
}

KERNEL gboolean evaluate_moves(LuLanes *lanes, const LuHeads *base, const LuMove *moves,
                               guint count, const LuCutoff *cutoff, LuCost *costs)
{
    const LuPacked *packed = base->packed;
    Shuffle shuffle;
    Flight flight;
    gboolean complete;

    plan_shuffle(&shuffle, packed, moves, count);
    flight.packed = packed;
    flight.base = base;
    flight.ready = (Vector *)lanes->ready + (gsize)packed->depth * packed->machine_count;
    flight.rows = 0;
    flight.lateness = splat(MAX(base->before[shuffle.from].lateness, -NEVER));
    flight.tardiness = (WideSum){0};
    flight.tardiness_before = base->before[shuffle.from].tardiness;
    resume(&flight, shuffle.from, splat(0));

    if (!packed->blocking || packed->problem->has_changeovers)
        complete = fly(&flight, &shuffle, cutoff, LINE_GENERAL);
    else if (packed->transported)
        complete = fly(&flight, &shuffle, cutoff, LINE_TRANSPORTED);
    else
        complete = fly(&flight, &shuffle, cutoff, LINE_BLOCKING);
    if (complete)
        land(&flight, count, costs);
    lanes->rows += flight.rows;
    return complete;
}
