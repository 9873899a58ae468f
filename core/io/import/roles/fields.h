/* The columns of a job's own fields: due date, release, weight, family, pin, quantity; and of
 * units. */
#pragma once

#include "core/io/import/roles/assigner.h"

void lu_assign_fields(LuAssigner *assigner);

/* In a table without due dates, any dates may be those. Call it once the names are found. */
void lu_assign_bare_due(LuAssigner *assigner);
