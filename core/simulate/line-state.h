/* The plain simulator: jobs are placed on the line one after another, each through its whole route.
 * Every fast path is tested against it. docs/model.md has the rules. */
#pragma once

#include "core/simulate/problem.h"

/* One job at one stage. Where the job skips the stage, `machine` is LU_NO_MACHINE and the times are
 * LU_TIME_NONE. */
typedef struct {
    guint machine;
    LuTime vacated; /* the machine's job before has left, or the machine became available */
    LuTime changeover;
    LuTime ready;  /* the machine is free and changed over */
    LuTime start;  /* on the first stage, usually just in time */
    LuTime finish; /* blocked from here to `leave` */
    LuTime leave;  /* also when the cart to its next stage sets off */

    /* How it got here, over the link in front of this stage. */
    guint from_stage; /* LU_NO_STAGE at the job's first stage */
    guint cart;       /* from 0; 0 too where there are no carts to count */
    LuTime cart_back; /* that cart was free; 0 where there is none to wait for */
    LuTime arrive;    /* it could have been here, had there been room */
    LuTime room;      /* it could be put down; 0 with an unlimited buffer */
} LuOperation;

static inline gboolean lu_operation_is_skipped(const LuOperation *operation)
{
    return operation->machine == LU_NO_MACHINE;
}

typedef struct {
    LuTime idle, tardiness, makespan;
    LuTime max_lateness; /* LU_TIME_NONE when no job has a due date */
    guint late_jobs;
} LuTotals;

/* All that the jobs placed so far mean for those to come, and their totals. */
typedef struct LuLineState LuLineState;

/* The empty line. The problem must outlive it. */
LuLineState *lu_line_state_new(const LuProblem *problem);
void lu_line_state_free(LuLineState *state);
/* Makes `state` the same as `source`, of the same problem, so as to resume from its prefix. */
void lu_line_state_assign(LuLineState *state, const LuLineState *source);

/* Places `job` behind the others, fills `row` with its operation at each stage, and returns its
 * completion. */
LuTime lu_line_state_place(LuLineState *state, guint job, LuOperation *row);

/* The idle time so far of a stage's machines, and of a link's carts. */
LuTime lu_line_state_stage_idle(const LuLineState *state, guint stage);
LuTime lu_line_state_link_idle(const LuLineState *state, guint link);

LuTotals lu_line_state_totals(const LuLineState *state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuLineState, lu_line_state_free)
