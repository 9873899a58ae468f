/* The totals of putting one job in each place. */
#pragma once

#include "core/search/effort/monitor.h"
#include "core/search/evaluate/lanes.h"

typedef struct {
    guint position;
    LuTotals totals;
} LuInsertion;

/* The plan's order with `job`, which is not fixed, moved to each free position, its own included:
 * LuInsertion, by ascending position. The other free jobs keep their order, and fixed jobs their
 * places. Returns NULL when stopped. */
GArray *lu_insertions_new(const LuProblem *problem, guint job, const LuMonitor *monitor);

/* The order of one of those, to be freed with g_free(). */
guint *lu_insertion_order(const LuProblem *problem, guint job, guint position);

/* Sets costs[slot] to that of `base` with the job in slot `last` moved there, for each slot up to
 * `last`. Returns FALSE when stopped. */
gboolean lu_cost_insertions(LuLanes *lanes, const LuHeads *base, guint last,
                            const LuMonitor *monitor, LuCost *costs);
