/* Writing the values of a plan file. A member whose value is none is left out. */
#pragma once

#include "core/model/plan.h"

void lu_write_time(GString *json, const LuPlan *plan, LuTime time);
void lu_write_shifts(GString *json, const GArray *shifts);

void lu_write_time_member(GString *json, const LuPlan *plan, const char *key, LuTime time);
void lu_write_moment_member(GString *json, const LuPlan *plan, const char *key, LuMoment moment);
void lu_write_text_member(GString *json, const char *key, const char *text);
