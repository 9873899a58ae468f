#include "ui/results/parts.h"

#include <glib/gi18n-lib.h>

#include "core/model/sequence.h"
#include "core/simulate/compare.h"

/* A long line gives each row less, so that its last link is not minutes away. */
#define SECONDS_IN_ALL 16.0
#define LEAST_SECONDS_PER_ROW 0.25
#define MOST_SECONDS_PER_ROW 1.0

typedef struct {
    LuProblem *problem;
    LuFront *known; /* nullable */
    GPtrArray *rows;
} Task;

static gpointer copy_row(gconstpointer row, G_GNUC_UNUSED gpointer data)
{
    return lu_buffer_row_ref(row);
}

static void post_row(const LuBufferRow *row, gpointer work)
{
    Task *task = lu_work_get_task(work);
    g_ptr_array_add(task->rows, lu_buffer_row_ref(row));
    lu_work_post(work, g_ptr_array_copy(task->rows, copy_row, NULL));
}

static void run(gpointer data, const LuMonitor *monitor)
{
    const Task *task = data;
    LuSearchOptions options = lu_search_options_default(task->problem);
    guint rows = (task->problem->machine_count - 1) * LU_BUFFER_STUDY_SIZES;
    options.time_limit = CLAMP(SECONDS_IN_ALL / rows, LEAST_SECONDS_PER_ROW, MOST_SECONDS_PER_ROW);
    options.threads = lu_work_spare_threads();
    options.previous = task->known;
    options.monitor = *monitor;
    g_ptr_array_unref(lu_buffer_study(task->problem, &options, post_row));
}

static void on_progressed(gpointer owner, gpointer rows)
{
    LuResults *self = owner;
    if (!rows) {
        lu_results_progressed(self, NULL);
        return;
    }
    g_clear_pointer(&self->buffers.rows, g_ptr_array_unref);
    self->buffers.rows = g_ptr_array_ref(rows);
    lu_results_changed(self);
}

static void on_finished(gpointer owner, G_GNUC_UNUSED gpointer task)
{
    LuResults *self = owner;
    self->buffers.complete = TRUE;
    lu_results_changed(self);
}

static void free_task(gpointer data)
{
    Task *task = data;
    g_ptr_array_unref(task->rows);
    g_clear_pointer(&task->known, lu_front_unref);
    lu_problem_unref(task->problem);
    g_free(task);
}

static const LuWorkKind kind = {run, on_progressed, on_finished, free_task,
                                (GDestroyNotify)g_ptr_array_unref};

void lu_buffer_list_update(LuResults *self)
{
    LuBufferList *list = &self->buffers;
    const LuProblem *problem = self->current->problem;
    if (!lu_results_may_work(self, LU_STUDY_BUFFERS) || problem->machine_count < 2) {
        lu_work_abandon(&list->work);
    } else if (!list->complete && !list->work) {
        const LuFront *known = lu_trade_offs_front(&self->trade_offs);
        Task *task = g_new(Task, 1);
        *task = (Task){lu_problem_ref(problem), known ? lu_front_ref(known) : NULL,
                       g_ptr_array_new_with_free_func((GDestroyNotify)lu_buffer_row_unref)};
        lu_work_start(&list->work, &kind, self, task);
    }
}

void lu_buffer_list_forget(LuBufferList *list)
{
    lu_work_abandon(&list->work);
    g_clear_pointer(&list->rows, g_ptr_array_unref);
    list->complete = FALSE;
}

const LuBufferList *lu_results_get_buffers(LuResults *self)
{
    return &self->buffers;
}

LuSchedule *lu_results_recommend_for_buffer(LuResults *self, const LuBufferRow *row)
{
    guint point = lu_front_recommended(row->front, lu_results_alpha(self));
    return lu_schedule_new(row->front->problem, row->front->points[point].order);
}

void lu_results_apply_buffer(LuResults *self, const LuBufferRow *row)
{
    g_autoptr(LuSchedule) after = lu_results_recommend_for_buffer(self, row);
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(self->document));
    edited->links[row->link].buffer = row->buffer;
    lu_plan_set_order(edited, after->order);
    if (lu_plan_equal(edited, lu_document_get_plan(self->document))) {
        lu_document_tell(self->document, FALSE, _("The plan already has this buffer and order."));
        return;
    }

    /* The edit frees the row; its front is that of the edited plan. */
    g_autoptr(LuFront) front = lu_front_ref(row->front);
    g_autofree char *gain =
        lu_describe_gain(edited, &after->totals, &self->current->totals, LU_AGAINST_PREVIOUS);
    if (!lu_document_apply_or_tell(self->document, edited, _("Apply buffer")))
        return;
    if (!lu_trade_offs_front(&self->trade_offs))
        lu_trade_offs_keep_front(&self->trade_offs, front);
    lu_results_changed(self);
    lu_document_tell(self->document, TRUE, "%s", gain);
}
