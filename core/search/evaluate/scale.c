#include "core/search/evaluate/scale.h"

typedef struct {
    LuTime unit;
    LuTime outset; /* after it, only other jobs and weekly hours hold a job up */
    double work;   /* of all jobs, one after another, each on its slowest machines */
} Measure;

/* Makes `unit` a divisor of `time` too. */
static void divide(LuTime *unit, LuTime time)
{
    if (time == LU_TIME_NONE)
        return;
    for (LuTime rest = ABS(time); rest != 0;) {
        if (*unit != 0 && rest % *unit == 0)
            return;
        LuTime next = *unit % rest;

        *unit = rest;
        rest = next;
    }
}

static void add_moment(Measure *measure, LuTime moment)
{
    divide(&measure->unit, moment);
    if (moment != LU_TIME_NONE)
        measure->outset = MAX(measure->outset, ABS(moment));
}

/* Machines go on and off at whole minutes, at the start and at the ends of closed periods and extra
 * shifts. */
static void add_clock(Measure *measure, const LuPlan *plan)
{
    const LuClock *clock = plan->clock;
    LuWallTime grain = LU_WALL_MINUTE;
    gint64 per_tick = lu_unit_seconds(plan->unit);

    divide(&grain, clock->start);
    for (guint era = 0; era < lu_zone_era_count(clock->zone); era++)
        divide(&grain, lu_zone_era(clock->zone, era).offset);
    for (guint i = 0; i < clock->closed->len + clock->extra->len; i++) {
        const LuPeriod period = i < clock->closed->len
                                    ? g_array_index(clock->closed, LuPeriod, i)
                                    : g_array_index(clock->extra, LuPeriod, i - clock->closed->len);

        divide(&grain, period.from);
        divide(&grain, period.to);
        measure->outset = MAX(measure->outset, lu_clock_to_working(clock, plan->unit, period.to));
    }
    divide(&measure->unit, grain % per_tick == 0 ? grain / per_tick : 1);
}

static void add_moments(Measure *measure, const LuSchedule *schedule, guint fixed_count)
{
    const LuProblem *problem = schedule->problem;

    for (guint machine = 0; machine < problem->machine_count; machine++) {
        LuInterval stop = {0, 0};

        add_moment(measure, problem->origin[machine]);
        add_moment(measure, problem->not_before[machine]);
        while (lu_hours_next_stop(problem->hours[machine], stop.to, &stop)) {
            add_moment(measure, stop.from);
            add_moment(measure, stop.to);
        }
    }
    for (guint stage = 0; stage < problem->stage_count; stage++) {
        for (guint cart = 0; cart < lu_link_cart_count(&problem->links[stage]); cart++)
            add_moment(measure, problem->cart_origin[stage][cart]);
        for (guint position = 0; position < fixed_count; position++) {
            const LuOperation *operation = lu_schedule_operation(schedule, position, stage);

            add_moment(measure, operation->ready);
            add_moment(measure, operation->start);
            add_moment(measure, operation->leave);
        }
    }
    for (guint job = 0; job < problem->job_count; job++)
        add_moment(measure, problem->release[job]);
    if (problem->has_own_hours)
        add_clock(measure, problem->plan);
}

static LuTime longest_changeover(const LuMachine *machine, LuTime *unit)
{
    LuTime longest = machine->changeover;

    divide(unit, machine->changeover);
    for (guint i = 0; i < machine->changeovers->len; i++) {
        LuTime time = g_array_index(machine->changeovers, LuChangeover, i).time;

        divide(unit, time);
        longest = MAX(longest, time);
    }
    return longest;
}

/* Raises longest[job] to what the job can take on `machine`, with its changeover and pauses. */
static void add_machine(Measure *measure, const LuProblem *problem, guint machine, double *longest)
{
    const LuPlan *plan = problem->plan;
    LuTime changeover = longest_changeover(&plan->machines[machine], &measure->unit);
    double stretch = 1, wait = 0;

    if (problem->has_own_hours && problem->hours[machine] != NULL) {
        LuTime week = lu_clock_time_per_week(plan->clock) / lu_unit_seconds(plan->unit);

        LuTime regular =
            lu_clock_working_at(plan->clock, plan->unit, lu_clock_last_change(plan->clock)) + week;

        regular = MAX(regular, measure->outset);
        stretch = (double)week /
                  (double)lu_hours_on_between(problem->hours[machine], regular, regular + week);
        wait = 2 * (double)week;
    }
    for (guint job = 0; job < problem->job_count; job++) {
        LuTime time = lu_problem_time(problem, job, machine);

        divide(&measure->unit, time);
        if (time != LU_TIME_NONE)
            longest[job] = MAX(longest[job], (double)(time + changeover) * stretch + wait);
    }
}

static void add_stage(Measure *measure, const LuProblem *problem, guint stage)
{
    const LuLink *link = &problem->links[stage];
    g_autofree double *longest = g_new0(double, problem->job_count + 1);

    for (guint machine = problem->stages[stage].first; machine < problem->stages[stage].end;
         machine++)
        add_machine(measure, problem, machine, longest);
    for (guint job = 0; job < problem->job_count; job++)
        measure->work += longest[job];
    divide(&measure->unit, link->loaded);
    divide(&measure->unit, link->empty);
    measure->work += (double)(2 * link->loaded + link->empty) * (problem->job_count + 1);
}

LuTimeScale lu_time_scale(const LuSchedule *schedule, guint fixed_count)
{
    const LuProblem *problem = schedule->problem;
    Measure measure = {0};
    LuTime farthest_due = 0;

    add_moments(&measure, schedule, fixed_count);
    for (guint stage = 0; stage < problem->stage_count; stage++)
        add_stage(&measure, problem, stage);
    for (guint job = 0; job < problem->job_count; job++) {
        divide(&measure.unit, problem->due[job]);
        if (problem->due[job] != LU_TIME_NONE)
            farthest_due = MAX(farthest_due, ABS(problem->due[job]));
    }
    return (LuTimeScale){MAX(measure.unit, 1),
                         2 * (double)measure.outset + measure.work + (double)farthest_due};
}
