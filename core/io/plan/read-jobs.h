/* Reads a plan file's jobs. */
#pragma once

#include "core/io/plan/plan-value.h"

/* The line must have been read. */
void lu_read_jobs(LuValue list, LuPlan *plan);
