/* Reads what a plan file remembers of its job list's values. */
#pragma once

#include "core/io/plan/plan-value.h"

void lu_read_listing(LuValue object, LuPlan *plan);
