/* A beam search on any line that builds an order with little tardiness anew, from the front.
 *
 * Annealing leaves two things undone. The order of the family runs sets early and hard, and where
 * jobs choose machines, a change near the front spoils every lucky fit behind it. The beam tries
 * each family next, simulates exactly, and judges what is left by a guide (guide.h). */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/improve/guide.h"
#include "core/search/improve/random.h"

/* Fills `order` from its first free position on, keeping `width` prefixes of each length, or
 * returns FALSE when the budget ends. */
gboolean lu_rebuild(const LuGuide *guide, guint width, LuRandom *random, LuBudget *budget,
                    guint *order);
