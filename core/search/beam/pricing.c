#include "core/search/beam/pricing.h"

#include <math.h>

#include "core/search/beam/assignment.h"
#include "core/search/beam/criticality.h"
#include "core/search/beam/tuning.h"

#define LEAST_PART 1e-3F /* of a job, to count in a breakpoint's means */

typedef struct {
    float due, release, weight;
    float penalty; /* a time */
} Job;

struct LuPricing {
    LuGuide *guide;
    double softness, path_softness; /* as in the terms */
    guint stages;
    Job *jobs;
    float mean_weight, blur;
    LuAssignment *assignment;
    LuCriticality *criticality; /* NULL unless the guide knows paths */

    /* By breakpoint. */
    float *begins, *ends; /* in the model */
    float *late;          /* the mean weight of the job there, if it is late */
    float *lengths;       /* [breakpoint][stage]: that job's mean */
    float *shares;        /* [breakpoint][stage]: of the price, where it goes by loads */

    float *slot_late; /* `late` by slot */
};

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

static void describe_jobs(LuPricing *pricing, const LuPenalty *penalty)
{
    const LuGuide *guide = pricing->guide;

    for (guint i = 0; i < guide->count; i++) {
        guint job = guide->jobs[i];

        pricing->jobs[i] = (Job){
            (float)lu_packed_field(guide->packed, job, LU_FIELD_DUE),
            (float)lu_packed_field(guide->packed, job, LU_FIELD_RELEASE),
            (float)lu_packed_field(guide->packed, job, LU_FIELD_WEIGHT),
            guide->pace * lu_penalty_time(penalty[job]),
        };
        pricing->mean_weight += pricing->jobs[i].weight / (float)guide->count;
    }
    pricing->mean_weight = MAX(pricing->mean_weight, 1);
}

static float smoothed_completion(const LuHeads *model, guint slot)
{
    const LuPacked *packed = model->packed;
    guint reach = MIN(MIN(slot, packed->free_count - 1 - slot), beam_tuning.smoothing);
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
    g_autofree gint64 *spare = NULL;
    const gint64 *state = lu_heads_state(model, position, &spare);

    return (float)state[model->packed->hybrid->stages[0].last_leave];
}

/* The slots that a breakpoint stands for, of those from the breakpoint `first` on. */
static float room_at(const LuGuide *guide, guint breakpoint, guint first)
{
    guint last = guide->breakpoint_count - 1;
    guint span = guide->breakpoints[MIN(breakpoint + 1, last)] -
                 guide->breakpoints[MAX(breakpoint, first + 1) - 1];

    return (float)(span + (breakpoint == first || breakpoint == last)) / 2;
}

/* Every job begins with an even part in every slot. */
static void describe_breakpoints(LuPricing *pricing, const LuHeads *model)
{
    const LuGuide *guide = pricing->guide;
    const guint last = guide->breakpoint_count - 1, *breakpoints = guide->breakpoints;

    pricing->blur =
        guide->pace * (float)fmax(beam_tuning.blur, 0.5 * guide->count / guide->breakpoint_count);
    for (guint breakpoint = 0; breakpoint <= last; breakpoint++) {
        pricing->assignment->room[breakpoint] = room_at(guide, breakpoint, 0);
        memcpy(pricing->lengths + (gsize)breakpoint * pricing->stages, guide->mean_lengths,
               pricing->stages * sizeof(float));
        pricing->begins[breakpoint] =
            first_stage_time(model, guide->packed->slots[breakpoints[breakpoint]] + 1);
        pricing->ends[breakpoint] = smoothed_completion(model, breakpoints[breakpoint]);
        for (const Job *job = pricing->jobs; job < pricing->jobs + guide->count; job++)
            pricing->late[breakpoint] +=
                job->weight * late_share(pricing->ends[breakpoint] - job->due, pricing->blur) /
                (float)guide->count;
    }
}

/* Fills in a table by slot from one by breakpoint. Both have rows of `width`. */
static void interpolate(const LuGuide *guide, const float *by_breakpoint, gsize width,
                        float *by_slot)
{
    for (guint breakpoint = 0; breakpoint + 1 < guide->breakpoint_count;
         breakpoint++, by_breakpoint += width) {
        guint from = guide->breakpoints[breakpoint], to = guide->breakpoints[breakpoint + 1];

        for (guint slot = from; slot <= to; slot++) {
            float between = (float)(slot - from) / (float)(to - from);

            for (gsize i = 0; i < width; i++)
                by_slot[slot * width + i] =
                    by_breakpoint[i] + between * (by_breakpoint[width + i] - by_breakpoint[i]);
        }
    }
}

