#include "core/search/improve/beam.h"

#include <math.h>

#include "core/search/effort/memory.h"
#include "core/search/evaluate/fit.h"
#include "core/search/evaluate/order.h"

#define MAX_TRAIL (6 * 1024 * 1024)
#define FINALISTS 16
#define WORK_BETWEEN_CHECKS 50000

/* Prices are learned in this share of the effort, in about this many runs. A step is a fraction of
 * the mean waste, and falls from the first to the last. */
#define LEARNING_SHARE 0.7
#define LEARNING_RUNS 50
#define FIRST_STEP 0.1
#define LAST_STEP 0.03
#define STEEPNESS 10 /* so that only about the last tenth of the jobs become dearer */

/* A prefix: its last job, and the one before it in the previous row of the trail. */
typedef struct {
    guint32 parent : 21, job : 11;
} Link;
G_STATIC_ASSERT(LU_MAX_JOBS <= 1 << 11);

typedef struct {
    gint32 loss;
    Link link;
} Child;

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
    Link *trail; /* [slot][prefix] */
    Child *children;
    guint child_count;
    gint32 limit;  /* a child needs a loss below it */
    guint32 *seen; /* open addressing by set and last job: a child's place plus 1 */
    guint seen_mask;
} Run;

/* Rearranges the children so that the `rank` with the least loss come first. */
static void select_least(Child *children, int count, int rank)
{
    for (int low = 0, high = count - 1; low < high;) {
        gint32 pivot = children[low + (high - low) / 2].loss;
        int i = low, j = high;

        while (i <= j) {
            while (children[i].loss < pivot)
                i++;
            while (children[j].loss > pivot)
                j--;
            if (i <= j) {
                Child child = children[i];

                children[i++] = children[j];
                children[j--] = child;
            }
        }
        if (rank <= j)
            high = j;
        else if (rank >= i)
            low = i;
        else
            break;
    }
}

/* Keeps the best of the children with the same jobs and the same last job, and of those, a beam's
 * width. */
static void prune(Run *run, const Level *level)
{
    Child *children = run->children;
    guint kept = 0;

    memset(run->seen, 0, (run->seen_mask + 1) * sizeof(guint32));
    for (guint i = 0; i < run->child_count; i++) {
        Child child = children[i];
        guint64 key = level->keys[child.link.parent];
        guint place = (key + child.link.job * 0x9E3779B1U) & run->seen_mask;

        for (; run->seen[place] != 0; place = (place + 1) & run->seen_mask) {
            Link rival = children[run->seen[place] - 1].link;

            if (rival.job == child.link.job && level->keys[rival.parent] == key)
                break;
        }
        if (run->seen[place] == 0) {
            children[kept++] = child;
            run->seen[place] = kept;
        } else if (child.loss < children[run->seen[place] - 1].loss) {
            children[run->seen[place] - 1] = child;
        }
    }
    run->beam->work += 15 * run->child_count;
    run->child_count = MIN(kept, run->width);
    if (kept >= run->width) {
        select_least(children, (int)kept, (int)run->width - 1);
        run->limit = children[run->width - 1].loss;
    }
}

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

    run->child_count = 0;
    run->limit = G_MAXINT32;
    for (guint parent = 0; parent < level->count; parent++) {
        gint32 loss = level->losses[parent];
        guint count = lu_fit_find(beam->fit, level->profiles + parent * machines,
                                  CLAMP((gint64)run->limit - loss, 0, G_MAXUINT16), beam->hits);

        for (guint i = 0; i < count; i++) {
            guint job = beam->fit->jobs[beam->hits[i].column];

            if (loss + beam->hits[i].loss >= run->limit ||
                has_job(level->sets + parent * beam->words, job))
                continue;
            run->children[run->child_count++] = (Child){loss + beam->hits[i].loss, {parent, job}};
            if (run->child_count == 2 * run->width + 4)
                prune(run, level);
        }
        beam->work += 30 + 3 * count + (double)machines * (1.5 + 0.025 * beam->fit->count);
        if (beam->work > WORK_BETWEEN_CHECKS && !spend(beam))
            return FALSE;
    }
    prune(run, level);
    return TRUE;
}

static int compare_children(gconstpointer a, gconstpointer b, gpointer user_data G_GNUC_UNUSED)
{
    return LU_COMPARE(((const Child *)a)->loss, ((const Child *)b)->loss);
}

static void grow(Run *run, const Level *level, Level *next, Link *trail)
{
    Beam *beam = run->beam;
    LuFit *fit = beam->fit;
    gsize machines = fit->packed->machine_count, words = beam->words;
    guint64 everywhere[LU_MAX_JOBS / 64 + 1];

    /* With the best parents first, the limit soon turns most children away. */
    for (guint count = run->child_count; count > 4; count /= 3)
        select_least(run->children, (int)count, (int)count / 3);
    memset(everywhere, 0xFF, sizeof(everywhere));
    next->count = run->child_count;
    for (guint i = 0; i < next->count; i++) {
        Link link = trail[i] = run->children[i].link;
        guint64 *set = next->sets + i * words;

        next->losses[i] = run->children[i].loss;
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

    /* GLib's sort is stable, so ties do not depend on the C library. */
    g_qsort_with_data(run->children, (int)run->child_count, sizeof(Child), compare_children, NULL);
    for (guint i = MIN(run->child_count, MIN(FINALISTS, 1 + run->width / 8)); i-- > 0;) {
        Link link = run->children[i].link;

        for (guint slot = packed->free_count; slot-- > 0;) {
            beam->order[packed->first + slot] = link.job;
            if (slot > 0)
                link = run->trail[(gsize)(slot - 1) * run->width + link.parent];
        }
        lu_heads_set(beam->heads, beam->order);
        lu_archive_offer(beam->archive, &beam->heads->cost, beam->order);
    }
}

static void run_init(Run *run, Beam *beam, guint width)
{
    const LuPacked *packed = beam->archive->packed;

    *run = (Run){beam, width, .seen_mask = (4U << g_bit_storage(width + 2)) - 1};
    for (guint i = 0; i < 2; i++)
        run->levels[i] = (Level){1, g_new0(gint32, width), g_new0(guint64, width),
                                 g_new0(guint16, (gsize)width * packed->machine_count),
                                 g_new0(guint64, width * beam->words)};
    run->trail = lu_large_new(Link, (gsize)width * packed->free_count);
    run->children = g_new(Child, 2 * width + 4);
    run->seen = g_new(guint32, run->seen_mask + 1);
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
    g_free(run->children);
    g_free(run->seen);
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
            step * waste / count * (pow((slot + 0.5) / count, STEEPNESS) - 1.0 / (STEEPNESS + 1));
}

/* Each run's width comes from the effort that the last one took. */
static void run_beams(Beam *beam)
{
    const LuBudget *budget = beam->budget;
    double start = budget->now, learning = LEARNING_SHARE * (budget->end - start);
    double widest = (double)MAX_TRAIL / beam->archive->packed->free_count;
    double width = 1;

    for (double began = start; run_beam(beam, (guint)width); began = budget->now) {
        double learned = fmin((budget->now - start) / learning, 1);
        double effort = learned < 1 ? learning / LEARNING_RUNS : (budget->end - budget->now) / 2;

        if (effort < learning / LEARNING_RUNS)
            return;
        learn(beam, FIRST_STEP * pow(LAST_STEP / FIRST_STEP, learned));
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
    run_beams(&beam);
}
