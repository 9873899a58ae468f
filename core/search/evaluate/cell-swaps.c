/* Every swap in a cell. A swap shifts the jobs between the two by one constant and the jobs after
 * them by another, and the tardiness of a shifted suffix is a look-up in its sorted latenesses. The
 * suffix grows one job at a time, and each size serves every swap that needs it. */
#include "core/search/basics/utility.h"
#include "core/search/evaluate/cell.h"
#include "core/search/evaluate/swap-costs.h"

/* Swaps that end in one slot lie far apart in the table, so they are written this many slots at a
 * time. */
#define TILE 15
#define AHEAD 8 /* how many first slots in advance their rows are fetched */
#define BUCKETS 1024

/* The jobs from some position on, latest first. */
typedef struct {
    guint count;
    gint64 *lateness;
    gint64 *weight_before, *product_before; /* [i] sums weight, and weight × lateness, below i */
    /* No shift is greater than `reach` either way. That range is cut into buckets of 2^grain, and
     * late[b] counts the jobs that are late at the least shift of bucket b. */
    gint64 reach;
    guint grain;
    guint16 late[BUCKETS + 1];
} Suffix;

/* The first of `count` jobs from `low` whose lateness is not above `threshold`. */
static inline guint search(const Suffix *suffix, guint low, guint count, gint64 threshold)
{
    for (guint size = count + 1; size > 1; size -= size / 2)
        low += (size / 2) & -(guint)(suffix->lateness[low + size / 2 - 1] > threshold);
    return low;
}

static inline gint64 shifted_tardiness(const Suffix *suffix, gint64 shift)
{
    const guint16 *bucket = &suffix->late[(shift + suffix->reach) >> suffix->grain];
    guint late =
        suffix->grain == 0 ? bucket[0] : search(suffix, bucket[0], bucket[1] - bucket[0], -shift);

    return suffix->product_before[late] + shift * suffix->weight_before[late];
}

static void grow(Suffix *suffix, gint64 lateness, gint64 weight)
{
    guint place = search(suffix, 0, suffix->count, lateness);

    for (guint i = suffix->count++; i + 1 > place; i--) {
        suffix->lateness[i] = i > place ? suffix->lateness[i - 1] : lateness;
        suffix->weight_before[i + 1] = suffix->weight_before[i] + weight;
        suffix->product_before[i + 1] = suffix->product_before[i] + weight * lateness;
    }
    for (gint64 b = BUCKETS; b >= 0 && lateness + (b << suffix->grain) - suffix->reach > 0; b--)
        suffix->late[b]++;
}

/* A swap changes at most four gaps between departures, or three and the first departure. */
static gint64 longest_shift(const LuHeads *base, const LuCellJob *jobs)
{
    const LuPacked *packed = base->packed;
    LuRange first_departures = LU_RANGE_EMPTY;
    gint64 gap = 0;

    for (guint position = packed->first; position < packed->job_count; position++) {
        guint job = base->order[position];

        gap = MAX(gap, MAX(jobs[job].lead, lu_packed_record(packed, job)[1]));
        lu_range_include(&first_departures, jobs[job].first_departure);
    }
    return 3 * gap + MAX(gap, first_departures.greatest - first_departures.least);
}

typedef struct {
    const LuHeads *base;
    const LuCellJob *jobs;
    Suffix suffix;
    LuSwapCost *costs;
    LuSwapCost (*tile)[TILE]; /* by first slot, then by second slot modulo TILE */
} Pass;

G_ALWAYS_INLINE static inline LuCellMove shift_runs(const Pass *pass, guint first, guint second)
{
    const guint *slots = pass->base->packed->slots;
    LuCellMove move;

    lu_cell_move(pass->jobs, pass->base, lu_move_swap(slots[first], slots[second]), &move);
    return move;
}

/* With the suffix after `slot`: the swaps that start there take their middle run from it, as if
 * that ran on to the end. */
