/* Goals in words. Translated plain text. */
#pragma once

#include "core/model/goal.h"

/* What the best order for a goal is called: "Due dates first", "Earliest finish". */
const char *lu_goal_name(LuObjective goal);

/* "Proven: no order has fewer late jobs." */
const char *lu_goal_proof(LuObjective goal);
