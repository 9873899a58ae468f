#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

#include "ui/results/adopt.h"

#define POST_INTERVAL (G_USEC_PER_SEC / 10)

typedef struct {
    LuSchedule *basis;
    GArray *rows;
} Task;

static void run(gpointer data, const LuMonitor *monitor)
{
    const Task *task = data;
    g_autoptr(GArray) remedies = g_array_new(FALSE, FALSE, sizeof(LuPlace));
    gint64 posted = g_get_monotonic_time();
    for (guint row = 0; row < task->rows->len; row++) {
        LuPlace place = {.position = LU_NO_JOB};
        lu_find_remedy(task->basis, g_array_index(task->rows, LuLateJob, row).position, monitor,
                       &place);
        if (lu_monitor_stopped(monitor))
            return;
        g_array_append_val(remedies, place);
        lu_monitor_report(monitor, (row + 1.0) / task->rows->len);
        if (row + 1 == task->rows->len || g_get_monotonic_time() > posted + POST_INTERVAL) {
            lu_work_post(monitor->user_data, g_array_copy(remedies));
            posted = g_get_monotonic_time();
        }
    }
}

static void on_progressed(gpointer owner, gpointer remedies)
{
    LuResults *self = owner;
    if (!remedies) {
        lu_results_progressed(self, NULL);
        return;
    }
    g_array_unref(self->late.remedies);
    self->late.remedies = g_array_ref(remedies);
    lu_results_changed(self);
}

static void on_finished(gpointer owner, G_GNUC_UNUSED gpointer task)
{
    lu_results_changed(owner);
}

static void free_task(gpointer data)
{
    Task *task = data;
    g_array_unref(task->rows);
    lu_schedule_unref(task->basis);
    g_free(task);
}

static const LuWorkKind kind = {run, on_progressed, on_finished, free_task,
                                (GDestroyNotify)g_array_unref};

void lu_late_list_update(LuResults *self)
{
    LuLateList *list = &self->late;
    if (list->basis != self->current)
        lu_late_list_forget(self);
    if (self->shown == LU_STUDY_LATE && !list->rows) {
        lu_keep_schedule(&list->basis, self->current);
        list->rows = lu_find_late_jobs(self->current);
        list->late_count = list->rows->len;
        list->remedies = g_array_new(FALSE, FALSE, sizeof(LuPlace));
    }
    const LuRisk *risk = lu_document_get_risk(self->document, self->current);
    if (list->rows && risk && !list->risk) {
        g_autoptr(GArray) at_risk = lu_find_jobs_at_risk(risk);
        g_array_append_vals(list->rows, at_risk->data, at_risk->len);
        list->risk = lu_risk_ref(risk);
    }
    if (!lu_results_may_work(self, LU_STUDY_LATE)) {
        lu_work_abandon(&list->work);
    } else if (list->remedies->len < list->late_count && !list->work) {
        Task *task = g_new(Task, 1);
        *task = (Task){lu_schedule_ref(list->basis),
                       g_array_set_size(g_array_copy(list->rows), list->late_count)};
        lu_work_start_sized(&list->work, &kind, self, task,
                            list->late_count * lu_results_insertion_steps(self));
    }
}

void lu_late_list_forget(LuResults *self)
{
    LuLateList *list = &self->late;
    lu_work_abandon(&list->work);
    lu_keep_schedule(&list->basis, NULL);
    g_clear_pointer(&list->rows, g_array_unref);
    g_clear_pointer(&list->risk, lu_risk_unref);
    g_clear_pointer(&list->remedies, g_array_unref);
}

const LuLateList *lu_results_get_late(LuResults *self)
{
    return &self->late;
}

LuOffer lu_late_list_offer(const LuLateList *list, guint row)
{
    if (!list->basis || row >= list->remedies->len)
        return (LuOffer){0};
    const LuPlace *place = &g_array_index(list->remedies, LuPlace, row);
    const guint job = list->basis->order[g_array_index(list->rows, LuLateJob, row).position];
    return place->position != LU_NO_JOB ? lu_offer_for(list->basis, list->basis, job, place)
                                        : (LuOffer){0};
}

void lu_results_use_remedy(LuResults *self, guint row)
{
    g_auto(LuOffer) offer = lu_late_list_offer(&self->late, row);
    if (offer.schedule && lu_results_offer_stands(self, offer.schedule))
        lu_adopt_candidate(self->document, offer.schedule);
}
