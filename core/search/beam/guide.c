#include "core/search/beam/guide.h"

#include <math.h>

#include "core/search/evaluate/load.h"

#define MOST_BREAKPOINTS 48

static void describe_lengths(LuGuide *guide)
{
    guint stages = guide->packed->hybrid->stage_count;
    double variance = 0, pace = 0;

    for (gsize stage = 0; stage < stages; stage++) {
        float *lengths = guide->lengths + stage * guide->count;
        double mean = 0, square = 0;

        for (guint job = 0; job < guide->count; job++) {
            double length = lu_stage_length(guide->packed, guide->jobs[job], stage);

            lengths[job] = (float)length;
            mean += length / guide->count;
            square += length * length / guide->count;
        }
        guide->mean_lengths[stage] = (float)mean;
        pace += mean / stages;
        variance += (square - mean * mean) / stages;
        guide->changeover +=
            (float)(guide->shares[stage] * lu_stage_changeover(guide->packed, stage));
    }
    guide->pace = (float)fmax(pace, 1);
    guide->deviation = (float)sqrt(fmax(variance, 0)) + guide->pace / 50;
}

static void describe_families(LuGuide *guide, double cycle_share)
{
    g_autofree gboolean *met = g_new0(gboolean, guide->packed->problem->family_count + 1);
    guint runs = 0, families = 0;

    for (guint job = 0; job < guide->count; job++) {
        guint family = guide->families[job] = lu_guide_family(guide->packed, guide->jobs[job]);

        runs += job == 0 || family != guide->families[job - 1];
        families += !met[family];
        met[family] = TRUE;
    }
    guide->cycle = (float)(cycle_share * guide->count * families / runs);
}

LuGuide *lu_guide_new(const LuHeads *model, const LuGuideTerms *terms)
{
    const LuPacked *packed = model->packed;
    gsize count = packed->free_count, stages = packed->hybrid->stage_count;
    gsize breakpoints = MIN(count, MOST_BREAKPOINTS), last = breakpoints - 1;
    LuGuide *guide = g_new(LuGuide, 1);

    g_assert(last > 0);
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
        .breakpoint_count = breakpoints,
        .breakpoints = g_new0(guint, breakpoints),
        .costs = g_new0(float, breakpoints *count),
        .best_costs = g_new0(float, breakpoints *count),
    };
    memcpy(guide->shares, terms->shares, sizeof(guide->shares));
    for (guint slot = 0; slot < count; slot++)
        guide->jobs[slot] = model->order[packed->slots[slot]];
    for (gsize breakpoint = 0; breakpoint <= last; breakpoint++)
        guide->breakpoints[breakpoint] = (breakpoint * (count - 1) + last / 2) / last;
    describe_lengths(guide);
    describe_families(guide, terms->cycle_share);
    return guide;
}

void lu_guide_free(LuGuide *guide)
{
    g_free(guide->jobs);
    g_free(guide->families);
    g_free(guide->lengths);
    g_free(guide->late_from);
    g_free(guide->delay_from);
    g_free(guide->prices);
    g_free(guide->breakpoints);
    g_free(guide->costs);
    g_free(guide->best_costs);
    g_free(guide);
}

LuGuideRow lu_guide_row(const LuGuide *guide, const float *table, guint slot)
{
    guint last = guide->breakpoint_count - 1;

    slot = MIN(slot, guide->count - 1);

    guint breakpoint = MIN(slot * last / (guide->count - 1), last - 1);
    const float *before = table + (gsize)breakpoint * guide->count;

    return (LuGuideRow){
        before, before + guide->count,
        (float)(slot - guide->breakpoints[breakpoint]) /
            (float)(guide->breakpoints[breakpoint + 1] - guide->breakpoints[breakpoint])};
}

void lu_guide_add_lengths(const LuGuide *guide, const float *prices, float *restrict sums)
{
    enum { CHUNK = 8 }; /* a fixed count lets the compiler use vectors */
    gsize count = guide->count;

    for (gsize stage = 0; stage < guide->packed->hybrid->stage_count; stage++) {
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
