/* An order with its packed times at every position: the head table from which candidates that
 * share a prefix with it resume. */
#pragma once

#include "core/search/basics/move.h"
#include "core/search/evaluate/packed.h"
#include "core/simulate/simulator.h"

/* Totals over a run of positions. */
typedef struct {
    gint64 tardiness, lateness;
    gint64 late_weight; /* of the late jobs: what a unit of delay adds to tardiness at least */
    gint64 late_jobs;
} LuLateSum;

typedef struct {
    const LuPacked *packed;
    guint *order;
    guint length; /* of the order: every job, unless it is being built */
    /* In the hybrid form: the state before every `stride`th position, and before the two that were
     * last worked on. Large buffers make states too large to keep them all. */
    gint64 *states, *recent;
    guint stride, recent_at[2];

    /* In the plain form. */
    gint64 *leave; /* [position][machine], from position −1 */
    gint64 *ready; /* [position][machine], from position −depth; kept only for buffers */

    /* In the general form, where each job that is placed may change the times of those before it.
     */
    LuSimulator *simulator;
    LuTime *completions;

    gint64 *lateness;     /* by position */
    LuLateSum *before;    /* [k] covers the positions before k */
    gint64 *latest_after; /* [k] is the greatest lateness from position k on */
    LuCost cost;
} LuHeads;

/* It holds the fixed head of the sequence and nothing else. `packed` must outlive it. */
LuHeads *lu_heads_new(const LuPacked *packed);
void lu_heads_free(LuHeads *heads);

/* Puts `job` at `position`, which is not before the first free one, after the rows above it. */
void lu_heads_place(LuHeads *heads, guint position, guint job);

/* These work out the whole order, with `cost` and `latest_after`. */
void lu_heads_set(LuHeads *heads, const guint *order);
void lu_heads_apply(LuHeads *heads, LuMove move);

/* The cost of the first `length` positions. In the general form, the last job placed ends them. */
LuCost lu_heads_cost(const LuHeads *heads, guint length);

/* The state before `position`. If it has to be worked out again, `spare` gets it to free; that is
 * never so with a stride of 1. */
const gint64 *lu_heads_state(const LuHeads *heads, guint position, gint64 **spare);

/* When the job before `position` leaves each machine. */
static inline gint64 *lu_heads_leave_before(const LuHeads *heads, guint position)
{
    return heads->leave + ((gssize)position - 1) * heads->packed->machine_count;
}

static inline gint64 *lu_heads_ready(const LuHeads *heads, gssize position)
{
    return heads->ready + position * heads->packed->machine_count;
}

/* The weight of the late jobs from `position` on. */
static inline gint64 lu_heads_late_weight(const LuHeads *heads, guint position)
{
    return heads->before[heads->length].late_weight - heads->before[position].late_weight;
}

/* The family that the machines are set up for before `position`. */
static inline guint lu_heads_family_before(const LuHeads *heads, guint position)
{
    const LuProblem *problem = heads->packed->problem;

    return position > 0 ? problem->family[heads->order[position - 1]] : problem->first_family[0];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuHeads, lu_heads_free)
