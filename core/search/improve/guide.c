#include "core/search/improve/guide.h"

#include <math.h>

#include "core/search/evaluate/state.h"
#include "core/search/improve/load.h"

#define PRICE_SCALE 1024
#define WASTE_REACH 40 /* ranks to either side over which waste is spread */
#define SORT_REACH 64  /* ranks that a job moves in one pass at most */
#define SORT_PASSES 4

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
    guide->origin = (double)lu_state_progress(guide->packed, layout->outset, &guide->prices) / sum;
}

static float clock_before(const LuGuide *guide, const LuHeads *model, guint position)
{
    return lu_guide_clock(
        guide, lu_state_progress(guide->packed, lu_heads_state(model, position), &guide->prices));
}

static guint family_of(const LuPacked *packed, guint job)
{
    return packed->changeovers != NULL ? packed->problem->family[job] : 0;
}

static void set_clocks(LuGuideJob *from, const LuGuideJob *to)
{
    for (LuGuideJob *job = from; job < to; job++)
        job[1].clock = job->clock + job->length;
}

/* Ranks them in the model's order. */
static void describe_jobs(LuGuide *guide, const LuHeads *model, const LuGuideTerms *terms)
{
    const LuPacked *packed = guide->packed;
    g_autofree double *wasted = g_new0(double, guide->count + 1); /* before each rank */
    double worked = 0;

    for (guint rank = 0; rank < guide->count; rank++) {
        guint position = packed->first + rank, job = model->order[position];
        double clock = clock_before(guide, model, position + 1);
        float extra = guide->pace * lu_awkwardness_time(terms->awkwardness[job]);

        guide->jobs[rank] = (LuGuideJob){
            .job = job,
            .family = family_of(packed, job),
            .is_pinned = packed->slot_at[position] == LU_NO_JOB,
            .length = (float)lu_shared_length(packed, terms->shares, job) + extra,
            .extra = extra,
            .weight = (float)lu_packed_field(packed, job, LU_FIELD_WEIGHT),
            .deadline = (float)(clock - (double)model->lateness[position]),
        };
        worked += guide->jobs[rank].length;
        wasted[rank + 1] = clock - worked;
    }
    for (int rank = 0; rank < (int)guide->count; rank++) {
        int from = MAX(rank - WASTE_REACH, 0), to = MIN(rank + WASTE_REACH, (int)guide->count);

        guide->jobs[rank].length += (float)((wasted[to] - wasted[from]) / (to - from));
    }
    set_clocks(guide->jobs, guide->jobs + guide->count);
}

static float forecast_at(const LuGuide *guide, const LuGuideJob *job, float clock)
{
    return lu_guide_forecast(guide, job, clock).value;
}

/* The rank at which the job costs least. It passes no pinned job. */
static int find_best_rank(const LuGuide *guide, int rank)
{
    const LuGuideJob *jobs = guide->jobs, *job = jobs + rank;
    float own = forecast_at(guide, job, job[1].clock), least = own - guide->pace / 1000;
    int best = rank;

    for (int step = -1; step <= 1; step += 2) {
        float others = 0, shift = (float)-step * job->length;

        for (int to = rank + step; to >= 0 && to < (int)guide->count &&
                                   ABS(to - rank) <= SORT_REACH && !jobs[to].is_pinned;
             to += step) {
            float end = jobs[to + 1].clock;

            others +=
                forecast_at(guide, jobs + to, end + shift) - forecast_at(guide, jobs + to, end);

            float cost = others + forecast_at(guide, job, step > 0 ? end : jobs[to].clock + shift);

            if (cost < least) {
                least = cost;
                best = to;
            }
        }
    }
    return best;
}

static void sort_jobs(LuGuide *guide)
{
    LuGuideJob *jobs = guide->jobs;

    for (guint pass = 0; pass < SORT_PASSES; pass++) {
        for (int rank = 0; rank < (int)guide->count; rank++) {
            LuGuideJob job = jobs[rank];
            int to = job.is_pinned ? rank : find_best_rank(guide, rank), low = MIN(rank, to);
            float clock = jobs[low].clock;

            memmove(jobs + low + (to < rank), jobs + low + (to > rank),
                    ABS(to - rank) * sizeof(job));
            jobs[to] = job;
            jobs[low].clock = clock;
            set_clocks(jobs + low, jobs + MAX(rank, to));
        }
    }
}

static float step_size(const LuGuide *guide)
{
    return guide->pace / 2;
}

LuGuide *lu_guide_new(const LuHeads *model, const LuGuideTerms *terms)
{
    LuGuide *guide = g_new0(LuGuide, 1);
    guint first = model->packed->first;

    guide->packed = model->packed;
    guide->count = model->length - first;
    guide->family = first > 0 ? family_of(model->packed, model->order[first - 1]) : 0;
    guide->jobs = g_new0(LuGuideJob, guide->count + 1);
    guide->rest = g_new0(float, (gsize)(guide->count + 1) * LU_GUIDE_STEPS);
    set_prices(guide, terms->shares);
    guide->pace = fmaxf(clock_before(guide, model, model->length) / (float)guide->count, 1);
    guide->blur = (float)terms->blur * guide->pace;
    describe_jobs(guide, model, terms);
    sort_jobs(guide);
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
