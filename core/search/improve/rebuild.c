#include "core/search/improve/rebuild.h"

#include <math.h>

#include "core/search/evaluate/state.h"
#include "core/search/improve/shortlist.h"

#define WORK_BETWEEN_CHECKS 50000
#define CHOICES 24        /* the jobs tried after each prefix: a whole number of batches */
#define MOST_FAMILIES 8   /* whose changeovers the forecast looks ahead to */
#define LOSS_PER_PACE 256 /* the resolution of losses */
#define FAMILY_SLOTS 64   /* families that share one only share a quota */
#define SAMPLES 16        /* prefixes of each length after which awkwardness is noted */
#define MOST_LOOKAHEAD 96 /* waiting jobs among which the choices are found */
#define LEAST_WIDTH 2     /* the model's prefix, and another */
#define MOST_NUMBERS 4e6  /* in the trail and the states */
#define HEADROOM 3        /* the most width, over what the time is expected to allow */

typedef struct {
    double tardiness;
    float clock;
    guint32 key;   /* of the set of jobs */
    guint last;    /* rank */
    guint settled; /* every rank before it is placed */
    guint reach;   /* none from it on is */
} Prefix;

/* The prefixes of one length. */
typedef struct {
    guint count;
    Prefix *prefixes;
    gint64 *states;
    guint64 *waiting; /* a bit for each rank */
} Level;

typedef struct {
    const LuGuide *guide;
    LuAwkwardness *awkwardness;
    LuLanes *lanes;
    LuShortlist list;
    LuBeamLink *trail;      /* [length][prefix], with ranks for jobs */
    guint32 *keys;          /* by rank */
    guint families;         /* that the forecast allows a changeover for */
    gsize words;            /* in a set of ranks */
    guint quota, own_quota; /* of choices from one family, and from that of the last job */
    double par, scale;      /* turn a cost into a loss */
    double work;            /* not yet spent */
    guint *model_ranks;     /* by position, from the first free one */
    guint widest;
    double began, end;
    double extended; /* prefixes so far */
} Rebuild;

/* The jobs to try after a prefix, and the forecast for all its waiting jobs. */
typedef struct {
    guint count;
    guint ranks[CHOICES], jobs[CHOICES];
    LuForecast own[CHOICES];
    float slope_before[CHOICES];
    LuForecast all;
    guint own_family;
    float family_slope[FAMILY_SLOTS]; /* of the jobs before each family's first */
    float end;                        /* the clock after the last job */
} Choices;

/* The first waiting rank from `rank` on; the set has one past the last. */
static inline guint next_waiting(const guint64 *waiting, guint rank)
{
    guint word = rank / 64;
    guint64 bits = waiting[word] & G_MAXUINT64 << rank % 64;

    while (bits == 0)
        bits = waiting[++word];
    return word * 64 + __builtin_ctzll(bits);
}

/* The first few waiting jobs of each family, or else the job that is pinned at `length`. The
 * forecast has a changeover before the first job of every other family, so that putting one off
 * gains nothing; half of that is in the guide's lengths already. */
