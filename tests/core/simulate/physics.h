/* A checker of the line's physical rules. It reads only the plan and the finished schedule, counts
 * what is where at given instants, and shares no code or formula with the simulator. */
#pragma once

#include "core/simulate/schedule.h"

/* The first rule that `operations` break, or NULL. They belong to the plan's own sequence. */
const char *find_broken_rule(const LuPlan *plan, const LuOperation *operations);

/* The idle time as the model defines it, from the last times of each stage and link. */
LuTime idle_by_definition(const LuPlan *plan, const LuOperation *operations);
