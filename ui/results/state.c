#include "ui/results/state.h"

#include <glib/gi18n-lib.h>

#include "core/search/basics/order.h"

void lu_results_changed(LuResults *self)
{
    g_signal_emit_by_name(self, "list-changed");
}

void lu_results_progressed(gpointer self, G_GNUC_UNUSED gpointer partial)
{
    g_signal_emit_by_name(self, "progressed");
}

void lu_results_open_study(LuResults *self, LuStudy study)
{
    g_signal_emit_by_name(self, "study-wanted", (guint)study);
}

gboolean lu_results_waits_to_be_asked(const LuResults *self)
{
    enum { LARGE_LINE = 500, LARGE_FLOOR = 120 };
    const LuProblem *problem = self->current->problem;
    const gboolean is_quick =
        self->shown == LU_STUDY_NONE || self->shown == LU_STUDY_MACHINES ||
        self->shown == LU_STUDY_PROMISE ||
        (self->shown == LU_STUDY_LATE && self->current->totals.late_jobs == 0);
    return !is_quick && !(self->asked & 1U << self->shown) &&
           problem->job_count > (problem->plan->passing ? LARGE_FLOOR : LARGE_LINE);
}

LuApproach lu_results_get_approach(LuResults *self)
{
    return lu_approach_is_search(self->rule)
               ? (LuApproach)lu_plan_goal(lu_schedule_plan(self->current))
               : self->rule;
}

const char *lu_results_explain_no_choice(LuResults *self)
{
    const LuProblem *problem = self->current->problem;
    if (problem->job_count == 0)
        return _("Add some jobs, and their possible orders appear here.");
    if (problem->job_count == 1)
        return _("One job has only one order. Add another to have a choice.");
    guint free_jobs;
    g_free(lu_free_jobs(problem, &free_jobs));
    if (free_jobs < 2)
        return _("Pinned jobs and work under way leave only one order. Unpin some jobs to have a "
                 "choice.");
    return NULL;
}

gboolean lu_results_has_due_dates(LuResults *self)
{
    return self->current->totals.max_lateness != LU_TIME_NONE;
}
