#include "core/io/sheet/open-document.h"

#include "core/io/sheet/workbook-styles.h"
#include "core/model/error.h"

#define MAX_VALUE_BYTES 64
#define MAX_ROWS (1U << 24)
/* A few bytes can repeat a cell a million times, so all sheets share an allowance. */
#define MAX_REPEATED_CELLS ((guint64)2 * LU_MAX_TABLE_CELLS)

typedef struct {
    LuCellPool *pool;
    GPtrArray *sheets;
    LuSheet *sheet;            /* NULL outside a table */
    GHashTable *hidden_styles; /* the names of the styles of hidden sheets */
    GString *text;             /* of the cell as it is shown, or of a setting; or a style's name */
    guint row, column, declared_columns, row_repeats, cell_repeats;
    guint row_begins; /* among the sheet's cells */
    guint64 cells;
    gboolean is_row_hidden, in_cell, has_formula, is_error, collecting;
    guint skipped; /* how deep in a comment or a drawing */
    char type[16], value[MAX_VALUE_BYTES];
} Reader;

static guint count_of(const char **attributes, const char *name)
{
    const guint64 count = g_ascii_strtoull(lu_xml_attribute(attributes, name), NULL, 10);
    return CLAMP(count, 1, MAX_ROWS);
}

static gboolean is_hidden(const char **attributes)
{
    const char *visibility = lu_xml_attribute(attributes, "visibility");
    return g_str_equal(visibility, "collapse") || g_str_equal(visibility, "filter");
}

static void on_text(gpointer data, const char *text, gsize length)
{
    Reader *reader = data;
    if (reader->collecting && reader->skipped == 0 && reader->text->len <= LU_MAX_CELL_BYTES)
        g_string_append_len(reader->text, text, (gssize)length);
}

static void start_cell(Reader *reader, const char **attributes)
{
    const guint rows = count_of(attributes, "number-rows-spanned"),
                columns = count_of(attributes, "number-columns-spanned");
    reader->in_cell = TRUE;
    reader->cell_repeats = count_of(attributes, "number-columns-repeated");
    reader->has_formula = *lu_xml_attribute(attributes, "formula") != '\0';
    reader->is_error = FALSE;
    for (const char **each = attributes; *each != NULL; each += 2)
        reader->is_error |= g_str_has_suffix(*each, "value-type") && g_str_equal(each[1], "error");
    g_string_truncate(reader->text, 0);
    g_strlcpy(reader->type, lu_xml_attribute(attributes, "value-type"), sizeof reader->type);
    g_autofree char *typed = g_strconcat(reader->type, "-value", NULL);
    const char *value = lu_xml_attribute(attributes, typed);
    g_strlcpy(reader->value, *value != '\0' ? value : lu_xml_attribute(attributes, "value"),
              sizeof reader->value);
    if (rows > 1 || columns > 1)
        g_array_append_val(reader->sheet->merges,
                           ((LuCellRange){reader->row, reader->column, reader->row + rows - 1,
                                          reader->column + columns - 1}));
}

static void start_in_cell(Reader *reader, const char *name, const char **attributes)
{
    const gboolean is_paragraph = g_str_equal(name, "p");
    if (reader->skipped > 0 || (!reader->collecting && !is_paragraph)) {
        reader->skipped++;
        return;
    }
    reader->collecting = TRUE;
    if (is_paragraph || g_str_equal(name, "s") || g_str_equal(name, "tab") ||
        g_str_equal(name, "line-break"))
        on_text(reader, "        ", MIN(count_of(attributes, "c"), 8));
}

