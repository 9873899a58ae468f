/* How long a run takes on a machine with these `hours`, and where the records leave one. */
#pragma once

#include "core/simulate/hours.h"

/* When `work` is done if the operator never lacks: after hours too, on an unattended machine. */
LuTime lu_run_advance(const LuPlan *plan, const LuHours *hours, guint machine, LuTime from,
                      LuTime work);

/* The reverse: how much of a run can be done between two times. */
LuTime lu_run_between(const LuPlan *plan, const LuHours *hours, guint machine, LuTime from,
                      LuTime to);

/* For an operation with a recorded start: when it finishes, unless it is held up from now on. */
LuTime lu_recorded_finish(const LuPlan *plan, const LuHours *hours, const LuJob *job, guint stage);

/* On a floor, the work that is left of it at the moment of re-planning. */
LuTime lu_recorded_rest(const LuPlan *plan, const LuHours *hours, const LuJob *job, guint stage);
