#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier): declares realpath() */

#include "core/io/list-paths.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

/* A path that is not UTF-8 is kept as a URI. */
#define URI "file:"

static const char *const keys[LU_LIST_COUNT] = {"file", "routings"};

char *lu_plan_list_path(const LuPlan *plan, LuList list)
{
    const char *text = lu_fields_get(&plan->import, keys[list]);

    if (text == NULL || !g_str_has_prefix(text, URI))
        return g_strdup(text);
    text += strlen(URI);
    return g_uri_unescape_string(g_str_has_prefix(text, "///") ? text + 2 : text, NULL);
}

static void store(LuPlan *plan, LuList list, const char *path)
{
    g_autofree char *escaped =
        path != NULL && (!g_utf8_validate(path, -1, NULL) || g_str_has_prefix(path, URI))
            ? g_uri_escape_string(path, "/", FALSE)
            : NULL;
    g_autofree char *uri = escaped != NULL ? g_strconcat(URI, escaped, NULL) : NULL;

    lu_fields_set(&plan->import, keys[list], uri != NULL ? uri : path);
}

/* Links are followed, since ".." leads out of the folder that a link points to. */
static char *real_folder_of(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    char *real = realpath(folder, NULL);

    return real != NULL ? real : g_canonicalize_filename(folder, NULL);
}

static char *folder_of_plan(const char *plan_path)
{
    g_autofree char *real = realpath(plan_path, NULL);

    return real_folder_of(real != NULL ? real : plan_path);
}

void lu_plan_set_list_path(LuPlan *plan, LuList list, const char *path)
{
    g_autofree char *folder = path != NULL ? real_folder_of(path) : NULL;
    g_autofree char *name = path != NULL ? g_path_get_basename(path) : NULL;
    g_autofree char *whole = path != NULL ? g_build_filename(folder, name, NULL) : NULL;

    store(plan, list, whole);
}

/* A whole path, as versions 1 and 2 have, may lead to the folder that this one was copied from. So
 * it yields to the same file under `folder`, and so does a path that leads nowhere. */
static char *find_list(const char *path, const char *folder)
{
    g_autofree char *given = g_canonicalize_filename(path, folder);

    if (!g_path_is_absolute(path) && g_file_test(given, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&given);
    for (const char *end = strchr(given, '/'); end != NULL; end = strchr(end + 1, '/')) {
        g_autofree char *beside = g_build_filename(folder, end, NULL);

        if (g_file_test(beside, G_FILE_TEST_IS_REGULAR))
            return g_steal_pointer(&beside);
    }
    return g_steal_pointer(&given);
}

static char *relate_list(const char *path, const char *folder)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GString) related = g_string_new(NULL);

    for (g_autoptr(GFile) above = g_file_new_for_path(folder); above != NULL;) {
        g_autofree char *below = g_file_get_relative_path(above, file);
        g_autoptr(GFile) parent = g_file_get_parent(above);

        if (below != NULL)
            return g_strconcat(related->str, below, NULL);
        g_string_append(related, "../");
        g_set_object(&above, parent);
    }
    return g_strdup(path);
}

static void change_paths(LuPlan *plan, const char *plan_path,
                         char *(*change)(const char *path, const char *folder))
{
    g_autofree char *folder = folder_of_plan(plan_path);

    for (LuList list = 0; list < LU_LIST_COUNT; list++) {
        g_autofree char *path = lu_plan_list_path(plan, list);
        g_autofree char *changed = path != NULL ? change(path, folder) : NULL;

        store(plan, list, changed);
    }
}

void lu_plan_find_lists(LuPlan *plan, const char *plan_path)
{
    change_paths(plan, plan_path, find_list);
}

void lu_plan_relate_lists(LuPlan *plan, const char *plan_path)
{
    change_paths(plan, plan_path, relate_list);
}

gboolean lu_is_same_file(const char *a, const char *b)
{
    GStatBuf first, second;

    return g_stat(a, &first) == 0 && g_stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

gboolean lu_plan_check_output(const LuPlan *plan, const char *path, GError **error)
{
    for (LuList list = 0; list < LU_LIST_COUNT; list++) {
        g_autofree char *read = lu_plan_list_path(plan, list);

        if (read != NULL && lu_is_same_file(read, path)) {
            g_autofree char *name = g_filename_display_name(path);

            return lu_fail(error, LU_ERROR_INVALID,
                           _("%s is the list that the plan reads its jobs from, and was not "
                             "replaced. Choose another name."),
                           name);
        }
    }
    return TRUE;
}
