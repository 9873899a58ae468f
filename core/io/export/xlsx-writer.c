#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier): for uselocale() */

#include "core/io/export/xlsx-writer.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <xlsxwriter.h>

#include "core/io/sheet/package.h"
#include "core/io/temporary-file.h"
#include "core/model/date-text.h"
#include "core/model/time-text.h"

#define SECONDS_PER_DAY 86400.0
#define SERIAL_OF_1970 25569
#define FIRST_SOUND_SERIAL 61 /* spreadsheets count a 29 February 1900 */
#define LAST_SOUND_SERIAL 2900000
#define WIDEST_COLUMN 40

typedef struct {
    lxw_worksheet *sheet;
    lxw_format *heading, *text, *date, *date_time, *date_seconds, *duration;
    LuUnit unit;
} Writer;

static lxw_format *add_format(lxw_workbook *workbook, const char *code)
{
    lxw_format *format = workbook_add_format(workbook);

    format_set_num_format(format, code);
    return format;
}

/* A workbook reads _x0041_ as "A" unless its underscore is itself written as such a code. Only
 * such a code can hold U+FFFE and U+FFFF, which XML forbids. */
static lxw_error write_text(const Writer *writer, guint row, guint column, const char *text)
{
    g_autoptr(GString) escaped = g_string_new(NULL);

    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        gunichar character = g_utf8_get_char(c);

        if (character == 0xFFFE || character == 0xFFFF)
            g_string_append_printf(escaped, "_x%04X_", character);
        else
            g_string_append_unichar(escaped, character);
        if (c[0] == '_' && c[1] == 'x' && g_ascii_isxdigit(c[2]))
            g_string_append(escaped, "x005F_");
    }
    return worksheet_write_string(writer->sheet, row, column, escaped->str,
                                  row == 0 ? writer->heading : writer->text);
}

static lxw_error write_value(const Writer *writer, guint row, guint column, LuMoment value)
{
    LuText text = lu_moment_to_text(value, writer->unit);

    if (value.kind == LU_MOMENT_NUMBER && strchr(text.str, ':') == NULL)
        return worksheet_write_number(writer->sheet, row, column, g_ascii_strtod(text.str, NULL),
                                      NULL);

    gint64 wall = value.value * (lu_moment_is_dated(value) ? 1 : lu_unit_seconds(writer->unit));
    gint64 seconds = lu_floor_div(wall + LU_WALL_SECOND / 2, LU_WALL_SECOND);
    double serial =
        (double)seconds / SECONDS_PER_DAY + (lu_moment_is_dated(value) ? SERIAL_OF_1970 : 0);
    if (serial < (lu_moment_is_dated(value) ? FIRST_SOUND_SERIAL : 0) || serial > LAST_SOUND_SERIAL)
        return write_text(writer, row, column, text.str);
    return worksheet_write_number(writer->sheet, row, column, serial,
                                  value.kind == LU_MOMENT_NUMBER ? writer->duration
                                  : value.kind == LU_MOMENT_DATE ? writer->date
                                  : seconds % 60 == 0            ? writer->date_time
                                                                 : writer->date_seconds);
}

/* In widths of a digit; East Asian letters take two. */
static guint width_of(const LuField *field, LuUnit unit)
{
    guint width = 0;

    if (field->text == NULL)
        return strlen(lu_moment_to_text(field->value, unit).str);
    for (const char *c = field->text; *c != '\0'; c = g_utf8_next_char(c))
        width += g_unichar_iswide(g_utf8_get_char(c)) ? 2 : 1;
    return width;
}

static lxw_error write_column(const Writer *writer, const LuExportLayout *list, guint column)
{
    lxw_error result = LXW_NO_ERROR;
    guint widest = 4;

    for (guint row = 0; row * list->width < list->fields->len && result == LXW_NO_ERROR; row++) {
        const LuField *field = &g_array_index(list->fields, LuField, row * list->width + column);
        guint width = width_of(field, list->unit);

        widest = MAX(widest, width);
        if (field->text != NULL)
            result = write_text(writer, row, column, field->text);
        else if (field->value.kind != LU_MOMENT_NONE)
            result = write_value(writer, row, column, field->value);
    }
    worksheet_set_column(writer->sheet, column, column, MIN(widest, WIDEST_COLUMN) + 2, NULL);
    return result;
}

