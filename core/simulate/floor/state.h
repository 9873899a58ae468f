/* A floor at one moment, and the small changes that the rule is made of. A job is known by its
 * position. A "column" is a machine as one stage has it, so at a return the one that stands in. */
#pragma once

#include "core/simulate/floor/floor.h"

#define LU_NOT_DUE G_MAXINT64

G_STATIC_ASSERT(LU_MAX_STAGES <= 64);

typedef enum {
    LU_PHASE_EMPTY,
    LU_PHASE_ARRIVING, /* it has taken a job that is still on its cart */
    LU_PHASE_CHANGEOVER,
    LU_PHASE_RUN,
    LU_PHASE_HOLDING, /* finished jobs block it */
} LuPhase;

typedef struct {
    LuPhase phase;
    gboolean is_on; /* also available, and not down */
    gboolean is_paused, has_started;
    guint column;
    guint first, held;    /* the job that leads its load, and how many are still on it */
    guint family;         /* that it is set up for */
    guint person;         /* who is at it, or LU_NO_OPERATOR */
    LuTime since;         /* that operator came */
    LuTime ends;          /* the phase, or LU_NOT_DUE while it does not go on */
    LuTime left;          /* of the changeover or run, while it is paused */
    LuTime time;          /* of the run */
    LuTime vacated, busy; /* its last job left; and its time at work */

    LuCrew crew;
    gboolean unattended;
} LuFloorMachine;

typedef struct {
    guint stage;   /* that it is at or bound for */
    guint from;    /* the stage that it has finished, while that is blocked; else LU_NO_STAGE */
    guint machine; /* that it is on, or was last */
    guint next;    /* in the same load, or LU_NO_JOB */
    guint awaited; /* jobs that must be complete first */
    gboolean holds_place; /* in the buffer */
    LuTime completion;    /* LU_NOT_DUE until it is known */
} LuFloorJob;

/* A stage with the link in front of it. */
typedef struct {
    guint waiting, placed; /* jobs that a machine could take; places held in the buffer */
    guint trips;
    LuTime last_leave; /* from its own machines */
    LuTime cart_back[LU_MAX_CARTS];
} LuFloorStage;

typedef struct {
    LuTime time;
    guint position; /* of the job that arrives or is released; LU_NO_JOB for a cart that is back */
} LuArrival;

/* The stretches in which a machine or operator is on or off, as far as any run has needed them. */
typedef struct {
    GArray *stretches;
    guint current;
} LuTurns;

struct LuFloor {
    const LuProblem *problem;
    const LuPlan *plan;

    /* The same in every run. */
    LuTime outset;
    guint own[LU_MAX_MACHINES], stage_of[LU_MAX_MACHINES]; /* by column */
    guint8 preferred[LU_MAX_OPERATORS]; /* those who run the fewest machines first */
    guint *routes;                      /* see lu_floor_next_stage() */
    gboolean *has_begun;                /* by job */
    GArray **followers; /* by job: the unstarted jobs that come after it; NULL for none */
    GArray *facts;      /* see facts.h */
    LuTurns machine_turns[LU_MAX_MACHINES], operator_turns[LU_MAX_OPERATORS];

    const guint *order;
    guint length, words; /* of the order, and of a set of its positions */
    guint *position_of;  /* by job; LU_NO_JOB if the order lacks it */
    LuFloorTrace trace;
    LuOperation unseen; /* takes the writes when no operations are traced */

    LuTime now, next_turn;
    LuTotals totals;
    guint unfinished, paused_count, blocked_count;
    guint64 in_demand; /* the set of stages at which jobs wait */
    LuCrew on_duty, at_work;
    LuFloorMachine machines[LU_MAX_MACHINES];
    LuFloorStage stages[LU_MAX_STAGES];
    LuFloorJob *jobs;
    guint64 *waiting;    /* by column: the set of waiting jobs that it can do */
    guint64 *blocked;    /* the set of finished jobs that are still on a machine */
    LuArrival *arrivals; /* a heap */
    guint arrival_count;
};

/* Brings the floor to the plan's start, with no job in it. */
void lu_floor_reset(LuFloor *floor, const guint *order, guint length, LuFloorTrace trace);

/* The job's next stage that is not on record, after `stage` or with LU_NO_STAGE at first. */
static inline guint lu_floor_next_stage(const LuFloor *floor, guint job, guint stage)
{
    return floor->routes[(gsize)job * (floor->problem->stage_count + 1) + (guint)(stage + 1)];
}

