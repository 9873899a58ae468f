#include "core/search/improve/guide.h"

#include <math.h>

#include "core/search/evaluate/state.h"
#include "core/search/improve/load.h"

#define PRICE_SCALE 1024
#define WASTE_REACH 20 /* ranks to either side over which waste is spread */

static double progress_of(const LuGuide *guide, const gint64 *state)
{
    return (double)lu_state_progress(guide->packed, state, &guide->prices);
}

static void set_prices(LuGuide *guide, const double *shares)
{
    const LuLayout *layout = guide->packed->layout;
    double sum = 0;

    for (guint index = 0; index < layout->stage_count; index++) {
        const LuStageLayout *stage = &layout->stages[index];

        guide->prices.passage[index] = (gint64)(lu_stage_mean_time(guide->packed, index) / 2);
        guide->changeover += (float)(shares[index] * lu_stage_changeover(guide->packed, index));
        for (guint machine = stage->first; machine < stage->end; machine++)
            sum += guide->prices.of_machine[machine] =
                (guint)ceil(PRICE_SCALE * shares[index] / (stage->end - stage->first));
    }
    guide->per_progress = 1 / sum;
    guide->origin = progress_of(guide, layout->outset) / sum;
}

static void rank_jobs(LuGuide *guide, const LuHeads *model, const double *shares)
{
    const LuPacked *packed = guide->packed;
    g_autofree double *wasted = g_new0(double, guide->count + 1); /* before each rank */
    double worked = 0;

    for (guint rank = 0; rank < guide->count; rank++) {
        guint position = packed->first + rank, job = model->order[position];
        double clock =
            progress_of(guide, lu_heads_state(model, position + 1)) * guide->per_progress -
            guide->origin;

        guide->jobs[rank] = (LuGuideJob){
            .job = job,
            .family = packed->changeovers != NULL ? packed->problem->family[job] : 0,
            .is_pinned = packed->slot_at[position] == LU_NO_JOB,
            .length = (float)lu_shared_length(packed, shares, job),
            .weight = (float)lu_packed_field(packed, job, LU_FIELD_WEIGHT),
            .deadline = (float)(clock - (double)model->lateness[position]),
        };
        worked += guide->jobs[rank].length;
        wasted[rank + 1] = clock - worked;
    }
    for (int rank = 0; rank < (int)guide->count; rank++) {
        int from = MAX(rank - WASTE_REACH, 0), to = MIN(rank + WASTE_REACH, (int)guide->count);
        LuGuideJob *job = &guide->jobs[rank];

        job->length += (float)((wasted[to] - wasted[from]) / (to - from));
        job[1].clock = job->clock + job->length;
    }
    guide->pace = fmaxf(guide->jobs[guide->count].clock / (float)guide->count, 1);
}

static float step_size(const LuGuide *guide)
{
    return guide->pace / 2;
}

LuGuide *lu_guide_new(const LuHeads *model, const double *shares, double blur)
{
    LuGuide *guide = g_new0(LuGuide, 1);

    guide->packed = model->packed;
    guide->count = model->packed->job_count - model->packed->first;
    guide->jobs = g_new0(LuGuideJob, guide->count + 1);
    guide->rest = g_new0(float, (gsize)(guide->count + 1) * LU_GUIDE_STEPS);
    set_prices(guide, shares);
    rank_jobs(guide, model, shares);
    guide->blur = (float)blur * guide->pace;
    for (guint rank = guide->count; rank-- > 0;) {
        const LuGuideJob *job = &guide->jobs[rank];
        float *rest = guide->rest + (gsize)rank * LU_GUIDE_STEPS;

        for (int step = 0; step < LU_GUIDE_STEPS; step++) {
            float delay = ((float)step - LU_GUIDE_STEPS / 2.0F) * step_size(guide);

            rest[step] = rest[step + LU_GUIDE_STEPS] +
                         lu_guide_forecast(guide, job, job[1].clock + delay).value;
        }
    }
    return guide;
}

void lu_guide_free(LuGuide *guide)
{
    g_free(guide->jobs);
    g_free(guide->rest);
    g_free(guide);
}

LuForecast lu_guide_forecast_rest(const LuGuide *guide, guint rank, float clock)
{
    float steps = (clock - guide->jobs[rank].clock) / step_size(guide) + LU_GUIDE_STEPS / 2.0F;
    int step = (int)CLAMP(steps, 0, LU_GUIDE_STEPS - 2);
    const float *rest = guide->rest + (gsize)rank * LU_GUIDE_STEPS + step;
    float rise = rest[1] - rest[0];

    return (LuForecast){rest[0] + rise * (steps - (float)step), rise / step_size(guide)};
}
