#include "core/search/beam/rebuild.h"

#include <math.h>

#include "core/search/beam/filter.h"
#include "core/search/beam/shortlist.h"
#include "core/search/beam/steering.h"
#include "core/search/beam/tuning.h"
#include "core/search/evaluate/lanes.h"
#include "core/search/evaluate/state.h"

#define WORK_BETWEEN_CHECKS 50000
#define LOSS_PER_PACE 256 /* the resolution of losses */
#define LEAST_WIDTH 2     /* the model's prefix, and another */
#define MOST_NUMBERS 4e6  /* in the trail and the states */

typedef struct {
    double tardiness;
    gint64 completion; /* of the last job */
    guint32 key;       /* of the set of jobs */
    guint family;      /* of the last */
} Prefix;

/* The prefixes that fill the same slots, each with the fixed jobs that follow. */
typedef struct {
    guint count;
    Prefix *prefixes;
    gint64 *states;
    guint64 *waiting; /* a set for each */
} Level;

typedef struct {
    LuPricing *pricing;
    const LuGuide *guide; /* the pricing's */
    const guint *order;   /* the model */
    LuPenalty *penalty;
    LuCostToGo *cost_to_go;
    LuSteering steering;
    LuFilter filter;
    LuLanes *lanes;
    LuShortlist list;
    LuBeamLink *trail; /* [slot][prefix], with the guide's jobs */
    guint32 *keys;     /* by job */
    guint64 *open;     /* the jobs that wait after any prefix */
    float *lengths;    /* by job, at the slot's prices */
    double par;        /* the cost that is a loss of 0 */
    double work;       /* not yet spent */
    guint widest;
    /* Of prefixes with the same jobs, one is kept for each last job, and else for each family. */
    gboolean tells_last_jobs;
    double began, end;
    double extended; /* prefixes so far */
} Rebuild;

/* `jobs` are the plan's numbers for the choices. */
static void note_penalty(Rebuild *rebuild, const Prefix *prefix, const gint64 *state,
                         const LuChoices *choices, const guint *jobs, const LuNextJob *results)
{
    const LuGuide *guide = rebuild->guide;
    gint64 before = lu_state_progress(guide->packed, state, &rebuild->steering.prices);
    float excess[LU_MOST_CHOICES];

    for (guint i = 0; i < choices->count; i++) {
        guint job = choices->jobs[i];
        float expected = rebuild->lengths[job] +
                         (guide->families[job] != prefix->family ? guide->changeover : 0);

        excess[i] =
            ((float)(results[i].progress - before) / LU_PRICE_SCALE - expected) / guide->pace;
    }
    lu_penalty_note(rebuild->penalty, jobs, excess, choices->count);
    rebuild->work += 10.0 * choices->count;
}

/* Until the shortlist has been full, any child enters it. */
static void sift(Rebuild *rebuild, const Prefix *prefix, const gint64 *state, double per_progress,
                 LuChoices *choices)
{
    const LuGuide *guide = rebuild->guide;

    if (rebuild->list.limit == G_MAXINT32)
        return;

    double limit = rebuild->par + (double)rebuild->list.limit * guide->pace / LOSS_PER_PACE;
    gint64 progress = lu_state_progress(guide->packed, state, &rebuild->steering.prices);

    lu_filter_apply(&rebuild->filter, prefix->family,
                    (float)(limit - prefix->tardiness - per_progress * (double)progress), choices);
}

/* A child costs its tardiness so far, its machines' times at their prices, and its waiting jobs. */
static void add_children(Rebuild *rebuild, const Level *level, guint parent, guint slot)
{
    const LuGuide *guide = rebuild->guide;
    const LuPacked *packed = guide->packed;
    const Prefix *prefix = &level->prefixes[parent];
    const gint64 *state = level->states + (gsize)parent * packed->hybrid->state_size;
    double per_progress = (double)guide->late_from[slot + 1] / LU_PRICE_SCALE;
    double scale = LOSS_PER_PACE / guide->pace;
    gboolean is_sample = parent % (1 + level->count / beam_tuning.penalty_samples) == 0;
    guint jobs[LU_MOST_CHOICES];
    LuNextJob results[LU_MOST_CHOICES];
    LuChoices choices;

    lu_cost_to_go_choose(rebuild->cost_to_go, level->waiting + parent * lu_set_words(guide),
                         prefix->family, &choices);
    rebuild->work += 150 + 10.0 * packed->machine_count + 6.0 * choices.count;
    if (!is_sample)
        sift(rebuild, prefix, state, per_progress, &choices);
    for (guint i = 0; i < choices.count; i++)
        jobs[i] = guide->jobs[choices.jobs[i]];
    lu_lanes_try_next(rebuild->lanes, packed, state, jobs, choices.count, &rebuild->steering.prices,
                      results);
    if (is_sample && choices.count > 4 && !guide->knows_paths)
        note_penalty(rebuild, prefix, state, &choices, jobs, results);
    for (guint i = 0; i < choices.count; i++) {
        guint job = choices.jobs[i];
        double cost = prefix->tardiness +
                      (double)lu_packed_tardiness(packed, jobs[i], results[i].completion) +
                      per_progress * (double)results[i].progress + choices.to_come[i];

        if (parent == 0 && i == 0)
            rebuild->par = cost;

        double loss = scale * (cost - rebuild->par);
        guint32 ending = rebuild->tells_last_jobs ? job : guide->families[job];
        guint32 key = (prefix->key ^ rebuild->keys[job]) + ending * 0x9E3779B1U;

        if (loss < rebuild->list.limit)
            lu_shortlist_add(&rebuild->list,
                             (LuBeamChild){(gint32)MAX(loss, -1e9), {parent, job}, key});
    }
    rebuild->work += choices.count * (12 + 1.3 * packed->machine_count);
}

