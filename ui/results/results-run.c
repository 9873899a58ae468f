/* A press of Sequence: the run, what it streams to the chart, and adopting its result. */
#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

#include "core/advice/goal-text.h"
#include "core/model/labels.h"
#include "core/search/margin/prices.h"
#include "core/simulate/compare.h"
#include "core/simulate/issue.h"

static LuSchedule *recommended_schedule(const LuResults *self, const LuFront *front)
{
    guint point = lu_front_recommended(front, lu_results_alpha(self));
    return lu_schedule_new(self->current->problem, front->points[point].order);
}

/* A candidate that the user picked, or a drag, keeps the chart. */
static void stream(LuResults *self, const LuSchedule *schedule)
{
    const LuSchedule *preview = lu_document_get_preview(self->document, NULL, NULL);
    gboolean is_free = !preview || preview == self->streamed;
    lu_keep_schedule(&self->streamed, schedule);
    if (is_free)
        lu_document_set_preview(self->document, schedule, LU_PREVIEW_PASSING, _("Best so far"));
}

void lu_results_abandon_run(LuResults *self)
{
    lu_work_abandon(&self->run);
    stream(self, NULL);
}

static void on_progressed(gpointer owner, gpointer front)
{
    LuResults *self = owner;
    lu_trade_offs_progressed(self, front);
    if (!front)
        return;
    g_autoptr(LuSchedule) best = recommended_schedule(self, front);
    stream(self, best);
}

/* A search does not shuffle the jobs for an order that is only as good. */
static gboolean is_worth_adopting(LuApproach approach, const LuSchedule *found,
                                  const LuSchedule *current)
{
    const LuTotals *after = &found->totals, *before = &current->totals;
    /* With prices, the search has itself held its result against the current order. */
    if (!lu_approach_is_search(approach) ||
        lu_goal_has_prices(current->problem, (LuObjective)approach))
        return !lu_is_order_of(current, found->order);
    if (approach == LU_APPROACH_BALANCE)
        return after->idle < before->idle || after->tardiness < before->tardiness;
    return lu_objective_compare((LuObjective)approach, after, before) < 0;
}

static char *describe_gain(LuApproach approach, const LuSchedule *found, const LuSchedule *old)
{
    const LuPlan *plan = lu_schedule_plan(found);
    const LuTotals *after = &found->totals, *before = &old->totals;
    if (approach == LU_APPROACH_MAKESPAN)
        return g_strdup_printf(_("The last job ends %s earlier than before."),
                               lu_label_duration(plan, before->makespan - after->makespan).str);
    if (approach == LU_APPROACH_MAX_LATENESS)
        return g_strdup_printf(
            _("The worst lateness is %s less than before."),
            lu_label_duration(plan, before->max_lateness - after->max_lateness).str);
    if (approach == LU_APPROACH_BALANCE || after->late_jobs == before->late_jobs)
        return lu_describe_change(found, old, LU_AGAINST_PREVIOUS);
    if (after->late_jobs == 0)
        return g_strdup(_("No job is late now."));
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u job is late now, against %u before.",
                                       "%u jobs are late now, against %u before.",
                                       after->late_jobs),
                           after->late_jobs, before->late_jobs);
}

static gboolean is_issued_order(const LuSchedule *schedule)
{
    g_autofree guint *issued = lu_issued_positions(lu_schedule_plan(schedule));
    for (guint position = 0; position < schedule->length; position++) {
        if (issued[schedule->order[position]] == LU_NO_JOB)
            return FALSE;
    }
    return lu_count_moved(schedule, NULL) == 0;
}

/* What the new order is for, and in an issued plan how many jobs it moves. */
static char *describe_outcome(const LuSolveTask *task, const LuSchedule *found,
                              const LuSchedule *old)
{
    g_autoptr(GStrvBuilder) sentences = g_strv_builder_new();
    const guint count = lu_count_moved(found, old);
    g_autofree char *moved = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%u job moved.", "%u jobs moved.", count), count);
    g_autofree char *gain = describe_gain(task->approach, found, old);
    const LuText before = lu_label_likely(task->risks[0] ? task->risks[0]->late_jobs : 0),
                 after = lu_label_likely(task->risks[1] ? task->risks[1]->late_jobs : 0);
    const gboolean tells_risk =
        task->risks[0] && task->risks[1] && !g_str_equal(before.str, after.str);
    /* Translators: two numbers of jobs, such as 0.4. */
    g_autofree char *risk =
        g_strdup_printf(_("Likely late: %s, against %s before."), after.str, before.str);
    if (lu_schedule_plan(found)->issued)
        g_strv_builder_add(sentences, moved);
    if (lu_schedule_plan(found)->issued && is_issued_order(found))
        g_strv_builder_add(sentences, _("This is the issued order."));
    if (found->totals.late_jobs != old->totals.late_jobs || !tells_risk ||
        task->risks[1]->late_jobs > task->risks[0]->late_jobs)
        g_strv_builder_add(sentences, gain);
    if (tells_risk)
        g_strv_builder_add(sentences, risk);
    g_auto(GStrv) all = g_strv_builder_end(sentences);
    return g_strjoinv(" ", all);
}