static void find_choices(Rebuild *rebuild, const Prefix *prefix, const guint64 *waiting,
                         guint length, Choices *choices)
{
    const LuGuide *guide = rebuild->guide;
    gboolean is_pinned = guide->jobs[length].is_pinned;
    guint wanted = is_pinned ? 1 : CHOICES, count = 0, seen = 0;
    guint own_family = length > 0 ? guide->jobs[prefix->last].family : guide->family;
    guint rank = prefix->settled;
    guint8 taken[FAMILY_SLOTS] = {0};
    LuForecast all = {0, 0};
    float clock = prefix->clock - guide->changeover * (float)(MAX(rebuild->families, 1) - 1) / 2;
    guint64 met = 0;

    for (; rank < guide->count &&
           (rank < prefix->reach || (count < wanted && (seen < MOST_LOOKAHEAD || count == 0)));
         rank = next_waiting(waiting, rank + 1), seen++) {
        const LuGuideJob *job = &guide->jobs[rank];
        guint slot = job->family % FAMILY_SLOTS;
        guint8 *used = &taken[slot];

        if ((met >> slot & 1) == 0) {
            met |= (guint64)1 << slot;
            choices->family_slope[slot] = all.slope;
            clock += job->family != own_family ? guide->changeover : 0;
        }

        LuForecast own = lu_guide_forecast(guide, job, clock += job->length);
        guint quota = job->family == own_family ? rebuild->own_quota : rebuild->quota;

        if (count < wanted && (is_pinned ? rank == length : !job->is_pinned && *used < quota)) {
            ++*used;
            choices->ranks[count] = rank;
            choices->jobs[count] = job->job;
            choices->own[count] = own;
            choices->slope_before[count++] = all.slope;
        }
        all = (LuForecast){all.value + own.value, all.slope + own.slope};
    }

    if ((met >> own_family % FAMILY_SLOTS & 1) == 0)
        choices->family_slope[own_family % FAMILY_SLOTS] = all.slope;
    met |= (guint64)1 << own_family % FAMILY_SLOTS;
    if (rank < guide->count)
        clock +=
            guide->changeover * (float)MAX((int)rebuild->families - __builtin_popcountll(met), 0);
    choices->own_family = own_family;

    LuForecast rest = lu_guide_forecast_rest(guide, rank, clock);

    choices->count = count;
    choices->all = (LuForecast){all.value + rest.value, all.slope + rest.slope};
    choices->end = clock + guide->jobs[guide->count].clock - guide->jobs[rank].clock;
    rebuild->work += 6 * seen;
}

static double tardiness_of(const LuPacked *packed, guint job, gint64 completion)
{
    gint64 lateness = completion - lu_packed_field(packed, job, LU_FIELD_DUE);

    return (double)(lu_packed_field(packed, job, LU_FIELD_WEIGHT) * MAX(lateness, 0));
}

static void note_awkwardness(Rebuild *rebuild, const Prefix *prefix, const Choices *choices,
                             const LuNextJob *results)
{
    const LuGuide *guide = rebuild->guide;
    float excess[CHOICES];

    for (guint i = 0; i < choices->count; i++) {
        const LuGuideJob *job = &guide->jobs[choices->ranks[i]];
        float expected =
            job->length - job->extra + (job->family != choices->own_family ? guide->changeover : 0);

        excess[i] =
            (lu_guide_clock(guide, results[i].progress) - prefix->clock - expected) / guide->pace;
    }
    lu_awkwardness_note(rebuild->awkwardness, choices->jobs, excess, choices->count);
    rebuild->work += 10.0 * choices->count;
}

/* A choice delays the jobs ranked before it by the time it takes, and those after it by as much
 * as that is over its length. The end of the last job counts too, for when no job is late. */
static void add_children(Rebuild *rebuild, const Level *level, guint parent, guint length)
{
    const LuGuide *guide = rebuild->guide;
    const LuPacked *packed = guide->packed;
    const Prefix *prefix = &level->prefixes[parent];
    LuNextJob results[CHOICES];
    Choices choices;

    find_choices(rebuild, prefix, level->waiting + parent * rebuild->words, length, &choices);
    lu_lanes_try_next(rebuild->lanes, packed,
                      level->states + (gsize)parent * packed->layout->state_size, choices.jobs,
                      choices.count, &guide->prices, results);
    if (parent % (1 + level->count / SAMPLES) == 0 && choices.count > 4)
        note_awkwardness(rebuild, prefix, &choices, results);
    if (parent == 0)
        rebuild->par = prefix->tardiness + choices.all.value + choices.end;
    for (guint i = 0; i < choices.count; i++) {
        guint rank = choices.ranks[i];
        const LuGuideJob *job = &guide->jobs[rank];
        float taken = lu_guide_clock(guide, results[i].progress) - prefix->clock;
        float slope_after = choices.all.slope - choices.slope_before[i] - choices.own[i].slope;
        float to_come = choices.all.value - choices.own[i].value + choices.slope_before[i] * taken +
                        slope_after * (taken - job->length);
        to_come += guide->changeover * (choices.family_slope[job->family % FAMILY_SLOTS] -
                                        choices.family_slope[choices.own_family % FAMILY_SLOTS]);
        double tardiness =
            prefix->tardiness + tardiness_of(packed, job->job, results[i].completion);
        double loss = rebuild->scale *
                      (tardiness + to_come + choices.end + taken - job->length - rebuild->par);
        guint32 key = (prefix->key ^ rebuild->keys[rank]) + job->family * 0x9E3779B1U;

        loss = CLAMP(loss, -1e9, 1e9);
        if ((gint32)loss < rebuild->list.limit)
            lu_shortlist_add(&rebuild->list, (LuBeamChild){(gint32)loss, {parent, rank}, key});
    }
    rebuild->work +=
        90 + 9.0 * packed->machine_count + choices.count * (12 + 1.0 * packed->machine_count);
}