static void place(const LuPacked *packed, Prefix *prefix, gint64 *state, guint job)
{
    prefix->completion = lu_state_place(packed, state, job);
    prefix->tardiness += (double)lu_packed_tardiness(packed, job, prefix->completion);
    prefix->family = lu_guide_family(packed, job);
}

static void grow(Rebuild *rebuild, const Level *level, guint slot, Level *next)
{
    const LuGuide *guide = rebuild->guide;
    const LuPacked *packed = guide->packed;
    gsize size = packed->hybrid->state_size, words = lu_set_words(guide);
    guint fixed_from = packed->slots[slot] + 1, fixed_to = lu_packed_end_of_slot(packed, slot);

    next->count = rebuild->list.count;
    memset(rebuild->open, 0, words * sizeof(guint64));
    for (gsize i = 0; i < next->count; i++) {
        LuBeamLink link = rebuild->list.children[i].link;
        Prefix *prefix = &next->prefixes[i];
        gint64 *state = memcpy(next->states + i * size, level->states + link.parent * size,
                               size * sizeof(gint64));
        guint64 *waiting = memcpy(next->waiting + i * words, level->waiting + link.parent * words,
                                  words * sizeof(guint64));

        rebuild->trail[(gsize)slot * rebuild->widest + i] = link;
        *prefix = level->prefixes[link.parent];
        prefix->key ^= rebuild->keys[link.job];
        place(packed, prefix, state, guide->jobs[link.job]);
        for (guint position = fixed_from; position < fixed_to; position++)
            place(packed, prefix, state, rebuild->order[position]);
        waiting[link.job / 64] &= ~((guint64)1 << link.job % 64);
        for (gsize word = 0; word < words; word++)
            rebuild->open[word] |= waiting[word];
    }
    rebuild->work += 10.0 * next->count * packed->machine_count * (fixed_to - fixed_from);
}

static void renew_prices(Rebuild *rebuild, const Level *level, guint breakpoint)
{
    const LuGuide *guide = rebuild->guide;
    gsize samples = MIN(level->count, beam_tuning.census);
    g_autofree float *waiting = g_new0(float, guide->count);

    for (gsize i = 0; i < samples; i++) {
        const guint64 *set = level->waiting + i * level->count / samples * lu_set_words(guide);

        for (guint job = 0; job < guide->count; job++)
            waiting[job] += (float)lu_set_has(set, job) / (float)samples;
    }
    rebuild->work +=
        (double)samples * guide->count + lu_pricing_renew(rebuild->pricing, breakpoint, waiting);
}

static void begin_slot(Rebuild *rebuild, const Level *level, guint slot)
{
    const float *shares = rebuild->steering.shares;

    lu_steering_update(&rebuild->steering, slot, level->states, level->count);
    rebuild->work += lu_cost_to_go_begin(rebuild->cost_to_go, slot, rebuild->open, shares);
    memset(rebuild->lengths, 0, rebuild->guide->count * sizeof(float));
    lu_guide_add_lengths(rebuild->guide, shares, rebuild->lengths);
    lu_filter_begin(&rebuild->filter, slot, rebuild->lengths, level->prefixes[0].completion);
    lu_shortlist_begin(&rebuild->list);
}

static gboolean find_children(Rebuild *rebuild, const Level *level, guint slot, LuBudget *budget)
{
    begin_slot(rebuild, level, slot);
    for (guint parent = 0; parent < level->count; parent++) {
        add_children(rebuild, level, parent, slot);
        if (rebuild->work < WORK_BETWEEN_CHECKS)
            continue;
        if (!lu_budget_spend(budget, rebuild->work))
            return FALSE;
        rebuild->work = 0;
    }
    lu_shortlist_end(&rebuild->list);
    rebuild->work += rebuild->list.work;
    return TRUE;
}

/* As measured so far, from a first estimate. */
static double effort_per_prefix(const Rebuild *rebuild, const LuBudget *budget)
{
    const double trusted = 100; /* prefixes */
    double spent = budget->now + rebuild->work - rebuild->began;

    return (spent + trusted * (600 + 35.0 * rebuild->guide->packed->machine_count)) /
           (rebuild->extended + trusted);
}

/* What the time allows from `slot` on. */
static double affordable_width(const Rebuild *rebuild, guint slot, const LuBudget *budget)
{
    return (rebuild->end - budget->now - rebuild->work) / (rebuild->guide->count - slot) /
           effort_per_prefix(rebuild, budget);
}

