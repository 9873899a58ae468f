/* The makespan of every way to move a block of jobs, for a whole vector of blocks at once.
 *
 * It keeps a head table and a tail table, both with the positions of one machine side by side. A
 * lane takes its block out, steps on past one job at a time, and after each puts the block back and
 * joins the tail table. So a move costs a few vector operations per machine, shared by up to 16
 * lanes. Moving backward is the same on the line run in reverse. */
#pragma once

#include "core/search/evaluate/lanes.h"

#define LU_SWEEP_MAX_BLOCK 8
#define LU_SWEEP_HANDICAPS 2048

typedef struct LuSweep LuSweep;

/* Blocks of one length, starting at `slot` and the slots after it, one for each lane. */
typedef struct {
    int slot; /* lanes whose block lies outside the order sit out */
    guint length;

    gboolean backward;
    guint luck; /* where to start reading the handicaps */
} LuSweepRequest;

typedef struct {
    LuMove move;
    gint64 makespan;
    gint64 score; /* makespan plus handicap; G_MAXINT64 when there is no move */
} LuSweepResult;

/* A build of the kernel for one kind of lane. */
typedef struct {
    guint lanes, lane_bytes;
    gint64 limit; /* the greatest number that a lane is trusted with */
    void (*reset)(LuSweep *sweep);
    void (*refresh)(LuSweep *sweep, guint from, guint to);
    void (*set_handicap)(LuSweep *sweep, guint index, gint64 handicap);
    LuSweepResult (*best_shift)(LuSweep *sweep, const LuSweepRequest *request);
} LuSweepKernel;

struct LuSweep {
    const LuPacked *packed;
    const LuSweepKernel *kernel;
    guint *order;
    gint64 makespan;
    gint64 ceiling;       /* the lanes are wide enough for any order with no greater makespan */
    gint64 most_handicap; /* and for handicaps up to this */

    gsize stride, margin; /* in lanes: a machine's row of a table, and its padding at each end */
    gpointer times, gaps, heads, tails, handicaps, rows;
    guint *families; /* by slot, with the margins */
};

/* It serves plain flow shops: small or unlimited buffers, and no trips, changeovers, pins or
 * releases. With unlimited buffers it allows changeovers. */
gboolean lu_sweep_suits(const LuPacked *packed);

/* Starts at the order of `start`, with no handicaps. */
LuSweep *lu_sweep_new(const LuHeads *start, LuVectors vectors);
void lu_sweep_free(LuSweep *sweep);

/* The move with the least score. */
static inline LuSweepResult lu_sweep_best_shift(LuSweep *sweep, const LuSweepRequest *request)
{
    return sweep->kernel->best_shift(sweep, request);
}

/* Sets one of the numbers that are added to the makespans of moves in turn. */
static inline void lu_sweep_set_handicap(LuSweep *sweep, guint index, gint64 handicap)
{
    sweep->kernel->set_handicap(sweep, index, handicap);
}

/* The move's makespan is not above the ceiling. */
void lu_sweep_apply(LuSweep *sweep, LuMove move);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuSweep, lu_sweep_free)
