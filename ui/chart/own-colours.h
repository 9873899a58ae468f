/* The colours that groups of jobs have of their own: by their names, or because they were chosen.
 */
#pragma once

#include "core/model/plan.h"
#include "ui/chart/palette.h"

/* Finds the colour that an English or Korean name tells of, as in "Light grey" or "진한 파랑". */
gboolean lu_colour_of_name(const char *name, LuColor *colour);

/* The plan keeps a family's chosen colour among its `view` settings. NULL drops the choice. */
gboolean lu_plan_chosen_colour(const LuPlan *plan, const char *family, LuColor *colour);
void lu_plan_choose_colour(LuPlan *plan, const char *family, const LuColor *colour);
