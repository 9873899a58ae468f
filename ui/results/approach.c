#include "ui/results/approach.h"

#include <glib/gi18n-lib.h>

#include "core/advice/goal-text.h"
#include "ui/results/work.h"

static const struct {
    LuMethod method;
    const char *name, *menu_label; /* a search is named by its goal, and so is its label if NULL */
} approaches[LU_APPROACH_COUNT] = {
    [LU_APPROACH_ON_TIME] = {LU_METHOD_BEST, NULL, N_("Due dates first, then least idle time")},
    [LU_APPROACH_BALANCE] = {LU_METHOD_BEST, NULL, N_("Best balance of tardiness and idle time")},
    [LU_APPROACH_UTILITY] = {LU_METHOD_UTILITY, N_("Kim’s heuristic"),
                             N_("Kim’s utility heuristic: step by step, then swap")},
    [LU_APPROACH_EDD] = {LU_METHOD_EDD, N_("Earliest due date"), N_("Earliest due date first")},
    [LU_APPROACH_JOHNSON] = {LU_METHOD_JOHNSON, N_("Johnson’s rule"),
                             N_("Quick starters first (Johnson)")},
    [LU_APPROACH_NEH] = {LU_METHOD_NEH, N_("NEH rule"), N_("Fit the longest jobs first (NEH)")},
};

G_STATIC_ASSERT(LU_METHOD_BEST == 0);

gboolean lu_approach_needs_due_dates(LuApproach approach)
{
    return approach == LU_APPROACH_TARDINESS || approach == LU_APPROACH_MAX_LATENESS ||
           approach == LU_APPROACH_LATE_JOBS || approach == LU_APPROACH_EDD;
}

const char *lu_approach_name(LuApproach approach)
{
    return lu_approach_is_search(approach) ? lu_goal_name((LuObjective)approach)
                                           : _(approaches[approach].name);
}

const char *lu_approach_menu_label(LuApproach approach)
{
    return approaches[approach].menu_label ? _(approaches[approach].menu_label)
                                           : lu_approach_name(approach);
}

static void post_front(const LuFront *front, gpointer work)
{
    lu_work_post(work, lu_front_ref(front));
}

LuSolveTask *lu_solve_task_new(LuApproach approach, const LuProblem *problem,
                               const LuFront *previous)
{
    LuSolveTask *task = g_new0(LuSolveTask, 1);
    task->approach = approach;
    task->problem = lu_problem_ref(problem);
    task->options = lu_solve_options_default(problem);
    task->options.method = approaches[approach].method;
    if (lu_approach_is_search(approach)) {
        task->previous = previous ? lu_front_ref(previous) : NULL;
        task->options.search.objective = (LuObjective)approach;
        task->options.search.previous = task->previous;
        task->options.search.improved = post_front;
    }
    return task;
}

void lu_solve_task_run(gpointer data, const LuMonitor *monitor)
{
    LuSolveTask *task = data;
    task->options.search.monitor = *monitor;
    task->solution = lu_solve(task->problem, &task->options);
}

void lu_solve_task_free(gpointer data)
{
    LuSolveTask *task = data;
    g_clear_pointer(&task->solution, lu_solution_free);
    g_clear_pointer(&task->previous, lu_front_unref);
    g_clear_pointer(&task->risks[0], lu_risk_unref);
    g_clear_pointer(&task->risks[1], lu_risk_unref);
    lu_problem_unref(task->problem);
    g_free(task);
}
