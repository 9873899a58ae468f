#include "core/replan/actuals.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "core/replan/chronicle.h"
#include "core/replan/delay.h"
#include "core/replan/floor-reports.h"
#include "core/replan/records.h"
#include "core/replan/replan.h"
#include "core/replan/start.h"

static LuQuote job_name(const LuPlan *plan, guint position)
{
    return lu_quote(lu_plan_job_at(plan, position)->name);
}

static LuQuote machine_name(const LuPlan *plan, guint machine)
{
    return lu_quote(plan->machines[machine].name);
}

/* When work that would go on from `from` until `finish` ends if it goes on from `to` instead. */
static LuTime resumed_from(const LuPlan *plan, guint machine, LuTime from, LuTime finish, LuTime to)
{
    g_autoptr(LuHours) hours = lu_hours_new(plan, machine);
    /* An end reported outside the machine's hours still leaves something to do. */
    const LuTime left = MAX(lu_hours_on_between(hours, from, finish), finish > from);
    return from == to ? finish : lu_hours_advance(hours, to, left);
}

static LuTime mended_at(const LuPlan *plan, guint machine)
{
    return MAX(plan->machines[machine].down_until, plan->replanned_at);
}

static void apply_stoppage(LuPlan *plan, guint position, guint stage, gboolean add)
{
    const guint machine = lu_plan_job_at(plan, position)->records[stage].machine;
    const LuTime now = plan->replanned_at, mended = mended_at(plan, machine);
    if (mended == now)
        return;
    LuRecord *record = &lu_records_edit(plan, position)[stage];
    const LuJob *job = lu_plan_job_at(plan, position);
    const LuTime finish = resumed_from(plan, machine, add ? now : mended,
                                       lu_record_finish(plan, job, stage), add ? mended : now);
    record->finish =
        finish == lu_usual_finish(plan, job, machine, record->start) ? LU_TIME_NONE : finish;
}

/* Adds each machine's stoppage to the end of the operation on it, or takes it off. A floor's rule
 * pauses work by itself. */
static void apply_stoppages(LuPlan *plan, gboolean add)
{
    for (guint position = 0; position < lu_plan_job_count(plan) && !plan->passing; position++) {
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            if (lu_replan_progress(plan, position, stage) == LU_PROGRESS_RUNNING)
                apply_stoppage(plan, position, stage, add);
        }
    }
}

/* A copy in which running operations end as if no machine were down, until end_report(). */
static LuPlan *begin_report(const LuPlan *plan, GError **error)
{
    if (plan->replanned_at == LU_TIME_NONE) {
        lu_fail(error, LU_ERROR_INVALID, _("Choose the moment to re-plan from first"));
        return NULL;
    }
    if (plan->passing)
        return lu_replan_at(plan, plan->replanned_at, error);
    LuPlan *draft = lu_plan_copy(plan);
    apply_stoppages(draft, FALSE);
    return draft;
}

static LuPlan *end_report(LuPlan *draft, GError **error)
{
    lu_records_release(draft);
    apply_stoppages(draft, TRUE);
    return lu_plan_check(draft, error) ? lu_replan_at(draft, draft->replanned_at, error) : NULL;
}

static gboolean check_started(const LuPlan *plan, LuVisit visit, GError **error)
{
    return lu_has_started(plan, visit.position, visit.stage) ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("“%s” has not started on “%s”. To give it longer, change its time in the job "
                     "table"),
                   job_name(plan, visit.position).str, machine_name(plan, visit.machine).str);
}

static gboolean move_finish(LuPlan *plan, LuVisit visit, LuTime finish, GError **error)
{
    const LuTime start = lu_plan_job_at(plan, visit.position)->records[visit.stage].start;
    return lu_records_move(plan, (LuRecordMove){visit.position, visit.stage, start, finish, FALSE},
                           error);
}

static gboolean report_start(LuPlan *plan, LuVisit visit, LuTime start, GError **error)
{
    if (start > plan->replanned_at)
        return lu_fail(error, LU_ERROR_INVALID, _("That is still to come: it is now %s"),
                       lu_label_time(plan, plan->replanned_at, LU_EDGE_START).str);
    if (plan->passing)
        return lu_floor_report_start(plan, visit, start, error);
    return start == LU_TIME_NONE ? lu_withdraw_start(plan, visit, error)
                                 : lu_record_start(plan, &visit, start, error);
}

