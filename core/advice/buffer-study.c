#include "core/advice/buffer-study.h"

#include "core/search/evaluate/order.h"

/* The front gets this share of a row's effort, and the least makespan the rest. */
#define FRONT_SHARE 0.65

static const guint sizes[LU_BUFFER_STUDY_SIZES] = {0, 1, 2, LU_BUFFER_UNLIMITED};

static LuProblem *with_buffer(const LuProblem *problem, guint link, guint buffer)
{
    g_autoptr(LuPlan) plan = lu_plan_copy(problem->plan);

    plan->links[link].buffer = buffer;
    return lu_problem_new(plan);
}

static LuFront *search_share(const LuProblem *problem, LuSearchOptions options,
                             const GPtrArray *starts, double share)
{
    options.time_limit *= share;
    if (options.iterations > 0)
        options.iterations = MAX((guint64)((double)options.iterations * share), 1);
    options.starts = (const guint *const *)starts->pdata;
    options.start_count = starts->len;
    options.improved = NULL;
    return lu_search_best(problem, &options);
}

/* More room delays no job of any order, so starting from the orders of the row before keeps both
 * least values from getting worse. */
static LuBufferRow *study_row(const LuProblem *problem, const LuSearchOptions *options,
                              const LuBufferRow *before)
{
    LuBufferRow *row = g_atomic_rc_box_new0(LuBufferRow);
    g_autoptr(GPtrArray) starts = g_ptr_array_new();
    LuSearchOptions part_options = *options;
    LuMonitorPart part;

    if (before != NULL) {
        g_ptr_array_add(starts, before->least_makespan_order);
        g_ptr_array_add(starts, before->front->points[before->front->count - 1].order);
        part_options.previous = before->front;
    }
    for (guint i = 0; i < options->start_count; i++)
        g_ptr_array_add(starts, (gpointer)options->starts[i]);
    part_options.objective = LU_OBJECTIVE_TRADEOFF;
    part_options.monitor = *lu_monitor_part(&part, &options->monitor, 0, FRONT_SHARE);
    row->front = search_share(problem, part_options, starts, FRONT_SHARE);

    part_options.objective = LU_OBJECTIVE_MAKESPAN;
    part_options.previous = row->front;
    part_options.monitor = *lu_monitor_part(&part, &options->monitor, FRONT_SHARE, 1);

    g_autoptr(LuFront) quickest = search_share(problem, part_options, starts, 1 - FRONT_SHARE);
    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, quickest->points[0].order);

    row->least_tardiness = row->front->scale.tardiness.least;
    row->least_makespan = schedule->totals.makespan;
    row->least_makespan_order = lu_order_copy(problem, schedule->order);
    row->proven = row->front->proven && quickest->proven;
    return row;
}

GPtrArray *lu_buffer_study(const LuProblem *problem, const LuSearchOptions *options,
                           LuBufferRowFunc on_row)
{
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)lu_buffer_row_unref);
    guint total = (problem->machine_count - 1) * LU_BUFFER_STUDY_SIZES;

    for (guint index = 0; index < total; index++) {
        guint link = index / LU_BUFFER_STUDY_SIZES, size = index % LU_BUFFER_STUDY_SIZES;
        g_autoptr(LuProblem) variant = with_buffer(problem, link, sizes[size]);
        LuSearchOptions row_options = *options;
        LuMonitorPart part;

        row_options.monitor = *lu_monitor_part(&part, &options->monitor, (double)index / total,
                                               (double)(index + 1) / total);

        g_autoptr(LuBufferRow) row =
            study_row(variant, &row_options, size > 0 ? rows->pdata[index - 1] : NULL);

        if (lu_monitor_stopped(&options->monitor))
            break;
        row->link = link;
        row->buffer = sizes[size];
        g_ptr_array_add(rows, lu_buffer_row_ref(row));
        if (on_row != NULL)
            on_row(row, options->monitor.user_data);
    }
    return rows;
}

LuBufferRow *lu_buffer_row_ref(const LuBufferRow *row)
{
    return g_atomic_rc_box_acquire((gpointer)row);
}

static void clear_row(gpointer data)
{
    LuBufferRow *row = data;

    lu_front_unref(row->front);
    g_free(row->least_makespan_order);
}

void lu_buffer_row_unref(LuBufferRow *row)
{
    g_atomic_rc_box_release_full(row, clear_row);
}
