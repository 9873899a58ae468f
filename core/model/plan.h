/* A plan: the line, the jobs, their sequence and the clock.
 *
 * A plan that others hold is never changed. To edit one, take lu_plan_copy() (cheap: the jobs are
 * shared), change the copy, and pass it through lu_plan_check().
 *
 * A "job" argument is an index into the job list, and an "order" holds every job once. A "machine"
 * is an index into all machines of the line, stage after stage. */
#pragma once

#include "core/model/clock.h"
#include "core/model/error.h"
#include "core/model/goal.h"
#include "core/model/history.h"
#include "core/model/issued.h"
#include "core/model/job.h"
#include "core/model/line.h"
#include "core/model/listing.h"

#define LU_ALPHA_ONE 1000
#define LU_NO_JOB G_MAXUINT

/* In thousandths. */
#define LU_USUAL_SPREAD 150
#define LU_MAX_SPREAD 500

typedef struct {
    char *name;
    GArray *order; /* guint; follows the job list as jobs come and go */
} LuScenario;

typedef struct LuPlan {
    char *title; /* NULL for none */
    guint alpha; /* the weight of idle time, 0 to LU_ALPHA_ONE */
    gboolean has_goal;
    LuObjective goal;
    gboolean has_spread;
    guint spread; /* see lu_plan_spread() */
    LuUnit unit;
    LuClock *clock; /* NULL for none; needs a unit */

    guint stage_count, machine_count;
    LuStage stages[LU_MAX_STAGES];
    LuMachine machines[LU_MAX_MACHINES];
    LuLink links[LU_MAX_STAGES]; /* links[s] leads from stage s to s + 1; the last one is zero */

    /* A floor: jobs pass each other, and the sequence is a list of priorities. Else a line. */
    gboolean passing;
    guint operator_count;
    LuOperator operators[LU_MAX_OPERATORS];

    GPtrArray *jobs;   /* LuJob, in the order of the job list, which breaks ties */
    GArray *sequence;  /* guint; on a line, jobs under way come first */
    GArray *scenarios; /* LuScenario */
    guint next_job_id;

    LuTime replanned_at; /* nothing unrecorded starts earlier; LU_TIME_NONE if never re-planned */

    LuIssued *issued;       /* NULL if the floor was given none */
    LuIssued *first_issued; /* of the same week, once that has been replaced; else NULL */
    GArray *history;        /* nullable; change it through lu_plan_edit_history() */

    /* The headings of the details that give a job's quantity and its part; NULL for none. */
    char *quantity_detail, *part_detail;

    LuFields import;    /* how the job list was read, so that it can be read again */
    LuListing *listing; /* what it held; NULL if none has been read */
    LuFields view;      /* how the window and the printouts show this plan */
} LuPlan;

/* A plan with no machines and no jobs. */
LuPlan *lu_plan_new(void);
LuPlan *lu_plan_copy(const LuPlan *plan);
LuPlan *lu_plan_ref(const LuPlan *plan);
void lu_plan_unref(LuPlan *plan);

/* Gives `plan` the clock, the spread, the line and the jobs of `source`, which has the same list of
 * jobs. */
void lu_plan_take_problem(LuPlan *plan, const LuPlan *source);

/* Whether everything that a plan file holds is the same. */
gboolean lu_plan_equal(const LuPlan *a, const LuPlan *b);

/* Whether every order has the same schedule and risk, and the same jobs are fixed in the same
 * places: the two differ at most in title, α, goal, settings, colours, scenarios, the issued plan,
 * the history and the order of the free jobs. */
gboolean lu_plan_same_problem(const LuPlan *a, const LuPlan *b);

/* Checks every value, name and limit, and that no order's totals can overflow. A plan with no
 * jobs passes. */
gboolean lu_plan_check(const LuPlan *plan, GError **error);

/* Adds to `notices` (nullable) what a checked plan holds that has no effect, and may be a slip. */
void lu_plan_find_oddities(const LuPlan *plan, GPtrArray *notices);

/* A new phrase that names something of the plan that only a floor can have, or NULL. */
char *lu_plan_find_floor_feature(const LuPlan *plan);

