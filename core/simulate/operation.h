/* What both simulators give: operations and their totals. */
#pragma once

#include "core/simulate/problem.h"

#define LU_NO_STINT G_MAXUINT

/* One job at one stage. Where the job skips the stage, `machine` is LU_NO_MACHINE and the times are
 * LU_TIME_NONE. */
typedef struct {
    guint machine;  /* at a return, the one that stands in; see lu_plan_own_machine() */
    guint turn;     /* in a schedule, its index in the machine's queue */
    LuTime vacated; /* the machine's job before has left, or the machine became available */
    LuTime taken;   /* the machine is this job's; on a line, from `vacated` */
    LuTime set_up;  /* the changeover begins */
    LuTime changeover;
    LuTime ready;  /* the machine is free and changed over */
    LuTime start;  /* on a line's first stage, usually just in time */
    LuTime finish; /* blocked from here to `leave` */
    LuTime leave;  /* also when the cart to its next stage sets off */

    /* How it got here, over the link in front of this stage. */
    guint from_stage; /* LU_NO_STAGE at the job's first stage */
    guint cart;       /* from 0; 0 too where there are no carts to count */
    LuTime cart_back; /* that cart was free; 0 where there is none to wait for */
    LuTime arrive;    /* it is here, or on a line could have been, had there been room */
    LuTime room;      /* on a line, it could be put down; 0 with an unlimited buffer */

    gboolean joined;  /* it came in with the batch of another job */
    guint last_stint; /* or LU_NO_STINT */
} LuOperation;

#define LU_OPERATION_SKIPPED                                                                       \
    ((LuOperation){.machine = LU_NO_MACHINE,                                                       \
                   .vacated = LU_TIME_NONE,                                                        \
                   .ready = LU_TIME_NONE,                                                          \
                   .start = LU_TIME_NONE,                                                          \
                   .finish = LU_TIME_NONE,                                                         \
                   .leave = LU_TIME_NONE,                                                          \
                   .from_stage = LU_NO_STAGE,                                                      \
                   .last_stint = LU_NO_STINT})

static inline gboolean lu_operation_is_skipped(const LuOperation *operation)
{
    return operation->machine == LU_NO_MACHINE;
}

/* An operator's unbroken time at one operation. Loading a machine takes none. */
typedef struct {
    guint person, position, stage;
    guint previous; /* the operation's stint before, or LU_NO_STINT */
    LuTime from, to;
} LuStint;

typedef struct {
    LuTime idle, tardiness, makespan;
    LuTime max_lateness; /* LU_TIME_NONE when no job has a due date */
    guint late_jobs;
} LuTotals;

static inline void lu_totals_add_completion(LuTotals *totals, const LuProblem *problem, guint job,
                                            LuTime completion)
{
    totals->makespan = MAX(totals->makespan, completion);
    if (problem->due[job] == LU_TIME_NONE)
        return;
    const LuTime lateness = completion - problem->due[job];
    totals->max_lateness = MAX(totals->max_lateness, lateness);
    totals->tardiness += problem->weight[job] * MAX(lateness, 0);
    totals->late_jobs += lateness > 0;
}
