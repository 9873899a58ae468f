/* Reads a plan file's unit, start, calendar and shifts. */
#pragma once

#include "core/io/plan/plan-value.h"

/* A new array of LuShift; empty when the list is absent. */
GArray *lu_read_shifts(LuValue list);

LuUnit lu_read_unit(LuValue value);
void lu_read_clock(const LuValue *root, LuPlan *plan);
