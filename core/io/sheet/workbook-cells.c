#include "core/io/sheet/workbook-cells.h"

#include <string.h>

#define MAX_SHEET_ROWS 1048576
#define MAX_NUMBER_BYTES 64
#define ESCAPE_LENGTH 7 /* _x000D_ */

typedef struct {
    LuWorkbook *workbook;
    LuSheet *sheet;
    GString *text; /* of the current string or cell; its rich-text runs are joined */
    gboolean collecting, in_phonetic, in_cell, has_formula, has_value, has_inline;
    gboolean counts_from_0; /* its cells are placed by bare numbers, and the first is 0 */
    char type[12];
    guint style;
    guint row, column;        /* from 1; 0 before the first */
    GArray *zero_results;     /* guint: the sheet's cells whose formula gives 0 */
    GHashTable *with_results; /* the columns in which some formula gives more */
} CellReader;

static void on_text(gpointer data, const char *text, gsize length)
{
    CellReader *reader = data;

    /* One run past the limit is kept, so that the cell is known to be too long. */
    if (reader->collecting && reader->text->len <= LU_MAX_CELL_BYTES)
        g_string_append_len(reader->text, text, (gssize)length);
}

static void start_text(CellReader *reader, const char *name)
{
    reader->in_phonetic |= g_str_equal(name, "rPh");
    reader->collecting = !reader->in_phonetic && (g_str_equal(name, "t") || g_str_equal(name, "v"));
}

static void end_text(CellReader *reader, const char *name)
{
    reader->in_phonetic &= !g_str_equal(name, "rPh");
    reader->collecting = FALSE;
}

/* In place: a workbook writes control characters, and an underscore before such a code, as
 * _xHHHH_. */
static void unescape(GString *text)
{
    char *out = text->str;

    for (const char *c = text->str; *c != '\0';) {
        if (c[0] != '_' || c[1] != 'x' || strspn(c + 2, "0123456789abcdefABCDEF") != 4 ||
            c[6] != '_') {
            *out++ = *c++;
            continue;
        }
        gunichar letter = g_ascii_strtoull(c + 2, NULL, 16);
        out += g_unichar_to_utf8(letter != 0 && g_unichar_validate(letter) ? letter : ' ', out);
        c += ESCAPE_LENGTH;
    }
    g_string_truncate(text, out - text->str);
}

static LuCell take_text(CellReader *reader)
{
    if (reader->text->len <= LU_MAX_CELL_BYTES && strstr(reader->text->str, "_x") != NULL)
        unescape(reader->text);
    return lu_cell_from_text(reader->workbook->pool, reader->text->str, reader->text->len);
}

static gboolean on_string_start(gpointer data, const char *name,
                                G_GNUC_UNUSED const char **attributes, G_GNUC_UNUSED GError **error)
{
    CellReader *reader = data;

    if (g_str_equal(name, "si"))
        g_string_truncate(reader->text, 0);
    start_text(reader, name);
    return TRUE;
}

static gboolean on_string_end(gpointer data, const char *name, G_GNUC_UNUSED GError **error)
{
    CellReader *reader = data;

    end_text(reader, name);
    if (!g_str_equal(name, "si"))
        return TRUE;
    LuCell cell = take_text(reader);
    g_array_append_val(reader->workbook->strings, cell);
    return TRUE;
}

gboolean lu_workbook_read_strings(LuWorkbook *workbook, const char *part, GError **error)
{
    static const LuXmlHandlers handlers = {on_string_start, on_string_end, on_text};
    g_autoptr(GString) text = g_string_new(NULL);
    CellReader reader = {.workbook = workbook, .text = text};

    return lu_package_parse(workbook->package, part, &handlers, &reader, error);
}

/* Reads the letters of "$C$3" as a number from 1, or 0, and moves on to the digits. */
static guint read_column(const char **place)
{
    const char *c = *place + (**place == '$');
    guint column = 0;

    for (; g_ascii_isalpha(*c) && column <= LU_MAX_TABLE_COLUMNS; c++)
        column = column * 26 + (g_ascii_toupper(*c) - 'A' + 1);
    *place = c + (*c == '$');
    return column;
}

