/* An order with every time and total that the simulator gives it. */
#pragma once

#include "core/simulate/operation.h"

/* A job at a stage; for a cart or link, at the one that it is taken to. */
typedef struct {
    guint position, stage;
    guint stint; /* for an operator */
} LuTurn;

/* What one machine, operator, cart or link handles, in order of time. Over a link of a line with
 * several carts, or none, it is in the order of the sequence instead. */
typedef struct {
    guint count;
    LuTurn *turns;
} LuQueue;

/* Immutable and reference-counted. */
typedef struct {
    LuProblem *problem;
    guint length; /* the number of jobs, or fewer for a partial schedule */
    guint *order;
    LuOperation *operations; /* [position * stage_count + stage] */
    LuTime *completions;     /* by position */
    LuQueue *queues;         /* of the machines, the operators, then of each link and its carts */
    GArray *stints;          /* LuStint */
    GArray **waits; /* those that the simulator noted, by machine; see lu_machine_waits() */
    LuTotals totals;
} LuSchedule;

/* Simulates `order`, in which on a line the jobs under way come first. */
LuSchedule *lu_schedule_new(const LuProblem *problem, const guint *order);
LuSchedule *lu_schedule_new_partial(const LuProblem *problem, const guint *order, guint length);
/* Simulates a checked plan's own sequence. */
LuSchedule *lu_schedule_new_for_plan(const LuPlan *plan);
LuSchedule *lu_schedule_ref(const LuSchedule *schedule);
void lu_schedule_unref(LuSchedule *schedule);

static inline const LuPlan *lu_schedule_plan(const LuSchedule *schedule)
{
    return schedule->problem->plan;
}

static inline const LuJob *lu_schedule_job(const LuSchedule *schedule, guint position)
{
    return lu_plan_job(schedule->problem->plan, schedule->order[position]);
}

static inline const LuOperation *lu_schedule_operation(const LuSchedule *schedule, guint position,
                                                       guint stage)
{
    return &schedule->operations[(gsize)position * schedule->problem->stage_count + stage];
}

/* The first stage that the job visits, and the next one after `stage`, or LU_NO_STAGE. */
guint lu_schedule_first_stage(const LuSchedule *schedule, guint position);
guint lu_schedule_next_stage(const LuSchedule *schedule, guint position, guint stage);

/* When the job first starts, and when it last leaves. */
LuTime lu_schedule_entry(const LuSchedule *schedule, guint position);
LuTime lu_schedule_completion(const LuSchedule *schedule, guint position);

/* Completion minus due date, or LU_TIME_NONE for a job without one. */
LuTime lu_schedule_lateness(const LuSchedule *schedule, guint position);

/* The length of the changeover before an operation. It begins at `set_up`, and pauses while the
 * machine is off. */
LuTime lu_schedule_changeover(const LuSchedule *schedule, guint position, guint stage);

/* When a job that crosses `link` sets off; it is put down `loaded` later. It uses the link in front
 * of the stage that it goes to, whatever it has skipped. */
LuTime lu_schedule_departure(const LuSchedule *schedule, guint position, guint link);

const LuQueue *lu_schedule_machine_queue(const LuSchedule *schedule, guint machine);
const LuQueue *lu_schedule_operator_queue(const LuSchedule *schedule, guint person);
const LuQueue *lu_schedule_cart_queue(const LuSchedule *schedule, guint link, guint cart);
const LuQueue *lu_schedule_link_queue(const LuSchedule *schedule, guint link);

static inline const LuOperation *lu_queue_operation(const LuSchedule *schedule,
                                                    const LuQueue *queue, guint index)
{
    return lu_schedule_operation(schedule, queue->turns[index].position, queue->turns[index].stage);
}

/* The turns of a machine's queue that are done together with the one at `index`: from `first` on,
 * and as many as it returns. */
guint lu_queue_batch(const LuSchedule *schedule, const LuQueue *queue, guint index, guint *first);

/* On a line: how many of the queue's jobs are ahead of `position` in the sequence, and the position
 * of the last of those, or LU_NO_JOB. */
guint lu_queue_count_before(const LuQueue *queue, guint position);
guint lu_queue_previous(const LuQueue *queue, guint position);

/* The names of those who work on an operation's changeover or run, in turn, up to NULL. Free the
 * array with g_free(). */
const char **lu_schedule_operators(const LuSchedule *schedule, guint position, guint stage);

/* 1 − idle / (the machines' time on + carts × makespan); 1 when that is 0. */
double lu_utilization(const LuProblem *problem, const LuTotals *totals);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuSchedule, lu_schedule_unref)
