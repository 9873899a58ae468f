#include "core/search/evaluate/heads.h"

#include "core/search/basics/order.h"
#include "core/search/evaluate/state.h"

#define STATES_BYTES (4 << 20) /* that one table keeps, give or take three states */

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
        before->late_jobs + (lateness > 0),
    };
}

static void start_plain_tables(LuHeads *heads)
{
    const LuPacked *packed = heads->packed;
    gsize jobs = packed->job_count, machines = packed->machine_count;
    /* A buffer starts empty: its places are free at 0, before any free job can leave. */
    gsize padding = packed->depth * machines;
    gint64 *leave = g_new0(gint64, (jobs + 1) * machines);
    gint64 *ready = g_new0(gint64, padding + (jobs + 1) * machines);

    heads->leave = leave + machines;
    heads->ready = ready + padding;
    memcpy(leave, packed->prefix_leave, (packed->first + 1) * machines * sizeof(gint64));
    memcpy(heads->ready, packed->prefix_ready, packed->first * machines * sizeof(gint64));
}

LuHeads *lu_heads_new(const LuPacked *packed)
{
    LuHeads *heads = g_new0(LuHeads, 1);
    const LuHybrid *hybrid = packed->hybrid;
    gsize jobs = packed->job_count;

    heads->packed = packed;
    heads->order = lu_order_copy(packed->problem, lu_plan_order(packed->problem->plan));
    heads->length = jobs;
    heads->lateness = g_new0(gint64, jobs + 1);
    heads->before = g_new0(LuLateSum, jobs + 1);
    heads->latest_after = g_new0(gint64, jobs + 1);
    if (hybrid != NULL) {
        gsize positions = jobs - packed->first;

        heads->stride = 1 + positions * hybrid->state_size * sizeof(gint64) / STATES_BYTES;
        heads->states = g_new(gint64, (positions / heads->stride + 1) * hybrid->state_size);
        heads->recent = g_new(gint64, heads->stride > 1 ? 2 * (gsize)hybrid->state_size : 0);
        heads->recent_at[0] = heads->recent_at[1] = G_MAXUINT;
        memcpy(heads->states, hybrid->outset, hybrid->state_size * sizeof(gint64));
    } else if (lu_packed_is_general(packed)) {
        heads->simulator = lu_simulator_new(packed->problem);
        heads->completions = g_new(LuTime, jobs + 1);
    } else {
        start_plain_tables(heads);
    }
    heads->before[0].lateness = -LU_NEVER;
    heads->latest_after[jobs] = -LU_NEVER;
    for (guint k = 0; k < packed->first; k++)
        add_lateness(heads, k, heads->order[k], packed->prefix_completions[k]);
    return heads;
}

