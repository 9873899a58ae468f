#include "core/search/beam/rebuilder.h"

#include <math.h>

#include "core/search/beam/rebuild.h"
#include "core/search/beam/tuning.h"
#include "core/search/evaluate/load.h"

struct LuRebuilder {
    LuArchive *archive;
    LuHeads *model, *heads;
    LuPenalty *penalty; /* by job */
};

LuRebuilder *lu_rebuilder_new(LuArchive *archive)
{
    const LuPacked *packed = archive->packed;
    LuRebuilder *rebuilder = g_new0(LuRebuilder, 1);

    rebuilder->archive = archive;

    rebuilder->model = lu_heads_new(lu_packed_as_hybrid(packed));
    rebuilder->heads = lu_heads_new(packed);
    rebuilder->penalty = g_new0(LuPenalty, packed->job_count);
    return rebuilder;
}

void lu_rebuilder_free(LuRebuilder *rebuilder)
{
    lu_heads_free(rebuilder->model);
    lu_heads_free(rebuilder->heads);

    g_free(rebuilder->penalty);
    g_free(rebuilder);
}

static double draw_between(LuRandom *random, double least, double most)
{
    return least * pow(most / least, lu_random_unit(random));
}

/* No one choice suits every line, so each run has its own. */
static void draw_terms(const LuRebuilder *rebuilder, LuRandom *random, LuGuideTerms *terms)
{
    const LuPacked *packed = rebuilder->archive->packed;
    gboolean knows_paths = lu_packed_uses(packed, LU_BY_CRITICAL_PATHS);
    guint stages = packed->problem->stage_count;
    double power = knows_paths ? 0 : draw_between(random, 2, 4.5);
    double last_over_first = knows_paths ? 1 : draw_between(random, 0.45, 1), sum = 0;

    lu_share_by_load(packed, power, terms->shares);
    for (guint stage = 0; stage < stages; stage++)
        sum += terms->shares[stage] *= pow(last_over_first, (double)stage / MAX(stages - 1, 1));
    for (guint stage = 0; stage < stages; stage++)
        terms->shares[stage] /= sum;
    terms->softness =
        knows_paths ? draw_between(random, 0.05, 0.13) : draw_between(random, 0.035, 0.07);
    terms->path_softness = knows_paths ? draw_between(random, 0.45, 0.85) : 0;
    terms->cycle_share = draw_between(random, 0.9, 1.5);
    terms->penalty = rebuilder->penalty;
}

static void run_once(LuRebuilder *rebuilder, LuRandom *random, LuBudget *budget)
{
    LuArchive *archive = rebuilder->archive;
    LuHeads *model = rebuilder->model;
    LuGuideTerms terms = {0};
    double start = budget->now, effort = budget->end - start;

    lu_heads_set(model, lu_archive_last(archive)->order);
    draw_terms(rebuilder, random, &terms);

    g_autoptr(LuPricing) pricing =
        lu_pricing_new(model, &terms, budget, start + beam_tuning.guide_share * effort);

    lu_penalty_fade(rebuilder->penalty, model->length);
    if (pricing != NULL && lu_rebuild(pricing, start + beam_tuning.run_share * effort, random,
                                      budget, rebuilder->penalty, model->order)) {
        lu_heads_set(rebuilder->heads, model->order);
        lu_archive_offer(archive, &rebuilder->heads->cost, rebuilder->heads->order);
    }
}

void lu_rebuilder_run(LuRebuilder *rebuilder, LuRandom *random, LuBudget *budget)
{
    double least = beam_tuning.least_share * (budget->end - budget->now);

    lu_archive_credit(rebuilder->archive, LU_BY_TARDINESS_BEAM | LU_BY_CRITICAL_PATHS);

    while (budget->end - budget->now > least && lu_budget_has_left(budget))
        run_once(rebuilder, random, budget);
}
