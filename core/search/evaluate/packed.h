/* A problem as the methods read it. Immutable, so threads may share it. It is in one of three
 * forms:
 * - In the general form, the plain simulator costs every order.
 * - The hybrid form is that of a hybrid flow shop: jobs choose machines, skip stages and wait for
 *   hours.
 * - In the plain form, a time on a machine has the loaded trips before that machine taken off, so
 *   that a job arrives at the moment it leaves and only the round trip is left to model. An earlier
 *   state never leads to a later one, which its own fast paths rely on.
 *
 * In the last two, times are divided by their greatest common divisor, `unit`, and the fixed jobs
 * at the head of the sequence are simulated once. */
#pragma once

#include "core/search/basics/features.h"
#include "core/search/basics/method.h"
#include "core/search/basics/objective.h"
#include "core/search/evaluate/changeovers.h"
#include "core/search/evaluate/hybrid.h"

/* The due date of a job without one; its negative is earlier than any time. */
#define LU_NEVER (G_GINT64_CONSTANT(1) << 61)
#define LU_NEVER_NARROW (1 << 30)
/* Rows of times are padded to a multiple of this, so that vectors can load them whole. */
#define LU_ROW_PADDING 8

/* A job's record is a column of time for each machine, LU_NEVER where it cannot go, then these.
 * Work is the sum of its least time at each stage. */
enum {
    LU_FIELD_RELEASE,
    LU_FIELD_DUE,
    LU_FIELD_WEIGHT,
    LU_FIELD_FAMILY,
    LU_FIELD_WORK,
    LU_FIELD_COUNT
};

/* The totals of an order in packed form: each is the true total less a constant, over `unit`. */
typedef struct {
    gint64 idle, tardiness, makespan;
    gint64 lateness; /* the greatest; meaningless when no job has a due date */
    gint64 late_jobs;
} LuCost;

typedef struct LuPacked {
    LuProblem *problem;
    LuFeatures features;
    LuSearchMethods methods; /* its form, and those that may be used on it */
    guint job_count, machine_count;
    guint resource_count; /* machines and transporters */
    LuTime unit;
    LuTime idle_offset, completion_offset; /* in ticks */

    guint first; /* the first free position, or job_count */
    guint free_count;
    guint *slots;   /* the free positions, ascending */
    guint *slot_at; /* by position: its index in `slots`, or LU_NO_JOB */

    gint64 *prefix_completions; /* by position, before `first` */

    guint column_count, record_size;
    gint64 *records;
    gint32 *narrow_records; /* NULL unless every time of every order fits 31 bits */
    gint64 latest_release;
    gboolean has_due_dates;
    LuChangeovers *changeovers; /* NULL if there are none */

    LuHybrid *hybrid; /* NULL in the other forms */

    /* All that follows is for the plain form. */
    struct LuPacked *twin; /* the same in the hybrid form, with the same unit and changeovers */

    LuTime trips[LU_MAX_STAGES]; /* in ticks: the loaded trips before each machine */

    /* By link; the last machine has a link that never holds a job back. */
    gint64 cycle[LU_MAX_STAGES]; /* the cart's round trip, or 0 */
    guint buffer[LU_MAX_STAGES]; /* LU_BUFFER_UNLIMITED if it can never fill */
    /* From a row of `ready` times to the one that frees a place after the machine; for an
     * unlimited buffer, to the machine's own, which delays nothing. */
    int room[LU_MAX_STAGES];
    guint depth;                       /* the largest limited buffer */
    gint64 idle_weight[LU_MAX_STAGES]; /* 1, and 1 more for a cart */

    /* The job at `first` is special: machines may be down, and transporters not yet out. */
    gint64 first_wait[LU_MAX_STAGES];  /* the least gap from `leave` before it to `ready` */
    gint64 first_cycle[LU_MAX_STAGES]; /* stands in for `cycle` */
    gint64 *prefix_leave;              /* [first + 1][machine], from position −1 */
    gint64 *prefix_ready;              /* [first][machine] */

    gboolean blocking;    /* every link has no buffer */
    gboolean unlimited;   /* no buffer can fill */
    gboolean transported; /* some round trip takes time */

} LuPacked;

/* `schedule` is that of the plan's own order, and `form` supports `features`: it is one of
 * LU_BY_FAST_FORMS, or 0 for the general form. strategy/choice.h chooses it. */
LuPacked *lu_packed_new(const LuSchedule *schedule, LuFeatures features, LuSearchMethods form);

void lu_packed_free(LuPacked *packed);

/* Whether any of `methods` may be used. */
static inline gboolean lu_packed_uses(const LuPacked *packed, LuSearchMethods methods)
{
    return (packed->methods & methods) != 0;
}

static inline gboolean lu_packed_is_general(const LuPacked *packed)
{
    return !lu_packed_uses(packed, LU_BY_FAST_FORMS);
}

/* For the methods that read only the hybrid form. Not for the general one. */
static inline const LuPacked *lu_packed_as_hybrid(const LuPacked *packed)
{
    return packed->twin != NULL ? packed->twin : packed;
}

static inline const gint64 *lu_packed_record(const LuPacked *packed, guint job)
{
    return packed->records + (gsize)job * packed->record_size;
}

static inline gint64 lu_packed_field(const LuPacked *packed, guint job, guint field)
{
    return lu_packed_record(packed, job)[packed->column_count + field];
}

static inline gint64 lu_packed_tardiness(const LuPacked *packed, guint job, gint64 completion)
{
    gint64 lateness = completion - lu_packed_field(packed, job, LU_FIELD_DUE);

    return lu_packed_field(packed, job, LU_FIELD_WEIGHT) * MAX(lateness, 0);
}

/* A job's time on a machine, or LU_NEVER. */
static inline gint64 lu_packed_time(const LuPacked *packed, guint job, guint machine)
{
    return lu_packed_record(
        packed, job)[packed->hybrid != NULL ? packed->hybrid->machines[machine].column : machine];
}

/* The least of those at a stage. */
gint64 lu_packed_stage_time(const LuPacked *packed, guint job, guint stage);

/* When the fixed head of the sequence has left the first machine. Not for the general form. */
static inline gint64 lu_packed_outset(const LuPacked *packed)
{
    return packed->hybrid != NULL
               ? packed->hybrid->outset[0]
               : packed->prefix_leave[(gsize)packed->first * packed->machine_count];
}

/* The position after the slot's job and the fixed jobs that follow it. */
static inline guint lu_packed_end_of_slot(const LuPacked *packed, guint slot)
{
    return slot + 1 < packed->free_count ? packed->slots[slot + 1] : packed->job_count;
}

/* A job only ever waits for the job before it to be done. */
static inline gboolean lu_packed_is_unhindered(const LuPacked *packed)
{
    return packed->unlimited && !packed->transported && packed->changeovers == NULL;
}

LuTotals lu_packed_totals(const LuPacked *packed, const LuCost *cost);

/* The reverse, in the general form. */
static inline LuCost lu_cost_of_totals(const LuTotals *totals)
{
    return (LuCost){totals->idle, totals->tardiness, totals->makespan,
                    lu_objective_value(LU_OBJECTIVE_MAX_LATENESS, totals), totals->late_jobs};
}

/* As lu_objective_compare(). */
int lu_cost_compare(LuObjective objective, const LuCost *a, const LuCost *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPacked, lu_packed_free)
