/* Do the jobs run down or across? Each edge of the table is judged by whether its labels sound
 * like machines and job details, or like jobs. */
#pragma once

#include "core/io/import/table.h"

/* Whether a table that was taken with its jobs down has them across. */
gboolean lu_layout_runs_across(const LuTable *table);
