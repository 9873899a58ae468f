#include "core/search/anneal/walker.h"

#include <math.h>

#include "core/search/anneal/draw.h"
#include "core/search/anneal/scouting.h"
#include "core/search/anneal/tuning.h"

#define WORK_PER_CALL 30000

LuWalker *lu_walker_new(LuArchive *archive, LuRandom random)
{
    const LuPacked *packed = archive->packed;
    LuWalker *walker = g_new0(LuWalker, 1);

    walker->archive = archive;
    walker->heads = lu_heads_new(packed);
    walker->random = random;
    walker->lanes = lu_lanes_new(packed, LU_VECTORS_BEST);

    if (lu_packed_uses(packed, LU_BY_SCOUT))
        walker->scouting = lu_scouting_new(walker);
    if (lu_packed_uses(packed, LU_BY_SKETCH))
        walker->sketch = lu_sketch_new(packed);
    walker->trial = g_new(guint, packed->job_count + 1);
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

    g_clear_pointer(&walker->scouting, lu_scouting_free);
    g_clear_pointer(&walker->sketch, lu_sketch_free);
    g_free(walker->trial);
    g_free(walker);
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

    return (packed->job_count - packed->slots[slot]) * (2 + (packed->hybrid != NULL   ? 6
                                                             : walker->sketch != NULL ? 1.4
                                                                                      : 0.7) *
                                                                packed->machine_count);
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

/* The sketch has nothing to say about the greatest lateness, or about how jobs fit together. */
static gboolean can_screen(const LuWalker *walker)
{
    return walker->weights.lateness == 0 &&
           (walker->weights.tardiness > 0 || walker->heads->packed->changeovers != NULL);
}

/* Moves between two neighbourhoods that the sketch does not rule out, and their tolerance. */
static guint draw_likely(LuWalker *walker, LuMove *moves, double *limit, double *work)
{
    const LuHeads *heads = walker->heads;
    LuVicinity vicinity = lu_draw_vicinity(&walker->random, heads->packed->free_count);
    guint first = MAX(vicinity.start, 0), size = 0;
    double doubt = walker->doubt + walker->doubt_per_late * (double)lu_heads_late_weight(
                                                                heads, heads->packed->slots[first]);
    guint64 bits = lu_random_next(&walker->random);
    gboolean snaps = heads->packed->changeovers != NULL && bits >> 63;
    gboolean screens = can_screen(walker);

    *limit = draw_tolerance(walker, first, bits);
    for (guint tries = 0; size < LU_BATCH && tries < sketch_tuning.tries_per_move * (size + 1);
         tries++) {
        gboolean is_new = TRUE;

        bits = lu_random_next(&walker->random);
        *work += screens ? 45 : 12;
        if (!lu_vicinity_move(&vicinity, bits, &moves[size]))
            continue;
        if (snaps)
            moves[size] = lu_sketch_snap(walker->sketch, moves[size], bits >> 32 | bits >> 36);
        if (screens && lu_sketch_estimate(walker->sketch, &walker->weights, moves[size]) >
                           *limit + doubt * walker->tolerances[(bits >> 48) % LU_TOLERANCES])
            continue;
        for (guint i = 0; i < size; i++)
            is_new &= memcmp(&moves[i], &moves[size], sizeof(LuMove)) != 0;
        size += is_new;
    }
    return size;
}

static double lane_work(LuWalker *walker)
{
    const LuPacked *packed = walker->heads->packed;
    gboolean simple = packed->blocking && !packed->problem->has_changeovers;
    double each = lu_packed_is_general(packed) ? 25
                  : packed->hybrid != NULL     ? 5
                  : simple                     ? 0.5
                                               : 1.4;
    double work = 60 + (double)walker->lanes->rows * (3 + each * packed->machine_count);

    walker->lanes->rows = 0;
    return work;
}

/* Takes the best move of a batch if it is within the tolerance. */
static double walk_batch(LuWalker *walker)
{
    LuMove moves[LU_BATCH] = {0};
    LuCost costs[LU_BATCH];
    LuCutoff cutoff = {walker->weights, 0, walker->sketch != NULL && walker->weights.tardiness > 0};
    guint size, best = LU_BATCH;
    double work = 0;

    if (walker->sketch != NULL) {
        size = draw_likely(walker, moves, &cutoff.limit, &work);
    } else {
        size = lu_draw_row(&walker->random, walker->heads->packed->free_count, moves);
        cutoff.limit = draw_tolerance(walker, moves[size / 2].a, lu_random_next(&walker->random));
    }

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
    if (best == LU_BATCH)
        return work + lane_work(walker);
    work += take(walker, moves[best]);
    if (walker->sketch != NULL)
        lu_sketch_refresh(walker->sketch, walker->heads, moves[best].a);
    return work + lane_work(walker) + (walker->sketch != NULL ? 2.0 * walker->heads->length : 0);
}

static double probe_batch(LuWalker *walker)
{
    LuMove moves[LU_BATCH] = {0};
    LuCost costs[LU_BATCH];
    guint size = lu_draw_row(&walker->random, walker->heads->packed->free_count, moves);

    lu_lanes_evaluate(walker->lanes, walker->heads, moves, size, NULL, costs);
    for (guint i = 0; i < size; i++)
        offer_neighbour(walker, moves[i], &costs[i]);
    return lane_work(walker);
}

double lu_walker_walk(LuWalker *walker)
{
    gboolean is_additive = walker->weights.lateness == 0 && walker->weights.late_jobs == 0;
    double work = 0;

    lu_archive_credit(walker->archive, LU_BY_ANNEALING | LU_BY_SKETCH);
    if (walker->sketch != NULL)
        lu_sketch_refresh(walker->sketch, walker->heads, 0);
    while (work < WORK_PER_CALL)
        work += walk_batch(walker);
    if (walker->scouting != NULL && is_additive && lu_scouting_can_weigh(walker->scouting)) {
        lu_scouting_set(walker->scouting, walker->heads->order);
        work += lu_scouting_walk(walker->scouting, (LuSpan){0, walker->heads->packed->free_count},
                                 scout_tuning.work_over_batches * work);
        lu_heads_set(walker->heads, walker->scouting->columns->order);
    }
    return work;
}

double lu_walker_probe(LuWalker *walker)
{
    double work = 0;

    while (work < WORK_PER_CALL)
        work += probe_batch(walker);
    return work;
}
