#include "core/advice/rush-order.h"

#include "core/model/sequence.h"
#include "core/search/evaluate/swap-costs.h"
#include "core/search/ranking/archive.h"

/* The front of the orders with the job in slot `from` moved to each slot, or NULL when stopped. */
static LuFront *try_every_slot(const LuPacked *packed, guint from, const LuMonitor *monitor)
{
    guint count = packed->free_count;
    g_autoptr(LuHeads) base = lu_heads_new(packed);
    g_autoptr(LuArchive) archive = lu_archive_new(packed, LU_OBJECTIVE_TRADEOFF);
    g_autofree LuMove *moves = g_new(LuMove, count);
    g_autofree LuSwapCost *costs = g_new(LuSwapCost, count);

    lu_heads_set(base, lu_plan_order(packed->problem->plan));
    if (from > 0)
        lu_heads_apply(base, lu_move_shift(from, 1, 0));
    for (guint slot = 1; slot < count; slot++)
        moves[slot - 1] = lu_move_shift(0, 1, slot);
    if (!lu_cost_moves(base, moves, count - 1, monitor, costs))
        return NULL;

    /* The first of equal costs stays, which is the earlier place. */
    lu_archive_offer(archive, &base->cost, base->order);
    for (guint slot = 1; slot < count; slot++) {
        LuCost cost = {.idle = costs[slot - 1].idle, .tardiness = costs[slot - 1].tardiness};

        lu_move_apply(lu_move_swap(slot - 1, slot), packed->slots, base->order);
        lu_archive_offer(archive, &cost, base->order);
    }
    return lu_archive_to_front(archive);
}

LuRushOrder *lu_rush_order_new(const LuProblem *problem, guint job, guint alpha,
                               const LuMonitor *monitor)
{
    g_return_val_if_fail(!lu_job_is_fixed(lu_plan_job(problem->plan, job)), NULL);

    g_autoptr(LuPacked) packed = lu_packed_new(problem);
    g_autoptr(LuFront) front =
        try_every_slot(packed, packed->slot_at[lu_plan_position_of(problem->plan, job)], monitor);

    if (front == NULL)
        return NULL;

    g_autoptr(LuSchedule) before = lu_schedule_new(problem, lu_plan_order(problem->plan));
    g_autofree gboolean *was_late = g_new0(gboolean, problem->job_count);
    LuRushOrder *rush = g_new0(LuRushOrder, 1);

    rush->schedule =
        lu_schedule_new(problem, front->points[lu_front_recommended(front, alpha)].order);
    rush->made_late = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint position = 0; position < problem->job_count; position++)
        was_late[before->order[position]] = lu_schedule_lateness(before, position) > 0;
    for (guint position = 0; position < problem->job_count; position++) {
        guint other = rush->schedule->order[position];

        if (other == job)
            rush->position = position;
        else if (!was_late[other] && lu_schedule_lateness(rush->schedule, position) > 0)
            g_array_append_val(rush->made_late, other);
    }
    rush->completion = lu_schedule_completion(rush->schedule, rush->position);
    rush->lateness = lu_schedule_lateness(rush->schedule, rush->position);
    return rush;
}

void lu_rush_order_free(LuRushOrder *rush)
{
    lu_schedule_unref(rush->schedule);
    g_array_unref(rush->made_late);
    g_free(rush);
}
