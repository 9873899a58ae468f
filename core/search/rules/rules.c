#include "core/search/rules/rules.h"

#include "core/search/basics/order.h"
#include "core/search/evaluate/lanes.h"
#include "core/search/evaluate/tails.h"

/* The order with the free jobs sorted by `keys`. */
static guint *order_by(const LuProblem *problem, const gint64 *keys)
{
    guint count;
    g_autofree guint *jobs = lu_free_jobs(problem, &count);
    guint *order = g_new(guint, problem->job_count + 1);

    lu_sort_jobs(jobs, count, keys);
    lu_order_fill(problem, jobs, order);
    return order;
}

/* A job's time at stages [from, to): at each that it visits, on its quickest machine. */
static gint64 time_at(const LuPacked *packed, guint job, guint from, guint to)
{
    gint64 sum = 0;

    for (guint stage = from; stage < to; stage++) {
        gint64 time = lu_packed_stage_time(packed, job, stage);

        sum += time != LU_NEVER ? time : 0;
    }
    return sum;
}

guint *lu_rule_edd(const LuProblem *problem)
{
    g_autofree gint64 *keys = g_new(gint64, problem->job_count + 1);

    for (guint job = 0; job < problem->job_count; job++)
        keys[job] = problem->due[job] != LU_TIME_NONE ? problem->due[job] : G_MAXINT64;
    return order_by(problem, keys);
}

/* Johnson's order for two stages that stand for the first `split` and the last `split`: jobs
 * that are shorter on the first by rising time there, then the rest by falling time on the second.
 */
static guint *johnson_order(const LuPacked *packed, guint split)
{
    const LuProblem *problem = packed->problem;
    g_autofree gint64 *keys = g_new(gint64, problem->job_count + 1);

    for (guint job = 0; job < problem->job_count; job++) {
        gint64 front = time_at(packed, job, 0, split);
        gint64 back = time_at(packed, job, problem->stage_count - split, problem->stage_count);

        keys[job] = front < back ? front : G_MAXINT64 - back;
    }
    return order_by(problem, keys);
}

guint *lu_rule_johnson(const LuPacked *packed, const LuMonitor *monitor)
{
    const LuProblem *problem = packed->problem;

    if (problem->stage_count <= 2)
        return johnson_order(packed, problem->stage_count - 1);

    g_autoptr(LuHeads) heads = lu_heads_new(packed);
    g_autofree guint *best = NULL;
    gint64 least = G_MAXINT64;

    for (guint split = 1; split < problem->stage_count; split++) {
        if (lu_monitor_stopped(monitor))
            return NULL;

        g_autofree guint *order = johnson_order(packed, split);

        lu_heads_set(heads, order);
        if (heads->cost.makespan < least) {
            least = heads->cost.makespan;
            g_free(best);
            best = g_steal_pointer(&order);
        }
        lu_monitor_report(monitor, (double)split / (problem->stage_count - 1));
    }
    return g_steal_pointer(&best);
}

/* NEH's partial sequence fills the first slots, and takes in the fixed jobs up to the next slot. */
typedef struct {
    LuHeads *head;
    LuTails *tails; /* on a plain line */
    LuLanes *lanes; /* on any other */
    guint *jobs; /* the free jobs: those placed, in their order, then the others, longest first */
    guint *tail_order;
} Neh;

/* Sets costs[slot] to that of `base` with the job in slot `last` moved there, for each slot up to
 * `last`. Returns FALSE when stopped. */
static gboolean cost_insertions(LuLanes *lanes, const LuHeads *base, guint last,
                                const LuMonitor *monitor, LuCost *costs)
{
    costs[last] = base->cost;
    for (guint slot = 0; slot < last; slot += LU_BATCH) {
        guint size = MIN(last - slot, LU_BATCH);
        LuMove moves[LU_BATCH];

        if (lu_monitor_stopped(monitor))
            return FALSE;
        for (guint i = 0; i < size; i++)
            moves[i] = lu_move_shift(last, 1, slot + i);
        lu_lanes_evaluate(lanes, base, moves, size, NULL, costs + slot);
    }
    return TRUE;
}

