/* What each free job will cost in each slot: its own tardiness there, its times at the prices of
 * that slot, and the slot's rent. So a job is dear in a slot only if it is worse there than those
 * that it would displace, and the cost of a set of waiting jobs is a sum.
 *
 * Costs are kept for some slots, the breakpoints. A job's number here is its slot in a good order,
 * the model. */
#pragma once

#include "core/search/beam/penalty.h"
#include "core/search/evaluate/heads.h"

typedef struct {
    double shares[LU_MAX_STAGES]; /* of the price of time, as far as their loads tell */
    double softness;              /* of the assignment, as a delay of all late jobs, in paces */
    /* Of the critical paths, in standard deviations of a length. 0 goes by the shares alone, and
     * anything else needs a plain line with unlimited buffers. */
    double path_softness;
    double cycle_share;       /* the guide's cycle, over the model's */
    const LuPenalty *penalty; /* by the plan's job */
} LuGuideTerms;

typedef struct {
    const LuPacked *packed; /* in the hybrid form */
    guint count;            /* of the free jobs: at least 2 */
    guint *jobs;            /* the plan's */
    guint *families;
    float *lengths; /* [stage][job]: its time, divided among the machines */
    float mean_lengths[LU_MAX_STAGES];
    float pace, deviation; /* the mean length, and about its standard deviation at a stage */
    double shares[LU_MAX_STAGES];
    gboolean knows_paths; /* prices go by critical paths, and not by the shares alone */
    float changeover;     /* between two families, by the shares */
    float cycle;          /* the slots from one run of a family to its next */

    /* By slot, up to the count. */
    float *late_from;  /* the weight of the late jobs from there on */
    float *delay_from; /* the sum of that from there on */
    float *prices;     /* [slot][stage]: they add up to the late weight after the slot */

    guint breakpoint_count;
    guint *breakpoints;
    float *costs, *best_costs; /* [breakpoint][job]: there, and in the best slot from there on */
} LuGuide;

/* Of one of the plan's jobs: 0 unless there are changeovers. */
static inline guint lu_guide_family(const LuPacked *packed, guint job)
{
    return packed->changeovers != NULL ? packed->problem->family[job] : 0;
}

/* Its prices and costs are 0, for pricing.h to fill in. */
LuGuide *lu_guide_new(const LuHeads *model, const LuGuideTerms *terms);
void lu_guide_free(LuGuide *guide);

/* A slot's row of one of the tables of costs. */
typedef struct {
    const float *before, *after;
    float between;
} LuGuideRow;

/* A slot past the last counts as the last. */
LuGuideRow lu_guide_row(const LuGuide *guide, const float *table, guint slot);

static inline float lu_guide_cost(LuGuideRow row, guint job)
{
    return row.before[job] + row.between * (row.after[job] - row.before[job]);
}

/* Adds each job's lengths, at a price for each stage, to `sums`. */
void lu_guide_add_lengths(const LuGuide *guide, const float *prices, float *sums);
