#include "core/replan/start.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/model/sequence.h"
#include "core/replan/delay.h"
#include "core/replan/records.h"
#include "core/replan/replan.h"

static LuRecord record_of(const LuPlan *plan, guint position, guint stage)
{
    const LuRecord *records = lu_plan_job_at(plan, position)->records;
    return records != NULL ? records[stage] : LU_RECORD_NONE;
}

gboolean lu_has_started(const LuPlan *plan, guint position, guint stage)
{
    return record_of(plan, position, stage).start != LU_TIME_NONE;
}

/* The stage that the job comes from, or LU_NO_STAGE. */
static guint stage_before(const LuPlan *plan, LuVisit visit)
{
    for (guint stage = visit.stage; stage-- > 0;) {
        if (lu_job_visits(lu_plan_job_at(plan, visit.position), &plan->stages[stage]))
            return stage;
    }
    return LU_NO_STAGE;
}

/* Whether the job at `position` has yet to start at `stage`, and may use none of its machines but
 * those that are `taken` by jobs behind it. */
static gboolean is_shut_out(const LuPlan *plan, guint position, guint stage, const gboolean *taken)
{
    const LuJob *job = lu_plan_job_at(plan, position);
    const LuStage *machines = &plan->stages[stage];
    const guint fixed = lu_job_fixed_machine(job, machines);
    for (guint machine = machines->first; machine < machines->end; machine++) {
        if (job->times[machine] != LU_TIME_NONE && !taken[machine] &&
            (fixed == LU_NO_MACHINE || fixed == machine))
            return FALSE;
    }
    return lu_job_visits(job, machines) && !lu_has_started(plan, position, stage);
}

/* The last job ahead that has been on the machine or still needs it, or LU_NO_JOB. */
static guint job_before(const LuPlan *plan, LuVisit visit)
{
    gboolean taken[LU_MAX_MACHINES] = {0};
    const guint count = lu_plan_under_way_count(plan);
    taken[visit.machine] = TRUE;
    for (guint position = count; position-- > 0;) {
        const LuRecord record = record_of(plan, position, visit.stage);
        const LuJob *job = lu_plan_job_at(plan, position);
        const gboolean needs_it = job->times[visit.machine] != LU_TIME_NONE &&
                                  is_shut_out(plan, position, visit.stage, taken);
        if (position < visit.position && (record.machine == visit.machine || needs_it))
            return position;
        if (position != visit.position && record.start != LU_TIME_NONE)
            taken[record.machine] = TRUE;
    }
    return LU_NO_JOB;
}

/* Raises `earliest` to the end of an operation that must be done by `time`. */
static gboolean check_done_by(const LuPlan *plan, guint position, guint stage, LuTime time,
                              LuTime *earliest, GError **error)
{
    const LuJob *job = lu_plan_job_at(plan, position);
    const guint machine = record_of(plan, position, stage).machine;
    const LuQuote place = lu_quote(machine != LU_NO_MACHINE ? plan->machines[machine].name
                                                            : lu_plan_stage_name(plan, stage));
    if (!lu_has_started(plan, position, stage) ||
        lu_replan_progress(plan, position, stage) == LU_PROGRESS_RUNNING)
        return lu_fail(error, LU_ERROR_NEEDS_PASSING,
                       _("“%s” is not done on “%s” yet. Record that first"),
                       lu_quote(job->name).str, place.str);
    const LuTime finish = lu_record_finish(plan, job, stage);
    *earliest = MAX(*earliest, finish);
    return finish <= time ||
           lu_fail(error, LU_ERROR_NEEDS_PASSING, _("“%s” was not done on “%s” until %s"),
                   lu_quote(job->name).str, place.str,
                   lu_label_time(plan, finish, LU_EDGE_END).str);
}

