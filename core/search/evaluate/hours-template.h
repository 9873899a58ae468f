/* Machines' hours and stops, written once for every kind of lane. All lanes walk together along
 * the machine's off stretches, from a cursor that is kept in the state. */
#pragma once

#include "core/search/evaluate/row-template.h"

typedef struct {
    Vector start, finish;
} Span;

/* The first stretch that some lane has not left behind. */
INLINE const LuOffStretch *catch_up(const LuHybridMachine *machine, const Vector *state,
                                    Vector vacated)
{
    const LuOffStretch *off = machine->off + LANE(state[machine->cursor], 0);

    while (!any(greater(splat(off->to), vacated)) && !off->is_end)
        off++;
    return off;
}

/* Past the end of the list, the plain simulator's rules are asked. */
KERNEL Span fit_hours_slowly(const LuPacked *packed, guint machine, Vector vacated,
                             Vector changeover, Vector earliest, Vector time)
{
    const LuHours *hours = packed->problem->hours[machine];
    LuTime unit = packed->unit;
    Span span = {earliest, earliest};

    for (guint l = 0; l < LANES; l++) {
        LuTime ready = lu_hours_advance(hours, LANE(vacated, l) * unit, LANE(changeover, l) * unit);
        LuTime start =
            lu_hours_first_start(hours, MAX(ready, LANE(earliest, l) * unit), LANE(time, l) * unit);

        LANE(span.start, l) = (Lane)(start / unit);
        LANE(span.finish, l) = (Lane)(lu_hours_advance(hours, start, LANE(time, l) * unit) / unit);
    }
    return span;
}

/* An operation on a machine that is sometimes off, whose stretches before `off` are past. */
INLINE Span fit_hours(const LuPacked *packed, guint machine, const LuOffStretch *off,
                      Vector vacated, Vector changeover, Vector earliest, Vector time)
{
    Vector ready = vacated + changeover;
    Vector start = vmax(ready, earliest), finish = start + time;

    for (; any(~greater(splat(off->from), finish)); off++) {
        if (off->is_end)
            return fit_hours_slowly(packed, machine, vacated, changeover, earliest, time);

        Vector from = splat(off->from), to = splat(off->to);
        Vector spans = greater(from, start) & greater(finish, from);
        Vector barred = ~greater(from, start) | (off->is_stop ? spans : splat(0));

        ready += vmax(to - vmax(from, vacated), splat(0)) & greater(ready, from);

        Vector moved = vmax(vmax(start, ready), to & barred);

        finish = pick(greater(moved, start), moved + time, finish + ((to - from) & spans));
        start = moved;
    }
    return (Span){start, finish};
}

/* The machine's time on from 0 to `until`, which is not before it was vacated. */
INLINE Vector time_on(const LuPacked *packed, guint machine, const Vector *state, Vector until)
{
    const LuHybridMachine *hybrid = &packed->hybrid->machines[machine];

    if (hybrid->off == NULL)
        return until;

    const LuOffStretch *off = catch_up(hybrid, state, until);
    Vector on = until - splat(off->lost);

    for (; any(greater(until, splat(off->from))); off++) {
        if (off->is_end) {
            for (guint l = 0; l < LANES; l++)
                LANE(on, l) = (Lane)(lu_hours_on_between(packed->problem->hours[machine], 0,
                                                         LANE(until, l) * packed->unit) /
                                     packed->unit);
            break;
        }
        on -= vmax(vmin(until, splat(off->to)) - splat(off->from), splat(0));
    }
    return on;
}
