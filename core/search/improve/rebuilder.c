#include "core/search/improve/rebuilder.h"

#include <math.h>

#include "core/search/improve/load.h"
#include "core/search/improve/rebuild.h"

#define RUN_SHARE 0.95   /* of the time that is left, which a run aims to take */
#define LEAST_SHARE 0.25 /* of the budget, for another run after one that did not need it all */
#define GUIDE_WORK 2000  /* for each job */
#define MOST_LOAD_POWER 6
#define MOST_TILT 0.8 /* the logarithm of how much more the first stage counts than the last */
#define MOST_BLUR 6

struct LuRebuilder {
    LuArchive *archive;
    LuPacked *laid_out; /* NULL if the archive's problem is */
    LuHeads *model, *heads;
    LuAwkwardness *awkwardness; /* by job */
};

LuRebuilder *lu_rebuilder_new(LuArchive *archive)
{
    const LuPacked *packed = archive->packed;
    LuRebuilder *rebuilder = g_new0(LuRebuilder, 1);

    rebuilder->archive = archive;
    if (packed->layout == NULL)
        rebuilder->laid_out = lu_packed_new_with_layout(packed->problem);
    rebuilder->model = lu_heads_new(packed->layout == NULL ? rebuilder->laid_out : packed);
    rebuilder->heads = lu_heads_new(packed);
    rebuilder->awkwardness = g_new0(LuAwkwardness, packed->job_count);
    return rebuilder;
}

void lu_rebuilder_free(LuRebuilder *rebuilder)
{
    lu_heads_free(rebuilder->model);
    lu_heads_free(rebuilder->heads);
    g_clear_pointer(&rebuilder->laid_out, lu_packed_free);
    g_free(rebuilder->awkwardness);
    g_free(rebuilder);
}

/* No one choice suits every line, so each run has its own. */
static void draw_terms(const LuRebuilder *rebuilder, LuRandom *random, LuGuideTerms *terms)
{
    const LuPacked *packed = rebuilder->model->packed;
    guint stages = packed->layout->stage_count;
    double tilt = MOST_TILT * lu_random_unit(random) / MAX(stages - 1, 1), sum = 0;

    lu_share_by_load(packed, MOST_LOAD_POWER * lu_random_unit(random), terms->shares);
    for (guint stage = 0; stage < stages; stage++)
        sum += terms->shares[stage] *= exp(-tilt * stage);
    for (guint stage = 0; stage < stages; stage++)
        terms->shares[stage] /= sum;
    terms->blur = 1 + (MOST_BLUR - 1) * lu_random_unit(random);
    terms->awkwardness = rebuilder->awkwardness;
}

static void run_once(LuRebuilder *rebuilder, LuRandom *random, LuBudget *budget)
{
    LuArchive *archive = rebuilder->archive;
    LuHeads *model = rebuilder->model;
    LuGuideTerms terms = {0};
    double end = budget->now + RUN_SHARE * (budget->end - budget->now);

    lu_heads_set(model, archive->entries[archive->count - 1].order);
    draw_terms(rebuilder, random, &terms);

    g_autoptr(LuGuide) guide = lu_guide_new(model, &terms);

    lu_awkwardness_fade(rebuilder->awkwardness, model->length);
    if (lu_budget_spend(budget, GUIDE_WORK * (double)guide->count) &&
        lu_rebuild(guide, end, random, budget, rebuilder->awkwardness, model->order)) {
        lu_heads_set(rebuilder->heads, model->order);
        lu_archive_offer(archive, &rebuilder->heads->cost, rebuilder->heads->order);
    }
}

void lu_rebuilder_run(LuRebuilder *rebuilder, LuRandom *random, LuBudget *budget)
{
    double least = LEAST_SHARE * (budget->end - budget->now);

    while (budget->end - budget->now > least && lu_budget_has_left(budget))
        run_once(rebuilder, random, budget);
}
