#include "core/io/sheet/binary-workbook.h"

#include "core/io/sheet/workbook-styles.h"
#include "core/model/error.h"

#include <glib/gi18n-lib.h>
#include <gsf/gsf.h>

#define EXCEL_97 0x0600
#define COLUMNS 256
#define HEADER_BYTES 4

typedef enum {
    FORMULA = 0x006,
    END = 0x00A,
    DATE_1904 = 0x022,
    PASSWORD = 0x02F,
    CONTINUE = 0x03C,
    WINDOW = 0x03D,
    COLUMN_INFO = 0x07D,
    SHEET = 0x085,
    SHORT_NUMBERS = 0x0BD,
    RICH_LABEL = 0x0D6,
    STYLE = 0x0E0,
    MERGES = 0x0E5,
    STRINGS = 0x0FC,
    SHARED_LABEL = 0x0FD,
    NUMBER = 0x203,
    LABEL = 0x204,
    TRUTH_OR_ERROR = 0x205,
    FORMULA_TEXT = 0x207,
    ROW = 0x208,
    SHORT_NUMBER = 0x27E,
    FORMAT = 0x41E,
    BEGIN = 0x809,
} Record;

typedef struct {
    guint row, column, style;
} Place;

typedef struct {
    const guint8 *data;
    gsize size, at, record_end;
    gboolean is_damaged;

    LuCellPool *pool;
    GPtrArray *sheets;
    GHashTable *sheet_at; /* where its records begin → LuSheet */
    GHashTable *formats;  /* id → LuCellStyle */
    GArray *styles, *strings;
    gboolean counts_from_1904;
    guint tabs, active_tab, active;

    LuSheet *sheet; /* NULL outside a worksheet */
    Place place;    /* of the last cell */
} Reader;

static guint word_at(const Reader *reader, gsize at)
{
    return reader->data[at] | reader->data[at + 1] << 8;
}

/* Moves to the next record, and returns its type; 0 at the end. */
static Record next_record(Reader *reader)
{
    const gsize header = reader->record_end;
    if (header + HEADER_BYTES > reader->size)
        return 0;
    reader->at = header + HEADER_BYTES;
    reader->record_end = MIN(reader->at + word_at(reader, header + 2), reader->size);
    return word_at(reader, header);
}

/* A little-endian number. A long record goes on in those after it. */
static guint64 take(Reader *reader, guint bytes)
{
    guint64 value = 0;
    for (guint i = 0; i < bytes; i++) {
        while (reader->at == reader->record_end && !reader->is_damaged)
            reader->is_damaged = next_record(reader) != CONTINUE;
        if (reader->is_damaged)
            return 0;
        value |= (guint64)reader->data[reader->at++] << 8 * (i % 8);
    }
    return value;
}

static char *take_string(Reader *reader, guint length_bytes)
{
    const guint length = take(reader, length_bytes);
    guint flags = take(reader, 1);
    guint64 extra = (flags & 8) != 0 ? 4 * take(reader, 2) : 0;
    extra += (flags & 4) != 0 ? take(reader, 4) : 0;
    g_autofree gunichar2 *units = g_new0(gunichar2, length + 1);
    for (guint i = 0; i < length && !reader->is_damaged; i++) {
        /* Each record says anew how wide the characters are. */
        if (reader->at == reader->record_end)
            flags = take(reader, 1);
        units[i] = take(reader, 1 + (flags & 1));
    }
    take(reader, MIN(extra, reader->size));
    char *text = g_utf16_to_utf8(units, -1, NULL, NULL, NULL);
    reader->is_damaged |= text == NULL;
    return text != NULL ? text : g_strdup("");
}

static LuCell take_text(Reader *reader)
{
    g_autofree char *text = take_string(reader, 2);
    return lu_cell_from_text(reader->pool, text, strlen(text));
}

static void read_sheet_entry(Reader *reader)
{
    const guint begins = take(reader, 4), visibility = take(reader, 1) & 3, kind = take(reader, 1);
    g_autofree char *name = take_string(reader, 1);
    if (reader->tabs++ == reader->active_tab && kind == 0)
        reader->active = reader->sheets->len;
    if (kind != 0)
        return;
    LuSheet *sheet = lu_sheet_new(lu_shorten(name).str, reader->pool);
    sheet->hidden = visibility != 0;
    g_ptr_array_add(reader->sheets, sheet);
    g_hash_table_insert(reader->sheet_at, GUINT_TO_POINTER(begins), sheet);
    reader->is_damaged |= reader->sheets->len > LU_MAX_SHEETS;
}

