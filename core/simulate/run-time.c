#include "core/simulate/run-time.h"

static const LuMachine *own_machine(const LuPlan *plan, guint machine)
{
    return &plan->machines[lu_plan_own_machine(plan, machine)];
}

LuTime lu_run_advance(const LuPlan *plan, const LuHours *hours, guint machine, LuTime from,
                      LuTime work)
{
    return own_machine(plan, machine)->unattended ? lu_advance_by_wall(plan, from, work)
                                                  : lu_hours_advance(hours, from, work);
}

LuTime lu_run_between(const LuPlan *plan, const LuHours *hours, guint machine, LuTime from,
                      LuTime to)
{
    return own_machine(plan, machine)->unattended && to > from
               ? lu_wall_between(plan, from, to)
               : lu_hours_on_between(hours, from, to);
}

static LuTime whole_time(const LuJob *job, const LuRecord *record)
{
    return MAX(job->times[record->machine] - record->done, 0) + record->paused;
}

LuTime lu_recorded_finish(const LuPlan *plan, const LuHours *hours, const LuJob *job, guint stage)
{
    const LuRecord *record = &job->records[stage];
    return record->finish != LU_TIME_NONE ? record->finish
                                          : lu_run_advance(plan, hours, record->machine,
                                                           record->start, whole_time(job, record));
}

LuTime lu_recorded_rest(const LuPlan *plan, const LuHours *hours, const LuJob *job, guint stage)
{
    const LuRecord *record = &job->records[stage];
    const LuTime now = plan->replanned_at,
                 resumed = MAX(now, own_machine(plan, record->machine)->down_until);
    const LuTime rest = record->finish != LU_TIME_NONE
                            ? lu_run_between(plan, hours, record->machine, resumed, record->finish)
                            : whole_time(job, record) -
                                  lu_run_between(plan, hours, record->machine, record->start, now);
    /* An end reported outside the machine's hours still leaves something to do. */
    return MAX(rest, lu_recorded_finish(plan, hours, job, stage) > now);
}
