/* The issued plan in a plan file. */
#pragma once

#include "core/io/plan/plan-value.h"

/* NULL when the value is absent. */
LuIssued *lu_read_issued(LuValue value);
/* Writes nothing for NULL. */
void lu_write_issued(GString *json, const char *key, const LuIssued *issued);
