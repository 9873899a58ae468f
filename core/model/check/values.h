/* The checks of single values that the parts of lu_plan_check() share. */
#pragma once

#include "core/model/plan.h"

/* Puts the place in front of the cause that `error` holds, and returns FALSE. */
gboolean lu_fail_at(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

gboolean lu_check_name(const char *name, GError **error);
gboolean lu_check_duration(LuTime time, GError **error);
/* A duration or LU_TIME_NONE. */
gboolean lu_check_optional(LuTime time, GError **error);
gboolean lu_check_moment(const LuPlan *plan, LuMoment moment, gboolean is_due, GError **error);
