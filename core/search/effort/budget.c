#include "core/search/effort/budget.h"

gboolean lu_budget_spend(LuBudget *budget, double work)
{
    if (budget->counted)
        budget->now += work;
    else
        budget->now = 1000 * (double)(g_get_monotonic_time() - budget->began);
    budget->stopped |= lu_monitor_stopped(budget->monitor);
    if (budget->pulse != NULL)
        budget->pulse(budget->now, budget->user_data);
    return lu_budget_has_left(budget);
}

LuBudget lu_budget_share(const LuBudget *budget, guint member, double end)
{
    LuBudget share = *budget;

    share.end = MIN(budget->end, end);
    if (member > 0)
        share.pulse = NULL;
    return share;
}

void lu_budget_join(LuBudget *budget, const LuBudget *share)
{
    budget->now = MAX(budget->now, share->now);
    budget->stopped |= share->stopped;
}
