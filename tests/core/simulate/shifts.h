/* When a machine is on, worked out from the plan minute by minute, without the product's calendar
 * arithmetic. It takes plans in minutes that start on a Monday at midnight, with stops as numbers.
 */
#pragma once

#include "core/model/plan.h"

typedef struct Shifts Shifts;

Shifts *shifts_new(const LuPlan *plan, LuTime until);
void shifts_free(Shifts *shifts);

/* How long the machine is on between two times. */
LuTime time_on(const Shifts *shifts, guint machine, LuTime from, LuTime to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Shifts, shifts_free)