/* Whether this is the textbook line: one machine a stage, at most one cart a link, no skipped stage
 * and no machine's own hours or stops. Stage s is then machine s. */
gboolean lu_plan_is_plain(const LuPlan *plan);
gboolean lu_plan_has_own_hours(const LuPlan *plan);
gboolean lu_plan_has_operator_shifts(const LuPlan *plan);

/* What Sequence and all advice aim for: the plan's own goal, else due dates first. */
static inline LuObjective lu_plan_goal(const LuPlan *plan)
{
    return plan->has_goal ? plan->goal : LU_OBJECTIVE_ON_TIME;
}

/* How far off the times usually are, in thousandths. A textbook plan, with no start, is exact. */
static inline guint lu_plan_spread(const LuPlan *plan)
{
    return plan->has_spread ? plan->spread : plan->clock != NULL ? LU_USUAL_SPREAD : 0;
}

static inline const char *lu_plan_stage_name(const LuPlan *plan, guint stage)
{
    const LuStage *self = &plan->stages[stage];
    return self->name != NULL ? self->name : plan->machines[self->first].name;
}

/* The machine itself, also for one that stands in for it at a return. */
static inline guint lu_plan_own_machine(const LuPlan *plan, guint machine)
{
    const LuStage *stage = &plan->stages[plan->machines[machine].stage];
    return machine - stage->first + stage->own;
}

static inline gboolean lu_plan_is_stand_in(const LuPlan *plan, guint machine)
{
    return lu_plan_own_machine(plan, machine) != machine;
}

/* Without those that stand in at a return. */
guint lu_plan_count_own_machines(const LuPlan *plan);

/* The stage whose machines do `stage`: itself, unless it is a return. */
static inline guint lu_plan_home_stage(const LuPlan *plan, guint stage)
{
    return plan->machines[plan->stages[stage].own].stage;
}

/* Whether the job is on record as having left every stage that it visits. */
gboolean lu_job_is_finished(const LuPlan *plan, const LuJob *job);

/* Whether the job keeps its position: it is pinned, under way on a line, or finished. */
static inline gboolean lu_job_is_fixed(const LuPlan *plan, const LuJob *job)
{
    return job->pinned ||
           (job->records != NULL && (!plan->passing || lu_job_is_finished(plan, job)));
}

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

/* A new table from each job's name, which it borrows, to its index. */
GHashTable *lu_plan_index_jobs(const LuPlan *plan);

/* `wanted` if no job has that name, else "wanted (2)", "wanted (3)" and so on. */
char *lu_plan_unused_job_name(const LuPlan *plan, const char *wanted);

/* Adds a job with times of 0 to the end of the job list, the sequence and each scenario. */
LuJob *lu_plan_add_job(LuPlan *plan, const char *name);
/* The job, no longer shared with any other plan. */
LuJob *lu_plan_edit_job(LuPlan *plan, guint job);
/* The job stays that of its row in the listing and the issued plan, and others go on waiting for
 * it. */
void lu_plan_rename_job(LuPlan *plan, guint job, const char *name);
/* Later jobs move down one index, and none waits for it any more. */
void lu_plan_remove_job(LuPlan *plan, guint job);

/* The headings of all jobs' details, as they first appear. The plan owns the strings. */
GPtrArray *lu_plan_detail_headings(const LuPlan *plan);

/* Adds a stage of one machine at the end, with times of 0, no buffer and no transporter. The plan
 * must be under LU_MAX_STAGES and LU_MAX_MACHINES. */
LuMachine *lu_plan_add_stage(LuPlan *plan, const char *name);
/* Makes `stage` a return to the machines of the earlier `home`, behind unlimited room; or with
 * LU_NO_STAGE gives it one machine of its own. Each job keeps its least time there. The machines
 * must stay within LU_MAX_MACHINES, and no other stage may return to this one. */
void lu_plan_set_return(LuPlan *plan, guint stage, guint home);
/* Adds a return to `home` at the end, named after it, and makes the plan a floor. */
void lu_plan_add_return(LuPlan *plan, guint home);

/* With room for pallets it is a floor with unlimited buffers, and else a line with none. */
void lu_plan_set_room(LuPlan *plan, gboolean has_room);

