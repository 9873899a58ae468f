#include "core/advice/goal-text.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

static const struct {
    const char *name, *proof;
} goals[LU_OBJECTIVE_COUNT] = {
    [LU_OBJECTIVE_ON_TIME] = {N_("Due dates first"),
                              N_("Proven: no order keeps the due dates better.")},
    [LU_OBJECTIVE_LATE_JOBS] = {N_("Fewest late jobs"),
                                N_("Proven: no order has fewer late jobs.")},
    [LU_OBJECTIVE_TRADEOFF] = {N_("Best balance"),
                               N_("Proven: no order balances tardiness and idle time better.")},
    [LU_OBJECTIVE_MAKESPAN] = {N_("Earliest finish"), N_("Proven: no order ends earlier.")},
    [LU_OBJECTIVE_TARDINESS] = {N_("Least tardiness"), N_("Proven: no order has less tardiness.")},
    [LU_OBJECTIVE_MAX_LATENESS] = {N_("Smallest worst lateness"),
                                   N_("Proven: no order has a smaller worst lateness.")},
    [LU_OBJECTIVE_IDLE] = {N_("Least idle time"), N_("Proven: no order has less idle time.")},
};

const char *lu_goal_name(LuObjective goal)
{
    return _(goals[goal].name);
}

const char *lu_goal_proof(LuObjective goal)
{
    return _(goals[goal].proof);
}

char *lu_describe_certainty(const LuFront *front)
{
    const LuPlan *plan = front->problem->plan;
    const LuLowerBounds *least = &front->bounds;
    if (front->proven)
        return g_strdup(lu_goal_proof(front->objective));
    if (front->objective == LU_OBJECTIVE_MAKESPAN && least->makespan > 0)
        return g_strdup_printf(_("No order can end before %s."),
                               lu_label_time(plan, least->makespan, LU_EDGE_END).str);
    if (front->objective == LU_OBJECTIVE_MAX_LATENESS && least->max_lateness > 0)
        return g_strdup_printf(_("In every order some job is at least %s late."),
                               lu_label_duration(plan, least->max_lateness).str);
    if (front->objective == LU_OBJECTIVE_IDLE || least->late_jobs == 0)
        return NULL;
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "At least %u job must be late.",
                                       "At least %u jobs must be late.", least->late_jobs),
                           least->late_jobs);
}
