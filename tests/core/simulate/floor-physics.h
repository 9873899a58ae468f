/* What any schedule of a floor must obey, stated without the simulator's rule or its tools. */
#pragma once

#include "core/simulate/schedule.h"

/* For a plan with no work under way, of the kind that shifts.h takes. */
void assert_floor_physics(const LuSchedule *schedule);
