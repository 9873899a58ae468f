/* The minutes of a week in which machines and operators are there, closed periods aside. */
#pragma once

#include "core/model/plan.h"

#define LU_WEEK_MINUTES (7 * 24 * 60)

/* A bit for each minute from Monday's midnight. */
typedef struct {
    guint32 bits[LU_WEEK_MINUTES / 32];
} LuWeek;

/* These take a plan with a clock and checked shifts. */

/* When an operator is there in working time. */
LuWeek lu_operator_week(const LuPlan *plan, guint person);

/* The minutes a week that each machine is on and has an operator, if it needs one. */
void lu_count_staffed_minutes(const LuPlan *plan, guint minutes[LU_MAX_MACHINES]);

/* A new array of LuShift, which is empty for a week with no time. */
GArray *lu_week_to_shifts(const LuWeek *week);
