#include "core/search/ranking/objective.h"

static const char *const names[LU_OBJECTIVE_COUNT] = {
    "tradeoff", "makespan", "tardiness", "max-lateness", "idle",
};

gboolean lu_objective_from_name(const char *name, LuObjective *objective)
{
    for (guint i = 0; i < LU_OBJECTIVE_COUNT; i++) {
        if (g_strcmp0(name, names[i]) == 0) {
            *objective = (LuObjective)i;
            return TRUE;
        }
    }
    return FALSE;
}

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