static gboolean report_finish(LuPlan *plan, LuVisit visit, LuTime finish, GError **error)
{
    const LuTime now = plan->replanned_at;
    if (plan->passing)
        return ((finish != LU_TIME_NONE && finish <= now) || check_started(plan, visit, error)) &&
               lu_floor_report_finish(plan, visit, finish, error);
    if (finish != LU_TIME_NONE && finish <= now &&
        !lu_has_started(plan, visit.position, visit.stage) &&
        !lu_record_start_for(plan, &visit, finish, error))
        return FALSE;
    if (!check_started(plan, visit, error))
        return FALSE;
    const LuJob *job = lu_plan_job_at(plan, visit.position);
    const LuTime start = job->records[visit.stage].start;
    if (finish == LU_TIME_NONE) {
        finish = lu_usual_finish(plan, job, visit.machine, start);
    } else if (finish < start) {
        return lu_fail(error, LU_ERROR_INVALID, _("That is before it started, at %s"),
                       lu_label_time(plan, start, LU_EDGE_START).str);
    } else if (finish > now) {
        const LuTime mended = mended_at(plan, visit.machine);
        finish = resumed_from(plan, visit.machine, mended, finish, now);
        if (finish <= now)
            return lu_fail(error, LU_ERROR_INVALID, _("“%s” is down until %s"),
                           machine_name(plan, visit.machine).str,
                           lu_label_time(plan, mended, LU_EDGE_START).str);
    }
    return move_finish(plan, visit, finish, error);
}

static gboolean report_overrun(LuPlan *plan, LuVisit visit, LuTime extra, GError **error)
{
    if (extra <= 0)
        return lu_fail(error, LU_ERROR_INVALID, _("The extra time must be more than 0"));
    if (!check_started(plan, visit, error))
        return FALSE;
    if (plan->passing)
        return lu_floor_report_overrun(plan, visit, extra, error);
    g_autoptr(LuHours) hours = lu_hours_new(plan, visit.machine);
    const LuTime finish = lu_record_finish(plan, lu_plan_job_at(plan, visit.position), visit.stage);
    return move_finish(plan, visit, lu_hours_advance(hours, finish, extra), error);
}

typedef gboolean (*Report)(LuPlan *plan, LuVisit visit, LuTime time, GError **error);

/* Notes that the supervisor has given a start or a finish, which a floor's reports have done. A
 * start that had to be made up for a finish is only a guess. */
static void mark_report(LuRecord *record, const LuRecord *old, Report apply, LuTime time,
                        gboolean is_guess)
{
    if (record->start == LU_TIME_NONE)
        return;
    if (apply == report_start) {
        record->start_reported = TRUE;
        record->start_guessed = is_guess;
        return;
    }
    record->finish_reported = record->finish != LU_TIME_NONE && time != LU_TIME_NONE;
    record->finish_guessed = record->finish_reported && is_guess;
    record->start_guessed |= old == NULL || old->start != record->start;
}

/* Without a machine, the visit is on the one where the plan shows it. */
static LuPlan *report(Report apply, const LuPlan *plan, LuVisit visit, LuTime time,
                      gboolean is_guess, GError **error)
{
    const guint job = lu_plan_order(plan)[visit.position];
    if (visit.machine == LU_NO_MACHINE) {
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
        visit.machine = lu_schedule_operation(schedule, visit.position, visit.stage)->machine;
    }
    if (visit.machine == LU_NO_MACHINE) {
        lu_fail(error, LU_ERROR_INVALID, _("“%s” skips “%s”"), job_name(plan, visit.position).str,
                lu_quote(lu_plan_stage_name(plan, visit.stage)).str);
        return NULL;
    }
    if (time != LU_TIME_NONE && time < 0 && apply != report_overrun) {
        lu_fail(error, LU_ERROR_INVALID, _("That is before the plan starts, at %s"),
                lu_label_time(plan, 0, LU_EDGE_START).str);
        return NULL;
    }
    g_autoptr(LuPlan) draft = begin_report(plan, error);
    if (draft == NULL || !apply(draft, visit, time, error))
        return NULL;
    const LuRecord *old = lu_plan_job(plan, job)->records;
    if (lu_plan_job(draft, job)->records != NULL)
        mark_report(&lu_plan_edit_job(draft, job)->records[visit.stage],
                    old != NULL ? &old[visit.stage] : NULL, apply, time, is_guess);
    return end_report(draft, error);
}

LuPlan *lu_actual_overrun(const LuPlan *plan, guint position, guint stage, LuTime extra,
                          GError **error)
{
    return report(report_overrun, plan, (LuVisit){position, stage, LU_NO_MACHINE}, extra, FALSE,
                  error);
}

LuPlan *lu_actual_finish(const LuPlan *plan, guint position, guint stage, LuTime finish,
                         GError **error)
{
    return report(report_finish, plan, (LuVisit){position, stage, LU_NO_MACHINE}, finish, FALSE,
                  error);
}

LuPlan *lu_actual_start(const LuPlan *plan, guint position, guint stage, LuTime start,
                        GError **error)
{
    return report(report_start, plan, (LuVisit){position, stage, LU_NO_MACHINE}, start, FALSE,
                  error);
}

