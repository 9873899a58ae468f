/* Works out a guide's prices and costs, and keeps them true as a rebuild goes along.
 *
 * When the slots end is taken from the model. The jobs are shared out among the slots
 * (assignment.h) until prices and rents agree with the jobs that they attract. A beam soon places
 * other jobs than were foreseen, so at each breakpoint those that still wait are shared out again.
 */
#pragma once

#include "core/search/beam/guide.h"
#include "core/search/effort/budget.h"

typedef struct LuPricing LuPricing;

/* Takes until about `end`, or less. Returns NULL if the budget ends first. */
LuPricing *lu_pricing_new(const LuHeads *model, const LuGuideTerms *terms, LuBudget *budget,
                          double end);
void lu_pricing_free(LuPricing *pricing);

const LuGuide *lu_pricing_guide(const LuPricing *pricing);

/* Prices the slots from `breakpoint` on anew. Breakpoints come in order, and the last is not one of
 * them. `waiting` has the part of each job that is still to be placed, and adds up to the number of
 * those slots. Returns the work done. */
double lu_pricing_renew(LuPricing *pricing, guint breakpoint, const float *waiting);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPricing, lu_pricing_free)
