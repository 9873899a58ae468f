/* Any line, as the fast paths read it: what each stage is like, and where its times are in a state.
 *
 * A state is a row of numbers with all that the jobs placed so far mean for those to come. Carts,
 * buffer places and machines that are all alike have no identity there: their times are sorted. */
#pragma once

#include "core/search/evaluate/off-times.h"
#include "core/simulate/schedule.h"

typedef struct {
    guint column; /* of a job's record, which machines with the same times share */
    gint64 not_before;
    gint64 changeover; /* between any two families, unless it lists pairs */
    gboolean lists_pairs;
    LuOffStretch *off; /* NULL if it is always on */
    guint cursor;      /* in a state: the first of `off` that it has not passed */
} LuHybridMachine;

typedef enum {
    LU_STAGE_SINGLE,
    LU_STAGE_POOL, /* machines that differ in nothing, and have no changeovers or hours */
    LU_STAGE_CHOICE,
} LuStageKind;

/* A stage with the link in front of it. */
typedef struct {
    LuStageKind kind;
    guint first, end; /* its machines; a state begins with when each machine was vacated */
    gboolean has_changeovers;

    gint64 loaded, empty;
    guint cart_count, places; /* places are 0 unless they can run out */
    gboolean has_buffer;

    /* In a state. */
    guint families; /* each machine's last, if it has changeovers */
    guint last_leave;
    guint carts;  /* when each is back, then the last return from a trip */
    guint starts; /* that hold the places */
} LuHybridStage;

typedef struct {
    guint stage_count, column_count;
    LuHybridStage stages[LU_MAX_STAGES];
    LuHybridMachine machines[LU_MAX_MACHINES];
    guint64 *routes; /* by job: a bit for each stage that it visits */

    guint state_size;
    guint work, makespan; /* in a state; work is that of the machines and the carts */
    gint64 *outset;       /* the state after the fixed head of the sequence */

    guint interruptions; /* how often a machine goes off between then and the plan's own end */
} LuHybrid;

/* Makes one number of a state, its progress: the sum of a price times the moment at which each
 * machine can next be used. That is no earlier than a job can pass the stage before and be carried
 * over. Only its time on counts, so that nothing is gained by putting off a stop. */
typedef struct {
    guint of_machine[LU_MAX_MACHINES];
    gint64 passage[LU_MAX_STAGES];
} LuPrices;

/* Times are in `unit`s. The first `fixed_count` jobs of `schedule` are the fixed head. */
LuHybrid *lu_hybrid_new(const LuSchedule *schedule, guint fixed_count, LuTime unit);
void lu_hybrid_free(LuHybrid *hybrid);
