#include "core/search/evaluate/sweep.h"

#include "core/search/evaluate/kernels.h"
#include "core/search/evaluate/order.h"

#define MAX_DEPTH 12
#define MAX_LANES 16

/* Nothing but changeovers holds a job up, even the first. */
static gboolean has_only_changeovers(const LuPacked *packed)
{
    gboolean suits =
        packed->unlimited && packed->changeovers != NULL &&
        packed->changeovers->narrow_rows != NULL &&
        packed->latest_release <= packed->prefix_leave[packed->first * packed->machine_count];

    for (guint j = 0; suits && j < packed->machine_count; j++)
        suits = packed->first_wait[j] == 0;
    return suits;
}

gboolean lu_sweep_suits(const LuPacked *packed)
{
    gboolean first_job_waits = FALSE;

    for (guint j = 0; j < packed->problem->stage_count; j++)
        first_job_waits |= packed->first_cycle[j] > 0;
    return (packed->time_invariant || has_only_changeovers(packed)) && !packed->transported &&
           packed->completion_offset == 0 && !first_job_waits && !packed->pinned &&
           packed->depth <= MAX_DEPTH && packed->free_count >= 2;
}

/* Taking jobs out makes no time later, and putting one in adds at most its work. */
static void choose_kernel(LuSweep *sweep, LuVectors vectors)
{
    const LuPacked *packed = sweep->packed;
    gint64 most_work = 0;

    for (guint job = 0; job < packed->job_count; job++)
        most_work = MAX(most_work, lu_packed_field(packed, job, LU_FIELD_WORK));
    sweep->most_handicap = most_work + 8;
    sweep->ceiling = sweep->makespan + sweep->makespan / 16 + most_work;
    sweep->kernel = &lu_sweep_portable;
#if LU_HAVE_AVX2
    gint64 needed = sweep->ceiling + LU_SWEEP_MAX_BLOCK * most_work + sweep->most_handicap;

    if (!lu_vectors_use_avx2(vectors))
        return;
    sweep->kernel = &lu_sweep_avx2_64;
    if (vectors == LU_VECTORS_BEST && packed->changeovers != NULL)
        sweep->kernel = &lu_sweep_avx2_32;
    else if (vectors == LU_VECTORS_BEST && needed < lu_sweep_avx2_32.limit)
        sweep->kernel = needed < lu_sweep_avx2_16.limit ? &lu_sweep_avx2_16 : &lu_sweep_avx2_32;
#else
    (void)vectors;
#endif
}

LuSweep *lu_sweep_new(const LuHeads *start, LuVectors vectors)
{
    const LuPacked *packed = start->packed;
    LuSweep *sweep = g_new0(LuSweep, 1);
    gsize machines = packed->machine_count;

    sweep->packed = packed;
    sweep->order = lu_order_copy(packed->problem, start->order);
    sweep->makespan = start->cost.makespan;
    choose_kernel(sweep, vectors);

    gsize bytes = sweep->kernel->lane_bytes;
    gsize rows = packed->depth + packed->free_count + LU_SWEEP_MAX_BLOCK + 2;

    sweep->margin = 2 * MAX_LANES + MAX_DEPTH + LU_SWEEP_MAX_BLOCK;
    sweep->stride = packed->free_count + 2 * sweep->margin;
    sweep->times = g_malloc0_n(machines * sweep->stride, bytes);
    sweep->gaps = g_malloc0_n(machines * sweep->stride, bytes);
    sweep->families = g_new0(guint, sweep->stride);
    sweep->families[sweep->margin - 1] = lu_heads_family_before(start, packed->first);
    sweep->heads = g_malloc0_n(machines * sweep->stride, bytes);
    sweep->tails = g_malloc0_n(machines * sweep->stride, bytes);
    sweep->handicaps = g_malloc0_n(LU_SWEEP_HANDICAPS + MAX_LANES, bytes);
    sweep->rows = g_aligned_alloc(rows * machines * sweep->kernel->lanes, bytes, 64);
    sweep->kernel->reset(sweep);
    sweep->kernel->refresh(sweep, 0, packed->free_count);
    return sweep;
}

void lu_sweep_free(LuSweep *sweep)
{
    g_free(sweep->order);
    g_free(sweep->times);
    g_free(sweep->gaps);
    g_free(sweep->families);
    g_free(sweep->heads);
    g_free(sweep->tails);
    g_free(sweep->handicaps);
    g_aligned_free(sweep->rows);
    g_free(sweep);
}

void lu_sweep_apply(LuSweep *sweep, LuMove move)
{
    lu_move_apply(move, sweep->packed->slots, sweep->order);
    sweep->kernel->refresh(sweep, move.a, move.d);
}
