#include "core/advice/judge.h"

#include "core/search/basics/utility.h"

static int compare_tardiness_first(const LuTotals *a, const LuTotals *b)
{
    return lu_objective_compare(LU_OBJECTIVE_ON_TIME, a, b);
}

static int compare_idle_first(const LuTotals *a, const LuTotals *b)
{
    return a->idle != b->idle ? LU_COMPARE(a->idle, b->idle) : compare_tardiness_first(a, b);
}

LuJudge lu_judge_for(const LuPlan *plan, const LuTotals *outcomes, guint count)
{
    const LuTotals *punctual = outcomes, *busy = outcomes;
    for (guint i = 1; i < count; i++) {
        if (compare_tardiness_first(&outcomes[i], punctual) < 0)
            punctual = &outcomes[i];
        if (compare_idle_first(&outcomes[i], busy) < 0)
            busy = &outcomes[i];
    }
    return (LuJudge){lu_plan_goal(plan), plan->alpha, punctual->idle - busy->idle,
                     busy->tardiness - punctual->tardiness};
}

/* Less is better, in the same order as a greater CR. */
static LuScore weighed(const LuJudge *judge, const LuTotals *totals)
{
    return (LuScore)judge->alpha * totals->idle * MAX(judge->tardiness_span, 1) +
           (LuScore)(LU_ALPHA_ONE - judge->alpha) * totals->tardiness * MAX(judge->idle_span, 1);
}

int lu_judge_compare(const LuJudge *judge, const LuTotals *a, const LuTotals *b)
{
    if (judge->goal != LU_OBJECTIVE_TRADEOFF)
        return lu_objective_compare(judge->goal, a, b);
    const int order = LU_COMPARE(weighed(judge, a), weighed(judge, b));
    return order != 0 ? order : compare_tardiness_first(a, b);
}
