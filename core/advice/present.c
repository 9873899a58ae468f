#include "core/advice/present.h"

#include "core/replan/records.h"

static gboolean starts_before(const LuProblem *problem, const LuOperation *row, LuTime now)
{
    for (guint stage = 0; stage < problem->stage_count; stage++) {
        if (!lu_operation_is_skipped(&row[stage]))
            return row[stage].start < now;
    }
    return FALSE;
}

gboolean lu_past_is_open(const LuSchedule *current, LuTime now)
{
    const LuProblem *problem = current->problem;
    if (now <= MAX(problem->plan->replanned_at, 0) || now >= current->totals.makespan)
        return FALSE;
    g_autoptr(LuLineState) under_way = lu_line_state_new(problem);
    g_autoptr(LuLineState) trial = lu_line_state_new(problem);
    LuOperation row[LU_MAX_STAGES];
    for (guint position = 0; position < problem->under_way_count; position++)
        lu_line_state_place(under_way, current->order[position], row);
    for (guint position = problem->under_way_count; position < current->length; position++) {
        lu_line_state_assign(trial, under_way);
        lu_line_state_place(trial, current->order[position], row);
        if (starts_before(problem, row, now) || lu_schedule_entry(current, position) < now)
            return TRUE;
    }
    return FALSE;
}

LuPlan *lu_plan_starting_from(const LuPlan *plan, LuTime now, GError **error)
{
    LuPlan *next = lu_plan_copy(plan);
    next->replanned_at = MAX(plan->replanned_at, now);
    return lu_plan_take_checked(next, error);
}
