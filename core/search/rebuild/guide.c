#include "core/search/rebuild/guide.h"

#include <math.h>

#include "core/search/improve/load.h"
#include "core/search/rebuild/allotment.h"
#include "core/search/rebuild/criticality.h"

#define MOST_KNOTS 48
#define ROUNDS 30 /* of allotting and pricing */
#define ROUNDS_WITH_PATHS 50
#define SOFT_ROUNDS 8       /* the first, which are softer */
#define INERTIA 4           /* the rounds that the even start counts for in the means */
#define SMOOTHING 5         /* slots to either side, for the model's times */
#define BLUR 2.5            /* how far a completion may be out, in paces */
#define LEAST_LATE 0.005F   /* the share of a job that counts as late anywhere */
#define RELEASE_SHARE 0.5F  /* of the wait for a release, which holds up the line */
#define LEAST_PART 1e-3F    /* of a job, to count in a knot's means */
#define BEST_SOFTNESS 0.13F /* of the choice of a job's best slot, over the allotment's */

typedef struct {
    float due, release, weight;
    float awkwardness; /* a time */
} Job;

/* What is worked out on the way. */
typedef struct {
    LuGuide *guide;
    guint stages;
    Job *jobs;
    float mean_weight, blur, deviation;
    LuAllotment *allotment;
    LuCriticality *criticality; /* NULL unless the guide knows paths */

    /* By knot. The last two are means over the rounds. */
    float *begins, *ends; /* in the model */
    float *late;          /* the weight of the job there, if it is late */
    float *lengths;       /* [knot][stage] */
    float *slot_late;     /* `late` by slot */
} Draft;

/* How late a job counts as being, from 0 to 1, with the corner at its due date rounded off. */
static inline float late_share(float lateness, float blur)
{
    float share = lateness * (0.5F / blur) + 0.5F;

    share = MAX(share, 0);
    return MIN(share, 1);
}

static inline float blurred_tardiness(float lateness, float blur)
{
    float share = late_share(lateness, blur);

    return share * (lateness + blur - share * blur);
}

static void describe_lengths(Draft *draft)
{
    LuGuide *guide = draft->guide;
    double variance = 0, pace = 0;

    for (gsize stage = 0; stage < draft->stages; stage++) {
        float *lengths = guide->lengths + stage * guide->count;
        double mean = 0, square = 0;

        for (guint job = 0; job < guide->count; job++) {
            double length = lu_stage_length(guide->packed, guide->jobs[job], stage);

            lengths[job] = (float)length;
            mean += length / guide->count;
            square += length * length / guide->count;
        }
        for (gsize knot = 0; knot < guide->knot_count; knot++)
            draft->lengths[knot * draft->stages + stage] = (float)mean;
        pace += mean / draft->stages;
        variance += (square - mean * mean) / draft->stages;
        guide->changeover +=
            (float)(guide->shares[stage] * lu_stage_changeover(guide->packed, stage));
    }
    guide->pace = (float)fmax(pace, 1);
    draft->deviation = (float)sqrt(fmax(variance, 0)) + guide->pace / 50;
}

static void describe_jobs(Draft *draft, const LuGuideTerms *terms)
{
    LuGuide *guide = draft->guide;
    const LuPacked *packed = guide->packed;
    g_autofree gboolean *met = g_new0(gboolean, packed->problem->family_count + 1);
    guint runs = 0, families = 0;

    for (guint i = 0; i < guide->count; i++) {
        guint job = guide->jobs[i];
        guint family = lu_guide_family(packed, job);

        guide->families[i] = family;
        runs += i == 0 || family != guide->families[i - 1];
        families += !met[family];
        met[family] = TRUE;
        draft->jobs[i] = (Job){
            (float)lu_packed_field(packed, job, LU_FIELD_DUE),
            (float)lu_packed_field(packed, job, LU_FIELD_RELEASE),
            (float)lu_packed_field(packed, job, LU_FIELD_WEIGHT),
            guide->pace * lu_awkwardness_time(terms->awkwardness[job]),
        };
        draft->mean_weight += draft->jobs[i].weight / (float)guide->count;
    }
    draft->mean_weight = MAX(draft->mean_weight, 1);
    guide->cycle = (float)(terms->cycle_share * guide->count * families / runs);
}