/* On a line, a job cannot go back past those that have followed it. */
static gboolean check_way_back(const LuPlan *plan, guint position, guint again, GError **error)
{
    for (guint behind = position + 1; behind < lu_plan_under_way_count(plan); behind++) {
        for (guint stage = again; stage < plan->stage_count; stage++) {
            if (lu_has_started(plan, behind, stage))
                return lu_fail(
                    error, LU_ERROR_NEEDS_PASSING,
                    _("“%s” is behind it in the sequence, and has already started on “%s”"),
                    job_name(plan, behind).str, lu_quote(lu_plan_stage_name(plan, stage)).str);
        }
    }
    return TRUE;
}

LuPlan *lu_actual_scrap(const LuSchedule *schedule, guint position, guint last, guint again,
                        GError **error)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const gboolean is_whole = again <= lu_schedule_first_stage(schedule, position);
    g_autoptr(LuPlan) draft = begin_report(plan, error);
    if (draft == NULL || (!is_whole && !check_way_back(plan, position, again, error)))
        return NULL;
    GArray *history = lu_plan_edit_history(draft);
    const guint events = history->len;
    for (guint stage = again; stage < plan->stage_count; stage++) {
        LuRecord *record = &lu_records_edit(draft, position)[stage];
        if (stage <= MAX(last, again) || record->start_reported || record->finish_reported)
            lu_chronicle_work(history, schedule, position, stage, LU_EVENT_SCRAP);
        *record = LU_RECORD_NONE;
    }
    if (history->len == events) {
        lu_fail(error, LU_ERROR_INVALID, _("“%s” has not started on “%s”, so nothing is scrapped"),
                job_name(plan, position).str, lu_quote(lu_plan_stage_name(plan, again)).str);
        return NULL;
    }
    const LuVisit entry = {position, lu_schedule_first_stage(schedule, position), LU_NO_MACHINE};
    return plan->passing || !is_whole || lu_withdraw_start(draft, entry, error)
               ? end_report(draft, error)
               : NULL;
}

LuPlan *lu_actual_guess(const LuPlan *plan, LuVisit visit, LuEdge edge, LuTime time, GError **error)
{
    return report(edge == LU_EDGE_START ? report_start : report_finish, plan, visit, time, TRUE,
                  error);
}

static gboolean report_machine(LuPlan *plan, LuVisit visit, GError **error)
{
    const LuJob *job = lu_plan_job_at(plan, visit.position);
    if (job->times[visit.machine] == LU_TIME_NONE)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("“%s” has no time on “%s”. Give it one in the job table first"),
                       lu_quote(job->name).str, machine_name(plan, visit.machine).str);
    if (plan->passing) {
        g_autoptr(LuPlan) unchanged = lu_plan_copy(plan);
        g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(unchanged);
        return lu_floor_report_machine(plan, schedule, visit, error);
    }
    if (lu_has_started(plan, visit.position, visit.stage))
        return lu_record_start(plan, &visit, job->records[visit.stage].start, error);

    const guint count = lu_plan_under_way_count(plan);
    for (guint behind = visit.position + 1; behind < count; behind++) {
        if (lu_has_started(plan, behind, visit.stage) &&
            lu_plan_job_at(plan, behind)->records[visit.stage].machine == visit.machine)
            return lu_fail(error, LU_ERROR_NEEDS_PASSING,
                           _("“%s” is behind it in the sequence, and has already started on “%s”"),
                           job_name(plan, behind).str, machine_name(plan, visit.machine).str);
    }
    lu_job_fix_machine(lu_plan_edit_job(plan, lu_plan_order(plan)[visit.position]),
                       &plan->stages[visit.stage], visit.machine);
    return TRUE;
}

LuPlan *lu_actual_machine(const LuPlan *plan, guint position, guint machine, GError **error)
{
    const LuVisit visit = {position, plan->machines[machine].stage, machine};
    g_autoptr(LuPlan) draft = begin_report(plan, error);
    if (draft == NULL || !report_machine(draft, visit, error))
        return NULL;
    return end_report(draft, error);
}

LuPlan *lu_actual_down(const LuPlan *plan, guint machine, LuTime until, GError **error)
{
    g_autoptr(LuPlan) draft = begin_report(plan, error);
    if (draft == NULL)
        return NULL;
    if (until != LU_TIME_NONE && until <= plan->replanned_at) {
        lu_fail(error, LU_ERROR_INVALID, _("That is past: it is now %s"),
                lu_label_time(plan, plan->replanned_at, LU_EDGE_START).str);
        return NULL;
    }
    if (plan->passing)
        lu_floor_report_down(draft, machine, until);
    else
        draft->machines[machine].down_until = until;
    return end_report(draft, error);
}
