/* Writing the values of a plan file. A member whose value is none is left out. */
#pragma once

#include "core/model/plan.h"

void lu_write_time(GString *json, LuUnit unit, LuTime time);
void lu_write_moment(GString *json, LuUnit unit, LuMoment moment);
void lu_write_shifts(GString *json, const GArray *shifts);

void lu_write_time_member(GString *json, LuUnit unit, const char *key, LuTime time);
void lu_write_moment_member(GString *json, LuUnit unit, const char *key, LuMoment moment);
void lu_write_text_member(GString *json, const char *key, const char *text);

void lu_write_flag_member(GString *json, const char *key, gboolean flag);
void lu_write_fields(GString *json, const LuFields *fields);
/* The members of a job that do not depend on the line. */
void lu_write_job_values(GString *json, LuUnit unit, const LuJob *job);