static float smoothed_completion(const LuHeads *model, guint slot)
{
    const LuPacked *packed = model->packed;
    guint reach = MIN(MIN(slot, packed->free_count - 1 - slot), SMOOTHING);
    double sum = 0;

    for (guint near = slot - reach; near <= slot + reach; near++) {
        guint position = packed->slots[near];

        sum += (double)(model->lateness[position] +
                        lu_packed_field(packed, model->order[position], LU_FIELD_DUE));
    }
    return (float)(sum / (2 * reach + 1));
}

/* When the first stage has last been vacated. */
static float first_stage_time(const LuHeads *model, guint position)
{
    const gint64 *state = lu_heads_state(model, position);

    return (float)state[model->packed->layout->stages[0].last_leave];
}

/* Every job begins with an even part in every slot. */
static void place_knots(Draft *draft, const LuHeads *model)
{
    LuGuide *guide = draft->guide;
    guint last = guide->knot_count - 1, *knots = guide->knots;

    g_assert(last > 0);
    for (guint knot = 0; knot <= last; knot++)
        knots[knot] = (knot * (guide->count - 1) + last / 2) / last;
    draft->blur = guide->pace * (float)fmax(BLUR, 0.5 * guide->count / guide->knot_count);
    for (guint knot = 0; knot <= last; knot++) {
        guint span = knots[MIN(knot + 1, last)] - knots[MAX(knot, 1) - 1];

        draft->allotment->room[knot] = (float)(span + (knot == 0 || knot == last)) / 2;
        draft->begins[knot] = first_stage_time(model, guide->packed->slots[knots[knot]] + 1);
        draft->ends[knot] = smoothed_completion(model, knots[knot]);
        for (const Job *job = draft->jobs; job < draft->jobs + guide->count; job++)
            draft->late[knot] += job->weight *
                                 late_share(draft->ends[knot] - job->due, draft->blur) /
                                 (float)guide->count;
    }
}

/* Fills in a table by slot from one by knot. Both have rows of `width`. */
static void interpolate(const LuGuide *guide, const float *by_knot, gsize width, float *by_slot)
{
    for (guint knot = 0; knot + 1 < guide->knot_count; knot++, by_knot += width) {
        guint from = guide->knots[knot], to = guide->knots[knot + 1];

        for (guint slot = from; slot <= to; slot++) {
            float between = (float)(slot - from) / (float)(to - from);

            for (gsize i = 0; i < width; i++)
                by_slot[slot * width + i] =
                    by_knot[i] + between * (by_knot[width + i] - by_knot[i]);
        }
    }
}

static void set_prices(Draft *draft, const LuGuideTerms *terms)
{
    LuGuide *guide = draft->guide;
    LuCriticality *criticality = draft->criticality;
    gsize stages = draft->stages;

    interpolate(guide, draft->late, 1, draft->slot_late);
    for (gsize slot = guide->count; slot-- > 0;) {
        draft->slot_late[slot] += LEAST_LATE * draft->mean_weight;
        guide->late_from[slot] = guide->late_from[slot + 1] + draft->slot_late[slot];
        guide->delay_from[slot] = guide->delay_from[slot + 1] + guide->late_from[slot];
        for (gsize stage = 0; stage < stages; stage++)
            guide->prices[slot * stages + stage] =
                (float)guide->shares[stage] * guide->late_from[slot + 1];
    }
    if (criticality == NULL)
        return;
    interpolate(guide, draft->lengths, stages, criticality->times);
    lu_criticality_update(criticality, draft->slot_late, terms->path_softness * draft->deviation);
    memcpy(guide->prices, criticality->onward, guide->count * stages * sizeof(float));
}

