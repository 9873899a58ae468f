/* A draft is three files: ID.lineup, ID.origin, and ID.lock, which its holder keeps locked. */
#include "ui/document/draft.h"

#include "core/io/plan/plan-file.h"
#include "ui/document/settings.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#ifdef G_OS_UNIX
#include <sys/file.h>
#endif

#define FOLDER "drafts"
#define PLAN_SUFFIX ".lineup"
#define GROUP "origin"

struct LuDraft {
    char *plan_path, *origin_path, *lock_path;
    int lock;            /* a descriptor, or -1 */
    GThreadPool *writer; /* one thread, so writes keep their order */
    int waiting;         /* atomic: requests not yet begun */
    gboolean failing;    /* the writer's own */
    GError *error;       /* atomic */
};

typedef struct {
    LuPlan *plan; /* NULL removes the files */
    LuOrigin *origin;
} Request;

static gboolean take_lock(LuDraft *draft)
{
    if (draft->lock < 0)
        draft->lock = g_open(draft->lock_path, O_RDWR | O_CREAT, 0600);
#ifdef G_OS_UNIX
    if (draft->lock >= 0) {
        fcntl(draft->lock, F_SETFD, FD_CLOEXEC);
        return flock(draft->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
    }
#endif
    return TRUE;
}

static void release_lock(LuDraft *draft)
{
    if (draft->lock >= 0)
        g_close(draft->lock, NULL);
    draft->lock = -1;
}

static void remove_files(LuDraft *draft)
{
    g_remove(draft->plan_path);
    g_remove(draft->origin_path);
    release_lock(draft);
    g_remove(draft->lock_path);
}

static gboolean write_files(LuDraft *draft, const Request *request, GError **error)
{
    g_autofree char *folder = lu_state_path(FOLDER);
    g_mkdir_with_parents(folder, 0700);
    take_lock(draft);

    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_key_file_set_string(keys, GROUP, "name", request->origin->name);
    g_autofree char *uri =
        request->origin->path != NULL ? g_filename_to_uri(request->origin->path, NULL, NULL) : NULL;
    if (uri != NULL) {
        g_key_file_set_string(keys, GROUP, "file", uri);
        g_key_file_set_string(keys, GROUP, "stamp", request->origin->stamp);
    }
    return g_key_file_save_to_file(keys, draft->origin_path, error) &&
           lu_plan_save(request->plan, draft->plan_path, error);
}

static void serve(gpointer data, gpointer user_data)
{
    g_autofree Request *request = data;
    LuDraft *draft = user_data;
    const gboolean is_latest = g_atomic_int_dec_and_test(&draft->waiting);
    if (request->plan == NULL) {
        remove_files(draft);
        return;
    }
    if (is_latest) {
        GError *error = NULL;
        const gboolean was_failing = draft->failing;
        draft->failing = !write_files(draft, request, &error);
        if (was_failing || !g_atomic_pointer_compare_and_exchange(&draft->error, NULL, error))
            g_clear_error(&error);
    }
    lu_plan_unref(request->plan);
    lu_origin_free(request->origin);
}

static LuDraft *draft_named(const char *id)
{
    g_autofree char *folder = lu_state_path(FOLDER);
    g_autofree char *stem = g_build_filename(folder, id, NULL);
    LuDraft *draft = g_new0(LuDraft, 1);
    draft->plan_path = g_strconcat(stem, PLAN_SUFFIX, NULL);
    draft->origin_path = g_strconcat(stem, ".origin", NULL);
    draft->lock_path = g_strconcat(stem, ".lock", NULL);
    draft->lock = -1;
    draft->writer = g_thread_pool_new(serve, draft, 1, FALSE, NULL);
    return draft;
}

LuDraft *lu_draft_new(void)
{
    g_autofree char *id = g_uuid_string_random();
    return draft_named(id);
}

void lu_draft_store(LuDraft *draft, const LuPlan *plan, const LuOrigin *origin)
{
    Request *request = g_new0(Request, 1);
    if (plan != NULL)
        *request = (Request){lu_plan_ref(plan), lu_origin_copy(origin)};
    g_atomic_int_inc(&draft->waiting);
    g_thread_pool_push(draft->writer, request, NULL);
}

GError *lu_draft_take_error(LuDraft *draft)
{
    return g_atomic_pointer_exchange(&draft->error, NULL);
}

void lu_draft_free(LuDraft *draft)
{
    g_thread_pool_free(draft->writer, FALSE, TRUE);
    release_lock(draft);
    g_clear_error(&draft->error);
    g_free(draft->plan_path);
    g_free(draft->origin_path);
    g_free(draft->lock_path);
    g_free(draft);
}

void lu_draft_discard(LuDraft *draft)
{
    lu_draft_store(draft, NULL, NULL);
    lu_draft_free(draft);
}

GPtrArray *lu_draft_find_abandoned(void)
{
    GPtrArray *drafts = g_ptr_array_new_with_free_func((GDestroyNotify)lu_draft_free);
    g_autofree char *path = lu_state_path(FOLDER);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    const char *name = NULL;
    while (folder != NULL && (name = g_dir_read_name(folder)) != NULL) {
        if (!g_str_has_suffix(name, PLAN_SUFFIX))
            continue;
        g_autofree char *id = g_strndup(name, strlen(name) - strlen(PLAN_SUFFIX));
        LuDraft *draft = draft_named(id);
        if (take_lock(draft))
            g_ptr_array_add(drafts, draft);
        else
            lu_draft_free(draft);
    }
    return drafts;
}

LuOrigin *lu_draft_load_origin(const LuDraft *draft)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_key_file_load_from_file(keys, draft->origin_path, G_KEY_FILE_NONE, NULL);
    g_autofree char *name = g_key_file_get_string(keys, GROUP, "name", NULL);
    g_autofree char *uri = g_key_file_get_string(keys, GROUP, "file", NULL);
    LuOrigin *origin = lu_origin_new_unsaved(name != NULL ? name : _("New plan"));
    origin->stamp = g_key_file_get_string(keys, GROUP, "stamp", NULL);
    if (uri != NULL && origin->stamp != NULL)
        origin->path = g_filename_from_uri(uri, NULL, NULL);
    return origin;
}

GDateTime *lu_draft_get_time(const LuDraft *draft)
{
    GStatBuf status;
    return g_stat(draft->plan_path, &status) == 0 ? g_date_time_new_from_unix_local(status.st_mtime)
                                                  : NULL;
}

LuPlan *lu_draft_load_plan(const LuDraft *draft, GError **error)
{
    return lu_plan_load(draft->plan_path, NULL, error);
}
