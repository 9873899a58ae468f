#include "core/search/beam/criticality.h"

#include <math.h>

#define NEGLIGIBLE 1e-12F /* a weight; smaller numbers only slow the processor */

LuCriticality *lu_criticality_new(guint slots, guint stages)
{
    LuCriticality *criticality = g_new(LuCriticality, 1);
    gsize cells = (gsize)slots * stages;

    *criticality = (LuCriticality){
        slots,
        stages,
        g_new0(float, cells),
        g_new0(float, cells),
        g_new0(float, cells),
        g_new0(double, stages),
    };
    return criticality;
}

void lu_criticality_free(LuCriticality *criticality)
{
    g_free(criticality->times);
    g_free(criticality->through);
    g_free(criticality->onward);
    g_free(criticality->ends);
    g_free(criticality);
}

/* Leaves in `onward` the chance that the path to the next slot's cell comes from this one. */
static void find_chances(LuCriticality *criticality, double softness)
{
    gsize stages = criticality->stages;
    const float *times = criticality->times;
    double *ends = criticality->ends;

    for (gsize stage = 0; stage < stages; stage++)
        ends[stage] = (stage > 0 ? ends[stage - 1] : 0) + times[stage];
    for (gsize slot = 1; slot < criticality->slots; slot++) {
        float *chances = criticality->onward + (slot - 1) * stages;

        times += stages;
        chances[0] = 1;
        ends[0] += times[0];
        for (gsize stage = 1; stage < stages; stage++) {
            double lead = (ends[stage] - ends[stage - 1]) / softness;
            float odds = expf((float)-MIN(fabs(lead), 20));

            chances[stage] = (lead > 0 ? 1 : odds) / (1 + odds);
            ends[stage] =
                MAX(ends[stage], ends[stage - 1]) + softness * logf(1 + odds) + times[stage];
        }
    }
}

void lu_criticality_update(LuCriticality *criticality, const float *late, double softness)
{
    gsize stages = criticality->stages;

    find_chances(criticality, softness);
    for (gsize slot = criticality->slots; slot-- > 0;) {
        float *through = criticality->through + slot * stages;
        float *onward = criticality->onward + slot * stages;
        float down = late[slot];

        /* The rows of `onward` before this slot still hold chances. */
        for (gsize stage = stages; stage-- > 0;) {
            onward[stage] =
                slot + 1 < criticality->slots ? onward[stage] * through[stages + stage] : 0;
            through[stage] = MAX(onward[stage] + down, NEGLIGIBLE);
            down = through[stage] * (slot > 0 ? 1 - (onward - stages)[stage] : 1);
        }
    }
}
