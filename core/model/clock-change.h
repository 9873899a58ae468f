/* Giving a plan another unit, start or calendar without losing what its values mean. */
#pragma once

#include "core/model/plan.h"

typedef struct {
    LuUnit unit;
    gboolean keep_numbers; /* between two units: 90 min becomes 90 h, not 1.5 h */
    LuClock *clock;        /* borrowed; NULL for none */
} LuClockChange;

/* A new checked plan. Dates stay dates, or become working time when the clock goes. Work under way
 * keeps its times of day. Each such consequence is added to `notices` (nullable). Fails rather than
 * round a time, or leave recorded work before the start. */
LuPlan *lu_plan_with_clock(const LuPlan *plan, const LuClockChange *change, GPtrArray *notices,
                           GError **error);

/* Working time depends on the machines' own shifts. After a change to them, or to the machines that
 * have them, this brings the clock of the unchecked `plan` up to date, as lu_plan_with_clock()
 * would. */
gboolean lu_plan_settle_hours(LuPlan *plan, GPtrArray *notices, GError **error);

/* A new clock: `calendar`, working whenever it or a machine of the plan does. */
LuClock *lu_plan_working_clock(const LuPlan *plan, const LuClock *calendar);
