#include "core/search/evaluate/insertions.h"

#include "core/search/evaluate/order.h"

gboolean lu_cost_insertions(LuLanes *lanes, const LuHeads *base, guint last,
                            const LuMonitor *monitor, LuCost *costs)
{
    costs[last] = base->cost;
    for (guint slot = 0; slot < last; slot += LU_BATCH) {
        guint size = MIN(last - slot, LU_BATCH);
        LuMove moves[LU_BATCH];

        if (lu_monitor_stopped(monitor))
            return FALSE;
        for (guint i = 0; i < size; i++)
            moves[i] = lu_move_shift(last, 1, slot + i);
        lu_lanes_evaluate(lanes, base, moves, size, NULL, costs + slot);
    }
    return TRUE;
}

guint *lu_insertion_order(const LuProblem *problem, guint job, guint position)
{
    guint *order = lu_order_copy(problem, lu_plan_order(problem->plan));
    guint count, from = 0, to = 0;
    g_autofree guint *slots = lu_free_positions(problem, &count);

    for (guint slot = 0; slot < count; slot++) {
        from = order[slots[slot]] == job ? slot : from;
        to = slots[slot] == position ? slot : to;
    }
    if (from != to)
        lu_move_apply(lu_move_shift(from, 1, to), slots, order);
    return order;
}

GArray *lu_insertions_new(const LuProblem *problem, guint job, const LuMonitor *monitor)
{
    g_return_val_if_fail(!lu_job_is_fixed(lu_plan_job(problem->plan, job)), NULL);

    g_autoptr(LuPacked) packed = lu_packed_new(problem);
    g_autoptr(LuHeads) base = lu_heads_new(packed);
    g_autoptr(LuLanes) lanes = lu_lanes_new(packed, LU_VECTORS_BEST);
    guint count = packed->free_count;
    g_autofree guint *order = lu_insertion_order(problem, job, packed->slots[count - 1]);
    g_autofree LuCost *costs = g_new(LuCost, count);

    lu_heads_set(base, order);
    if (!lu_cost_insertions(lanes, base, count - 1, monitor, costs))
        return NULL;

    GArray *insertions = g_array_sized_new(FALSE, FALSE, sizeof(LuInsertion), count);

    for (guint slot = 0; slot < count; slot++) {
        LuInsertion insertion = {packed->slots[slot], lu_packed_totals(packed, &costs[slot])};

        g_array_append_val(insertions, insertion);
    }
    return insertions;
}
