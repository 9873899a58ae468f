/* What each job to come could reach if it went next and needed no changeover. Machines and carts
 * only become free later, so this bounds every order on any line, monotone or not. The packed
 * problem is in the hybrid form. */
#pragma once

#include "core/search/evaluate/heads.h"

/* The earliest completion of `job` after `state`. `arrivals` may be NULL; else it is given the
 * earliest arrival at each stage that the job visits. */
gint64 lu_completion_alone(const LuPacked *packed, const gint64 *state, guint job,
                           gint64 *arrivals);

/* A bound on every total of the orders that have `prefix` up to `position`, then `jobs`. */
LuCost lu_cost_alone(const LuHeads *prefix, guint position, const guint *jobs, guint count);
