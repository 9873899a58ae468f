/* Breeds orders for the least tardiness.
 *
 * Walks set into different orders of family runs, each good in some stretches and poor in others.
 * Crossovers bring the good stretches together. The pool starts large and widely spaced, and closes
 * in on its best as time runs out. */
#pragma once

#include "core/search/anneal/annealer.h"
#include "core/search/population/pool.h"

typedef struct LuPopulation LuPopulation;

/* One thread's part in a population that `team_size` threads breed for `rounds` rounds of `effort`
 * each. They merge their pools between rounds. NULL if there is only one round. */
LuPopulation *lu_population_new(LuAnnealer *annealer, LuPool *pool, guint team_size, guint rounds,
                                double effort);
void lu_population_free(LuPopulation *population);

/* Spends the budget as round `index`, and offers what it finds to the annealer's archive. */
void lu_population_run(LuPopulation *population, guint index, const LuFinish *finish,
                       LuBudget *budget);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPopulation, lu_population_free)
