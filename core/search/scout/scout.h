/* Estimates of moves, eight at a time, to pick the few that are worth costing exactly.
 *
 * Joining the head and tail tables across a change gives the shift that it settles into. Two
 * changes far apart add up, and tardiness moves by the shift times the weight of the late jobs that
 * it reaches. The functions need AVX2. */
#pragma once

#include "core/search/evaluate/lanes.h"
#include "core/search/scout/columns.h"

/* Blocks closer than this affect each other too much for a far move. */
#define LU_SCOUT_GAP 2
/* The longest block that is traded for another, and the longest span of a near move. */
#define LU_SCOUT_BLOCK 4
#define LU_SCOUT_SPAN 6

/* What makes a move worth a try. */
typedef struct {
    LuWeights weights; /* of idle time, tardiness and makespan */
    /* A move's tolerance is its luck × (temperature + per_late × the late weight from it on). */
    double temperature, per_late;
    const float *luck; /* by column, with 8 to spare */
} LuScoutTerms;

/* One block, to be traded for a block at other places. No move displaces a pin, so only blocks of
 * equal length pass one. */
typedef struct {
    int column, length;
    int other_length; /* 0 to move the block alone, which may then be of any length */
    int reach;        /* the most columns between the two */
    /* A place is passed over if its due dates and changeovers rule it out. */
    float changeover; /* what a change of family is taken to cost */
    float hope;       /* the time that a good fit is taken to save */
} LuScoutRequest;

typedef struct {
    LuMove move; /* in slots */
    double estimate, tolerance;
    guint vectors; /* of places that were estimated: a measure of work */
} LuScoutFind;

/* Each finds the move whose estimate is farthest within its tolerance, if any is within it. */

gboolean lu_scout_far(const LuColumns *columns, const LuScoutTerms *terms,
                      const LuScoutRequest *request, LuScoutFind *find);
/* Among `move`, in columns, and the same at each of the next seven that has room for it. */
gboolean lu_scout_near(const LuColumns *columns, const LuScoutTerms *terms, LuMove move,
                       LuScoutFind *find);
