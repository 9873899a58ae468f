/* Which job each lane holds at each position, and the lanes' lateness: what the kernels behind
 * lanes.h have in common, written once for every kind of lane. */
#pragma once

#include "core/search/evaluate/row-template.h"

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

/* Sets each lane's job at `position`, or only the first if they are all the same, and returns
 * whether they are. */
INLINE gboolean find_jobs(const Shuffle *shuffle, const LuHeads *base, guint position, guint *jobs)
{
    const LuPacked *packed = base->packed;
    guint slot = packed->slot_at[position];
    Vector here = splat(slot), source = here;

#pragma GCC unroll 4
    for (guint i = 0; i < 4; i++)
        source += greater(here, shuffle->edges[i]) & shuffle->jumps[i];
    if (slot == LU_NO_JOB || all_equal(source, splat(LANE(source, 0)))) {
        jobs[0] = base->order[slot == LU_NO_JOB ? position : packed->slots[LANE(source, 0)]];
        return TRUE;
    }
#pragma GCC unroll 8
    for (guint l = 0; l < LANES; l++)
        jobs[l] = base->order[packed->slots[LANE(source, l)]];
    return FALSE;
}

/* The totals of the jobs placed so far. */
typedef struct {
    Vector lateness, late_jobs;
    WideSum tardiness; /* from the position at which the lanes resumed */
    gint64 tardiness_before;
} Tally;

INLINE Tally tally_before(const LuHeads *base, guint position)
{
    const LuLateSum *before = &base->before[position];

    return (Tally){.lateness = splat(MAX(before->lateness, -NEVER)),
                   .late_jobs = splat(before->late_jobs),
                   .tardiness_before = before->tardiness};
}

INLINE void add_lateness(Tally *tally, Vector lateness, Vector weight)
{
    tally->lateness = vmax(tally->lateness, lateness);
    tally->late_jobs -= greater(lateness, splat(0));
    add_product(&tally->tardiness, vmax(lateness, splat(0)), weight);
}

INLINE gint64 tardiness_in_lane(const Tally *tally, guint lane)
{
    return tally->tardiness_before + sum_in_lane(&tally->tardiness, lane);
}

INLINE LuCost cost_in_lane(const LuPacked *packed, const Tally *tally, guint lane, gint64 idle,
                           gint64 makespan)
{
    return (LuCost){idle, tardiness_in_lane(tally, lane), makespan,
                    packed->has_due_dates ? LANE(tally->lateness, lane) : 0,
                    LANE(tally->late_jobs, lane)};
}

/* Whether every lane must end over the cutoff, given that from `position` on it holds the base
 * order's jobs, later by at least `shift`. Tardiness is convex in the shift. */
KERNEL gboolean hopeless(const LuHeads *base, const Tally *tally, guint position, Vector shift,
                         const LuCutoff *cutoff)
{
    const LuPacked *packed = base->packed;
    const LuWeights *weights = &cutoff->weights;
    const LuLateSum *before = &base->before[position];
    double slope = weights->makespan + weights->idle * packed->resource_count +
                   weights->tardiness * (double)lu_heads_late_weight(base, position);

    for (guint l = 0; l < LANES; l++) {
        gint64 gained = tardiness_in_lane(tally, l) - before->tardiness;
        double least = slope * (double)LANE(shift, l) + weights->tardiness * (double)gained;

        if (weights->lateness > 0 && packed->has_due_dates) {
            gint64 latest =
                MAX(LANE(tally->lateness, l), base->latest_after[position] + LANE(shift, l));

            least += weights->lateness * (double)(latest - base->cost.lateness);
        }
        if (weights->late_jobs > 0) {
            gint64 known = LANE(shift, l) < 0 ? base->cost.late_jobs : before->late_jobs;

            least += weights->late_jobs * (double)(LANE(tally->late_jobs, l) - known);
        }
        if (least <= cutoff->limit)
            return FALSE;
    }
    return TRUE;
}