static gboolean on_start(gpointer data, const char *name, const char **attributes, GError **error)
{
    Reader *reader = data;
    if (reader->in_cell) {
        start_in_cell(reader, name, attributes);
    } else if (g_str_equal(name, "style")) {
        g_string_assign(reader->text, lu_shorten(lu_xml_attribute(attributes, "name")).str);
    } else if (g_str_equal(name, "table-properties") && reader->sheet == NULL &&
               g_str_equal(lu_xml_attribute(attributes, "display"), "false")) {
        g_hash_table_add(reader->hidden_styles, g_strdup(reader->text->str));
    } else if (g_str_equal(name, "table")) {
        reader->sheet =
            lu_sheet_new(lu_shorten(lu_xml_attribute(attributes, "name")).str, reader->pool);
        reader->sheet->hidden = g_hash_table_contains(reader->hidden_styles,
                                                      lu_xml_attribute(attributes, "style-name"));
        reader->row = reader->declared_columns = reader->row_begins = 0;
        g_ptr_array_add(reader->sheets, reader->sheet);
    } else if (reader->sheet == NULL) {
        return TRUE;
    } else if (g_str_equal(name, "table-column")) {
        const guint end =
            reader->declared_columns + count_of(attributes, "number-columns-repeated");
        for (guint column = reader->declared_columns;
             column < MIN(end, LU_MAX_TABLE_COLUMNS) && is_hidden(attributes); column++)
            g_hash_table_add(reader->sheet->hidden_columns, GUINT_TO_POINTER(column));
        reader->declared_columns = MIN(end, LU_MAX_TABLE_COLUMNS);
    } else if (g_str_equal(name, "table-row")) {
        reader->column = 0;
        reader->row_begins = reader->sheet->cells->len;
        reader->row_repeats = count_of(attributes, "number-rows-repeated");
        reader->is_row_hidden = is_hidden(attributes);
    } else if (g_str_has_suffix(name, "table-cell")) {
        start_cell(reader, attributes);
    }
    return reader->sheets->len <= LU_MAX_SHEETS || lu_fail_table_size(error);
}

/* The format that shows a number so: "WO-"0000 for WO-0012. */
static LuCellStyle style_as_shown(LuCellPool *pool, const char *shown)
{
    const char *digits = shown + strcspn(shown, G_CSET_DIGITS);
    const char *after = digits + strspn(digits, G_CSET_DIGITS ".,'");
    const gboolean is_padded = *digits == '0' && g_ascii_isdigit(digits[1]);
    if (strlen(shown) > MAX_VALUE_BYTES || strpbrk(after, G_CSET_DIGITS "\"") != NULL ||
        (digits == shown + (*shown == '-') && *after == '\0' && !is_padded))
        return (LuCellStyle){0};
    g_autofree char *zeros = g_strnfill(is_padded ? strspn(digits, G_CSET_DIGITS) : 1, '0');
    g_autofree char *code =
        g_strdup_printf("\"%.*s\"%s\"%s\"", (int)(digits - shown), shown, zeros, after);
    return lu_cell_style_of_code(pool, code);
}

static LuCell take_cell(Reader *reader)
{
    const char *type = reader->type, *value = reader->value;
    LuCell shown = lu_cell_from_text(reader->pool, reader->text->str, reader->text->len);
    const char *text = shown.text != NULL ? shown.text : "";
    if (reader->is_error) {
        shown.kind = LU_CELL_ERROR;
        return shown;
    }
    if (*value == '\0' || g_str_equal(type, "string"))
        return *type == '\0' && *text == '\0' && reader->has_formula
                   ? lu_cell_native(reader->pool, LU_CELL_FORMULA, "=…")
                   : shown;
    if (g_str_equal(type, "boolean"))
        return lu_cell_native(reader->pool, LU_CELL_TEXT, *value == 't' ? "TRUE" : "FALSE");
    if (g_str_equal(type, "date") || g_str_equal(type, "time")) {
        /* PT00H12M00S that is shown as 12:00 has no hours on show. */
        const gboolean hides_hours =
            g_ascii_strtoull(text, NULL, 10) !=
            g_ascii_strtoull(value + strcspn(value, G_CSET_DIGITS), NULL, 10);
        /* Midnight is left out of a date's value, though it may be on show. */
        g_autofree char *in_full = g_strconcat(
            value, strchr(value, 'T') == NULL && strchr(text, ':') != NULL ? "T00:00:00" : "",
            NULL);
        return lu_cell_from_stored_date(reader->pool, in_full,
                                        (LuCellStyle){.shows_seconds = hides_hours});
    }
    LuCellStyle style = style_as_shown(reader->pool, text);
    style.no_time |= g_str_equal(type, "currency");
    style.shown_as = g_str_equal(type, "percentage") ? LU_SHOWN_AS_PERCENT : LU_SHOWN_AS_NUMBER;
    return lu_cell_from_stored_number(reader->pool, value, style, FALSE);
}

