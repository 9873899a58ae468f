/* The one place that says which methods suit a plan and a goal. */
#pragma once

#include "core/search/evaluate/packed.h"

/* The problem in the fastest form that supports it, with the methods that suit it. Those in
 * `without` are left out, and so are those that build on them. */
LuPacked *lu_prepare(const LuProblem *problem, LuObjective objective, LuSearchMethods without);

/* The same for a plan with these features. `schedule` is that of its own order. */
LuPacked *lu_prepare_for(const LuSchedule *schedule, LuFeatures features, LuObjective objective,
                         LuSearchMethods without);

/* For the utility heuristic and the rules, which have no goal. */
static inline LuPacked *lu_prepare_for_heuristics(const LuProblem *problem)
{
    return lu_prepare(problem, LU_OBJECTIVE_TRADEOFF, 0);
}

/* Whether the line has no buffers, changeovers, pins or releases. */
gboolean lu_is_blocking_flow_shop(const LuPacked *packed);

/* The names of a set, such as "annealing". Free the array with g_free(); it ends in NULL. */
const char **lu_search_method_names(LuSearchMethods methods);
/* 0 for an unknown name. */
LuSearchMethods lu_search_method_from_name(const char *name);
