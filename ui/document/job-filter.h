/* Finding jobs by any of their text, or the late ones. */
#pragma once

#include "core/simulate/schedule.h"

/* A new array of guint: the positions, ascending, of the jobs that have every word of `text` in
 * their name, family, details, due date or fixed machines. Case and character width do not count.
 */
GArray *lu_filter_jobs(const LuSchedule *schedule, const char *text, gboolean late_only);

/* The same test for one job, which also has the text `more`. */
GStrv lu_filter_words(const char *text);
gboolean lu_job_has_words(const LuSchedule *schedule, guint position, const char *more,
                          char **words);