static lxw_error write_workbook(const LuExportLayout *list, const char *path)
{
    lxw_workbook_options options = {.tmpdir = (char *)g_get_tmp_dir()};
    lxw_workbook *workbook = workbook_new_opt(path, &options);
    lxw_error result = LXW_NO_ERROR;

    if (workbook == NULL)
        return LXW_ERROR_MEMORY_MALLOC_FAILED;
    Writer writer = {
        .sheet = workbook_add_worksheet(workbook, "Jobs"),
        .heading = add_format(workbook, "@"),
        .text = add_format(workbook, "@"),
        .date = add_format(workbook, "yyyy-mm-dd"),
        .date_time = add_format(workbook, "yyyy-mm-dd hh:mm"),
        .date_seconds = add_format(workbook, "yyyy-mm-dd hh:mm:ss"),
        .duration = add_format(workbook, "[h]:mm:ss"),
        .unit = list->unit,
    };
    format_set_bold(writer.heading);
    format_set_bottom(writer.heading, LXW_BORDER_THIN);
    worksheet_freeze_panes(writer.sheet, 1, 2);
    worksheet_repeat_rows(writer.sheet, 0, 0);
    worksheet_set_landscape(writer.sheet);
    for (guint column = 0; column < list->width && result == LXW_NO_ERROR; column++)
        result = write_column(&writer, list, column);

    lxw_error closed = workbook_close(workbook);
    return result != LXW_NO_ERROR ? result : closed;
}

/* libxlsxwriter prints its numbers with the locale's decimal mark, which spoils the workbook. */
static lxw_error write_workbook_with_points(const LuExportLayout *list, const char *path)
{
#ifdef G_OS_UNIX
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    locale_t previous = uselocale(plain);
    lxw_error result = write_workbook(list, path);

    uselocale(previous);
    freelocale(plain);
    return result;
#else
    return write_workbook(list, path);
#endif
}

/* What is still to be met in the parts of a workbook. */
typedef struct {
    gint64 values, strings;
} Missing;

static gboolean on_element(gpointer data, const char *name, const char **attributes,
                           G_GNUC_UNUSED GError **error)
{
    Missing *missing = data;

    missing->values -= g_str_equal(name, "v");
    missing->strings -= g_str_equal(name, "si");
    if (g_str_equal(name, "sst"))
        missing->strings += g_ascii_strtoll(lu_xml_attribute(attributes, "uniqueCount"), NULL, 10);
    return TRUE;
}

/* libxlsxwriter makes each part in a temporary file, and does not notice when one is cut short. */
static gboolean is_whole(GBytes *workbook, const LuExportLayout *list)
{
    static const LuXmlHandlers handlers = {.start = on_element};
    g_autoptr(LuPackage) package = lu_package_open(workbook, NULL);
    Missing missing = {0};

    for (guint i = 0; i < list->fields->len; i++) {
        const LuField *field = &g_array_index(list->fields, LuField, i);

        missing.values +=
            field->text != NULL ? *field->text != '\0' : field->value.kind != LU_MOMENT_NONE;
    }
    return package != NULL && lu_package_parse_all(package, &handlers, &missing, NULL) &&
           missing.values == 0 && missing.strings == 0;
}

static GBytes *fail_in_temporary_folder(const char *cause, GError **error)
{
    g_autofree char *folder = g_filename_display_name(g_get_tmp_dir());

    lu_fail(error, LU_ERROR_INVALID,
            _("The workbook could not be made in the temporary folder %s: %s"), folder, cause);
    return NULL;
}

GBytes *lu_xlsx_write(const LuExportLayout *list, GError **error)
{
    /* libxlsxwriter can only write to a file of its own opening. */
    g_auto(LuTemporaryFile) file = {0};
    int descriptor = lu_temporary_file_create(&file, g_get_tmp_dir(), 0600);
    char *data = NULL;
    gsize length = 0;

    if (descriptor < 0)
        return fail_in_temporary_folder(g_strerror(errno), error);
    g_close(descriptor, NULL);
    lxw_error result = write_workbook_with_points(list, file.path);
    if (result != LXW_NO_ERROR)
        return fail_in_temporary_folder(lxw_strerror(result), error);
    if (!g_file_get_contents(file.path, &data, &length, error))
        return NULL;

    g_autoptr(GBytes) workbook = g_bytes_new_take(data, length);
    return is_whole(workbook, list)
               ? g_steal_pointer(&workbook)
               : fail_in_temporary_folder(_("There is not enough room"), error);
}
