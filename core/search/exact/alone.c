#include "core/search/exact/alone.h"

#include "core/search/evaluate/state.h"

gint64 lu_completion_alone(const LuPacked *packed, const gint64 *state, guint job, gint64 *arrivals)
{
    const LuHybrid *hybrid = packed->hybrid;
    gint64 time = lu_packed_field(packed, job, LU_FIELD_RELEASE);

    for (guint64 route = hybrid->routes[job]; route != 0; route &= route - 1) {
        guint index = __builtin_ctzll(route);
        const LuHybridStage *stage = &hybrid->stages[index];
        gint64 finish = LU_NEVER;

        if (route != hybrid->routes[job])
            time = MAX(time, stage->cart_count > 0 ? state[stage->carts] : 0) + stage->loaded;
        if (arrivals != NULL)
            arrivals[index] = time;
        for (guint machine = stage->first; machine < stage->end; machine++) {
            gint64 work = lu_packed_time(packed, job, machine);
            gint64 here = work != LU_NEVER
                              ? lu_state_earliest_finish(packed, state, machine, time, work)
                              : LU_NEVER;

            finish = MIN(finish, here);
        }
        time = finish;
    }
    return time;
}

LuCost lu_cost_alone(const LuHeads *prefix, guint position, const guint *jobs, guint count)
{
    const LuPacked *packed = prefix->packed;
    g_autofree gint64 *spare = NULL;
    const gint64 *state = lu_heads_state(prefix, position, &spare);
    LuCost cost = lu_heads_cost(prefix, position);

    if (count > 0)
        cost.idle = lu_state_past_idle(packed, state);
    for (guint i = 0; i < count; i++) {
        gint64 completion = lu_completion_alone(packed, state, jobs[i], NULL);
        gint64 lateness = completion - lu_packed_field(packed, jobs[i], LU_FIELD_DUE);

        cost.makespan = MAX(cost.makespan, completion);
        cost.tardiness += lu_packed_field(packed, jobs[i], LU_FIELD_WEIGHT) * MAX(lateness, 0);
        cost.late_jobs += lateness > 0;
        if (packed->has_due_dates)
            cost.lateness = MAX(cost.lateness, lateness);
    }
    return cost;
}
