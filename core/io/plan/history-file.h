/* The history in a plan file. */
#pragma once

#include "core/io/plan/plan-value.h"

void lu_read_history(LuValue list, LuPlan *plan);
void lu_write_history(GString *json, const LuPlan *plan);
