/* A checked plan as plain numbers: what the simulator and the searches read. Immutable, so
 * threads may share it. */
#pragma once

#include "core/simulate/hours.h"

typedef struct {
    LuPlan *plan;
    gboolean is_plain; /* see lu_plan_is_plain() */
    guint job_count, stage_count, machine_count, cart_count;
    const LuStage *stages;
    const LuLink *links; /* a buffer of job_count places or more acts as unlimited */

    /* By job. */
    LuTime *times;           /* see lu_problem_time() */
    const LuTime *estimates; /* the same, but in a run with other times still the plan's */
    LuTime *release;         /* at least 0, and no earlier than the moment of re-planning */
    LuTime *due;             /* LU_TIME_NONE for none */
    guint *weight;
    guint *family; /* 1 to family_count; 0 for none */

    /* By position: the job that must stay there (pinned or under way), or LU_NO_JOB. */
    guint *fixed;
    guint under_way_count; /* see lu_plan_under_way_count() */

    /* By machine; one that stands in for another has the same. */
    LuTime origin[LU_MAX_MACHINES];      /* it is first free; its idle time counts from here */
    LuTime not_before[LU_MAX_MACHINES];  /* a floor under `ready`: the machine is down; else 0 */
    guint first_family[LU_MAX_MACHINES]; /* what it is set up for at first; 0 for nothing */
    LuHours *hours[LU_MAX_MACHINES];
    gboolean has_own_hours;

    LuHours *operator_hours[LU_MAX_OPERATORS];

    /* By link and cart: when it is first free. Its idle time counts from here. */
    LuTime cart_origin[LU_MAX_STAGES][LU_MAX_CARTS];

    guint family_count;
    gboolean has_changeovers;
    LuTime *changeover_table; /* [machine][from][to], family_count + 1 square; NULL if too large */
    GHashTable *changeover_overrides; /* stands in for the table */
} LuProblem;

/* `plan` must have passed lu_plan_check(). */
LuProblem *lu_problem_new(const LuPlan *plan);
LuProblem *lu_problem_ref(const LuProblem *problem);
void lu_problem_unref(LuProblem *problem);

/* LU_TIME_NONE where the job may not use the machine: it cannot do the job, or the job is fixed to
 * or recorded on another. */
static inline LuTime lu_problem_time(const LuProblem *problem, guint job, guint machine)
{
    return problem->times[(gsize)job * problem->machine_count + machine];
}

static inline gboolean lu_problem_buffer_can_fill(const LuProblem *problem, guint link)
{
    return problem->links[link].buffer < problem->job_count;
}

/* The places of a link's buffer if they can run out, else 0. */
static inline guint lu_problem_limited_places(const LuProblem *problem, guint link)
{
    return lu_problem_buffer_can_fill(problem, link) ? problem->links[link].buffer : 0;
}

/* Whether the machine starts each job so that it can leave as soon as it is done. */
static inline gboolean lu_problem_is_just_in_time(const LuProblem *problem, guint machine)
{
    return machine < problem->stages[0].end && !problem->has_own_hours &&
           problem->hours[machine] == NULL;
}

/* The changeover on `machine` between two families. */
LuTime lu_problem_changeover(const LuProblem *problem, guint machine, guint from, guint to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuProblem, lu_problem_unref)
