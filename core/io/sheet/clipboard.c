#include "core/io/sheet/clipboard.h"

#include <string.h>

#include "core/io/sheet/csv-writer.h"
#include "core/io/sheet/delimited.h"
#include "core/io/sheet/encoding.h"
#include "core/io/sheet/number-text.h"
#include "core/io/sheet/words.h"

#define MAX_BLOCK_CELLS 1000000

/* Blank cells count in a block, since pasting them clears what is there. */
static void measure_block(const char *text, const LuSheet *sheet, guint *rows, guint *columns)
{
    const char *last_filled = text + strlen(text);

    *rows = 1;
    *columns = 1;
    for (guint i = 0; i < sheet->cells->len; i++) {
        const LuCell *cell = &g_array_index(sheet->cells, LuCell, i);

        *rows = MAX(*rows, cell->row + 1);
        *columns = MAX(*columns, cell->column + 1U);
    }
    while (last_filled > text && g_ascii_isspace(last_filled[-1]))
        last_filled--;
    for (const char *c = last_filled; *c != '\0'; c++)
        *rows += c[0] == '\n' && c[1] != '\0';

    gsize first_line = strcspn(text, "\n\"");
    guint tabs = 0;
    for (gsize i = 0; i < first_line; i++)
        tabs += text[i] == '\t';
    *columns = MAX(*columns, tabs + 1);
}

GPtrArray *lu_clipboard_parse(const char *text, GError **error)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_autofree char *unified = g_utf8_make_valid(text, -1);
    char separator = '\t';
    guint height, width;

    if (*text == '\0')
        return g_steal_pointer(&rows);
    lu_unify_line_ends(unified);
    g_autoptr(LuSheet) sheet = lu_delimited_read(unified, &separator, error);
    if (sheet == NULL)
        return NULL;
    measure_block(unified, sheet, &height, &width);
    if ((guint64)height * width > MAX_BLOCK_CELLS) {
        lu_fail_table_size(error);
        return NULL;
    }

    guint next = 0;
    for (guint row = 0; row < height; row++) {
        char **cells = g_new0(char *, width + 1);

        for (guint column = 0; column < width; column++) {
            const LuCell *cell =
                next < sheet->cells->len ? &g_array_index(sheet->cells, LuCell, next) : NULL;
            gboolean here = cell != NULL && cell->row == row && cell->column == column;

            cells[column] = g_strdup(here ? cell->text : "");
            next += here;
        }
        g_ptr_array_add(rows, cells);
    }
    return g_steal_pointer(&rows);
}

static gboolean is_negative_number(const char *text)
{
    LuNumberText number;

    return *text == '-' && lu_number_scan(text, &number) && *number.rest == '\0';
}

char *lu_clipboard_format(const GPtrArray *rows)
{
    GString *out = g_string_new(NULL);

    for (guint row = 0; row < rows->len; row++) {
        char **cells = g_ptr_array_index(rows, row);

        for (char **cell = cells; *cell != NULL; cell++) {
            if (cell != cells)
                g_string_append_c(out, '\t');
            if (is_negative_number(*cell))
                g_string_append(out, *cell);
            else
                lu_csv_append_text(out, *cell, '\t');
        }
        /* A single cell pastes into a text field without a line break. */
        if (rows->len > 1 || g_strv_length(cells) > 1)
            g_string_append_c(out, '\n');
    }
    return g_string_free(out, FALSE);
}

gboolean lu_clipboard_has_headings(const GPtrArray *rows)
{
    gboolean known = FALSE;

    if (rows->len < 2 || g_strv_length(g_ptr_array_index(rows, 0)) < 2)
        return FALSE;
    for (char **cell = g_ptr_array_index(rows, 0); *cell != NULL; cell++) {
        LuNumberText number;

        if (lu_number_scan(*cell, &number) && *number.rest == '\0')
            return FALSE;
        known |= lu_heading_word(*cell, NULL) != LU_WORD_NONE;
    }
    return known;
}
