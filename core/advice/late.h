/* Why each late job is late, and the one move that would bring it on time. */
#pragma once

#include "core/advice/places.h"

typedef enum {
    LU_LATE_UNDER_WAY,  /* it keeps its place; `end` is its end */
    LU_LATE_RELEASE,    /* going next it would be late, but not without its release */
    LU_LATE_EVEN_NEXT,  /* going next it would be late in any case */
    LU_LATE_WAITS,      /* going next it would be on time */
    LU_LATE_OTHER_JOBS, /* going next it would be late, as it comes after other jobs */
    LU_LATE_AT_RISK,    /* it is on time on paper */
} LuLateCause;

typedef struct {
    guint position;
    LuLateCause cause;
    LuTime end_if_next; /* straight behind the work under way; LU_TIME_NONE for that work */

    /* For LU_LATE_WAITS and LU_LATE_AT_RISK: the stage that is most to blame, and when the job
     * could be there. */
    guint stage;
    LuTime arrival;
} LuLateJob;

/* The late jobs (LuLateJob) of the plan's own schedule, in sequence. */
GArray *lu_find_late_jobs(const LuSchedule *current);

/* The jobs at risk (LuLateJob), the least likely to be on time first. */
GArray *lu_find_jobs_at_risk(const LuRisk *risk);

/* Finds the place at which the job is on time and the fewest others become late; of those, the best
 * under the plan's goal. FALSE when there is none, when the job is fixed, or when stopped. */
gboolean lu_find_remedy(const LuSchedule *current, guint position, const LuMonitor *monitor,
                        LuPlace *place);

/* New sentences of plain text. */
char *lu_describe_late_cause(const LuSchedule *current, const LuLateJob *late);
/* "1 h", or "1 h (3 calendar days)" when the job ends on a later day than it is due. */
char *lu_describe_lateness(const LuSchedule *schedule, guint position);
