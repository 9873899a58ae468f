/* A walk from order to order by random moves, as in simulated annealing: a move that makes the
 * weighed cost worse by Δ is taken with probability exp(−Δ / temperature). Every order that it
 * costs is offered to an archive. */
#pragma once

#include "core/search/ranking/archive.h"
#include "core/simulate/random.h"

#define LU_TOLERANCES 4096

typedef struct LuScouting LuScouting;

typedef struct {
    LuArchive *archive;
    LuHeads *heads; /* where the walk is */
    LuRandom random;
    LuWeights weights;
    double temperature;
    double temperature_per_late; /* added for each unit of late weight from the move on */

    LuLanes *lanes;
    LuScouting *scouting; /* NULL unless the problem uses it */
    guint *trial;
    float tolerances[LU_TOLERANCES]; /* quantiles of −ln(u), shuffled */
} LuWalker;

LuWalker *lu_walker_new(LuArchive *archive, LuRandom random);
void lu_walker_free(LuWalker *walker);

/* Each of these tries moves for some tens of microseconds and returns the work done. */

double lu_walker_walk(LuWalker *walker);
/* Stays where it is, and looks for neighbours that belong on the front. */
double lu_walker_probe(LuWalker *walker);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuWalker, lu_walker_free)
