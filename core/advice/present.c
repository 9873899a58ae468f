#include "core/advice/present.h"

#include "core/replan/chronicle.h"
#include "core/replan/records.h"
#include "core/search/basics/order.h"
#include "core/simulate/simulator.h"

/* Whether the job at `position` begins something before `now` that is not on record. */
static gboolean begins_before(const LuSchedule *schedule, const LuOperation *row, guint position,
                              LuTime now)
{
    const LuRecord *records = lu_schedule_job(schedule, position)->records;
    for (guint stage = 0; stage < schedule->problem->stage_count; stage++) {
        if (!lu_operation_is_skipped(&row[stage]) &&
            (records == NULL || lu_record_begin(&records[stage]) == LU_TIME_NONE) &&
            (lu_schedule_plan(schedule)->passing ? row[stage].taken : row[stage].start) < now)
            return TRUE;
    }
    return FALSE;
}

gboolean lu_past_is_open(const LuSchedule *current, LuTime now)
{
    const LuProblem *problem = current->problem;
    if (now <= MAX(problem->plan->replanned_at, 0) || now >= current->totals.makespan)
        return FALSE;
    const guint next = problem->under_way_count;
    for (guint position = next; position < current->length; position++) {
        if (begins_before(current, lu_schedule_operation(current, position, 0), position, now))
            return TRUE;
    }
    /* A line can hold back a job that another order would start. A floor never does. */
    g_autoptr(LuSimulator) simulator = lu_simulator_new(problem);
    g_autofree guint *order = lu_order_copy(problem, current->order);
    lu_simulator_keep(simulator, order, next);
    for (guint position = next; position < current->length && !problem->plan->passing; position++) {
        LuOperation row[LU_MAX_STAGES];
        LuTime idle[LU_MAX_STAGES];
        order[next] = current->order[position];
        lu_simulator_inspect(simulator, order, next + 1, row, idle, idle);
        if (begins_before(current, row, position, now))
            return TRUE;
    }
    return FALSE;
}

gboolean lu_past_has_room(const LuSchedule *current, LuTime now)
{
    const LuPlan *plan = lu_schedule_plan(current);
    return plan->issued != NULL || plan->replanned_at != LU_TIME_NONE
               ? now > MAX(plan->replanned_at, 0)
               : lu_past_is_open(current, now);
}

LuPlan *lu_plan_starting_from(const LuPlan *plan, LuTime now, GError **error)
{
    LuPlan *next = lu_plan_copy(plan);
    lu_plan_move_on(next, now);
    return lu_plan_take_checked(next, error);
}
