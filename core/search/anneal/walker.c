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

static double work_per_machine(const LuPacked *packed)
{
    if (lu_packed_uses(packed, LU_BY_PLAIN_FORM))
        return packed->blocking && !packed->problem->has_changeovers ? 0.5 : 1.4;
    return lu_packed_is_general(packed) ? 25 : 5;
}

static double apply_work(const LuWalker *walker, guint slot)
{
    const LuPacked *packed = walker->heads->packed;

    return (packed->job_count - packed->slots[slot]) *
           (2 + 1.3 * work_per_machine(packed) * packed->machine_count);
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

static double lane_work(LuWalker *walker)
{
    const LuPacked *packed = walker->heads->packed;
    double work =
        60 + (double)walker->lanes->rows * (3 + work_per_machine(packed) * packed->machine_count);

    walker->lanes->rows = 0;
    return work;
}

/* In the general form, moves that are alike cost no less together than apart. */
static guint draw_batch(LuWalker *walker, LuMove *moves)
{
    const guint count = walker->heads->packed->free_count;

    if (!lu_packed_is_general(walker->heads->packed))
        return lu_draw_row(&walker->random, count, moves);

    const LuShape shape = lu_draw_shape(&walker->random, count);

    moves[0] = lu_shape_at(shape, lu_random_below(&walker->random, count - shape.span + 1));
    return 1;
}

/* Takes the best move of a batch if it is within the tolerance. */
static double walk_batch(LuWalker *walker)
{
    LuMove moves[LU_BATCH] = {0};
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

    lu_archive_credit(walker->archive, LU_BY_ANNEALING);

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