/* A row or cell without a place follows the one before it. */
static gboolean move_to(CellReader *reader, const char *place, gboolean is_row, GError **error)
{
    const char *digits = place;
    guint64 column = read_column(&digits);
    guint64 row = *digits != '\0' ? g_ascii_strtoull(digits, NULL, 10) : reader->row + is_row;

    /* Some programs number a row's cells instead. */
    if (!is_row && column == 0 && *digits != '\0') {
        reader->counts_from_0 |= row == 0;
        column = MIN(row, LU_MAX_TABLE_COLUMNS + 1) + reader->counts_from_0;
        row = column > reader->column ? reader->row : 0;
    }
    reader->column = is_row ? 0 : column > 0 ? column : reader->column + 1;
    reader->row = row;
    return (row >= 1 && row <= MAX_SHEET_ROWS && reader->column <= LU_MAX_TABLE_COLUMNS) ||
           lu_fail_damaged_workbook(error, *place != '\0' ? place : reader->sheet->name);
}

static void add_merge(LuSheet *sheet, const char *range)
{
    const char *end = strchr(range, ':');

    if (end == NULL)
        return;
    end++;
    guint left = read_column(&range), right = read_column(&end);
    guint64 top = g_ascii_strtoull(range, NULL, 10), bottom = g_ascii_strtoull(end, NULL, 10);
    if (left >= 1 && left <= right && top >= 1 && top <= bottom && bottom <= MAX_SHEET_ROWS)
        g_array_append_val(sheet->merges,
                           ((LuCellRange){top - 1, left - 1, bottom - 1, right - 1}));
}

/* A cell may have both a value and an inline string. Its type says which counts. */
static void start_in_cell(CellReader *reader, const char *name)
{
    gboolean is_inline = g_str_equal(name, "is"), is_value = g_str_equal(name, "v");
    gboolean wants_inline = g_str_equal(reader->type, "inlineStr");

    if (wants_inline ? is_inline : is_value)
        g_string_truncate(reader->text, 0);
    reader->has_formula |= g_str_equal(name, "f");
    reader->has_value |= is_value;
    reader->has_inline |= is_inline;
    start_text(reader, name);
    if (wants_inline ? is_value && reader->has_inline : !is_value && reader->has_value)
        reader->collecting = FALSE;
}

static gboolean is_hidden(const char **attributes, const char *size)
{
    return lu_xml_flag(attributes, "hidden") ||
           g_str_equal(lu_xml_attribute(attributes, size), "0");
}

/* Ranges do not overlap, so none is walked twice. */
static void hide_columns(CellReader *reader, const char **attributes)
{
    const guint64 first = g_ascii_strtoull(lu_xml_attribute(attributes, "min"), NULL, 10);
    const guint64 last = g_ascii_strtoull(lu_xml_attribute(attributes, "max"), NULL, 10);
    GHashTable *hidden = reader->sheet->hidden_columns;

    for (guint64 column = MAX(first, 1); column <= MIN(last, LU_MAX_TABLE_COLUMNS); column++) {
        if (!g_hash_table_add(hidden, GUINT_TO_POINTER(column - 1)))
            break;
    }
}

static gboolean on_sheet_start(gpointer data, const char *name, const char **attributes,
                               GError **error)
{
    CellReader *reader = data;

    if (reader->in_cell) {
        start_in_cell(reader, name);
    } else if (g_str_equal(name, "mergeCell")) {
        add_merge(reader->sheet, lu_xml_attribute(attributes, "ref"));
    } else if (g_str_equal(name, "c")) {
        reader->in_cell = TRUE;
        reader->has_formula = reader->has_value = reader->has_inline = FALSE;
        g_string_truncate(reader->text, 0);
        g_strlcpy(reader->type, lu_xml_attribute(attributes, "t"), sizeof reader->type);
        reader->style = g_ascii_strtoull(lu_xml_attribute(attributes, "s"), NULL, 10);
        return move_to(reader, lu_xml_attribute(attributes, "r"), FALSE, error);
    } else if (g_str_equal(name, "col") && is_hidden(attributes, "width")) {
        hide_columns(reader, attributes);
    } else if (g_str_equal(name, "row")) {
        if (!move_to(reader, lu_xml_attribute(attributes, "r"), TRUE, error))
            return FALSE;
        if (is_hidden(attributes, "ht"))
            g_hash_table_add(reader->sheet->hidden_rows, GUINT_TO_POINTER(reader->row - 1));
    }
    return TRUE;
}

static gboolean take_shared_string(CellReader *reader, LuCell *cell, GError **error)
{
    const GArray *strings = reader->workbook->strings;
    guint64 index;

    if (strings->len == 0 || !g_ascii_string_to_unsigned(g_strstrip(reader->text->str), 10, 0,
                                                         strings->len - 1, &index, NULL))
        return lu_fail_damaged_workbook(error, reader->sheet->name);
    *cell = g_array_index(strings, LuCell, index);
    return TRUE;
}

