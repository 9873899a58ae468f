#include "core/simulate/line-waits.h"

/* Lays waits end to end, from `now` up to `limit`. */
typedef struct {
    const LuSchedule *schedule;
    LuWait *waits;
    guint count;
    guint position, stage;
    const LuOperation *operation;
    gboolean holds_job;
    LuTime now, limit;
} WaitList;

/* Blames `cause` for the time not yet explained up to `end`. Returns the wait, if there is one. */
static LuWait *blame(WaitList *list, LuWaitCause cause, LuTime end, LuTime until)
{
    end = MIN(end, list->limit);
    if (end <= list->now)
        return NULL;
    g_assert(list->count < LU_MAX_WAITS);
    LuWait *wait = &list->waits[list->count++];
    *wait = (LuWait){
        cause, list->position, list->operation->machine, LU_NO_JOB, list->holds_job, list->now,
        end,   until};
    list->now = end;
    return wait;
}

/* The end of the last stop that kept an operation from starting at `earliest`, or 0. */
static LuTime stopped_until(const LuSchedule *schedule, const LuOperation *operation,
                            LuTime earliest)
{
    LuTime end = 0;
    LuInterval stop;
    while (lu_hours_next_stop(schedule->problem->hours[operation->machine], MAX(end, earliest),
                              &stop) &&
           stop.to <= operation->start)
        end = stop.to;
    return end;
}

/* Of the jobs ahead that hold a place in the buffer until `room`, the last to set off for it. */
static guint last_into_buffer(const LuSchedule *schedule, guint position, guint link, LuTime room)
{
    const LuQueue *queue = lu_schedule_link_queue(schedule, link);
    guint last = LU_NO_JOB, places = schedule->problem->links[link].buffer;
    for (guint i = lu_queue_count_before(queue, position); i > 0 && places > 0; i--) {
        const guint other = queue->turns[i - 1].position;
        if (lu_schedule_operation(schedule, other, link + 1)->start < room)
            continue;
        places--;
        if (last == LU_NO_JOB || lu_schedule_departure(schedule, other, link) >
                                     lu_schedule_departure(schedule, last, link))
            last = other;
    }
    return last;
}

/* The job `ahead` (or LU_NO_JOB) has the right of way to `stage` until it is on its way there. */
static void blame_job_ahead(WaitList *list, guint ahead, guint stage, LuTime lead)
{
    if (ahead == LU_NO_JOB ||
        lu_schedule_operation(list->schedule, ahead, stage)->from_stage == LU_NO_STAGE)
        return;
    const LuTime departure = lu_schedule_departure(list->schedule, ahead, stage - 1);
    LuWait *wait = blame(list, LU_WAIT_JOB_AHEAD, departure - lead, departure);
    if (wait != NULL)
        wait->ahead = ahead;
}

/* With no buffer, the job waits for its next machine itself. */
static void blame_next_machine(WaitList *list, const LuOperation *next, LuTime loaded, LuTime lead)
{
    lead += loaded;
    const LuHours *hours = list->schedule->problem->hours[next->machine];
    blame(list, LU_WAIT_NEXT_MACHINE, next->ready - lead, next->ready);
    const LuTime stopped = stopped_until(list->schedule, next, list->now + lead);
    blame(list, LU_WAIT_NEXT_STOP, stopped - lead, stopped);
    const LuTime cart_in = MAX(list->now + lead, next->cart_back + loaded);
    if (cart_in < next->room && lu_hours_on_between(hours, cart_in, next->room) == 0) {
        blame(list, LU_WAIT_TRANSPORTER, cart_in - lead, next->cart_back);
        blame(list, LU_WAIT_NEXT_OFF_HOURS, next->room - lead, next->room);
    }
}

/* Blames whichever of the cart and the lack of room keeps the job the longest. `lead` is how long
 * before it leaves the wait ends. */
static void blame_way_ahead(WaitList *list, LuTime lead)
{
    const LuSchedule *schedule = list->schedule;
    const guint position = list->position;
    const guint stage = lu_schedule_next_stage(schedule, position, list->stage);
    if (stage == LU_NO_STAGE || list->now >= list->limit)
        return;
    const LuLink *link = &schedule->problem->links[stage - 1];
    const LuOperation *next = lu_schedule_operation(schedule, position, stage);
    const gboolean always_on = schedule->problem->hours[next->machine] == NULL;
    const LuTime room = link->buffer == 0 && always_on ? next->ready : next->room;

    if (next->cart_back >= room - link->loaded) {
        const LuQueue *cart = lu_schedule_cart_queue(schedule, stage - 1, next->cart);
        blame_job_ahead(list, lu_queue_previous(cart, position), stage, lead);
        blame(list, LU_WAIT_TRANSPORTER, next->cart_back - lead, next->cart_back);
    } else if (link->buffer == 0) {
        const LuQueue *machine = lu_schedule_machine_queue(schedule, next->machine);
        blame_job_ahead(list, lu_queue_previous(machine, position), stage, lead);
        blame_next_machine(list, next, link->loaded, lead);
    } else {
        if (!schedule->problem->is_plain)
            blame_job_ahead(list, last_into_buffer(schedule, position, stage - 1, room), stage,
                            lead);
        blame(list, LU_WAIT_BUFFER_FULL, room - link->loaded - lead, room);
    }
}

