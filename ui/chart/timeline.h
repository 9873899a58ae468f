/* The horizontal axis. A "place" on it is working time, except where a calendar's pauses are
 * shown: then it is time on the wall clock since the start. Both count in the plan's ticks. */
#pragma once

#include "core/simulate/schedule.h"

typedef struct {
    const LuClock *clock; /* borrowed; NULL when the axis shows plain numbers */
    LuUnit unit;
    gboolean shows_pauses;
} LuTimeline;

typedef struct {
    double from, to; /* places */
} LuAxisRange;

/* Whether the plan has non-working time to shade or fold. */
gboolean lu_plan_has_pauses(const LuPlan *plan);

/* Whether the two have the same working time. If not, their charts line up only when shaded. */
gboolean lu_plans_fold_alike(const LuPlan *a, const LuPlan *b);

LuTimeline lu_timeline_of(const LuPlan *plan, gboolean fold);

double lu_timeline_place(const LuTimeline *timeline, LuTime time, LuEdge edge);
LuTime lu_timeline_time(const LuTimeline *timeline, double place);

/* These three need a clock. */
double lu_timeline_place_of_wall(const LuTimeline *timeline, LuWallTime wall);
LuWallTime lu_timeline_wall(const LuTimeline *timeline, double place);

/* From the first to the last working moment of `days` days, beginning with the day on which work
 * goes on at `place`. A whole week begins on its Monday. */
LuAxisRange lu_timeline_days(const LuTimeline *timeline, double place, guint days);

/* From the start, or the first job not cleared away, to the end of the last job; never empty. */
LuAxisRange lu_timeline_extent(const LuTimeline *timeline, const LuSchedule *schedule);

/* The smallest range that holds both. */
static inline LuAxisRange lu_axis_range_union(LuAxisRange a, LuAxisRange b)
{
    return (LuAxisRange){MIN(a.from, b.from), MAX(a.to, b.to)};
}

static inline double lu_axis_range_span(LuAxisRange range)
{
    return range.to - range.from;
}
