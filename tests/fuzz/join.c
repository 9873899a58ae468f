/* Orders and routings as two texts, parted by a form feed, and an update of the plan from them. */
#include <string.h>

#include "core/io/import/import.h"
#include "tests/fuzz/target.h"

static LuTableFile *split(const char *text)
{
    g_autoptr(GBytes) content = g_bytes_new(text, strlen(text));

    return lu_table_file_read(content, "UTF-8", 0, NULL);
}

static LuImport *read_both(LuTableFile *orders, LuTableFile *routings, const LuPlan *plan,
                           size_t size)
{
    g_autoptr(GBytes) nothing = g_bytes_new(NULL, 0);
    LuOpenOptions options = options_for(size);
    LuImport *import = lu_import_new(nothing, "/orders.csv", plan, &options.table,
                                     (LuMerge){.mode = size % 3, .remove_absent = size % 2 == 0});

    import->files[LU_LIST_JOBS] = lu_table_file_ref(orders);
    import->files[LU_LIST_ROUTINGS] = routings != NULL ? lu_table_file_ref(routings) : NULL;
    import->recalls = TRUE;
    lu_import_run(import);
    g_assert_true((import->result == NULL) != (import->error == NULL));
    return import;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup((const char *)data, size);
    g_auto(GStrv) parts = g_strsplit(text != NULL ? text : "", "\f", 2);

    if (g_strv_length(parts) < 2)
        return 0;
    g_autoptr(LuTableFile) orders = split(parts[0]);
    g_autoptr(LuTableFile) routings = split(parts[1]);
    if (orders == NULL || routings == NULL)
        return 0;
    g_autoptr(LuImport) first = read_both(orders, routings, NULL, size);
    if (first->result == NULL)
        return 0;
    check_export(first->result);
    lu_import_free(read_both(routings, NULL, first->result, size));

    /* The same list again changes nothing. */
    g_autoptr(LuImport) again = read_both(orders, routings, first->result, size);
    if (again->result != NULL && again->merge.mode == LU_MERGE_UPDATE)
        g_assert_cmpuint(again->changes.unchanged, ==, lu_plan_job_count(first->result));
    return 0;
}
