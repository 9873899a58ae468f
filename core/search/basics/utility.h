/* The paper's utility, U = (max − x) / (max − min), and its criterion
 * CR = α·U(idle) + (1−α)·U(tardiness). Compare scores, which are exact; show doubles. */
#pragma once

#include "core/model/plan.h"

typedef struct {
    LuTime least, greatest;
} LuRange;

#define LU_RANGE_EMPTY ((LuRange){G_MAXINT64, G_MININT64})

/* The ranges over which a set of candidates is scaled. */
typedef struct {
    LuRange idle, tardiness;
} LuScale;

#define LU_SCALE_EMPTY ((LuScale){LU_RANGE_EMPTY, LU_RANGE_EMPTY})

/* A candidate's utilities and CR, for display. */
typedef struct {
    double idle, tardiness, cr;
} LuUtilities;

/* CR times a positive factor that is the same for one scale. */
__extension__ typedef unsigned __int128 LuScore;

static inline void lu_range_include(LuRange *range, LuTime value)
{
    range->least = MIN(range->least, value);
    range->greatest = MAX(range->greatest, value);
}

static inline void lu_scale_include(LuScale *scale, LuTime idle, LuTime tardiness)
{
    lu_range_include(&scale->idle, idle);
    lu_range_include(&scale->tardiness, tardiness);
}

typedef struct {
    guint64 numerator, denominator;
} LuFraction;

/* 1 for the least value of the range, 0 for the greatest, and 1 when they are equal. */
static inline LuFraction lu_exact_utility(LuRange range, LuTime value)
{
    gboolean flat = range.greatest <= range.least;
    guint64 span = flat ? 1 : (guint64)(range.greatest - range.least);

    if (value == LU_TIME_NONE)
        return (LuFraction){0, span};
    return (LuFraction){flat ? 1 : (guint64)(range.greatest - value), span};
}

double lu_utility(LuRange range, LuTime value);

/* `alpha` is 0 to LU_ALPHA_ONE. A `tardiness` of LU_TIME_NONE has utility 0. */
LuUtilities lu_utilities(const LuScale *scale, guint alpha, LuTime idle, LuTime tardiness);

static inline LuScore lu_score(const LuScale *scale, guint alpha, LuTime idle, LuTime tardiness)
{
    LuFraction a = lu_exact_utility(scale->idle, idle);
    LuFraction b = lu_exact_utility(scale->tardiness, tardiness);

    return (LuScore)a.numerator * b.denominator * alpha +
           (LuScore)b.numerator * a.denominator * (LU_ALPHA_ONE - alpha);
}