/* The first stage after `after` that returns to the machines of `home`, or LU_NO_STAGE. */
guint lu_plan_next_return(const LuPlan *plan, guint home, guint after);
/* Takes the link after the stage with it, or for the last stage the link before. No other stage may
 * return to it. */
void lu_plan_remove_stage(LuPlan *plan, guint stage);
/* Exchanges two stages and their times; the links stay where they are. */
void lu_plan_swap_stages(LuPlan *plan, guint a, guint b);

/* Adds a machine to a stage; one that was its own machine keeps that name as the stage's. It gets
 * the time of each job that has one time there, and is ruled out for the others. The plan must
 * have room for it, also at each return to the stage. */
LuMachine *lu_plan_add_machine(LuPlan *plan, guint stage, const char *name);
gboolean lu_plan_has_room_for_machine(const LuPlan *plan, guint stage);
/* Removes one of a stage's several machines, with its times and records. A job that only it could
 * do then skips the stage. */
void lu_plan_remove_machine(LuPlan *plan, guint machine);
/* These keep the name that the job list has. A stage that is its own machine is renamed with it. */
void lu_plan_rename_machine(LuPlan *plan, guint machine, const char *name);
void lu_plan_rename_stage(LuPlan *plan, guint stage, const char *name);
/* Passes names that were set in any other way on to the returns. */
void lu_plan_name_stand_ins(LuPlan *plan);
/* A name for one more machine at a stage: "Saw 2" beside "Saw", "Lathe 3" beside "Lathe 1". */
char *lu_plan_unused_machine_name(const LuPlan *plan, guint stage);
/* `wanted` if no stage or machine has that name, else "wanted (2)" and so on. */
char *lu_plan_unused_stage_name(const LuPlan *plan, const char *wanted);
/* LU_NO_MACHINE or LU_NO_STAGE when there is none. */
guint lu_plan_find_machine(const LuPlan *plan, const char *name);
guint lu_plan_find_stage(const LuPlan *plan, const char *name);
/* Whether a stage or a machine has that name. */
gboolean lu_line_has_name(const LuPlan *plan, const char *name);

/* Adds an operator who runs nothing yet. The plan must be under LU_MAX_OPERATORS. */
LuOperator *lu_plan_add_operator(LuPlan *plan, const char *name);
void lu_plan_remove_operator(LuPlan *plan, guint person);
/* LU_NO_OPERATOR when there is none. */
guint lu_plan_find_operator(const LuPlan *plan, const char *name);
/* "Operator 3", say. */
char *lu_plan_unused_operator_name(const LuPlan *plan);

/* The history, no longer shared with any other plan. Each call copies it. */
GArray *lu_plan_edit_history(LuPlan *plan);
/* Has the issued plans and the history follow a renaming. */
void lu_plan_follow_name(LuPlan *plan, LuNameKind kind, const char *old, const char *name);

/* Drops the state that cleared-away jobs left the line in. */
void lu_plan_forget_cleared(LuPlan *plan);

/* Keeps `order` under `name`, in place of any scenario of that name. */
void lu_plan_set_scenario(LuPlan *plan, const char *name, const guint *order);
void lu_plan_remove_scenario(LuPlan *plan, guint scenario);

/* Working time of a due date (a date alone means its end), or LU_TIME_NONE. */
LuTime lu_plan_resolve_due(const LuPlan *plan, LuMoment due);
/* Working time of a release or availability (a date alone means its beginning); at least 0. */
LuTime lu_plan_resolve_earliest(const LuPlan *plan, LuMoment moment);
/* The date and time, to the second, of a working time in a plan with a clock. */
LuMoment lu_date_at(const LuPlan *plan, LuTime time, LuEdge edge);
/* The same if the plan has a clock, and else the number. */
LuMoment lu_plan_moment_at(const LuPlan *plan, LuTime time, LuEdge edge);
/* The working time that a stop takes; it has no length if it falls outside all shifts. */
LuInterval lu_plan_resolve_stop(const LuPlan *plan, const LuStop *stop);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPlan, lu_plan_unref)
