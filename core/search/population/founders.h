/* The first members of a population: orders that are cooled side by side, each on its own.
 *
 * The order of the family runs sets while a walk is still hot. Its jobs then fit loosely, so its
 * line is slower than it will be. Releases and due dates are put off to match, or the runs would
 * set for the wrong clock. */
#pragma once

#include "core/search/anneal/annealer.h"
#include "core/search/population/pool.h"

typedef struct LuFounders LuFounders;

/* The least that cooling one order in so many parts can take. */
double lu_founder_least_effort(guint parts);

/* `count` copies of the best order in the annealer's archive. The problem is in the plain form. */
LuFounders *lu_founders_new(LuAnnealer *annealer, guint count);
void lu_founders_free(LuFounders *founders);

/* Spends the budget on part `index` of the cooling's `parts`, and offers the best order that it
 * meets to the annealer's archive. */
void lu_founders_cool(LuFounders *founders, guint index, guint parts, const LuFinish *finish,
                      LuBudget *budget);

/* Takes each as far down on the true problem as the budget allows, and offers it to the pool. The
 * archive's best order joins them, so that a search which goes on from another builds on it. */
void lu_founders_settle(LuFounders *founders, LuPool *pool, LuBudget *budget);
