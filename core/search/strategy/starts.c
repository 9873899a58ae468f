#include "core/search/strategy/starts.h"

#include <math.h>

#include "core/search/paper/construction.h"
#include "core/search/paper/swap-table.h"
#include "core/search/rules/rules.h"
#include "core/search/strategy/tuning.h"

/* Efforts in nanoseconds that the heuristics get whatever the limit: one that no time limit
 * notices, on plans small enough to profit by it, and a greater one when there is no clock to keep
 * to. */

static void offer(LuArchive *archive, LuHeads *heads, const guint *order)
{
    if (order == NULL)
        return;
    lu_heads_set(heads, order);
    lu_archive_offer(archive, &heads->cost, order);
}

void lu_start_from_known_orders(LuArchive *archive, const LuSearchOptions *options)
{
    const LuProblem *problem = archive->packed->problem;
    const LuFront *previous = options->previous;
    g_autoptr(LuHeads) heads = lu_heads_new(archive->packed);
    g_autofree guint *edd = lu_rule_edd(problem);

    offer(archive, heads, lu_plan_order(problem->plan));
    for (guint i = 0; previous != NULL && i < previous->count; i++)
        offer(archive, heads, previous->points[i].order);
    for (guint i = 0; i < options->start_count; i++)
        offer(archive, heads, options->starts[i]);
    offer(archive, heads, edd);
}

/* One heuristic running under a search's budget. */
typedef struct {
    LuBudget *budget;
    double grace;
    LuMonitor monitor;
    double began, allowed;
    int abandoned;
} Errand;

/* Gives a heuristic up as soon as its own progress shows that it would end far too late. */
static void follow(double fraction, gpointer user_data)
{
    Errand *errand = user_data;

    lu_budget_spend(errand->budget, 0);

    double used = (errand->budget->now - errand->began) / errand->allowed;

    if (used > 0.125 && used > 2 * fraction && errand->budget->now > errand->grace)
        g_atomic_int_set(&errand->abandoned, TRUE);
}

/* Sets the errand's monitor to allow `share` of the time left. Returns FALSE if there is none. */
static gboolean begin(Errand *errand, double share)
{
    LuBudget *budget = errand->budget;
    LuMonitor monitor = *budget->monitor;

    lu_budget_spend(budget, 0);

    double end = MAX(budget->now + share * (budget->end - budget->now), errand->grace);
    gint64 deadline = budget->began + (gint64)(end / 1000);

    if (!budget->counted && (monitor.deadline == 0 || deadline < monitor.deadline))
        monitor.deadline = deadline;
    monitor.progress = follow;
    monitor.user_data = errand;
    monitor.abandoned = &errand->abandoned;
    *errand =
        (Errand){budget, errand->grace, monitor, budget->now, MAX(end - budget->now, 1), FALSE};
    return !lu_monitor_stopped(&errand->monitor);
}

/* Nanoseconds for each job and machine of a move that is costed. */
static double operation_work(const LuPacked *packed)
{
    return lu_packed_is_general(packed) ? 25 : packed->hybrid != NULL ? 0.25 : 0.08;
}

/* Only the plain form has a tail table. In the others, NEH takes nearly as long as the swap table.
 */
static gboolean can_afford_neh(const LuPacked *packed, const LuBudget *budget)
{
    double effort =
        0.2 * operation_work(packed) * pow(packed->free_count, 3) * (packed->machine_count + 3);

    return lu_packed_uses(packed, LU_BY_PLAIN_FORM) ||
           effort <= MAX(0.05 * budget->end, opening_tuning.timed_grace);
}

/* In the general form it simulates each prefix anew, and would leave annealing no time. */
static gboolean can_afford_construction(const LuPacked *packed, const LuBudget *budget)
{
    return !lu_packed_is_general(packed) || can_afford_neh(packed, budget);
}

static gboolean can_count_on_swaps(const LuPacked *packed, const LuBudget *budget, guint threads)
{
    double pairs = 0.5 * packed->free_count * packed->free_count;
    double row = operation_work(packed);
    double each = lu_packed_uses(packed, LU_BY_CELL_SWAPS)
                      ? 40
                      : (10 + row * packed->job_count * (packed->machine_count + 3)) / threads;

    return pairs * each <=
           MAX(opening_tuning.swap_share * budget->end, opening_tuning.counted_grace);
}

void lu_start_from_heuristics(LuArchive *archive, const LuSearchOptions *options, LuBudget *budget)
{
    const LuProblem *problem = archive->packed->problem;
    g_autoptr(LuHeads) heads = lu_heads_new(archive->packed);
    guint threads = lu_team_size(options->threads);
    double size = (double)problem->job_count * problem->job_count * problem->machine_count;
    Errand errand = {.budget = budget,
                     .grace = size < opening_tuning.timed_grace ? opening_tuning.timed_grace : 0};
    const LuMonitor *monitor = &errand.monitor;

    g_autofree guint *constructed =
        can_afford_construction(archive->packed, budget) && begin(&errand, 1)
            ? lu_construct(archive->packed, options->alpha, monitor)
            : NULL;
    offer(archive, heads, constructed);
    lu_archive_credit(archive, constructed != NULL ? LU_BY_HEURISTICS : 0);

    g_autofree guint *johnson =
        begin(&errand, 1) ? lu_rule_johnson(archive->packed, monitor) : NULL;
    offer(archive, heads, johnson);

    g_autofree guint *neh = can_afford_neh(archive->packed, budget) && begin(&errand, 1)
                                ? lu_rule_neh(archive->packed, monitor)
                                : NULL;
    offer(archive, heads, neh);

    if (constructed == NULL || !begin(&errand, opening_tuning.swap_share) ||
        (budget->counted && !can_count_on_swaps(archive->packed, budget, threads)))
        return;

    g_autoptr(LuSwapTable) table =
        lu_swap_table_new(archive->packed, constructed, LU_SWAPS_ALL_PAIRS, threads, monitor);
    g_autofree guint *winner =
        table != NULL ? lu_swap_table_order(table, lu_swap_table_winner(table, options->alpha))
                      : NULL;
    offer(archive, heads, winner);
    lu_archive_credit(archive, LU_BY_CELL_SWAPS);
}
