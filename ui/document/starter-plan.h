/* What a plan has before the user has said anything. */
#pragma once

#include "core/model/plan.h"

/* From this morning, on weekdays from 08:00 to 17:00 with an hour for lunch. */
LuClock *lu_starter_clock_new(void);

/* Two machines and no jobs, in minutes, on that clock. */
LuPlan *lu_starter_plan_new(void);