static void price_by_paths(LuPricing *pricing)
{
    LuGuide *guide = pricing->guide;
    LuCriticality *criticality = pricing->criticality;

    interpolate(guide, pricing->lengths, pricing->stages, criticality->times);
    lu_criticality_update(criticality, pricing->slot_late,
                          pricing->path_softness * guide->deviation);
    memcpy(guide->prices, criticality->onward,
           (gsize)guide->count * pricing->stages * sizeof(float));
}

/* A stage is dearer where its jobs are longer than usual. Else the jobs that are long at a dear
 * stage would all be left to the end, and hold each other up there. */
static void price_by_loads(LuPricing *pricing)
{
    LuGuide *guide = pricing->guide;
    gsize stages = pricing->stages;
    float trifle = guide->pace / 25; /* for a stage with next to no work */

    for (gsize breakpoint = pricing->assignment->first; breakpoint < guide->breakpoint_count;
         breakpoint++) {
        const float *lengths = pricing->lengths + breakpoint * stages;
        float *shares = pricing->shares + breakpoint * stages, sum = 0;

        for (gsize stage = 0; stage < stages; stage++) {
            float load = (lengths[stage] + trifle) / (guide->mean_lengths[stage] + trifle);

            sum += shares[stage] = (float)guide->shares[stage] * powf(load, beam_tuning.crowding);
        }
        for (gsize stage = 0; stage < stages; stage++)
            shares[stage] /= sum;
    }
    interpolate(guide, pricing->shares, stages, guide->prices);
    for (gsize slot = 0; slot < guide->count; slot++)
        for (gsize stage = 0; stage < stages; stage++)
            guide->prices[slot * stages + stage] *= guide->late_from[slot + 1];
}

static void set_prices(LuPricing *pricing)
{
    LuGuide *guide = pricing->guide;

    interpolate(guide, pricing->late, 1, pricing->slot_late);
    for (gsize slot = guide->count; slot-- > 0;) {
        pricing->slot_late[slot] += beam_tuning.least_late * pricing->mean_weight;
        guide->late_from[slot] = guide->late_from[slot + 1] + pricing->slot_late[slot];
        guide->delay_from[slot] = guide->delay_from[slot + 1] + guide->late_from[slot];
    }
    if (guide->knows_paths)
        price_by_paths(pricing);
    else
        price_by_loads(pricing);
}

static void set_costs(LuPricing *pricing)
{
    const LuGuide *guide = pricing->guide;
    const float *prices = guide->knows_paths ? pricing->criticality->through : guide->prices;

    for (gsize breakpoint = pricing->assignment->first; breakpoint < guide->breakpoint_count;
         breakpoint++) {
        gsize slot = guide->breakpoints[breakpoint];
        float *costs = pricing->assignment->costs + breakpoint * guide->count;
        float begin = pricing->begins[breakpoint], end = pricing->ends[breakpoint],
              late = guide->late_from[slot];

        for (guint i = 0; i < guide->count; i++) {
            const Job *job = &pricing->jobs[i];
            float wait = MAX(job->release - begin, 0);

            costs[i] = job->weight * blurred_tardiness(end - job->due, pricing->blur) +
                       late * (job->penalty + beam_tuning.release_share * wait);
        }
        lu_guide_add_lengths(guide, prices + slot * pricing->stages, costs);
    }
}

/* Moves the means by `step` toward those of the jobs that the breakpoint has been assigned. */
static void follow_assignment(LuPricing *pricing, gsize breakpoint, float step)
{
    const LuGuide *guide = pricing->guide;
    const float *parts = pricing->assignment->parts + breakpoint * guide->count;
    float *lengths = pricing->lengths + breakpoint * pricing->stages;
    gsize stages = pricing->stages;
    float scale = step / pricing->assignment->room[breakpoint];

    pricing->late[breakpoint] *= 1 - step;
    for (gsize stage = 0; stage < stages; stage++)
        lengths[stage] *= 1 - step;
    for (gsize i = 0; i < guide->count; i++) {
        const Job *job = &pricing->jobs[i];

        if (parts[i] < LEAST_PART)
            continue;
        pricing->late[breakpoint] +=
            scale * parts[i] * job->weight *
            late_share(pricing->ends[breakpoint] - job->due, pricing->blur);
        for (gsize stage = 0; stage < stages; stage++)
            lengths[stage] += scale * parts[i] * guide->lengths[stage * guide->count + i];
    }
}

