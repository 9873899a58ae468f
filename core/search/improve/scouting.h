/* A walk by the moves that the scout (scout.h) finds. Each is made, costed exactly, and undone if
 * the estimate misled. */
#pragma once

#include "core/search/improve/walker.h"

/* NULL unless the line and the processor suit the scout. */
LuScouting *lu_scouting_new(LuWalker *walker);
void lu_scouting_free(LuScouting *scouting);

/* Takes the walker on for about `effort`, and returns the work done. Its weights are those of idle
 * time, tardiness and makespan only. */
double lu_scouting_walk(LuScouting *scouting, double effort);
