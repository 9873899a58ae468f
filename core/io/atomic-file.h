/* Reading and writing whole files. Errors name the file and the cause. */
#pragma once

#include <gio/gio.h>

/* Replaces the file all at once, or fails and leaves it as it was. A symbolic link is followed,
 * and the file keeps its permissions. Errors are in the G_IO_ERROR domain. */
gboolean lu_write_file(const char *path, const void *data, gsize length, GError **error);

/* Points `block` at the next bytes of a file and returns their number, which is 0 at the end. */
typedef gsize (*LuNextBlock)(gpointer data, const void **block);

/* The same for a file too large to hold in memory. `cancellable` is nullable. */
gboolean lu_write_blocks(const char *path, LuNextBlock next, gpointer data,
                         GCancellable *cancellable, GError **error);

/* The file's bytes, followed by a NUL that their size does not count. Fails with LU_ERROR_LIMIT
 * past LU_MAX_FILE_BYTES, else in the G_IO_ERROR domain. */
GBytes *lu_read_file(const char *path, GError **error);

/* Fails with LU_ERROR_LIMIT past LU_MAX_FILE_BYTES. */
gboolean lu_check_file_size(gsize size, GError **error);
