#include "core/search/population/founders.h"

#include "core/search/anneal/descent.h"
#include "core/search/anneal/scouting.h"
#include "core/search/basics/order.h"
#include "core/search/population/stretched.h"
#include "core/search/population/tuning.h"

struct LuFounders {
    LuAnnealer *annealer;
    double expansion; /* by how much the line slows, for each unit of heat */
    GPtrArray *orders;
};

static guint steps_per_part(guint parts)
{
    return (population_tuning.cooling_steps + parts - 1) / parts;
}

double lu_founder_least_effort(guint parts)
{
    return population_tuning.shortest_walk * parts * steps_per_part(parts);
}

LuFounders *lu_founders_new(LuAnnealer *annealer, guint count)
{
    const LuPacked *packed = annealer->walker->archive->packed;
    const LuEntry *best = lu_archive_last(annealer->walker->archive);
    LuFounders *founders = g_new(LuFounders, 1);
    double pace = (double)(best->cost.makespan - lu_packed_outset(packed)) / packed->free_count;

    *founders = (LuFounders){
        annealer, population_tuning.looseness * annealer->spread / fmax(pace, annealer->spread),
        g_ptr_array_new_with_free_func(g_free)};
    while (founders->orders->len < count)
        g_ptr_array_add(founders->orders, lu_order_copy(packed->problem, best->order));
    return founders;
}

void lu_founders_free(LuFounders *founders)
{
    g_ptr_array_unref(founders->orders);
    g_free(founders);
}

/* Gives each order an equal part of the time until `end`. */
static void walk_each(LuFounders *founders, double heat, LuBudget *budget, double end)
{
    const LuWeights weights = {.tardiness = 1};
    const GPtrArray *orders = founders->orders;
    LuWalker *owner = founders->annealer->walker;
    g_autoptr(LuStretched) stretched = lu_stretched_new(
        owner->archive->packed, 1 + founders->expansion * (heat - population_tuning.tight_heat));
    g_autoptr(LuArchive) found = lu_archive_new(&stretched->packed, LU_OBJECTIVE_TARDINESS);
    g_autoptr(LuAnnealer) annealer =
        lu_annealer_new(found, lu_random_new(lu_random_next(&owner->random), 0));
    LuHeads *heads = annealer->walker->heads;

    lu_annealer_aim(annealer, weights, weights);
    for (guint i = 0; i < orders->len && !budget->stopped; i++) {
        lu_heads_set(heads, orders->pdata[i]);
        lu_annealer_hold(annealer, heat, budget,
                         budget->now + (end - budget->now) / (orders->len - i));
        memcpy(orders->pdata[i], heads->order, heads->length * sizeof(guint));
    }
    if (found->count > 0) {
        lu_heads_set(owner->heads, found->entries[0].order);
        lu_archive_offer(owner->archive, &owner->heads->cost, owner->heads->order);
    }
}

void lu_founders_cool(LuFounders *founders, guint index, guint parts, const LuFinish *finish,
                      LuBudget *budget)
{
    const LuArchive *archive = founders->annealer->walker->archive;
    guint steps = steps_per_part(parts);

    for (guint step = 0; step < steps && lu_can_go_on(archive, finish, budget); step++)
        walk_each(founders,
                  lu_cooling_at(population_tuning.cooling, (index + (step + 0.5) / steps) / parts),
                  budget, budget->now + (budget->end - budget->now) / (steps - step));
}

void lu_founders_settle(LuFounders *founders, LuPool *pool, LuBudget *budget)
{
    LuWalker *walker = founders->annealer->walker;

    g_ptr_array_add(founders->orders, lu_order_copy(walker->heads->packed->problem,
                                                    lu_archive_last(walker->archive)->order));
    for (guint i = 0; i < founders->orders->len && !budget->stopped; i++) {
        lu_scouting_set(walker->scouting, founders->orders->pdata[i]);
        lu_descend(walker, NULL, budget);
        lu_pool_offer_columns(pool, walker->scouting->columns);
    }
}
