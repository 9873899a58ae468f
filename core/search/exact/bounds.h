/* Lower bounds on the cost of any order that starts with a given prefix, on a plain line. They
 * ignore pins and changeovers, which can only add to it. */
#pragma once

#include "core/search/evaluate/heads.h"

typedef struct LuBounds LuBounds;

/* Only the totals that `objective` needs are bounded. It starts with every job from the first free
 * position on selected. */
LuBounds *lu_bounds_new(const LuPacked *packed, LuObjective objective);
void lu_bounds_free(LuBounds *bounds);

/* Sets which jobs are still to come: those whose entry in `placed` is 0. */
void lu_bounds_select(LuBounds *bounds, const guint8 *placed);

/* The bound for `prefix` up to `position`, followed by the selected jobs. */
LuCost lu_bounds_cost(LuBounds *bounds, const LuHeads *prefix, guint position);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuBounds, lu_bounds_free)