static void set_costs(Draft *draft)
{
    const LuGuide *guide = draft->guide;
    const float *prices = draft->criticality != NULL ? draft->criticality->through : guide->prices;

    for (gsize knot = 0; knot < guide->knot_count; knot++) {
        gsize slot = guide->knots[knot];
        float *costs = draft->allotment->costs + knot * guide->count;
        float begin = draft->begins[knot], end = draft->ends[knot], late = guide->late_from[slot];

        for (guint i = 0; i < guide->count; i++) {
            const Job *job = &draft->jobs[i];
            float wait = MAX(job->release - begin, 0);

            costs[i] = job->weight * blurred_tardiness(end - job->due, draft->blur) +
                       late * (job->awkwardness + RELEASE_SHARE * wait);
        }
        lu_guide_add_lengths(guide, prices + slot * draft->stages, costs);
    }
}

/* Moves the means by `step` toward those of the jobs that the knot has been allotted. */
static void follow_allotment(Draft *draft, gsize knot, float step)
{
    const LuGuide *guide = draft->guide;
    const float *parts = draft->allotment->parts + knot * guide->count;
    float *lengths = draft->lengths + knot * draft->stages;
    gsize stages = draft->criticality != NULL ? draft->stages : 0;
    float scale = step / draft->allotment->room[knot];

    draft->late[knot] *= 1 - step;
    for (gsize stage = 0; stage < stages; stage++)
        lengths[stage] *= 1 - step;
    for (gsize i = 0; i < guide->count; i++) {
        const Job *job = &draft->jobs[i];

        if (parts[i] < LEAST_PART)
            continue;
        draft->late[knot] +=
            scale * parts[i] * job->weight * late_share(draft->ends[knot] - job->due, draft->blur);
        for (gsize stage = 0; stage < stages; stage++)
            lengths[stage] += scale * parts[i] * guide->lengths[stage * guide->count + i];
    }
}

static float softness_of(const Draft *draft, const LuGuideTerms *terms)
{
    return (float)terms->softness * draft->guide->pace *
           (draft->guide->late_from[0] + 5 * draft->mean_weight);
}

static void allot(Draft *draft, const LuGuideTerms *terms, guint round)
{
    set_prices(draft, terms);
    set_costs(draft);
    lu_allotment_improve(draft->allotment,
                         softness_of(draft, terms) * (float)MAX(SOFT_ROUNDS - (int)round, 1));
    for (guint knot = 0; knot < draft->guide->knot_count; knot++)
        follow_allotment(draft, knot, 1.0F / (float)(round + INERTIA));
}

static void settle_costs(const Draft *draft, float softness)
{
    const LuAllotment *allotment = draft->allotment;
    LuGuide *guide = draft->guide;
    gsize count = guide->count;

    for (gsize job = 0; job < count; job++) {
        float best = INFINITY;

        for (gsize knot = guide->knot_count; knot-- > 0;) {
            float cost = allotment->costs[knot * count + job] + allotment->rents[knot];
            float gap = fabsf(best - cost) / softness;

            best = MIN(best, cost) - (gap < 10 ? softness * logf(1 + expf(-gap)) : 0);
            guide->costs[knot * count + job] = cost;
            guide->best_costs[knot * count + job] = best;
        }
    }
}

static LuGuide *allocate_guide(const LuHeads *model, const LuGuideTerms *terms)
{
    const LuPacked *packed = model->packed;
    gsize count = packed->free_count, stages = packed->layout->stage_count;
    gsize knots = MIN(count, MOST_KNOTS);
    LuGuide *guide = g_new(LuGuide, 1);

    *guide = (LuGuide){
        .packed = packed,
        .count = count,
        .jobs = g_new0(guint, count),
        .families = g_new0(guint, count),
        .lengths = g_new0(float, stages *count),
        .knows_paths = terms->path_softness > 0,
        .late_from = g_new0(float, count + 1),
        .delay_from = g_new0(float, count + 1),
        .prices = g_new0(float, (count + 1) * stages),
        .knot_count = knots,
        .knots = g_new0(guint, knots),
        .costs = g_new0(float, knots *count),
        .best_costs = g_new0(float, knots *count),
    };
    memcpy(guide->shares, terms->shares, sizeof(guide->shares));
    for (guint slot = 0; slot < count; slot++)
        guide->jobs[slot] = model->order[packed->slots[slot]];
    return guide;
}

