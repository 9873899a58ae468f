/* Every change reads the file afresh, so that two running copies do not undo each other's. */
#include "ui/document/settings.h"

#include <glib/gstdio.h>

#define FILE_NAME "state.ini"
#define MAX_RECENT 8

char *lu_state_path(const char *name)
{
    return g_build_filename(g_get_user_state_dir(), "lineup", name, NULL);
}

GKeyFile *lu_settings_load(void)
{
    GKeyFile *keys = g_key_file_new();
    g_autofree char *path = lu_state_path(FILE_NAME);
    g_key_file_load_from_file(keys, path, G_KEY_FILE_NONE, NULL);
    return keys;
}

/* Nothing of the user's depends on these, so a failure is only logged. */
void lu_settings_save(GKeyFile *keys)
{
    g_autofree char *folder = lu_state_path(NULL);
    g_autofree char *path = lu_state_path(FILE_NAME);
    g_autoptr(GError) error = NULL;
    g_mkdir_with_parents(folder, 0700);
    if (!g_key_file_save_to_file(keys, path, &error))
        g_info("%s", error->message);
}

static int load_size(GKeyFile *keys, const char *key, int fallback)
{
    const int size = g_key_file_get_integer(keys, "window", key, NULL);
    return size >= 100 && size <= 16000 ? size : fallback;
}

LuLayout lu_settings_load_layout(void)
{
    g_autoptr(GKeyFile) keys = lu_settings_load();
    return (LuLayout){
        .width = load_size(keys, "width", 1340),
        .height = load_size(keys, "height", 730),
        .maximized = g_key_file_get_boolean(keys, "window", "maximized", NULL),
        .jobs_width = load_size(keys, "jobs-width", 0),
        .results_share = load_size(keys, "results-share", 0),
    };
}

void lu_settings_save_layout(const LuLayout *layout)
{
    g_autoptr(GKeyFile) keys = lu_settings_load();
    g_key_file_set_integer(keys, "window", "width", layout->width);
    g_key_file_set_integer(keys, "window", "height", layout->height);
    g_key_file_set_boolean(keys, "window", "maximized", layout->maximized);
    g_key_file_set_integer(keys, "window", "jobs-width", layout->jobs_width);
    g_key_file_set_integer(keys, "window", "results-share", layout->results_share);
    lu_settings_save(keys);
}

/* Files are kept as URIs, because a path need not be valid UTF-8. */
GStrv lu_settings_load_recent(void)
{
    g_autoptr(GKeyFile) keys = lu_settings_load();
    g_auto(GStrv) uris = g_key_file_get_string_list(keys, "files", "recent", NULL, NULL);
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
    for (guint i = 0; uris != NULL && uris[i] != NULL && i < MAX_RECENT; i++) {
        g_autofree char *path = g_filename_from_uri(uris[i], NULL, NULL);
        if (path != NULL && g_file_test(path, G_FILE_TEST_IS_REGULAR))
            g_strv_builder_add(paths, path);
    }
    return g_strv_builder_end(paths);
}

void lu_settings_add_recent(const char *path)
{
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    if (uri == NULL)
        return;
    g_autoptr(GKeyFile) keys = lu_settings_load();
    g_auto(GStrv) earlier = g_key_file_get_string_list(keys, "files", "recent", NULL, NULL);
    const char *uris[MAX_RECENT] = {uri};
    gsize count = 1;
    for (guint i = 0; earlier != NULL && earlier[i] != NULL && count < MAX_RECENT; i++) {
        if (!g_str_equal(earlier[i], uri))
            uris[count++] = earlier[i];
    }
    g_key_file_set_string_list(keys, "files", "recent", uris, count);
    lu_settings_save(keys);
}

/* A path need not be a valid key. */
static char *key_for(const char *path)
{
    g_autofree char *whole = g_canonicalize_filename(path, NULL);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA1, whole, -1);
}

guint lu_settings_load_tab(const char *path)
{
    g_autoptr(GKeyFile) keys = lu_settings_load();
    g_autofree char *key = key_for(path);
    return (guint)g_key_file_get_integer(keys, "tabs", key, NULL);
}

void lu_settings_save_tab(const char *path, guint tab)
{
    g_autoptr(GKeyFile) keys = lu_settings_load();
    g_autofree char *key = key_for(path);
    g_key_file_set_integer(keys, "tabs", key, (int)tab);
    lu_settings_save(keys);
}
