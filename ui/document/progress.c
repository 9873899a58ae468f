#include "ui/document/progress.h"

#include <glib/gi18n-lib.h>

#include "core/model/date-text.h"
#include "core/model/sequence.h"
#include "core/replan/actuals.h"
#include "core/replan/replan.h"
#include "core/replan/rough-reports.h"
#include "ui/document/job-filter.h"

#define NEXT_JOBS 3

LuTime lu_progress_now(const LuPlan *plan)
{
    const LuTime now = plan->clock != NULL
                           ? lu_clock_to_working(plan->clock, plan->unit, lu_clock_now(plan->clock))
                           : 0;
    return MAX(CLAMP(now, 0, LU_TIME_MAX), plan->replanned_at);
}

LuSchedule *lu_schedule_as_of(LuDocument *document, LuTime moment)
{
    const LuPlan *own = lu_document_get_plan(document);
    g_autoptr(LuPlan) plan = moment > own->replanned_at ? lu_replan_at(own, moment, NULL) : NULL;
    return plan != NULL ? lu_schedule_new_for_plan(plan)
                        : lu_schedule_ref(lu_document_get_schedule(document));
}

guint lu_work_item_position(const LuSchedule *schedule, LuWorkItem item)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const guint job = lu_plan_find_job_by_id(plan, item.job_id);
    return job != LU_NO_JOB && item.stage < plan->stage_count &&
                   lu_job_visits(lu_plan_job(plan, job), &plan->stages[item.stage])
               ? lu_plan_position_of(plan, job)
               : LU_NO_JOB;
}

/* The beginning of the last day on which there was work before today. */
static LuTime day_before(const LuPlan *plan)
{
    LuTime time = MAX(plan->replanned_at, 0);
    for (LuEdge edge = LU_EDGE_START; edge <= LU_EDGE_END && plan->clock != NULL; edge++) {
        const LuWallTime wall = lu_clock_to_wall(plan->clock, plan->unit, time, edge) - edge;
        time = lu_clock_to_working(plan->clock, plan->unit,
                                   lu_floor_div(wall, LU_WALL_DAY) * LU_WALL_DAY);
    }
    return plan->clock != NULL ? time : 0;
}

static void list_machine(GArray *items, const LuSchedule *schedule, guint machine, LuTime since,
                         char **words, LuWorkItem kept)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    const guint heading = items->len;
    g_array_append_vals(items, &(LuWorkItem){LU_NO_JOB, 0, machine}, 1);
    for (guint turn = 0, to_come = 0; turn < queue->count; turn++) {
        const guint position = queue->turns[turn].position;
        const LuWorkItem item = {lu_schedule_job(schedule, position)->id, queue->turns[turn].stage,
                                 machine};
        to_come += !lu_has_started(plan, position, item.stage);
        const gboolean is_wanted =
            *words != NULL
                ? lu_job_has_words(schedule, position, plan->machines[machine].name, words)
                : to_come <= NEXT_JOBS &&
                      lu_queue_operation(schedule, queue, turn)->finish >= since + (since > 0);
        if (is_wanted || (item.job_id == kept.job_id && item.stage == kept.stage))
            g_array_append_val(items, item);
    }
    if (*words != NULL && items->len == heading + 1)
        g_array_set_size(items, heading);
}

GArray *lu_list_work(const LuSchedule *schedule, LuTime since, const char *filter, LuWorkItem kept)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuTime yesterday = day_before(plan);
    g_auto(GStrv) words = lu_filter_words(filter);
    GArray *items = g_array_new(FALSE, FALSE, sizeof(LuWorkItem));
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (!lu_plan_is_stand_in(plan, machine))
            list_machine(items, schedule, machine, MIN(since, yesterday), words, kept);
    }
    return items;
}

static LuPlan *report_on_machine(const LuSchedule *schedule, LuReport report, GError **error)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const guint machine = report.item.machine;
    if (report.kind == LU_REPORT_GOT_TO) {
        const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
        const LuTime since = MIN(report.time.from, day_before(plan));
        guint count = 0;
        while (count < queue->count && lu_queue_operation(schedule, queue, count)->finish <= since)
            count++;
        return lu_actual_got_to(schedule, machine, count, error);
    }
    if (report.time.from == LU_TIME_NONE || report.time.from == plan->replanned_at)
        return lu_actual_down(plan, machine, report.time.to, error);
    if (report.time.from < plan->replanned_at)
        return lu_actual_stoppage(schedule, machine,
                                  (LuInterval){report.time.from, report.time.to != LU_TIME_NONE
                                                                     ? report.time.to
                                                                     : plan->replanned_at},
                                  error);
    lu_fail(error, LU_ERROR_INVALID,
            _("That is still to come. Enter it on the Line page, under Hours and stops"));
    return NULL;
}

static LuPlan *apply_report(const LuSchedule *schedule, LuReport report, GError **error)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const guint position = lu_work_item_position(schedule, report.item), stage = report.item.stage;
    if (report.kind == LU_REPORT_CLEAR)
        return lu_replan_clear_finished(plan, error);
    if (report.kind == LU_REPORT_AS_PLANNED ||
        (report.item.job_id != LU_NO_JOB && position == LU_NO_JOB))
        return lu_plan_ref(plan);
    if (position == LU_NO_JOB)
        return report_on_machine(schedule, report, error);
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    switch (report.kind) {
    case LU_REPORT_DONE:
        return lu_actual_done(schedule, position, stage, error);
    case LU_REPORT_FINISH:
        return lu_actual_finish(plan, position, stage, report.time.to, error);
    case LU_REPORT_OVERRUN:
        return lu_actual_overrun(plan, position, stage, report.time.to, error);
    case LU_REPORT_START:
        return lu_actual_start(plan, position, stage, report.time.from, error);
    case LU_REPORT_MACHINE:
        return lu_actual_machine(plan, position, report.other, error);
    case LU_REPORT_SCRAP:
        return lu_actual_scrap(schedule, position, stage, report.other, error);
    default:
        return lu_actual_got_to(schedule, operation->machine, operation->turn + 1, error);
    }
}

/* The same report on the line as a floor; NULL if that refuses it too. */
static LuPlan *report_on_floor(const LuPlan *line, LuReport report)
{
    g_autoptr(LuPlan) floor = lu_plan_copy(line);
    floor->passing = TRUE;
    g_autoptr(LuSchedule) schedule =
        lu_plan_check(floor, NULL) ? lu_schedule_new_for_plan(floor) : NULL;
    return schedule != NULL ? apply_report(schedule, report, NULL) : NULL;
}

gboolean lu_document_report(LuDocument *document, LuTime moment, LuReport report, GError **error)
{
    const char *action =
        report.kind == LU_REPORT_CLEAR ? _("Clear finished jobs") : _("Report progress");
    g_autoptr(LuSchedule) schedule = lu_schedule_as_of(document, moment);
    g_autoptr(GError) refusal = NULL;
    g_autoptr(LuPlan) next = apply_report(schedule, report, &refusal);
    if (next != NULL)
        return lu_document_apply(document, next, action, error);
    g_autoptr(LuPlan) floor = g_error_matches(refusal, LU_ERROR, LU_ERROR_NEEDS_PASSING)
                                  ? report_on_floor(lu_schedule_plan(schedule), report)
                                  : NULL;
    if (floor != NULL)
        return lu_document_offer_passing(document, floor, action, error);
    g_propagate_error(error, g_steal_pointer(&refusal));
    return FALSE;
}
