#include "core/search/ranking/objective.h"

LuTime lu_objective_value(LuObjective objective, const LuTotals *totals)
{
    switch (objective) {
    case LU_OBJECTIVE_MAKESPAN:
        return totals->makespan;
    case LU_OBJECTIVE_TARDINESS:
        return totals->tardiness;
    case LU_OBJECTIVE_MAX_LATENESS:
        return totals->max_lateness == LU_TIME_NONE ? 0 : totals->max_lateness;
    default:
        return totals->idle;
    }
}
