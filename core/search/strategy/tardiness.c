#include "core/search/strategy/tardiness.h"

#include "core/search/beam/rebuilder.h"
#include "core/search/population/population.h"
#include "core/search/strategy/choice.h"
#include "core/search/strategy/tuning.h"

struct LuTardinessSearch {
    LuAnnealer *annealer;
    LuPool *pool;
    LuRebuilder *rebuilder;   /* NULL until it is needed */
    LuPopulation *population; /* NULL unless one is being bred */
    /* By how much each method last ended above the best order, as a fraction of its own result. */
    double annealing_shortfall, rebuilding_shortfall;
    guint rounds; /* so far */
};

/* Whether `effort` on each thread is too little for a walk to sort out a poor order. */
static gboolean is_hurried(const LuPacked *packed, double effort)
{
    return effort < tardiness_tuning.hurried * lu_annealing_size(packed);
}

static gboolean can_afford_population(const LuPacked *packed, double effort)
{
    return lu_packed_uses(packed, LU_BY_POPULATION) && !is_hurried(packed, effort) &&
           (packed->changeovers != NULL ||
            effort >= tardiness_tuning.population_without_changeovers * lu_annealing_size(packed));
}

/* With unlimited buffers, or little time for many jobs, what matters is which kinds of job come
 * when. Annealing changes that slowly, and a rebuild sets it at once. */
static gboolean rebuilds_first(const LuPacked *packed, double effort)
{
    return lu_packed_uses(packed, LU_BY_CRITICAL_PATHS) ||
           (lu_packed_uses(packed, LU_BY_TARDINESS_BEAM) &&
            lu_packed_uses(packed, LU_BY_PLAIN_FORM) && is_hurried(packed, effort));
}

guint lu_tardiness_rounds(const LuPacked *packed, double effort)
{
    /* The first round is not the population's. */
    if (can_afford_population(packed, effort - effort / tardiness_tuning.breeding_rounds))
        return tardiness_tuning.breeding_rounds;
    if (!lu_packed_uses(packed, LU_BY_RESTARTS))
        return 1;
    return (guint)CLAMP(effort / tardiness_tuning.wide_rebuild / packed->free_count,
                        tardiness_tuning.fewest_rounds, tardiness_tuning.most_rounds);
}

LuTardinessSearch *lu_tardiness_search_new(LuAnnealer *annealer, LuPool *pool)
{
    LuTardinessSearch *search = g_new0(LuTardinessSearch, 1);

    search->annealer = annealer;
    search->pool = pool;
    return search;
}

void lu_tardiness_search_free(LuTardinessSearch *search)
{
    g_clear_pointer(&search->rebuilder, lu_rebuilder_free);
    g_clear_pointer(&search->population, lu_population_free);
    g_free(search);
}

static double least_tardiness(const LuArchive *archive)
{
    return (double)lu_archive_last(archive)->cost.tardiness;
}

static double shortfall(const LuArchive *archive, double tardiness)
{
    return 1 - (least_tardiness(archive) + 1) / (tardiness + 1);
}

/* Part `from` to `to`, as fractions, of one cooling. */
static LuCooling part_of(LuCooling cooling, double from, double to)
{
    return (LuCooling){lu_cooling_at(cooling, from), lu_cooling_at(cooling, to)};
}

/* Returns the gain, as a fraction. */
static double rebuild(LuTardinessSearch *search, LuBudget *budget)
{
    LuWalker *walker = search->annealer->walker;
    double before = least_tardiness(walker->archive);

    if (search->rebuilder == NULL)
        search->rebuilder = lu_rebuilder_new(walker->archive);
    lu_rebuilder_run(search->rebuilder, &walker->random, budget);
    return shortfall(walker->archive, before);
}

/* Rebuilds, each with a `share` of the budget, go between a quick walk and another. */
static void run_rebuilds_first(LuTardinessSearch *search, double share, const LuFinish *finish,
                               LuBudget *budget)
{
    LuAnnealer *annealer = search->annealer;
    const LuArchive *archive = annealer->walker->archive;
    double effort = budget->end - budget->now;
    double each =
        fmax(share * effort, tardiness_tuning.least_rebuild * pow(archive->packed->free_count, 2));

    lu_anneal(annealer, tardiness_tuning.for_exploring, finish, budget,
              budget->now + tardiness_tuning.quick_share * effort);

    double walked = least_tardiness(archive), gain = 1;

    for (guint i = 0; i < tardiness_tuning.most_rebuilds && gain > tardiness_tuning.least_gain &&
                      lu_can_go_on(archive, finish, budget);
         i++) {
        LuBudget part = lu_budget_share(budget, 0, fmin(budget->now + each, budget->end));

        gain = rebuild(search, &part);
        lu_budget_join(budget, &part);
    }
    lu_anneal(annealer,
              shortfall(archive, walked) > tardiness_tuning.kept_gain
                  ? tardiness_tuning.for_polishing
                  : tardiness_tuning.for_exploring,
              finish, budget, budget->end);
}

