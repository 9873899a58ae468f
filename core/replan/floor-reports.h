/* The reports of actuals.h on a floor, where they are taken in any order. Each changes `plan`, a
 * copy of the schedule's with a moment of re-planning; a refusal leaves it half changed. */
#pragma once

#include "core/replan/start.h"
#include "core/simulate/schedule.h"

/* `start` is not after now. */
gboolean lu_floor_report_start(LuPlan *plan, LuVisit visit, LuTime start, GError **error);
/* Unless `finish` is past, the operation has started. */
gboolean lu_floor_report_finish(LuPlan *plan, LuVisit visit, LuTime finish, GError **error);
/* The operation has started. */
gboolean lu_floor_report_overrun(LuPlan *plan, LuVisit visit, LuTime extra, GError **error);
/* The job has a time on the machine. */
gboolean lu_floor_report_machine(LuPlan *plan, const LuSchedule *schedule, LuVisit visit,
                                 GError **error);
void lu_floor_report_down(LuPlan *plan, guint machine, LuTime until);