/* These two give the slot for jobs[count] with the least makespan, or LU_NO_JOB when stopped.
 * Before the slot the placed jobs stay where they are, and after it they are one slot on. */

static guint best_slot_by_lanes(const Neh *neh, guint count, const LuMonitor *monitor)
{
    const LuPacked *packed = neh->head->packed;
    g_autofree LuCost *costs = g_new(LuCost, count + 1);
    guint best = 0;

    lu_order_fill(packed->problem, neh->jobs, neh->tail_order);
    neh->head->length = lu_packed_end_of_slot(packed, count);
    lu_heads_set(neh->head, neh->tail_order);
    if (!cost_insertions(neh->lanes, neh->head, count, monitor, costs))
        return LU_NO_JOB;
    for (guint slot = 1; slot <= count; slot++)
        best = costs[slot].makespan < costs[best].makespan ? slot : best;
    return best;
}

static guint best_slot_by_tails(const Neh *neh, guint count, const LuMonitor *monitor)
{
    const LuPacked *packed = neh->head->packed;
    guint length = lu_packed_end_of_slot(packed, count);
    gint64 least = G_MAXINT64;
    guint best = 0;

    for (guint slot = 1; slot <= count; slot++)
        neh->tail_order[packed->slots[slot]] = neh->jobs[slot - 1];
    lu_tails_set(neh->tails, neh->tail_order, length);
    for (guint position = packed->first; position <= packed->slots[count]; position++) {
        guint slot = packed->slot_at[position];

        if (slot == LU_NO_JOB) {
            lu_heads_place(neh->head, position, packed->problem->fixed[position]);
            continue;
        }
        if (slot % 64 == 0 && lu_monitor_stopped(monitor))
            return LU_NO_JOB;
        lu_heads_place(neh->head, position, neh->jobs[count]);

        gint64 makespan = lu_tails_join(neh->tails, neh->head, position + 1);

        if (makespan < least) {
            least = makespan;
            best = slot;
        }
        lu_heads_place(neh->head, position, neh->jobs[slot]);
    }
    return best;
}

guint *lu_rule_neh(const LuPacked *packed, const LuMonitor *monitor)
{
    const LuProblem *problem = packed->problem;
    g_autoptr(LuHeads) head = lu_heads_new(packed);
    g_autoptr(LuTails) tails =
        lu_packed_uses(packed, LU_BY_PLAIN_FORM) ? lu_tails_new(packed) : NULL;
    g_autoptr(LuLanes) lanes = tails == NULL ? lu_lanes_new(packed, LU_VECTORS_BEST) : NULL;
    g_autofree guint *order = lu_order_copy(problem, lu_plan_order(problem->plan));
    g_autofree gint64 *keys = g_new(gint64, problem->job_count + 1);
    guint total;
    g_autofree guint *jobs = lu_free_jobs(problem, &total);
    const Neh neh = {head, tails, lanes, jobs, order};

    for (guint job = 0; job < problem->job_count; job++)
        keys[job] = -lu_packed_field(packed, job, LU_FIELD_WORK);
    lu_sort_jobs(jobs, total, keys);
    for (guint count = 1; count < total; count++) {
        guint job = jobs[count];
        guint slot = tails != NULL ? best_slot_by_tails(&neh, count, monitor)
                                   : best_slot_by_lanes(&neh, count, monitor);
        double done = (double)(count + 1) / total;

        if (slot == LU_NO_JOB)
            return NULL;
        memmove(&jobs[slot + 1], &jobs[slot], (count - slot) * sizeof(guint));
        jobs[slot] = job;
        lu_monitor_report(monitor, done * done);
    }
    lu_order_fill(problem, jobs, order);
    return g_steal_pointer(&order);
}