void lu_heads_free(LuHeads *heads)
{
    if (heads->leave != NULL) {
        g_free(lu_heads_leave_before(heads, 0));
        g_free(lu_heads_ready(heads, -(gssize)heads->packed->depth));
    }
    g_clear_pointer(&heads->simulator, lu_simulator_free);
    g_free(heads->completions);
    g_free(heads->states);
    g_free(heads->recent);
    g_free(heads->order);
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

static inline gint64 step_unlimited(const LuPacked *packed, const gint64 *times,
                                    const gint64 *before, gint64 *leave)
{
    gsize machines = packed->machine_count;
    gint64 time = times[machines + LU_FIELD_RELEASE];

    for (gsize j = 0; j < machines; j++)
        leave[j] = time = MAX(time, before[j]) + times[j];
    return time;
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
        const gint64 *changeovers =
            lu_changeovers_row(packed->changeovers, lu_heads_family_before(heads, position),
                               packed->problem->family[job], scratch);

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

static gboolean is_kept(const LuHeads *heads, guint position)
{
    return heads->stride == 1 || (position - heads->packed->first) % heads->stride == 0;
}

/* Where the state before `position` is, or would be put. */
static gint64 *room_for(const LuHeads *heads, guint position)
{
    gsize size = heads->packed->hybrid->state_size;

    return is_kept(heads, position)
               ? heads->states + (position - heads->packed->first) / heads->stride * size
               : heads->recent + position % 2 * size;
}

static gboolean is_at_hand(const LuHeads *heads, guint position)
{
    return is_kept(heads, position) || heads->recent_at[position % 2] == position;
}

static void replay(const LuHeads *heads, guint position, gint64 *state)
{
    guint from = position - (position - heads->packed->first) % heads->stride;

    memcpy(state, room_for(heads, from), heads->packed->hybrid->state_size * sizeof(gint64));
    for (; from < position; from++)
        lu_state_place(heads->packed, state, heads->order[from]);
}

const gint64 *lu_heads_state(const LuHeads *heads, guint position, gint64 **spare)
{
    if (is_at_hand(heads, position))
        return room_for(heads, position);
    *spare = g_renew(gint64, *spare, heads->packed->hybrid->state_size);
    replay(heads, position, *spare);
    return *spare;
}

static gint64 step_on_hybrid(LuHeads *heads, guint position, guint job)
{
    gint64 *before = room_for(heads, position), *state = room_for(heads, position + 1);

    if (!is_at_hand(heads, position))
        replay(heads, position, before);
    heads->recent_at[position % 2] = position;
    heads->recent_at[(position + 1) % 2] = position + 1;
    memcpy(state, before, heads->packed->hybrid->state_size * sizeof(gint64));
    return lu_state_place(heads->packed, state, job);
}

static inline gint64 step(LuHeads *heads, guint position, guint job)
{
    const LuPacked *packed = heads->packed;

    if (packed->hybrid != NULL)
        return step_on_hybrid(heads, position, job);

    gint64 *before = lu_heads_leave_before(heads, position);

    if (position != packed->first && lu_packed_is_unhindered(packed))
        return step_unlimited(packed, lu_packed_record(packed, job), before,
                              before + packed->machine_count);
    if (position == packed->first || !packed->blocking || packed->changeovers != NULL)
        return step_general(heads, position, job);
    return step_blocking(packed, lu_packed_record(packed, job), before,
                         before + packed->machine_count);
}

static inline void place(LuHeads *heads, guint position, guint job)
{
    gint64 completion = step(heads, position, job);

    heads->order[position] = job;
    add_lateness(heads, position, job, completion);
}

static void simulate(LuHeads *heads, guint length)
{
    const LuTotals totals =
        lu_simulator_run(heads->simulator, heads->order, length, heads->completions);

    heads->cost = lu_cost_of_totals(&totals);
    for (guint position = 0; position < length; position++)
        add_lateness(heads, position, heads->order[position], heads->completions[position]);
}

void lu_heads_place(LuHeads *heads, guint position, guint job)
{
    if (heads->simulator == NULL) {
        place(heads, position, job);
        return;
    }
    heads->order[position] = job;
    simulate(heads, position + 1);
}

LuCost lu_heads_cost(const LuHeads *heads, guint length)
{
    const LuPacked *packed = heads->packed;
    LuCost cost = {
        .tardiness = heads->before[length].tardiness,
        .lateness = packed->has_due_dates ? heads->before[length].lateness : 0,
        .late_jobs = heads->before[length].late_jobs,
    };

    if (heads->simulator != NULL)
        return heads->cost;
    if (packed->hybrid != NULL) {
        g_autofree gint64 *spare = NULL;
        const gint64 *state = lu_heads_state(heads, length, &spare);

        cost.idle = lu_state_idle(packed, state);
        cost.makespan = state[packed->hybrid->makespan];
        return cost;
    }

    const gint64 *leave = lu_heads_leave_before(heads, length);

    cost.makespan = leave[packed->machine_count - 1];
    for (guint j = 0; j < packed->machine_count; j++)
        cost.idle += packed->idle_weight[j] * leave[j];
    return cost;
}

static void update_from(LuHeads *heads, guint from)
{
    const LuPacked *packed = heads->packed;
    gint64 latest = -LU_NEVER;

    if (heads->simulator != NULL)
        simulate(heads, heads->length);
    for (guint position = from; heads->simulator == NULL && position < heads->length; position++)
        place(heads, position, heads->order[position]);
    for (guint position = heads->length; position-- > packed->first;)
        heads->latest_after[position] = latest = MAX(latest, heads->lateness[position]);
    heads->cost = lu_heads_cost(heads, heads->length);
}

void lu_heads_set(LuHeads *heads, const guint *order)
{
    for (guint position = 0; position < heads->length; position++)
        heads->order[position] = order[position];
    update_from(heads, heads->packed->first);
}

void lu_heads_apply(LuHeads *heads, LuMove move)
{
    lu_move_apply(move, heads->packed->slots, heads->order);
    update_from(heads, heads->packed->slots[move.a]);
}
