/* Decides what each column holds, from its heading and its cells. */
#pragma once

#include "core/io/import/table.h"

/* Gives a role to each column that is not settled. */
void lu_layout_assign_roles(LuTable *table);
