/* A beam search on any line that builds an order with little tardiness anew, from the front.
 *
 * Annealing leaves two things undone. The order of the family runs sets early and hard, and where
 * jobs choose machines, a change near the front spoils every lucky fit behind it. The beam tries
 * each family next, simulates exactly, and judges what is left by a guide (guide.h). */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/improve/guide.h"
#include "core/search/improve/random.h"

/* Rebuilds `order`, which is the guide's model, from the first free position on. The model's own
 * prefixes stay in the beam, so the result may leave it anywhere and is never worse. The beam is as
 * wide as lets it finish at `end`; it returns FALSE if the budget ends first. Adds what it sees of
 * each job to `awkwardness`. */
gboolean lu_rebuild(const LuGuide *guide, double end, LuRandom *random, LuBudget *budget,
                    LuAwkwardness *awkwardness, guint *order);
