/* Which jobs wait for which, from a column of predecessors or of what each job goes into. */
#pragma once

#include "core/io/import/read/job-rows.h"

/* `plan` has the source's jobs, and becomes a floor if any waits. */
void lu_read_job_links(const LuJobSource *source, LuPlan *plan, GPtrArray *notices);
