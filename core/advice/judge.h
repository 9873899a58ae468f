/* Which of two outcomes is better under a plan's goal. All advice ranks by it. */
#pragma once

#include "core/search/basics/objective.h"

typedef struct {
    LuObjective goal;
    /* For the trade-off, α and the spans of idle time and tardiness that utilities are scaled on.
     */
    guint alpha;
    LuTime idle_span, tardiness_span;
} LuJudge;

/* A judge for the plan's goal and α. A trade-off is scaled on the front of the `count` outcomes. */
LuJudge lu_judge_for(const LuPlan *plan, const LuTotals *outcomes, guint count);

/* Negative when `a` is better, and 0 when the goal cannot tell them apart. */
int lu_judge_compare(const LuJudge *judge, const LuTotals *a, const LuTotals *b);
