#include "core/io/sheet/delimited.h"

#include <csv.h>
#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/sheet/csv-writer.h"
#include "core/io/sheet/own-headings.h"
#include "core/io/sheet/quotes.h"

#define SAMPLE_BYTES 32768
#define CHUNK_BYTES 65536

typedef struct {
    LuSheet *sheet;
    char separator;
    guint row, column;
    guint filled_rows, cells_before_row, width;
    GError *error;
} Splitter;

static void fail_open_quote(Splitter *splitter)
{
    lu_fail(&splitter->error, LU_ERROR_INVALID,
            _("Row %u: a quotation mark (\") opens a cell and is never closed."),
            splitter->row + 1);
}

static void on_field(void *data, size_t length, void *user_data)
{
    Splitter *splitter = user_data;
    guint column = splitter->column++;
    char *field = data;

    if (length == 0 || splitter->error != NULL)
        return;
    if (lu_cell_has_swallowed_rows(field, splitter->separator, column, splitter->width)) {
        fail_open_quote(splitter);
        return;
    }
    /* ="007" is how exports keep a spreadsheet from dropping the zeros. */
    if (length >= 3 && g_str_has_prefix(field, "=\"") &&
        strchr(field + 2, '"') == field + length - 1) {
        field[length - 1] = '\0';
        field += 2;
    }
    lu_csv_unguard(field);
    lu_sheet_add(splitter->sheet, splitter->row, column,
                 lu_cell_from_text(splitter->sheet->pool, field, strlen(field)), &splitter->error);
}

static void on_row_end(G_GNUC_UNUSED int terminator, void *user_data)
{
    Splitter *splitter = user_data;

    if (splitter->sheet->cells->len > splitter->cells_before_row) {
        splitter->sheet->ragged |= splitter->width != 0 && splitter->width != splitter->column;
        splitter->width = splitter->column;
        splitter->cells_before_row = splitter->sheet->cells->len;
        if (++splitter->filled_rows > LU_MAX_TABLE_ROWS && splitter->error == NULL)
            lu_fail_table_size(&splitter->error);
    }
    splitter->row++;
    splitter->column = 0;
}

static int is_space(unsigned char c)
{
    return c == ' ';
}

/* Returns what it could read even when it sets `error`. */
static LuSheet *split(const char *text, gsize length, char separator, char quote, GError **error)
{
    Splitter splitter = {.sheet = lu_sheet_new(NULL, NULL), .separator = separator};
    struct csv_parser parser;

    csv_init(&parser, CSV_REPALL_NL | CSV_APPEND_NULL | CSV_STRICT_FINI);
    csv_set_delim(&parser, separator);
    csv_set_quote(&parser, quote);
    csv_set_space_func(&parser, is_space);
    csv_set_realloc_func(&parser, g_realloc);
    csv_set_free_func(&parser, g_free);
    csv_set_blk_size(&parser, 128 + length / 8);
    for (gsize done = 0; done < length && splitter.error == NULL; done += CHUNK_BYTES)
        csv_parse(&parser, text + done, MIN(CHUNK_BYTES, length - done), on_field, on_row_end,
                  &splitter);
    /* libcsv only notices an open quote at the end in a mode that also refuses 5" pipe. */
    csv_set_opts(&parser, csv_get_opts(&parser) | CSV_STRICT);
    if (csv_fini(&parser, on_field, on_row_end, &splitter) != 0 && splitter.error == NULL)
        fail_open_quote(&splitter);
    csv_free(&parser);
    if (splitter.error != NULL)
        g_propagate_error(error, splitter.error);
    return splitter.sheet;
}

/* Columns lined up with spaces may hold names with single spaces in them. */
static gboolean is_lined_up(const char *text)
{
    g_autofree char *sample = g_strndup(text, SAMPLE_BYTES);
    g_auto(GStrv) lines = g_strsplit(sample, "\n", -1);
    guint wide = 0, narrow = 0;

    for (char **line = lines; *line != NULL; line++) {
        g_strstrip(*line);
        wide += strstr(*line, "  ") != NULL;
        narrow += strstr(*line, "  ") == NULL && strchr(*line, ' ') != NULL;
    }
    return wide > 2 * narrow;
}

static char *spaces_to_tabs(const char *text, gsize length)
{
    GString *out = g_string_sized_new(length);
    gsize shortest_gap = is_lined_up(text) ? 2 : 1;
    gboolean quoted = FALSE;

    for (gsize i = 0; i < length; i++) {
        gsize run = quoted ? 0 : strspn(text + i, " ");

        quoted = text[i] != '\n' && quoted != (text[i] == '"');
        if (run < shortest_gap) {
            g_string_append_c(out, text[i]);
            continue;
        }
        if (i > 0 && text[i - 1] != '\n' && text[i + run] != '\n')
            g_string_append_c(out, '\t');
        i += run - 1;
    }
    return g_string_free(out, FALSE);
}

