/* How badly each job fits after good prefixes, compared with the other jobs that are tried there.
 * A beam that does not count this in a job's length leaves such jobs to the end. Times are
 * in mean lengths of a job. */
#pragma once

#include <glib.h>

typedef struct {
    float merit; /* 1 for each try, if it fits as well as the others */
    float tries;
} LuPenalty;

/* After one prefix, each of `count` jobs would take `excess` more than its length. `all` is by job.
 */
void lu_penalty_note(LuPenalty *all, const guint *jobs, const float *excess, guint count);

/* Lets what was noted so far count for less than what is to come. */
void lu_penalty_fade(LuPenalty *all, guint job_count);

/* What to add to the job's length; negative for one that fits anywhere. */
float lu_penalty_time(LuPenalty penalty);
