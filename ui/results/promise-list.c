#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

#include "core/model/sequence.h"

typedef struct {
    LuSchedule *basis;
    guint job;
    LuPromise *promise;
} Task;

static void run(gpointer data, const LuMonitor *monitor)
{
    Task *task = data;
    task->promise = lu_promise_new(task->basis, task->job, monitor);
}

static void on_finished(gpointer owner, gpointer data)
{
    LuResults *self = owner;
    Task *task = data;
    self->promise.promise = g_steal_pointer(&task->promise);
    if (self->promise.wants_best) {
        self->promise.wants_best = FALSE;
        lu_results_take_promise(self, LU_PROMISE_BEST, FALSE);
    }
    lu_results_changed(self);
}

static void free_task(gpointer data)
{
    Task *task = data;
    g_clear_pointer(&task->promise, lu_promise_free);
    lu_schedule_unref(task->basis);
    g_free(task);
}

static const LuWorkKind kind = {run, NULL, on_finished, free_task, NULL};

typedef struct {
    LuSchedule *basis;
    guint job;
    LuInterval dates;
    LuOffer offer;
} Reordering;

static void reorder(gpointer data, const LuMonitor *monitor)
{
    const double seconds_a_try = 0.7;
    Reordering *task = data;
    LuSearchOptions options = lu_search_options_default(task->basis->problem);
    options.time_limit = seconds_a_try;
    options.threads = lu_work_spare_threads();
    options.monitor.cancellable = monitor->cancellable;
    task->offer = lu_promise_reordered(task->basis, task->job, task->dates, options);
}

static void on_reordered(gpointer owner, gpointer data)
{
    LuResults *self = owner;
    Reordering *task = data;
    self->promise.promise->offers[LU_PROMISE_REORDERED] = task->offer;
    self->promise.has_reordered = TRUE;
    task->offer = (LuOffer){0};
    lu_results_changed(self);
}

static void free_reordering(gpointer data)
{
    Reordering *task = data;
    lu_offer_clear(&task->offer);
    lu_schedule_unref(task->basis);
    g_free(task);
}

static void start_reordering(LuResults *self)
{
    static const LuWorkKind reordering = {reorder, NULL, on_reordered, free_reordering, NULL};
    LuPromiseList *list = &self->promise;
    const LuOffer *offers = list->promise->offers;
    Reordering *task = g_new(Reordering, 1);
    *task = (Reordering){lu_schedule_ref(list->basis), list->job,
                         .dates = {lu_offer_safe_end(&offers[LU_PROMISE_EARLIEST]),
                                   lu_offer_safe_end(&offers[LU_PROMISE_HARMLESS])}};
    lu_work_start(&list->reordering, &reordering, self, task);
}

static guint movable_lead(LuResults *self)
{
    const guint job = lu_document_get_lead(self->document);
    return job != LU_NO_JOB && !lu_job_is_fixed(lu_schedule_plan(self->current),
                                                lu_plan_job(lu_schedule_plan(self->current), job))
               ? job
               : LU_NO_JOB;
}

static void follow_lead(LuResults *self)
{
    LuPromiseList *list = &self->promise;
    const guint job = movable_lead(self);
    if (list->basis == self->current && list->job == job)
        return;
    lu_promise_list_forget(self);
    lu_keep_schedule(&list->basis, self->current);
    list->job = job;
}

void lu_promise_list_update(LuResults *self)
{
    LuPromiseList *list = &self->promise;
    follow_lead(self);
    if (list->job == LU_NO_JOB ||
        !(list->wants_best || lu_results_may_work(self, LU_STUDY_PROMISE))) {
        lu_work_abandon(&list->work);
        lu_work_abandon(&list->reordering);
    } else if (list->promise && !list->has_reordered && !list->reordering) {
        start_reordering(self);
    } else if (!list->promise && !list->work) {
        Task *task = g_new(Task, 1);
        *task = (Task){lu_schedule_ref(list->basis), list->job, NULL};
        lu_work_start_sized(&list->work, &kind, self, task,
                            lu_plan_spread(lu_schedule_plan(list->basis)) > 0
                                ? G_MAXDOUBLE
                                : lu_results_insertion_steps(self));
    }
}

void lu_promise_list_forget(LuResults *self)
{
    LuPromiseList *list = &self->promise;
    lu_work_abandon(&list->work);
    lu_work_abandon(&list->reordering);
    lu_keep_schedule(&list->basis, NULL);
    g_clear_pointer(&list->promise, lu_promise_free);
    list->job = LU_NO_JOB;
    list->wants_best = list->has_reordered = FALSE;
}

const LuPromiseList *lu_results_get_promise(LuResults *self)
{
    return &self->promise;
}

void lu_results_take_promise(LuResults *self, LuPromiseKind which, gboolean as_due_date)
{
    if (!self->promise.promise || !self->promise.promise->offers[which].schedule)
        return;
    const LuOffer *offer = &self->promise.promise->offers[which];
    const guint job = self->promise.job;
    const LuTime end = lu_offer_safe_end(offer);
    g_autoptr(LuSchedule) offered = lu_schedule_ref(offer->schedule);
    if (!lu_results_offer_stands(self, offered))
        return;
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(self->document));
    lu_plan_set_order(edited, offered->order);
    if (as_due_date)
        lu_plan_edit_job(edited, job)->due = lu_due_date_for(edited, end);
    lu_document_apply_or_tell(self->document, edited,
                              as_due_date ? _("Promise a date") : _("Move a job"));
    lu_document_set_preview(self->document, NULL, LU_PREVIEW_CANDIDATE, NULL);
}

static void show_promise(LuResults *self)
{
    lu_results_open_study(self, LU_STUDY_PROMISE);
}

void lu_results_promise_date(LuResults *self)
{
    if (lu_results_mind_the_past(self, (GHookFunc)show_promise, self))
        show_promise(self);
}

void lu_results_insert_at_best_place(LuResults *self)
{
    if (!lu_results_mind_the_past(self, (GHookFunc)lu_results_insert_at_best_place, self))
        return;
    show_promise(self);
    follow_lead(self);
    if (self->promise.promise)
        lu_results_take_promise(self, LU_PROMISE_BEST, FALSE);
    else
        self->promise.wants_best = self->promise.job != LU_NO_JOB;
    lu_results_changed(self);
}
