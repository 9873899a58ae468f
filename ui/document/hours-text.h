/* Working hours in a few words. */
#pragma once

#include "core/model/plan.h"

/* "Mon–Fri 08:00–12:00, 13:00–17:00 · Minutes", or that the plan has no clock. */
char *lu_describe_plan_hours(const LuPlan *plan);

/* A machine's own hours, its stops, and until when it is busy: a line for each that it has. */
char *lu_describe_machine_hours(const LuPlan *plan, guint machine);

/* An operator's own hours and absences in one line, which is empty without any. */
char *lu_describe_operator_hours(const LuPlan *plan, guint person);
