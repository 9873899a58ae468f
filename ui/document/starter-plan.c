#include "ui/document/starter-plan.h"

#include "core/model/date-text.h"

#define WEEKDAYS 0x1f

LuClock *lu_starter_clock_new(void)
{
    static const LuShift SHIFTS[] = {{WEEKDAYS, 8 * 60, 12 * 60}, {WEEKDAYS, 13 * 60, 17 * 60}};
    const LuWallTime today = lu_floor_div(lu_wall_now(), LU_WALL_DAY) * LU_WALL_DAY;
    return lu_clock_new(today + SHIFTS[0].from * LU_WALL_MINUTE, SHIFTS, G_N_ELEMENTS(SHIFTS), NULL,
                        0, NULL);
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
