/* Orders with little tardiness that are unlike each other. Of two that are close, only the better
 * stays, so that one good order's kin cannot crowd out the rest. */
#pragma once

#include "core/search/population/member.h"
#include "core/search/scout/columns.h"

#define LU_POOL_CAPACITY 256

typedef struct {
    guint size;     /* the most members, from 1 to LU_POOL_CAPACITY */
    double spacing; /* members must be farther apart than this */
} LuPoolRule;

/* All zeros is an empty pool. */
typedef struct {
    LuPoolRule rule;
    guint count;
    LuMember *members[LU_POOL_CAPACITY]; /* by tardiness, least first */
} LuPool;

void lu_pool_clear(LuPool *pool);

/* Takes a reference if it admits `member`, and drops those that then break the rule. */
void lu_pool_offer(LuPool *pool, LuMember *member);
/* The same for a new member with the order and tardiness of `columns`. */
void lu_pool_offer_columns(LuPool *pool, const LuColumns *columns);

/* Takes on the rule of `other`, and is offered its members. */
void lu_pool_merge(LuPool *pool, const LuPool *other);
void lu_pool_copy(LuPool *pool, const LuPool *other);

/* Between members that are next to each other in rank; 0 with fewer than two. */
double lu_pool_mean_distance(const LuPool *pool);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuPool, lu_pool_clear)
