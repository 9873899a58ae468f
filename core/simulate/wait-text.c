/* A wait in words. */
#include "core/simulate/waits.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/simulate/compare.h"

/* The parts that the sentences about a wait are made of. */
typedef struct {
    LuQuote machine, next, previous, job, ahead;
    LuText length, until;
} WaitWords;

static char *describe_holding(const LuWait *wait, const WaitWords *words)
{
    const char *machine = words->machine.str, *length = words->length.str,
               *until = words->until.str;
    switch (wait->cause) {
    case LU_WAIT_TRANSPORTER:
        /* Translators: machine, duration, job, time. */
        return g_strdup_printf(_("%s is blocked %s by job %s: the cart is not back until %s"),
                               machine, length, words->job.str, until);
    case LU_WAIT_NEXT_MACHINE:
        /* Translators: machine, duration, job, next machine, time. */
        return g_strdup_printf(_("%s is blocked %s by job %s: %s is not free until %s"), machine,
                               length, words->job.str, words->next.str, until);
    case LU_WAIT_BUFFER_FULL:
        /* Translators: machine, duration, job, next machine, time. */
        return g_strdup_printf(
            _("%s is blocked %s by job %s: the buffer before %s is full until %s"), machine, length,
            words->job.str, words->next.str, until);
    case LU_WAIT_JOB_AHEAD:
        /* Translators: machine, duration, job, other job, next stage. */
        return g_strdup_printf(
            _("%s is blocked %s by job %s: job %s is ahead in the sequence and goes to %s first"),
            machine, length, words->job.str, words->ahead.str, words->next.str);
    case LU_WAIT_NEXT_OFF_HOURS:
        /* Translators: machine, duration, job, next machine, time. */
        return g_strdup_printf(_("%s is blocked %s by job %s: %s is outside its hours until %s"),
                               machine, length, words->job.str, words->next.str, until);
    case LU_WAIT_NEXT_STOP:
        /* Translators: machine, duration, job, next machine, time. */
        return g_strdup_printf(_("%s is blocked %s by job %s: %s has a planned stop until %s"),
                               machine, length, words->job.str, words->next.str, until);
    case LU_WAIT_NEXT_NO_OPERATOR:
        /* Translators: machine, duration, job, next machine, time. */
        return g_strdup_printf(_("%s is blocked %s by job %s: %s has no operator until %s"),
                               machine, length, words->job.str, words->next.str, until);
    case LU_WAIT_HIGHER_JOB:
        /* Translators: machine, duration, job, other job, next stage. */
        return g_strdup_printf(_("%s is blocked %s by job %s: job %s stands higher and took %s"),
                               machine, length, words->job.str, words->ahead.str, words->next.str);
    default:
        /* Translators: machine, duration, job, time. */
        return g_strdup_printf(_("%s is blocked %s by job %s: it stayed there until %s"), machine,
                               length, words->job.str, until);
    }
}

/* The waits that the textbook line does not have; else NULL. */
static char *describe_shop_gap(const LuWait *wait, const WaitWords *words)
{
    const char *machine = words->machine.str, *length = words->length.str,
               *until = words->until.str;
    switch (wait->cause) {
    case LU_WAIT_BEFORE_STOP:
        /* Translators: machine, duration, job, time. */
        return g_strdup_printf(
            _("%s waits %s: job %s would not be done before the planned stop that ends at %s"),
            machine, length, words->job.str, until);
    case LU_WAIT_JOB_AHEAD:
        /* Translators: machine, duration, job, next stage. */
        return g_strdup_printf(
            _("%s waits %s: job %s is ahead in the sequence and goes to %s first"), machine, length,
            words->ahead.str, words->next.str);
    case LU_WAIT_NEXT_OFF_HOURS:
        /* Translators: machine, duration, next machine, time. */
        return g_strdup_printf(_("%s waits %s: %s is outside its hours until %s"), machine, length,
                               words->next.str, until);
    case LU_WAIT_NEXT_STOP:
        /* Translators: machine, duration, next machine, time. */
        return g_strdup_printf(_("%s waits %s: %s has a planned stop until %s"), machine, length,
                               words->next.str, until);
    case LU_WAIT_NO_OPERATOR:
        /* Translators: machine, duration, job, time. */
        return g_strdup_printf(_("%s waits %s: no operator is free for job %s until %s"), machine,
                               length, words->job.str, until);
    case LU_WAIT_OTHER_JOB:
        /* Translators: machine, duration, job, other job, time. */
        return g_strdup_printf(
            _("%s waits %s: job %s comes after job %s, which is not complete until %s"), machine,
            length, words->job.str, words->ahead.str, until);
    default:
        return NULL;
    }
}

