#include "core/model/goal.h"

static const char *const names[LU_OBJECTIVE_COUNT] = {
    "tradeoff", "makespan", "tardiness", "max-lateness", "idle", "on-time", "late-jobs",
};

const char *lu_objective_to_name(LuObjective objective)
{
    return names[objective];
}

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
