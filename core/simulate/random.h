/* A small, fast generator (SplitMix64) for the inner loops; GRand takes longer than a move. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 state;
} LuRandom;

static inline guint64 lu_random_next(LuRandom *random)
{
    guint64 bits = random->state += G_GUINT64_CONSTANT(0x9E3779B97F4A7C15);

    bits = (bits ^ bits >> 30) * G_GUINT64_CONSTANT(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * G_GUINT64_CONSTANT(0x94D049BB133111EB);
    return bits ^ bits >> 31;
}

/* An independent generator for each seed and stream. */
static inline LuRandom lu_random_new(guint64 seed, guint64 stream)
{
    LuRandom random = {seed};

    random.state = lu_random_next(&random) + stream;
    return (LuRandom){lu_random_next(&random)};
}

/* A number below `bound`, from the low 16 of some random bits. */
static inline guint lu_scale_bits(guint64 bits, guint bound)
{
    return (guint)((bits & 0xFFFF) * bound >> 16);
}

static inline guint lu_random_below(LuRandom *random, guint bound)
{
    return lu_scale_bits(lu_random_next(random), bound);
}

/* Between 0 and 1, and never either. */
static inline double lu_random_unit(LuRandom *random)
{
    return ((double)(lu_random_next(random) >> 12) + 0.5) * 0x1p-52;
}
