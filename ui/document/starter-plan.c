#include "ui/document/starter-plan.h"

#include "core/model/date-text.h"

#define WEEKDAYS 0x1f

const LuUsualShifts lu_usual_weeks[LU_WEEK_COUNT] = {
    [LU_WEEK_ONE_SHIFT] = {2, {{WEEKDAYS, 8 * 60, 12 * 60}, {WEEKDAYS, 13 * 60, 17 * 60}}},
    [LU_WEEK_TWO_SHIFTS] = {2, {{WEEKDAYS, 6 * 60, 14 * 60}, {WEEKDAYS, 14 * 60, 22 * 60}}},
    [LU_WEEK_THREE_SHIFTS] = {3,
                              {{WEEKDAYS, 6 * 60, 14 * 60},
                               {WEEKDAYS, 14 * 60, 22 * 60},
                               {WEEKDAYS, 22 * 60, 6 * 60}}},
};

static LuWallTime this_morning(void)
{
    return lu_floor_div(lu_wall_now(), LU_WALL_DAY) * LU_WALL_DAY +
           lu_usual_weeks[LU_WEEK_ONE_SHIFT].shifts[0].from * LU_WALL_MINUTE;
}

LuClock *lu_starter_clock_new(void)
{
    const LuUsualShifts *week = &lu_usual_weeks[LU_WEEK_ONE_SHIFT];
    g_autoptr(LuClock) calendar = lu_clock_new(0, week->shifts, week->count, NULL, 0, NULL);
    return lu_clock_starting_at(this_morning(), calendar);
}

LuWallTime lu_earliest_new_start(void)
{
    const LuWallTime quarter = 15 * LU_WALL_MINUTE, morning = this_morning();
    const LuWallTime next = (lu_floor_div(lu_wall_now(), quarter) + 1) * quarter;
    return MAX(morning, next);
}

LuPlan *lu_starter_plan_new(void)
{
    LuPlan *plan = lu_plan_new();
    plan->unit = LU_UNIT_MINUTE;
    plan->clock = lu_starter_clock_new();
    lu_plan_add_stage(plan, "M1");
    lu_plan_add_stage(plan, "M2");
    return plan;
}
