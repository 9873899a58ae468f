#include "core/search/improve/population.h"

#include "core/search/evaluate/order.h"
#include "core/search/evaluate/stretched.h"
#include "core/search/improve/splice.h"

static const LuCooling cooling = {0.19, 0.05};

#define STEPS 24 /* at least; each is a walk for every member, and a selection */
#define LEAST_MEMBERS 4
#define MOST_MEMBERS 64
#define LAST_MEMBERS 2
#define EFFORT_PER_MEMBER 650 /* nanoseconds for each unit of size */
#define SHORTEST_WALK 1e6     /* nanoseconds */
#define RENEWAL 0.1           /* the share of the members that each step replaces */
#define SPLICE_SHARE 0.5      /* of the new ones */
#define LOOSENESS 0.55        /* how much longer a job takes, in spreads for each unit of heat */

typedef struct {
    guint *order;
    double tardiness; /* the mean of its last walk */
} Member;

struct LuPopulation {
    LuAnnealer *annealer;
    guint steps_per_round, steps;
    guint first_size, size;
    double expansion; /* by how much the line slows, for each unit of heat */
    Member members[MOST_MEMBERS];
};

LuPopulation *lu_population_new(LuAnnealer *annealer, guint rounds, double effort)
{
    const LuArchive *archive = annealer->walker->archive;
    const LuPacked *packed = archive->packed;
    const LuEntry *best = lu_archive_last(archive);
    guint steps_per_round = (STEPS + rounds - 1) / rounds;
    double size = fmin(rounds * effort / (EFFORT_PER_MEMBER * lu_annealing_size(packed)),
                       effort / steps_per_round / SHORTEST_WALK);

    if (size < LEAST_MEMBERS)
        return NULL;

    LuPopulation *population = g_new(LuPopulation, 1);
    double pace = (double)(best->cost.makespan - lu_packed_outset(packed)) / packed->free_count;

    *population = (LuPopulation){
        .annealer = annealer,
        .steps_per_round = steps_per_round,
        .steps = rounds * steps_per_round,
        .first_size = (guint)fmin(size, MOST_MEMBERS),
        .expansion = LOOSENESS * annealer->spread / fmax(pace, annealer->spread),
    };
    for (guint i = 0; i < population->first_size; i++)
        population->members[population->size++] =
            (Member){lu_order_copy(packed->problem, best->order), 0};
    return population;
}

void lu_population_free(LuPopulation *population)
{
    for (guint i = 0; i < population->first_size; i++)
        g_free(population->members[i].order);
    g_free(population);
}

static int compare_members(gconstpointer a, gconstpointer b, gpointer user_data G_GNUC_UNUSED)
{
    const Member *one = a, *other = b;

    return LU_COMPARE(one->tardiness, other->tardiness);
}

/* Keeps the best `size`, of which the last few give way to copies and splices of the first. */
static void select_members(LuPopulation *population, guint size)
{
    LuWalker *walker = population->annealer->walker;
    const LuPacked *packed = walker->archive->packed;
    Member *members = population->members;
    guint renewed = (guint)lround(RENEWAL * size);

    g_qsort_with_data(members, (int)population->size, sizeof(Member), compare_members, NULL);
    population->size = size;
    for (guint i = 0; i < renewed; i++) {
        guint parents[2] = {i, i};

        if (lu_random_unit(&walker->random) < SPLICE_SHARE)
            parents[lu_random_below(&walker->random, 2)] =
                lu_random_below(&walker->random, size - renewed);
        lu_splice(packed, members[parents[0]].order, members[parents[1]].order, &walker->random,
                  members[size - 1 - i].order);
    }
}

/* Gives each member an equal part of the time until `end`. */
static void walk_members(LuPopulation *population, double heat, LuBudget *budget, double end)
{
    const LuWeights weights = {.tardiness = 1};
    LuWalker *owner = population->annealer->walker;
    g_autoptr(LuStretched) stretched =
        lu_stretched_new(owner->archive->packed, 1 + population->expansion * (heat - cooling.cold));
    g_autoptr(LuArchive) found = lu_archive_new(&stretched->packed, LU_OBJECTIVE_TARDINESS);
    g_autoptr(LuAnnealer) annealer =
        lu_annealer_new(found, lu_random_new(lu_random_next(&owner->random), 0));
    LuHeads *heads = annealer->walker->heads;

    lu_annealer_aim(annealer, weights, weights);
    for (guint i = 0; i < population->size && !budget->stopped; i++) {
        Member *member = &population->members[i];

        lu_heads_set(heads, member->order);
        member->tardiness = lu_annealer_hold(
            annealer, heat, budget, budget->now + (end - budget->now) / (population->size - i));
        memcpy(member->order, heads->order, heads->length * sizeof(guint));
    }
    if (found->count > 0) {
        lu_heads_set(owner->heads, found->entries[0].order);
        lu_archive_offer(owner->archive, &owner->heads->cost, owner->heads->order);
    }
}

void lu_population_cool(LuPopulation *population, guint index, const LuFinish *finish,
                        LuBudget *budget)
{
    const LuArchive *archive = population->annealer->walker->archive;
    double shrinkage = (double)LAST_MEMBERS / population->first_size;

    for (guint left = population->steps_per_round;
         left > 0 && lu_can_go_on(archive, finish, budget); left--) {
        guint step = (index + 1) * population->steps_per_round - left;
        double done = (step + 1.0) / population->steps;

        walk_members(population, lu_cooling_at(cooling, done), budget,
                     budget->now + (budget->end - budget->now) / left);
        select_members(population, (guint)lround(population->first_size * pow(shrinkage, done)));
    }
}
