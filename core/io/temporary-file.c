#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for flock() */

#include "core/io/temporary-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#ifdef G_OS_UNIX
#include <sys/file.h>
#endif

#ifndef O_BINARY
#define O_BINARY 0
#endif

#define PREFIX ".lineup-unfinished-"
#define TEMPLATE PREFIX "XXXXXX"
#define ATTEMPTS 8

#ifdef G_OS_UNIX
/* On a file system without locks, age has to tell. */
#define ABANDONED_AFTER G_TIME_SPAN_DAY

static void remove_if_abandoned(const char *path)
{
    int descriptor = g_open(path, O_WRONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0);
    struct stat status;

    if (descriptor < 0)
        return;
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
        (flock(descriptor, LOCK_EX | LOCK_NB) == 0 ||
         (errno != EWOULDBLOCK &&
          g_get_real_time() - status.st_mtime * G_TIME_SPAN_SECOND > ABANDONED_AFTER)))
        g_unlink(path);
    g_close(descriptor, NULL);
}

/* FALSE if another program took the file for abandoned before it was locked. */
static gboolean lock(LuTemporaryFile *file, int descriptor)
{
    struct stat status;

    if ((flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) ||
        (fstat(descriptor, &status) == 0 && status.st_nlink == 0))
        return FALSE;
    file->lock = fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
    return TRUE;
}
#else
/* Windows does not remove a file that is open. */
static void remove_if_abandoned(const char *path)
{
    g_unlink(path);
}

static gboolean lock(G_GNUC_UNUSED LuTemporaryFile *file, G_GNUC_UNUSED int descriptor)
{
    return TRUE;
}
#endif

static void remove_abandoned(const char *folder)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);

    for (const char *name; entries != NULL && (name = g_dir_read_name(entries)) != NULL;) {
        if (g_str_has_prefix(name, PREFIX) && strlen(name) == strlen(TEMPLATE)) {
            g_autofree char *path = g_build_filename(folder, name, NULL);

            remove_if_abandoned(path);
        }
    }
}

int lu_temporary_file_create(LuTemporaryFile *file, const char *folder, int mode)
{
    int cause = EBUSY;

    *file = (LuTemporaryFile){.lock = -1};
    remove_abandoned(folder);
    for (guint attempt = 0; attempt < ATTEMPTS && cause == EBUSY; attempt++) {
        char *path = g_build_filename(folder, TEMPLATE, NULL);
        int descriptor = g_mkstemp_full(path, O_WRONLY | O_BINARY, mode);

        if (descriptor < 0) {
            cause = errno;
        } else if (lock(file, descriptor)) {
            file->path = path;
            return descriptor;
        } else {
            g_close(descriptor, NULL);
        }
        g_free(path);
    }
    errno = cause;
    return -1;
}

void lu_temporary_file_clear(LuTemporaryFile *file)
{
    if (file->path == NULL)
        return;
    g_unlink(file->path);
    g_clear_pointer(&file->path, g_free);
    if (file->lock >= 0)
        g_close(file->lock, NULL);
}
