/* Sets the price of each machine's time as a rebuild goes along.
 *
 * A beam lets a stage that is priced too low fall behind, which shows only much later. So a stage
 * that lags the others, by more than a job needs to reach it, becomes dearer. */
#pragma once

#include "core/search/beam/guide.h"

/* What the prices of all machines add up to, nearly. */
#define LU_PRICE_SCALE 65536

typedef struct {
    const LuGuide *guide;
    double arrivals[LU_MAX_STAGES]; /* how long a job takes to reach each stage */
    double lags[LU_MAX_STAGES];
    LuPrices prices;
    float shares[LU_MAX_STAGES]; /* the same by stage, over the scale */
} LuSteering;

void lu_steering_init(LuSteering *steering, const LuGuide *guide);

/* Sets the prices for after the job in `slot`, from `count` states before it. */
void lu_steering_update(LuSteering *steering, guint slot, const gint64 *states, guint count);