static char *describe_gap(const LuWait *wait, const WaitWords *words)
{
    const char *machine = words->machine.str, *length = words->length.str,
               *until = words->until.str;
    switch (wait->cause) {

    case LU_WAIT_CHANGEOVER:
        /* Translators: machine, duration, job. */
        return g_strdup_printf(_("%s takes %s to change over for job %s"), machine, length,
                               words->job.str);

    case LU_WAIT_RELEASE:
        /* Translators: machine, duration, job, time. */
        return g_strdup_printf(_("%s waits %s: job %s is not released until %s"), machine, length,
                               words->job.str, until);
    case LU_WAIT_UPSTREAM:
        /* Translators: machine, duration, job, previous machine, time. */
        return g_strdup_printf(_("%s waits %s: job %s does not arrive from %s until %s"), machine,
                               length, words->job.str, words->previous.str, until);
    case LU_WAIT_TRANSPORTER:
        /* Translators: machine, duration, time. */
        return g_strdup_printf(_("%s waits %s: the cart is not back until %s"), machine, length,
                               until);
    case LU_WAIT_NEXT_MACHINE:
        /* Translators: machine, duration, next machine, time. */
        return g_strdup_printf(_("%s waits %s: %s is not free until %s"), machine, length,
                               words->next.str, until);
    case LU_WAIT_BUFFER_FULL:
        /* Translators: machine, duration, next machine, time. */
        return g_strdup_printf(_("%s waits %s: the buffer before %s is full until %s"), machine,
                               length, words->next.str, until);
    case LU_WAIT_REPLANNED:
        /* Translators: machine, duration, job, time. */
        return g_strdup_printf(_("%s waits %s: job %s had not started when re-planned at %s"),
                               machine, length, words->job.str, until);
    default:
        /* Translators: machine, duration, job, time. */
        return g_strdup_printf(_("%s waits %s: job %s starts at %s"), machine, length,
                               words->job.str, until);
    }
}

/* The next stage's machine for the job, or the stage itself where all its machines are meant. */
static const char *next_name(const LuSchedule *schedule, const LuWait *wait, guint stage)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const guint next = lu_schedule_next_stage(schedule, wait->position, stage);
    if (next == LU_NO_STAGE)
        return "";
    if (wait->cause == LU_WAIT_BUFFER_FULL || wait->cause == LU_WAIT_JOB_AHEAD || plan->passing)
        return lu_plan_stage_name(plan, next);
    return plan->machines[lu_schedule_operation(schedule, wait->position, next)->machine].name;
}

static const char *previous_name(const LuSchedule *schedule, guint position, guint stage)
{
    const guint from = lu_schedule_operation(schedule, position, stage)->from_stage;
    if (from == LU_NO_STAGE)
        return "";
    const guint machine = lu_schedule_operation(schedule, position, from)->machine;
    return lu_schedule_plan(schedule)->machines[machine].name;
}

