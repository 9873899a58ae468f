#define LANE_BITS 0

#include "core/search/evaluate/state.h"

#include "core/search/evaluate/place-template.h"

gint64 lu_state_place(const LuPacked *packed, gint64 *state, guint job)
{
    return place_jobs(packed, state, (Row){record_of(packed, job), NULL},
                      packed->hybrid->routes[job], JOBS_SAME);
}

gint64 lu_state_idle(const LuPacked *packed, const gint64 *state)
{
    return time_spent(packed, state, TRUE).all - state[packed->hybrid->work];
}

gint64 lu_state_past_idle(const LuPacked *packed, const gint64 *state)
{
    return time_spent(packed, state, FALSE).all - state[packed->hybrid->work];
}

gint64 lu_state_earliest_finish(const LuPacked *packed, const gint64 *state, guint machine,
                                gint64 arrive, gint64 time)
{
    const LuHybridMachine *hybrid = &packed->hybrid->machines[machine];
    gint64 earliest = MAX(MAX(arrive, state[machine]), hybrid->not_before);

    if (hybrid->off == NULL)
        return earliest + time;
    return fit_hours(packed, machine, catch_up(hybrid, state, earliest), earliest, 0, earliest,
                     time)
        .finish;
}

gint64 lu_state_progress(const LuPacked *packed, const gint64 *state, const LuPrices *prices)
{
    return progress_of(packed, state, prices, NULL).all;
}

void lu_state_usable(const LuPacked *packed, const gint64 *state, const LuPrices *prices,
                     gint64 *moments)
{
    progress_of(packed, state, prices, moments);
}