static void clear_draft(Draft *draft)
{
    g_clear_pointer(&draft->criticality, lu_criticality_free);
    lu_allotment_free(draft->allotment);
    g_free(draft->jobs);
    g_free(draft->begins);
    g_free(draft->ends);
    g_free(draft->late);
    g_free(draft->lengths);
    g_free(draft->slot_late);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Draft, clear_draft)

LuGuide *lu_guide_new(const LuHeads *model, const LuGuideTerms *terms, LuBudget *budget, double end)
{
    g_autoptr(LuGuide) guide = allocate_guide(model, terms);
    gsize count = guide->count, knots = guide->knot_count;
    gsize stages = model->packed->layout->stage_count;
    g_auto(Draft) draft = {
        .guide = guide,
        .stages = stages,
        .jobs = g_new0(Job, count),
        .allotment = lu_allotment_new(knots, count),
        .criticality = guide->knows_paths ? lu_criticality_new(count, stages) : NULL,
        .begins = g_new0(float, knots),
        .ends = g_new0(float, knots),
        .late = g_new0(float, knots),
        .lengths = g_new0(float, knots *stages),
        .slot_late = g_new0(float, count),
    };
    guint rounds = guide->knows_paths ? ROUNDS_WITH_PATHS : ROUNDS;
    double work = (double)count * ((double)knots * (12 + 0.2 * (double)stages) +
                                   (guide->knows_paths ? 25.0 : 1.0) * (double)stages);

    describe_lengths(&draft);
    describe_jobs(&draft, terms);
    place_knots(&draft, model);
    for (guint round = 0; round < rounds && (round < SOFT_ROUNDS || budget->now < end); round++) {
        allot(&draft, terms, round);
        if (!lu_budget_spend(budget, work))
            return NULL;
    }
    settle_costs(&draft, BEST_SOFTNESS * softness_of(&draft, terms));
    return g_steal_pointer(&guide);
}

void lu_guide_free(LuGuide *guide)
{
    g_free(guide->jobs);
    g_free(guide->families);
    g_free(guide->lengths);
    g_free(guide->late_from);
    g_free(guide->delay_from);
    g_free(guide->prices);
    g_free(guide->knots);
    g_free(guide->costs);
    g_free(guide->best_costs);
    g_free(guide);
}

LuGuideRow lu_guide_row(const LuGuide *guide, const float *table, guint slot)
{
    guint last = guide->knot_count - 1;

    slot = MIN(slot, guide->count - 1);

    guint knot = MIN(slot * last / (guide->count - 1), last - 1);
    const float *before = table + (gsize)knot * guide->count;

    return (LuGuideRow){before, before + guide->count,
                        (float)(slot - guide->knots[knot]) /
                            (float)(guide->knots[knot + 1] - guide->knots[knot])};
}

void lu_guide_add_lengths(const LuGuide *guide, const float *prices, float *restrict sums)
{
    enum { CHUNK = 8 }; /* a fixed count lets the compiler use vectors */
    gsize count = guide->count;

    for (gsize stage = 0; stage < guide->packed->layout->stage_count; stage++) {
        const float *restrict lengths = guide->lengths + stage * count;
        float price = prices[stage];
        gsize job = 0;

        for (; job + CHUNK <= count; job += CHUNK)
            for (gsize i = 0; i < CHUNK; i++)
                sums[job + i] += price * lengths[job + i];
        for (; job < count; job++)
            sums[job] += price * lengths[job];
    }
}
