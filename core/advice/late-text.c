/* Lateness in words. */
#include "core/advice/late.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/simulate/compare.h"
#include "core/simulate/waits.h"

static char *describe_risk(const LuSchedule *current, const LuLateJob *job)
{
    const LuText margin =
        lu_label_duration(lu_schedule_plan(current), lu_schedule_margin(current, job->position));
    g_autofree char *thin = g_strdup_printf(_("It has only %s to spare."), margin.str);
    const LuTime start = lu_schedule_operation(current, job->position, job->stage)->start;
    g_autofree char *wait =
        start > MAX(job->arrival, lu_schedule_plan(current)->replanned_at)
            ? lu_describe_queueing(current, job->position, job->stage, job->arrival)
            : NULL;
    return g_strjoin(" ", thin, wait, NULL);
}

char *lu_describe_late_cause(const LuSchedule *current, const LuLateJob *late)
{
    const LuPlan *plan = lu_schedule_plan(current);
    if (late->cause == LU_LATE_AT_RISK)
        return describe_risk(current, late);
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

    if (late->cause == LU_LATE_OTHER_JOBS) {
        g_autofree char *names =
            lu_names_to_text((const char *const *)lu_schedule_job(current, late->position)->after);
        const LuOperation *first = lu_schedule_operation(
            current, late->position, lu_schedule_first_stage(current, late->position));
        /* Translators: names of jobs, and a time. */
        return g_strdup_printf(_("It comes after %s, so it cannot start before %s."),
                               lu_quote(names).str,
                               lu_label_time(plan, first->arrive, LU_EDGE_START).str);
    }

    g_autofree char *wait =
        lu_describe_queueing(current, late->position, late->stage, late->arrival);
    const LuOperation *operation = lu_schedule_operation(current, late->position, late->stage);
    const LuMachine *machine = &plan->machines[lu_plan_own_machine(plan, operation->machine)];
    if (machine->down_until <= MAX(plan->replanned_at, late->arrival))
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
