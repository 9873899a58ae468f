#include "core/search/beam/idle-beam.h"

#include <math.h>

#include "core/search/basics/order.h"
#include "core/search/beam/fit.h"
#include "core/search/beam/shortlist.h"
#include "core/search/effort/memory.h"

#define MAX_TRAIL (6 * 1024 * 1024)
#define WORK_BETWEEN_CHECKS 50000

/* Narrow runs learn the prices, and wide ones follow. */
static const struct {
    double learning_share; /* of the effort */
    int learning_runs;     /* in that share, about */
    double first_step;     /* of a price, as a fraction of the mean waste */
    double last_step;      /* what that falls to */
    int steepness;         /* so that only about the last tenth of the jobs become dearer */
    guint finalists;       /* orders of a run that are costed exactly */
} tuning = {
    .learning_share = 0.7,
    .learning_runs = 50,
    .first_step = 0.1,
    .last_step = 0.03,
    .steepness = 10,
    .finalists = 16,
};

/* The prefixes of one length. */
typedef struct {
    guint count;
    gint32 *losses;
    guint64 *keys; /* of the set of jobs */
    guint16 *profiles;
    guint64 *sets;
} Level;

typedef struct {
    LuArchive *archive;
    LuBudget *budget;
    LuFit *fit;
    LuHeads *heads;
    guint *order;
    double *prices; /* by job */
    guint64 *job_keys;
    LuFitHit *hits;
    gsize words; /* in a set of jobs */
    double work; /* not yet spent */
} Beam;

/* One run at one width. */
typedef struct {
    Beam *beam;
    guint width;
    Level levels[2];
    LuBeamLink *trail; /* [slot][prefix] */
    LuShortlist list;
} Run;

static gboolean has_job(const guint64 *set, guint job)
{
    return (set[job / 64] >> job % 64 & 1) != 0;
}

static gboolean spend(Beam *beam)
{
    double work = beam->work;

    beam->work = 0;
    return lu_budget_spend(beam->budget, work);
}

static gboolean find_children(Run *run, const Level *level)
{
    Beam *beam = run->beam;
    gsize machines = beam->fit->packed->machine_count;

    lu_shortlist_begin(&run->list);
    for (guint parent = 0; parent < level->count; parent++) {
        gint32 loss = level->losses[parent];
        guint count =
            lu_fit_find(beam->fit, level->profiles + parent * machines,
                        CLAMP((gint64)run->list.limit - loss, 0, G_MAXUINT16), beam->hits);

        for (guint i = 0; i < count; i++) {
            guint job = beam->fit->jobs[beam->hits[i].column];

            if (loss + beam->hits[i].loss >= run->list.limit ||
                has_job(level->sets + parent * beam->words, job))
                continue;
            lu_shortlist_add(&run->list, (LuBeamChild){loss + beam->hits[i].loss,
                                                       {parent, job},
                                                       level->keys[parent] + job * 0x9E3779B1U});
        }
        beam->work += 30 + 3 * count + (double)machines * (1.5 + 0.025 * beam->fit->count);
        if (beam->work > WORK_BETWEEN_CHECKS && !spend(beam))
            return FALSE;
    }
    lu_shortlist_end(&run->list);
    beam->work += run->list.work;
    return TRUE;
}

static void grow(Run *run, const Level *level, Level *next, LuBeamLink *trail)
{
    Beam *beam = run->beam;
    LuFit *fit = beam->fit;
    gsize machines = fit->packed->machine_count, words = beam->words;
    guint64 everywhere[LU_MAX_JOBS / 64 + 1];

    memset(everywhere, 0xFF, sizeof(everywhere));
    next->count = run->list.count;
    for (guint i = 0; i < next->count; i++) {
        LuBeamLink link = trail[i] = run->list.children[i].link;
        guint64 *set = next->sets + i * words;

        next->losses[i] = run->list.children[i].loss;
        next->keys[i] = level->keys[link.parent] ^ beam->job_keys[link.job];
        lu_fit_advance(fit, level->profiles + link.parent * machines, link.job,
                       next->profiles + i * machines);
        for (gsize word = 0; word < words; word++) {
            set[word] = level->sets[link.parent * words + word] | (guint64)(word == link.job / 64U)
                                                                      << link.job % 64;
            everywhere[word] &= set[word];
        }
    }
    for (guint column = fit->count; column-- > 0;)
        if (has_job(everywhere, fit->jobs[column]))
            lu_fit_remove(fit, column);
}

static void offer_finalists(Run *run)
{
    Beam *beam = run->beam;
    const LuPacked *packed = beam->archive->packed;

    lu_shortlist_sort(&run->list);
    for (guint i = MIN(run->list.count, MIN(tuning.finalists, 1 + run->width / 8)); i-- > 0;) {
        lu_trail_read(run->trail, run->width, run->list.children[i].link, packed->free_count,
                      beam->order + packed->first);
        lu_heads_set(beam->heads, beam->order);
        lu_archive_offer(beam->archive, &beam->heads->cost, beam->order);
    }
}

