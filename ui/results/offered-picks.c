/* The orders that Compare offers when none is ticked. */
#include "core/search/margin/prices.h"
#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

/* The current order stands unless the one found is better for the goal. */
static const LuSchedule *recommended(LuResults *self, LuObjective goal, const LuSchedule *found)
{
    return goal == LU_OBJECTIVE_TRADEOFF || lu_goal_has_prices(self->current->problem, goal) ||
                   lu_objective_compare(goal, &found->totals, &self->current->totals) < 0
               ? found
               : self->current;
}

static void add_found(LuResults *self, LuApproach approach, const LuSchedule *found)
{
    if (lu_approach_is_search(approach))
        lu_picks_add_offered(&self->picks, recommended(self, (LuObjective)approach, found),
                             _("Recommended"));
    else
        lu_picks_add_offered(&self->picks, found, lu_approach_name(approach));
    lu_results_changed(self);
}

static void on_found(gpointer owner, gpointer data)
{
    LuResults *self = owner;
    const LuSolveTask *task = data;
    lu_trade_offs_keep_solution(&self->trade_offs, task);
    add_found(self, task->approach, task->solution->schedule);
}

static void offer(LuResults *self, LuApproach approach)
{
    static const LuWorkKind kind = {lu_solve_task_run, NULL, on_found, lu_solve_task_free,
                                    (GDestroyNotify)lu_front_unref};
    if (self->trade_offs.found[approach]) {
        add_found(self, approach, self->trade_offs.found[approach]);
        return;
    }
    LuSolveTask *task = lu_solve_task_new(approach, self->current->problem,
                                          lu_trade_offs_start_for(&self->trade_offs, approach));
    if (lu_approach_is_search(approach))
        lu_work_start(&self->picks.search, &kind, self, task);
    else /* Sorting by due date takes no time, and so leaves the slot free. */
        lu_work_start_sized(&self->picks.rule, &kind, self, task,
                            approach == LU_APPROACH_EDD
                                ? 0
                                : self->current->length * lu_results_insertion_steps(self));
}

void lu_results_offer_picks(LuResults *self)
{
    lu_picks_forget(self);
    self->picks.are_offered = TRUE;
    lu_picks_add_offered(&self->picks, self->current, lu_current_order_name());
    if (lu_results_has_due_dates(self))
        offer(self, LU_APPROACH_EDD);
    offer(self, LU_APPROACH_UTILITY);
    offer(self, (LuApproach)lu_plan_goal(lu_schedule_plan(self->current)));
    lu_results_changed(self);
}

void lu_results_withdraw_offer(LuResults *self)
{
    if (self->picks.are_offered)
        lu_results_clear_picks(self);
}