static guint find_best(const Level *level)
{
    guint best = 0;

    for (guint i = 1; i < level->count; i++)
        best = level->prefixes[i].tardiness < level->prefixes[best].tardiness ? i : best;
    return best;
}

static void start(Rebuild *rebuild, Level *levels, LuRandom *random, const LuBudget *budget)
{
    const LuGuide *guide = rebuild->guide;
    const LuPacked *packed = guide->packed;
    gsize size = packed->hybrid->state_size, words = lu_set_words(guide);
    double room = fmin(MOST_NUMBERS / (guide->count + 2.0 * (double)size), pow(2, guide->count));
    gsize width = rebuild->widest = (guint)fmax(
        fmin(beam_tuning.headroom * affordable_width(rebuild, 0, budget), room), LEAST_WIDTH);

    rebuild->cost_to_go = lu_cost_to_go_new(guide);
    rebuild->lanes = lu_lanes_new(packed, LU_VECTORS_BEST);
    rebuild->trail = g_new(LuBeamLink, width * guide->count);
    rebuild->keys = g_new(guint32, guide->count);
    rebuild->open = g_new0(guint64, words);
    rebuild->lengths = g_new(float, guide->count);
    lu_steering_init(&rebuild->steering, guide);
    lu_filter_init(&rebuild->filter, guide);
    lu_shortlist_init(&rebuild->list, width);
    for (guint job = 0; job < guide->count; job++) {
        rebuild->keys[job] = (guint32)lu_random_next(random);
        rebuild->open[job / 64] |= (guint64)1 << job % 64;
    }
    for (guint i = 0; i < 2; i++)
        levels[i] = (Level){1, g_new0(Prefix, width), g_new(gint64, width * size),
                            g_new(guint64, width * words)};
    memcpy(levels[0].states, packed->hybrid->outset, size * sizeof(gint64));
    memcpy(levels[0].waiting, rebuild->open, words * sizeof(guint64));
    if (packed->first > 0)
        levels[0].prefixes[0].family = lu_guide_family(packed, rebuild->order[packed->first - 1]);
}

static void finish(Rebuild *rebuild, Level *levels)
{
    for (guint i = 0; i < 2; i++) {
        g_free(levels[i].prefixes);
        g_free(levels[i].states);
        g_free(levels[i].waiting);
    }
    lu_filter_clear(&rebuild->filter);
    lu_shortlist_clear(&rebuild->list);
    lu_cost_to_go_free(rebuild->cost_to_go);
    lu_lanes_free(rebuild->lanes);
    g_free(rebuild->trail);
    g_free(rebuild->keys);
    g_free(rebuild->open);
    g_free(rebuild->lengths);
}

/* Returns FALSE when the budget ends. The last level is left in levels[count % 2]. */
static gboolean build(Rebuild *rebuild, Level *levels, LuBudget *budget)
{
    const LuGuide *guide = rebuild->guide;
    /* Prices that go by paths gain nothing by it. */
    gboolean renews =
        !guide->knows_paths && affordable_width(rebuild, 0, budget) >= beam_tuning.renewing_width;
    guint breakpoint = 1; /* the next */
    guint of_model = 0;   /* the place of the model's prefix in its level */

    for (guint slot = 0; slot < guide->count; slot++) {
        const Level *level = &levels[slot % 2];
        double width = beam_tuning.eagerness * affordable_width(rebuild, slot, budget);

        if (renews && slot == guide->breakpoints[breakpoint] &&
            breakpoint + 1 < guide->breakpoint_count)
            renew_prices(rebuild, level, breakpoint++);
        rebuild->list.width = (guint)CLAMP(width, LEAST_WIDTH, rebuild->widest);
        if (!find_children(rebuild, level, slot, budget))
            return FALSE;
        rebuild->extended += level->count;
        of_model = lu_shortlist_include(&rebuild->list, (LuBeamLink){of_model, slot});
        grow(rebuild, level, slot, &levels[1 - slot % 2]);
    }
    lu_budget_spend(budget, rebuild->work);
    return TRUE;
}

gboolean lu_rebuild(LuPricing *pricing, double end, LuRandom *random, LuBudget *budget,
                    LuPenalty *penalty, guint *order)
{
    const LuGuide *guide = lu_pricing_guide(pricing);
    Rebuild rebuild = {
        .pricing = pricing,
        .guide = guide,
        .order = order,
        .penalty = penalty,
        .tells_last_jobs = !guide->knows_paths && lu_random_below(random, 2) == 0,
        .began = budget->now,
        .end = end,
    };
    Level levels[2];

    start(&rebuild, levels, random, budget);

    gboolean is_whole = build(&rebuild, levels, budget);

    if (is_whole) {
        g_autofree guint *jobs = g_new(guint, guide->count);
        guint best = find_best(&levels[guide->count % 2]);

        lu_trail_read(rebuild.trail, rebuild.widest, rebuild.list.children[best].link, guide->count,
                      jobs);
        for (guint slot = 0; slot < guide->count; slot++)
            order[guide->packed->slots[slot]] = guide->jobs[jobs[slot]];
    }
    finish(&rebuild, levels);
    return is_whole;
}
