#include "tests/core/simulate/shifts.h"

enum { DAY = 24 * 60 };

struct Shifts {
    const LuPlan *plan;
    /* guint, by machine and then by operator: its minutes in hours before each working minute */
    GArray *before[LU_MAX_MACHINES + LU_MAX_OPERATORS];
    GArray *wall; /* guint: the minute by the clock of each working minute */
};

static gboolean is_in_shift(const GArray *shifts, guint minute)
{
    for (guint i = 0; i < shifts->len; i++) {
        const LuShift *shift = &g_array_index(shifts, LuShift, i);
        g_assert_cmpuint(shift->from, <, shift->to);
        if ((shift->days >> (minute / DAY % 7) & 1) && shift->from <= minute % DAY &&
            minute % DAY < shift->to)
            return TRUE;
    }
    return shifts->len == 0;
}

static gboolean is_within(const LuClock *clock, const GArray *periods, guint minute)
{
    const LuWallTime wall = clock->start + minute * LU_WALL_MINUTE;
    gboolean within = FALSE;
    for (guint i = 0; i < periods->len; i++) {
        const LuPeriod *period = &g_array_index(periods, LuPeriod, i);
        within |= period->from <= wall && wall < period->to;
    }
    return within;
}

Shifts *shifts_new(const LuPlan *plan, LuTime until)
{
    Shifts *shifts = g_new0(Shifts, 1);
    shifts->plan = plan;
    if (plan->clock == NULL || plan->machine_count == 0)
        return shifts;
    const guint count = plan->machine_count + plan->operator_count;
    shifts->wall = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint who = 0; who < count; who++)
        shifts->before[who] = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(guint)), 1);
    for (guint minute = 0; shifts->wall->len < until / LU_TICKS + 2; minute++) {
        gboolean works[LU_MAX_MACHINES + LU_MAX_OPERATORS];
        const gboolean usual = is_in_shift(plan->clock->shifts, minute);
        gboolean any = usual;
        for (guint machine = 0; machine < plan->machine_count; machine++) {
            const GArray *own = plan->machines[machine].shifts;
            works[machine] = own->len > 0 ? is_in_shift(own, minute) : usual;
            any |= works[machine];
        }
        const gboolean is_extra = is_within(plan->clock, plan->clock->extra, minute);
        if (!is_extra && (!any || is_within(plan->clock, plan->clock->closed, minute)))
            continue;
        for (guint person = 0; person < plan->operator_count; person++)
            works[plan->machine_count + person] =
                is_in_shift(plan->operators[person].shifts, minute);
        g_array_append_val(shifts->wall, minute);
        for (guint who = 0; who < count; who++) {
            GArray *before = shifts->before[who];
            const guint sum =
                g_array_index(before, guint, before->len - 1) + (is_extra || works[who]);
            g_array_append_val(before, sum);
        }
    }
    return shifts;
}

void shifts_free(Shifts *shifts)
{
    for (gsize who = 0; who < G_N_ELEMENTS(shifts->before); who++)
        g_clear_pointer(&shifts->before[who], g_array_unref);
    g_clear_pointer(&shifts->wall, g_array_unref);
    g_free(shifts);
}

static LuTime hours_until(const Shifts *shifts, guint machine, LuTime time)
{
    const GArray *before = shifts->before[machine];
    if (before == NULL)
        return time;
    g_assert_cmpint(time / LU_TICKS + 1, <, before->len);
    const guint *minute = &g_array_index(before, guint, time / LU_TICKS);
    return minute[0] * LU_TICKS + (minute[1] - minute[0]) * (time % LU_TICKS);
}

LuTime time_on(const Shifts *shifts, guint machine, LuTime from, LuTime to)
{
    const LuPlan *plan = shifts->plan;
    const GArray *stops = machine < plan->machine_count
                              ? plan->machines[machine].stops
                              : plan->operators[machine - plan->machine_count].stops;
    LuTime on = 0;
    while (from < to) {
        LuTime next = to;
        gboolean stopped = FALSE;
        for (guint i = 0; i < stops->len; i++) {
            const LuStop *stop = &g_array_index(stops, LuStop, i);
            stopped |= stop->from.value <= from && from < stop->to.value;
            const LuTime edge = stop->from.value > from ? stop->from.value : stop->to.value;
            next = edge > from ? MIN(next, edge) : next;
        }
        if (!stopped)
            on += hours_until(shifts, machine, next) - hours_until(shifts, machine, from);
        from = next;
    }
    return on;
}

LuTime time_on_duty(const Shifts *shifts, guint person, LuTime from, LuTime to)
{
    return time_on(shifts, shifts->plan->machine_count + person, from, to);
}

LuTime wall_time(const Shifts *shifts, LuTime time)
{
    return shifts->wall != NULL
               ? g_array_index(shifts->wall, guint, time / LU_TICKS) * LU_TICKS + time % LU_TICKS
               : time;
}
