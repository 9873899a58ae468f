/* The ways to sequence that the window offers, and running one of them as background work. */
#pragma once

#include "core/search/solve.h"
#include "core/simulate/risk.h"

#define LU_LONGER_SECONDS 10.0

typedef enum {
    /* The searches, numbered as their objectives. */
    LU_APPROACH_BALANCE = LU_OBJECTIVE_TRADEOFF,
    LU_APPROACH_MAKESPAN = LU_OBJECTIVE_MAKESPAN,
    LU_APPROACH_TARDINESS = LU_OBJECTIVE_TARDINESS,
    LU_APPROACH_MAX_LATENESS = LU_OBJECTIVE_MAX_LATENESS,
    LU_APPROACH_IDLE = LU_OBJECTIVE_IDLE,
    LU_APPROACH_ON_TIME = LU_OBJECTIVE_ON_TIME,
    LU_APPROACH_LATE_JOBS = LU_OBJECTIVE_LATE_JOBS,
    /* The rules. */
    LU_APPROACH_UTILITY = LU_OBJECTIVE_COUNT,
    LU_APPROACH_EDD,
    LU_APPROACH_JOHNSON,
    LU_APPROACH_NEH,
    LU_APPROACH_COUNT,
} LuApproach;

static inline gboolean lu_approach_is_search(LuApproach approach)
{
    return approach < LU_APPROACH_UTILITY;
}

gboolean lu_approach_needs_due_dates(LuApproach approach);

/* Translated: what its result is called ("Earliest finish"), and its entry in a menu. */
const char *lu_approach_name(LuApproach approach);
const char *lu_approach_menu_label(LuApproach approach);

/* A task for a LuWorkKind. Its partial results are LuFronts. */
typedef struct {
    LuApproach approach;
    LuProblem *problem;
    LuSolveOptions options;
    LuFront *previous;
    LuSolution *solution; /* afterwards; NULL for a rule that was stopped */
    LuRisk *risks[2]; /* of the plan's own order and the solution's; NULL unless they are added */
} LuSolveTask;

/* A search goes on from `previous`, which may be NULL. */
LuSolveTask *lu_solve_task_new(LuApproach approach, const LuProblem *problem,
                               const LuFront *previous);
void lu_solve_task_run(gpointer data, const LuMonitor *monitor);
void lu_solve_task_free(gpointer data);
