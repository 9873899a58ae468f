#include "core/search/improve/rebuilder.h"

#include <math.h>

#include "core/search/improve/load.h"
#include "core/search/improve/rebuild.h"

#define RUNS 3           /* in one budget */
#define MOST_NUMBERS 4e6 /* in the trail and the states of one run */
#define MOST_LOAD_POWER 6
#define MOST_BLUR 5

struct LuRebuilder {
    LuArchive *archive;
    LuPacked *laid_out; /* NULL if the archive's problem is */
    LuHeads *model, *heads;
    double effort_per_width;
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
    rebuilder->effort_per_width = packed->job_count * (600 + 40.0 * packed->machine_count);
    return rebuilder;
}

void lu_rebuilder_free(LuRebuilder *rebuilder)
{
    lu_heads_free(rebuilder->model);
    lu_heads_free(rebuilder->heads);
    g_clear_pointer(&rebuilder->laid_out, lu_packed_free);
    g_free(rebuilder);
}

/* Leaves the new order in both head tables, or returns FALSE when the budget ends. */
static gboolean run_once(LuRebuilder *rebuilder, guint width, LuRandom *random, LuBudget *budget)
{
    LuHeads *model = rebuilder->model;
    double shares[LU_MAX_STAGES];

    lu_share_by_load(model->packed, MOST_LOAD_POWER * lu_random_unit(random), shares);

    g_autoptr(LuGuide) guide =
        lu_guide_new(model, shares, 1 + (MOST_BLUR - 1) * lu_random_unit(random));

    if (!lu_rebuild(guide, width, random, budget, model->order))
        return FALSE;
    lu_heads_set(model, model->order);
    lu_heads_set(rebuilder->heads, model->order);
    return lu_budget_spend(budget, rebuilder->effort_per_width) || !budget->stopped;
}

gint64 lu_rebuilder_run(LuRebuilder *rebuilder, LuRandom *random, LuBudget *budget)
{
    LuArchive *archive = rebuilder->archive;
    const LuPacked *packed = rebuilder->model->packed;
    double widest = fmin(MOST_NUMBERS / (packed->job_count + 2.0 * packed->layout->state_size),
                         pow(2, packed->free_count));
    double each = 0.95 * (budget->end - budget->now) / RUNS;
    gint64 least = LU_NEVER;

    lu_heads_set(rebuilder->model, archive->entries[archive->count - 1].order);
    while (budget->end - budget->now > each / 3 && lu_budget_has_left(budget)) {
        double began = budget->now;
        double width = fmin(each, 0.9 * (budget->end - began)) / rebuilder->effort_per_width;

        width = floor(CLAMP(width, 1, widest));
        if (!run_once(rebuilder, (guint)width, random, budget))
            break;
        rebuilder->effort_per_width = fmax(budget->now - began, 1000) / (width + 1);
        lu_archive_offer(archive, &rebuilder->heads->cost, rebuilder->heads->order);
        least = MIN(least, rebuilder->heads->cost.tardiness);
    }
    return least;
}
