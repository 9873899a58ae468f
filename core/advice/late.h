/* Why each late job is late, and the one move that would bring it on time. */
#pragma once

#include "core/advice/places.h"

typedef enum {
    LU_LATE_UNDER_WAY, /* it keeps its place; `end` is its end */
    LU_LATE_RELEASE,   /* going next it would be late, but not without its release */
    LU_LATE_EVEN_NEXT, /* going next it would be late in any case */
    LU_LATE_WAITS,     /* going next it would be on time */
} LuLateCause;

typedef struct {
    guint position;
    LuLateCause cause;
    LuTime end_if_next; /* straight behind the work under way; LU_TIME_NONE for that work */

    /* For LU_LATE_WAITS: the stage at which the jobs ahead, and off time, take the most of its
     * wait. That is from when it could be there on an empty line until it starts there. */
    guint stage;
    LuTime wait;
    guint first_ahead, ahead_count; /* those jobs, in its machine's queue */
} LuLateJob;

/* The late jobs (LuLateJob) of the plan's own schedule, in sequence. */
GArray *lu_find_late_jobs(const LuSchedule *current);

/* Finds the place at which the job is on time and the fewest others become late; of those, the best
 * under the plan's goal. FALSE when there is none, when the job is fixed, or when stopped. */
gboolean lu_find_remedy(const LuSchedule *current, guint position, const LuMonitor *monitor,
                        LuPlace *place);

/* New sentences of plain text. */
char *lu_describe_late_cause(const LuSchedule *current, const LuLateJob *late);
/* "1 h", or "1 h (3 calendar days)" when the job ends on a later day than it is due. */
char *lu_describe_lateness(const LuSchedule *schedule, guint position);
