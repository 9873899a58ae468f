/* Reads a plan file's jobs. */
#pragma once

#include "core/io/plan/plan-value.h"

/* The line must have been read. */
void lu_read_jobs(LuValue list, LuPlan *plan);

/* The keys of a job that a row of the listing has too. */
#define LU_JOB_KEYS                                                                                \
    "name", "times", "on", "listed_as", "due", "release", "weight", "family", "details", "after"

/* Reads those of them that do not depend on the machines. */
void lu_read_job_values(const LuValue *entry, LuJob *job);
