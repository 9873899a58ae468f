#include "ui/document/list-watch.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>

#include "core/io/atomic-file.h"
#include "core/io/import/import.h"
#include "core/io/list-paths.h"

/* The files are polled, since a folder on a server tells of no change. */
struct _LuListWatch {
    GObject parent_instance;
    LuDocument *document;
    guint timer;
    gboolean is_looking;
    LuListing *listing; /* of the plan at the last look; nullable */
    char *stamp;        /* of its files then */
    char *news;
};

G_DEFINE_FINAL_TYPE(LuListWatch, lu_list_watch, G_TYPE_OBJECT)

static guint changed_signal;

/* What a worker thread is given, and changes if the files have. */
typedef struct {
    LuPlan *plan;
    char *stamp, *news;
} Look;

static void look_free(gpointer data)
{
    Look *look = data;
    lu_plan_unref(look->plan);
    g_free(look->stamp);
    g_free(look->news);
    g_free(look);
}

static char *stamp_files(const LuPlan *plan)
{
    GString *stamp = g_string_new(NULL);
    for (LuList list = 0; list < LU_LIST_COUNT; list++) {
        g_autofree char *path = lu_plan_list_path(plan, list);
        g_autoptr(GFile) file = path != NULL ? g_file_new_for_path(path) : NULL;
        g_autoptr(GFileInfo) info = file != NULL
                                        ? g_file_query_info(file, "etag::value,standard::size",
                                                            G_FILE_QUERY_INFO_NONE, NULL, NULL)
                                        : NULL;
        if (info != NULL)
            g_string_append_printf(stamp, "%s %s %" G_GOFFSET_FORMAT "\n", path,
                                   g_file_info_get_etag(info), g_file_info_get_size(info));
    }
    return g_string_free(stamp, FALSE);
}

/* A plan that does not know its list's earlier values can only go by its jobs. */
static gboolean brings_news(const LuImport *import)
{
    const LuListing *listing = import->plan->listing;
    if (listing != NULL && listing->columns->len > 0)
        return !lu_listing_equal(listing, import->result->listing);
    gboolean takes_any = FALSE;
    for (guint i = 0; i < import->changes.items->len; i++)
        takes_any |= g_array_index(import->changes.items, LuListChange, i).is_taken;
    return takes_any;
}

static char *read_news(const LuPlan *plan)
{
    g_autofree char *path = lu_plan_list_path(plan, LU_LIST_JOBS);
    g_autoptr(GBytes) content =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? lu_read_file(path, NULL) : NULL;
    if (content == NULL)
        return NULL;
    g_autoptr(LuImport) import =
        lu_import_new(content, path, plan, &(LuTableOptions){0}, (LuMerge){0});
    import->recalls = TRUE;
    lu_import_run(import);
    if (import->result != NULL && !brings_news(import))
        return NULL;
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *summary =
        import->result != NULL ? lu_list_changes_summary(&import->changes) : g_strdup("");
    /* Translators: a file, and counts such as "New: 2". */
    return g_strchomp(g_strdup_printf(_("%s has changed. %s"), lu_quote(name).str, summary));
}

static void look_in_thread(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                           G_GNUC_UNUSED GCancellable *cancellable)
{
    Look *look = data;
    g_autofree char *old = look->stamp;
    look->stamp = stamp_files(look->plan);
    const gboolean has_changed = g_strcmp0(old, look->stamp) != 0;
    if (has_changed)
        look->news = read_news(look->plan);
    g_task_return_boolean(task, has_changed);
}

static void set_news(LuListWatch *self, const char *news)
{
    lu_set_string(&self->news, news);
    g_signal_emit(self, changed_signal, 0);
}

static void on_looked(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(LuListWatch) self = data;
    const Look *look = g_task_get_task_data(G_TASK(result));
    self->is_looking = FALSE;
    if (!g_task_propagate_boolean(G_TASK(result), NULL) || self->document == NULL ||
        look->plan->listing != self->listing)
        return;
    lu_set_string(&self->stamp, look->stamp);
    set_news(self, look->news);
}

static gboolean look_again(gpointer data)
{
    LuListWatch *self = data;
    const LuPlan *plan = lu_document_get_plan(self->document);
    g_autofree char *path = lu_plan_list_path(plan, LU_LIST_JOBS);
    if (self->is_looking || path == NULL)
        return G_SOURCE_CONTINUE;
    Look *look = g_new(Look, 1);
    *look = (Look){lu_plan_ref(plan), g_strdup(self->stamp), NULL};
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_looked, g_object_ref(self));
    g_task_set_task_data(task, look, look_free);
    self->is_looking = TRUE;
    g_task_run_in_thread(task, look_in_thread);
    return G_SOURCE_CONTINUE;
}

/* After an update, or its undoing, the same file means something else. */
static void on_plan_changed(LuListWatch *self)
{
    LuListing *listing = lu_document_get_plan(self->document)->listing;
    if (listing == self->listing)
        return;
    g_clear_pointer(&self->listing, lu_listing_unref);
    self->listing = listing != NULL ? lu_listing_ref(listing) : NULL;
    lu_set_string(&self->stamp, NULL);
    set_news(self, NULL);
}

static void lu_list_watch_dispose(GObject *object)
{
    LuListWatch *self = LU_LIST_WATCH(object);
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->document != NULL)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->document);
    g_clear_pointer(&self->listing, lu_listing_unref);
    g_clear_pointer(&self->stamp, g_free);
    g_clear_pointer(&self->news, g_free);
    G_OBJECT_CLASS(lu_list_watch_parent_class)->dispose(object);
}

static void lu_list_watch_class_init(LuListWatchClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = lu_list_watch_dispose;
    changed_signal = g_signal_new("changed", LU_TYPE_LIST_WATCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void lu_list_watch_init(G_GNUC_UNUSED LuListWatch *self)
{
}

LuListWatch *lu_list_watch_new(LuDocument *document, guint interval)
{
    LuListWatch *self = g_object_new(LU_TYPE_LIST_WATCH, NULL);
    self->document = g_object_ref(document);
    self->timer = g_timeout_add(interval, look_again, self);
    g_signal_connect_swapped(document, "changed", G_CALLBACK(on_plan_changed), self);
    on_plan_changed(self);
    look_again(self);
    return self;
}

const char *lu_list_watch_get_news(LuListWatch *self)
{
    return self->news;
}
