/* A row of numbers at either end of a table may be a job, or a capacity or a total under an unknown
 * name. */
#pragma once

#include "core/io/import/table.h"

/* The first such row that is unlike the jobs in two ways, or LU_NOWHERE. `choices` (LuRowChoice,
 * nullable) are not questioned. */
guint lu_layout_find_stray_row(const LuTable *table, const GArray *choices);
