/* When a machine is on, worked out from the plan minute by minute, without the product's calendar
 * arithmetic. It takes plans in minutes that start on a Monday at midnight, with stops as numbers.
 */
#pragma once

#include "core/model/plan.h"

typedef struct Shifts Shifts;

Shifts *shifts_new(const LuPlan *plan, LuTime until);
void shifts_free(Shifts *shifts);

/* How long a machine is on, or an operator there, between two times. */
LuTime time_on(const Shifts *shifts, guint machine, LuTime from, LuTime to);
LuTime time_on_duty(const Shifts *shifts, guint person, LuTime from, LuTime to);

/* The time since the start by the clock on the wall, at which work from `time` on begins. */
LuTime wall_time(const Shifts *shifts, LuTime time);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Shifts, shifts_free)
