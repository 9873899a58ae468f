#include "core/io/sheet/csv-writer.h"

#include <string.h>

/* Apostrophes in front count too, so that a name such as '=1 also comes back whole. */
static gboolean needs_guard(const char *text)
{
    text += strspn(text, "'");
    return *text != '\0' && strchr("=+-@\t\r", *text) != NULL;
}

void lu_csv_append_text(GString *out, const char *text, char separator)
{
    /* A spreadsheet set up for another country splits a file at its own separator. */
    const char *special = separator == '\t' ? "\"\r\n\t" : "\"\r\n\t,;|";
    gboolean quoted = strpbrk(text, special) != NULL;

    if (quoted)
        g_string_append_c(out, '"');
    if (needs_guard(text))
        g_string_append_c(out, '\'');
    for (const char *c = text; *c != '\0'; c++) {
        if (*c == '"')
            g_string_append_c(out, '"');
        g_string_append_c(out, *c);
    }
    if (quoted)
        g_string_append_c(out, '"');
}

const char *lu_csv_unguard(const char *text)
{
    return *text == '\'' && needs_guard(text) ? text + 1 : text;
}
