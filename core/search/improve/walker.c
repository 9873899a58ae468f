#include "core/search/improve/walker.h"

#include <math.h>

#define WORK_PER_CALL 30000
#define LEAST_TO_SCOUT 12
#define SCOUTING 4 /* the work on far moves, for each unit on batches */
#define SHORT_RUN 3

LuWalker *lu_walker_new(LuArchive *archive, LuRandom random)
{
    const LuPacked *packed = archive->packed;
    LuWalker *walker = g_new0(LuWalker, 1);

    walker->archive = archive;
    walker->heads = lu_heads_new(packed);
    walker->random = random;
    walker->lanes = lu_lanes_new(packed, LU_VECTORS_BEST);
    if (lu_packed_is_cell(packed) && !packed->pinned)
        walker->cell = lu_cell_jobs_new(packed);
    else if (lu_packed_is_plain_blocking(packed) && packed->free_count >= LEAST_TO_SCOUT)
        walker->scout = lu_scout_new(packed);
    walker->trial = g_new(guint, packed->job_count + 1);
    walker->scales = g_bit_storage(packed->free_count);
    for (guint i = 0; i < LU_TOLERANCES; i++) {
        guint other = lu_random_below(&walker->random, i + 1);

        walker->tolerances[i] = walker->tolerances[other];
        walker->tolerances[other] = -logf(((float)i + 0.5F) / LU_TOLERANCES);
    }
    return walker;
}

void lu_walker_free(LuWalker *walker)
{
    lu_heads_free(walker->heads);
    lu_lanes_free(walker->lanes);
    g_free(walker->cell);
    g_clear_pointer(&walker->scout, lu_scout_free);
    g_free(walker->trial);
    g_free(walker);
}

/* A move over a span of slots, before it is known which end of the span is which. */
typedef struct {
    guint near, far; /* the lengths of the blocks at the two ends; `far` is 0 for all the rest */
    guint span;
    gboolean backward;
} Shape;

/* Short blocks and short spans are the likeliest, but any can come up. */
static inline Shape draw_shape(LuWalker *walker, guint count)
{
    static const guint8 lengths[16][2] = {
        {1, 0}, {1, 0}, {1, 0}, {1, 0}, {2, 0}, {2, 0}, {3, 0}, {0, 0},
        {0, 0}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {2, 2}, {1, 2},
    };
    guint64 bits = lu_random_next(&walker->random);
    const guint8 *length = lengths[bits >> 60];
    guint reach = 4U << lu_scale_bits(bits >> 32, walker->scales);
    guint span = 2 + lu_scale_bits(bits, MIN(reach, count - 1));
    guint near = length[0] > 0 ? length[0] : 1 + lu_scale_bits(bits >> 16, span - 1);

    near = MIN(near, span - 1);
    return (Shape){near, MIN(length[1], span - near), span, (bits >> 59 & 1) != 0};
}

static inline LuMove shape_at(Shape shape, guint start)
{
    guint end = start + shape.span;
    guint far = shape.far > 0 ? shape.far : shape.span - shape.near;

    return (LuMove){start, start + (shape.backward ? far : shape.near),
                    end - (shape.backward ? shape.near : far), end};
}

static inline double draw_tolerance(LuWalker *walker, guint slot, guint64 bits)
{
    const LuHeads *heads = walker->heads;
    double late = (double)lu_heads_late_weight(heads, heads->packed->slots[slot]);

    return (walker->temperature + walker->temperature_per_late * late) *
           walker->tolerances[bits % LU_TOLERANCES];
}

static double apply_work(const LuWalker *walker, guint slot)
{
    const LuPacked *packed = walker->heads->packed;

    return (packed->job_count - packed->slots[slot]) *
           (2 + (packed->layout != NULL ? 4 : 0.7) * packed->machine_count);
}

static double take(LuWalker *walker, LuMove move)
{
    lu_heads_apply(walker->heads, move);
    lu_archive_offer(walker->archive, &walker->heads->cost, walker->heads->order);
    return apply_work(walker, move.a);
}

static void offer_neighbour(LuWalker *walker, LuMove move, const LuCost *cost)
{
    const LuPacked *packed = walker->heads->packed;

    if (!lu_archive_admits(walker->archive, cost))
        return;
    memcpy(walker->trial, walker->heads->order, packed->job_count * sizeof(guint));
    lu_move_apply(move, packed->slots, walker->trial);
    lu_archive_offer(walker->archive, cost, walker->trial);
}