/* Nothing that is not on record happens before the moment of re-planning. */
static void blame_replanning(WaitList *list, LuTime recorded)
{
    const LuTime moment = lu_schedule_plan(list->schedule)->replanned_at;
    if (recorded == LU_TIME_NONE && moment != LU_TIME_NONE)
        blame(list, LU_WAIT_REPLANNED, moment, moment);
}

static void blame_starving(WaitList *list)
{
    const LuPlan *plan = lu_schedule_plan(list->schedule);
    const LuOperation *operation = list->operation;
    const gboolean enters = operation->from_stage == LU_NO_STAGE;
    const LuWaitCause cause = enters ? LU_WAIT_RELEASE : LU_WAIT_UPSTREAM;
    const LuMoment release = lu_schedule_job(list->schedule, list->position)->release;
    const LuTime arrival = enters ? lu_plan_resolve_earliest(plan, release) : operation->arrive;

    const LuTime down_until = plan->machines[operation->machine].down_until;
    const gboolean down =
        down_until != LU_TIME_NONE && down_until > list->now && down_until <= operation->start;
    if (down && plan->replanned_at != LU_TIME_NONE) {
        /* A breakdown counts from when it was recorded. */
        const LuTime since = MIN(plan->replanned_at, down_until);
        blame(list, cause, MIN(arrival, since), arrival);
        blame(list, LU_WAIT_REPLANNED, since, since);
    }
    if (down)
        blame(list, LU_WAIT_DOWN, down_until, down_until);
    blame(list, cause, arrival, arrival);
}

static void explain_start(WaitList *list, LuRecord record)
{
    const LuSchedule *schedule = list->schedule;
    const LuOperation *operation = list->operation;
    const guint machine = operation->machine;
    const LuHours *hours = schedule->problem->hours[machine];

    list->limit = operation->start;
    list->now = operation->vacated;
    if (lu_schedule_machine_queue(schedule, machine)->turns[0].position == list->position) {
        list->now = MAX(lu_schedule_plan(schedule)->machines[machine].cleared_leave, 0);
        blame(list, LU_WAIT_UNAVAILABLE, operation->vacated, operation->vacated);
    }
    const LuTime changed_over = lu_hours_advance(
        hours, list->now, lu_schedule_changeover(schedule, list->position, list->stage));
    blame(list, LU_WAIT_CHANGEOVER, changed_over, changed_over);
    blame_starving(list);
    if (lu_problem_is_just_in_time(schedule->problem, machine))
        blame_way_ahead(list, operation->finish - operation->start);
    const LuTime time = lu_schedule_job(schedule, list->position)->times[machine];
    if (lu_hours_first_start(hours, list->now, time) < operation->start)
        blame_replanning(list, record.start);

    const LuTime stopped = stopped_until(schedule, operation, list->now);
    if (lu_hours_on_between(hours, list->now, stopped) > 0)
        blame(list, LU_WAIT_BEFORE_STOP, stopped, stopped);
    blame(list, LU_WAIT_STOP, stopped, stopped);
    const gboolean is_off = lu_hours_on_between(hours, list->now, list->limit) == 0;
    blame(list, is_off ? LU_WAIT_OFF_HOURS : LU_WAIT_RECORDED, list->limit, list->limit);
}

guint lu_operation_waits(const LuSchedule *schedule, guint position, guint stage,
                         LuWait waits[LU_MAX_WAITS])
{
    const LuJob *job = lu_schedule_job(schedule, position);
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    const LuRecord record = job->records ? job->records[stage] : LU_RECORD_NONE;
    if (lu_operation_is_skipped(operation))
        return 0;

    WaitList list = {.schedule = schedule,
                     .waits = waits,
                     .position = position,
                     .stage = stage,
                     .operation = operation};
    explain_start(&list, record);

    list.holds_job = TRUE;
    list.now = operation->finish;
    list.limit = operation->leave;
    blame_way_ahead(&list, 0);
    blame_replanning(&list, record.leave);
    blame(&list, LU_WAIT_RECORDED, list.limit, list.limit);
    return list.count;
}