/* Finds how early an operation can have started, which must be by `time`. */
static gboolean find_earliest_start(const LuPlan *plan, LuVisit visit, LuTime time,
                                    LuTime *earliest, GError **error)
{
    const LuMachine *machine = &plan->machines[visit.machine];
    const guint from = stage_before(plan, visit), ahead = job_before(plan, visit);
    *earliest = MAX(machine->cleared_leave, 0);
    if (time < *earliest)
        return lu_fail(error, LU_ERROR_INVALID, _("“%s” was not free until %s"),
                       lu_quote(machine->name).str,
                       lu_label_time(plan, *earliest, LU_EDGE_START).str);
    return (from == LU_NO_STAGE ||
            check_done_by(plan, visit.position, from, time, earliest, error)) &&
           (ahead == LU_NO_JOB || check_done_by(plan, ahead, visit.stage, time, earliest, error));
}

static void record_left_by(LuPlan *plan, guint position, guint stage, LuTime time)
{
    LuRecord *record = &lu_records_edit(plan, position)[stage];
    record->finish = lu_record_finish(plan, lu_plan_job_at(plan, position), stage);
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
                       lu_quote(lu_plan_job_at(plan, target)->name).str);
    lu_plan_set_order(plan, order);
    *position = target;
    return TRUE;
}

/* Records a start that find_earliest_start() allows. */
static gboolean put_start(LuPlan *plan, LuVisit visit, LuTime start, GError **error)
{
    const guint from = stage_before(plan, visit), ahead = job_before(plan, visit);
    if (from != LU_NO_STAGE)
        record_left_by(plan, visit.position, from, start - plan->links[visit.stage - 1].loaded);
    if (ahead != LU_NO_JOB)
        record_left_by(plan, ahead, visit.stage, start);

    LuRecord *record = &lu_records_edit(plan, visit.position)[visit.stage];
    const LuJob *job = lu_plan_job_at(plan, visit.position);
    LuRecordMove move = {visit.position, visit.stage, start,
                         lu_usual_finish(plan, job, visit.machine, start),
                         record->start == LU_TIME_NONE || record->machine != visit.machine};
    if (record->start != LU_TIME_NONE) {
        record->finish = lu_record_finish(plan, job, visit.stage);
        if (record->finish != lu_usual_finish(plan, job, record->machine, record->start))
            move.finish = record->finish;
        if (move.finish < start)
            return lu_fail(error, LU_ERROR_INVALID, _("That is after its recorded end, %s"),
                           lu_label_time(plan, move.finish, LU_EDGE_END).str);
    }
    /* It is set here, so that the move takes even a start at this very moment as a fact. */
    record->start = start;
    record->machine = visit.machine;
    return lu_records_move(plan, move, error);
}

gboolean lu_record_start(LuPlan *plan, LuVisit *visit, LuTime start, GError **error)
{
    LuTime earliest;
    return bring_forward(plan, &visit->position, error) &&
           find_earliest_start(plan, *visit, start, &earliest, error) &&
           put_start(plan, *visit, start, error);
}

gboolean lu_record_start_for(LuPlan *plan, LuVisit *visit, LuTime finish, GError **error)
{
    LuTime earliest;
    if (!bring_forward(plan, &visit->position, error) ||
        !find_earliest_start(plan, *visit, finish, &earliest, error))
        return FALSE;
    const LuTime usual = finish - lu_plan_job_at(plan, visit->position)->times[visit->machine];
    return put_start(plan, *visit, MAX(earliest, usual), error);
}

gboolean lu_withdraw_start(LuPlan *plan, LuVisit visit, GError **error)
{
    const guint count = lu_plan_under_way_count(plan);
    if (visit.position < count && stage_before(plan, visit) == LU_NO_STAGE) {
        lu_records_drop(plan, visit.position);
        const guint job = lu_plan_order(plan)[visit.position];
        g_array_insert_val(g_array_remove_index(plan->sequence, visit.position), count - 1, job);
        return TRUE;
    }
    const LuTime to_come = plan->replanned_at + 1;
    const LuTime finish =
        lu_usual_finish(plan, lu_plan_job_at(plan, visit.position), visit.machine, to_come);
    return !lu_has_started(plan, visit.position, visit.stage) ||
           lu_records_move(
               plan, (LuRecordMove){visit.position, visit.stage, to_come, finish, FALSE}, error);
}
