/* Reads a plan file's stages, machines and links. */
#pragma once

#include "core/io/plan/plan-value.h"

/* The clock must have been read. */
void lu_read_line(const LuValue *root, LuPlan *plan);
