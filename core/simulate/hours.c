/* "Shift time" is the time within the machine's hours, and "on time" is shift time less what its
 * stops took. Both count from 0 and never decrease. */
#include "core/simulate/hours.h"

#include "core/model/week.h"

typedef struct {
    LuTime from, to;
    LuInstant instant; /* at which it begins, in a plan with a clock */
    LuTime on_time;    /* when it begins */
    LuTime lost;       /* the shift time that it and the stops before it took */
} Stop;

struct LuHours {
    LuUnit unit;
    LuClock *line, *own; /* NULL when the machine's hours are all the working time */
    GArray *stops;       /* Stop: sorted and disjoint */
};

static Stop *stop_at(const LuHours *hours, guint index)
{
    return &g_array_index(hours->stops, Stop, index);
}

/* How many stops have the field at `offset`, which ascends, at or below `value`. */
static guint count_up_to(const LuHours *hours, glong offset, LuTime value)
{
    guint low = 0, high = hours->stops->len;
    while (low < high) {
        const guint middle = (low + high) / 2;
        if (G_STRUCT_MEMBER(LuTime, stop_at(hours, middle), offset) <= value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static LuTime shift_time_at(const LuHours *hours, LuTime time)
{
    if (hours->own == NULL)
        return time;
    return lu_clock_working_at(hours->own, hours->unit,
                               lu_clock_instant(hours->line, hours->unit, time, LU_EDGE_START));
}

static LuTime on_time_at(const LuHours *hours, LuTime time)
{
    const guint begun = count_up_to(hours, G_STRUCT_OFFSET(Stop, from), time);
    if (begun == 0)
        return shift_time_at(hours, time);
    const Stop *stop = stop_at(hours, begun - 1);
    return time < stop->to ? stop->on_time : shift_time_at(hours, time) - stop->lost;
}

/* When the tick of on time numbered `tick` begins. */
static LuTime time_of_tick(const LuHours *hours, LuTime tick)
{
    const guint passed = count_up_to(hours, G_STRUCT_OFFSET(Stop, on_time), tick);
    const LuTime shift_time = tick + (passed > 0 ? stop_at(hours, passed - 1)->lost : 0);
    if (hours->own == NULL)
        return shift_time;
    const LuInstant end = lu_clock_instant(hours->own, hours->unit, shift_time + 1, LU_EDGE_END);
    return lu_clock_working_at(hours->line, hours->unit, end - 1);
}

static int compare_stops(gconstpointer a, gconstpointer b)
{
    const Stop *left = a, *right = b;
    return LU_COMPARE(left->from, right->from);
}

static void index_stops(LuHours *hours, const LuPlan *plan, const GArray *stops)
{
    for (guint i = 0; i < stops->len; i++) {
        const LuStop *given = &g_array_index(stops, LuStop, i);
        const LuInterval span = lu_plan_resolve_stop(plan, given);
        Stop stop = {.from = MAX(span.from, 0), .to = span.to};
        if (plan->clock != NULL)
            stop.instant =
                lu_moment_is_dated(given->from)
                    ? lu_zone_instant(plan->clock->zone, given->from.value)
                    : lu_clock_instant(plan->clock, plan->unit, stop.from, LU_EDGE_START);
        if (stop.to > 0)
            g_array_append_val(hours->stops, stop);
    }
    g_array_sort(hours->stops, compare_stops);
    guint kept = 0;
    for (guint i = 0; i < hours->stops->len; i++) {
        const Stop stop = *stop_at(hours, i);
        Stop *last = stop_at(hours, MAX(kept, 1) - 1);
        if (kept > 0 && stop.from <= last->to) {
            last->to = MAX(last->to, stop.to);
            last->instant = MIN(last->instant, stop.instant);
        } else {
            *stop_at(hours, kept++) = stop;
        }
    }
    g_array_set_size(hours->stops, kept);

    LuTime lost = 0;
    for (guint i = 0; i < kept; i++) {
        Stop *stop = stop_at(hours, i);
        stop->on_time = shift_time_at(hours, stop->from) - lost;
        stop->lost = lost = shift_time_at(hours, stop->to) - stop->on_time;
    }
}

/* `shifts` lie within working time, and are NULL for all of it. */
static LuHours *hours_new(const LuPlan *plan, const GArray *shifts, const GArray *stops)
{
    LuClock *own = shifts != NULL ? lu_clock_with_shifts(plan->clock, shifts) : NULL;
    if (own != NULL && lu_clock_time_per_week(own) == lu_clock_time_per_week(plan->clock))
        g_clear_pointer(&own, lu_clock_unref);
    if (own == NULL && stops->len == 0)
        return NULL;
    LuHours *hours = g_new(LuHours, 1);
    *hours = (LuHours){plan->unit, own != NULL ? lu_clock_ref(plan->clock) : NULL, own,
                       g_array_new(FALSE, FALSE, sizeof(Stop))};
    index_stops(hours, plan, stops);
    return hours;
}

LuHours *lu_hours_new(const LuPlan *plan, guint machine)
{
    const LuMachine *own = &plan->machines[lu_plan_own_machine(plan, machine)];
    if (!lu_plan_has_own_hours(plan))
        return hours_new(plan, NULL, own->stops);
    return hours_new(plan, own->shifts->len > 0 ? own->shifts : plan->clock->shifts, own->stops);
}

LuHours *lu_hours_new_for_operator(const LuPlan *plan, guint person)
{
    if (plan->operators[person].shifts->len == 0)
        return hours_new(plan, NULL, plan->operators[person].stops);
    const LuWeek week = lu_operator_week(plan, person);
    g_autoptr(GArray) shifts = lu_week_to_shifts(&week);
    if (shifts->len > 0)
        return hours_new(plan, shifts, plan->operators[person].stops);
    g_autoptr(GArray) always = g_array_new(FALSE, FALSE, sizeof(LuStop));
    const LuStop away = {lu_moment_number(0), lu_moment_number(LU_TOTAL_MAX)};
    return hours_new(plan, NULL, g_array_append_val(always, away));
}

void lu_hours_free(LuHours *hours)
{
    if (hours == NULL)
        return;
    g_clear_pointer(&hours->line, lu_clock_unref);
    g_clear_pointer(&hours->own, lu_clock_unref);
    g_array_unref(hours->stops);
    g_free(hours);
}

LuTime lu_hours_on_between(const LuHours *hours, LuTime from, LuTime to)
{
    if (to <= from)
        return 0;
    return hours != NULL ? on_time_at(hours, to) - on_time_at(hours, from) : to - from;
}

LuTime lu_hours_advance(const LuHours *hours, LuTime from, LuTime work)
{
    if (hours == NULL || work == 0)
        return from + work;
    return time_of_tick(hours, on_time_at(hours, from) + work - 1) + 1;
}

static LuTime next_on(const LuHours *hours, LuTime time)
{
    return time_of_tick(hours, on_time_at(hours, time));
}

gboolean lu_hours_next_stop(const LuHours *hours, LuTime time, LuInterval *stop)
{
    if (hours == NULL)
        return FALSE;
    const guint ended = count_up_to(hours, G_STRUCT_OFFSET(Stop, to), time);
    if (ended == hours->stops->len)
        return FALSE;
    *stop = (LuInterval){stop_at(hours, ended)->from, stop_at(hours, ended)->to};
    return TRUE;
}

LuTime lu_hours_first_start(const LuHours *hours, LuTime earliest, LuTime work)
{
    if (hours == NULL)
        return earliest;
    LuTime start = next_on(hours, earliest);
    LuInterval stop;
    while (lu_hours_next_stop(hours, start, &stop) &&
           lu_hours_advance(hours, start, work) > stop.from)
        start = next_on(hours, stop.to);
    return start;
}

/* The first moment from `from` at which the machine is off, or `until`. */
static LuTime next_off(const LuHours *hours, LuTime from, LuTime until)
{
    const LuTime on_time = on_time_at(hours, from);
    LuTime low = from, high = until;
    while (low < high) {
        const LuTime middle = low + (high - low + 1) / 2;
        if (on_time_at(hours, middle) - on_time == middle - from)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

gboolean lu_hours_next_off(const LuHours *hours, LuTime from, LuTime until, LuOffTime *off)
{
    if (hours == NULL || lu_hours_on_between(hours, from, until) >= until - from)
        return FALSE;
    const LuTime begin = next_off(hours, from, until);
    *off = (LuOffTime){begin, next_on(hours, begin), FALSE};
    LuInterval stop;
    if (lu_hours_next_stop(hours, begin, &stop) && stop.from < off->to) {
        off->is_stop = stop.from <= begin;
        off->to = off->is_stop ? stop.to : stop.from;
    }
    off->to = MIN(off->to, until);
    return TRUE;
}

gboolean lu_hours_is_on(const LuHours *hours, LuTime time, LuTime *until)
{
    *until = hours != NULL ? next_on(hours, time) : time;
    if (*until > time)
        return FALSE;
    LuInterval stop;
    *until = lu_hours_next_stop(hours, time, &stop) ? stop.from : G_MAXINT64;
    if (hours != NULL && hours->own != NULL)
        *until = next_off(hours, time,
                          MIN(*until, time + 7 * LU_WALL_DAY / lu_unit_seconds(hours->unit)));
    return TRUE;
}

static LuInstant end_by_wall(const LuPlan *plan, LuTime from, LuTime work)
{
    return lu_clock_instant(plan->clock, plan->unit, from, LU_EDGE_START) +
           work * lu_unit_seconds(plan->unit);
}

LuTime lu_advance_by_wall(const LuPlan *plan, LuTime from, LuTime work)
{
    return plan->clock != NULL
               ? lu_clock_working_at(plan->clock, plan->unit, end_by_wall(plan, from, work))
               : from + work;
}

LuTime lu_wall_between(const LuPlan *plan, LuTime from, LuTime to)
{
    return plan->clock != NULL ? (end_by_wall(plan, to, 0) - end_by_wall(plan, from, 0)) /
                                     lu_unit_seconds(plan->unit)
                               : to - from;
}

gboolean lu_hours_clear_of_stop(const LuHours *hours, const LuPlan *plan, LuTime now,
                                LuTime earliest, LuTime work)
{
    const guint ended = hours != NULL ? count_up_to(hours, G_STRUCT_OFFSET(Stop, to), now) : 0;
    if (hours == NULL || ended == hours->stops->len)
        return TRUE;
    const Stop *stop = stop_at(hours, ended);
    const LuTime start = next_on(hours, earliest);
    return plan->clock != NULL ? end_by_wall(plan, start, work) <= stop->instant
                               : start + work <= stop->from;
}