/* One block with up to LU_BATCH partners or places in a row, so that the lanes mostly hold the
 * same job. */
static guint draw_batch(LuWalker *walker, LuMove *moves)
{
    guint count = walker->heads->packed->free_count;
    Shape shape = draw_shape(walker, count);
    guint shortest = shape.near + MAX(shape.far, 1);
    guint longest = MIN(MAX(shape.span, shortest + LU_BATCH - 1), count);
    /* The span may stick out of the order, so that moves at its ends are not rare. */
    guint slack = MIN(longest - shortest, LU_BATCH - 1);
    guint anchor = lu_random_below(&walker->random, count - longest + slack + 1);
    guint size = 0;

    for (shape.span = longest - slack; shape.span <= MIN(longest, count - anchor); shape.span++)
        moves[size++] = shape_at(shape, shape.backward ? count - anchor - shape.span : anchor);
    return size;
}

static double lane_work(LuWalker *walker)
{
    const LuPacked *packed = walker->heads->packed;
    gboolean simple = packed->blocking && !packed->problem->has_changeovers;
    double each = packed->layout != NULL ? 3 : simple ? 0.5 : 1.0;
    double work = 60 + (double)walker->lanes->rows * (3 + each * packed->machine_count);

    walker->lanes->rows = 0;
    return work;
}

/* Takes the best move of a batch if it is within the tolerance. */
static double walk_batch(LuWalker *walker)
{
    LuMove moves[LU_BATCH];
    LuCost costs[LU_BATCH];
    guint size = draw_batch(walker, moves), best = LU_BATCH;
    LuCutoff cutoff = {walker->weights,
                       draw_tolerance(walker, moves[size / 2].a, lu_random_next(&walker->random))};
    guint known = lu_lanes_evaluate(walker->lanes, walker->heads, moves, size, &cutoff, costs);

    for (guint i = 0; i < size; i++) {
        if ((known >> i & 1) == 0)
            continue;

        double change = lu_weigh(&walker->weights, &costs[i], &walker->heads->cost);

        if (change <= cutoff.limit) {
            cutoff.limit = change;
            best = i;
        }
    }
    return lane_work(walker) + (best < LU_BATCH ? take(walker, moves[best]) : 0);
}

static double probe_batch(LuWalker *walker)
{
    LuMove moves[LU_BATCH];
    LuCost costs[LU_BATCH];
    guint size = draw_batch(walker, moves);

    lu_lanes_evaluate(walker->lanes, walker->heads, moves, size, NULL, costs);
    for (guint i = 0; i < size; i++)
        offer_neighbour(walker, moves[i], &costs[i]);
    return lane_work(walker);
}

/* Makes the far move that the scout finds, if any, and undoes it if the estimate misled. */
static double walk_far(LuWalker *walker)
{
    static const guint8 lengths[16][2] = {
        {1, 0}, {1, 0}, {1, 0}, {1, 0}, {1, 0}, {2, 0}, {2, 0}, {3, 0},
        {4, 0}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {1, 2}, {2, 1}, {2, 2},
    };
    LuHeads *heads = walker->heads;
    guint count = heads->packed->free_count;
    guint64 bits = lu_random_next(&walker->random);
    const guint8 *length = lengths[bits >> 60];
    LuScoutRequest request = {
        lu_scale_bits(bits, count - length[0] + 1),
        length[0],
        length[1],
        walker->weights,
        walker->temperature,
        walker->temperature_per_late,
        walker->tolerances + lu_scale_bits(bits >> 16, LU_TOLERANCES - count - 8),
    };
    double cells = (double)count * heads->packed->machine_count;
    double work = 40 + 0.06 * cells * (1 + length[0] + 2 * length[1]);
    LuScoutFind find;
    LuCost before = heads->cost;

    if (!lu_scout_find(walker->scout, &request, &find))
        return work;
    work += take(walker, find.move);
    if (lu_weigh(&walker->weights, &heads->cost, &before) > find.tolerance)
        return work + take(walker, lu_move_inverse(find.move));
    lu_scout_refresh(walker->scout, heads, find.move.a, find.move.d);
    return work + cells;
}

