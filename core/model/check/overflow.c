/* The check that no order can overflow a total or run off the calendar. */
#include "core/model/check/parts.h"

#include <glib/gi18n-lib.h>

/* Well inside what a clock can count: 20,000 years. */
#define MAX_WALL_SPAN (20000 * 365.0 * (double)LU_WALL_DAY)

/* The last moment at which anything but the jobs themselves holds up the line. */
static LuTime last_hindrance(const LuPlan *plan)
{
    LuTime latest = MAX(plan->replanned_at, 0);
    for (guint index = 0; index < plan->machine_count; index++) {
        const LuMachine *machine = &plan->machines[index];
        const LuTime available = lu_plan_resolve_earliest(plan, machine->available);
        latest = MAX(MAX(latest, available), MAX(machine->down_until, machine->cleared_leave));
        for (guint i = 0; i < machine->stops->len; i++) {
            const LuInterval stop =
                lu_plan_resolve_stop(plan, &g_array_index(machine->stops, LuStop, i));
            latest = MAX(latest, stop.to);
        }
    }
    for (const LuStage *stage = plan->stages; stage < plan->stages + plan->stage_count; stage++) {
        for (guint cart = 0; cart < stage->cleared_trip_count; cart++)
            latest = MAX(latest, stage->cleared_trips[cart]);
    }
    for (guint index = 0; index < plan->jobs->len; index++) {
        const LuJob *job = lu_plan_job(plan, index);
        const LuTime release = lu_plan_resolve_earliest(plan, job->release);
        latest = MAX(latest, release);
        for (guint stage = 0; job->records != NULL && stage < plan->stage_count; stage++) {
            const LuRecord record = job->records[stage];
            latest = MAX(MAX(latest, record.start), MAX(record.finish, record.leave));
        }
    }
    return latest;
}

/* All the work of a stage and of the link after it, at its slowest. */
static double stage_work(const LuPlan *plan, guint index)
{
    const LuStage *stage = &plan->stages[index];
    LuTime changeover = 0;
    for (guint machine = stage->first; machine < stage->end; machine++) {
        const GArray *pairs = plan->machines[machine].changeovers;
        changeover = MAX(changeover, plan->machines[machine].changeover);
        for (guint i = 0; i < pairs->len; i++)
            changeover = MAX(changeover, g_array_index(pairs, LuChangeover, i).time);
    }
    const LuLink *link = &plan->links[index];
    double work = (double)(changeover + link->loaded + link->empty) * (plan->jobs->len + 1);
    for (guint job = 0; job < plan->jobs->len; job++) {
        LuTime longest = 0;
        for (guint machine = stage->first; machine < stage->end; machine++)
            longest = MAX(longest, lu_plan_job(plan, job)->times[machine]);
        work += (double)longest;
    }
    return work;
}

/* The weeks that a stage takes for `work` if only its machine with the fewest hours does it, and
 * each changeover and operation just misses a shift. */
static double stage_weeks(const LuPlan *plan, const LuStage *stage, double work)
{
    LuWallTime per_week = 7 * LU_WALL_DAY;
    for (guint machine = stage->first; machine < stage->end; machine++) {
        const GArray *own = plan->machines[machine].shifts;
        g_autoptr(LuClock) hours =
            lu_clock_with_shifts(plan->clock, own->len > 0 ? own : plan->clock->shifts);
        per_week = MIN(per_week, lu_clock_time_per_week(hours));
    }
    return work * (double)lu_unit_seconds(plan->unit) / (double)per_week + 2 * plan->jobs->len;
}

/* No job of any order ends later than this: everything is waited for, then done singly. */
static double horizon(const LuPlan *plan)
{
    LuTime latest = last_hindrance(plan);
    double work = 0;
    if (!lu_plan_has_own_hours(plan)) {
        for (guint stage = 0; stage < plan->stage_count; stage++)
            work += stage_work(plan, stage);
        return (double)latest + work;
    }
    for (guint i = 0; i < plan->clock->closed->len; i++) {
        const LuWallTime end = g_array_index(plan->clock->closed, LuPeriod, i).to;
        const LuTime reopened = lu_clock_to_working(plan->clock, plan->unit, end);
        latest = MAX(latest, reopened);
    }
    const double week =
        (double)lu_clock_time_per_week(plan->clock) / (double)lu_unit_seconds(plan->unit);
    for (guint stage = 0; stage < plan->stage_count; stage++)
        work += week * stage_weeks(plan, &plan->stages[stage], stage_work(plan, stage));
    return (double)latest + work;
}

static gboolean fits_the_calendar(const LuPlan *plan, double end)
{
    const double weeks =
        end * (double)lu_unit_seconds(plan->unit) / (double)lu_clock_time_per_week(plan->clock);
    return weeks * 7 * (double)LU_WALL_DAY < MAX_WALL_SPAN;
}

gboolean lu_check_totals_fit(const LuPlan *plan, GError **error)
{
    const double end = horizon(plan);
    if (lu_plan_has_own_hours(plan) && !fits_the_calendar(plan, end))
        return lu_fail(error, LU_ERROR_LIMIT,
                       _("With the machines' own hours, some order could pass the limit of 20,000 "
                         "years. Check the unit of time"));
    double tardiness = 0;
    for (guint index = 0; index < plan->jobs->len; index++) {
        const LuJob *job = lu_plan_job(plan, index);
        const LuTime due = lu_plan_resolve_due(plan, job->due);
        if (due != LU_TIME_NONE)
            tardiness += job->weight * MAX(0, end - (double)due);
    }
    guint resources = plan->machine_count;
    for (guint stage = 0; stage < plan->stage_count; stage++)
        resources += MAX(lu_link_cart_count(&plan->links[stage]), 1);
    const double idle = end * resources;
    if (MAX(idle, tardiness) < (double)LU_TOTAL_MAX)
        return TRUE;
    return lu_fail(error, LU_ERROR_LIMIT,
                   _("In some order the totals could overflow the limit of 96 × 10¹² units. Use a "
                     "larger unit of time or smaller weights"));
}
