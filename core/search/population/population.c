#include "core/search/population/population.h"

#include "core/search/anneal/descent.h"
#include "core/search/anneal/scouting.h"
#include "core/search/population/crossover.h"
#include "core/search/population/founders.h"
#include "core/search/population/tuning.h"

#define CROSSOVERS_REMEMBERED 4096

struct LuPopulation {
    LuAnnealer *annealer;
    LuPool *pool;
    LuFounders *founders;
    guint founding_rounds, rounds;
    LuPoolRule first_rule;
    guint64 crossovers[CROSSOVERS_REMEMBERED]; /* hashes of recent ones */
};

LuPopulation *lu_population_new(LuAnnealer *annealer, LuPool *pool, guint team_size, guint rounds,
                                double effort)
{
    const LuPacked *packed = annealer->walker->archive->packed;
    guint founding_rounds = (guint)ceil(population_tuning.founding_share * rounds);

    if (founding_rounds == rounds)
        return NULL;

    double total = effort * rounds * team_size;
    double size =
        fmin(pow(total / lu_annealing_size(packed) / packed->free_count /
                     population_tuning.effort_for_one,
                 population_tuning.growth),
             population_tuning.founding_share * total / lu_founder_least_effort(founding_rounds));
    LuPopulation *population = g_new0(LuPopulation, 1);

    population->annealer = annealer;
    population->pool = pool;
    population->founders =
        lu_founders_new(annealer, (guint)ceil(CLAMP(size, 1, LU_POOL_CAPACITY) / team_size));
    population->founding_rounds = founding_rounds;
    population->rounds = rounds;
    return population;
}

void lu_population_free(LuPopulation *population)
{
    lu_founders_free(population->founders);
    g_free(population);
}

static void found(LuPopulation *population, guint index, const LuFinish *finish, LuBudget *budget)
{
    gboolean is_last = index + 1 == population->founding_rounds;
    LuBudget part = lu_budget_part(budget, is_last ? population_tuning.cooling_share : 1);

    lu_founders_cool(population->founders, index, population->founding_rounds, finish, &part);
    lu_budget_join(budget, &part);
    if (!is_last)
        return;
    population->pool->rule = (LuPoolRule){.size = LU_POOL_CAPACITY};
    lu_founders_settle(population->founders, population->pool, budget);
}

static const LuMember *draw_member(const LuPopulation *population)
{
    const LuPool *pool = population->pool;

    return pool->members[lu_random_below(&population->annealer->walker->random, pool->count)];
}

/* The host itself if no other comes up. */
static const LuMember *draw_donor(const LuPopulation *population, const LuMember *host)
{
    const LuMember *donor = host;
    double least = INFINITY;

    for (guint i = 0; i < population_tuning.tournament_size; i++) {
        const LuMember *entrant = draw_member(population);
        double distance = lu_member_distance(host, entrant);

        if (entrant != host && distance < least) {
            least = distance;
            donor = entrant;
        }
    }
    return donor;
}

static gboolean is_new_crossover(LuPopulation *population, const guint *order, guint length)
{
    guint64 hash = 0;

    for (guint position = 0; position < length; position++)
        hash = (hash ^ order[position]) * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15) + (hash >> 40);

    guint64 *entry = &population->crossovers[(hash >> 32) % CROSSOVERS_REMEMBERED];
    gboolean is_new = *entry != hash;

    *entry = hash;
    return is_new;
}

/* Mends the order in the scout's columns where it is like neither parent, and offers it to the
 * pool. */
static void raise_child(LuPopulation *population, const LuMember *one, const LuMember *other,
                        LuBudget *budget)
{
    LuWalker *walker = population->annealer->walker;
    const LuColumns *columns = walker->scouting->columns;

    lu_descend(walker, (const gint16 *[]){one->follower, other->follower}, budget);
    lu_pool_offer_columns(population->pool, columns);
    lu_budget_spend(budget, columns->count * (10 + 0.1 * population->pool->count));
}

static void crossover(LuPopulation *population, LuBudget *budget)
{
    LuWalker *walker = population->annealer->walker;
    const LuPacked *packed = walker->heads->packed;
    const LuMember *host = draw_member(population), *donor = draw_donor(population, host);
    int length =
        (int)(population_tuning.mean_segment * (0.2 + 1.6 * lu_random_unit(&walker->random)));
    int from = (int)lu_random_below(&walker->random, packed->free_count + length) - length;

    lu_crossover(packed, host, donor, from, from + length, &walker->random, walker->trial);
    lu_budget_spend(budget, 2000 + 20.0 * packed->job_count);
    if (!is_new_crossover(population, walker->trial, packed->job_count))
        return;
    lu_scouting_set(walker->scouting, walker->trial);
    raise_child(population, host, donor, budget);
}

static void mutate(LuPopulation *population, LuBudget *budget)
{
    LuWalker *walker = population->annealer->walker;
    const LuMember *parent = draw_member(population);
    guint count = walker->heads->packed->free_count;
    guint middle =
        (guint)(count * pow(lu_random_unit(&walker->random), population_tuning.early_bias));
    LuSpan span = {MAX(middle, population_tuning.mutation_slots / 2) -
                       population_tuning.mutation_slots / 2,
                   MIN(middle + population_tuning.mutation_slots / 2, count)};

    lu_scouting_set(walker->scouting, parent->order);
    lu_budget_spend(budget,
                    lu_annealer_mutate(population->annealer, population_tuning.mutation_heat, span,
                                       population_tuning.mutation_work));
    raise_child(population, parent, parent, budget);
}

static void breed(LuPopulation *population, guint index, const LuFinish *finish, LuBudget *budget)
{
    const LuArchive *archive = population->annealer->walker->archive;
    LuPool *pool = population->pool;
    double done = (index + 0.5) / (population->rounds - population->founding_rounds);
    double start = budget->now, crossing = 0;

    if (population->first_rule.size == 0)
        population->first_rule = (LuPoolRule){pool->count, population_tuning.first_spacing *
                                                               lu_pool_mean_distance(pool)};
    pool->rule = (LuPoolRule){
        (guint)ceil(population->first_rule.size * pow(population_tuning.last_share, done)),
        population->first_rule.spacing * (1 - done)};
    while (pool->count > 0 && lu_can_go_on(archive, finish, budget)) {
        double now = budget->now;

        if (crossing < population_tuning.crossover_share * (now - start)) {
            crossover(population, budget);
            crossing += budget->now - now;
        } else {
            mutate(population, budget);
        }
    }
}

void lu_population_run(LuPopulation *population, guint index, const LuFinish *finish,
                       LuBudget *budget)
{
    lu_archive_credit(population->annealer->walker->archive, LU_BY_POPULATION | LU_BY_SCOUT);
    if (index < population->founding_rounds)
        found(population, index, finish, budget);
    else
        breed(population, index - population->founding_rounds, finish, budget);
}
