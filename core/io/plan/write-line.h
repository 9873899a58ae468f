/* Writing the members of a plan file's stages and links. */
#pragma once

#include "core/model/plan.h"

void lu_write_stage(GString *json, const LuPlan *plan, guint index);
void lu_write_link(GString *json, const LuPlan *plan, guint index);

/* The cleared family if all machines have the same, which is then written once; else NULL. */
const char *lu_shared_cleared_family(const LuPlan *plan);

/* Whether a reader works out the cleared trips to `stage` without being told. */
gboolean lu_cleared_trips_are_implied(const LuPlan *plan, guint stage);
