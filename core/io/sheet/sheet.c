#include "core/io/sheet/sheet.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/sheet/date-forms.h"
#include "core/io/sheet/measure.h"
#include "core/io/sheet/number-text.h"
#include "core/model/date-text.h"
#include "core/model/time-text.h"

#define LONGEST_VALUE 48
#define KEPT_OF_TOO_LONG 40
#define MAX_SHAPES 100000

struct LuCellPool {
    GStringChunk *texts;
    GHashTable *shapes; /* a text with 1 for every digit → its LuCellKind */
};

LuCellPool *lu_cell_pool_new(void)
{
    LuCellPool *pool = g_atomic_rc_box_new0(LuCellPool);

    pool->texts = g_string_chunk_new(16384);
    pool->shapes = g_hash_table_new(g_str_hash, g_str_equal);
    return pool;
}

static void clear_pool(gpointer data)
{
    LuCellPool *pool = data;

    g_string_chunk_free(pool->texts);
    g_hash_table_unref(pool->shapes);
}

void lu_cell_pool_unref(LuCellPool *pool)
{
    g_atomic_rc_box_release_full(pool, clear_pool);
}

LuSheet *lu_sheet_new(const char *name, LuCellPool *pool)
{
    LuSheet *sheet = g_new0(LuSheet, 1);

    sheet->name = g_strdup(name);
    sheet->cells = g_array_new(FALSE, FALSE, sizeof(LuCell));
    sheet->merges = g_array_new(FALSE, FALSE, sizeof(LuCellRange));
    sheet->hidden_rows = g_hash_table_new(NULL, NULL);
    sheet->hidden_columns = g_hash_table_new(NULL, NULL);
    sheet->pool = pool != NULL ? g_atomic_rc_box_acquire(pool) : lu_cell_pool_new();
    return sheet;
}

void lu_sheet_free(LuSheet *sheet)
{
    g_free(sheet->name);
    g_array_unref(sheet->cells);
    g_array_unref(sheet->merges);
    g_hash_table_unref(sheet->hidden_rows);
    g_hash_table_unref(sheet->hidden_columns);
    lu_cell_pool_unref(sheet->pool);
    g_clear_error(&sheet->problem);
    g_free(sheet);
}

/* Control characters count too. */
static gboolean is_space(gunichar c)
{
    return c <= 0xA0 || (c >= 0x2000 && c <= 0x3000 && g_unichar_isspace(c));
}

static gboolean is_invisible(gunichar c)
{
    return c == 0xFEFF || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 ||
           (c >= 0x202A && c <= 0x202E);
}

void lu_tidy_cell_text(char *text)
{
    char *out = text;

    for (const char *c = text; *c != '\0';) {
        if (g_ascii_isgraph(*c)) {
            *out++ = *c++;
            continue;
        }
        gunichar letter = g_utf8_get_char(c);
        const char *next = g_utf8_next_char(c);

        if (is_space(letter)) {
            if (out > text && (letter == ' ' || out[-1] != ' '))
                *out++ = ' ';
        } else if (!is_invisible(letter)) {
            while (c < next)
                *out++ = *c++;
        }
        c = next;
    }
    while (out > text && out[-1] == ' ')
        out--;
    *out = '\0';
}

static gboolean is_one_of(const char *text, const char *const *words)
{
    for (; *words != NULL; words++) {
        if (g_ascii_tolower(*text) == **words && g_ascii_strcasecmp(text, *words) == 0)
            return TRUE;
    }
    return FALSE;
}

static LuCellKind kind_of_shape(const char *shape)
{
    LuNumberText number;
    LuTime time;
    LuMeasure measure;
    gboolean rounded;
    double seconds;

    if (lu_elapsed_parse(shape, &seconds) ||
        (lu_number_scan(shape, &number) &&
         ((lu_measure_parse(number.rest, &measure) && measure.unit != LU_UNIT_NONE) ||
          lu_duration_parse(shape, LU_UNIT_MINUTE, &time, &rounded, NULL))))
        return LU_CELL_DURATION;
    if (lu_text_is_date_like(shape))
        return LU_CELL_DATE;

    /* Without its year, "1/11" may as well be two times, and "MAR-11" a name. */
    gboolean has_name = g_ascii_isdigit(*shape) ? shape[strspn(shape, "1-/. :")] != '\0'
                                                : strchr(shape, ' ') != NULL;
    g_autofree char *completed = has_name ? lu_date_with_year(shape, 2000) : NULL;
    g_autofree char *widened =
        g_str_has_prefix(shape, "11") ? lu_date_with_century(shape, TRUE) : NULL;
    return completed != NULL || widened != NULL ? LU_CELL_DATE : LU_CELL_TEXT;
}

