#include "tests/core/io/import/mornings.h"

#include <glib/gstdio.h>

#include "core/io/plan/plan-file.h"
#include "tests/core/io/reading.h"

void mornings_set_plan(Mornings *mornings, LuPlan *plan)
{
    g_assert_nonnull(plan);
    g_clear_pointer(&mornings->plan, lu_plan_unref);
    mornings->plan = plan;
}

static void read_file(Mornings *mornings, const char *path, const char *list, const char *flags)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    g_autoptr(GError) error = NULL;

    g_assert_true(list == NULL || g_file_set_contents(mornings->list_path, list, -1, NULL));
    LuPlan *plan = open_file_with_flags(path, flags, notices, &error);
    g_assert_no_error(error);
    mornings_set_plan(mornings, plan);
    g_free(mornings->told);
    mornings->told = g_strjoinv("\n", (char **)notices->pdata);
}

Mornings mornings_begin(const char *list, const char *flags)
{
    char *folder = g_dir_make_tmp(NULL, NULL);
    Mornings mornings = {folder, g_build_filename(folder, "orders.csv", NULL),
                         g_build_filename(folder, "week.lineup", NULL), NULL, NULL};

    read_file(&mornings, mornings.list_path, list, flags);
    return mornings;
}

void mornings_update(Mornings *mornings, const char *list, const char *flags)
{
    g_autofree char *all = g_strconcat("--update ", flags, NULL);
    g_autoptr(GError) error = NULL;

    if (lu_plan_check(mornings->plan, &error))
        lu_plan_save(mornings->plan, mornings->plan_path, &error);
    g_assert_no_error(error);
    read_file(mornings, mornings->plan_path, list, all);
}

void mornings_end(Mornings *mornings)
{
    g_unlink(mornings->list_path);
    g_unlink(mornings->plan_path);
    g_rmdir(mornings->folder);
    g_free(mornings->folder);
    g_free(mornings->list_path);
    g_free(mornings->plan_path);
    g_free(mornings->told);
    lu_plan_unref(mornings->plan);
}
