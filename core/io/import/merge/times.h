/* A list's times on a line that may have more machines than the list knows. A machine that the list
 * gives no time follows the one beside it that it does. */
#pragma once

#include "core/io/import/merge/cells.h"

/* Merges the job's times and fixed machines. */
void lu_merge_times(const LuCellMerge *merge);

/* Gives a job that is new the times and fixed machines of `row`. It skips the stages that the list
 * does not have, or with `missing_are_zero` passes them. */
void lu_copy_times(const LuListShape *shape, const LuJob *row, gboolean missing_are_zero,
                   LuJob *job);

/* Gives a job that has its times the rates and the quantity of the table's job. */
void lu_copy_rates(const LuListShape *shape, const LuJob *read, LuJob *job);
