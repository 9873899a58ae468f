/* The check that no order can overflow a total or run off the calendar. */
#include "core/model/check/parts.h"

#include <glib/gi18n-lib.h>

#include "core/model/week.h"

/* Well inside what a clock can count: 20,000 years. */
#define MAX_WALL_SPAN (20000 * 365.0 * (double)LU_WALL_DAY)

/* A floor is simulated shift by shift. */
#define MAX_FLOOR_YEARS 500

static LuTime past_stops(const LuPlan *plan, const GArray *stops, LuTime latest)
{
    for (guint i = 0; i < stops->len; i++) {
        const LuInterval stop = lu_plan_resolve_stop(plan, &g_array_index(stops, LuStop, i));
        latest = MAX(latest, stop.to);
    }
    return latest;
}

/* The last moment at which anything but the jobs themselves holds up the line. */
static LuTime last_hindrance(const LuPlan *plan)
{
    LuTime latest = MAX(plan->replanned_at, 0);
    for (guint index = 0; index < plan->machine_count; index++) {
        const LuMachine *machine = &plan->machines[index];
        const LuTime available = lu_plan_resolve_earliest(plan, machine->available);
        latest = MAX(MAX(latest, available), MAX(machine->down_until, machine->cleared_leave));
        latest = past_stops(plan, machine->stops, latest);
    }
    for (guint person = 0; person < plan->operator_count; person++)
        latest = past_stops(plan, plan->operators[person].stops, latest);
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
    for (guint machine = stage->own; machine < stage->own + lu_stage_size(stage); machine++) {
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

/* The weeks that all work takes if each stage has only its machine with the fewest hours. */
static double slowest_weeks(const LuPlan *plan)
{
    guint minutes[LU_MAX_MACHINES];
    double weeks = 0;
    lu_count_staffed_minutes(plan, minutes);
    for (guint index = 0; index < plan->stage_count; index++) {
        guint least = LU_WEEK_MINUTES;
        for (guint machine = plan->stages[index].first; machine < plan->stages[index].end;
             machine++)
            least = minutes[machine] > 0 ? MIN(least, minutes[machine]) : least;
        weeks += stage_work(plan, index) * (double)lu_unit_seconds(plan->unit) /
                 (double)(least * LU_WALL_MINUTE);
    }
    return weeks;
}

/* These find a time after which no job of any order ends: everything is waited for, then done
 * singly. */
static double horizon(const LuPlan *plan)
{
    double end = (double)last_hindrance(plan);
    for (guint stage = 0; stage < plan->stage_count; stage++)
        end += stage_work(plan, stage);
    return end;
}

static gboolean find_horizon_with_shifts(const LuPlan *plan, double *end, GError **error)
{
    LuTime latest = last_hindrance(plan);
    for (guint i = 0; i < plan->clock->closed->len; i++) {
        const LuWallTime reopening = g_array_index(plan->clock->closed, LuPeriod, i).to;
        const LuTime reopened = lu_clock_to_working(plan->clock, plan->unit, reopening);
        latest = MAX(latest, reopened);
    }
    const double week =
        (double)lu_clock_time_per_week(plan->clock) / (double)lu_unit_seconds(plan->unit);
    const double weeks = (double)latest / week + slowest_weeks(plan);
    if (plan->passing && weeks > MAX_FLOOR_YEARS * 52)
        return lu_fail(error, LU_ERROR_LIMIT,
                       _("With the hours of the machines and operators, some order could pass the "
                         "limit of %d years. Check the unit of time and the dates"),
                       MAX_FLOOR_YEARS);
    /* Each changeover and operation can just miss a shift. */
    const double most_weeks = weeks + 2.0 * plan->jobs->len * plan->stage_count;
    *end = most_weeks * week;
    return most_weeks * 7 * (double)LU_WALL_DAY < MAX_WALL_SPAN ||
           lu_fail(error, LU_ERROR_LIMIT,
                   _("With the machines' own hours, some order could pass the limit of 20,000 "
                     "years. Check the unit of time"));
}

gboolean lu_check_totals_fit(const LuPlan *plan, GError **error)
{
    double end = 0;
    if (!lu_plan_has_own_hours(plan) && !lu_plan_has_operator_shifts(plan))
        end = horizon(plan);
    else if (!find_horizon_with_shifts(plan, &end, error))
        return FALSE;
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
