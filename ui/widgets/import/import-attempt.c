#include "ui/widgets/import/import-attempt.h"

#include "core/io/import/describe.h"
#include "core/io/import/jobs.h"
#include "core/io/import/layout.h"

LuImportAttempt *lu_import_attempt_new(GBytes *content, const LuPlan *plan,
                                       const LuTableOptions *options, LuMerge merge,
                                       const LuImportAttempt *previous)
{
    LuImportAttempt *attempt = g_new0(LuImportAttempt, 1);

    attempt->content = g_bytes_ref(content);
    attempt->plan = lu_plan_ref(plan);
    attempt->options = lu_table_options_copy(options);
    attempt->merge = merge;
    attempt->notices = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    if (plan->unit != LU_UNIT_NONE)
        attempt->options.unit = plan->unit;
    if (plan->clock != NULL) {
        attempt->options.has_start = TRUE;
        attempt->options.start = plan->clock->start;
    }
    if (previous != NULL && previous->file != NULL &&
        previous->options.separator == options->separator &&
        g_strcmp0(previous->options.encoding, options->encoding) == 0)
        attempt->file = lu_table_file_ref(previous->file);
    return attempt;
}

void lu_import_attempt_run(LuImportAttempt *attempt)
{
    const LuTableOptions *options = &attempt->options;
    LuTableFault *fault = &attempt->fault;
    GError **error = &attempt->error;

    if (attempt->file == NULL)
        attempt->file = lu_table_file_open(attempt->content, options, fault, error);
    if (attempt->file != NULL)
        attempt->table = lu_table_new(attempt->file, options, fault, error);
    if (attempt->table != NULL)
        attempt->imported =
            lu_table_read_jobs(attempt->table, options, attempt->notices, fault, error);
    if (attempt->imported != NULL)
        attempt->merged = lu_merge_jobs(attempt->plan, attempt->imported, attempt->table,
                                        attempt->merge, &attempt->counts, attempt->notices, error);
    if (attempt->merged != NULL)
        lu_table_describe_doubts(attempt->table, options, attempt->notices);
}

void lu_import_attempt_free(LuImportAttempt *attempt)
{
    g_clear_pointer(&attempt->merged, lu_plan_unref);
    g_clear_pointer(&attempt->imported, lu_plan_unref);
    g_clear_pointer(&attempt->table, lu_table_free);
    g_clear_pointer(&attempt->file, lu_table_file_unref);
    g_clear_error(&attempt->error);
    g_ptr_array_unref(attempt->notices);
    lu_table_options_clear(&attempt->options);
    lu_plan_unref(attempt->plan);
    g_bytes_unref(attempt->content);
    g_free(attempt);
}
