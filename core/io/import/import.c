#include "core/io/import/import.h"

#include <glib/gi18n-lib.h>

#include "core/io/atomic-file.h"
#include "core/io/import/column-facts.h"
#include "core/io/import/describe.h"
#include "core/io/import/memory.h"
#include "core/io/import/read/jobs.h"
#include "core/model/time-text.h"

LuImport *lu_import_new(GBytes *content, const char *path, const LuPlan *plan,
                        const LuTableOptions *options, LuMerge merge)
{
    LuImport *import = g_new0(LuImport, 1);

    import->content = g_bytes_ref(content);
    import->path = g_strdup(path);
    import->plan = plan != NULL ? lu_plan_ref(plan) : NULL;
    import->options = lu_table_options_copy(options);
    import->merge = merge;
    import->notices = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    if (plan != NULL && plan->unit != LU_UNIT_NONE)
        import->options.unit = plan->unit;
    if (plan != NULL && plan->clock != NULL) {
        import->options.has_start = TRUE;
        import->options.start = plan->clock->start;
    }
    return import;
}

static gboolean splits_alike(const LuTableOptions *a, const LuTableOptions *b, LuList list)
{
    return list == LU_LIST_ROUTINGS
               ? g_strcmp0(a->routings_path, b->routings_path) == 0 &&
                     g_strcmp0(a->encoding, b->encoding) == 0
               : a->separator == b->separator && g_strcmp0(a->encoding, b->encoding) == 0;
}

void lu_import_reuse_cells(LuImport *import, const LuImport *previous)
{
    for (LuList list = 0; list < LU_LIST_COUNT; list++) {
        if (previous->files[list] != NULL &&
            splits_alike(&import->options, &previous->options, list))
            import->files[list] = lu_table_file_ref(previous->files[list]);
    }
}

static gboolean split_file(LuImport *import, LuList list)
{
    const LuTableOptions *options = &import->options;
    gboolean is_list = list == LU_LIST_JOBS;

    if (import->files[list] != NULL ||
        (!is_list && (options->routings_path == NULL || options->no_routings)))
        return TRUE;
    g_autoptr(GBytes) content = is_list ? g_bytes_ref(import->content)
                                        : lu_read_file(options->routings_path, &import->error);
    if (content != NULL)
        import->files[list] = lu_table_file_read(
            content, options->encoding, (char)(is_list ? options->separator : 0), &import->error);
    if (import->files[list] != NULL)
        return TRUE;
    import->fault.list = list;
    if (g_error_matches(import->error, LU_ERROR, LU_ERROR_AMBIGUOUS))
        import->fault.question = LU_ASK_ENCODING;
    if (!is_list && content != NULL) {
        g_autofree char *name = g_filename_display_basename(options->routings_path);
        g_prefix_error(&import->error, "%s: ", name);
    }
    return FALSE;
}

static gboolean find_tables(LuImport *import)
{
    return split_file(import, LU_LIST_JOBS) && split_file(import, LU_LIST_ROUTINGS) &&
           lu_tables_find(&import->tables, import->files, &import->options, &import->fault,
                          &import->error);
}

static gboolean is_remembered_file(const LuImport *import)
{
    g_autofree char *remembered = lu_import_remembered_file(import->plan, import->path);
    g_autofree char *path =
        import->path != NULL ? g_canonicalize_filename(import->path, NULL) : NULL;
    g_autofree char *known = remembered != NULL ? g_canonicalize_filename(remembered, NULL) : NULL;

    return path != NULL && g_strcmp0(path, known) == 0;
}

/* Finds the tables with the remembered options, and goes back to the given ones if those do not
 * fit. */
static void recall(LuImport *import)
{
    g_auto(LuTableOptions) other = import->options;

    import->options = lu_import_recall(import->plan, import->path, &other);
    find_tables(import);

    const LuTable *list = import->tables.of[LU_LIST_JOBS];
    import->recalls = (list != NULL && lu_import_memory_fits(import->plan, list, NULL)) ||
                      is_remembered_file(import);
    if (import->recalls) {
        import->merge.remove_absent |= lu_import_recall_removes_absent(import->plan);
        return;
    }

    LuTableOptions given = other;
    other = import->options;
    import->options = given;
    lu_tables_clear(&import->tables);
    for (LuList each = 0; each < LU_LIST_COUNT; each++) {
        if (!splits_alike(&given, &other, each))
            g_clear_pointer(&import->files[each], lu_table_file_unref);
    }
    g_clear_error(&import->error);
    import->fault = (LuTableFault){0};
    find_tables(import);
}

static gboolean has_bare_times(const LuTable *table)
{
    guint column = lu_table_find_role(table, LU_ROLE_TIME);

    return table->columns[column].measure.unit == LU_UNIT_NONE &&
           !lu_table_has_role(table, LU_ROLE_UNIT) && lu_column_facts(table, column).durations == 0;
}

static void merge(LuImport *import)
{
    LuImported imported = {import->imported, &import->tables, import->options.blanks};

    if (import->plan->unit != LU_UNIT_NONE && has_bare_times(lu_tables_with_times(&import->tables)))
        lu_notice(import->notices, _("Times without a unit were taken in the plan’s, “%s”."),
                  lu_unit_to_code(import->plan->unit));
    lu_import_memory_fits(import->plan, import->tables.of[LU_LIST_JOBS], import->notices);
    import->result = lu_merge_jobs(import->plan, imported, import->merge, import->notices,
                                   &import->fault, &import->error);
    if (import->result == NULL)
        return;
    import->changes =
        lu_job_changes_find(import->plan, import->result,
                            import->merge.mode == LU_MERGE_UPDATE ? import->imported : NULL);
}

void lu_import_run(LuImport *import)
{
    import->recalls &= import->plan != NULL && import->plan->import.count > 0;
    if (import->recalls)
        recall(import);
    else
        find_tables(import);
    if (import->error != NULL)
        return;
    import->imported = lu_tables_read_jobs(&import->tables, &import->options, import->notices,
                                           &import->fault, &import->error);
    if (import->imported == NULL)
        return;
    if (import->plan != NULL)
        merge(import);
    else
        import->result = lu_plan_copy(import->imported);
    if (import->result == NULL)
        return;
    lu_tables_describe_doubts(&import->tables, import->notices);
    /* A rush order from a file of its own is not the list to read each morning. */
    if (import->path != NULL &&
        (import->merge.mode != LU_MERGE_ADD || import->result->import.count == 0))
        lu_import_remember(import->result, import->path, &import->options, &import->tables,
                           import->merge.remove_absent);
}

void lu_import_free(LuImport *import)
{
    lu_job_changes_clear(&import->changes);
    g_clear_pointer(&import->result, lu_plan_unref);
    g_clear_pointer(&import->imported, lu_plan_unref);
    lu_tables_clear(&import->tables);
    for (LuList list = 0; list < LU_LIST_COUNT; list++)
        g_clear_pointer(&import->files[list], lu_table_file_unref);
    g_clear_error(&import->error);
    g_ptr_array_unref(import->notices);
    lu_table_options_clear(&import->options);
    g_clear_pointer(&import->plan, lu_plan_unref);
    g_free(import->path);
    g_bytes_unref(import->content);
    g_free(import);
}
