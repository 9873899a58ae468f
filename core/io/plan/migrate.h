/* What versions 1 and 2 of the plan file said in other ways than today's. */
#pragma once

#include "core/io/plan/plan-value.h"

/* The key of the whole plan that only they had. */
#define LU_OLD_PLAN_KEY "cleared_family"

/* Completes a plan of those versions, whose other keys have been read. */
void lu_plan_migrate(const LuValue *root, LuPlan *plan);
