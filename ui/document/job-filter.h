/* Finding jobs by any of their text, or the late ones. */
#pragma once

#include "core/simulate/schedule.h"

/* A new array of guint: the positions, ascending, of the jobs that have every word of `text` in
 * their name, family, details, due date or fixed machines. Case and character width do not count.
 */
GArray *lu_filter_jobs(const LuSchedule *schedule, const char *text, gboolean late_only);
