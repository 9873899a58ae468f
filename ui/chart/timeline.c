#include "ui/chart/timeline.h"

#include <math.h>

#include "core/model/date-text.h"

/* Well inside what a LuTime and a LuWallTime hold, and past any date that can be written. */
#define FARTHEST 1e18

gboolean lu_plan_has_pauses(const LuPlan *plan)
{
    return plan->clock && (plan->clock->shifts->len > 0 || plan->clock->closed->len > 0);
}

gboolean lu_plans_fold_alike(const LuPlan *a, const LuPlan *b)
{
    /* Machines' own hours widen a clock without making it unequal. */
    return lu_clock_equal(a->clock, b->clock) &&
           (!a->clock || lu_clock_time_per_week(a->clock) == lu_clock_time_per_week(b->clock));
}

/* Whether the jobs end, even one after the other, on a date that the clock can tell. */
static gboolean ends_on_a_date(const LuPlan *plan)
{
    const int last_year = 9000;
    LuTime work = 0, latest_start = 0;
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        const LuJob *job = lu_plan_job(plan, index);
        if (job->release.kind == LU_MOMENT_NUMBER)
            latest_start = MAX(latest_start, job->release.value);
        for (guint stage = 0; stage < plan->stage_count; stage++)
            work += MAX(lu_job_least_time(job, &plan->stages[stage]), 0) +
                    plan->machines[plan->stages[stage].first].changeover +
                    plan->links[stage].loaded + plan->links[stage].empty;
    }
    LuTime longest = latest_start + work;
    return lu_wall_to_fields(lu_clock_to_wall(plan->clock, plan->unit, longest, LU_EDGE_END)).year <
           last_year;
}

LuTimeline lu_timeline_of(const LuPlan *plan, gboolean fold)
{
    if (!plan->clock || !ends_on_a_date(plan))
        return (LuTimeline){.unit = plan->unit};
    return (LuTimeline){plan->clock, plan->unit, !fold && lu_plan_has_pauses(plan)};
}

/* With the pauses shown, the axis is time as it passes since the start. */
static LuInstant origin_of(const LuTimeline *timeline)
{
    return lu_zone_instant(timeline->clock->zone, timeline->clock->start);
}

static double place_of_instant(const LuTimeline *timeline, LuInstant instant)
{
    return (double)(instant - origin_of(timeline)) / (double)lu_unit_seconds(timeline->unit);
}

static LuInstant instant_at(const LuTimeline *timeline, double place)
{
    double since_start = place * (double)lu_unit_seconds(timeline->unit);
    return origin_of(timeline) + llround(CLAMP(since_start, -FARTHEST, FARTHEST));
}

double lu_timeline_place(const LuTimeline *timeline, LuTime time, LuEdge edge)
{
    if (!timeline->shows_pauses)
        return (double)time;
    return place_of_instant(timeline,
                            lu_clock_instant(timeline->clock, timeline->unit, time, edge));
}

LuTime lu_timeline_time(const LuTimeline *timeline, double place)
{
    if (!timeline->shows_pauses)
        return (LuTime)floor(CLAMP(place, -FARTHEST, FARTHEST));
    return lu_clock_working_at(timeline->clock, timeline->unit, instant_at(timeline, place));
}

double lu_timeline_place_of_wall(const LuTimeline *timeline, LuWallTime wall)
{
    if (!timeline->shows_pauses)
        return (double)lu_clock_to_working(timeline->clock, timeline->unit, wall);
    return place_of_instant(timeline, lu_zone_instant(timeline->clock->zone, wall));
}

LuWallTime lu_timeline_wall(const LuTimeline *timeline, double place)
{
    if (!timeline->shows_pauses)
        return lu_clock_to_wall(timeline->clock, timeline->unit, lu_timeline_time(timeline, place),
                                LU_EDGE_START);
    return lu_zone_wall(timeline->clock->zone, instant_at(timeline, place));
}

LuAxisRange lu_timeline_extent(const LuTimeline *timeline, const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    LuTime from = 0;
    for (guint machine = 0; machine < plan->stages[0].end; machine++)
        from = MAX(from, plan->machines[machine].cleared_leave);
    /* A job can begin at a later stage, or on a machine beside that one. */
    for (guint position = 0; position < schedule->length && from > 0; position++)
        from = CLAMP(lu_schedule_entry(schedule, position), 0, from);
    LuTime to = schedule->totals.makespan;
    if (to <= from)
        to = from + 10 * LU_TICKS;
    LuAxisRange extent = {lu_timeline_place(timeline, from, LU_EDGE_START),
                          lu_timeline_place(timeline, to, LU_EDGE_END)};
    extent.to = MAX(extent.to, extent.from + MAX(1, extent.from * 1e-9));
    return extent;
}

LuAxisRange lu_timeline_days(const LuTimeline *timeline, double place, guint days)
{
    LuWallTime wall = lu_clock_to_wall(timeline->clock, timeline->unit,
                                       lu_timeline_time(timeline, place), LU_EDGE_START);
    LuWallTime from = lu_floor_div(wall, LU_WALL_DAY) * LU_WALL_DAY;
    if (days == LU_DAYS_PER_WEEK)
        from -= lu_wall_to_fields(from).weekday * LU_WALL_DAY;
    LuTime first = lu_clock_to_working(timeline->clock, timeline->unit, from);
    LuTime last = lu_clock_to_working(timeline->clock, timeline->unit, from + days * LU_WALL_DAY);
    return (LuAxisRange){lu_timeline_place(timeline, first, LU_EDGE_START),
                         lu_timeline_place(timeline, last, lu_edge_of_end(first, last))};
}
