#include "core/replan/floor-reports.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "core/replan/floor-room.h"
#include "core/replan/records.h"
#include "core/simulate/run-time.h"
#include "core/simulate/waits.h"

/* When work on the machine can go on. */
static LuTime resumption(const LuPlan *plan, guint machine)
{
    return MAX(plan->replanned_at, plan->machines[lu_plan_own_machine(plan, machine)].down_until);
}

static LuRecord record_at(LuPlan *plan, LuVisit visit)
{
    return lu_records_edit(plan, visit.position)[visit.stage];
}

/* Stores a record of started work, for the rest of its batch too. */
static gboolean store(LuPlan *plan, LuVisit visit, LuRecord record, GError **error)
{
    const LuRecord old = record_at(plan, visit);
    const gboolean stays = old.machine == record.machine && old.start != LU_TIME_NONE;
    if (record.finish != old.finish || !stays)
        record.leave = record.finish < plan->replanned_at ? record.finish : LU_TIME_NONE;
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        const LuRecord *other = lu_plan_job_at(plan, position)->records;
        if (position != visit.position &&
            !(stays && other != NULL && other[visit.stage].machine == old.machine &&
              other[visit.stage].start == old.start && other[visit.stage].finish == old.finish &&
              plan->machines[lu_plan_own_machine(plan, old.machine)].batch > 1))
            continue;
        record.joined = stays && other[visit.stage].joined;
        record.done = position != visit.position      ? other[visit.stage].done
                      : old.machine == record.machine ? old.done
                                                      : 0;
        lu_records_edit(plan, position)[visit.stage] = record;
    }
    return lu_make_room(plan, visit.position, visit.stage, error);
}

static gboolean withdraw(LuPlan *plan, LuVisit visit, LuTime done, GError **error)
{
    LuRecord *record = &lu_records_edit(plan, visit.position)[visit.stage];
    *record = LU_RECORD_NONE;
    record->machine = done > 0 ? visit.machine : LU_NO_MACHINE;
    record->done = done;
    return lu_make_room(plan, visit.position, visit.stage, error);
}

gboolean lu_floor_report_start(LuPlan *plan, LuVisit visit, LuTime start, GError **error)
{
    LuRecord record = record_at(plan, visit);
    if (start == LU_TIME_NONE)
        return withdraw(plan, visit, lu_record_begin(&record) != LU_TIME_NONE ? record.done : 0,
                        error);
    if (record.finish_reported && record.finish < start)
        return lu_fail(error, LU_ERROR_INVALID, _("That is after its recorded end, %s"),
                       lu_label_time(plan, record.finish, LU_EDGE_END).str);
    record.machine = visit.machine;
    record.start = start;
    record.start_reported = TRUE;
    record.taken = LU_TIME_NONE;
    record.paused = 0;
    if (!record.finish_reported)
        record.finish = record.leave = LU_TIME_NONE;
    return store(plan, visit, record, error);
}

/* The last end by `time` of the job's other work on record. */
static LuTime end_of_earlier_work(const LuPlan *plan, LuVisit visit, LuTime time)
{
    const LuRecord *records = lu_plan_job_at(plan, visit.position)->records;
    LuTime latest = 0;
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        if (stage != visit.stage && records[stage].finish <= time)
            latest = MAX(latest, records[stage].finish);
    }
    return latest;
}

gboolean lu_floor_report_finish(LuPlan *plan, LuVisit visit, LuTime finish, GError **error)
{
    LuRecord record = record_at(plan, visit);
    if (finish != LU_TIME_NONE && record.start_reported && finish < record.start)
        return lu_fail(error, LU_ERROR_INVALID, _("That is before it started, at %s"),
                       lu_label_time(plan, record.start, LU_EDGE_START).str);
    if (finish > plan->replanned_at && finish <= resumption(plan, visit.machine))
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” is down until %s"),
                       lu_quote(plan->machines[visit.machine].name).str,
                       lu_label_time(plan, resumption(plan, visit.machine), LU_EDGE_START).str);
    /* Work that ran ahead of the plan is taken to have had its usual time, as far as there was
     * room. */
    if (finish != LU_TIME_NONE && (record.start == LU_TIME_NONE || finish < record.start)) {
        record.machine = visit.machine;
        record.start = MAX(finish - lu_plan_job_at(plan, visit.position)->times[visit.machine],
                           end_of_earlier_work(plan, visit, finish));
        record.taken = LU_TIME_NONE;
        record.paused = 0;
    }
    record.finish = finish;
    record.finish_reported = finish != LU_TIME_NONE;
    record.start_reported |= finish == LU_TIME_NONE;
    return store(plan, visit, record, error);
}