/* A random move in the cell, in slots, with its shifts and the least that it adds to tardiness. */
typedef struct {
    LuMove move;
    LuCellMove shifts;
    gint64 tardiness;
    guint64 spare_bits;
} CellTrial;

static inline void draw_cell_trial(LuWalker *walker, CellTrial *trial)
{
    const LuHeads *base = walker->heads;
    guint count = base->packed->free_count, first = base->packed->first;
    Shape shape = draw_shape(walker, count);
    guint64 bits = lu_random_next(&walker->random);
    LuMove move = shape_at(shape, lu_scale_bits(bits, count - shape.span + 1));

    lu_cell_move(walker->cell, base,
                 (LuMove){move.a + first, move.b + first, move.c + first, move.d + first},
                 &trial->shifts);
    trial->move = move;
    trial->spare_bits = bits >> 16;
    trial->tardiness = 0;
#pragma GCC unroll 4
    for (guint i = 0; i < 4; i++)
        trial->tardiness += lu_cell_least_change(base, trial->shifts.runs[i]);
}

/* Makes the trial's tardiness exact, short runs first since they shift farthest, and stops once it
 * is over `limit`. Returns the work done. */
static inline double settle_tardiness(const LuWalker *walker, CellTrial *trial, double limit)
{
    const LuHeads *base = walker->heads;
    guint work = 0;

    for (guint pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < 4 && (double)trial->tardiness <= limit; i++) {
            LuCellRun run = trial->shifts.runs[i];

            if (run.shift == 0 || (run.to - run.from <= SHORT_RUN) != (pass == 0))
                continue;
            trial->tardiness +=
                lu_cell_change(walker->cell, base, run) - lu_cell_least_change(base, run);
            work += run.to - run.from;
        }
    }
    return 8 + 0.4 * work;
}

static double walk_cell(LuWalker *walker)
{
    const LuCost *cost = &walker->heads->cost;
    const LuWeights *weights = &walker->weights;
    double work = 0;

    while (work < WORK_PER_CALL) {
        CellTrial trial;

        draw_cell_trial(walker, &trial);
        work += 15;

        double left = draw_tolerance(walker, trial.move.a, trial.spare_bits) -
                      weights->idle * (double)(trial.shifts.idle - cost->idle) -
                      weights->makespan * (double)(trial.shifts.makespan - cost->makespan);

        if (weights->tardiness * (double)trial.tardiness > left)
            continue;
        if (weights->tardiness > 0)
            work += settle_tardiness(walker, &trial, left / weights->tardiness);
        if (weights->tardiness * (double)trial.tardiness <= left)
            work += take(walker, trial.move);
    }
    return work;
}

static double probe_cell(LuWalker *walker)
{
    const LuCost *base = &walker->heads->cost;
    double work = 0;

    while (work < WORK_PER_CALL) {
        CellTrial trial;

        draw_cell_trial(walker, &trial);
        work += 25;

        LuCost cost = {trial.shifts.idle, base->tardiness + trial.tardiness, trial.shifts.makespan,
                       0, 0};

        if (lu_archive_covers(walker->archive, &cost))
            continue;
        work += settle_tardiness(walker, &trial, INFINITY);
        cost.tardiness = base->tardiness + trial.tardiness;
        offer_neighbour(walker, trial.move, &cost);
    }
    return work;
}

double lu_walker_walk(LuWalker *walker)
{
    gboolean is_additive = walker->weights.lateness == 0 && walker->weights.late_jobs == 0;
    double work = 0;

    if (walker->cell != NULL && is_additive)
        return walk_cell(walker);
    while (work < WORK_PER_CALL)
        work += walk_batch(walker);
    if (walker->scout == NULL || !is_additive)
        return work;

    double end = (1 + SCOUTING) * work;

    lu_scout_refresh(walker->scout, walker->heads, 0, walker->heads->packed->free_count);
    while (work < end)
        work += walk_far(walker);
    return work;
}

double lu_walker_probe(LuWalker *walker)
{
    double work = 0;

    if (walker->cell != NULL)
        return probe_cell(walker);
    while (work < WORK_PER_CALL)
        work += probe_batch(walker);
    return work;
}
