/* A beam search on any line that builds an order with little tardiness anew, from the front.
 *
 * Annealing leaves three things undone. The order of the family runs sets early and hard. Where
 * jobs choose machines, a change near the front spoils every lucky fit behind it. And with large
 * buffers, no single move changes which kinds of job come when. The beam simulates its prefixes
 * exactly, and judges what is left by a guide's prices. */
#pragma once

#include "core/search/beam/pricing.h"
#include "core/simulate/random.h"

/* Rebuilds the free jobs of `order`, which is the pricing's model. The model's own prefixes stay in
 * the beam, so the result may leave it anywhere and is never worse. The beam is as wide as lets it
 * finish at `end`; it returns FALSE if the budget ends first. Adds what it sees of each job to
 * `penalty`. */
gboolean lu_rebuild(LuPricing *pricing, double end, LuRandom *random, LuBudget *budget,
                    LuPenalty *penalty, guint *order);
