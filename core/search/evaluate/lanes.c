#include "core/search/evaluate/lanes.h"

#include "core/search/evaluate/kernels.h"

gboolean lu_vectors_use_avx2(LuVectors vectors)
{
#if LU_HAVE_AVX2
    return vectors != LU_VECTORS_PORTABLE && __builtin_cpu_supports("avx2");
#else
    (void)vectors;
    return FALSE;
#endif
}

static gboolean simulate_move(LuLanes *lanes, const LuHeads *base, const LuMove *moves,
                              G_GNUC_UNUSED guint count, G_GNUC_UNUSED const LuCutoff *cutoff,
                              LuCost *costs)
{
    guint *order = memcpy(lanes->vectors, base->order, base->length * sizeof(guint));

    lu_move_apply(*moves, base->packed->slots, order);
    const LuTotals totals = lu_simulator_run(lanes->simulator, order, base->length, NULL);
    *costs = lu_cost_of_totals(&totals);
    lanes->rows += base->length;
    return TRUE;
}

static LuLanes *general_lanes_new(const LuPacked *packed)
{
    static const LuLaneKernel kernel = {1, sizeof(guint), simulate_move, NULL};
    LuLanes *lanes = g_new(LuLanes, 1);

    *lanes = (LuLanes){&kernel, g_aligned_alloc(packed->job_count + 1, sizeof(guint), 64),
                       lu_simulator_new(packed->problem), 0};
    return lanes;
}

LuLanes *lu_lanes_new(const LuPacked *packed, LuVectors vectors)
{
    if (lu_packed_is_general(packed))
        return general_lanes_new(packed);

    LuLanes *lanes = g_new0(LuLanes, 1);
    gboolean hybrid = packed->hybrid != NULL;
    /* Transposing writes whole groups of vectors. */
    gsize count = hybrid ? packed->hybrid->state_size
                         : (gsize)(packed->depth + packed->job_count + 1) * packed->machine_count +
                               LU_ROW_PADDING;

    lanes->kernel = hybrid ? &lu_hybrid_lanes_portable : &lu_lanes_portable;
#if LU_HAVE_AVX2
    if (lu_vectors_use_avx2(vectors) && vectors == LU_VECTORS_BEST &&
        packed->narrow_records != NULL)
        lanes->kernel = hybrid ? &lu_hybrid_lanes_avx2_32 : &lu_lanes_avx2_32;
    else if (lu_vectors_use_avx2(vectors))
        lanes->kernel = hybrid ? &lu_hybrid_lanes_avx2_64 : &lu_lanes_avx2_64;
#else
    (void)vectors;
#endif
    lanes->vectors = g_aligned_alloc(count, lanes->kernel->vector_bytes, 64);
    return lanes;
}

void lu_lanes_free(LuLanes *lanes)
{
    g_clear_pointer(&lanes->simulator, lu_simulator_free);
    g_aligned_free(lanes->vectors);
    g_free(lanes);
}

guint lu_lanes_evaluate(LuLanes *lanes, const LuHeads *base, const LuMove *moves, guint count,
                        const LuCutoff *cutoff, LuCost *costs)
{
    guint known = 0;

    for (guint done = 0; done < count; done += lanes->kernel->lanes) {
        guint part = MIN(count - done, lanes->kernel->lanes);

        if (lanes->kernel->evaluate(lanes, base, moves + done, part, cutoff, costs + done))
            known |= ((1U << part) - 1) << done;
    }
    return known;
}

void lu_lanes_try_next(LuLanes *lanes, const LuPacked *packed, const gint64 *state, guint *jobs,
                       guint count, const LuPrices *prices, LuNextJob *results)
{
    for (guint i = count; i % LU_BATCH != 0; i++)
        jobs[i] = jobs[count - 1];
    for (guint done = 0; done < count; done += lanes->kernel->lanes)
        lanes->kernel->try_next(lanes, packed, state, jobs + done, prices, results + done);
}
