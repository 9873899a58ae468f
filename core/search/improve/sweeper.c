#include "core/search/improve/sweeper.h"

#include <math.h>

#define WORK_PER_CALL 30000

LuSweeper *lu_sweeper_new(LuWalker *walker)
{
    LuSweeper *sweeper = g_new0(LuSweeper, 1);

    sweeper->walker = walker;
    sweeper->sweep = lu_sweep_new(walker->heads, LU_VECTORS_BEST);
    return sweeper;
}

void lu_sweeper_free(LuSweeper *sweeper)
{
    lu_sweep_free(sweeper->sweep);
    g_free(sweeper);
}

static void draw_handicap(LuSweeper *sweeper, guint index)
{
    double tolerance = -log(lu_random_unit(&sweeper->walker->random)) * sweeper->temperature;

    lu_sweep_set_handicap(sweeper->sweep, index, MAX(sweeper->par - (gint64)tolerance, 0));
}

static double follow_temperature(LuSweeper *sweeper)
{
    double wanted = sweeper->walker->temperature;

    if (fabs(wanted - sweeper->temperature) < 0.03 * wanted) {
        for (guint i = 0; i < 32; i++)
            draw_handicap(sweeper, lu_random_below(&sweeper->walker->random, LU_SWEEP_HANDICAPS));
        return 0;
    }
    sweeper->temperature = wanted;
    sweeper->par = sweeper->sweep->most_handicap;
    for (guint i = 0; i < LU_SWEEP_HANDICAPS; i++)
        draw_handicap(sweeper, i);
    return 10 * LU_SWEEP_HANDICAPS;
}

/* With no buffers or with changeovers, neighbours that fit each other are worth more, so blocks are
 * longer. */
static guint draw_length(LuWalker *walker)
{
    const LuPacked *packed = walker->heads->packed;
    guint length = 1, most = MIN(LU_SWEEP_MAX_BLOCK, packed->free_count - 1);

    while (length < most && lu_random_unit(&walker->random) <
                                (packed->blocking || packed->changeovers != NULL ? 0.7 : 0.4))
        length++;
    return length;
}

static double step(LuSweeper *sweeper)
{
    LuWalker *walker = sweeper->walker;
    LuSweep *sweep = sweeper->sweep;
    const LuPacked *packed = sweep->packed;
    guint count = packed->free_count, lanes = sweep->kernel->lanes;
    guint length = draw_length(walker);
    guint64 bits = lu_random_next(&walker->random);
    LuSweepRequest request = {
        .slot = (int)lu_scale_bits(bits, count - length + lanes / 2 + 1) - (int)(3 * lanes / 4),
        .length = length,

        .backward = (bits >> 63) != 0,
        .luck = (bits >> 16) % LU_SWEEP_HANDICAPS,
    };
    LuSweepResult result = lu_sweep_best_shift(sweep, &request);
    double cells = (double)count * packed->machine_count;
    double work = 60 + cells * (length + 2) *
                           (packed->changeovers != NULL ? 0.8
                            : packed->blocking          ? 0.15
                                                        : 0.3);

    if (result.score > sweep->makespan + sweeper->par || result.makespan > sweep->ceiling)
        return work;
    lu_sweep_apply(sweep, result.move);
    if (sweep->makespan < walker->archive->entries[0].cost.makespan) {
        lu_heads_set(walker->heads, sweep->order);
        lu_archive_offer(walker->archive, &walker->heads->cost, sweep->order);
    }
    return work + cells;
}

double lu_sweeper_walk(LuSweeper *sweeper)
{
    double work = follow_temperature(sweeper);

    while (work < WORK_PER_CALL)
        work += step(sweeper);
    return work;
}