static inline LuOperation *lu_floor_operation(LuFloor *floor, guint position, guint stage)
{
    return floor->trace.operations != NULL
               ? &floor->trace.operations[(gsize)position * floor->problem->stage_count + stage]
               : &floor->unseen;
}

static inline guint64 *lu_floor_waiting(const LuFloor *floor, guint column)
{
    return floor->waiting + (gsize)column * floor->words;
}

/* The highest job of a set from `position` on, or LU_NO_JOB. */
static inline guint lu_floor_first_in(const LuFloor *floor, const guint64 *set, guint position)
{
    guint64 wanted = G_MAXUINT64 << position % 64;
    for (guint word = position / 64; word < floor->words; word++, wanted = G_MAXUINT64) {
        if ((set[word] & wanted) != 0)
            return word * 64 + (guint)__builtin_ctzll(set[word] & wanted);
    }
    return LU_NO_JOB;
}

/* Lets the machines of its stage take the job, or no longer. */
static inline void lu_floor_set_waiting(LuFloor *floor, guint position, gboolean is_waiting)
{
    const guint index = floor->jobs[position].stage;
    const LuStage *stage = &floor->problem->stages[index];
    floor->stages[index].waiting += is_waiting ? 1 : -1;
    floor->in_demand ^= (guint64)(floor->stages[index].waiting == (guint)is_waiting) << index;
    for (guint column = stage->first; column < stage->end; column++) {
        if (lu_problem_time(floor->problem, floor->order[position], column) != LU_TIME_NONE)
            lu_floor_waiting(floor, column)[position / 64] ^= (guint64)1 << position % 64;
    }
}

/* The cart to `stage` that is back first. */
static inline guint lu_floor_first_cart(const LuFloor *floor, guint stage)
{
    const LuTime *back = floor->stages[stage].cart_back;
    guint first = 0;
    for (guint cart = 1; cart < lu_link_cart_count(&floor->problem->links[stage - 1]); cart++)
        first = back[cart] < back[first] ? cart : first;
    return first;
}

/* Whether a job that blocks a machine could set off. */
static inline gboolean lu_floor_has_cart(const LuFloor *floor, guint position)
{
    const guint stage = floor->jobs[position].stage;
    return floor->stages[stage].cart_back[lu_floor_first_cart(floor, stage)] <= floor->now;
}

static inline gboolean lu_floor_is_staffed(const LuFloor *floor, const LuFloorMachine *machine)
{
    return machine->crew == 0 || (machine->crew & floor->on_duty & ~floor->at_work) != 0;
}

static inline LuTime lu_floor_changeover(const LuFloor *floor, guint machine, guint position)
{
    return lu_problem_changeover(floor->problem, machine, floor->machines[machine].family,
                                 floor->problem->family[floor->order[position]]);
}

/* Whether the column's machine would end a waiting job's changeover and run before its next stop.
 */
gboolean lu_floor_fits(const LuFloor *floor, guint column, guint position);

/* The job is at its stage from `time` on; or with LU_NO_JOB, something else happens then. */
void lu_floor_expect(LuFloor *floor, guint position, LuTime time);
LuArrival lu_floor_pop_arrival(LuFloor *floor);

/* A job that has done nothing yet goes to its first stage once it is released. */
void lu_floor_enter(LuFloor *floor, guint position);
void lu_floor_complete(LuFloor *floor, guint position, LuTime time);

/* A job sets off at `time` from the stage `from` to `stage`. Returns when it arrives. */
LuTime lu_floor_travel(LuFloor *floor, guint position, guint from, guint stage, LuTime time);

/* Puts a job on the column's machine, behind any that it holds. */
void lu_floor_load(LuFloor *floor, guint position, guint column);

/* A job that is done at `stage` leaves or blocks its machine. */
void lu_floor_finish(LuFloor *floor, guint position, guint stage);

/* A job that blocks a machine leaves it for its next stage. Returns when it arrives. */
LuTime lu_floor_set_off(LuFloor *floor, guint position);

/* Gives the machine the free operator who runs the fewest machines, or frees the one at it. */
void lu_floor_staff(LuFloor *floor, LuFloorMachine *machine);
void lu_floor_free_operator(LuFloor *floor, LuFloorMachine *machine);