static gboolean take_cell(CellReader *reader, LuCell *cell, GError **error)
{
    const LuWorkbook *workbook = reader->workbook;
    const char *type = reader->type;
    LuCellStyle style = reader->style < workbook->styles->len
                            ? g_array_index(workbook->styles, LuCellStyle, reader->style)
                            : (LuCellStyle){0};

    if (reader->text->len == 0) {
        if (reader->has_formula && !(reader->has_value && g_str_equal(type, "str")))
            *cell = lu_cell_native(workbook->pool, LU_CELL_FORMULA, "=…");
    } else if (g_str_equal(type, "s")) {
        if (!take_shared_string(reader, cell, error))
            return FALSE;
    } else if (g_str_equal(type, "b")) {
        *cell = lu_cell_native(workbook->pool, LU_CELL_TEXT,
                               *reader->text->str == '0' ? "FALSE" : "TRUE");
    } else if ((*type == '\0' || g_str_equal(type, "n")) && reader->text->len < MAX_NUMBER_BYTES) {
        *cell = lu_cell_from_stored_number(workbook->pool, g_strstrip(reader->text->str), style,
                                           workbook->counts_from_1904);
    } else if (g_str_equal(type, "d") && reader->text->len < MAX_NUMBER_BYTES) {
        *cell = lu_cell_from_stored_date(workbook->pool, g_strstrip(reader->text->str), style);
    } else {
        *cell = take_text(reader);
        if (g_str_equal(type, "e"))
            cell->kind = LU_CELL_ERROR;
    }
    if (style.is_for_text && !cell->native && cell->kind != LU_CELL_ERROR && *type != '\0' &&
        *type != 'n')
        *cell = lu_cell_in_style(workbook->pool, *cell, style);
    return TRUE;
}

/* Unless the workbook asks to be calculated, any other value in the column vouches for a 0. */
static void note_result(CellReader *reader, const LuCell *cell)
{
    const gboolean is_zero = g_str_equal(reader->text->str, "0");

    if (reader->has_formula && is_zero)
        g_array_append_val(reader->zero_results, reader->sheet->cells->len);
    else if (reader->has_formula ? reader->text->len > 0
                                 : reader->workbook->calculation == LU_CALCULATION_UNKNOWN &&
                                       lu_cell_is_value(cell))
        g_hash_table_add(reader->with_results, GUINT_TO_POINTER(reader->column - 1));
}

/* A program that writes formulas without working them out gives each the result 0. */
static void doubt_zero_results(const CellReader *reader)
{
    const LuCell without = lu_cell_native(reader->workbook->pool, LU_CELL_FORMULA, "=…");

    for (guint i = 0; i < reader->zero_results->len; i++) {
        LuCell *cell = &g_array_index(reader->sheet->cells, LuCell,
                                      g_array_index(reader->zero_results, guint, i));

        if (!g_hash_table_contains(reader->with_results, GUINT_TO_POINTER(cell->column)))
            *cell = (LuCell){without.text, cell->row, cell->column, without.kind, .native = TRUE};
    }
}

static gboolean on_sheet_end(gpointer data, const char *name, GError **error)
{
    CellReader *reader = data;
    LuCell cell = {0};

    end_text(reader, name);
    if (!reader->in_cell || !g_str_equal(name, "c"))
        return TRUE;
    reader->in_cell = FALSE;
    if (!take_cell(reader, &cell, error))
        return FALSE;
    if (cell.text != NULL && reader->workbook->calculation != LU_CALCULATION_DONE)
        note_result(reader, &cell);
    return lu_sheet_add(reader->sheet, reader->row - 1, reader->column - 1, cell, error);
}

gboolean lu_workbook_read_sheet(LuWorkbook *workbook, const char *part, LuSheet *sheet,
                                GError **error)
{
    static const LuXmlHandlers handlers = {on_sheet_start, on_sheet_end, on_text};
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GArray) zero_results = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GHashTable) with_results = g_hash_table_new(NULL, NULL);
    CellReader reader = {.workbook = workbook,
                         .sheet = sheet,
                         .text = text,
                         .zero_results = zero_results,
                         .with_results = with_results};

    if (!lu_package_parse(workbook->package, part, &handlers, &reader, error))
        return FALSE;
    doubt_zero_results(&reader);
    return TRUE;
}
