#include "core/search/basics/objective.h"

LuTime lu_objective_value(LuObjective objective, const LuTotals *totals)
{
    switch (objective) {
    case LU_OBJECTIVE_MAKESPAN:
        return totals->makespan;
    case LU_OBJECTIVE_TARDINESS:
    case LU_OBJECTIVE_ON_TIME:
        return totals->tardiness;
    case LU_OBJECTIVE_MAX_LATENESS:
        return totals->max_lateness == LU_TIME_NONE ? 0 : totals->max_lateness;
    case LU_OBJECTIVE_LATE_JOBS:
        return totals->late_jobs;
    default:
        return totals->idle;
    }
}

int lu_objective_compare(LuObjective objective, const LuTotals *a, const LuTotals *b)
{
    int first = LU_COMPARE(lu_objective_value(objective, a), lu_objective_value(objective, b));

    if (first != 0)
        return first;
    if (objective == LU_OBJECTIVE_ON_TIME)
        return LU_COMPARE(a->idle, b->idle);
    return objective == LU_OBJECTIVE_LATE_JOBS ? LU_COMPARE(a->tardiness, b->tardiness) : 0;
}
