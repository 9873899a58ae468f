/* The idle time and tardiness of many swaps of one order. */
#pragma once

#include "core/search/effort/monitor.h"
#include "core/search/evaluate/heads.h"

/* In packed form. */
typedef struct {
    gint64 idle, tardiness;
} LuSwapCost;

/* Where the swap of two of `count` slots comes among (0,1), (0,2) … (count − 2, count − 1). */
static inline gsize lu_pair_index(guint count, guint first, guint second)
{
    return (gsize)first * (2 * count - first - 1) / 2 + (second - first - 1);
}

/* Each of these fills `costs`, and returns FALSE when stopped. */

/* Every pair of slots, by lu_pair_index(). */
gboolean lu_cost_all_swaps(const LuHeads *base, guint threads, const LuMonitor *monitor,
                           LuSwapCost *costs);

/* The same for a cell, in logarithmic time for each swap. */
gboolean lu_cost_cell_swaps(const LuHeads *base, const LuMonitor *monitor, LuSwapCost *costs);

/* The given moves. */
gboolean lu_cost_moves(const LuHeads *base, const LuMove *moves, guint count,
                       const LuMonitor *monitor, LuSwapCost *costs);
