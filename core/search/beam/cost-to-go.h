/* Which jobs to try in one slot, and what the jobs that still wait would then cost.
 *
 * The waiting jobs of a family go together: none can come before the family's next run. A later run
 * makes them dearer and saves changeovers, so each family counts at the best of a few moments for
 * it. The family that is running has no such wait. */
#pragma once

#include "core/search/beam/guide.h"

#define LU_MOST_CHOICES 48 /* a whole number of batches */

/* A set of the guide's jobs is a row of words. */
static inline gsize lu_set_words(const LuGuide *guide)
{
    return (guide->count + 63) / 64;
}

static inline gboolean lu_set_has(const guint64 *set, guint job)
{
    return (set[job / 64] >> job % 64 & 1) != 0;
}

typedef struct LuCostToGo LuCostToGo;

LuCostToGo *lu_cost_to_go_new(const LuGuide *guide);
void lu_cost_to_go_free(LuCostToGo *cost_to_go);

/* Turns to a slot; they come in order. `open` has every job that waits after any prefix, and
 * `shares` price each stage's time after the slot. Returns the work done. */
double lu_cost_to_go_begin(LuCostToGo *cost_to_go, guint slot, const guint64 *open,
                           const float *shares);

typedef struct {
    guint count;
    guint jobs[LU_MOST_CHOICES];
    /* What the other waiting jobs cost after each, less a constant for the slot. */
    float to_come[LU_MOST_CHOICES];
} LuChoices;

/* For a prefix that ends in `family`: the most urgent jobs of that family and of the most urgent
 * others. There is at least one. */
void lu_cost_to_go_choose(LuCostToGo *cost_to_go, const guint64 *waiting, guint family,
                          LuChoices *choices);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuCostToGo, lu_cost_to_go_free)
