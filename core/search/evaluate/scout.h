/* Estimates of far moves on a plain line with little room between machines, eight at a time, to
 * pick the few that are worth costing exactly.
 *
 * On such a line a change at one place soon settles into a constant shift of every later time, and
 * joining the head and tail tables across the change gives that shift. Two changes far apart add
 * up, and tardiness moves by the shift times the weight of the late jobs that it reaches. */
#pragma once

#include "core/search/evaluate/lanes.h"

/* Blocks closer than this affect each other too much. */
#define LU_SCOUT_GAP 2

typedef struct LuScout LuScout;

/* One block, to be traded for a block at every other place. */
typedef struct {
    guint slot, length;
    guint other_length; /* 0 to move the block alone */
    LuWeights weights;  /* of idle time, tardiness and makespan */
    /* A move's tolerance is its luck × (temperature + per_late × the late weight from it on). */
    double temperature, per_late;
    const float *luck; /* by slot, with 8 to spare */
} LuScoutRequest;

typedef struct {
    LuMove move;
    double estimate, tolerance;
} LuScoutFind;

/* It serves plain lines with no pins and no large or unlimited buffers. */
gboolean lu_scout_suits(const LuPacked *packed);

/* NULL where it cannot pay for itself: without AVX2. */
LuScout *lu_scout_new(const LuPacked *packed);
void lu_scout_free(LuScout *scout);

/* Catches up with `heads`, whose order has changed in slots [from, to) only. */
void lu_scout_refresh(LuScout *scout, const LuHeads *heads, guint from, guint to);

/* Finds the move whose estimate is farthest within its tolerance, if any is within it. */
gboolean lu_scout_find(const LuScout *scout, const LuScoutRequest *request, LuScoutFind *find);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuScout, lu_scout_free)
