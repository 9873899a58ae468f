/* Which of a plan's machines each machine of an imported table stands for. */
#pragma once

#include "core/model/plan.h"

/* One of the plan's machines, or all of a stage that the table knows as one; none if `end` is 0. */
typedef struct {
    guint first, end;
} LuTarget;

typedef struct {
    LuTarget targets[LU_MAX_LISTED_COLUMNS]; /* by the table's machine */
    guint matched;
    gboolean is_given[LU_MAX_MACHINES]; /* by the plan's machine */
} LuLineMatch;

/* By the names that machines and stages have, or had when they were last listed, in any letter case
 * and without a unit at their end. */
LuLineMatch lu_match_by_name(const LuPlan *plan, const GPtrArray *names);

/* Matches each return of the table to that of the same machines, and the same rank, in the plan. */
void lu_match_returns(LuLineMatch *match, const LuPlan *plan, const LuPlan *imported);

/* Possible when each imported machine is a stage, the counts are equal, and no name in `match` says
 * otherwise. */
gboolean lu_match_by_place(LuLineMatch *match, const LuPlan *plan, const LuPlan *imported);

gboolean lu_match_gives_stage(const LuLineMatch *match, const LuStage *stage);

/* Whether the route of an imported job follows the plan's line. */
gboolean lu_match_follows_line(const LuLineMatch *match, const LuPlan *plan, const LuPlan *imported,
                               const LuJob *job);

/* Gives a plan without jobs the imported line. A machine that stays keeps its changeovers and
 * hours, and each link that still exists keeps its place. */
void lu_match_take_line(LuLineMatch *match, LuPlan *plan, const LuPlan *imported);
