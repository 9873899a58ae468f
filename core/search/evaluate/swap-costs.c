#include "core/search/evaluate/swap-costs.h"

#include <stdatomic.h>

#include "core/search/effort/team.h"
#include "core/search/evaluate/lanes.h"

/* Below this many operations to simulate, a thread takes longer to start than it saves. */
#define WORK_PER_THREAD 1000000

typedef struct {
    const LuHeads *base;
    const LuMonitor *monitor;
    LuSwapCost *costs;
    atomic_uint next_slot;
    atomic_bool stopped;
} Swapping;

static gboolean cost_batches(LuLanes *lanes, const LuHeads *base, const LuMove *moves, guint count,
                             const LuMonitor *monitor, LuSwapCost *costs)
{
    for (guint done = 0; done < count; done += LU_BATCH) {
        guint size = MIN(count - done, LU_BATCH);
        LuCost batch[LU_BATCH];

        if (done % (2 * LU_BATCH) == 0 && lu_monitor_stopped(monitor))
            return FALSE;
        lu_lanes_evaluate(lanes, base, moves + done, size, NULL, batch);
        for (guint i = 0; i < size; i++)
            costs[done + i] = (LuSwapCost){batch[i].idle, batch[i].tardiness};
    }
    return TRUE;
}

gboolean lu_cost_moves(const LuHeads *base, const LuMove *moves, guint count,
                       const LuMonitor *monitor, LuSwapCost *costs)
{
    g_autoptr(LuLanes) lanes = lu_lanes_new(base->packed, LU_VECTORS_BEST);

    return cost_batches(lanes, base, moves, count, monitor, costs);
}

static void cost_share(guint member, gpointer user_data)
{
    Swapping *swapping = user_data;
    guint count = swapping->base->packed->free_count;
    g_autoptr(LuLanes) lanes = lu_lanes_new(swapping->base->packed, LU_VECTORS_BEST);
    g_autofree LuMove *moves = g_new(LuMove, count);
    guint first;

    while ((first = atomic_fetch_add(&swapping->next_slot, 1)) + 1 < count) {
        double left = 1 - (double)first / count;

        if (member == 0)
            lu_monitor_report(swapping->monitor, 1 - left * left);
        for (guint second = first + 1; second < count; second++)
            moves[second - first - 1] = lu_move_swap(first, second);
        if (!cost_batches(lanes, swapping->base, moves, count - first - 1, swapping->monitor,
                          swapping->costs + lu_pair_index(count, first, first + 1))) {
            atomic_store(&swapping->stopped, TRUE);
            return;
        }
    }
}

gboolean lu_cost_all_swaps(const LuHeads *base, guint threads, const LuMonitor *monitor,
                           LuSwapCost *costs)
{
    const LuPacked *packed = base->packed;
    Swapping swapping = {.base = base, .monitor = monitor, .costs = costs};
    guint64 work = (guint64)packed->free_count * packed->free_count * packed->job_count *
                   packed->machine_count;

    lu_team_run(MIN(lu_team_size(threads), 1 + work / WORK_PER_THREAD), cost_share, &swapping);
    return !atomic_load(&swapping.stopped);
}