char *lu_wait_describe(const LuSchedule *schedule, const LuWait *wait)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuMachine *machine = &plan->machines[wait->machine];
    const LuText until = lu_label_time(plan, wait->until, LU_EDGE_START);
    if (wait->cause == LU_WAIT_OFF_HOURS)
        /* Translators: machine, time. */
        return g_strdup_printf(_("%s is outside its hours until %s"), lu_quote(machine->name).str,
                               until.str);
    if (wait->cause == LU_WAIT_STOP)
        /* Translators: machine, time. */
        return g_strdup_printf(_("%s has a planned stop until %s"), lu_quote(machine->name).str,
                               until.str);

    if (wait->cause == LU_WAIT_UNAVAILABLE || wait->cause == LU_WAIT_DOWN)
        /* Translators: machine, time. */
        return g_strdup_printf(wait->cause == LU_WAIT_DOWN ? _("%s is down until %s")
                                                           : _("%s is not available until %s"),
                               lu_quote(machine->name).str, until.str);

    const LuHours *hours = schedule->problem->hours[wait->machine];
    const WaitWords words = {
        .machine = lu_quote(machine->name),
        .next = lu_quote(next_name(schedule, wait, machine->stage)),
        .previous = lu_quote(previous_name(schedule, wait->position, machine->stage)),
        .job = lu_quote(lu_schedule_job(schedule, wait->position)->name),
        .ahead =
            lu_quote(wait->ahead != LU_NO_JOB ? lu_schedule_job(schedule, wait->ahead)->name : ""),
        .length = lu_label_duration(plan, lu_hours_on_between(hours, wait->from, wait->to)),
        .until = until,
    };
    if (wait->holds_job)
        return describe_holding(wait, &words);
    char *text = describe_shop_gap(wait, &words);
    return text != NULL ? text : describe_gap(wait, &words);
}

/* How long the machine lacks an operator between two times. */
static LuTime unstaffed_between(const LuSchedule *schedule, guint machine, LuTime from, LuTime to)
{
    g_autoptr(GArray) waits = lu_machine_waits(schedule, machine);
    LuTime sum = 0;
    for (guint i = 0; i < waits->len; i++) {
        const LuWait *wait = &g_array_index(waits, LuWait, i);
        if (wait->cause == LU_WAIT_NO_OPERATOR)
            sum += lu_hours_on_between(schedule->problem->hours[machine], MAX(wait->from, from),
                                       MIN(wait->to, to));
    }
    return sum;
}

char *lu_describe_queueing(const LuSchedule *schedule, guint position, guint stage, LuTime arrival)
{
    enum { MOST_NAMED = 3 };
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    const LuQueue *queue = lu_schedule_machine_queue(schedule, operation->machine);
    const LuText wait = lu_label_duration(plan, MAX(operation->start - arrival, 0));
    const LuQuote machine = lu_quote(plan->machines[operation->machine].name);
    guint own, count = 0, jobs[MOST_NAMED] = {0};
    lu_queue_batch(schedule, queue, operation->turn, &own);
    for (guint turn = own, first = lu_first_to_leave_after(schedule, operation->machine, arrival);
         turn-- > first; count++) {
        if (count < MOST_NAMED)
            jobs[count] = schedule->order[queue->turns[turn].position];
    }

    GString *text = g_string_new(NULL);
    g_autofree char *names = lu_describe_jobs(plan, jobs, count, MOST_NAMED);
    if (count == 0)
        /* Translators: a duration, and a machine. */
        g_string_printf(text, _("It waits %s before it starts on %s."), wait.str, machine.str);
    else
        /* Translators: a duration, a machine, and names of jobs. */
        g_string_printf(text, _("It waits %s for %s, behind %s."), wait.str, machine.str, names);
    const LuTime unstaffed =
        plan->operator_count > 0
            ? unstaffed_between(schedule, operation->machine, arrival, operation->start)
            : 0;
    if (unstaffed > 0)
        g_string_append_printf(g_string_append_c(text, ' '),
                               _("For %s of that, no operator is free."),
                               lu_label_duration(plan, unstaffed).str);
    return g_string_free(text, FALSE);
}
