#pragma once

#include "core/model/plan.h"

typedef gboolean (*LuNameTakenFunc)(const LuPlan *plan, const char *name);

/* `prefix` and the first number past `count` that makes a name not taken. */
char *lu_next_numbered_name(const LuPlan *plan, const char *prefix, guint count,
                            LuNameTakenFunc is_taken);
