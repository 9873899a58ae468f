/* Breeds orders for the least tardiness.
 *
 * Walks set into different orders of family runs, each good in some stretches and poor in others.
 * Splices bring the good stretches together. The pool starts large and widely spaced, and closes in
 * on its best as time runs out. */
#pragma once

#include "core/search/breed/pool.h"
#include "core/search/improve/annealer.h"

typedef struct LuPopulation LuPopulation;

/* Whether there is a scout, and `effort` on each thread is not better spent on walks alone. */
gboolean lu_population_suits(const LuPacked *packed, double effort);

/* One thread's part in a population that `team_size` threads breed for `rounds` rounds of `effort`
 * each. They merge their pools between rounds. NULL if that does not suit, or there is only one
 * round. */
LuPopulation *lu_population_new(LuAnnealer *annealer, LuPool *pool, guint team_size, guint rounds,
                                double effort);
void lu_population_free(LuPopulation *population);

/* Spends the budget as round `index`, and offers what it finds to the annealer's archive. */
void lu_population_run(LuPopulation *population, guint index, const LuFinish *finish,
                       LuBudget *budget);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPopulation, lu_population_free)