static void run_init(Run *run, Beam *beam, guint width)
{
    const LuPacked *packed = beam->archive->packed;

    *run = (Run){.beam = beam, .width = width};
    for (guint i = 0; i < 2; i++)
        run->levels[i] = (Level){1, g_new0(gint32, width), g_new0(guint64, width),
                                 g_new0(guint16, (gsize)width * packed->machine_count),
                                 g_new0(guint64, width * beam->words)};
    run->trail = lu_large_new(LuBeamLink, (gsize)width * packed->free_count);
    lu_shortlist_init(&run->list, width);
    lu_fit_first_profile(beam->fit, run->levels[0].profiles);
    beam->fit->count = 0;
    for (guint position = packed->first; position < packed->job_count; position++) {
        guint job = beam->order[position];
        double price = LU_FIT_MAX_PRICE / 2.0 + beam->prices[job];

        lu_fit_add(beam->fit, job, (guint)CLAMP(price, 0, LU_FIT_MAX_PRICE));
    }
}

static void run_clear(Run *run)
{
    for (guint i = 0; i < 2; i++) {
        g_free(run->levels[i].losses);
        g_free(run->levels[i].keys);
        g_free(run->levels[i].profiles);
        g_free(run->levels[i].sets);
    }
    g_free(run->trail);
    lu_shortlist_clear(&run->list);
}

/* Leaves the best order found in the beam's `order`, or returns FALSE when the budget ends. */
static gboolean run_beam(Beam *beam, guint width)
{
    guint count = beam->archive->packed->free_count, slot = 0;
    Run run;

    run_init(&run, beam, width);
    for (; slot < count && find_children(&run, &run.levels[slot % 2]); slot++)
        grow(&run, &run.levels[slot % 2], &run.levels[1 - slot % 2],
             run.trail + (gsize)slot * width);
    if (slot == count)
        offer_finalists(&run);
    run_clear(&run);
    return spend(beam) && slot == count;
}

static void learn(Beam *beam, double step)
{
    const LuPacked *packed = beam->archive->packed;
    const guint *jobs = beam->order + packed->first;
    guint16 profiles[2][LU_MAX_STAGES];
    double count = packed->free_count, waste = 0;

    lu_fit_first_profile(beam->fit, profiles[0]);
    for (guint slot = 0; slot < packed->free_count; slot++)
        waste += lu_fit_advance(beam->fit, profiles[slot % 2], jobs[slot], profiles[1 - slot % 2]);
    for (guint slot = 0; slot < packed->free_count; slot++)
        beam->prices[jobs[slot]] +=
            step * waste / count *
            (pow((slot + 0.5) / count, tuning.steepness) - 1.0 / (tuning.steepness + 1));
}

/* Each run's width comes from the effort that the last one took. */
static void run_beams(Beam *beam)
{
    const LuBudget *budget = beam->budget;
    double start = budget->now, learning = tuning.learning_share * (budget->end - start);
    double widest = (double)MAX_TRAIL / beam->archive->packed->free_count;
    double width = 1;

    for (double began = start; run_beam(beam, (guint)width); began = budget->now) {
        double learned = fmin((budget->now - start) / learning, 1);
        double effort =
            learned < 1 ? learning / tuning.learning_runs : (budget->end - budget->now) / 2;

        if (effort < learning / tuning.learning_runs)
            return;
        learn(beam, tuning.first_step * pow(tuning.last_step / tuning.first_step, learned));
        width = floor(width) * effort / fmax(budget->now - began, 1);
        width = CLAMP(width, 1, widest);
    }
}

void lu_beam_search(LuArchive *archive, LuRandom *random, LuBudget *budget)
{
    const LuPacked *packed = archive->packed;
    g_autoptr(LuFit) fit = lu_fit_new(packed, LU_VECTORS_BEST);
    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    g_autofree guint *order = lu_order_copy(packed->problem, archive->entries[0].order);
    g_autofree double *prices = g_new0(double, packed->job_count);
    g_autofree guint64 *keys = g_new(guint64, packed->job_count);
    g_autofree LuFitHit *hits = g_new(LuFitHit, packed->job_count + 1);
    Beam beam = {archive, budget, fit,
                 heads,   order,  prices,
                 keys,    hits,   .words = packed->job_count / 64 + 1};

    for (guint job = 0; job < packed->job_count; job++) {
        keys[job] = lu_random_next(random);
        prices[job] = 4 * lu_random_unit(random); /* so that each search goes its own way */
    }
    lu_archive_credit(archive, LU_BY_IDLE_BEAM);
    run_beams(&beam);
}
