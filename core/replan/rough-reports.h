/* Reports that give no time for the work that they change. They are made of those of actuals.h, and
 * return as those do. */
#pragma once

#include "core/simulate/schedule.h"

/* An operation was done by now. */
LuPlan *lu_actual_done(const LuSchedule *schedule, guint position, guint stage, GError **error);

/* A machine has done the first `count` turns of its queue. The others have not started, unless they
 * were reported. */
LuPlan *lu_actual_got_to(const LuSchedule *schedule, guint machine, guint count, GError **error);

/* A machine was down from `span.from`, which is past, to `span.to`, which need not be. What was
 * only taken as done there meanwhile is delayed. */
LuPlan *lu_actual_stoppage(const LuSchedule *schedule, guint machine, LuInterval span,
                           GError **error);
