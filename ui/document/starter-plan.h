/* What a plan has before the user has said anything. */
#pragma once

#include "core/model/plan.h"

typedef enum {
    LU_WEEK_ROUND_THE_CLOCK,
    LU_WEEK_ONE_SHIFT,
    LU_WEEK_TWO_SHIFTS,
    LU_WEEK_THREE_SHIFTS,
    LU_WEEK_COUNT
} LuUsualWeek;

typedef struct {
    guint count;
    LuShift shifts[3];
} LuUsualShifts;

extern const LuUsualShifts lu_usual_weeks[LU_WEEK_COUNT];

/* From this morning, with one shift. */
LuClock *lu_starter_clock_new(void);

/* That clock's start, or once it has passed, the next quarter of an hour. */
LuWallTime lu_earliest_new_start(void);

/* Two machines and no jobs, in minutes, on that clock. */
LuPlan *lu_starter_plan_new(void);