static void start_swaps(const Pass *pass, guint slot)
{
    guint count = pass->base->packed->free_count;
    LuSwapCost *cost = &pass->costs[lu_pair_index(count, slot, slot + 1)];

    for (guint second = slot + 1; second < count; second++, cost++)
        cost->tardiness =
            shifted_tardiness(&pass->suffix, shift_runs(pass, slot, second).runs[1].shift);
}

/* Adds the tile, whose least second slot is `slot`, to the table. */
static void empty_tile(const Pass *pass, guint slot)
{
    guint count = pass->base->packed->free_count, end = MIN(slot + TILE, count);

    for (guint first = 0; first + 1 < end; first++) {
        guint second = MAX(slot, first + 1);
        LuSwapCost *cost = &pass->costs[lu_pair_index(count, first, second)];

        if (first + AHEAD < slot)
            for (guint i = 0; i <= TILE; i += 4)
                __builtin_prefetch(&pass->costs[lu_pair_index(count, first + AHEAD, slot) + i], 1);
        for (; second < end; second++, cost++) {
            cost->idle = pass->tile[first][second - slot].idle;
            cost->tardiness += pass->tile[first][second - slot].tardiness;
        }
    }
}

/* With the suffix after `slot`: the swaps that end there take their last run from it, and take off
 * what they were given too much for their middle run. */
static void end_swaps(const Pass *pass, guint slot)
{
    const LuHeads *base = pass->base;
    guint position = base->packed->slots[slot];
    gint64 weight = pass->jobs[base->order[position]].weight, lateness = base->lateness[position];

    for (guint first = 0; first < slot; first++) {
        LuCellMove move = shift_runs(pass, first, slot);
        guint from = move.runs[2].from;

        pass->tile[first][slot % TILE] = (LuSwapCost){
            move.idle,
            base->before[from].tardiness + weight * MAX(lateness + move.runs[0].shift, 0) -
                weight * MAX(lateness + move.runs[1].shift, 0) -
                shifted_tardiness(&pass->suffix, move.runs[1].shift) +
                pass->jobs[base->order[from]].weight *
                    MAX(base->lateness[from] + move.runs[2].shift, 0) +
                shifted_tardiness(&pass->suffix, move.runs[3].shift),
        };
    }
    if (slot % TILE == 0)
        empty_tile(pass, slot);
}

/* Calls `visit` for each slot from the last, with the suffix after it. */
static gboolean run_pass(Pass pass, void (*visit)(const Pass *, guint), const LuMonitor *monitor,
                         double progress)
{
    const LuHeads *base = pass.base;
    const LuPacked *packed = base->packed;
    gsize size = packed->job_count + 1;
    g_autofree gint64 *store = g_new0(gint64, 3 * size);

    pass.suffix =
        (Suffix){0, store, store + size, store + 2 * size, .reach = longest_shift(base, pass.jobs)};
    while ((2 * pass.suffix.reach) >> pass.suffix.grain >= BUCKETS)
        pass.suffix.grain++;
    for (guint position = packed->job_count; position-- > packed->first;) {
        guint job = base->order[position];

        if (lu_monitor_stopped(monitor))
            return FALSE;
        lu_monitor_report(monitor, progress + (1 - (double)position / packed->job_count) / 2);
        if (packed->slot_at[position] != LU_NO_JOB)
            visit(&pass, packed->slot_at[position]);
        if (packed->problem->due[job] != LU_TIME_NONE)
            grow(&pass.suffix, base->lateness[position], pass.jobs[job].weight);
    }
    return TRUE;
}

gboolean lu_cost_cell_swaps(const LuHeads *base, const LuMonitor *monitor, LuSwapCost *costs)
{
    if (base->packed->free_count < 2)
        return TRUE;

    g_autofree LuCellJob *jobs = lu_cell_jobs_new(base->packed);
    g_autofree gpointer tile = g_new0(LuSwapCost, (gsize)base->packed->free_count * TILE);
    Pass pass = {.base = base, .jobs = jobs, .costs = costs, .tile = tile};

    return run_pass(pass, start_swaps, monitor, 0) && run_pass(pass, end_swaps, monitor, 0.5);
}
