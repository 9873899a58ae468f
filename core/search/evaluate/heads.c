#include "core/search/evaluate/heads.h"

#include "core/search/evaluate/order.h"

static inline void add_lateness(LuHeads *heads, guint position, guint job, gint64 completion)
{
    const LuPacked *packed = heads->packed;
    const LuLateSum *before = &heads->before[position];
    gint64 lateness = completion - lu_packed_field(packed, job, LU_FIELD_DUE);
    gint64 weight = lu_packed_field(packed, job, LU_FIELD_WEIGHT) * (lateness > 0);

    heads->lateness[position] = lateness;
    heads->before[position + 1] = (LuLateSum){
        before->tardiness + weight * lateness,
        MAX(before->lateness, lateness),
        before->late_weight + weight,
    };
}

LuHeads *lu_heads_new(const LuPacked *packed)
{
    LuHeads *heads = g_new0(LuHeads, 1);
    gsize jobs = packed->job_count, machines = packed->machine_count;
    /* A buffer starts empty: its places are free at 0, before any free job can leave. */
    gsize padding = packed->depth * machines;
    gint64 *leave = g_new0(gint64, (jobs + 1) * machines);
    gint64 *ready = g_new0(gint64, padding + (jobs + 1) * machines);

    heads->packed = packed;
    heads->order = lu_order_copy(packed->problem, lu_plan_order(packed->problem->plan));
    heads->leave = leave + machines;
    heads->ready = ready + padding;
    heads->lateness = g_new0(gint64, jobs + 1);
    heads->before = g_new0(LuLateSum, jobs + 1);
    heads->latest_after = g_new0(gint64, jobs + 1);

    memcpy(leave, packed->prefix_leave, (packed->first + 1) * machines * sizeof(gint64));
    memcpy(heads->ready, packed->prefix_ready, packed->first * machines * sizeof(gint64));
    heads->before[0].lateness = -LU_NEVER;
    heads->latest_after[jobs] = -LU_NEVER;
    for (guint k = 0; k < packed->first; k++)
        add_lateness(heads, k, heads->order[k], heads->leave[(k + 1) * machines - 1]);
    return heads;
}

void lu_heads_free(LuHeads *heads)
{
    g_free(heads->order);
    g_free(lu_heads_leave_before(heads, 0));
    g_free(lu_heads_ready(heads, -(gssize)heads->packed->depth));
    g_free(heads->lateness);
    g_free(heads->before);
    g_free(heads->latest_after);
    g_free(heads);
}

/* No buffers and no changeovers: a machine is ready as soon as the job before has left it. */
static inline gint64 step_blocking(const LuPacked *packed, const gint64 *times,
                                   const gint64 *before, gint64 *leave)
{
    guint last = packed->machine_count - 1;
    gint64 time = MAX(times[last + 1 + LU_FIELD_RELEASE], before[0]);

    for (guint j = 0; j < last; j++) {
        gint64 floor = MAX(before[j + 1], before[j] + packed->cycle[j]);

        leave[j] = time = MAX(time + times[j], floor);
    }
    return leave[last] = time + times[last];
}

static inline gint64 step_general(LuHeads *heads, guint position, guint job)
{
    const LuPacked *packed = heads->packed;
    guint machines = packed->machine_count;
    const gint64 *times = lu_packed_record(packed, job);
    const gint64 *before = lu_heads_leave_before(heads, position);
    const gint64 *cycle = position == packed->first ? packed->first_cycle : packed->cycle;
    gint64 *leave = lu_heads_leave_before(heads, position + 1);
    gint64 *ready = lu_heads_ready(heads, position);
    gint64 time = times[machines + LU_FIELD_RELEASE];

    if (packed->problem->has_changeovers) {
        gint64 scratch[LU_MAX_STAGES];
        const gint64 *changeovers = lu_packed_changeovers(
            packed, lu_heads_family_before(heads, position), packed->problem->family[job], scratch);

        for (guint j = 0; j < machines; j++)
            ready[j] = before[j] + changeovers[j];
    } else {
        memcpy(ready, before, machines * sizeof(gint64));
    }
    if (position == packed->first)
        for (guint j = 0; j < machines; j++)
            ready[j] = MAX(ready[j], before[j] + packed->first_wait[j]);
    for (guint j = 0; j < machines; j++) {
        gint64 floor = MAX(ready[packed->room[j]], before[j] + cycle[j]);

        floor = MAX(floor, ready[j] + times[j]);
        leave[j] = time = MAX(time + times[j], floor);
    }
    return time;
}

static inline void place(LuHeads *heads, guint position, guint job)
{
    const LuPacked *packed = heads->packed;
    gint64 *before = lu_heads_leave_before(heads, position);
    gboolean simple =
        packed->blocking && !packed->problem->has_changeovers && position != packed->first;
    gint64 completion = simple ? step_blocking(packed, lu_packed_record(packed, job), before,
                                               before + packed->machine_count)
                               : step_general(heads, position, job);

    heads->order[position] = job;
    add_lateness(heads, position, job, completion);
}

void lu_heads_place(LuHeads *heads, guint position, guint job)
{
    place(heads, position, job);
}

LuCost lu_heads_cost(const LuHeads *heads, guint length)
{
    const LuPacked *packed = heads->packed;
    const gint64 *leave = lu_heads_leave_before(heads, length);
    LuCost cost = {
        .tardiness = heads->before[length].tardiness,
        .makespan = leave[packed->machine_count - 1],
        .lateness = packed->has_due_dates ? heads->before[length].lateness : 0,
    };

    for (guint j = 0; j < packed->machine_count; j++)
        cost.idle += packed->idle_weight[j] * leave[j];
    return cost;
}

static void update_from(LuHeads *heads, guint from)
{
    const LuPacked *packed = heads->packed;
    gint64 latest = -LU_NEVER;

    for (guint position = from; position < packed->job_count; position++)
        place(heads, position, heads->order[position]);
    for (guint position = packed->job_count; position-- > packed->first;)
        heads->latest_after[position] = latest = MAX(latest, heads->lateness[position]);
    heads->cost = lu_heads_cost(heads, packed->job_count);
}

void lu_heads_set(LuHeads *heads, const guint *order)
{
    for (guint position = 0; position < heads->packed->job_count; position++)
        heads->order[position] = order[position];
    update_from(heads, heads->packed->first);
}

void lu_heads_apply(LuHeads *heads, LuMove move)
{
    lu_move_apply(move, heads->packed->slots, heads->order);
    update_from(heads, heads->packed->slots[move.a]);
}
