/* A problem in the form that the fast paths read. Immutable, so threads may share it.
 *
 * Three things make it smaller than the problem:
 * - Times are divided by their greatest common divisor, `unit`.
 * - A time on a machine has the loaded trips before that machine taken off, so that a job arrives
 *   at the moment it leaves and only the transporter's round trip is left to model.
 * - The fixed jobs at the head of the sequence are simulated once, by the plain simulator. */
#pragma once

#include "core/search/ranking/objective.h"

/* The due date of a job without one; its negative is earlier than any time. */
#define LU_NEVER (G_GINT64_CONSTANT(1) << 61)
#define LU_NEVER_NARROW (1 << 30)
/* Rows of times are padded to a multiple of this, so that vectors can load them whole. */
#define LU_ROW_PADDING 8

/* A job's record is its time on each machine, then these. Work is the sum of those times. */
enum { LU_FIELD_RELEASE, LU_FIELD_DUE, LU_FIELD_WEIGHT, LU_FIELD_WORK, LU_FIELD_COUNT };

/* The totals of an order in packed form: each is the true total less a constant, over `unit`. */
typedef struct {
    gint64 idle, tardiness, makespan;
    gint64 lateness; /* the greatest; meaningless when no job has a due date */
} LuCost;

typedef struct {
    LuProblem *problem;
    guint job_count, machine_count;
    guint resource_count; /* machines and transporters */
    LuTime unit;
    LuTime trips[LU_MAX_STAGES]; /* in ticks: the loaded trips before each machine */
    LuTime idle_offset;          /* in ticks */

    guint first; /* the first free position, or job_count */
    guint free_count;
    guint *slots;   /* the free positions, ascending */
    guint *slot_at; /* by position: its index in `slots`, or LU_NO_JOB */

    guint record_size;
    gint64 *records;
    gint32 *narrow_records; /* NULL unless every time of every order fits 31 bits */
    gint64 latest_release;
    gboolean has_due_dates;

    /* By link; the last machine has a link that never holds a job back. */
    gint64 cycle[LU_MAX_STAGES]; /* the transporter's round trip, or 0 */
    guint buffer[LU_MAX_STAGES]; /* LU_BUFFER_UNLIMITED if it can never fill */
    /* From a row of `ready` times to the one that frees a place after the machine; for an
     * unlimited buffer, to the machine's own, which delays nothing. */
    int room[LU_MAX_STAGES];
    guint depth;                       /* the largest limited buffer */
    gint64 idle_weight[LU_MAX_STAGES]; /* 1, and 1 more for a transporter */

    /* The job at `first` is special: machines may be down, and transporters not yet out. */
    gint64 first_wait[LU_MAX_STAGES];  /* the least gap from `leave` before it to `ready` */
    gint64 first_cycle[LU_MAX_STAGES]; /* stands in for `cycle` */
    gint64 *prefix_leave;              /* [first + 1][machine], from position −1 */
    gint64 *prefix_ready;              /* [first][machine] */

    guint changeover_size;
    gint64 *changeovers; /* [from][to][machine]; NULL if there are none or too many */
    gint32 *narrow_changeovers;

    gboolean blocking;       /* every link has no buffer */
    gboolean transported;    /* some round trip takes time */
    gboolean pinned;         /* some job after `first` is fixed */
    gboolean time_invariant; /* no changeovers, and no release can delay any job after `first` */
} LuPacked;

LuPacked *lu_packed_new(const LuProblem *problem);
void lu_packed_free(LuPacked *packed);

static inline const gint64 *lu_packed_record(const LuPacked *packed, guint job)
{
    return packed->records + (gsize)job * packed->record_size;
}

static inline gint64 lu_packed_field(const LuPacked *packed, guint job, guint field)
{
    return lu_packed_record(packed, job)[packed->machine_count + field];
}

/* The changeover on each machine between two families: a row of the table, or else `scratch`,
 * which has room for LU_MAX_STAGES, filled in. */
const gint64 *lu_packed_changeovers(const LuPacked *packed, guint from, guint to, gint64 *scratch);

/* No buffers, changeovers, pins or releases. */
static inline gboolean lu_packed_is_plain_blocking(const LuPacked *packed)
{
    return packed->machine_count > 1 && packed->blocking && packed->time_invariant &&
           !packed->pinned;
}

/* Whether it is the paper's cell: two machines, no buffer, no changeovers and no releases. */
static inline gboolean lu_packed_is_cell(const LuPacked *packed)
{
    return packed->machine_count == 2 && packed->blocking && packed->time_invariant;
}

/* The true totals, all but `late_jobs`. */
LuTotals lu_packed_totals(const LuPacked *packed, const LuCost *cost);

/* The part of a cost that a single objective makes least. */
gint64 lu_cost_value(const LuCost *cost, LuObjective objective);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPacked, lu_packed_free)
