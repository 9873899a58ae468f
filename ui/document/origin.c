#include "ui/document/origin.h"

#include "core/io/atomic-file.h"
#include "core/io/plan/plan-file.h"

LuOrigin *lu_origin_new_unsaved(const char *name)
{
    LuOrigin *origin = g_new0(LuOrigin, 1);
    origin->name = g_strdup(name);
    return origin;
}

LuOrigin *lu_origin_new_imported(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    char *dot = strrchr(name, '.');
    if (dot != NULL && dot != name)
        *dot = '\0';
    return lu_origin_new_unsaved(name);
}

LuOrigin *lu_origin_new_file(const char *path, GBytes *content)
{
    LuOrigin *origin = lu_origin_new_imported(path);
    origin->path = g_strdup(path);
    origin->stamp = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, content);
    return origin;
}

LuOrigin *lu_origin_copy(const LuOrigin *origin)
{
    LuOrigin *copy = lu_origin_new_unsaved(origin->name);
    copy->path = g_strdup(origin->path);
    copy->stamp = g_strdup(origin->stamp);
    return copy;
}

void lu_origin_free(LuOrigin *origin)
{
    g_free(origin->name);
    g_free(origin->path);
    g_free(origin->stamp);
    g_free(origin);
}

gboolean lu_origin_changed_on_disk(const LuOrigin *origin)
{
    if (origin->path == NULL || !g_file_test(origin->path, G_FILE_TEST_IS_REGULAR))
        return FALSE;
    g_autoptr(GBytes) content = lu_read_file(origin->path, NULL);
    g_autoptr(LuOrigin) found = content != NULL ? lu_origin_new_file(origin->path, content) : NULL;
    return found == NULL || g_strcmp0(found->stamp, origin->stamp) != 0;
}

LuOrigin *lu_origin_save(LuDocument *document, const char *path, GError **error)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autoptr(GBytes) content = lu_plan_save_bytes(plan, path, error);
    if (content == NULL)
        return NULL;
    lu_document_set_saved(document, plan);
    return lu_origin_new_file(path, content);
}
