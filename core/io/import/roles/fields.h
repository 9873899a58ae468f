/* The columns of a job's own fields: due date, release, weight, family, pin, quantity; and of
 * units. */
#pragma once

#include "core/io/import/roles/assigner.h"

void lu_assign_fields(LuAssigner *assigner);

/* The only dates in a table are its due dates, or may be. Call it once the names are found. */
void lu_assign_bare_due(LuAssigner *assigner);
