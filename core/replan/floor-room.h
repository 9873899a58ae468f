/* Making a floor's records agree with a report. What was only taken as done gives way to what was
 * reported, in whatever order the reports come. */
#pragma once

#include "core/model/plan.h"

/* The record of the job at `position` and `stage` has just been reported, or withdrawn. Work that
 * was taken as done at the same time, or after it, is delayed, and is no longer on record if that
 * takes it past the moment of re-planning. Fails if two reports contradict each other; the plan is
 * then left half changed. */
gboolean lu_make_room(LuPlan *plan, guint position, guint stage, GError **error);
