/* Goals in words. Translated plain text. */
#pragma once

#include "core/search/ranking/front.h"

/* What the best order for a goal is called: "Due dates first", "Earliest finish". */
const char *lu_goal_name(LuObjective goal);

/* "Proven: no order has fewer late jobs." */
const char *lu_goal_proof(LuObjective goal);

/* A new sentence on how good a search's result is known to be, or NULL when nothing is known. */
char *lu_describe_certainty(const LuFront *front);
