/* Writing the members of a plan file's stages and links. */
#pragma once

#include "core/model/plan.h"

void lu_write_stage(GString *json, const LuPlan *plan, guint index);
void lu_write_operator(GString *json, const LuPlan *plan, guint index);
void lu_write_link(GString *json, const LuPlan *plan, guint index);