static const char *explain_no_change(const LuSolveTask *task)
{
    if (!task->solution->front)
        return _("This rule gives the current order.");
    return task->approach == LU_APPROACH_ON_TIME && task->problem->plan->issued
               ? _("No job moved: no gain was found that is worth changing the issued plan.")
               : _("No better order was found.");
}

/* Says `outcome`, and after it what the search, if it was one, has shown. */
static void tell(LuResults *self, gboolean offer_undo, const char *outcome, const LuFront *front)
{
    g_autofree char *known = front ? lu_describe_certainty(front) : NULL;
    g_autofree char *text = g_strjoin(" ", outcome, known, NULL);
    lu_document_tell(self->document, offer_undo, "%s", text);
}

static void adopt(LuResults *self, const LuSolveTask *task, const LuSchedule *found)
{
    const LuFront *front = task->solution->front;
    if (!is_worth_adopting(task->approach, found, self->current)) {
        stream(self, NULL);
        tell(self, FALSE, explain_no_change(task), front);
        return;
    }
    g_autofree char *gain = describe_outcome(task, found, self->current);
    lu_keep_schedule(&self->trade_offs.before, self->current);
    lu_keep_schedule(&self->streamed, NULL);
    lu_document_adopt(self->document, found->order, _("Sequence"));
    tell(self, TRUE, gain, front);
}

static void on_finished(gpointer owner, gpointer data)
{
    LuResults *self = owner;
    const LuSolveTask *task = data;
    const LuSolution *solution = task->solution;
    if (solution) {
        /* α may have moved since the run began. */
        g_autoptr(LuSchedule) found = solution->front ? recommended_schedule(self, solution->front)
                                                      : lu_schedule_ref(solution->schedule);
        lu_trade_offs_keep_solution(&self->trade_offs, task);
        adopt(self, task, found);
        if (solution->swaps)
            lu_swap_list_take_constructed(self, solution->swaps);
    } else {
        lu_document_tell(self->document, FALSE, _("Sequencing stopped. The order is unchanged."));
    }
    lu_results_changed(self);
}

static void run(gpointer data, const LuMonitor *monitor)
{
    LuSolveTask *task = data;
    const LuProblem *problem = task->problem;
    lu_solve_task_run(task, monitor);
    if (task->approach != LU_APPROACH_ON_TIME || !lu_has_risk(problem))
        return;
    g_autoptr(LuSchedule) own = lu_schedule_new(problem, lu_plan_order(problem->plan));
    task->risks[0] = lu_risk_new(own, lu_risk_runs(problem), monitor->cancellable);
    task->risks[1] =
        lu_risk_new(task->solution->schedule, lu_risk_runs(problem), monitor->cancellable);
}

static const LuWorkKind run_kind = {run, on_progressed, on_finished, lu_solve_task_free,
                                    (GDestroyNotify)lu_front_unref};

static const char *explain_refusal(LuResults *self, LuApproach approach)
{
    if (self->current->problem->job_count == 0)
        return _("There are no jobs to sequence yet.");
    if (lu_approach_needs_due_dates(approach) && !lu_results_has_due_dates(self))
        return _("No job has a due date. Enter some, or choose another way to sequence.");
    return lu_results_explain_no_choice(self);
}

static void start_run(LuResults *self, double seconds, void (*again)(LuResults *self))
{
    if (self->run || self->closed || !lu_results_mind_the_past(self, (GHookFunc)again, self))
        return;
    const LuApproach approach = lu_results_get_approach(self);
    const char *refusal = explain_refusal(self, approach);
    if (refusal) {
        lu_document_tell(self->document, FALSE, "%s", refusal);
        return;
    }
    LuSolveTask *task = lu_solve_task_new(approach, self->current->problem,
                                          lu_trade_offs_start_for(&self->trade_offs, approach));
    task->options.search.time_limit = seconds;
    task->options.swaps = self->swaps.kind;
    lu_work_start(&self->run, &run_kind, self, task);
    lu_document_set_preview(self->document, NULL, LU_PREVIEW_PASSING, NULL);
    lu_results_changed(self);
}

void lu_results_sequence(LuResults *self)
{
    start_run(self, LU_DEFAULT_TIME_LIMIT, lu_results_sequence);
}

gboolean lu_results_can_search_longer(LuResults *self)
{
    const LuApproach approach = lu_results_get_approach(self);
    if (self->run || !lu_approach_is_search(approach))
        return FALSE;
    const LuFront *front = self->trade_offs.fronts[approach];
    return front && !front->proven;
}

static void run_longer(LuResults *self)
{
    start_run(self, LU_LONGER_SECONDS, run_longer);
}

void lu_results_search_longer(LuResults *self)
{
    if (lu_results_can_search_longer(self))
        run_longer(self);
}

void lu_results_stop(LuResults *self)
{
    if (self->run)
        lu_work_stop(self->run);
}