/* What all sheets refer to. */
static void read_shared_record(Reader *reader, Record record)
{
    if (record == DATE_1904) {
        reader->counts_from_1904 = take(reader, 2) != 0;
    } else if (record == WINDOW) {
        take(reader, 10);
        reader->active_tab = take(reader, 2);
    } else if (record == SHEET) {
        read_sheet_entry(reader);
    } else if (record == FORMAT) {
        const guint id = take(reader, 2);
        g_autofree char *code = take_string(reader, 2);
        const LuCellStyle style = lu_cell_style_of_code(reader->pool, code);
        g_hash_table_insert(reader->formats, GUINT_TO_POINTER(id), g_memdup2(&style, sizeof style));
    } else if (record == STYLE) {
        const LuCellStyle style = lu_cell_style_of_id(reader->formats, take(reader, 4) >> 16);
        g_array_append_val(reader->styles, style);
    } else if (record == STRINGS) {
        for (guint left = take(reader, 8) >> 32; left > 0 && !reader->is_damaged; left--) {
            const LuCell cell = take_text(reader);
            g_array_append_val(reader->strings, cell);
        }
    }
}

static void take_place(Reader *reader)
{
    const guint64 bits = take(reader, 6);
    reader->place = (Place){bits & 0xFFFF, bits >> 16 & 0xFFFF, bits >> 32};
}

static LuCellStyle style_here(const Reader *reader)
{
    return reader->place.style < reader->styles->len
               ? g_array_index(reader->styles, LuCellStyle, reader->place.style)
               : (LuCellStyle){0};
}

static void add(Reader *reader, LuCell cell)
{
    LuSheet *sheet = reader->sheet;
    if (!cell.native && style_here(reader).is_for_text)
        cell = lu_cell_in_style(reader->pool, cell, style_here(reader));
    if (sheet->problem == NULL &&
        !lu_sheet_add(sheet, reader->place.row, reader->place.column, cell, &sheet->problem))
        g_array_set_size(sheet->cells, 0);
}

static double as_double(guint64 bits)
{
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static void add_number(Reader *reader, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    add(reader, lu_cell_from_stored_number(reader->pool,
                                           g_ascii_formatd(digits, sizeof digits, "%.15g", value),
                                           style_here(reader), reader->counts_from_1904));
}

/* Thirty bits of an integer or a double, and perhaps in hundredths. */
static void add_short_number(Reader *reader)
{
    const guint32 bits = take(reader, 4), upper = bits & ~3U;
    const double value = (bits & 2) != 0 ? (gint32)upper / 4.0 : as_double((guint64)upper << 32);
    add_number(reader, (bits & 1) != 0 ? value / 100 : value);
}

static void add_truth_or_error(Reader *reader, guint8 value, gboolean is_error)
{
    static const char *const errors[] = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!",
                                         "#NAME?", "#NUM!",   "#N/A"};
    add(reader, is_error
                    ? lu_cell_native(reader->pool, LU_CELL_ERROR, errors[MIN(value / 7, 6)])
                    : lu_cell_native(reader->pool, LU_CELL_TEXT, value != 0 ? "TRUE" : "FALSE"));
}

static void read_cell(Reader *reader, Record record)
{
    take_place(reader);
    if (record == SHORT_NUMBER || record == SHORT_NUMBERS) {
        add_short_number(reader);
        while (record == SHORT_NUMBERS && reader->record_end - reader->at >= 6 &&
               !reader->is_damaged) {
            reader->place = (Place){reader->place.row, reader->place.column + 1, take(reader, 2)};
            add_short_number(reader);
        }
    } else if (record == SHARED_LABEL) {
        const guint index = take(reader, 4);
        reader->is_damaged |= index >= reader->strings->len;
        if (!reader->is_damaged)
            add(reader, g_array_index(reader->strings, LuCell, index));
    } else if (record == LABEL || record == RICH_LABEL) {
        add(reader, take_text(reader));
    } else if (record == TRUTH_OR_ERROR) {
        const guint bits = take(reader, 2);
        add_truth_or_error(reader, bits, bits > 0xFF);
    } else {
        /* A formula's result that is no number is marked at the top; text follows in a record. */
        const guint64 bits = take(reader, 8);
        if (record == NUMBER || bits >> 48 != 0xFFFF)
            add_number(reader, as_double(bits));
        else if ((guint8)bits == 1 || (guint8)bits == 2)
            add_truth_or_error(reader, bits >> 16, (guint8)bits == 2);
    }
}

static void read_sheet_record(Reader *reader, Record record)
{
    LuSheet *sheet = reader->sheet;
    if (record == FORMULA || record == SHORT_NUMBERS || record == RICH_LABEL ||
        record == SHARED_LABEL || record == SHORT_NUMBER ||
        (record >= NUMBER && record <= TRUTH_OR_ERROR)) {
        read_cell(reader, record);
    } else if (record == FORMULA_TEXT) {
        add(reader, take_text(reader));
    } else if (record == ROW) {
        const guint row = take(reader, 2);
        take(reader, 10);
        if ((take(reader, 1) & 0x20) != 0)
            g_hash_table_add(sheet->hidden_rows, GUINT_TO_POINTER(row));
    } else if (record == COLUMN_INFO) {
        const guint first = take(reader, 2), last = take(reader, 2), width = take(reader, 2);
        const gboolean is_hidden = (take(reader, 4) >> 16 & 1) != 0 || width == 0;
        for (guint column = first; column <= MIN(last, COLUMNS) && is_hidden; column++) {
            if (!g_hash_table_add(sheet->hidden_columns, GUINT_TO_POINTER(column)))
                break;
        }
    } else if (record == MERGES) {
        for (guint left = take(reader, 2); left > 0 && !reader->is_damaged; left--) {
            const guint64 bits = take(reader, 8);
            g_array_append_val(sheet->merges, ((LuCellRange){bits & 0xFFFF, bits >> 32 & 0xFFFF,
                                                             bits >> 16 & 0xFFFF, bits >> 48}));
        }
    }
}

