#include "core/io/sheet/quotes.h"

#include <string.h>

static gboolean is_in_number(char c)
{
    return g_ascii_isdigit(c) || c == '.' || c == ':' || c == '-' || c == '/';
}

/* Whether a separator in the text is followed by a number that ends as a cell does. */
static gboolean has_number_cell(const char *from, const char *to, char separator)
{
    for (const char *c = from; c < to; c++) {
        const char *end = c + 1;

        while (*c == separator && end < to && is_in_number(*end))
            end++;
        if (end > c + 1 && (end == to || *end == separator || *end == '\n'))
            return TRUE;
    }
    return FALSE;
}

static gboolean closes_cell(const char *mark, const char *end, char separator)
{
    for (mark++; mark < end && *mark == ' ';)
        mark++;
    return mark == end || *mark == separator || *mark == '\n';
}

static const char *end_of_bare_cell(const char *c, const char *end, char separator)
{
    while (c < end && *c != separator && *c != '\n')
        c++;
    return c;
}

/* The next mark that is not doubled, or `end`. */
static const char *next_single_mark(const char *c, const char *end)
{
    while ((c = memchr(c, '"', end - c)) != NULL && c + 1 < end && c[1] == '"')
        c += 2;
    return c != NULL ? c : end;
}

/* Where the cell that `open` begins ends. Some programs do not double the marks inside a cell, as
 * in "5" pipe", so after such a mark the cell may still close on the same line. */
static const char *end_of_quoted_cell(const char *open, const char *end, char separator,
                                      gboolean *is_stray)
{
    const char *inner = next_single_mark(open + 1, end), *c = inner;

    *is_stray = FALSE;
    if (inner == end || closes_cell(inner, end, separator))
        return MIN(inner + 1, end);
    do
        c++;
    while (c < end && *c != '\n' &&
           (*c != '"' || (c[-1] != separator && !closes_cell(c, end, separator))));
    if (c < end && *c == '"' && c[-1] != separator && !has_number_cell(open, c, separator))
        return c + 1;
    *is_stray = TRUE;
    return end_of_bare_cell(
        memchr(open, '\n', inner - open) == NULL && !has_number_cell(open, inner, separator) ? inner
                                                                                             : open,
        end, separator);
}

GString *lu_quote_stray_marks(const char *text, gsize length, char separator)
{
    GString *out = g_string_sized_new(length);
    const char *end = text + length, *copied = text;

    for (const char *c = text; c < end; c++) {
        const char *open = c;
        gboolean is_stray = FALSE;

        while (open < end && *open == ' ')
            open++;
        c = open < end && *open == '"' ? end_of_quoted_cell(open, end, separator, &is_stray) : open;
        c = end_of_bare_cell(c, end, separator);
        if (!is_stray)
            continue;
        g_string_append_c(g_string_append_len(out, copied, open - copied), '"');
        for (copied = open; copied < c; copied++)
            g_string_append_len(out, *copied == '"' ? "\"\"" : copied, *copied == '"' ? 2 : 1);
        g_string_append_c(out, '"');
    }
    return g_string_append_len(out, copied, end - copied);
}

gboolean lu_cell_has_swallowed_rows(const char *cell, char separator, guint column, guint width)
{
    const char *line = strchr(cell, '\n');

    if (line != NULL && column + 1 != width && has_number_cell(cell, line, separator))
        return TRUE;
    while (line != NULL) {
        const char *from = line + 1, *to = from + strcspn(from, "\n");
        guint separators = 0;

        for (const char *c = from; c < to; c++)
            separators += *c == separator;
        if ((separators == column || separators + 1 == width) &&
            has_number_cell(from, to, separator))
            return TRUE;
        line = *to != '\0' ? to : NULL;
    }
    return FALSE;
}