static LuSheet *split_at(const char *text, gsize length, char separator, GError **error)
{
    g_autofree char *tabbed = separator == ' ' ? spaces_to_tabs(text, length) : NULL;
    g_autoptr(GError) problem = NULL;

    if (tabbed != NULL) {
        text = tabbed;
        length = strlen(tabbed);
        separator = '\t';
    }
    g_autoptr(GString) quoted = lu_quote_stray_marks(text, length, separator);
    LuSheet *sheet = split(quoted->str, quoted->len, separator, '"', &problem);
    /* Between tabs, spreadsheets leave a cell such as "Big bracket unquoted. */
    if (separator == '\t' && g_error_matches(problem, LU_ERROR, LU_ERROR_INVALID)) {
        lu_sheet_free(sheet);
        return split(text, length, separator, '\0', error);
    }
    if (problem != NULL)
        g_propagate_error(error, g_steal_pointer(&problem));
    return sheet;
}

static gboolean hides_separator(const char *text)
{
    const char *mark = strpbrk(text, ";|");

    return mark != NULL && g_ascii_isdigit(mark[1]);
}

/* The right separator leaves clean numbers between its marks. */
static int score_separator(const char *text, gsize length, char separator)
{
    g_autoptr(LuSheet) sheet = split_at(text, length, separator, NULL);
    int values = 0, hidden = 0, splits = 0;

    for (guint i = 0; i < sheet->cells->len; i++) {
        const LuCell *cell = &g_array_index(sheet->cells, LuCell, i);

        splits += cell->column > 0;
        values += lu_cell_is_value(cell);
        hidden += lu_cell_is_text(cell) && hides_separator(cell->text);
    }
    return splits == 0 ? 0 : 1 + MAX(0, values - hidden);
}

static gboolean most_lines_have_tab(const char *text, gsize length)
{
    guint with = 0, lines = 0;
    gboolean seen = FALSE, quoted = FALSE;

    for (gsize i = 1; i < length; i++) {
        quoted ^= text[i - 1] == '"';
        seen |= text[i] == '\t' && !quoted && strchr(",;\n", text[i - 1]) == NULL &&
                strchr(",;\n", text[i + 1]) == NULL;
        if ((text[i] == '\n' && text[i - 1] != '\n') || i + 1 == length) {
            with += seen;
            lines++;
            seen = FALSE;
        }
    }
    return with * 2 > lines;
}

static char detect_separator(const char *text)
{
    gsize length = MIN(strlen(text), SAMPLE_BYTES);
    char best = ',';
    int best_score = 0;

    while (((guchar)text[length] & 0xC0) == 0x80)
        length--;
    /* Whatever marks its names hold, a list that Lineup wrote has commas. */
    if (g_str_has_prefix(text, LU_OWN_CSV_START))
        return ',';
    if (most_lines_have_tab(text, length))
        return '\t';
    for (const char *separator = "\t;|,"; *separator != '\0'; separator++) {
        int score = score_separator(text, length, *separator);

        if (score > best_score) {
            best = *separator;
            best_score = score;
        }
    }
    /* Names and dates hold spaces too, so spaces have to do far better than any other mark. */
    int by_spaces = score_separator(text, length, ' ');
    return by_spaces > 2 * best_score && (best_score <= 1 || best == ',') && !strstr(text, ", ")
               ? ' '
               : best;
}

/* Skips Excel's "sep=;" line, which it does not count as a row either. */
static const char *skip_declaration(const char *text, char *declared)
{
    const char *line = text + (*text == '"');

    if (g_ascii_strncasecmp(line, "sep=", 4) != 0 || line[4] == '\0' ||
        strchr(",;\t|:~^ ", line[4]) == NULL)
        return text;
    *declared = line[4];
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

LuSheet *lu_delimited_read(const char *text, char *separator, GError **error)
{
    g_autoptr(GError) problem = NULL;
    char declared = 0;

    text = skip_declaration(text, &declared);
    if (*separator == 0)
        *separator = declared != 0 ? declared : detect_separator(text);
    g_autoptr(LuSheet) sheet = split_at(text, strlen(text), *separator, &problem);
    if (problem != NULL) {
        g_propagate_error(error, g_steal_pointer(&problem));
        return NULL;
    }
    return g_steal_pointer(&sheet);
}
