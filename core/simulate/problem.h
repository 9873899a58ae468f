/* A checked plan as plain numbers: what the simulator and the searches read. Immutable, so
 * threads may share it. */
#pragma once

#include "core/model/plan.h"

typedef struct {
    LuPlan *plan;
    guint job_count, machine_count, transporter_count;
    const LuLink *links; /* a buffer of job_count places or more acts as unlimited */

    /* By job. */
    LuTime *times;   /* [job * machine_count + machine] */
    LuTime *release; /* at least 0, and no earlier than the moment of re-planning */
    LuTime *due;     /* LU_TIME_NONE for none */
    guint *weight;
    guint *family; /* 1 to family_count; 0 for none */

    /* By position: the job that must stay there (pinned or under way), or LU_NO_JOB. */
    guint *fixed;
    guint under_way_count;

    /* By machine. */
    LuTime origin[LU_MAX_STAGES];     /* idle time counts from here; the first job's `leave[k-1]` */
    LuTime not_before[LU_MAX_STAGES]; /* a floor under `ready`: the machine is down; else 0 */
    /* By link: when the transporter is first free. Its idle time counts from here. */
    LuTime transporter_origin[LU_MAX_STAGES];

    guint family_count;
    guint first_family; /* what the machines are set up for before the first job; 0 for nothing */
    gboolean has_changeovers;
    LuTime *changeover_table; /* [machine][from][to], family_count + 1 square; NULL if too large */
    GHashTable *changeover_overrides; /* stands in for the table */
} LuProblem;

/* `plan` must have passed lu_plan_check(). */
LuProblem *lu_problem_new(const LuPlan *plan);
LuProblem *lu_problem_ref(const LuProblem *problem);
void lu_problem_unref(LuProblem *problem);

/* The changeover on `machine` between two families. */
LuTime lu_problem_changeover(const LuProblem *problem, guint machine, guint from, guint to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuProblem, lu_problem_unref)
