/* The causes of a line's waits, worked out from its schedule. */
#pragma once

#include "core/simulate/schedule.h"
#include "core/simulate/wait.h"

#define LU_MAX_WAITS 20

/* Fills `waits` with the stretches from the previous job's leaving to this one's in which the
 * operation's machine does not work, in order of time, and returns how many there are. */
guint lu_operation_waits(const LuSchedule *schedule, guint position, guint stage,
                         LuWait waits[LU_MAX_WAITS]);
