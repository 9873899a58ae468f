#include "core/io/import/read/machine-columns.h"

#include "core/io/import/read/distinct-names.h"

static const LuTimeColumns *group_at(const GArray *groups, guint index)
{
    return &g_array_index(groups, LuTimeColumns, index);
}

static gboolean begins_stage(const GArray *groups, guint index)
{
    return index == 0 || index == groups->len || group_at(groups, index)->stage == NULL ||
           g_strcmp0(group_at(groups, index)->stage, group_at(groups, index - 1)->stage) != 0;
}

/* The first column of the earliest stage whose machines a named stage, from column `first` on,
 * repeats; else `first`. */
static guint find_home(const GArray *groups, guint first)
{
    for (guint home = 0; home < first && group_at(groups, first)->stage != NULL; home++) {
        for (guint i = 0;
             begins_stage(groups, home) &&
             g_strcmp0(group_at(groups, home + i)->name, group_at(groups, first + i)->name) == 0;) {
            i++;
            if (begins_stage(groups, home + i) && begins_stage(groups, first + i))
                return home;
            if (begins_stage(groups, home + i) || begins_stage(groups, first + i))
                break;
        }
    }
    return first;
}

static gboolean add_machines(const GArray *groups, LuPlan *plan, GPtrArray *notices, GError **error)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0, first = 0; i < groups->len; i++) {
        first = begins_stage(groups, i) ? i : first;
        if (find_home(groups, first) == first)
            g_ptr_array_add(names, group_at(groups, i)->name);
    }
    g_autoptr(GPtrArray) distinct = lu_keep_apart(names, notices);

    for (guint named = 0; plan->machine_count < groups->len;) {
        const guint i = plan->machine_count,
                    home = begins_stage(groups, i) ? find_home(groups, i) : i;
        if (!begins_stage(groups, i)) {
            lu_plan_add_machine(plan, plan->stage_count - 1, distinct->pdata[named++]);
            continue;
        }
        if (plan->stage_count == LU_MAX_STAGES)
            return lu_fail_machine_count(error);
        lu_plan_add_stage(plan, home == i ? distinct->pdata[named++] : "");
        lu_set_string(&plan->stages[plan->stage_count - 1].name, group_at(groups, i)->stage);
        if (home != i)
            lu_plan_set_return(plan, plan->stage_count - 1, plan->machines[home].stage);
        plan->passing |= home != i;
    }
    return TRUE;
}

static gboolean read_job(const LuJobSource *source, const LuJobRows *rows, LuJob *job,
                         GError **error)
{
    guint row = g_array_index(rows->timed, guint, 0);
    const LuCounts counts = lu_job_source_counts(source, rows, row);
    gboolean has_time = FALSE;

    for (guint machine = 0; machine < source->groups->len; machine++) {
        LuReadTime read;
        if (!lu_read_time(source->times, row,
                          &g_array_index(source->groups, LuTimeColumns, machine), &counts, &read,
                          error)) {
            /* A name with nothing beside it may as well be a heading between the jobs. */
            if (lu_grid_count_filled(&source->times->table->grid, row, NULL) == 1)
                source->times->fault->question = LU_ASK_ROWS;
            return FALSE;
        }
        lu_take_read_time(job, machine, &read);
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
