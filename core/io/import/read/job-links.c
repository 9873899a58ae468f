#include "core/io/import/read/job-links.h"

#include <glib/gi18n-lib.h>

static void add_link(LuPlan *plan, guint earlier, guint later)
{
    const char *name = lu_plan_job(plan, earlier)->name;
    LuJob *job = lu_plan_edit_job(plan, later);
    if (earlier == later || lu_job_is_after(job, name))
        return;
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    if (job->after != NULL)
        g_strv_builder_addv(names, (const char **)job->after);
    g_strv_builder_add(names, name);
    lu_job_take_after(job, g_strv_builder_end(names));
    plan->passing = TRUE;
}

/* The first of a job's cells in the column that is not blank, or NULL. */
static const LuCell *find_cell(const LuTable *table, const GArray *rows, guint column)
{
    for (guint i = 0; i < rows->len; i++) {
        const LuCell *cell = lu_grid_cell(&table->grid, g_array_index(rows, guint, i), column);
        if (table->is_own_export ? cell != NULL : !lu_cell_is_blank(cell))
            return cell;
    }
    return NULL;
}

void lu_read_job_links(const LuJobSource *source, LuPlan *plan, GPtrArray *notices)
{
    const LuTable *table = source->list->table;
    g_autoptr(LuPlan) named = lu_plan_copy(plan); /* holds the names in `jobs` */
    g_autoptr(GHashTable) jobs = lu_plan_index_jobs(named);
    g_autofree char *unknown = NULL;
    for (LuRole role = LU_ROLE_AFTER; role <= LU_ROLE_INTO; role++) {
        const guint column = lu_table_find_role(table, role);
        for (guint job = 0; job < source->jobs->len && column != LU_NOWHERE; job++) {
            const LuCell *cell =
                find_cell(table, g_array_index(source->jobs, LuJobRows, job).rows, column);
            g_autofree char *text = lu_compose_accents(cell != NULL ? lu_cell_shown(cell) : "");
            g_auto(GStrv) names = lu_names_from_text(text);
            for (char **name = names; name != NULL && *name != NULL; name++) {
                gpointer found = NULL;
                if (!g_hash_table_lookup_extended(jobs, *name, NULL, &found))
                    lu_set_string(&unknown, unknown != NULL ? unknown : *name);
                else if (role == LU_ROLE_AFTER)
                    add_link(plan, GPOINTER_TO_UINT(found), job);
                else
                    add_link(plan, job, GPOINTER_TO_UINT(found));
            }
        }
    }
    if (unknown != NULL)
        lu_notice(notices,
                  _("Links to jobs that the list does not have open, such as “%s”, were left out."),
                  lu_quote(unknown).str);
}
