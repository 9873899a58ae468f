#include "core/advice/passing.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/simulate/compare.h"
#include "core/simulate/waits.h"

gboolean lu_find_needless_wait(const LuSchedule *schedule, LuNeedlessWait *longest)
{
    const LuProblem *problem = schedule->problem;
    *longest = (LuNeedlessWait){0};
    for (guint machine = 0; machine < problem->machine_count && !problem->plan->passing;
         machine++) {
        const LuQueue *queue = lu_schedule_machine_queue(schedule, machine);
        LuTime first_there = G_MAXINT64; /* of the jobs behind */
        for (guint turn = queue->count, first = 0; turn-- > 0;) {
            const LuOperation *operation = lu_queue_operation(schedule, queue, turn);
            const guint position = queue->turns[turn].position;
            const LuTime there =
                lu_schedule_could_arrive(schedule, position, queue->turns[turn].stage);
            const LuTime from =
                MAX(MAX(operation->ready, first_there), problem->plan->replanned_at);
            const LuTime length =
                lu_hours_on_between(problem->hours[machine], from, MIN(there, operation->start));
            if (length > longest->length)
                *longest = (LuNeedlessWait){machine, first, position, length};
            first = there <= first_there ? position : first;
            first_there = MIN(first_there, there);
        }
    }
    return longest->length > 0;
}

char *lu_describe_passing_gain(const LuSchedule *current)
{
    const LuPlan *plan = lu_schedule_plan(current);
    LuNeedlessWait wait;
    if (!lu_find_needless_wait(current, &wait))
        return NULL;
    g_autoptr(LuPlan) floor = lu_plan_copy(plan);
    floor->passing = TRUE;
    if (!lu_plan_check(floor, NULL))
        return NULL;
    g_autoptr(LuSchedule) passing = lu_schedule_new_for_plan(floor);
    const LuTotals *before = &current->totals, *after = &passing->totals;
    /* Translators: a machine, a duration, and two jobs. */
    g_autofree char *example = g_strdup_printf(
        _("%s stands free for %s while %s waits, because %s is ahead."),
        lu_quote(plan->machines[wait.machine].name).str, lu_label_duration(plan, wait.length).str,
        lu_quote(lu_schedule_job(current, wait.position)->name).str,
        lu_quote(lu_schedule_job(current, wait.ahead)->name).str);
    /* Translators: two counts, then twice two durations or times. */
    g_autofree char *gain = g_strdup_printf(
        _("If jobs could pass, the late jobs of this order would go from %u to %u, its tardiness "
          "from %s to %s, and its end from %s to %s."),
        before->late_jobs, after->late_jobs, lu_label_duration(plan, before->tardiness).str,
        lu_label_duration(plan, after->tardiness).str,
        lu_label_time(plan, before->makespan, LU_EDGE_END).str,
        lu_label_time(plan, after->makespan, LU_EDGE_END).str);
    return g_strjoin(" ", example, gain, NULL);
}
