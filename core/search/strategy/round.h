/* A stretch of the local search. Between two, the threads merge their archives and pools. */
#pragma once

#include "core/search/anneal/annealer.h"

typedef struct {
    guint index, count; /* this round, and how many there are */
    guint member, team_size;
    LuFinish finish;
} LuRound;
