#include "core/search/beam/penalty.h"

#include <math.h>

#include "core/search/beam/tuning.h"

static float merit_of(float excess)
{
    return expf(-beam_tuning.sharpness * CLAMP(excess, -2, 3));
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
    return beam_tuning.trust / beam_tuning.sharpness *
           logf((penalty.tries + beam_tuning.prior_tries) /
                (penalty.merit + beam_tuning.prior_tries));
}
