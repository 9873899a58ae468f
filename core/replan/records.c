#include "core/replan/records.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/model/sequence.h"

LuRecord *lu_records_edit(LuPlan *plan, guint position)
{
    LuJob *job = lu_plan_edit_job(plan, lu_plan_order(plan)[position]);
    if (job->records == NULL) {
        job->records = g_new(LuRecord, plan->machine_count);
        for (guint machine = 0; machine < plan->machine_count; machine++)
            job->records[machine] = LU_RECORD_NONE;
    }
    return job->records;
}

void lu_records_drop(LuPlan *plan, guint position)
{
    if (lu_plan_job_at(plan, position)->records != NULL)
        g_clear_pointer(&lu_plan_edit_job(plan, lu_plan_order(plan)[position])->records, g_free);
}

LuTime lu_record_finish(const LuJob *job, guint machine)
{
    const LuRecord *record = &job->records[machine];
    return record->finish != LU_TIME_NONE ? record->finish : record->start + job->times[machine];
}

LuRecord lu_record_of_past(const LuPlan *plan, guint machine, const LuOperation *operation,
                           const LuRecord *known)
{
    const LuTime now = plan->replanned_at;
    if (operation->start >= now && (known == NULL || known->start == LU_TIME_NONE))
        return LU_RECORD_NONE;
    const gboolean left =
        machine + 1 == plan->machine_count ? operation->leave <= now : operation->leave < now;
    return (LuRecord){
        .start = operation->start,
        .finish = operation->finish <= now ? operation->finish : LU_TIME_NONE,
        .leave = left ? operation->leave : LU_TIME_NONE,
    };
}

LuPlan *lu_plan_take_checked(LuPlan *plan, GError **error)
{
    if (!lu_plan_check(plan, error))
        g_clear_pointer(&plan, lu_plan_unref);
    return plan;
}

/* A delay on its way through the work under way. Only times that it has moved hold others back:
 * the rest may be reports that the line's rules would not have allowed. */
typedef struct {
    LuPlan *plan;
    const LuSchedule *before;
    LuOperation *after; /* laid out as the schedule's operations */
} Delay;

static LuOperation *delayed(const Delay *delay, guint position, guint machine)
{
    return &delay->after[(gsize)position * delay->plan->machine_count + machine];
}

static gboolean leaves_later(const Delay *delay, guint position, guint machine)
{
    return delayed(delay, position, machine)->leave >
           lu_schedule_operation(delay->before, position, machine)->leave;
}

static void hold_until(LuTime *time, LuTime earliest)
{
    *time = MAX(*time, earliest);
}

static void delay_ready(const Delay *delay, guint position, guint machine)
{
    if (position == 0 || !leaves_later(delay, position - 1, machine))
        return;
    const LuProblem *problem = delay->before->problem;
    const guint *order = delay->before->order;
    LuOperation *operation = delayed(delay, position, machine);
    hold_until(&operation->ready,
               delayed(delay, position - 1, machine)->leave +
                   lu_problem_changeover(problem, machine, problem->family[order[position - 1]],
                                         problem->family[order[position]]));
    hold_until(&operation->start, operation->ready);
}

static void delay_leave(const Delay *delay, guint position, guint machine)
{
    const LuLink *link = &delay->plan->links[machine];
    LuOperation *operation = delayed(delay, position, machine);
    hold_until(&operation->leave, operation->finish);
    if (machine + 1 == delay->plan->machine_count) {
        operation->leave = operation->finish;
        return;
    }
    if (link->has_transporter && position > 0 && leaves_later(delay, position - 1, machine))
        hold_until(&operation->leave,
                   delayed(delay, position - 1, machine)->leave + link->loaded + link->empty);
    if (position >= link->buffer) {
        const guint ahead = position - link->buffer;
        const LuTime ready = delayed(delay, ahead, machine + 1)->ready;
        if (ready > lu_schedule_operation(delay->before, ahead, machine + 1)->ready)
            hold_until(&operation->leave, ready - link->loaded);
    }
    if (leaves_later(delay, position, machine))
        hold_until(&delayed(delay, position, machine + 1)->start, operation->leave + link->loaded);
}

/* The finish follows a delayed start, unless somebody reported it. */
static gboolean delay_finish(const Delay *delay, guint position, guint machine, GError **error)
{
    const LuPlan *plan = delay->plan;
    const LuJob *job = lu_plan_job_at(plan, position);
    const LuOperation *before = lu_schedule_operation(delay->before, position, machine);
    LuOperation *after = delayed(delay, position, machine);
    if (after->start == before->start)
        return TRUE;
    if (before->finish == before->start + job->times[machine])
        after->finish = after->start + job->times[machine];
    else if (after->start > before->finish || after->start >= plan->replanned_at)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Then “%s” could not have started on “%s”, where its end is recorded as "
                         "%s. Change that first"),
                       lu_quote(job->name).str, lu_quote(plan->machines[machine].name).str,
                       lu_label_time(plan, before->finish, LU_EDGE_END).str);
    return TRUE;
}

static void store(const Delay *delay, guint position, guint machine)
{
    const LuOperation *before = lu_schedule_operation(delay->before, position, machine);
    const LuOperation *after = delayed(delay, position, machine);
    LuRecord *record = &lu_records_edit(delay->plan, position)[machine];
    if (record->start == LU_TIME_NONE)
        return;
    const gboolean same_start = after->start == before->start;
    const LuRecord past =
        lu_record_of_past(delay->plan, machine, after, same_start ? record : NULL);
    const LuTime time = lu_plan_job_at(delay->plan, position)->times[machine];
    const gboolean reported = past.start != LU_TIME_NONE && after->finish != after->start + time;
    record->start = past.start;
    record->finish = reported ? after->finish : past.finish;
    if (after->leave != before->leave || past.start == LU_TIME_NONE)
        record->leave = past.leave;
}

gboolean lu_records_move(LuPlan *plan, guint position, guint machine, LuTime start, LuTime finish,
                         GError **error)
{
    const guint machines = plan->machine_count;
    const guint count = lu_plan_under_way_count(plan);
    g_autoptr(LuPlan) unchanged = lu_plan_copy(plan);
    g_autoptr(LuSchedule) before = lu_schedule_new_for_plan(unchanged);
    g_autofree LuOperation *after =
        g_memdup2(before->operations, sizeof(LuOperation) * count * machines);
    const Delay delay = {plan, before, after};
    delayed(&delay, position, machine)->start = start;
    delayed(&delay, position, machine)->finish = finish;

    for (guint row = position; row < count; row++) {
        for (guint each = 0; each < machines; each++)
            delay_ready(&delay, row, each);
        for (guint each = 0; each < machines; each++) {
            const gboolean is_cause = row == position && each == machine;
            if (!is_cause && !delay_finish(&delay, row, each, error))
                return FALSE;
            delay_leave(&delay, row, each);
            store(&delay, row, each);
        }
        if (lu_plan_job_at(unchanged, row)->records[0].start != LU_TIME_NONE &&
            lu_plan_job_at(plan, row)->records[0].start == LU_TIME_NONE)
            lu_records_drop(plan, row);
    }
    return TRUE;
}
