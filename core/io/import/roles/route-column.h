/* A column that gives each job its own order of the machines' columns: "Weld > Saw". */
#pragma once

#include "core/io/import/roles/assigner.h"

/* Gives the role to a detail in which some route goes against the order of the columns. */
void lu_assign_route_column(LuAssigner *assigner);