/* Trying the parsers on millions of cells would take minutes, and a table has few shapes. */
static LuCellKind kind_by_shape(LuCellPool *pool, const char *text)
{
    char shape[LONGEST_VALUE + 1];
    gboolean has_digit = FALSE;
    gpointer known;

    g_strlcpy(shape, text, sizeof shape);
    for (char *c = shape; *c != '\0'; c++) {
        if (g_ascii_isdigit(*c)) {
            *c = '1';
            has_digit = TRUE;
        }
    }
    if (has_digit && g_hash_table_lookup_extended(pool->shapes, shape, NULL, &known))
        return GPOINTER_TO_UINT(known);
    if (!has_digit || g_hash_table_size(pool->shapes) >= MAX_SHAPES)
        return LU_CELL_TEXT;

    LuCellKind kind = kind_of_shape(shape);
    g_hash_table_insert(pool->shapes, g_string_chunk_insert(pool->texts, shape),
                        GUINT_TO_POINTER(kind));
    return kind;
}

static LuCellKind kind_of(LuCellPool *pool, const char *text)
{
    static const char *const dashes[] = {"-",    "--",  "–",    "—",    "n/a",  "n.a.", "na",
                                         "null", "nan", "none", "k.a.", "없음", NULL};
    gsize length = strlen(text);
    LuNumberText number;

    if (length > LONGEST_VALUE)
        return LU_CELL_TEXT;
    if (lu_number_scan(text, &number) && *number.rest == '\0')
        return LU_CELL_NUMBER;
    if (text[0] == '#' && length > 3 && strpbrk(text, " " G_CSET_a_2_z) == NULL &&
        (strchr("!?#", text[length - 1]) != NULL || g_str_equal(text, "#N/A")))
        return LU_CELL_ERROR;
    return is_one_of(text, dashes) ? LU_CELL_DASH : kind_by_shape(pool, text);
}

LuCell lu_cell_from_text(LuCellPool *pool, const char *text, gsize length)
{
    gboolean too_long = length > LU_MAX_CELL_BYTES;

    if (too_long)
        length = g_utf8_offset_to_pointer(text, KEPT_OF_TOO_LONG) - text;
    if (length == 0)
        return (LuCell){0};

    char *kept = g_string_chunk_insert_len(pool->texts, text, (gssize)length);
    lu_tidy_cell_text(kept);
    if (too_long)
        return (LuCell){.text = kept, .kind = LU_CELL_TOO_LONG};
    return *kept == '\0' ? (LuCell){0} : (LuCell){.text = kept, .kind = kind_of(pool, kept)};
}

LuCell lu_cell_native(LuCellPool *pool, LuCellKind kind, const char *text)
{
    return (LuCell){.text = g_string_chunk_insert(pool->texts, text), .kind = kind, .native = TRUE};
}

/* The shown text follows the cell's own, so that a cell stays small. */
LuCell lu_cell_dressed(LuCellPool *pool, LuCell cell, const char *shown)
{
    g_autoptr(GString) both = g_string_new(cell.text);
    const gsize own = both->len + 1;

    g_string_append(g_string_append_c(both, '\0'), shown);
    lu_tidy_cell_text(both->str + own);
    cell.text = g_string_chunk_insert_len(pool->texts, both->str, (gssize)both->len);
    cell.is_dressed = TRUE;
    return cell;
}

const char *lu_cell_shown(const LuCell *cell)
{
    return cell->is_dressed ? cell->text + strlen(cell->text) + 1 : cell->text;
}

double lu_cell_rough_value(const LuCell *cell)
{
    LuNumberText number;
    double seconds;

    if (cell != NULL && cell->kind == LU_CELL_DURATION && lu_elapsed_parse(cell->text, &seconds))
        return seconds / 3600;
    if (!lu_cell_is_amount(cell) || !lu_number_scan(cell->text, &number))
        return 0;
    if (*number.rest == ':')
        return number.value + (double)g_ascii_strtoull(number.rest + 1, NULL, 10) / 60;
    /* Where this is wrong it is wrong alike for all such cells, and sums still mostly agree. */
    return number.ambiguous && !cell->native && number.mark == ',' ? number.value * 1000
                                                                   : number.value;
}

gboolean lu_fail_table_size(GError **error)
{
    return lu_fail(error, LU_ERROR_LIMIT,
                   _("The table is too large to read. A plan holds at most %d jobs and %d "
                     "machines; copy the jobs to a sheet of their own."),
                   LU_MAX_JOBS, LU_MAX_STAGES);
}

gboolean lu_sheet_add(LuSheet *sheet, guint row, guint column, LuCell cell, GError **error)
{
    if (cell.text == NULL)
        return TRUE;
    if (column >= LU_MAX_TABLE_COLUMNS || sheet->cells->len >= LU_MAX_TABLE_CELLS)
        return lu_fail_table_size(error);
    cell.row = row;
    cell.column = column;
    g_array_append_val(sheet->cells, cell);
    return TRUE;
}