static void grow(Rebuild *rebuild, const Level *level, Level *next, LuBeamLink *trail)
{
    const LuGuide *guide = rebuild->guide;
    const LuPacked *packed = guide->packed;
    gsize size = packed->layout->state_size, words = rebuild->words;

    next->count = rebuild->list.count;
    for (guint i = 0; i < next->count; i++) {
        LuBeamLink link = trail[i] = rebuild->list.children[i].link;
        const Prefix *parent = &level->prefixes[link.parent];
        guint rank = link.job, job = guide->jobs[rank].job;
        gint64 *state = memcpy(next->states + i * size, level->states + link.parent * size,
                               size * sizeof(gint64));
        guint64 *waiting = memcpy(next->waiting + i * words, level->waiting + link.parent * words,
                                  words * sizeof(guint64));
        gint64 completion = lu_state_place(packed, state, job), progress = 0;

        waiting[rank / 64] &= ~((guint64)1 << rank % 64);
        progress = lu_state_progress(packed, state, &guide->prices);
        next->prefixes[i] = (Prefix){
            .tardiness = parent->tardiness + tardiness_of(packed, job, completion),
            .clock = lu_guide_clock(guide, progress),
            .key = parent->key ^ rebuild->keys[rank],
            .last = rank,
            .settled = next_waiting(waiting, parent->settled),
            .reach = MAX(parent->reach, rank + 1),
        };
    }
}

