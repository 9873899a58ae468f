/* How fine and how large the times of a problem can be, whatever the order. */
#pragma once

#include "core/simulate/schedule.h"

typedef struct {
    LuTime unit;    /* divides every time */
    double horizon; /* in ticks: no time and no lateness is farther from 0 */
} LuTimeScale;

/* For the orders that begin with the first `fixed_count` jobs of `schedule`. */
LuTimeScale lu_time_scale(const LuSchedule *schedule, guint fixed_count);
