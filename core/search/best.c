#include "core/search/best.h"

#include "core/search/margin/prices.h"
#include "core/search/strategy/on-paper.h"
#include "core/search/strategy/with-margin.h"

LuSearchOptions lu_search_options_default(const LuProblem *problem)
{
    return (LuSearchOptions){
        .objective = lu_plan_goal(problem->plan),
        .alpha = problem->plan->alpha,
        .time_limit = LU_DEFAULT_TIME_LIMIT,
        .seed = 1,
    };
}

LuFront *lu_search_best(const LuProblem *problem, const LuSearchOptions *options)
{
    return lu_goal_has_prices(problem, options->objective) && (options->without & LU_BY_MARGIN) == 0
               ? lu_search_with_margin(problem, options)
               : lu_search_on_paper(problem, options);
}
