/* GLib's own ways of replacing a file fall back on writing in place, or replace a link and not
 * its target, so this one is made from its portable wrappers. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier) */

#include "core/io/atomic-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/acl.h>

#include "core/io/temporary-file.h"
#include "core/model/error.h"

#define MAX_LINKS 40

/* Each function here that returns an int gives 0 or an errno value. */

static char *follow_links(const char *path)
{
    char *target = g_strdup(path);
    for (guint i = 0; i < MAX_LINKS; i++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(target);
        g_free(target);
        target = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return target;
}

typedef struct {
    LuNextBlock next;
    gpointer data;
    GCancellable *cancellable;
} Source;

static int write_blocks(FILE *stream, const Source *source)
{
    const void *block;

    for (gsize length; (length = source->next(source->data, &block)) > 0;) {
        if (g_cancellable_is_cancelled(source->cancellable))
            return ECANCELED;
        if (fwrite(block, 1, length, stream) != length)
            return errno;
    }
    return 0;
}

/* Closes `stream`. */
static int write_stream(FILE *stream, const Source *source, gboolean to_disk)
{
    if (!stream)
        return errno;
    int cause = write_blocks(stream, source);
    if (!cause &&
        (fflush(stream) != 0 || (to_disk && g_fsync(fileno(stream)) != 0 && errno != EINVAL)))
        cause = errno;
    return fclose(stream) != 0 && !cause ? errno : cause;
}

/* The group's bits of a file with an access control list are the list's mask, so the bits alone
 * would hand the group what named users had. A plain list also clears what the folder passed on. */
static int copy_access_list(const char *old_path, const char *path)
{
    acl_t list = acl_get_file(old_path, ACL_TYPE_ACCESS);
    int cause = list == NULL || acl_set_file(path, ACL_TYPE_ACCESS, list) != 0 ? errno : 0;

    if (list != NULL)
        acl_free(list);
    return cause == ENOTSUP || cause == ENOSYS ? 0 : cause;
}

/* The owner goes along as far as the user may: only an administrator can give a file away. */
static int copy_rights(const char *old_path, const GStatBuf *old, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_file_set_attribute_uint32(file, G_FILE_ATTRIBUTE_UNIX_GID, old->st_gid, 0, NULL, NULL);
    g_file_set_attribute_uint32(file, G_FILE_ATTRIBUTE_UNIX_UID, old->st_uid, 0, NULL, NULL);

    int cause = copy_access_list(old_path, path);
    if (!cause)
        g_chmod(path, (int)old->st_mode & 07777);
    return cause;
}

/* Until its folder is on the disk, a power cut can undo a rename. Not every system lets a folder be
 * opened or synced, and the file is in place either way. */
static void sync_folder(const char *folder)
{
    int descriptor = g_open(folder, O_RDONLY, 0);
    if (descriptor < 0)
        return;
    g_fsync(descriptor);
    g_close(descriptor, NULL);
}

/* `old` is NULL for a new file. */
static int replace(const char *target, const GStatBuf *old, const Source *source)
{
    g_autofree char *folder = g_path_get_dirname(target);
    g_auto(LuTemporaryFile) temporary = {0};
    int descriptor = lu_temporary_file_create(&temporary, folder, old ? 0600 : 0666);
    if (descriptor < 0)
        return errno;
    int cause = write_stream(fdopen(descriptor, "wb"), source, TRUE);
    if (!cause && old)
        cause = copy_rights(target, old, temporary.path);
    if (cause)
        return cause;
    if (g_rename(temporary.path, target) != 0)
        return errno;
    sync_folder(folder);
    return 0;
}

static const char *explain_write_failure(int cause)
{
    switch (g_io_error_from_errno(cause)) {
    case G_IO_ERROR_NO_SPACE:
        return _("The disk is full");
    case G_IO_ERROR_PERMISSION_DENIED:
    case G_IO_ERROR_READ_ONLY:
        return _("The folder is read-only, or you may not write to it");
    case G_IO_ERROR_NOT_FOUND:
        return _("The folder does not exist");
    default:
        return g_strerror(cause);
    }
}

gboolean lu_write_blocks(const char *path, LuNextBlock next, gpointer data,
                         GCancellable *cancellable, GError **error)
{
    const Source source = {next, data, cancellable};
    GStatBuf old;
    gboolean exists = g_stat(path, &old) == 0;
    int cause = exists || errno == ENOENT ? 0 : errno;
    const char *explanation = NULL;
    if (exists && !S_ISREG(old.st_mode)) {
        /* A pipe or a device cannot be replaced, and has no old contents to keep. */
        cause = write_stream(g_fopen(path, "wb"), &source, FALSE);
    } else if (exists && (!(old.st_mode & 0222) || g_access(path, W_OK) != 0)) {
        cause = EACCES;
        explanation = _("The file is read-only");
    } else if (!cause) {
        g_autofree char *target = follow_links(path);
        cause = replace(target, exists ? &old : NULL, &source);
    }
    if (cause == ECANCELED && g_cancellable_set_error_if_cancelled(cancellable, error))
        return FALSE;
    if (cause) {
        g_autofree char *name = g_filename_display_name(path);
        g_set_error(error, G_IO_ERROR, g_io_error_from_errno(cause), _("Could not write %s: %s"),
                    name, explanation ? explanation : explain_write_failure(cause));
    }
    return !cause;
}

typedef struct {
    const void *data;
    gsize length;
} Block;

static gsize take_only_block(gpointer data, const void **block)
{
    Block *only = data;
    gsize length = only->length;
    *block = only->data;
    only->length = 0;
    return length;
}

gboolean lu_write_file(const char *path, const void *data, gsize length, GError **error)
{
    return lu_write_blocks(path, take_only_block, &(Block){data, length}, NULL, error);
}

gboolean lu_check_file_size(gsize size, GError **error)
{
    return size <= LU_MAX_FILE_BYTES ||
           lu_fail(error, LU_ERROR_LIMIT, _("The file is larger than the limit of %d MB"),
                   LU_MAX_FILE_BYTES / (1024 * 1024));
}

/* Stops just past the limit, so that an endless pipe ends too. */
static int read_up_to_limit(const char *path, GString *contents)
{
    FILE *stream = g_fopen(path, "rb");
    if (!stream)
        return errno;
    char block[16384];
    while (contents->len <= LU_MAX_FILE_BYTES && !feof(stream) && !ferror(stream))
        g_string_append_len(contents, block, (gssize)fread(block, 1, sizeof block, stream));
    int cause = ferror(stream) ? errno : 0;
    fclose(stream);
    return cause;
}

GBytes *lu_read_file(const char *path, GError **error)
{
    g_autoptr(GString) contents = g_string_new(NULL);
    g_autofree char *name = g_filename_display_name(path);
    int cause = read_up_to_limit(path, contents);
    if (cause) {
        g_set_error(error, G_IO_ERROR, g_io_error_from_errno(cause), _("Could not read %s: %s"),
                    name, g_strerror(cause));
        return NULL;
    }
    if (!lu_check_file_size(contents->len, error)) {
        g_prefix_error(error, "%s: ", name);
        return NULL;
    }
    return g_string_free_to_bytes(g_steal_pointer(&contents));
}
