/* An estimate of what the jobs to come will cost, learned from a good order: the model.
 *
 * A state is reduced to one clock: a weighed mean of when its machines were vacated. The jobs to
 * come each move the clock on by their length and by the waste that the model had around them,
 * changeovers included. So the estimate favours no order of families. They follow in the order that
 * is best by that clock, so that taking one out of turn gains only what is real. A job's place in
 * that order is its rank. */
#pragma once

#include "core/search/evaluate/lanes.h"
#include "core/search/improve/awkwardness.h"

#define LU_GUIDE_STEPS 64

typedef struct {
    guint job, family;
    gboolean is_pinned;
    float length;
    float extra; /* the part of the length that is for awkwardness */
    float weight;
    float deadline; /* it is on time if the clock is no later after it */
    float clock;    /* before it, with every job in its rank */
} LuGuideJob;

typedef struct {
    const LuPacked *packed;      /* with a layout */
    guint count;                 /* of the positions from the first free one on */
    guint family;                /* of the job before them */
    LuGuideJob *jobs;            /* and one more, for its clock */
    LuPrices prices;             /* for LuNextJob's progress */
    double per_progress, origin; /* turn that into the clock */
    float changeover;            /* between two families, on the clock */
    float pace, blur;            /* the mean length; how far a completion may be out */
    float *rest;                 /* [rank][step]: the tardiness from there on, for steps of delay */
} LuGuide;

typedef struct {
    double shares[LU_MAX_STAGES];     /* how much each stage counts in the clock */
    double blur;                      /* in mean lengths */
    const LuAwkwardness *awkwardness; /* by job */
} LuGuideTerms;

LuGuide *lu_guide_new(const LuHeads *model, const LuGuideTerms *terms);
void lu_guide_free(LuGuide *guide);

static inline float lu_guide_clock(const LuGuide *guide, gint64 progress)
{
    return (float)((double)progress * guide->per_progress - guide->origin);
}

/* A tardiness, and what a unit of delay adds to it. */
typedef struct {
    float value, slope;
} LuForecast;

/* For one job that ends at `clock`, with the corner at its deadline rounded off. */
static inline LuForecast lu_guide_forecast(const LuGuide *guide, const LuGuideJob *job, float clock)
{
    float over = clock - job->deadline + guide->blur, inside = over > 0 ? over : 0;

    over = inside;
    inside = inside < 2 * guide->blur ? inside : 2 * guide->blur;

    float slope = job->weight * inside * (0.5F / guide->blur);

    return (LuForecast){slope * (over - 0.5F * inside), slope};
}

/* For all jobs from `rank` on, if they begin at `clock`. */
LuForecast lu_guide_forecast_rest(const LuGuide *guide, guint rank, float clock);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuGuide, lu_guide_free)
