/* Lateness in words. */
#include "core/advice/late.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/simulate/compare.h"

#define NAMES_AHEAD 3

static char *describe_wait(const LuSchedule *schedule, const LuLateJob *late)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const guint machine = lu_schedule_operation(schedule, late->position, late->stage)->machine;
    const LuText wait = lu_label_duration(plan, late->wait);
    if (late->ahead_count == 0)
        /* Translators: a duration, and a machine. */
        return g_strdup_printf(_("It waits %s before it starts on %s."), wait.str,
                               lu_quote(plan->machines[machine].name).str);

    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    guint jobs[NAMES_AHEAD] = {0};
    for (guint i = 0; i < MIN(late->ahead_count, NAMES_AHEAD); i++)
        jobs[i] = schedule->order[queue->positions[late->first_ahead + late->ahead_count - 1 - i]];
    g_autofree char *names = lu_describe_jobs(plan, jobs, late->ahead_count, NAMES_AHEAD);
    /* Translators: a duration, a machine, and names of jobs. */
    return g_strdup_printf(_("It waits %s for %s, behind %s."), wait.str,
                           lu_quote(plan->machines[machine].name).str, names);
}

char *lu_describe_late_cause(const LuSchedule *current, const LuLateJob *late)
{
    const LuPlan *plan = lu_schedule_plan(current);
    if (late->cause == LU_LATE_UNDER_WAY)
        return g_strdup(lu_schedule_completion(current, late->position) <= plan->replanned_at
                            ? _("It is already done.")
                            : _("It is part of the work under way, which keeps its order."));
    const LuText end = lu_label_time(plan, late->end_if_next, LU_EDGE_END);
    if (late->cause == LU_LATE_RELEASE)
        /* Translators: two times. */
        return g_strdup_printf(
            _("It is released too late, at %s: even going next, it ends at %s."),
            lu_label_moment(plan, lu_schedule_job(current, late->position)->release).str, end.str);
    if (late->cause == LU_LATE_EVEN_NEXT)
        return g_strdup_printf(
            _("It could not be on time even if it went next: it would end at %s."), end.str);

    g_autofree char *wait = describe_wait(current, late);
    const LuOperation *operation = lu_schedule_operation(current, late->position, late->stage);
    const LuMachine *machine = &plan->machines[operation->machine];
    if (machine->down_until <= MAX(plan->replanned_at, operation->start - late->wait))
        return g_steal_pointer(&wait);
    /* Translators: a whole sentence, a machine, and a time. */
    return g_strdup_printf(_("%s %s is down until %s."), wait, lu_quote(machine->name).str,
                           lu_label_time(plan, machine->down_until, LU_EDGE_START).str);
}

/* The day that a moment closes: midnight belongs to the day before. */
static gint64 day_ended(LuWallTime wall)
{
    return lu_floor_div(wall - 1, LU_WALL_DAY);
}

char *lu_describe_lateness(const LuSchedule *schedule, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuText lateness = lu_label_duration(plan, lu_schedule_lateness(schedule, position));
    if (plan->clock == NULL)
        return g_strdup(lateness.str);
    const LuMoment due = lu_schedule_job(schedule, position)->due;
    const LuWallTime due_at =
        lu_moment_is_dated(due) ? due.value + (due.kind == LU_MOMENT_DATE ? LU_WALL_DAY : 0)
                                : lu_clock_to_wall(plan->clock, plan->unit, due.value, LU_EDGE_END);
    const LuWallTime end = lu_clock_to_wall(
        plan->clock, plan->unit, lu_schedule_completion(schedule, position), LU_EDGE_END);
    const gint64 days = day_ended(end) - day_ended(due_at);
    if (days <= 0)
        return g_strdup(lateness.str);
    /* Translators: working time, then by how many days of the calendar a job is late. */
    return g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%s (%u calendar day)", "%s (%u calendar days)", (gulong)days),
        lateness.str, (guint)days);
}
