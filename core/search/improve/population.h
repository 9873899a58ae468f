/* Cools many orders side by side for the least tardiness, and drops those that fall behind.
 *
 * The order of the family runs sets while a walk is still hot. Many walks try many such orders, and
 * a hot walk's mean tardiness already tells the better ones. But its jobs fit loosely, so its line
 * is slower than it will be. Releases and due dates are put off to match, or the runs would set for
 * the wrong clock. */
#pragma once

#include "core/search/improve/annealer.h"

typedef struct LuPopulation LuPopulation;

/* Copies of the best order in the annealer's archive, to be cooled in `rounds` rounds of `effort`
 * each. NULL if that is too little for a population. The problem is in the plain form. */
LuPopulation *lu_population_new(LuAnnealer *annealer, guint rounds, double effort);
void lu_population_free(LuPopulation *population);

/* Spends the budget as round `index`, and offers what it finds to the annealer's archive. */
void lu_population_cool(LuPopulation *population, guint index, const LuFinish *finish,
                        LuBudget *budget);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPopulation, lu_population_free)
