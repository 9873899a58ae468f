#include "core/replan/actuals.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "core/replan/records.h"
#include "core/replan/replan.h"

static LuQuote job_name(const LuPlan *plan, guint position)
{
    return lu_quote(lu_plan_job_at(plan, position)->name);
}

static LuQuote machine_name(const LuPlan *plan, guint machine)
{
    return lu_quote(plan->machines[machine].name);
}

static LuTime stoppage_left(const LuPlan *plan, guint machine)
{
    return MAX(plan->machines[machine].down_until, plan->replanned_at) - plan->replanned_at;
}

/* Adds each machine's stoppage to the end of the operation on it, or with -1 takes it off. */
static void add_stoppages(LuPlan *plan, int sign)
{
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const guint position = lu_replan_job_on(plan, machine);
        if (position == LU_NO_JOB || stoppage_left(plan, machine) == 0 ||
            lu_replan_progress(plan, position, machine) != LU_PROGRESS_RUNNING)
            continue;
        LuRecord *record = &lu_records_edit(plan, position)[machine];
        const LuJob *job = lu_plan_job_at(plan, position);
        const LuTime finish = MAX(plan->replanned_at, lu_record_finish(job, machine) +
                                                          sign * stoppage_left(plan, machine));
        record->finish = finish == record->start + job->times[machine] ? LU_TIME_NONE : finish;
    }
}

/* A copy in which running operations end as if no machine were down, until end_report(). */
static LuPlan *begin_report(const LuPlan *plan, GError **error)
{
    if (plan->replanned_at == LU_TIME_NONE) {
        lu_fail(error, LU_ERROR_INVALID, _("Choose the moment to re-plan from first"));
        return NULL;
    }
    LuPlan *draft = lu_plan_copy(plan);
    add_stoppages(draft, -1);
    return draft;
}

static LuPlan *end_report(LuPlan *draft, GError **error)
{
    add_stoppages(draft, +1);
    return lu_plan_check(draft, error) ? lu_replan_at(draft, draft->replanned_at, error) : NULL;
}

static gboolean has_started(const LuPlan *plan, guint position, guint machine)
{
    const LuRecord *records = lu_plan_job_at(plan, position)->records;
    return records != NULL && records[machine].start != LU_TIME_NONE;
}

static gboolean check_started(const LuPlan *plan, guint position, guint machine, GError **error)
{
    return has_started(plan, position, machine) ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("“%s” has not started on “%s”. To give it longer, change its time in the job "
                     "table"),
                   job_name(plan, position).str, machine_name(plan, machine).str);
}

/* Raises `earliest` to the end of an operation that must be done by `time`. */
static gboolean check_done_by(const LuPlan *plan, guint position, guint machine, LuTime time,
                              LuTime *earliest, GError **error)
{
    if (!has_started(plan, position, machine) ||
        lu_replan_progress(plan, position, machine) == LU_PROGRESS_RUNNING)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("“%s” is not done on “%s” yet. Record that first"),
                       job_name(plan, position).str, machine_name(plan, machine).str);
    const LuTime finish = lu_record_finish(lu_plan_job_at(plan, position), machine);
    *earliest = MAX(*earliest, finish);
    return finish <= time ||
           lu_fail(error, LU_ERROR_INVALID, _("“%s” was not done on “%s” until %s"),
                   job_name(plan, position).str, machine_name(plan, machine).str,
                   lu_label_time(plan, finish, LU_EDGE_END).str);
}

/* Finds how early an operation can have started, which must be by `time`. */
static gboolean find_earliest_start(const LuPlan *plan, guint position, guint machine, LuTime time,
                                    LuTime *earliest, GError **error)
{
    *earliest = MAX(plan->machines[machine].cleared_leave, 0);
    if (time < *earliest)
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” was not free until %s"),
                       machine_name(plan, machine).str,
                       lu_label_time(plan, *earliest, LU_EDGE_START).str);
    return (machine == 0 || check_done_by(plan, position, machine - 1, time, earliest, error)) &&
           (position == 0 || check_done_by(plan, position - 1, machine, time, earliest, error));
}

static void record_left_by(LuPlan *plan, guint position, guint machine, LuTime time)
{
    LuRecord *record = &lu_records_edit(plan, position)[machine];
    record->finish = lu_record_finish(lu_plan_job_at(plan, position), machine);
    if (record->leave == LU_TIME_NONE || record->leave > time)
        record->leave = MAX(record->finish, time);
}

/* Moves a free job to just behind the work under way, and gives its new position. */
static gboolean bring_forward(LuPlan *plan, guint *position, GError **error)
{
    const guint target = lu_plan_under_way_count(plan);
    if (*position <= target)
        return TRUE;
    g_autofree guint *order = lu_plan_order_with_move(plan, position, 1, target, error);
    if (order == NULL)
        return FALSE;
    if (order[target] != lu_plan_order(plan)[*position])
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” is pinned to come next. Unpin it first"),
                       job_name(plan, target).str);
    lu_plan_set_order(plan, order);
    *position = target;
    return TRUE;
}

/* Records a start that find_earliest_start() allows. */
static gboolean record_start(LuPlan *plan, guint position, guint machine, LuTime start,
                             GError **error)
{
    if (machine > 0)
        record_left_by(plan, position, machine - 1, start - plan->links[machine - 1].loaded);
    if (position > 0)
        record_left_by(plan, position - 1, machine, start);
    LuRecord *record = &lu_records_edit(plan, position)[machine];
    const LuJob *job = lu_plan_job_at(plan, position);
    if (record->start == LU_TIME_NONE) {
        record->start = start;
        return TRUE;
    }
    LuTime finish = lu_record_finish(job, machine);
    if (finish == record->start + job->times[machine])
        finish = start + job->times[machine];
    else if (finish < start)
        return lu_fail(error, LU_ERROR_INVALID, _("That is after its recorded end, %s"),
                       lu_label_time(plan, finish, LU_EDGE_END).str);
    /* Both are set here, so that the move takes even a start at this very moment as a fact. */
    record->finish = lu_record_finish(job, machine);
    record->start = start;
    return lu_records_move(plan, position, machine, start, finish, error);
}

