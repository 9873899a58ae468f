/* The parts of lu_plan_check(), in the order in which they rely on each other. */
#pragma once

#include "core/model/plan.h"

gboolean lu_check_line(const LuPlan *plan, GError **error);
gboolean lu_check_jobs(const LuPlan *plan, GError **error);
gboolean lu_check_under_way(const LuPlan *plan, GError **error);
gboolean lu_check_floor(const LuPlan *plan, GError **error);
gboolean lu_check_totals_fit(const LuPlan *plan, GError **error);

/* The shifts (LuShift) and stops (LuStop) of the machine or operator that errors call `whose`. */
gboolean lu_check_hours(const LuPlan *plan, const char *whose, const GArray *shifts,
                        const GArray *stops, GError **error);
