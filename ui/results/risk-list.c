/* Keeps the document supplied with the risk of its schedule and of a preview that the user picked,
 * and a comparison with those of its orders. */
#include "ui/results/parts.h"

#define PAINTING_MICROSECONDS 60000

typedef struct {
    LuSchedule *schedule;
    LuRisk *risk;
} Task;

static void run(gpointer data, const LuMonitor *monitor)
{

    Task *task = data;
    /* The edit is painted first. */
    g_usleep(PAINTING_MICROSECONDS);
    task->risk =
        lu_risk_new(task->schedule, lu_risk_runs(task->schedule->problem), monitor->cancellable);
}

static void on_finished(gpointer owner, gpointer data)
{
    LuResults *self = owner;
    const Task *task = data;
    if (!lu_picks_take_risk(&self->picks, task->risk))
        lu_document_set_risk(self->document, task->risk);
    lu_results_changed(self);
}

static void free_task(gpointer data)
{
    Task *task = data;
    g_clear_pointer(&task->risk, lu_risk_unref);
    lu_schedule_unref(task->schedule);
    g_free(task);
}

static const LuWorkKind kind = {run, NULL, on_finished, free_task, NULL};

static const LuSchedule *find_wanted(LuResults *self)
{
    LuPreviewKind shown = LU_PREVIEW_PASSING;
    const LuSchedule *preview = lu_document_get_preview(self->document, &shown, NULL);
    if (self->closed || !lu_has_risk(self->current->problem))
        return NULL;
    if (!lu_document_get_risk(self->document, self->current))
        return self->current;
    for (guint pick = 0; self->picks.count >= 2 && pick < self->picks.count; pick++) {
        if (!self->picks.risks[pick])
            return self->picks.schedules[pick];
    }
    return preview && (shown == LU_PREVIEW_CANDIDATE || shown == LU_PREVIEW_WHAT_IF) &&
                   !lu_document_get_risk(self->document, preview)
               ? preview
               : NULL;
}

void lu_risk_list_update(LuResults *self)
{
    const LuSchedule *wanted = find_wanted(self);
    if (self->risk_work && ((Task *)lu_work_get_task(self->risk_work))->schedule != wanted)
        lu_risk_list_forget(self);
    if (!wanted || self->risk_work)
        return;
    Task *task = g_new(Task, 1);
    *task = (Task){lu_schedule_ref(wanted), NULL};
    lu_work_start(&self->risk_work, &kind, self, task);
}

void lu_risk_list_forget(LuResults *self)
{
    lu_work_abandon(&self->risk_work);
}