/* Rebuilds, and spends the little time that is left on a cold walk. What the rebuild gains,
 * annealing fell short by, unless that walk gains much more. */
static void run_rebuild(LuTardinessSearch *search, const LuFinish *finish, LuBudget *budget)
{
    const LuWalker *walker = search->annealer->walker;
    double gain = rebuild(search, budget), rebuilt = least_tardiness(walker->archive);

    lu_anneal(search->annealer, part_of(tardiness_tuning.for_polishing, 1, 1), finish, budget,
              budget->end);
    search->annealing_shortfall = tardiness_tuning.forgiveness * search->annealing_shortfall + gain;
    search->rebuilding_shortfall = 2 * gain > shortfall(walker->archive, rebuilt)
                                       ? 0
                                       : search->rebuilding_shortfall + tardiness_tuning.fruitless;
}

/* Begins with quick rebuilds, which give the wide ones a good model. Then anneals or rebuilds,
 * whichever has been doing better, and ends with one slow, cool walk. */
static void run_restarts(LuTardinessSearch *search, const LuRound *round, LuBudget *budget)
{
    const LuFinish *finish = &round->finish;
    LuAnnealer *annealer = search->annealer;
    const LuWalker *walker = annealer->walker;
    gboolean has_beam = lu_packed_uses(walker->archive->packed, LU_BY_TARDINESS_BEAM);
    gboolean is_first = search->rounds++ == 0;
    gboolean rebuilds =
        has_beam && !is_first && search->rebuilding_shortfall <= search->annealing_shortfall;
    double polishing =
        floor(round->count * (rebuilds ? tardiness_tuning.polish_share_after_rebuilding
                                       : tardiness_tuning.polish_share));
    double left = round->count - round->index;

    lu_archive_credit(walker->archive, LU_BY_RESTARTS);
    if (left <= polishing) {
        lu_anneal(annealer,
                  part_of(tardiness_tuning.for_polishing, 1 - left / polishing,
                          1 - (left - 1) / polishing),
                  finish, budget, budget->end);
    } else if (rebuilds) {
        run_rebuild(search, finish, budget);
    } else {
        if (is_first && has_beam)
            run_rebuilds_first(search, tardiness_tuning.opening_rebuild_share, finish, budget);
        else
            lu_anneal(annealer, tardiness_tuning.for_exploring, finish, budget, budget->end);
        search->annealing_shortfall =
            shortfall(walker->archive, (double)walker->heads->cost.tardiness);
        search->rebuilding_shortfall *= tardiness_tuning.forgiveness;
    }
}

/* The first round is one quick walk, which may reach the lower bound. Returns FALSE if this round
 * is not a population's. */
static gboolean run_population(LuTardinessSearch *search, const LuRound *round, LuBudget *budget)
{
    if (round->index <= 1)
        g_clear_pointer(&search->population, lu_population_free);
    if (round->index == 1 &&
        can_afford_population(search->annealer->walker->archive->packed,
                              (budget->end - budget->now) * (round->count - 1)))
        search->population = lu_population_new(search->annealer, search->pool, round->team_size,
                                               round->count - 1, budget->end - budget->now);
    if (search->population != NULL)
        lu_population_run(search->population, round->index - 1, &round->finish, budget);
    return search->population != NULL;
}

void lu_tardiness_search_run(LuTardinessSearch *search, const LuRound *round, LuBudget *budget)
{
    const LuFinish *finish = &round->finish;
    LuAnnealer *annealer = search->annealer;
    const LuArchive *archive = annealer->walker->archive;
    const LuWeights weights = {.tardiness = 1};

    if (!lu_can_go_on(archive, finish, budget))
        return;
    lu_annealer_aim(annealer, weights, weights);
    if (run_population(search, round, budget))
        return;
    if (rebuilds_first(archive->packed, round->count * (budget->end - budget->now)))
        run_rebuilds_first(search, tardiness_tuning.rebuild_share, finish, budget);
    else if (lu_packed_uses(archive->packed, LU_BY_RESTARTS))
        run_restarts(search, round, budget);
    else
        lu_anneal(annealer,
                  lu_is_blocking_flow_shop(archive->packed) ? tardiness_tuning.without_buffers
                                                            : tardiness_tuning.for_exploring,
                  finish, budget, budget->end);
}
