#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

#include "core/search/basics/order.h"
#include "core/search/strategy/choice.h"

typedef struct {
    LuProblem *problem;
    guint alpha;
    guint position;
    guint *order; /* NULL unless it is known */
    LuStep *step;
} Task;

static void run(gpointer data, const LuMonitor *monitor)
{
    Task *task = data;
    if (!task->order) {
        g_autoptr(LuPacked) packed = lu_prepare_for_heuristics(task->problem);
        task->order = lu_construct(packed, task->alpha, monitor);
    }
    if (task->order)
        task->step = lu_step_new(task->problem, task->alpha, task->order, task->position);
}

static void on_finished(gpointer owner, gpointer data)
{
    LuResults *self = owner;
    Task *task = data;
    g_free(self->steps.order);
    self->steps.order = g_steal_pointer(&task->order);
    if (task->position == self->steps.position)
        self->steps.step = g_steal_pointer(&task->step);
    lu_results_changed(self);
}

static void free_task(gpointer data)
{
    Task *task = data;
    lu_problem_unref(task->problem);
    g_free(task->order);
    g_clear_pointer(&task->step, lu_step_free);
    g_free(task);
}

static const LuWorkKind kind = {run, lu_results_progressed, on_finished, free_task, NULL};

void lu_step_list_update(LuResults *self)
{
    LuStepList *list = &self->steps;
    const LuProblem *problem = self->current->problem;
    if (list->alpha != lu_results_alpha(self))
        lu_step_list_forget(self);
    list->alpha = lu_results_alpha(self);

    if (!lu_results_may_work(self, LU_STUDY_STEPS)) {
        lu_work_abandon(&list->work);
    } else if (!list->step && !list->work) {
        Task *task = g_new(Task, 1);
        list->position = MIN(list->position, problem->job_count - 1);
        *task = (Task){lu_problem_ref(problem), list->alpha, list->position,
                       .order = list->order ? lu_order_copy(problem, list->order) : NULL};
        /* A line places each candidate behind the others, and a floor simulates them all anew. */
        double steps =
            lu_results_insertion_steps(self) * (problem->plan->passing ? problem->job_count : 1);
        lu_work_start_sized(&list->work, &kind, self, task,
                            list->order ? steps / problem->job_count : steps);
    }
}

/* The position stays, so that an edit can be watched at one step. */
void lu_step_list_forget(LuResults *self)
{
    LuStepList *list = &self->steps;
    lu_work_abandon(&list->work);
    g_clear_pointer(&list->step, lu_step_free);
    g_clear_pointer(&list->order, g_free);
}

const LuStepList *lu_results_get_steps(LuResults *self)
{
    return &self->steps;
}

void lu_results_go_to_step(LuResults *self, guint position)
{
    if (self->steps.position == position)
        return;
    self->steps.position = position;
    g_clear_pointer(&self->steps.step, lu_step_free);
    lu_results_changed(self);
}

void lu_results_preview_step(LuResults *self, guint candidate)
{
    const LuStepList *list = &self->steps;
    g_return_if_fail(list->step && candidate < list->step->count);

    const LuProblem *problem = self->current->problem;
    guint job = list->step->candidates[candidate].job;
    g_autofree guint *order = lu_order_copy(problem, list->order);
    for (guint later = list->position; later < problem->job_count; later++)
        if (order[later] == job)
            order[later] = list->order[list->position];
    order[list->position] = job;

    g_autoptr(LuSchedule) partial = lu_schedule_new_partial(problem, order, list->position + 1);
    g_autofree char *name =
        candidate == list->step->chosen
            ? g_strdup_printf(_("Step %u of %u"), list->position + 1, problem->job_count)
            : g_strdup_printf(_("Step %u, if “%s” came next"), list->position + 1,
                              lu_quote(lu_plan_job(problem->plan, job)->name).str);
    lu_document_set_preview(self->document, partial, LU_PREVIEW_PARTIAL, name);
}
