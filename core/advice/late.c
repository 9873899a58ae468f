#include "core/advice/late.h"

#include "core/simulate/waits.h"

/* The line behind its work under way, on which one job at a time goes next. */
typedef struct {
    LuProblem *problem;
    LuLineState *prefix, *trial;
} NextSlot;

static NextSlot next_slot_for(const LuPlan *plan)
{
    LuProblem *problem = lu_problem_new(plan);
    const NextSlot slot = {problem, lu_line_state_new(problem), lu_line_state_new(problem)};
    LuOperation row[LU_MAX_STAGES];
    for (guint position = 0; position < problem->under_way_count; position++)
        lu_line_state_place(slot.prefix, lu_plan_order(plan)[position], row);
    return slot;
}

static void next_slot_clear(NextSlot *slot)
{
    lu_line_state_free(slot->prefix);
    lu_line_state_free(slot->trial);
    lu_problem_unref(slot->problem);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(NextSlot, next_slot_clear)

static LuTime end_if_next(const NextSlot *slot, guint job)
{
    LuOperation row[LU_MAX_STAGES];
    lu_line_state_assign(slot->trial, slot->prefix);
    return lu_line_state_place(slot->trial, job, row);
}

static NextSlot next_slot_without_releases(const LuPlan *plan)
{
    g_autoptr(LuPlan) copy = lu_plan_copy(plan);
    for (guint job = 0; job < lu_plan_job_count(copy); job++) {
        if (lu_plan_job(copy, job)->records == NULL &&
            lu_plan_job(copy, job)->release.kind != LU_MOMENT_NONE)
            lu_plan_edit_job(copy, job)->release = (LuMoment){0};
    }
    return next_slot_for(copy);
}

/* Fills in the wait at `stage` for a job that could be there at `arrival`, and returns how much of
 * it the machine spends on other jobs, off or down. */
static LuTime measure_wait(const LuSchedule *schedule, guint stage, LuTime arrival, LuLateJob *late)
{
    const LuOperation *operation = lu_schedule_operation(schedule, late->position, stage);
    const guint machine = operation->machine;
    const LuHours *hours = schedule->problem->hours[machine];
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    const guint own = lu_queue_count_before(queue, late->position);
    const guint first = lu_first_to_leave_after(schedule, machine, arrival);
    late->stage = stage;
    late->wait = MAX(operation->start - arrival, 0);
    late->first_ahead = MIN(first, own);
    late->ahead_count = own - late->first_ahead;

    const LuTime usable = MAX(
        arrival, MAX(schedule->problem->origin[machine], schedule->problem->not_before[machine]));
    LuTime taken = late->wait - lu_hours_on_between(hours, usable, operation->start);
    for (guint index = late->first_ahead; index < own; index++) {
        const LuOperation *other = lu_schedule_operation(schedule, queue->positions[index], stage);
        taken += other->changeover +
                 lu_hours_on_between(hours, MAX(other->start, usable), other->finish);
    }
    return taken;
}

static void find_longest_wait(const LuSchedule *schedule, LuLateJob *late)
{
    const LuProblem *problem = schedule->problem;
    const guint job = schedule->order[late->position];
    LuTime arrival = problem->release[job], most = -1;
    for (guint stage = lu_schedule_first_stage(schedule, late->position); stage != LU_NO_STAGE;
         stage = lu_schedule_next_stage(schedule, late->position, stage)) {
        const LuOperation *operation = lu_schedule_operation(schedule, late->position, stage);
        if (operation->from_stage != LU_NO_STAGE)
            arrival += problem->links[stage - 1].loaded;
        LuLateJob here = *late;
        const LuTime taken = measure_wait(schedule, stage, arrival, &here);
        if (taken > most) {
            most = taken;
            *late = here;
        }
        arrival += lu_problem_time(problem, job, operation->machine);
    }
}

GArray *lu_find_late_jobs(const LuSchedule *current)
{
    const LuProblem *problem = current->problem;
    g_auto(NextSlot) next = next_slot_for(problem->plan);
    g_auto(NextSlot) unreleased = next_slot_without_releases(problem->plan);
    GArray *jobs = g_array_new(FALSE, FALSE, sizeof(LuLateJob));
    for (guint position = 0; position < current->length; position++) {
        const guint job = current->order[position];
        LuLateJob late = {
            .position = position, .cause = LU_LATE_UNDER_WAY, .end_if_next = LU_TIME_NONE};
        if (lu_schedule_lateness(current, position) <= 0)
            continue;
        if (position >= problem->under_way_count) {
            late.end_if_next = end_if_next(&next, job);
            late.cause = late.end_if_next <= problem->due[job]                ? LU_LATE_WAITS
                         : end_if_next(&unreleased, job) <= problem->due[job] ? LU_LATE_RELEASE
                                                                              : LU_LATE_EVEN_NEXT;
        }
        if (late.cause == LU_LATE_WAITS)
            find_longest_wait(current, &late);
        g_array_append_val(jobs, late);
    }
    return jobs;
}

gboolean lu_find_remedy(const LuSchedule *current, guint position, const LuMonitor *monitor,
                        LuPlace *place)
{
    const guint job = current->order[position];
    if (lu_job_is_fixed(lu_schedule_job(current, position)))
        return FALSE;
    g_autoptr(GArray) places =
        lu_places_try(current, current, job, current->problem->due[job], monitor);
    if (places == NULL || places->len == 0)
        return FALSE;
    const LuJudge judge = lu_judge_among_places(lu_schedule_plan(current), places);
    *place = g_array_index(places, LuPlace, 0);
    for (guint i = 1; i < places->len; i++) {
        const LuPlace *other = &g_array_index(places, LuPlace, i);
        /* Of equals the later one wins, which disturbs fewer jobs. */
        if (other->made_late != place->made_late
                ? other->made_late < place->made_late
                : lu_judge_compare(&judge, &other->totals, &place->totals) <= 0)
            *place = *other;
    }
    return TRUE;
}
