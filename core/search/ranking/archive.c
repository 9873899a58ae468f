#include "core/search/ranking/archive.h"

#include "core/search/basics/order.h"

LuArchive *lu_archive_new(const LuPacked *packed, LuObjective objective)
{
    LuArchive *archive = g_new0(LuArchive, 1);

    archive->packed = packed;
    archive->objective = objective;
    lu_archive_credit(archive, LU_BY_FAST_FORMS);
    return archive;
}

void lu_archive_free(LuArchive *archive)
{
    for (guint i = 0; i < archive->count; i++)
        g_free(archive->entries[i].order);
    g_free(archive->entries);
    g_free(archive);
}

/* How many entries have at most this idle time. */
static guint count_up_to(const LuArchive *archive, gint64 idle)
{
    guint low = 0;

    for (guint size = archive->count + 1; size > 1; size -= size / 2)
        low += archive->entries[low + size / 2 - 1].cost.idle <= idle ? size / 2 : 0;
    return low;
}

gboolean lu_archive_covers(const LuArchive *archive, const LuCost *cost)
{
    if (archive->objective != LU_OBJECTIVE_TRADEOFF)
        return archive->count > 0 &&
               lu_cost_compare(archive->objective, &archive->entries[0].cost, cost) <= 0;

    guint rivals = count_up_to(archive, cost->idle);

    return rivals > 0 && archive->entries[rivals - 1].cost.tardiness <= cost->tardiness;
}

gboolean lu_archive_admits(const LuArchive *archive, const LuCost *cost)
{
    if (!lu_archive_covers(archive, cost))
        return TRUE;

    const LuCost *best = &archive->entries[0].cost;

    if (archive->objective == LU_OBJECTIVE_TRADEOFF ||
        lu_cost_compare(archive->objective, best, cost) < 0)
        return FALSE;
    return cost->tardiness != best->tardiness ? cost->tardiness < best->tardiness
                                              : cost->idle < best->idle;
}

void lu_archive_offer(LuArchive *archive, const LuCost *cost, const guint *order)
{
    if (!lu_archive_admits(archive, cost))
        return;

    gboolean single = archive->objective != LU_OBJECTIVE_TRADEOFF;
    guint from = single ? 0 : count_up_to(archive, cost->idle - 1), to = from;
    LuEntry entry = {*cost, lu_order_copy(archive->packed->problem, order)};

    while (to < archive->count &&
           (single || archive->entries[to].cost.tardiness >= cost->tardiness))
        g_free(archive->entries[to++].order);
    if (archive->count == archive->capacity) {
        archive->capacity = 2 * archive->capacity + 8;
        archive->entries = g_renew(LuEntry, archive->entries, archive->capacity);
    }
    memmove(&archive->entries[from + 1], &archive->entries[to],
            (archive->count - to) * sizeof(LuEntry));
    archive->entries[from] = entry;
    archive->count = archive->count - (to - from) + 1;
    archive->changes++;
}

void lu_archive_merge(LuArchive *archive, const LuArchive *other)
{
    archive->methods |= other->methods;
    for (guint i = 0; i < other->count; i++)
        lu_archive_offer(archive, &other->entries[i].cost, other->entries[i].order);
}

const LuEntry *lu_archive_best(const LuArchive *archive, const LuWeights *weights)
{
    const LuEntry *best = &archive->entries[0];

    for (guint i = 1; i < archive->count; i++)
        if (lu_weigh(weights, &archive->entries[i].cost, &best->cost) < 0)
            best = &archive->entries[i];
    return best;
}

LuFront *lu_archive_to_front(const LuArchive *archive)
{
    LuFront *front = lu_front_new(archive->packed->problem, archive->objective, archive->count);

    front->methods = archive->methods;
    for (guint i = 0; i < archive->count; i++) {
        LuTotals totals = lu_packed_totals(archive->packed, &archive->entries[i].cost);

        lu_front_add(front, archive->entries[i].order, totals.idle, totals.tardiness);
    }
    return front;
}
