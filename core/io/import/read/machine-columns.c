#include "core/io/import/read/machine-columns.h"

#include "core/io/import/read/distinct-names.h"

static gboolean add_machines(const GArray *groups, LuPlan *plan, GPtrArray *notices, GError **error)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();

    for (guint i = 0; i < groups->len; i++)
        g_ptr_array_add(names, g_array_index(groups, LuTimeColumns, i).name);
    g_autoptr(GPtrArray) distinct = lu_keep_apart(names, notices);
    for (guint i = 0; i < groups->len; i++) {
        const char *stage = g_array_index(groups, LuTimeColumns, i).stage;

        if (stage != NULL && i > 0 &&
            g_strcmp0(stage, plan->stages[plan->stage_count - 1].name) == 0) {
            lu_plan_add_machine(plan, plan->stage_count - 1, distinct->pdata[i]);
            continue;
        }
        if (plan->stage_count == LU_MAX_STAGES)
            return lu_fail_machine_count(error);
        lu_plan_add_stage(plan, distinct->pdata[i]);
        lu_set_string(&plan->stages[plan->stage_count - 1].name, stage);
    }
    return TRUE;
}

static gboolean read_job(const LuJobSource *source, const LuJobRows *rows, LuJob *job,
                         GError **error)
{
    guint row = g_array_index(rows->timed, guint, 0);
    LuQuantityCell quantity = lu_job_source_quantity(source, rows, row);
    gboolean has_time = FALSE;

    for (guint machine = 0; machine < source->groups->len; machine++) {
        if (!lu_read_time(source->times, row,
                          &g_array_index(source->groups, LuTimeColumns, machine), quantity,
                          &job->times[machine], error)) {
            /* A name with nothing beside it may as well be a heading between the jobs. */
            if (lu_grid_count_filled(&source->times->table->grid, row, NULL) == 1)
                source->times->fault->question = LU_ASK_ROWS;
            return FALSE;
        }
        has_time |= job->times[machine] != LU_TIME_NONE;
    }
    return has_time || lu_refuse_job_without_times(source, rows, error);
}

gboolean lu_read_machine_columns(const LuJobSource *source, LuPlan *plan, GPtrArray *notices,
                                 GError **error)
{
    if (!add_machines(source->groups, plan, notices, error))
        return FALSE;
    for (guint i = 0; i < source->jobs->len; i++) {
        const LuJobRows *rows = &g_array_index(source->jobs, LuJobRows, i);

        if (!read_job(source, rows, lu_plan_add_job(plan, rows->name), error))
            return FALSE;
    }
    return TRUE;
}
