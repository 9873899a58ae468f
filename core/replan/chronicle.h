/* Puts what a schedule has on record into a history. */
#pragma once

#include "core/simulate/schedule.h"

/* Adds an event of `kind` for an operation, if it has started. */
void lu_chronicle_work(GArray *history, const LuSchedule *schedule, guint position, guint stage,
                       LuEventKind kind);

/* For a job that leaves the plan: its work so far, and unless `end` is LU_TIME_NONE that it was
 * complete then. */
void lu_chronicle_job(GArray *history, const LuSchedule *schedule, guint position, LuTime end);

void lu_chronicle_stoppage(LuPlan *plan, guint machine, LuInterval span);

/* Moves the plan's moment of re-planning on, and keeps the stoppages that it passes. */
void lu_plan_move_on(LuPlan *plan, LuTime moment);
