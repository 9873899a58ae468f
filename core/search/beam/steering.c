#include "core/search/beam/steering.h"

#include <math.h>

#include "core/search/beam/tuning.h"
#include "core/search/evaluate/load.h"
#include "core/search/evaluate/state.h"

/* In paces, in front of the stage. */
static double usual_wait(const LuHybridStage *stage)
{
    if (!stage->has_buffer)
        return 0.2;
    return stage->places > 0 ? 0.2 + 0.3 * MIN(stage->places, 3) : 1.7;
}

void lu_steering_init(LuSteering *steering, const LuGuide *guide)
{
    const LuHybrid *hybrid = guide->packed->hybrid;
    double arrival = 0;

    *steering = (LuSteering){.guide = guide};
    for (guint index = 0; index < hybrid->stage_count; index++) {
        const LuHybridStage *stage = &hybrid->stages[index];
        double time = lu_stage_mean_time(guide->packed, index);

        arrival += (double)stage->loaded + guide->pace * usual_wait(stage);
        steering->arrivals[index] = arrival;
        steering->prices.passage[index] = (gint64)(beam_tuning.passage * time);
        arrival += beam_tuning.sojourn * time;
    }
}

/* Adds to `times` the mean moment at which each stage's machines can next be used. */
static void add_usable(const LuSteering *steering, const gint64 *state, double weight,
                       double *times)
{
    const LuHybrid *hybrid = steering->guide->packed->hybrid;
    gint64 moments[LU_MAX_MACHINES];

    lu_state_usable(steering->guide->packed, state, &steering->prices, moments);
    for (guint index = 0; index < hybrid->stage_count; index++) {
        const LuHybridStage *stage = &hybrid->stages[index];

        for (guint machine = stage->first; machine < stage->end; machine++)
            times[index] += weight * (double)moments[machine] / (stage->end - stage->first);
    }
}

static void follow_lags(LuSteering *steering, guint slot, const gint64 *states, guint count)
{
    const LuHybrid *hybrid = steering->guide->packed->hybrid;
    guint samples = MIN(count, beam_tuning.lag_samples), stages = hybrid->stage_count;
    double times[LU_MAX_STAGES] = {0}, mean = 0;

    for (gsize i = 0; i < samples; i++)
        add_usable(steering, states + i * count / samples * hybrid->state_size, 1.0 / samples,
                   times);
    for (guint stage = 0; stage < stages; stage++) {
        times[stage] -=
            steering->arrivals[stage] * MIN(slot, beam_tuning.filling) / beam_tuning.filling;
        mean += times[stage] / stages;
    }
    for (guint stage = 0; stage < stages; stage++)
        steering->lags[stage] +=
            beam_tuning.following * (times[stage] - mean - steering->lags[stage]);
}

void lu_steering_update(LuSteering *steering, guint slot, const gint64 *states, guint count)
{
    const LuGuide *guide = steering->guide;
    const LuHybrid *hybrid = guide->packed->hybrid;
    const float *guessed = guide->prices + (gsize)slot * hybrid->stage_count;
    double shares[LU_MAX_STAGES], sum = 0;

    if (!guide->knows_paths)
        follow_lags(steering, slot, states, count);
    for (guint stage = 0; stage < hybrid->stage_count; stage++) {
        double factor = steering->lags[stage] / guide->pace / beam_tuning.lag_scale;

        if (guide->knows_paths)
            shares[stage] =
                (1 - beam_tuning.by_shares) * guessed[stage] +
                beam_tuning.by_shares * guide->shares[stage] * guide->late_from[slot + 1];
        else
            shares[stage] = guessed[stage] *
                            exp(CLAMP(factor, -beam_tuning.most_factor, beam_tuning.most_factor));
        sum += shares[stage];
    }
    for (guint index = 0; index < hybrid->stage_count; index++) {
        const LuHybridStage *stage = &hybrid->stages[index];
        guint machines = stage->end - stage->first;
        guint price = sum > 0 ? (guint)lround(LU_PRICE_SCALE * shares[index] / sum / machines) : 0;

        for (guint machine = stage->first; machine < stage->end; machine++)
            steering->prices.of_machine[machine] = price;
        steering->shares[index] = (float)(price * machines) / LU_PRICE_SCALE;
    }
}
