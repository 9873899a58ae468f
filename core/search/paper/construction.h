/* Steps 1–6 of the utility heuristic: append the job with the greatest CR, again and again. */
#pragma once

#include "core/search/basics/utility.h"
#include "core/search/effort/monitor.h"
#include "core/search/evaluate/packed.h"
#include "core/simulate/schedule.h"

/* A job that could come next: a row of the paper's Tables 3 and 5. */
typedef struct {
    guint job;
    LuTime idle;                    /* I: the sum of the two arrays below */
    LuTime slack;                   /* L = due − C; LU_TIME_NONE without a due date */
    LuUtilities utilities;          /* `tardiness` is U(L) */
    const LuOperation *operations;  /* by stage: Tables 2 and 4 */
    const LuTime *machine_idle;     /* by stage */
    const LuTime *transporter_idle; /* by link; 0 where there is no transporter */
} LuStepCandidate;

/* The choice for one position. */
typedef struct {
    guint position;
    gboolean fixed; /* the job is pinned or under way, and so the only candidate */
    guint count;
    LuStepCandidate *candidates; /* in the order of the job list */
    guint chosen;                /* an index into `candidates` */

    LuOperation *operation_store;
    LuTime *idle_store;
} LuStep;

/* The constructed order, to be freed with g_free(), or NULL when stopped. */
guint *lu_construct(const LuPacked *packed, guint alpha, const LuMonitor *monitor);

/* The figures of the step that fills `position` (from 0) after order[0..position). On a line it
 * takes time linear in the plan's size, on a floor quadratic. lu_schedule_new_partial() gives the
 * chart so far. */
LuStep *lu_step_new(const LuProblem *problem, guint alpha, const guint *order, guint position);
void lu_step_free(LuStep *step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuStep, lu_step_free)
