/* Putting a floor's past on record. */
#pragma once

#include "core/simulate/schedule.h"

/* Records in `plan` all that `schedule` does before the plan's moment of re-planning, so that the
 * rule goes on from there as it would have. `plan` is a copy of the schedule's, with a moment that
 * is no earlier. */
void lu_record_floor(LuPlan *plan, const LuSchedule *schedule);
