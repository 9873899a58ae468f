/* "Insert at the best place": where one job should go while the others keep their order. */
#pragma once

#include "core/search/effort/monitor.h"
#include "core/simulate/schedule.h"

typedef struct {
    LuSchedule *schedule; /* with the job in its place */
    guint position;
    LuTime completion;
    LuTime lateness;   /* LU_TIME_NONE without a due date */
    GArray *made_late; /* guint, in sequence: other jobs that are late now and were not before */
} LuRushOrder;

/* Tries `job`, which must not be fixed, at every free position of the plan's sequence; fixed jobs
 * stay where they are. The best place has the greatest CR at `alpha` over the front of those
 * places; ties go to less tardiness, then to the earlier place. Takes up to a tenth of a second on
 * the largest plans. Returns NULL when stopped. */
LuRushOrder *lu_rush_order_new(const LuProblem *problem, guint job, guint alpha,
                               const LuMonitor *monitor);
void lu_rush_order_free(LuRushOrder *rush);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuRushOrder, lu_rush_order_free)
