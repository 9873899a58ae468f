/* Which columns of a table with a row per job are machines, each judged by itself. */
#pragma once

#include "core/io/import/roles/assigner.h"

void lu_assign_machines(LuAssigner *assigner);

/* Whether the heading or the cells say that it holds times. */
gboolean lu_is_surely_machine(const LuAssigner *assigner, guint i);
