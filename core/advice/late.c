#include "core/advice/late.h"

#include <string.h>

#include "core/search/basics/order.h"
#include "core/simulate/simulator.h"
#include "core/simulate/waits.h"

/* The plan with one job at a time going next, behind the jobs that keep their places for being
 * under way. */
typedef struct {
    LuProblem *problem;
    LuSimulator *simulator;
} NextSlot;

static NextSlot next_slot_for(const LuPlan *plan)
{
    LuProblem *problem = lu_problem_new(plan);
    const NextSlot slot = {problem, lu_simulator_new(problem)};
    lu_simulator_keep(slot.simulator, lu_plan_order(plan), problem->under_way_count);
    return slot;
}

static void next_slot_clear(NextSlot *slot)
{
    lu_simulator_free(slot->simulator);
    lu_problem_unref(slot->problem);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(NextSlot, next_slot_clear)

static LuTime end_if_next(const NextSlot *slot, const LuSchedule *current, guint position)
{
    const guint next = slot->problem->under_way_count;
    g_autofree guint *order = lu_order_copy(slot->problem, current->order);
    memmove(order + next + 1, order + next, (position - next) * sizeof(guint));
    order[next] = current->order[position];
    return lu_simulator_completion(slot->simulator, order, next);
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

/* How much of the wait at `stage`, of a job that could be there at `arrival`, the machine spends on
 * other jobs, off or down. */
static LuTime measure_wait(const LuSchedule *schedule, guint position, guint stage, LuTime arrival)
{
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    const guint machine = operation->machine;
    const LuHours *hours = schedule->problem->hours[machine];
    const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
    const LuTime usable = MAX(
        arrival, MAX(schedule->problem->origin[machine], schedule->problem->not_before[machine]));
    LuTime taken =
        MAX(operation->start - arrival, 0) - lu_hours_on_between(hours, usable, operation->start);
    for (guint turn = lu_first_to_leave_after(schedule, machine, arrival); turn < operation->turn;
         turn++) {
        const LuOperation *other = lu_queue_operation(schedule, queue, turn);
        taken += other->changeover +
                 lu_hours_on_between(hours, MAX(other->start, usable), other->finish);
    }
    return taken;
}

/* A line holds a job back long before the stage that is to blame, so there its waits count from
 * when it could arrive on an empty line. On a floor it waits where the cause is. */
static void find_longest_wait(const LuSchedule *schedule, LuLateJob *late)
{
    const LuProblem *problem = schedule->problem;
    const guint job = schedule->order[late->position];
    LuTime arrival = problem->release[job], most = G_MININT64;
    for (guint stage = lu_schedule_first_stage(schedule, late->position); stage != LU_NO_STAGE;
         stage = lu_schedule_next_stage(schedule, late->position, stage)) {
        const LuOperation *operation = lu_schedule_operation(schedule, late->position, stage);
        if (problem->plan->passing)
            arrival = MAX(lu_schedule_could_arrive(schedule, late->position, stage),
                          problem->plan->replanned_at);
        else if (operation->from_stage != LU_NO_STAGE)
            arrival += problem->links[stage - 1].loaded;
        const LuTime taken = problem->plan->passing
                                 ? operation->start - arrival
                                 : measure_wait(schedule, late->position, stage, arrival);
        if (taken > most) {
            most = taken;
            late->stage = stage;
            late->arrival = arrival;
        }
        arrival += lu_problem_time(problem, job, operation->machine);
    }
}

/* Whether the jobs that it comes after hold it up beyond its release. */
static gboolean awaits_others(const LuSchedule *current, guint position)
{
    const LuOperation *first =
        lu_schedule_operation(current, position, lu_schedule_first_stage(current, position));
    return lu_schedule_job(current, position)->after != NULL &&
           first->arrive > current->problem->release[current->order[position]];
}

GArray *lu_find_late_jobs(const LuSchedule *current)
{
    const LuProblem *problem = current->problem;
    g_auto(NextSlot) next = next_slot_for(problem->plan);
    g_auto(NextSlot) unreleased = next_slot_without_releases(problem->plan);
    GArray *jobs = g_array_new(FALSE, FALSE, sizeof(LuLateJob));

    for (guint position = 0; position < current->length; position++) {
        const LuTime due = problem->due[current->order[position]];
        LuLateJob late = {
            .position = position, .cause = LU_LATE_UNDER_WAY, .end_if_next = LU_TIME_NONE};
        if (lu_schedule_lateness(current, position) <= 0)
            continue;
        if (position >= problem->under_way_count &&
            !lu_job_is_finished(problem->plan, lu_schedule_job(current, position))) {
            late.end_if_next = end_if_next(&next, current, position);
            late.cause = late.end_if_next <= due            ? LU_LATE_WAITS
                         : awaits_others(current, position) ? LU_LATE_OTHER_JOBS
                         : lu_schedule_job(current, position)->release.kind != LU_MOMENT_NONE &&
                                 end_if_next(&unreleased, current, position) <= due
                             ? LU_LATE_RELEASE
                             : LU_LATE_EVEN_NEXT;
        }
        if (late.cause == LU_LATE_WAITS)
            find_longest_wait(current, &late);
        g_array_append_val(jobs, late);
    }
    return jobs;
}

static int compare_chances(gconstpointer a, gconstpointer b, gpointer data)
{
    const LuRisk *risk = data;
    return LU_COMPARE(risk->chances[risk->schedule->order[((const LuLateJob *)a)->position]],
                      risk->chances[risk->schedule->order[((const LuLateJob *)b)->position]]);
}

GArray *lu_find_jobs_at_risk(const LuRisk *risk)
{
    GArray *jobs = g_array_new(FALSE, FALSE, sizeof(LuLateJob));
    for (guint position = 0; position < risk->schedule->length; position++) {
        LuLateJob job = {position, LU_LATE_AT_RISK, .end_if_next = LU_TIME_NONE};
        if (!lu_is_at_risk(risk, position))
            continue;
        find_longest_wait(risk->schedule, &job);
        g_array_append_val(jobs, job);
    }
    g_array_sort_with_data(jobs, compare_chances, (gpointer)risk);
    return jobs;
}

gboolean lu_find_remedy(const LuSchedule *current, guint position, const LuMonitor *monitor,
                        LuPlace *place)
{
    const guint job = current->order[position];
    if (lu_job_is_fixed(lu_schedule_plan(current), lu_schedule_job(current, position)))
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
