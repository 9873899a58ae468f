/* Keeping advice out of the past. */
#pragma once

#include "core/simulate/schedule.h"

/* Whether `now` lies inside the plan, and another order could move or start work before it. */
gboolean lu_past_is_open(const LuSchedule *current, LuTime now);

/* Whether it is open, or the plan is being followed and a new job could start before `now`. */
gboolean lu_past_has_room(const LuSchedule *current, LuTime now);

/* A new checked plan in which nothing more has started, and nothing does before `now`. */
LuPlan *lu_plan_starting_from(const LuPlan *plan, LuTime now, GError **error);
