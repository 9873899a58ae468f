#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */

#include "core/io/atomic-file.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/acl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/model/error.h"

#define NOBODY 65534

/* Each test runs in a new folder that holds the file "plan", and must leave nothing else. */
static void enter_folder(char **folder, gconstpointer data G_GNUC_UNUSED)
{
    *folder = g_dir_make_tmp("lineup-XXXXXX", NULL);
    g_assert_no_errno(g_chdir(*folder));
    g_assert_true(lu_write_file("plan", "old", 3, NULL));
}

static void leave_folder(char **folder, gconstpointer data G_GNUC_UNUSED)
{
    g_assert_no_errno(g_unlink("plan"));
    g_assert_no_errno(g_chdir("/"));
    g_assert_no_errno(g_rmdir(*folder));
    g_free(*folder);
}

static void assert_plan_holds(const char *expected)
{
    g_autoptr(GBytes) bytes = lu_read_file("plan", NULL);
    g_assert_cmpstr(g_bytes_get_data(bytes, NULL), ==, expected);
}

static void assert_write_fails(const char *path, const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(lu_write_file(path, "newer", 5, &error));
    g_autofree char *message = g_strdup_printf("Could not write %s: %s", path, cause);
    g_assert_cmpstr(error->message, ==, message);
    assert_plan_holds("old");
}

static void test_keeps_permissions(char **folder G_GNUC_UNUSED, gconstpointer data G_GNUC_UNUSED)
{
    GStatBuf status;
    g_chmod("plan", 0640);
    g_assert_true(lu_write_file("plan", "new", 3, NULL));
    g_assert_no_errno(g_stat("plan", &status));
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
    assert_plan_holds("new");
}

static char *access_list_of(const char *path)
{
    acl_t list = acl_get_file(path, ACL_TYPE_ACCESS);
    char *text = acl_to_text(list, NULL), *copy = g_strdup(text);
    acl_free(text);
    acl_free(list);
    return copy;
}

static void assert_saving_keeps(const char *path, acl_type_t type, const char *entries)
{
    acl_t list = acl_from_text(entries);
    const gboolean is_set = acl_set_file(path, type, list) == 0;
    acl_free(list);
    if (!is_set) {
        g_test_skip("The file system has no access control lists");
        return;
    }
    g_autofree char *before = access_list_of("plan");
    g_assert_true(lu_write_file("plan", "new", 3, NULL));
    g_autofree char *after = access_list_of("plan");
    g_assert_cmpstr(after, ==, before);
}

static void test_keeps_access_list(char **folder G_GNUC_UNUSED, gconstpointer data G_GNUC_UNUSED)
{
    assert_saving_keeps(".", ACL_TYPE_DEFAULT, "u::rw-,u:4321:rw-,g::r--,m::rw-,o::---");
    assert_saving_keeps("plan", ACL_TYPE_ACCESS, "u::rw-,u:1234:rw-,g::---,m::rw-,o::---");
}

static void test_follows_links(char **folder G_GNUC_UNUSED, gconstpointer data G_GNUC_UNUSED)
{
    g_assert_no_errno(g_mkdir("inner", 0700));
    g_assert_no_errno(symlink("../plan", "inner/link"));
    g_assert_no_errno(symlink("loop", "inner/loop"));
    assert_write_fails("inner/loop", g_strerror(ELOOP));
    g_assert_true(lu_write_file("inner/link", "new", 3, NULL));
    assert_plan_holds("new");
    g_assert_true(g_file_test("inner/link", G_FILE_TEST_IS_SYMLINK));
    g_unlink("inner/link");
    g_unlink("inner/loop");
    g_rmdir("inner");
}

static void test_read_only(char **folder, gconstpointer data G_GNUC_UNUSED)
{
    g_chmod("plan", 0444);
    assert_write_fails("plan", "The file is read-only");
    assert_write_fails("absent/plan", "The folder does not exist");

    g_chmod("plan", 0666);
    g_chmod(*folder, 0555);
    gboolean is_root = geteuid() == 0;
    g_assert_true(!is_root || seteuid(NOBODY) == 0);
    assert_write_fails("plan", "The folder is read-only, or you may not write to it");
    g_assert_true(!is_root || seteuid(0) == 0);
    g_chmod(*folder, 0700);
}

