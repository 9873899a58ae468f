/* The kernel behind lanes.h for the hybrid form, written once for every kind of lane. Defines
 * evaluate_on_hybrid() and try_next(). */
#pragma once

#include "core/search/evaluate/place-template.h"
#include "core/search/evaluate/shuffle-template.h"

/* The candidates, part of the way down the sequence. */
typedef struct {
    const LuPacked *packed;
    Vector *state;
    Tally tally;
} Convoy;

KERNEL void add_same_job(Convoy *convoy, guint job)
{
    const LuPacked *packed = convoy->packed;
    const Lane *record = record_of(packed, job), *fields = record + packed->column_count;
    Vector completion = place_jobs(packed, convoy->state, (Row){record, NULL},
                                   packed->hybrid->routes[job], JOBS_SAME);

    add_lateness(&convoy->tally, completion - splat(fields[LU_FIELD_DUE]),
                 splat(fields[LU_FIELD_WEIGHT]));
}

KERNEL Vector add_jobs(Convoy *convoy, const guint *jobs)
{
    const LuPacked *packed = convoy->packed;
    Vector columns[MAX_RECORD];
    const Vector *fields = columns + packed->column_count;
    const Row row = {NULL, columns};
    guint64 some = 0, all = G_MAXUINT64;

    gather_records(packed, jobs, LU_FIELD_FAMILY, columns);
    for (guint l = 0; l < LANES; l++) {
        some |= packed->hybrid->routes[jobs[l]];
        all &= packed->hybrid->routes[jobs[l]];
    }

    Vector completion = some == all ? place_jobs(packed, convoy->state, row, all, JOBS_SAME_ROUTE)
                                    : place_jobs(packed, convoy->state, row, some, JOBS_ANY);

    add_lateness(&convoy->tally, completion - fields[LU_FIELD_DUE], fields[LU_FIELD_WEIGHT]);
    return completion;
}

KERNEL gboolean evaluate_on_hybrid(LuLanes *lanes, const LuHeads *base, const LuMove *moves,
                                   guint count, G_GNUC_UNUSED const LuCutoff *cutoff, LuCost *costs)
{
    const LuPacked *packed = base->packed;
    const LuHybrid *hybrid = packed->hybrid;
    Shuffle shuffle;

    plan_shuffle(&shuffle, packed, moves, count);

    Convoy convoy = {packed, lanes->vectors, tally_before(base, shuffle.from)};
    g_autofree gint64 *spare = NULL;
    const gint64 *outset = lu_heads_state(base, shuffle.from, &spare);

    for (guint i = 0; i < hybrid->state_size; i++)
        convoy.state[i] = splat(outset[i]);
    for (guint position = shuffle.from; position < shuffle.to; position++) {
        guint jobs[LANES];

        if (find_jobs(&shuffle, base, position, jobs))
            add_same_job(&convoy, jobs[0]);
        else
            add_jobs(&convoy, jobs);
    }

    for (guint position = shuffle.to; position < base->length; position++)
        add_same_job(&convoy, base->order[position]);
    lanes->rows += base->length - shuffle.from + (shuffle.to - shuffle.from);

    WideSum spent = time_spent(packed, convoy.state, TRUE);

    for (guint l = 0; l < count; l++)
        costs[l] = cost_in_lane(packed, &convoy.tally, l,
                                sum_in_lane(&spent, l) - LANE(convoy.state[hybrid->work], l),
                                LANE(convoy.state[hybrid->makespan], l));
    return TRUE;
}

KERNEL void try_next(LuLanes *lanes, const LuPacked *packed, const gint64 *state, const guint *jobs,
                     const LuPrices *prices, LuNextJob *results)
{
    Convoy convoy = {.packed = packed, .state = lanes->vectors};

    for (guint i = 0; i < packed->hybrid->state_size; i++)
        convoy.state[i] = splat(state[i]);

    Vector completion = add_jobs(&convoy, jobs);
    WideSum progress = progress_of(packed, convoy.state, prices, NULL);

    for (guint l = 0; l < LANES; l++)
        results[l] = (LuNextJob){LANE(completion, l), sum_in_lane(&progress, l)};
}
