/* A plan: the line, the jobs, their sequence and the clock.
 *
 * A plan that others hold is never changed. To edit one, take lu_plan_copy() (cheap: the jobs are
 * shared), change the copy, and pass it through lu_plan_check().
 *
 * A "job" argument is an index into the job list, and an "order" holds every job once. */
#pragma once

#include "core/model/clock.h"
#include "core/model/error.h"
#include "core/model/job.h"
#include "core/model/line.h"

#define LU_ALPHA_ONE 1000
#define LU_NO_JOB G_MAXUINT

typedef struct {
    char *name;
    GArray *order; /* guint; follows the job list as jobs come and go */
} LuScenario;

typedef struct LuPlan {
    char *title; /* NULL for none */
    guint alpha; /* the weight of idle time, 0 to LU_ALPHA_ONE */
    LuUnit unit;
    LuClock *clock; /* NULL for none; needs a unit */

    guint machine_count;
    LuMachine machines[LU_MAX_STAGES];
    LuLink links[LU_MAX_STAGES]; /* links[j] follows machine j; the last machine's is zero */

    GPtrArray *jobs;   /* LuJob, in the order of the job list, which breaks ties */
    GArray *sequence;  /* guint; jobs under way come first */
    GArray *scenarios; /* LuScenario */
    guint next_job_id;

    LuTime replanned_at;  /* nothing unrecorded starts earlier; LU_TIME_NONE if never re-planned */
    char *cleared_family; /* of the last job cleared away; NULL for none */
} LuPlan;

/* A plan with no machines and no jobs. */
LuPlan *lu_plan_new(void);
LuPlan *lu_plan_copy(const LuPlan *plan);
LuPlan *lu_plan_ref(const LuPlan *plan);
void lu_plan_unref(LuPlan *plan);

/* Whether everything that a plan file holds is the same. */
gboolean lu_plan_equal(const LuPlan *a, const LuPlan *b);

/* Whether every order has the same schedule and the same jobs are fixed in the same places:
 * the two differ at most in title, α, scenarios and the order of the free jobs. */
gboolean lu_plan_same_problem(const LuPlan *a, const LuPlan *b);

/* Checks every value, name and limit, and that no order's totals can overflow. A plan with no
 * jobs passes. */
gboolean lu_plan_check(const LuPlan *plan, GError **error);

static inline guint lu_plan_job_count(const LuPlan *plan)
{
    return plan->jobs->len;
}

static inline const LuJob *lu_plan_job(const LuPlan *plan, guint job)
{
    return g_ptr_array_index(plan->jobs, job);
}

static inline const guint *lu_plan_order(const LuPlan *plan)
{
    return (const guint *)(gconstpointer)plan->sequence->data;
}

static inline const LuJob *lu_plan_job_at(const LuPlan *plan, guint position)
{
    return lu_plan_job(plan, lu_plan_order(plan)[position]);
}

/* These return LU_NO_JOB when there is none. */
guint lu_plan_find_job(const LuPlan *plan, const char *name);
guint lu_plan_find_job_by_id(const LuPlan *plan, guint id);

/* `wanted` if no job has that name, else "wanted (2)", "wanted (3)" and so on. */
char *lu_plan_unused_job_name(const LuPlan *plan, const char *wanted);

/* Adds a job with times of 0 to the end of the job list, the sequence and each scenario. */
LuJob *lu_plan_add_job(LuPlan *plan, const char *name);
/* The job, no longer shared with any other plan. */
LuJob *lu_plan_edit_job(LuPlan *plan, guint job);
/* Later jobs move down one index. */
void lu_plan_remove_job(LuPlan *plan, guint job);

/* Adds a machine at the end, with times of 0, no buffer and no transporter. The plan must have
 * fewer than LU_MAX_STAGES. */
LuMachine *lu_plan_add_stage(LuPlan *plan, const char *name);
/* Takes the link after the machine with it, or for the last machine the link before. */
void lu_plan_remove_stage(LuPlan *plan, guint machine);
/* Exchanges two machines and their times; the links stay where they are. */
void lu_plan_swap_stages(LuPlan *plan, guint a, guint b);

/* Keeps `order` under `name`, in place of any scenario of that name. */
void lu_plan_set_scenario(LuPlan *plan, const char *name, const guint *order);
void lu_plan_remove_scenario(LuPlan *plan, guint scenario);

/* Working time of a due date (a date alone means its end), or LU_TIME_NONE. */
LuTime lu_plan_resolve_due(const LuPlan *plan, LuMoment due);
/* Working time of a release or availability (a date alone means its beginning); at least 0. */
LuTime lu_plan_resolve_earliest(const LuPlan *plan, LuMoment moment);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPlan, lu_plan_unref)