static void test_no_room(char **folder G_GNUC_UNUSED, gconstpointer data G_GNUC_UNUSED)
{
    assert_write_fails("/dev/full", "The disk is full");

    /* A quota stops the write halfway, as a full disk does. */
    struct rlimit usual;
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &usual));
    signal(SIGXFSZ, SIG_IGN);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){2, usual.rlim_max}));
    gboolean written = lu_write_file("plan", "newer", 5, NULL);
    setrlimit(RLIMIT_FSIZE, &usual);
    g_assert_false(written);
    assert_plan_holds("old");
}

static guint count_files(void)
{
    g_autoptr(GDir) entries = g_dir_open(".", 0, NULL);
    guint count = 0;
    while (g_dir_read_name(entries))
        count++;
    return count;
}

static gsize die_midway(gpointer data G_GNUC_UNUSED, const void **block G_GNUC_UNUSED)
{
    return raise(SIGKILL);
}

static void test_killed(char **folder G_GNUC_UNUSED, gconstpointer data G_GNUC_UNUSED)
{
    pid_t child = fork();
    if (child == 0)
        _exit(lu_write_blocks("plan", die_midway, NULL, NULL, NULL));
    g_assert_cmpint(waitpid(child, NULL, 0), ==, child);
    assert_plan_holds("old");
    g_assert_cmpuint(count_files(), ==, 2);

    g_assert_true(lu_write_file(".lineup-backup", "mine", 4, NULL));
    g_assert_true(lu_write_file("plan", "new", 3, NULL));
    g_assert_no_errno(g_unlink(".lineup-backup"));
    g_assert_cmpuint(count_files(), ==, 1);
}

/* Three blocks, with another save to the same folder before each. */
static gsize save_meanwhile(gpointer data, const void **block)
{
    guint *calls = data;
    g_assert_true(lu_write_file("other", "x", 1, NULL));
    g_assert_no_errno(g_unlink("other"));
    *block = "a\r\n";
    return ++*calls <= 3 ? 3 : 0;
}

static void test_blocks(char **folder G_GNUC_UNUSED, gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_cancellable_cancel(cancellable);
    g_assert_false(lu_write_blocks("plan", save_meanwhile, &(guint){0}, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    assert_plan_holds("old");

    g_assert_true(lu_write_blocks("plan", save_meanwhile, &(guint){0}, NULL, NULL));
    assert_plan_holds("a\r\na\r\na\r\n");
}

static gboolean folder_was_synced;

/* Stands in for the C library's, to see what is synced and when. */
int fsync(int descriptor) /* NOLINT(readability-inconsistent-declaration-parameter-name) */
{
    struct stat status;
    if (fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode))
        folder_was_synced = g_file_test("new", G_FILE_TEST_EXISTS);
    return fdatasync(descriptor);
}

static void test_syncs_folder(char **folder G_GNUC_UNUSED, gconstpointer data G_GNUC_UNUSED)
{
    g_assert_false(folder_was_synced);
    g_assert_true(lu_write_file("new", "x", 1, NULL));
    g_assert_true(folder_was_synced);
    g_assert_no_errno(g_unlink("new"));
}

static void test_reading(char **folder, gconstpointer data G_GNUC_UNUSED)
{
    GError *error = NULL;
    g_assert_null(lu_read_file("absent", &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
    g_clear_error(&error);
    g_assert_null(lu_read_file(*folder, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY);
    g_clear_error(&error);

    g_assert_no_errno(truncate("plan", (off_t)LU_MAX_FILE_BYTES));
    g_autoptr(GBytes) largest = lu_read_file("plan", NULL);
    g_assert_cmpuint(g_bytes_get_size(largest), ==, (gsize)LU_MAX_FILE_BYTES);
    g_assert_no_errno(truncate("plan", LU_MAX_FILE_BYTES + 1));
    g_assert_null(lu_read_file("plan", &error));
    g_assert_error(error, LU_ERROR, LU_ERROR_LIMIT);
    g_clear_error(&error);
}

static void add(const char *path, void (*test)(char **, gconstpointer))
{
    g_test_add(path, char *, NULL, enter_folder, test, leave_folder);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add("/atomic-file/keeps-permissions", test_keeps_permissions);
    add("/atomic-file/keeps-access-list", test_keeps_access_list);
    add("/atomic-file/follows-links", test_follows_links);
    add("/atomic-file/read-only", test_read_only);
    add("/atomic-file/no-room", test_no_room);
    add("/atomic-file/killed", test_killed);
    add("/atomic-file/blocks", test_blocks);
    add("/atomic-file/syncs-folder", test_syncs_folder);
    add("/atomic-file/reading", test_reading);
    return g_test_run();
}
