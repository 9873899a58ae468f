#include "ui/results/parts.h"

#include "core/advice/judge.h"
#include "ui/results/adopt.h"

static void post_rows(GArray *rows, gpointer work)
{
    lu_work_post(work, rows);
}

static void run(gpointer current, const LuMonitor *monitor)
{
    const LuWhatIfOptions options = {
        .threads = lu_work_spare_threads(), .monitor = *monitor, .on_rows = post_rows};
    g_array_unref(lu_study_what_ifs(current, &options));
}

static void on_progressed(gpointer owner, gpointer rows)
{
    LuResults *self = owner;
    if (!rows) {
        lu_results_progressed(self, NULL);
        return;
    }
    g_clear_pointer(&self->what_ifs.rows, g_array_unref);
    self->what_ifs.rows = g_array_ref(rows);
    lu_results_changed(self);
}

static void on_finished(gpointer owner, G_GNUC_UNUSED gpointer task)
{
    LuResults *self = owner;
    self->what_ifs.complete = TRUE;
    lu_results_changed(self);
}

static const LuWorkKind kind = {run, on_progressed, on_finished, (GDestroyNotify)lu_schedule_unref,
                                (GDestroyNotify)g_array_unref};

void lu_what_if_list_update(LuResults *self)
{
    LuWhatIfList *list = &self->what_ifs;
    const LuObjective goal = lu_plan_goal(lu_schedule_plan(self->current));
    const guint alpha = goal == LU_OBJECTIVE_TRADEOFF ? lu_results_alpha(self) : 0;
    if (goal != list->goal || alpha != list->alpha || (self->run && list->work))
        lu_what_if_list_forget(self);
    list->goal = goal;
    list->alpha = alpha;
    if (lu_results_may_work(self, LU_STUDY_WHAT_IF) && !list->complete && !list->work)
        lu_work_start(&list->work, &kind, self, lu_schedule_ref(self->current));
}

void lu_what_if_list_forget(LuResults *self)
{
    LuWhatIfList *list = &self->what_ifs;
    lu_work_abandon(&list->work);
    g_clear_pointer(&list->rows, g_array_unref);
    list->complete = FALSE;
}

const LuWhatIfList *lu_results_get_what_ifs(LuResults *self)
{
    return &self->what_ifs;
}

void lu_results_preview_what_if(LuResults *self, const LuWhatIf *row)
{
    if (!row) {
        lu_document_set_preview(self->document, NULL, LU_PREVIEW_WHAT_IF, NULL);
        return;
    }
    g_autoptr(LuSchedule) schedule = lu_what_if_schedule(row, lu_schedule_plan(self->current));
    g_autofree char *name = lu_describe_line_change(lu_schedule_plan(self->current), row->change);
    lu_document_set_preview(self->document, schedule, LU_PREVIEW_WHAT_IF, name);
}

void lu_results_apply_what_if(LuResults *self, const LuWhatIf *row)
{
    g_autoptr(LuSchedule) schedule = lu_what_if_schedule(row, lu_schedule_plan(self->current));
    lu_adopt_candidate(self->document, schedule);
}