static gboolean fail_old(GError **error)
{
    return lu_fail(error, LU_ERROR_INVALID,
                   _("This is no workbook of Excel 97 or later. If your spreadsheet opens it, save "
                     "it there as an Excel workbook (.xlsx) or as CSV."));
}

/* The shared records come first, then each sheet's with those of its charts inside. */
static gboolean read_records(Reader *reader, GError **error)
{
    if (next_record(reader) != BEGIN || take(reader, 2) != EXCEL_97)
        return fail_old(error);
    guint depth = 1, begun = 0;
    for (Record record; !reader->is_damaged && (record = next_record(reader)) != 0;) {
        if (record == PASSWORD)
            return lu_fail_password(error);
        if (record == BEGIN && depth++ == 0) {
            reader->sheet =
                g_hash_table_lookup(reader->sheet_at, GUINT_TO_POINTER(reader->at - HEADER_BYTES));
            begun += reader->sheet != NULL;
        } else if (record == END && depth > 0)
            depth--;
        else if (depth == 1 && reader->sheet != NULL)
            read_sheet_record(reader, record);
        else if (depth == 1 && begun == 0)
            read_shared_record(reader, record);
    }
    return (!reader->is_damaged && depth == 0 && begun == reader->sheets->len) ||
           lu_fail_damaged_workbook(error, "XLS");
}

/* NULL if the file has no such stream, or less of it than it claims. */
static GBytes *read_stream(GsfInfile *folder, const char *name, gsize most)
{
    g_autoptr(GObject) stream = G_OBJECT(gsf_infile_child_by_name(folder, name));
    const gsize size = stream != NULL ? gsf_input_size(GSF_INPUT(stream)) : 0;
    const guint8 *data =
        size > 0 && size <= most ? gsf_input_read(GSF_INPUT(stream), size, NULL) : NULL;
    return data != NULL ? g_bytes_new(data, size) : NULL;
}

/* libgsf logs the damage that it finds, and the user gets an error in any case. */
static void drop_log(const char *domain G_GNUC_UNUSED, GLogLevelFlags level G_GNUC_UNUSED,
                     const char *message G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED)
{
}

static GBytes *unpack(GBytes *content, GError **error)
{
    static gsize handler;
    if (g_once_init_enter(&handler))
        g_once_init_leave(&handler,
                          g_log_set_handler("libgsf:msole", G_LOG_LEVEL_MASK, drop_log, NULL));
    gsize size;
    const guint8 *data = g_bytes_get_data(content, &size);
    g_autoptr(GObject) input = G_OBJECT(gsf_input_memory_new(data, (gsf_off_t)size, FALSE));
    g_autoptr(GObject) folder = G_OBJECT(gsf_infile_msole_new(GSF_INPUT(input), NULL));
    if (folder == NULL) {
        lu_fail_damaged_workbook(error, "XLS");
        return NULL;
    }
    GBytes *records = read_stream(GSF_INFILE(folder), "Workbook", size);
    g_autoptr(GBytes) key = read_stream(GSF_INFILE(folder), "EncryptionInfo", size);
    if (records == NULL)
        (key != NULL ? lu_fail_password : fail_old)(error);
    return records;
}

GPtrArray *lu_binary_workbook_read(GBytes *content, guint *active, GError **error)
{
    g_autoptr(GBytes) records = unpack(content, error);
    if (records == NULL)
        return NULL;
    g_autoptr(LuCellPool) pool = lu_cell_pool_new();
    g_autoptr(GPtrArray) sheets = g_ptr_array_new_with_free_func((GDestroyNotify)lu_sheet_free);
    g_autoptr(GHashTable) sheet_at = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) formats = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_autoptr(GArray) styles = g_array_new(FALSE, FALSE, sizeof(LuCellStyle));
    g_autoptr(GArray) strings = g_array_new(FALSE, FALSE, sizeof(LuCell));
    Reader reader = {.pool = pool,
                     .sheets = sheets,
                     .sheet_at = sheet_at,
                     .formats = formats,
                     .styles = styles,
                     .strings = strings};
    reader.data = g_bytes_get_data(records, &reader.size);
    if (!read_records(&reader, error))
        return NULL;
    *active = reader.active;
    return g_steal_pointer(&sheets);
}
