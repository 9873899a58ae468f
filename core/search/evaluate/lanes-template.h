/* The kernel behind lanes.h for the plain form, written once for every kind of lane. Defines
 * evaluate_moves(). */
#pragma once

#include "core/search/evaluate/shuffle-template.h"

/* What a step has to allow for. Each is compiled apart. */
typedef enum { LINE_BLOCKING, LINE_TRANSPORTED, LINE_UNLIMITED, LINE_GENERAL } LineKind;

/* The candidates, part of the way down the sequence. */
typedef struct {
    Tally tally;
    Vector leave[LU_MAX_STAGES];
    const LuPacked *packed;
    const LuHeads *base;
    Vector *ready; /* at position 0 */
    guint rows;
    guint family[LANES];
    gboolean one_family; /* all lanes have the first one's */
} Flight;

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
    flight->family[0] = lu_heads_family_before(flight->base, position);
    flight->one_family = TRUE;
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

/* Sets `ready` to the changeover on each machine before each lane's job. */
KERNEL void find_changeovers(Flight *flight, const guint *jobs, gboolean shared, Vector *ready)
{
    const LuPacked *packed = flight->packed;
    const LuChangeovers *table = packed->changeovers;
    const Lane *rows[LANES];
    Lane computed[LANES][LU_MAX_STAGES + LU_ROW_PADDING];
    guint from = flight->family[0];

    for (guint l = 0; l < LANES; l++) {
        guint to = packed->problem->family[jobs[shared ? 0 : l]];

        from = flight->one_family ? from : flight->family[l];
        flight->family[l] = to;
        if (table->CHANGEOVER_ROWS != NULL) {
            rows[l] = table->CHANGEOVER_ROWS + lu_changeovers_index(table, from, to);
            continue;
        }
        for (guint j = 0; j < table->row_size; j++)
            computed[l][j] =
                j < packed->machine_count ? (Lane)lu_changeovers_time(table, j, from, to) : 0;
        rows[l] = computed[l];
    }
    flight->one_family = shared;
    transpose(rows, packed->machine_count, ready);
}

/* Sets when each machine is ready for each lane's job. */
INLINE void find_ready(Flight *flight, const guint *jobs, gboolean shared, Vector *ready)
{
    const LuPacked *packed = flight->packed;
    const LuChangeovers *table = packed->changeovers;
    const Vector *leave = flight->leave;
    guint machines = packed->machine_count;

    if (table == NULL) {
        for (guint j = 0; j < machines; j++)
            ready[j] = leave[j];
    } else if (shared && flight->one_family && table->CHANGEOVER_ROWS != NULL) {
        guint to = packed->problem->family[jobs[0]];
        const Lane *row =
            table->CHANGEOVER_ROWS + lu_changeovers_index(table, flight->family[0], to);

        flight->family[0] = to;
        for (guint j = 0; j < machines; j++)
            ready[j] = leave[j] + splat(row[j]);
    } else {
        find_changeovers(flight, jobs, shared, ready);
        for (guint j = 0; j < machines; j++)
            ready[j] += leave[j];
    }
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

    find_ready(flight, jobs, shared, ready);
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

INLINE Vector step_unlimited(Flight *flight, Row row, gboolean shared)
{
    gsize machines = flight->packed->machine_count;
    Vector *leave = flight->leave;
    Vector time = cell(row, shared, machines + LU_FIELD_RELEASE);

#pragma GCC unroll 2
    for (gsize j = 0; j < machines; j++)
        leave[j] = time = vmax(time, leave[j]) + cell(row, shared, j);
    return time;
}

/* Puts a job at `position` in each lane: jobs[0] in all of them if `shared`. */
INLINE void step(Flight *flight, guint position, const guint *jobs, gboolean shared, LineKind kind)
{
    const LuPacked *packed = flight->packed;
    guint machines = packed->machine_count;
    Vector columns[LU_MAX_STAGES + LU_FIELD_COUNT + LU_ROW_PADDING];
    Row row = {record_of(packed, jobs[0]), columns};

    if (!shared)
        gather_records(packed, jobs, LU_FIELD_WEIGHT, columns);

    Vector completion = kind == LINE_GENERAL || position == packed->first
                            ? step_general(flight, position, jobs, row, shared)
                        : kind == LINE_UNLIMITED ? step_unlimited(flight, row, shared)
                                                 : step_blocking(flight, row, shared, kind);

    add_lateness(&flight->tally, completion - cell(row, shared, machines + LU_FIELD_DUE),
                 cell(row, shared, machines + LU_FIELD_WEIGHT));
    flight->rows += shared ? 1 : 2;
}

/* Simulates positions at which the lanes may hold different jobs. */
INLINE void fly_apart(Flight *flight, const Shuffle *shuffle, guint from, guint to, LineKind kind)
{
    for (guint position = from; position < to; position++) {
        guint jobs[LANES];

        if (find_jobs(shuffle, flight->base, position, jobs))
            step(flight, position, jobs, TRUE, kind);
        else
            step(flight, position, jobs, FALSE, kind);
    }
}

/* Passes over positions at which every time is the base order's plus `shift`. */
INLINE void glide(Flight *flight, guint from, guint to, Vector shift)
{
    const LuPacked *packed = flight->packed;
    const LuHeads *base = flight->base;
    const Lane *weights = packed->RECORDS + packed->machine_count + LU_FIELD_WEIGHT;
    Tally tally = flight->tally;

    for (guint position = from; position < to; position++)
        add_lateness(&tally, splat(MAX(base->lateness[position], -NEVER)) + shift,
                     splat(weights[(gsize)base->order[position] * packed->record_size]));
    flight->tally = tally;
    flight->rows += (to - from) / (packed->machine_count + 2);
    resume(flight, to, shift);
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
        if (cutoff != NULL && hopeless(flight->base, &flight->tally, position, least, cutoff))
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
        costs[l] = cost_in_lane(packed, &flight->tally, l, sum_in_lane(&idle, l),
                                LANE(flight->leave[packed->machine_count - 1], l));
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
    flight.ready = (Vector *)lanes->vectors + (gsize)packed->depth * packed->machine_count;
    flight.rows = 0;
    flight.tally = tally_before(base, shuffle.from);
    resume(&flight, shuffle.from, splat(0));

    if (lu_packed_is_unhindered(packed))
        complete = fly(&flight, &shuffle, cutoff, LINE_UNLIMITED);
    else if (!packed->blocking || packed->problem->has_changeovers)
        complete = fly(&flight, &shuffle, cutoff, LINE_GENERAL);
    else if (packed->transported)
        complete = fly(&flight, &shuffle, cutoff, LINE_TRANSPORTED);
    else
        complete = fly(&flight, &shuffle, cutoff, LINE_BLOCKING);
    if (complete)
        land(&flight, count, costs);
    lanes->rows += flight.rows;
    release_vectors();
    return complete;
}
