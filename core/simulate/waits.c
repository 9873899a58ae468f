#include "core/simulate/waits.h"

#include "core/simulate/line-waits.h"

GArray *lu_machine_waits(const LuSchedule *schedule, guint machine)
{
    if (schedule->waits != NULL)
        return g_array_ref(
            schedule->waits[lu_plan_own_machine(lu_schedule_plan(schedule), machine)]);
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    GArray *all = g_array_new(FALSE, FALSE, sizeof(LuWait));
    for (guint i = 0; i < queue->count; i++) {
        const LuTurn *turn = &queue->turns[i];
        LuWait waits[LU_MAX_WAITS];
        const guint count = lu_operation_waits(schedule, turn->position, turn->stage, waits);
        g_array_append_vals(all, waits, count);
    }
    return all;
}

/* Off time that holds `time`, from then to its end. */
static gboolean off_at(const LuSchedule *schedule, guint machine, LuTime time, LuWait *wait)
{
    const LuHours *hours = schedule->problem->hours[machine];
    LuOffTime off;
    if (time < 0 || !lu_hours_next_off(hours, time, time + 1, &off))
        return FALSE;
    lu_hours_next_off(hours, time, lu_hours_first_start(hours, time, 0), &off);
    *wait = (LuWait){off.is_stop ? LU_WAIT_STOP : LU_WAIT_OFF_HOURS,
                     LU_NO_JOB,
                     machine,
                     LU_NO_JOB,
                     FALSE,
                     off.from,
                     off.to,
                     off.to};
    return TRUE;
}

gboolean lu_wait_at(const LuSchedule *schedule, guint machine, LuTime time, LuWait *wait)
{
    if (off_at(schedule, machine, time, wait))
        return TRUE;
    g_autoptr(GArray) waits = lu_machine_waits(schedule, machine);
    for (guint i = 0; i < waits->len; i++) {
        *wait = g_array_index(waits, LuWait, i);
        if (wait->from <= time && time < wait->to)
            return TRUE;
    }
    return FALSE;
}

guint lu_first_to_leave_after(const LuSchedule *schedule, guint machine, LuTime time)
{
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);

    guint low = 0, high = queue->count;
    while (low < high) {
        const guint middle = low + (high - low) / 2;
        if (lu_queue_operation(schedule, queue, middle)->leave > time)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

LuTime lu_schedule_could_arrive(const LuSchedule *schedule, guint position, guint stage)
{
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    if (operation->from_stage == LU_NO_STAGE)
        return operation->arrive;
    return lu_schedule_operation(schedule, position, operation->from_stage)->finish +
           schedule->problem->links[stage - 1].loaded;
}
