#include "core/search/solve.h"

#include "core/search/basics/order.h"
#include "core/search/paper/construction.h"
#include "core/search/rules/rules.h"
#include "core/search/strategy/choice.h"

static const char *const names[LU_METHOD_COUNT] = {"best", "utility", "edd", "johnson", "neh"};

const char *lu_method_name(LuMethod method)
{
    return names[method];
}

gboolean lu_method_from_name(const char *name, LuMethod *method)
{
    for (guint i = 0; i < LU_METHOD_COUNT; i++) {
        if (g_strcmp0(name, names[i]) == 0) {
            *method = (LuMethod)i;
            return TRUE;
        }
    }
    return FALSE;
}

LuSolveOptions lu_solve_options_default(const LuProblem *problem)
{
    return (LuSolveOptions){LU_METHOD_BEST, LU_SWAPS_ALL_PAIRS, lu_search_options_default(problem)};
}

static guint *solve_by_utility(const LuPacked *packed, const LuSolveOptions *options,
                               LuSolution *solution)
{
    const LuSearchOptions *search = &options->search;
    LuMonitorPart part;
    g_autofree guint *constructed =
        lu_construct(packed, search->alpha, lu_monitor_part(&part, &search->monitor, 0, 0.1));

    if (constructed == NULL)
        return NULL;
    solution->swaps = lu_swap_table_new(packed, constructed, options->swaps, search->threads,
                                        lu_monitor_part(&part, &search->monitor, 0.1, 1));
    if (solution->swaps == NULL)
        return NULL;
    return lu_swap_table_order(solution->swaps,
                               lu_swap_table_winner(solution->swaps, search->alpha));
}

static guint *solve_by_search(const LuProblem *problem, const LuSearchOptions *options,
                              LuSolution *solution)
{
    LuFront *front = solution->front = lu_search_best(problem, options);

    solution->proven = front->proven;
    return lu_order_copy(problem, front->points[lu_front_recommended(front, options->alpha)].order);
}

static guint *find_order(const LuProblem *problem, const LuSolveOptions *options,
                         LuSolution *solution)
{
    if (options->method == LU_METHOD_BEST)
        return solve_by_search(problem, &options->search, solution);
    if (options->method == LU_METHOD_EDD)
        return lu_rule_edd(problem);

    g_autoptr(LuPacked) packed =
        lu_prepare(problem, LU_OBJECTIVE_TRADEOFF, options->search.without);
    if (options->method == LU_METHOD_UTILITY)
        return solve_by_utility(packed, options, solution);
    return options->method == LU_METHOD_JOHNSON ? lu_rule_johnson(packed, &options->search.monitor)
                                                : lu_rule_neh(packed, &options->search.monitor);
}

LuSolution *lu_solve(const LuProblem *problem, const LuSolveOptions *options)
{
    LuSolution solution = {.method = options->method, .alpha = options->search.alpha};
    g_autofree guint *order = find_order(problem, options, &solution);

    if (order == NULL)
        return NULL;
    solution.schedule = lu_schedule_new(problem, order);
    return g_memdup2(&solution, sizeof(solution));
}

void lu_solution_free(LuSolution *solution)
{
    lu_schedule_unref(solution->schedule);
    g_clear_pointer(&solution->swaps, lu_swap_table_unref);
    g_clear_pointer(&solution->front, lu_front_unref);
    g_free(solution);
}
