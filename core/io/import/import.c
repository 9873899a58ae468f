#include "core/io/import/import.h"

#include <glib/gi18n-lib.h>

#include "core/io/atomic-file.h"
#include "core/io/import/column-facts.h"
#include "core/io/import/describe.h"
#include "core/io/import/guesses.h"
#include "core/io/import/memory.h"
#include "core/io/import/piece-times.h"
#include "core/io/import/read/jobs.h"
#include "core/io/import/row-memory.h"
#include "core/io/list-paths.h"
#include "core/model/time-text.h"

LuImport *lu_import_new(GBytes *content, const char *path, const LuPlan *plan,
                        const LuTableOptions *options, LuMerge merge)
{
    LuImport *import = g_new0(LuImport, 1);

    import->content = g_bytes_ref(content);
    import->path = g_strdup(path);
    import->plan = plan != NULL ? lu_plan_ref(plan) : NULL;
    import->options = lu_table_options_copy(options);
    import->merge = lu_merge_copy(&merge);
    import->notices = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    if (plan != NULL && options->unit == LU_UNIT_NONE)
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
    g_autofree char *remembered = lu_plan_list_path(import->plan, LU_LIST_JOBS);

    return import->path != NULL && remembered != NULL && lu_is_same_file(import->path, remembered);
}

static void find_tables_again(LuImport *import)
{
    lu_tables_clear(&import->tables);
    g_clear_error(&import->error);
    import->fault = (LuTableFault){0};
    find_tables(import);
}

static void recall_rows(LuImport *import)
{
    gboolean has_any = FALSE;

    for (LuList list = 0; list < LU_LIST_COUNT && import->tables.of[list] != NULL; list++)
        has_any |= lu_recall_rows(import->tables.of[list], &import->plan->import,
                                  &import->options.layouts[list]);
    if (has_any)
        find_tables_again(import);
}

/* A sheet that has run out of orders must not give way to one of parts. */
static void recall_sheet(LuImport *import)
{
    char **chosen = &import->options.layouts[LU_LIST_JOBS].sheet;
    const LuTable *list = import->tables.of[LU_LIST_JOBS];

    if (*chosen != NULL || list == NULL || lu_import_memory_fits(import->plan, list, NULL))
        return;
    *chosen = g_strdup(lu_import_recall_sheet(import->plan, list->file));
    if (*chosen != NULL)
        find_tables_again(import);
}

/* Finds the tables with the remembered options, and goes back to the given ones if those do not
 * fit. */
static void recall(LuImport *import)
{
    g_auto(LuTableOptions) other = import->options;

    import->options = lu_import_recall(import->plan, &other);
    find_tables(import);
    recall_sheet(import);

    const LuTable *list = import->tables.of[LU_LIST_JOBS];
    import->recalls = (list != NULL && lu_import_memory_fits(import->plan, list, NULL)) ||
                      is_remembered_file(import);
    if (import->recalls) {
        import->merge.remove_absent |= lu_import_recall_removes_absent(import->plan);
        recall_rows(import);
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
    find_tables_again(import);
}

static gboolean has_bare_times(const LuTable *table)
{
    guint column = lu_table_find_role(table, LU_ROLE_TIME);

    return table->columns[column].measure.unit == LU_UNIT_NONE &&
           !lu_table_has_role(table, LU_ROLE_UNIT) && lu_column_facts(table, column).durations == 0;
}

/* A rush order from a file of its own is not the list to read each morning, and neither is a table
 * that is pasted into a plan with a file. */
static gboolean is_the_list(const LuImport *import)
{
    if (import->plan == NULL)
        return import->path != NULL;

    g_autofree char *file = lu_plan_list_path(import->plan, LU_LIST_JOBS);
    return import->merge.mode == LU_MERGE_ADD
               ? import->plan->import.count == 0
               : import->path != NULL || file == NULL || import->merge.mode == LU_MERGE_REPLACE;
}

static void merge(LuImport *import)
{
    g_autoptr(LuPlan) plan = import->plan != NULL ? lu_plan_ref(import->plan) : lu_plan_new();
    const LuTable *list = import->tables.of[LU_LIST_JOBS];
    g_autoptr(GHashTable) left_out = lu_names_left_out(list);
    g_autoptr(GHashTable) let_in = lu_names_let_in(list, &plan->import);
    const LuImported imported = {import->imported,
                                 &import->tables,
                                 import->options.blanks,
                                 has_bare_times(lu_tables_with_times(&import->tables)),
                                 is_the_list(import),
                                 left_out,
                                 let_in};

    if (plan->unit != LU_UNIT_NONE && imported.is_bare)
        lu_notice(import->notices, _("Times without a unit were taken in “%s”."),
                  lu_unit_to_code(import->imported->unit));
    lu_import_memory_fits(plan, list, import->notices);
    import->result = lu_merge_jobs(plan, &imported, &import->merge, &import->changes,
                                   import->notices, &import->fault, &import->error);
    if (import->result != NULL && imported.is_the_list)
        lu_import_remember(import->result, import->path, &import->options, &import->tables,
                           import->merge.remove_absent);
}

/* A guess comes before what follows from it: its refusal takes the place of any other. */
static gboolean check_guesses(LuImport *import)
{
    LuTableFault fault;
    /* What is no job list at all is told so. */
    if ((import->error != NULL && !import->fault.has_cell &&
         import->error->code == LU_ERROR_INVALID) ||
        lu_tables_check_guesses(&import->tables, &import->options, &fault, &import->doubt) ||
        import->options.confirms)
        return TRUE;
    import->guess_fails = import->error != NULL && import->fault.question < LU_ASK_UNROUTED;
    import->fault = fault;
    g_clear_error(&import->error);
    import->error = g_error_copy(import->doubt);
    return FALSE;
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
    import->imported =
        lu_tables_read_jobs(&import->tables, &import->options,
                            import->merge.mode != LU_MERGE_REPLACE ? import->plan : NULL,
                            import->notices, &import->fault, &import->error);
    if (!check_guesses(import) || import->imported == NULL)
        return;
    lu_add_piece_times(import->imported, import->files[LU_LIST_JOBS], &import->tables,
                       &import->options);
    merge(import);
    if (import->result != NULL)
        lu_tables_describe_doubts(&import->tables, import->notices);
}

void lu_import_free(LuImport *import)
{
    lu_list_changes_clear(&import->changes);
    lu_merge_clear(&import->merge);
    g_clear_pointer(&import->result, lu_plan_unref);
    g_clear_pointer(&import->imported, lu_plan_unref);
    lu_tables_clear(&import->tables);
    for (LuList list = 0; list < LU_LIST_COUNT; list++)
        g_clear_pointer(&import->files[list], lu_table_file_unref);
    g_clear_error(&import->error);
    g_clear_error(&import->doubt);
    g_ptr_array_unref(import->notices);
    lu_table_options_clear(&import->options);
    g_clear_pointer(&import->plan, lu_plan_unref);
    g_free(import->path);
    g_bytes_unref(import->content);
    g_free(import);
}
