#include "core/io/sheet/table-file.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/atomic-file.h"
#include "core/io/sheet/delimited.h"
#include "core/io/sheet/encoding.h"
#include "core/io/sheet/workbook.h"

/* Many business systems give a web page the extension .xls. */
static gboolean check_not_markup(const char *text, GError **error)
{
    static const char *const openings[] = {"<?xml", "<html", "<!doctype",    "<table",
                                           "<meta", "%pdf-", "mime-version:"};

    text += strspn(text, " \t\n");
    for (gsize i = 0; i < G_N_ELEMENTS(openings); i++) {
        if (g_ascii_strncasecmp(text, openings[i], strlen(openings[i])) == 0)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("This is a web page, XML or PDF, not a table. If your spreadsheet "
                             "opens it, save it there as an Excel workbook (.xlsx) or as CSV."));
    }
    return TRUE;
}

static gboolean read_text(LuTableFile *file, GBytes *content, const char *encoding, char separator,
                          GError **error)
{
    g_autofree char *text = lu_decode_text(content, encoding, &file->encoding, error);

    if (text == NULL || !check_not_markup(text, error))
        return FALSE;
    file->separator = separator;
    LuSheet *sheet = lu_delimited_read(text, &file->separator, error);
    if (sheet == NULL)
        return FALSE;
    file->sheets = g_ptr_array_new_with_free_func((GDestroyNotify)lu_sheet_free);
    g_ptr_array_add(file->sheets, sheet);
    return TRUE;
}

LuTableFile *lu_table_file_read(GBytes *content, const char *encoding, char separator,
                                GError **error)
{
    g_autoptr(LuTableFile) file = g_atomic_rc_box_new0(LuTableFile);

    if (!lu_check_file_size(g_bytes_get_size(content), error))
        return NULL;
    if (lu_bytes_are_workbook(content))
        file->sheets = lu_workbook_read(content, &file->active, error);
    else
        read_text(file, content, encoding, separator, error);
    return file->sheets != NULL ? g_steal_pointer(&file) : NULL;
}

static void clear_file(gpointer data)
{
    LuTableFile *file = data;

    g_clear_pointer(&file->sheets, g_ptr_array_unref);
    g_free(file->encoding);
}

LuTableFile *lu_table_file_ref(LuTableFile *file)
{
    return g_atomic_rc_box_acquire(file);
}

void lu_table_file_unref(LuTableFile *file)
{
    g_atomic_rc_box_release_full(file, clear_file);
}
