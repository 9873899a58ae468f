/* Finds out whether a table has a row per operation: by its headings, or by names that repeat
 * while another column cycles. */
#pragma once

#include "core/io/import/roles/assigner.h"

/* If so, gives the job, machine, step and time their roles. */
void lu_assign_operations(LuAssigner *assigner);

/* Keeps what is left of such a table as details, where a job has one value of it. */
void lu_assign_operation_details(LuAssigner *assigner);