gboolean lu_floor_report_overrun(LuPlan *plan, LuVisit visit, LuTime extra, GError **error)
{
    g_autoptr(LuHours) hours = lu_hours_new(plan, visit.machine);
    const LuJob *job = lu_plan_job_at(plan, visit.position);
    const LuTime now = plan->replanned_at,
                 planned = lu_recorded_finish(plan, hours, job, visit.stage);
    LuTime finish = lu_run_advance(plan, hours, visit.machine, planned, extra);
    if (finish > now)
        finish = lu_run_advance(
            plan, hours, visit.machine, resumption(plan, visit.machine),
            planned > now ? lu_recorded_rest(plan, hours, job, visit.stage) + extra
                          : extra - lu_run_between(plan, hours, visit.machine, planned, now));
    return lu_floor_report_finish(plan, visit, finish, error);
}

/* The same share of the job's time on the visit's machine as `done` is on `from`. */
static LuTime share_done(const LuJob *job, guint from, LuTime done, LuVisit visit)
{
    const double share = job->times[from] > 0 ? (double)MAX(done, 0) / (double)job->times[from] : 0;
    return llround(MIN(share, 1) * (double)job->times[visit.machine] / LU_THOUSANDTH) *
           LU_THOUSANDTH;
}

gboolean lu_floor_report_machine(LuPlan *plan, const LuSchedule *schedule, LuVisit visit,
                                 GError **error)
{
    LuRecord record = record_at(plan, visit);
    const LuJob *job = lu_schedule_job(schedule, visit.position);
    const LuTime now = plan->replanned_at;
    LuTime done = record.done;
    LuWait wait;
    if (record.start != LU_TIME_NONE) {
        const LuHours *hours = schedule->problem->hours[record.machine];
        const gboolean is_stuck = lu_recorded_finish(plan, hours, job, visit.stage) > now &&
                                  lu_wait_at(schedule, record.machine, now, &wait);
        if (!is_stuck) {
            record.machine = visit.machine;
            record.taken = LU_TIME_NONE;
            record.start_reported = TRUE;
            return store(plan, visit, record, error);
        }
        done = job->times[record.machine] - lu_recorded_rest(plan, hours, job, visit.stage);
    }
    done = done > 0 ? share_done(job, record.machine, done, visit) : 0;
    if (done == 0)
        lu_job_fix_machine(lu_plan_edit_job(plan, lu_plan_order(plan)[visit.position]),
                           &plan->stages[visit.stage], visit.machine);
    return withdraw(plan, visit, done, error);
}

void lu_floor_report_down(LuPlan *plan, guint machine, LuTime until)
{
    g_autoptr(LuHours) hours = lu_hours_new(plan, machine);
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        for (guint stage = 0;
             lu_plan_job_at(plan, position)->records != NULL && stage < plan->stage_count;
             stage++) {
            const LuJob *job = lu_plan_job_at(plan, position);
            if (job->records[stage].finish <= plan->replanned_at ||
                lu_plan_own_machine(plan, job->records[stage].machine) != machine)
                continue;
            const LuTime finish =
                lu_run_advance(plan, hours, machine, MAX(plan->replanned_at, until),
                               lu_recorded_rest(plan, hours, job, stage));
            lu_records_edit(plan, position)[stage].finish = finish;
        }
    }
    plan->machines[machine].down_until = until;
}