static gboolean find_children(Rebuild *rebuild, const Level *level, guint length, LuBudget *budget)
{
    lu_shortlist_begin(&rebuild->list);
    for (guint parent = 0; parent < level->count; parent++) {
        add_children(rebuild, level, parent, length);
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

    return (spent + trusted * (600 + 40.0 * rebuild->guide->packed->machine_count)) /
           (rebuild->extended + trusted);
}

/* What the time allows from `length` on. */
static double affordable_width(const Rebuild *rebuild, guint length, const LuBudget *budget)
{
    return (rebuild->end - budget->now - rebuild->work) / (rebuild->guide->count - length) /
           effort_per_prefix(rebuild, budget);
}

static guint find_best(const Level *level)
{
    guint best = 0;

    for (guint i = 1; i < level->count; i++)
        best = level->prefixes[i].tardiness < level->prefixes[best].tardiness ? i : best;
    return best;
}

static guint *rank_jobs(const LuGuide *guide, const guint *jobs)
{
    g_autofree guint *rank_of = g_new0(guint, guide->packed->job_count);
    guint *ranks = g_new0(guint, guide->count);

    for (guint rank = 0; rank < guide->count; rank++)
        rank_of[guide->jobs[rank].job] = rank;
    for (guint i = 0; i < guide->count; i++)
        ranks[i] = rank_of[jobs[i]];
    return ranks;
}

static void start(Rebuild *rebuild, Level *levels, LuRandom *random, const LuBudget *budget)
{
    const LuGuide *guide = rebuild->guide;
    const LuLayout *layout = guide->packed->layout;
    double room =
        fmin(MOST_NUMBERS / (guide->count + 2.0 * layout->state_size), pow(2, guide->count));
    gsize width = rebuild->widest =
        (guint)fmax(fmin(HEADROOM * affordable_width(rebuild, 0, budget), room), LEAST_WIDTH);
    guint families = guide->packed->changeovers != NULL ? guide->packed->problem->family_count : 0;

    rebuild->lanes = lu_lanes_new(guide->packed, LU_VECTORS_BEST);
    rebuild->trail = g_new(LuBeamLink, width * guide->count);
    rebuild->keys = g_new(guint32, guide->count);
    rebuild->words = guide->count / 64 + 1;
    rebuild->families = MIN(families, MOST_FAMILIES);
    rebuild->quota = MAX(CHOICES / (families + 2), 1);
    rebuild->own_quota = families > 0 ? 3 * rebuild->quota : CHOICES;
    rebuild->scale = LOSS_PER_PACE / guide->pace;
    lu_shortlist_init(&rebuild->list, width);
    for (guint i = 0; i < 2; i++)
        levels[i] = (Level){1, g_new0(Prefix, width), g_new(gint64, width * layout->state_size),
                            g_new(guint64, width * rebuild->words)};
    memcpy(levels[0].states, layout->outset, layout->state_size * sizeof(gint64));
    memset(levels[0].waiting, 0xFF, rebuild->words * sizeof(guint64));
    for (guint rank = 0; rank < guide->count; rank++)
        rebuild->keys[rank] = (guint32)lu_random_next(random);
}

static void finish(Rebuild *rebuild, Level *levels)
{
    for (guint i = 0; i < 2; i++) {
        g_free(levels[i].prefixes);
        g_free(levels[i].states);
        g_free(levels[i].waiting);
    }
    lu_shortlist_clear(&rebuild->list);
    lu_lanes_free(rebuild->lanes);
    g_free(rebuild->trail);
    g_free(rebuild->keys);
    g_free(rebuild->model_ranks);
}

/* Returns FALSE when the budget ends. The last level is left in levels[count % 2]. */
static gboolean build(Rebuild *rebuild, Level *levels, LuBudget *budget)
{
    guint of_model = 0; /* the place of the model's prefix in its level */

    for (guint length = 0; length < rebuild->guide->count; length++) {
        const Level *level = &levels[length % 2];
        double width = affordable_width(rebuild, length, budget);

        rebuild->list.width = (guint)CLAMP(width, LEAST_WIDTH, rebuild->widest);
        if (!find_children(rebuild, level, length, budget))
            return FALSE;
        rebuild->extended += level->count;
        of_model = lu_shortlist_include(&rebuild->list,
                                        (LuBeamLink){of_model, rebuild->model_ranks[length]});
        grow(rebuild, level, &levels[1 - length % 2],
             rebuild->trail + (gsize)length * rebuild->widest);
    }
    lu_budget_spend(budget, rebuild->work);
    return TRUE;
}

gboolean lu_rebuild(const LuGuide *guide, double end, LuRandom *random, LuBudget *budget,
                    LuAwkwardness *awkwardness, guint *order)
{
    guint *jobs = order + guide->packed->first;
    Rebuild rebuild = {
        .guide = guide,
        .awkwardness = awkwardness,
        .model_ranks = rank_jobs(guide, jobs),
        .began = budget->now,
        .end = end,
    };
    Level levels[2];

    start(&rebuild, levels, random, budget);

    gboolean is_whole = build(&rebuild, levels, budget);

    if (is_whole) {
        guint best = find_best(&levels[guide->count % 2]);

        lu_trail_read(rebuild.trail, rebuild.widest, rebuild.list.children[best].link, guide->count,
                      jobs);
        for (guint i = 0; i < guide->count; i++)
            jobs[i] = guide->jobs[jobs[i]].job;
    }
    finish(&rebuild, levels);
    return is_whole;
}
