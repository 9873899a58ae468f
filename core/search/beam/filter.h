/* Drops the choices that are unlikely to enter the beam, before they are simulated.
 *
 * A job's cost is guessed from its lengths, its due date and its family. The guess is given the
 * benefit of the doubt, by as much as lets about a dozen choices through after each prefix. */
#pragma once

#include "core/search/beam/cost-to-go.h"

#define LU_FILTER_AIM 12

typedef struct {
    const LuGuide *guide;
    float *guesses;   /* by job */
    float changeover; /* what one is guessed to cost */
    float per_pace;   /* the cost of a delay */
    float doubt;      /* in paces */
} LuFilter;

void lu_filter_init(LuFilter *filter, const LuGuide *guide);
void lu_filter_clear(LuFilter *filter);

/* Turns to a slot. `lengths` are by job, and `completion` is that of a typical job before it. */
void lu_filter_begin(LuFilter *filter, guint slot, const float *lengths, gint64 completion);

/* Keeps the choices, in their order, that may add less than `room` to the cost of a prefix that
 * ends in `family`. Up to LU_FILTER_AIM choices are left as they are. */
void lu_filter_apply(LuFilter *filter, guint family, float room, LuChoices *choices);
