/* Which of a plan's machines each machine of an imported table stands for. */
#pragma once

#include "core/model/plan.h"

typedef struct {
    /* By imported machine: one machine, or all of a stage that the table knows as one. */
    struct {
        guint first, end;
    } targets[LU_MAX_MACHINES];
    guint matched;
    gboolean is_given[LU_MAX_MACHINES]; /* by the plan's machine */
} LuLineMatch;

/* By the names of machines and stages, in any letter case and without a unit at their end. */
LuLineMatch lu_match_by_name(const LuPlan *plan, const LuPlan *imported);

/* Possible when each imported machine is a stage, the counts are equal, and no name in `match` says
 * otherwise. */
gboolean lu_match_by_place(LuLineMatch *match, const LuPlan *plan, const LuPlan *imported);

gboolean lu_match_gives_stage(const LuLineMatch *match, const LuStage *stage);

/* The first imported job whose route does not follow the plan's line, or NULL. All are matched. */
const LuJob *lu_match_find_stray_job(const LuLineMatch *match, const LuPlan *plan,
                                     const LuPlan *imported);

/* Gives a plan without jobs the imported line. A machine that stays keeps its changeovers and
 * hours, and each link that still exists keeps its place. */
void lu_match_take_line(LuLineMatch *match, LuPlan *plan, const LuPlan *imported);
