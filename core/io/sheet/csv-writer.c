#include "core/io/sheet/csv-writer.h"

#include <string.h>

/* A spreadsheet set up for another country splits a line at its own separator, and then sees no
 * quotes around a field. So a cell may also begin after any of these. */
#define OTHER_BREAKS ";|\t\r\n"

/* Where a formula would begin in a cell that starts at `text`, or NULL. Apostrophes in front are
 * passed over too, so that a name such as '=1 also comes back whole. */
static const char *find_formula(const char *text)
{
    text += strspn(text, "'\" ");
    return *text != '\0' && strchr("=+-@\t\r", *text) != NULL ? text : NULL;
}

void lu_csv_append_text(GString *out, const char *text, char separator)
{
    gboolean quoted = strpbrk(text, separator == '\t' ? "\"\r\n\t" : "\"," OTHER_BREAKS) != NULL;
    const char *formula = find_formula(text);

    if (quoted)
        g_string_append_c(out, '"');
    for (const char *c = text; *c != '\0'; c++) {
        if (c == formula)
            g_string_append_c(out, '\'');
        if (*c == '"')
            g_string_append_c(out, '"');
        g_string_append_c(out, *c);
        if (strchr(OTHER_BREAKS, *c) != NULL)
            formula = c[0] == '\r' && c[1] == '\n' ? NULL : find_formula(c + 1);
    }
    if (quoted)
        g_string_append_c(out, '"');
}

void lu_csv_unguard(char *text)
{
    const char *formula = find_formula(text);
    char *out = text;

    for (const char *c = text; *c != '\0'; c++) {
        if (*c != '\'' || c + 1 != formula)
            *out++ = *c;
        if (strchr(OTHER_BREAKS, *c) != NULL)
            formula = find_formula(c + 1);
    }
    *out = '\0';
}