static gboolean withdraw_start(LuPlan *plan, guint position, guint machine, GError **error)
{
    const guint count = lu_plan_under_way_count(plan);
    if (machine == 0 && position < count) {
        lu_records_drop(plan, position);
        const guint job = lu_plan_order(plan)[position];
        g_array_insert_val(g_array_remove_index(plan->sequence, position), count - 1, job);
        return TRUE;
    }
    const LuTime to_come = plan->replanned_at + 1;
    return !has_started(plan, position, machine) ||
           lu_records_move(plan, position, machine, to_come,
                           to_come + lu_plan_job_at(plan, position)->times[machine], error);
}

static gboolean report_start(LuPlan *plan, guint position, guint machine, LuTime start,
                             GError **error)
{
    if (start == LU_TIME_NONE)
        return withdraw_start(plan, position, machine, error);
    if (start > plan->replanned_at)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("That is after the moment of re-planning, %s. Leave it blank if the work "
                         "has not started"),
                       lu_label_time(plan, plan->replanned_at, LU_EDGE_START).str);
    LuTime earliest;
    return bring_forward(plan, &position, error) &&
           find_earliest_start(plan, position, machine, start, &earliest, error) &&
           record_start(plan, position, machine, start, error);
}

/* Work that ran ahead of the plan is taken to have had its usual time, as far as there was room. */
static gboolean start_in_time_for(LuPlan *plan, guint *position, guint machine, LuTime finish,
                                  GError **error)
{
    LuTime earliest;
    if (!bring_forward(plan, position, error) ||
        !find_earliest_start(plan, *position, machine, finish, &earliest, error))
        return FALSE;
    const LuTime usual = finish - lu_plan_job_at(plan, *position)->times[machine];
    return record_start(plan, *position, machine, MAX(earliest, usual), error);
}

static gboolean report_finish(LuPlan *plan, guint position, guint machine, LuTime finish,
                              GError **error)
{
    const LuTime now = plan->replanned_at;
    if (finish != LU_TIME_NONE && finish <= now && !has_started(plan, position, machine) &&
        !start_in_time_for(plan, &position, machine, finish, error))
        return FALSE;
    if (!check_started(plan, position, machine, error))
        return FALSE;
    const LuJob *job = lu_plan_job_at(plan, position);
    const LuTime start = job->records[machine].start;
    if (finish == LU_TIME_NONE) {
        finish = start + job->times[machine];
    } else if (finish < start) {
        return lu_fail(error, LU_ERROR_INVALID, _("That is before it started, at %s"),
                       lu_label_time(plan, start, LU_EDGE_START).str);
    } else if (finish > now) {
        finish -= stoppage_left(plan, machine);
        if (finish <= now)
            return lu_fail(
                error, LU_ERROR_INVALID, _("“%s” is down until %s"),
                machine_name(plan, machine).str,
                lu_label_time(plan, plan->machines[machine].down_until, LU_EDGE_START).str);
    }
    return lu_records_move(plan, position, machine, start, finish, error);
}

static gboolean report_overrun(LuPlan *plan, guint position, guint machine, LuTime extra,
                               GError **error)
{
    if (extra <= 0)
        return lu_fail(error, LU_ERROR_INVALID, _("The extra time must be more than 0"));
    if (!check_started(plan, position, machine, error))
        return FALSE;
    const LuJob *job = lu_plan_job_at(plan, position);
    return lu_records_move(plan, position, machine, job->records[machine].start,
                           lu_record_finish(job, machine) + extra, error);
}

static LuPlan *report(gboolean (*apply)(LuPlan *, guint, guint, LuTime, GError **),
                      const LuPlan *plan, guint position, guint machine, LuTime time,
                      GError **error)
{
    g_autoptr(LuPlan) draft = begin_report(plan, error);
    if (draft == NULL || !apply(draft, position, machine, time, error))
        return NULL;
    return end_report(draft, error);
}

LuPlan *lu_actual_overrun(const LuPlan *plan, guint position, guint machine, LuTime extra,
                          GError **error)
{
    return report(report_overrun, plan, position, machine, extra, error);
}

LuPlan *lu_actual_finish(const LuPlan *plan, guint position, guint machine, LuTime finish,
                         GError **error)
{
    return report(report_finish, plan, position, machine, finish, error);
}

LuPlan *lu_actual_start(const LuPlan *plan, guint position, guint machine, LuTime start,
                        GError **error)
{
    return report(report_start, plan, position, machine, start, error);
}

LuPlan *lu_actual_down(const LuPlan *plan, guint machine, LuTime until, GError **error)
{
    g_autoptr(LuPlan) draft = begin_report(plan, error);
    if (draft == NULL)
        return NULL;
    if (until != LU_TIME_NONE && until <= plan->replanned_at) {
        lu_fail(error, LU_ERROR_INVALID,
                _("That is not after the moment of re-planning, %s. Leave it blank if the machine "
                  "is working"),
                lu_label_time(plan, plan->replanned_at, LU_EDGE_START).str);
        return NULL;
    }
    draft->machines[machine].down_until = until;
    return end_report(draft, error);
}
