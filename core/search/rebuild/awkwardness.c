#include "core/search/rebuild/awkwardness.h"

#include <math.h>

/* A beam takes only the best fits, so merit falls off this steeply with the excess. */
#define SHARPNESS 4.0F
#define TRUST 0.55F    /* the share of the measured time that is counted */
#define PRIOR_TRIES 20 /* of average merit, which every job begins with */

static float merit_of(float excess)
{
    return expf(-SHARPNESS * CLAMP(excess, -2, 3));
}

void lu_awkwardness_note(LuAwkwardness *all, const guint *jobs, const float *excess, guint count)
{
    float sum = 0;

    for (guint i = 0; i < count; i++)
        sum += merit_of(excess[i]);
    for (guint i = 0; i < count; i++) {
        all[jobs[i]].merit += merit_of(excess[i]) * (float)count / sum;
        all[jobs[i]].tries++;
    }
}

void lu_awkwardness_fade(LuAwkwardness *all, guint job_count)
{
    for (guint job = 0; job < job_count; job++)
        all[job] = (LuAwkwardness){all[job].merit / 2, all[job].tries / 2};
}

float lu_awkwardness_time(LuAwkwardness awkwardness)
{
    return TRUST / SHARPNESS *
           logf((awkwardness.tries + PRIOR_TRIES) / (awkwardness.merit + PRIOR_TRIES));
}
