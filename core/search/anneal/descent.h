/* Takes the scout's best move for one job after another, until none gains. Only the jobs around a
 * change are looked at, so mending a few places costs little however long the order is. */
#pragma once

#include "core/search/anneal/walker.h"
#include "core/search/effort/budget.h"

/* Takes the order in the walker's scout on, until no move gains or the budget ends. It begins
 * wherever a job's follower is that of neither of two `followers` tables, by job; with NULL,
 * everywhere. */
void lu_descend(LuWalker *walker, const gint16 *const *followers, LuBudget *budget);
