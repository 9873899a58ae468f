#include "core/search/exact/relaxation.h"

#include <float.h>
#include <math.h>

#include "core/search/basics/order.h"
#include "core/search/effort/memory.h"

#define LEAST_JOBS 8
#define MOST_JOBS 23
#define HALF_BITS 12
/* A real prefix ends later than its lengths add up to, so the table is solved for a few delays. */
#define DELAYS 4
/* Far more than the relative rounding error of MOST_JOBS sums of floats. */
#define SAFETY 1e-5

typedef struct {
    gint64 length, share_after; /* the second is what it adds to the gap after itself */
    gint64 overdue;             /* its lateness if it started at time 0 */
    float weight;
} Task;

typedef struct {
    float at[DELAYS];
} Entry;

struct LuRelaxation {
    guint count;
    Task tasks[MOST_JOBS];
    gint64 lengths[2][1 << HALF_BITS]; /* of each half of a set */
    gint64 origin, step;               /* the start of the first job; between two delays */
    gint64 resources, least_closing;   /* idle is resources × delay + least_closing at least */
    double doubt;                      /* what rounding near a due date can amount to */
    Entry *table;                      /* by the set placed: the least tardiness of the others */
};

static gint64 lead_of(const LuPacked *packed, guint job)
{
    return MAX(lu_packed_record(packed, job)[0], packed->cycle[0]);
}

/* How much of the axis below `time` belongs to the leading times. */
static gint64 leading_share(const LuPacked *packed, const guint *jobs, gint64 time)
{
    gint64 share = 0;

    for (gint64 from = 0; from < time;) {
        gint64 to = time;
        int majority = 0;

        for (guint i = 0; i < packed->free_count; i++) {
            gint64 lead = lead_of(packed, jobs[i]), trail = lu_packed_record(packed, jobs[i])[1];

            majority += (lead > from) - (trail > from);
            to = MIN(to, MIN(lead > from ? lead : to, trail > from ? trail : to));
        }
        share += majority >= 0 ? to - from : 0;
        from = to;
    }
    return share;
}

static inline gint64 length_of(const LuRelaxation *relaxation, guint32 set)
{
    return relaxation->lengths[0][set % (1 << HALF_BITS)] +
           relaxation->lengths[1][set >> HALF_BITS];
}

static void describe_tasks(LuRelaxation *relaxation, const LuPacked *packed, const guint *jobs)
{
    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    gint64 total = 0, closing = LU_NEVER;

    relaxation->origin = LU_NEVER;
    for (guint i = 0; i < relaxation->count; i++) {
        gint64 trail = lu_packed_record(packed, jobs[i])[1];
        gint64 before = leading_share(packed, jobs, lead_of(packed, jobs[i]));
        gint64 after = trail - leading_share(packed, jobs, trail);

        relaxation->tasks[i] = (Task){
            before + after, after, before + trail - lu_packed_field(packed, jobs[i], LU_FIELD_DUE),
            (float)lu_packed_field(packed, jobs[i], LU_FIELD_WEIGHT)};
        for (guint half = 0; half < 1 << HALF_BITS; half++)
            relaxation->lengths[i / HALF_BITS][half] +=
                (half >> i % HALF_BITS & 1) * (before + after);
        lu_heads_place(heads, packed->first, jobs[i]);

        gint64 start = lu_heads_leave_before(heads, packed->first + 1)[0] - before;

        relaxation->origin = MIN(relaxation->origin, start);
        closing = MIN(closing, trail - relaxation->resources * after);
        total += before + after;
    }
    relaxation->least_closing = relaxation->resources * (relaxation->origin + total) + closing;
}

static void solve_set(LuRelaxation *relaxation, guint32 set, const Entry *delays)
{
    gint64 start = relaxation->origin + length_of(relaxation, set);
    Entry best;

    for (guint d = 0; d < DELAYS; d++)
        best.at[d] = FLT_MAX;
    for (guint32 rest = ~set & ((1U << relaxation->count) - 1); rest != 0; rest &= rest - 1) {
        const Task *task = &relaxation->tasks[__builtin_ctz(rest)];
        Entry after = relaxation->table[set | (rest & -rest)];
        float lateness = (float)(start + task->overdue);

        for (guint d = 0; d < DELAYS; d++) {
            float late = lateness + delays->at[d];
            float tardiness = after.at[d] + task->weight * MAX(late, 0.0F);

            best.at[d] = MIN(best.at[d], tardiness);
        }
    }
    relaxation->table[set] = best;
}

gboolean lu_relaxation_fits(const LuPacked *packed)
{
    return packed->has_due_dates && packed->free_count >= LEAST_JOBS &&
           packed->free_count <= MOST_JOBS;
}

LuRelaxation *lu_relaxation_new(const LuArchive *archive, const guint *free_jobs, LuBudget *budget)
{
    enum { SETS_PER_CHECK = 1 << 12 };

    g_autoptr(LuRelaxation) relaxation = g_new0(LuRelaxation, 1);
    guint32 all = (1U << archive->packed->free_count) - 1;
    Entry delays;

    relaxation->count = archive->packed->free_count;
    relaxation->resources = archive->packed->idle_weight[0] + 1;
    describe_tasks(relaxation, archive->packed, free_jobs);

    /* The idlest order worth having shows how great a delay gets. */
    gint64 excess = lu_archive_last(archive)->cost.idle - relaxation->least_closing;

    relaxation->step = MAX(excess / relaxation->resources / (DELAYS + 1), 1);
    relaxation->doubt =
        2.0 * FLT_EPSILON * MOST_JOBS * LU_MAX_WEIGHT * DELAYS * (double)relaxation->step;
    for (guint d = 0; d < DELAYS; d++)
        delays.at[d] = (float)(d * relaxation->step);
    relaxation->table = lu_large_new(Entry, (gsize)all + 1);
    relaxation->table[all] = (Entry){{0}};
    for (guint32 set = all; set-- > 0;) {
        solve_set(relaxation, set, &delays);
        if (set % SETS_PER_CHECK == 0 &&
            !lu_budget_spend(budget, MIN(all, SETS_PER_CHECK) * relaxation->count))
            return NULL;
    }
    return g_steal_pointer(&relaxation);
}

void lu_relaxation_free(LuRelaxation *relaxation)
{
    g_free(relaxation->table);
    g_free(relaxation);
}

LuCost lu_relaxation_cost(const LuRelaxation *relaxation, const LuHeads *prefix, guint position,
                          guint32 set, guint last)
{
    gint64 delay = lu_heads_leave_before(prefix, position)[0] +
                   relaxation->tasks[last].share_after - relaxation->origin -
                   length_of(relaxation, set);
    guint d = 0;

    for (guint next = 1; next < DELAYS; next++)
        d += delay >= next * relaxation->step;

    /* The true value is a whole number, so it is no less than this rounded up. */
    double least = relaxation->table[set].at[d] * (1 - SAFETY) - relaxation->doubt;

    return (LuCost){
        .idle = relaxation->least_closing + relaxation->resources * delay,
        .tardiness = prefix->before[position].tardiness + (least > 0 ? (gint64)ceil(least) : 0),
    };
}
