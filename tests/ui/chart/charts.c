#include "tests/ui/chart/charts.h"

#include "core/model/date-text.h"
#include "tests/support/plans.h"

LuSchedule *paper_schedule(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    g_autofree guint *order = order_of(plan, "3,2,1,5,4");
    return lu_schedule_new(problem, order);
}

void add_day_shift(LuPlan *plan)
{
    const LuShift shifts[] = {{0x1f, 8 * 60, 12 * 60}, {0x1f, 13 * 60, 17 * 60}};
    LuWallTime start;
    g_assert_true(lu_wall_from_fields(&(LuDateFields){2027, 3, 1, 8, 0, 0, 0}, &start));
    plan->unit = LU_UNIT_MINUTE;
    plan->clock = lu_clock_new(start, shifts, G_N_ELEMENTS(shifts), NULL, 0, NULL);
}

LuChartSpec whole_spec(const LuSchedule *schedule, gboolean fold)
{
    LuTimeline timeline = lu_timeline_of(lu_schedule_plan(schedule), fold);
    return (LuChartSpec){.width = 1000,
                         .height = 400,
                         .range = lu_timeline_extent(&timeline, schedule),
                         .fold = fold,
                         .pixel = 1};
}

LuChartLayout *layout_new(const LuSchedule *schedule, const LuChartSpec *spec,
                          LuTypesetter *typesetter)
{
    g_autoptr(LuChartSubject) subject = lu_chart_subject_new(schedule, NULL);
    return lu_chart_layout_new(subject, spec, typesetter);
}