static float softness_of(const LuPricing *pricing)
{
    return (float)pricing->softness * pricing->guide->pace *
           (pricing->guide->late_from[0] + 5 * pricing->mean_weight);
}

/* `blurring` multiplies the softness. Returns the work done. */
static double assign_jobs(LuPricing *pricing, float blurring, float step)
{
    const LuGuide *guide = pricing->guide;
    double breakpoints = guide->breakpoint_count - pricing->assignment->first;

    set_prices(pricing);
    set_costs(pricing);
    lu_assignment_improve(pricing->assignment, blurring * softness_of(pricing));
    for (guint breakpoint = pricing->assignment->first; breakpoint < guide->breakpoint_count;
         breakpoint++)
        follow_assignment(pricing, breakpoint, step);
    return guide->count * (breakpoints * (12 + 0.2 * pricing->stages) +
                           (guide->knows_paths ? 25.0 : 1.0) * pricing->stages);
}

static void settle_costs(const LuPricing *pricing)
{
    const LuAssignment *assignment = pricing->assignment;
    LuGuide *guide = pricing->guide;
    gsize count = guide->count;
    float softness = beam_tuning.best_softness * softness_of(pricing);

    for (gsize job = 0; job < count; job++) {
        float best = INFINITY;

        for (gsize breakpoint = guide->breakpoint_count; breakpoint-- > assignment->first;) {
            float cost =
                assignment->costs[breakpoint * count + job] + assignment->rents[breakpoint];
            float gap = fabsf(best - cost) / softness;

            best = MIN(best, cost) - (gap < 10 ? softness * logf(1 + expf(-gap)) : 0);
            guide->costs[breakpoint * count + job] = cost;
            guide->best_costs[breakpoint * count + job] = best;
        }
    }
}

LuPricing *lu_pricing_new(const LuHeads *model, const LuGuideTerms *terms, LuBudget *budget,
                          double end)
{
    LuGuide *guide = lu_guide_new(model, terms);
    gsize count = guide->count, breakpoints = guide->breakpoint_count;
    gsize stages = model->packed->hybrid->stage_count;
    guint rounds = guide->knows_paths ? beam_tuning.rounds_with_paths : beam_tuning.rounds;
    g_autoptr(LuPricing) pricing = g_new(LuPricing, 1);

    *pricing = (LuPricing){
        .guide = guide,
        .softness = terms->softness,
        .path_softness = terms->path_softness,
        .stages = stages,
        .jobs = g_new0(Job, count),
        .assignment = lu_assignment_new(breakpoints, count),
        .criticality = guide->knows_paths ? lu_criticality_new(count, stages) : NULL,
        .begins = g_new0(float, breakpoints),
        .ends = g_new0(float, breakpoints),
        .late = g_new0(float, breakpoints),
        .lengths = g_new0(float, breakpoints *stages),
        .shares = g_new0(float, breakpoints *stages),
        .slot_late = g_new0(float, count),
    };
    describe_jobs(pricing, terms->penalty);
    describe_breakpoints(pricing, model);
    for (guint round = 0;
         round < rounds && (round < (guint)beam_tuning.soft_rounds || budget->now < end); round++) {
        double work = assign_jobs(pricing, (float)MAX(beam_tuning.soft_rounds - (int)round, 1),
                                  1.0F / (float)(round + beam_tuning.inertia));

        if (!lu_budget_spend(budget, work))
            return NULL;
    }
    settle_costs(pricing);
    return g_steal_pointer(&pricing);
}

void lu_pricing_free(LuPricing *pricing)
{
    lu_guide_free(pricing->guide);
    g_clear_pointer(&pricing->criticality, lu_criticality_free);
    lu_assignment_free(pricing->assignment);
    g_free(pricing->jobs);
    g_free(pricing->begins);
    g_free(pricing->ends);
    g_free(pricing->late);
    g_free(pricing->lengths);
    g_free(pricing->shares);
    g_free(pricing->slot_late);
    g_free(pricing);
}

const LuGuide *lu_pricing_guide(const LuPricing *pricing)
{
    return pricing->guide;
}

double lu_pricing_renew(LuPricing *pricing, guint breakpoint, const float *waiting)
{
    LuAssignment *assignment = pricing->assignment;

    assignment->first = breakpoint;
    assignment->room[breakpoint] = room_at(pricing->guide, breakpoint, breakpoint);
    memcpy(assignment->supply, waiting, assignment->jobs * sizeof(float));

    double work = assign_jobs(pricing, 1, beam_tuning.renewal_step);

    settle_costs(pricing);
    return work + 6.0 * assignment->jobs * (assignment->places - breakpoint);
}
