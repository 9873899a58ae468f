/* Evaluating several moves of one order at once, one in each vector lane.
 *
 * The lanes resume from the order's head table. In the plain form, where they run through jobs that
 * the move left in place, they are compared with the table: once every time is the table's plus a
 * constant, the rest of the run needs no simulating, and before that the least difference bounds
 * the totals from below, which cuts a hopeless batch short. */
#pragma once

#include "core/search/evaluate/heads.h"

/* The most moves in one call. */
#define LU_BATCH 8

typedef enum {
    LU_VECTORS_BEST,     /* AVX2 where the processor has it, as narrow as provably fits */
    LU_VECTORS_WIDE,     /* the same, with 64-bit lanes only */
    LU_VECTORS_PORTABLE, /* plain C, one candidate at a time */
} LuVectors;

/* A way to make one number of a cost. No weight is negative. */
typedef struct {
    double idle, tardiness, makespan, lateness, late_jobs;
} LuWeights;

typedef struct {
    LuWeights weights;
    double limit; /* on the weighed difference from the order's own cost */
} LuCutoff;

typedef struct LuLanes LuLanes;

/* What comes of placing one more job. */
typedef struct {
    gint64 completion;
    gint64 progress; /* see LuPrices */
} LuNextJob;

/* A build of the kernel for one kind of lane. */
typedef struct {
    guint lanes, vector_bytes;
    gboolean (*evaluate)(LuLanes *lanes, const LuHeads *base, const LuMove *moves, guint count,
                         const LuCutoff *cutoff, LuCost *costs);
    /* For the hybrid form only. */
    void (*try_next)(LuLanes *lanes, const LuPacked *packed, const gint64 *state, const guint *jobs,
                     const LuPrices *prices, LuNextJob *results);
} LuLaneKernel;

/* Working space for one thread. */
struct LuLanes {
    const LuLaneKernel *kernel;
    gpointer vectors;       /* a state, or `ready` times laid out as the head table's */
    LuSimulator *simulator; /* in the general form, where `vectors` is an order */
    guint64 rows;           /* simulated so far: a measure of work */
};

/* Whether to use the kernels built for AVX2. */
gboolean lu_vectors_use_avx2(LuVectors vectors);

LuLanes *lu_lanes_new(const LuPacked *packed, LuVectors vectors);
void lu_lanes_free(LuLanes *lanes);

/* Works out the cost of `base` after each of up to LU_BATCH moves. Returns a bit for each cost that
 * it has set: all, but in the plain form for moves that must be over `cutoff` (nullable). */
guint lu_lanes_evaluate(LuLanes *lanes, const LuHeads *base, const LuMove *moves, guint count,
                        const LuCutoff *cutoff, LuCost *costs);

/* Tries each of `count` jobs after `state`, in the hybrid form. `jobs` and `results` have room for
 * a whole number of batches, and `prices` is by machine. */
void lu_lanes_try_next(LuLanes *lanes, const LuPacked *packed, const gint64 *state, guint *jobs,
                       guint count, const LuPrices *prices, LuNextJob *results);

/* How much worse `cost` is than `base`. */
static inline double lu_weigh(const LuWeights *weights, const LuCost *cost, const LuCost *base)
{
    return weights->idle * (double)(cost->idle - base->idle) +
           weights->tardiness * (double)(cost->tardiness - base->tardiness) +
           weights->makespan * (double)(cost->makespan - base->makespan) +
           weights->lateness * (double)(cost->lateness - base->lateness) +
           weights->late_jobs * (double)(cost->late_jobs - base->late_jobs);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuLanes, lu_lanes_free)
