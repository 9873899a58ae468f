/* Hidden files that are still being written. One that a killed program left behind is removed when
 * the next is made in the same folder. */
#pragma once

#include <glib.h>

typedef struct {
    char *path;
    int lock; /* a descriptor whose lock tells other programs that the file is in use; or -1 */
} LuTemporaryFile;

/* Returns a descriptor for writing, which the caller closes, or -1 with errno set. */
int lu_temporary_file_create(LuTemporaryFile *file, const char *folder, int mode);

/* Removes the file, unless it has been renamed. */
void lu_temporary_file_clear(LuTemporaryFile *file);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuTemporaryFile, lu_temporary_file_clear)