/* Returns whether the sheet takes more. One that is too large fails alone. */
static gboolean add_cell(Reader *reader, guint row, guint column, LuCell cell)
{
    LuSheet *sheet = reader->sheet;
    return cell.text != NULL && sheet->problem == NULL &&
           (++reader->cells <= MAX_REPEATED_CELLS || lu_fail_table_size(&sheet->problem)) &&
           lu_sheet_add(sheet, row, column, cell, &sheet->problem);
}

static void end_row(Reader *reader)
{
    LuSheet *sheet = reader->sheet;
    const guint end = sheet->cells->len;
    for (guint copy = 0;
         copy < reader->row_repeats && end > reader->row_begins && sheet->problem == NULL; copy++) {
        if (reader->is_row_hidden)
            g_hash_table_add(sheet->hidden_rows, GUINT_TO_POINTER(reader->row + copy));
        for (guint i = reader->row_begins; i < end && copy > 0; i++) {
            const LuCell cell = g_array_index(sheet->cells, LuCell, i);
            add_cell(reader, reader->row + copy, cell.column, cell);
        }
    }
    reader->row = MIN(reader->row + reader->row_repeats, MAX_ROWS);
    if (sheet->problem != NULL)
        g_array_set_size(sheet->cells, 0);
}

static gboolean on_end(gpointer data, const char *name, G_GNUC_UNUSED GError **error)
{
    Reader *reader = data;
    if (reader->skipped > 0) {
        reader->skipped--;
    } else if (reader->collecting) {
        reader->collecting = !g_str_equal(name, "p");
    } else if (reader->in_cell) {
        const LuCell cell = take_cell(reader);
        for (guint copy = 0; copy < reader->cell_repeats &&
                             add_cell(reader, reader->row, reader->column + copy, cell);)
            copy++;
        reader->column = MIN(reader->column + reader->cell_repeats, LU_MAX_TABLE_COLUMNS);
        reader->in_cell = FALSE;
    } else if (g_str_equal(name, "table-row") && reader->sheet != NULL) {
        end_row(reader);
    } else if (g_str_equal(name, "table")) {
        reader->sheet = NULL;
    }
    return TRUE;
}

static gboolean on_setting(gpointer data, G_GNUC_UNUSED const char *name, const char **attributes,
                           G_GNUC_UNUSED GError **error)
{
    Reader *reader = data;
    reader->collecting = g_str_equal(lu_xml_attribute(attributes, "name"), "ActiveTable");
    return TRUE;
}

static gboolean on_manifest(G_GNUC_UNUSED gpointer data, const char *name,
                            G_GNUC_UNUSED const char **attributes, GError **error)
{
    return !g_str_equal(name, "encryption-data") || lu_fail_password(error);
}

static gboolean parse_if_present(LuPackage *package, const char *part, LuXmlHandlers handlers,
                                 Reader *reader, GError **error)
{
    return !lu_package_has(package, part) ||
           lu_package_parse(package, part, &handlers, reader, error);
}

GPtrArray *lu_open_document_read(LuPackage *package, guint *active, GError **error)
{
    g_autoptr(LuCellPool) pool = lu_cell_pool_new();
    g_autoptr(GPtrArray) sheets = g_ptr_array_new_with_free_func((GDestroyNotify)lu_sheet_free);
    g_autoptr(GHashTable) hidden = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) in_front = g_string_new(NULL);
    if (!parse_if_present(package, "META-INF/manifest.xml", (LuXmlHandlers){.start = on_manifest},
                          NULL, error) ||
        !parse_if_present(package, "settings.xml", (LuXmlHandlers){on_setting, NULL, on_text},
                          &(Reader){.text = in_front}, error) ||
        !parse_if_present(
            package, "content.xml", (LuXmlHandlers){on_start, on_end, on_text},
            &(Reader){.pool = pool, .sheets = sheets, .hidden_styles = hidden, .text = text},
            error))
        return NULL;
    for (guint i = 0; i < sheets->len; i++) {
        if (g_str_equal(((LuSheet *)sheets->pdata[i])->name, g_strstrip(in_front->str)))
            *active = i;
    }
    return g_steal_pointer(&sheets);
}
