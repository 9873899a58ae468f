/* Cools a walk from one temperature to another. */
#pragma once

#include <math.h>
#include <stdatomic.h>

#include "core/search/anneal/walker.h"
#include "core/search/effort/budget.h"

/* Temperatures at the start and the end of a walk, as fractions of what a typical delay costs. */
typedef struct {
    double hot, cold;
} LuCooling;

/* The temperature when a fraction of the cooling is `done`. */
static inline double lu_cooling_at(LuCooling cooling, double done)
{
    return cooling.hot * pow(cooling.cold / cooling.hot, done);
}

/* When a walk need not go on. */
typedef struct {
    LuCost lower_bound;   /* no order is better; a walk that reaches it stops */
    atomic_bool *settled; /* and so do the other threads', unless the search has to be repeatable */
} LuFinish;

typedef struct {
    LuWalker *walker;
    LuWeights heated; /* the part of the walker's weights that temperatures are in scale with */
    double spread;    /* how much a job's time at a stage typically differs from another's */
    double mean_weight;
} LuAnnealer;

LuAnnealer *lu_annealer_new(LuArchive *archive, LuRandom random);
void lu_annealer_free(LuAnnealer *annealer);

static inline void lu_annealer_aim(LuAnnealer *annealer, LuWeights weights, LuWeights heated)
{
    annealer->walker->weights = weights;
    annealer->heated = heated;
}

gboolean lu_can_go_on(const LuArchive *archive, const LuFinish *finish, const LuBudget *budget);

/* Walks from the archive's best order for the walker's weights, until `end`. */
void lu_anneal(LuAnnealer *annealer, LuCooling cooling, const LuFinish *finish, LuBudget *budget,
               double end);

/* Walks on at one temperature until `end`. */
void lu_annealer_hold(LuAnnealer *annealer, double heat, LuBudget *budget, double end);

/* The same for about `effort`, in one span of the order in the walker's scout. Returns the work
 * done. */
double lu_annealer_mutate(LuAnnealer *annealer, double heat, LuSpan span, double effort);

/* Jobs × jobs × machines, which the work of annealing grows with. */
static inline double lu_annealing_size(const LuPacked *packed)
{
    return (double)packed->free_count * packed->job_count * packed->machine_count;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuAnnealer, lu_annealer_free)
