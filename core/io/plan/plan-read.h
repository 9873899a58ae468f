/* From a plan file's JSON tree to a plan. */
#pragma once

#include "core/io/plan/plan-value.h"

/* Fills the reader's plan, or sets its error. The plan still needs lu_plan_check(). */
void lu_plan_read(LuPlanReader *reader, JsonNode *root);
