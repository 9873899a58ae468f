#include "core/search/population/pool.h"

static void truncate_pool(LuPool *pool, guint count)
{
    while (pool->count > count)
        lu_member_unref(pool->members[--pool->count]);
}

void lu_pool_clear(LuPool *pool)
{
    truncate_pool(pool, 0);
}

static gboolean is_close(const LuPool *pool, guint rank, const LuMember *member)
{
    return lu_member_distance(pool->members[rank], member) <= pool->rule.spacing;
}

void lu_pool_offer(LuPool *pool, LuMember *member)
{
    guint rank = 0;

    truncate_pool(pool, pool->rule.size);
    while (rank < pool->count && pool->members[rank]->tardiness <= member->tardiness)
        if (pool->members[rank++] == member)
            return;
    if (rank == pool->rule.size)
        return;
    for (guint better = rank; better-- > 0;)
        if (is_close(pool, better, member))
            return;

    guint kept = rank;

    for (guint worse = rank; worse < pool->count; worse++) {
        if (is_close(pool, worse, member))
            lu_member_unref(pool->members[worse]);
        else
            pool->members[kept++] = pool->members[worse];
    }
    pool->count = kept;
    truncate_pool(pool, pool->rule.size - 1);
    for (guint to = pool->count++; to > rank; to--)
        pool->members[to] = pool->members[to - 1];
    pool->members[rank] = lu_member_ref(member);
}

void lu_pool_offer_columns(LuPool *pool, const LuColumns *columns)
{
    g_autoptr(LuMember) member =
        lu_member_new(columns->packed, columns->order, columns->cost.tardiness);

    lu_pool_offer(pool, member);
}

void lu_pool_merge(LuPool *pool, const LuPool *other)
{
    pool->rule = other->rule;
    for (guint rank = 0; rank < other->count; rank++)
        lu_pool_offer(pool, other->members[rank]);
}

void lu_pool_copy(LuPool *pool, const LuPool *other)
{
    lu_pool_clear(pool);
    *pool = *other;
    for (guint rank = 0; rank < pool->count; rank++)
        lu_member_ref(pool->members[rank]);
}

double lu_pool_mean_distance(const LuPool *pool)
{
    double mean = 0;

    for (guint rank = 1; rank < pool->count; rank++)
        mean +=
            lu_member_distance(pool->members[rank - 1], pool->members[rank]) / (pool->count - 1);
    return mean;
}
