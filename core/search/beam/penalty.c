#include "core/search/beam/penalty.h"

#include <math.h>

/* A beam takes only the best fits, so merit falls off this steeply with the excess. */
#define SHARPNESS 4.0F
#define TRUST 0.55F    /* the share of the measured time that is counted */
#define PRIOR_TRIES 20 /* of average merit, which every job begins with */

static float merit_of(float excess)
{
    return expf(-SHARPNESS * CLAMP(excess, -2, 3));
}

void lu_penalty_note(LuPenalty *all, const guint *jobs, const float *excess, guint count)
{
    float sum = 0;

    for (guint i = 0; i < count; i++)
        sum += merit_of(excess[i]);
    for (guint i = 0; i < count; i++) {
        all[jobs[i]].merit += merit_of(excess[i]) * (float)count / sum;
        all[jobs[i]].tries++;
    }
}

void lu_penalty_fade(LuPenalty *all, guint job_count)
{
    for (guint job = 0; job < job_count; job++)
        all[job] = (LuPenalty){all[job].merit / 2, all[job].tries / 2};
}

float lu_penalty_time(LuPenalty penalty)
{
    return TRUST / SHARPNESS * logf((penalty.tries + PRIOR_TRIES) / (penalty.merit + PRIOR_TRIES));
}
