/* One thread of the local search: it decides where to walk, how hot and for how long. */
#pragma once

#include <stdatomic.h>

#include "core/search/effort/budget.h"
#include "core/search/improve/walker.h"

/* The workers pool their archives between rounds. */
typedef struct {
    guint index, count; /* this round, and how many there are */
    guint member, team_size;
    const LuCost *floor;  /* no order is better; a worker that reaches it stops */
    atomic_bool *settled; /* and so do the others, unless the search has to be repeatable */
} LuRound;

typedef struct {
    LuArchive *archive;
    LuWalker *walker;
    LuWeights heated; /* the part of the walker's weights that temperatures are in scale with */
    double spread;    /* how much a job's time on a machine typically differs from another's */
    double mean_weight;
    guint walks; /* on the front, so far */
} LuWorker;

LuWorker *lu_worker_new(const LuPacked *packed, LuObjective objective, LuRandom random);
void lu_worker_free(LuWorker *worker);

/* How many rounds to divide an effort into. */
guint lu_round_count(const LuPacked *packed, LuObjective objective, double effort);

/* Improves the worker's archive, which is not empty, until the budget ends. */
void lu_worker_run(LuWorker *worker, const LuRound *round, LuBudget *budget);
