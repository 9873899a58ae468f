#include "core/io/sheet/workbook-styles.h"

#include <math.h>
#include <string.h>

#include "core/io/sheet/date-forms.h"
#include "core/io/sheet/measure.h"
#include "core/io/sheet/number-format.h"
#include "core/io/sheet/number-text.h"
#include "core/model/time-text.h"

#define SECONDS_PER_DAY 86400
#define MAX_STYLES 1000000
#define MAX_PADDING 20
#define MAX_PICTURE_BYTES 64
#define SHOWN_DIGITS 15
#define NO_DATE "1900-01-00" /* what a formula makes of a blank cell */
/* The serial numbers of 1970-01-01 and of the day after 9999-12-31. */
#define UNIX_EPOCH_1900 25569
#define UNIX_EPOCH_1904 24107
#define END_OF_DATES 2957004

typedef struct {
    GHashTable *formats; /* id → LuCellStyle */
    GArray *styles;
    LuCellPool *pool;
    gboolean in_formats, in_cell_styles;
} StyleReader;

static LuShownAs built_in_form(guint id)
{
    if (id == 9 || id == 10)
        return LU_SHOWN_AS_PERCENT;
    if (id == 22)
        return LU_SHOWN_AS_DATE_TIME;
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47))
        return LU_SHOWN_AS_DURATION;
    /* From 27 on they are the East Asian date formats. */
    if ((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))
        return LU_SHOWN_AS_DATE;
    return LU_SHOWN_AS_NUMBER;
}

LuCellStyle lu_cell_style_of_id(GHashTable *formats, guint id)
{
    const LuCellStyle *custom = g_hash_table_lookup(formats, GUINT_TO_POINTER(id));
    return custom != NULL ? *custom
                          : (LuCellStyle){.shown_as = built_in_form(id),
                                          .no_time = (id >= 5 && id <= 8) || id == 42 || id == 44,
                                          .shows_seconds = id == 45 || id == 47};
}

static LuCellStyle style_of_letters(const char *letters)
{
    gboolean has_time = strpbrk(letters, "hs[") != NULL;
    gsize zeros = strspn(letters, "0");

    if (strstr(letters, "general") != NULL || strstr(letters, "standard") != NULL ||
        strpbrk(letters, "#?@") != NULL)
        return (LuCellStyle){.shown_as = strchr(letters, '%') ? LU_SHOWN_AS_PERCENT : 0};
    if (letters[zeros] == '\0')
        return (LuCellStyle){.padded_to = MIN(zeros, MAX_PADDING)};
    if (strchr(letters, '%') != NULL)
        return (LuCellStyle){.shown_as = LU_SHOWN_AS_PERCENT};
    if (zeros > 0)
        return (LuCellStyle){0};
    if (strpbrk(letters, "yd") != NULL || (strchr(letters, 'm') != NULL && !has_time))
        return (LuCellStyle){.shown_as = has_time ? LU_SHOWN_AS_DATE_TIME : LU_SHOWN_AS_DATE};
    return (LuCellStyle){.shown_as = has_time ? LU_SHOWN_AS_DURATION : LU_SHOWN_AS_NUMBER,
                         .shows_seconds =
                             strchr(letters, 's') != NULL && strchr(letters, 'h') == NULL};
}

LuCellStyle lu_cell_style_of_code(LuCellPool *pool, const char *code)
{
    g_auto(LuNumberFormat) format = lu_number_format_parse(code);
    const GString *literal = format.literal, *picture = format.picture;
    LuCellStyle style = style_of_letters(format.letters->str);
    LuMeasure measure;

    if (style.shown_as != LU_SHOWN_AS_NUMBER || !g_utf8_validate(literal->str, -1, NULL))
        return style;

    LuText key = lu_word_key(literal->str);
    if (lu_measure_parse(literal->str, &measure) && measure.pieces <= 1) {
        style.unit = measure.unit;
        style.per_piece = measure.pieces;
    }
    /* A lone "m" may be minutes. */
    style.no_time =
        measure.is_rate || (style.unit == LU_UNIT_NONE && !g_str_equal(key.str, "m") &&
                            (lu_word_match(&key, LU_WORD_MEASURE) ||
                             lu_word_match(&key, LU_WORD_PIECE) || g_str_equal(key.str, "원")));
    if (picture->len <= MAX_PICTURE_BYTES && lu_picture_adds_text(picture->str) &&
        g_utf8_validate(picture->str, -1, NULL)) {
        style.picture = lu_cell_native(pool, LU_CELL_TEXT, picture->str).text;
        style.is_for_text = strchr(format.letters->str, '@') != NULL;
        style.is_label = !style.no_time && style.unit == LU_UNIT_NONE &&
                         g_unichar_isalpha(g_utf8_get_char(picture->str));
    }
    return style;
}

static gboolean on_start(gpointer data, const char *name, const char **attributes, GError **error)
{
    StyleReader *reader = data;
    guint id = g_ascii_strtoull(lu_xml_attribute(attributes, "numFmtId"), NULL, 10);

    reader->in_formats |= g_str_equal(name, "numFmts");
    reader->in_cell_styles |= g_str_equal(name, "cellXfs");
    if (reader->in_formats && g_str_equal(name, "numFmt")) {
        LuCellStyle style =
            lu_cell_style_of_code(reader->pool, lu_xml_attribute(attributes, "formatCode"));

        g_hash_table_insert(reader->formats, GUINT_TO_POINTER(id), g_memdup2(&style, sizeof style));
    } else if (reader->in_cell_styles && g_str_equal(name, "xf")) {
        LuCellStyle style = lu_cell_style_of_id(reader->formats, id);
        g_array_append_val(reader->styles, style);
    }
    return reader->styles->len + g_hash_table_size(reader->formats) <= MAX_STYLES ||
           lu_fail_table_size(error);
}

static gboolean on_end(gpointer data, const char *name, G_GNUC_UNUSED GError **error)
{
    StyleReader *reader = data;

    reader->in_formats &= !g_str_equal(name, "numFmts");
    reader->in_cell_styles &= !g_str_equal(name, "cellXfs");
    return TRUE;
}

gboolean lu_workbook_read_styles(LuPackage *package, const char *part, LuCellPool *pool,
                                 GArray *styles, GError **error)
{
    static const LuXmlHandlers handlers = {.start = on_start, .end = on_end};
    g_autoptr(GHashTable) formats = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    StyleReader reader = {.formats = formats, .styles = styles, .pool = pool};

    return lu_package_parse(package, part, &handlers, &reader, error);
}

/* With `shows_seconds` it has three parts, so that it is not taken for minutes and seconds. */
static LuText duration_text(double days, gboolean shows_seconds)
{
    gint64 milliseconds = llround(fabs(days) * SECONDS_PER_DAY * 1000);
    gint64 seconds = milliseconds / 1000;
    const char *sign = days < 0 ? "-" : "";
    LuText text;

    if (milliseconds % 1000 != 0)
        g_snprintf(text.str, sizeof text.str, "%s%" G_GINT64_FORMAT ".%03d0 s", sign, seconds,
                   (int)(milliseconds % 1000));
    else
        g_snprintf(text.str, sizeof text.str,
                   seconds % 60 != 0 || shows_seconds ? "%s%" G_GINT64_FORMAT ":%02d:%02d"
                                                      : "%s%" G_GINT64_FORMAT ":%02d%.0d",
                   sign, seconds / 3600, (int)(seconds / 60 % 60), (int)(seconds % 60));
    return text;
}

LuText lu_serial_to_text(double serial, gboolean shows_time, gboolean counts_from_1904)
{
    gint64 seconds = llround(serial * SECONDS_PER_DAY);
    /* The 1900 system counts a 29 February that 1900 did not have. */
    gint64 epoch = counts_from_1904 ? UNIX_EPOCH_1904 : UNIX_EPOCH_1900 - (serial < 60);
    gboolean has_time = shows_time || seconds % SECONDS_PER_DAY != 0;

    return lu_date_to_text((LuMoment){has_time ? LU_MOMENT_DATE_TIME : LU_MOMENT_DATE,
                                      seconds * LU_WALL_SECOND - epoch * LU_WALL_DAY},
                           ' ');
}

static LuText number_text(const char *stored, double value, guint padded_to)
{
    gsize digits = strspn(stored, G_CSET_DIGITS);
    LuText text = {""};

    if (stored[digits] == '\0' && digits <= MAX_PADDING) {
        gsize padding = padded_to > digits ? padded_to - digits : 0;

        memset(text.str, '0', padding);
        memcpy(text.str + padding, stored, digits);
    } else if (strlen(stored) <= SHOWN_DIGITS || strpbrk(stored, "eE") != NULL) {
        g_strlcpy(text.str, stored, sizeof text.str);
        if (g_str_has_suffix(text.str, ".0"))
            text.str[strlen(text.str) - 2] = '\0';
    } else {
        /* Fifteen digits are what a spreadsheet shows; the rest is noise. */
        g_ascii_formatd(text.str, sizeof text.str, "%.15g", value);
    }
    return text;
}

LuCell lu_cell_in_style(LuCellPool *pool, LuCell cell, LuCellStyle style)
{
    if (style.picture == NULL || cell.text == NULL || strlen(cell.text) > MAX_PICTURE_BYTES)
        return cell;

    g_autofree char *shown = lu_number_format_show(style.picture, cell.text);
    return style.is_label ? lu_cell_from_text(pool, shown, strlen(shown))
                          : lu_cell_dressed(pool, cell, shown);
}

static LuCell number_cell(LuCellPool *pool, LuText text, LuCellStyle style)
{
    if (style.unit != LU_UNIT_NONE) {
        g_autofree char *with_unit = g_strconcat(
            text.str, " ", style.unit == LU_UNIT_DAY ? "days" : lu_unit_to_code(style.unit),
            style.per_piece ? "/pc" : "", NULL);
        return lu_cell_native(pool, LU_CELL_DURATION, with_unit);
    }
    LuCell cell = lu_cell_native(pool, LU_CELL_NUMBER, text.str);
    cell.no_time = style.no_time;
    return lu_cell_in_style(pool, cell, style);
}

LuCell lu_cell_from_stored_number(LuCellPool *pool, const char *stored, LuCellStyle style,
                                  gboolean counts_from_1904)
{
    LuNumberText number;

    if (stored[strspn(stored, G_CSET_DIGITS "+-.eE")] != '\0' || !lu_number_scan(stored, &number) ||
        *number.rest != '\0' || !isfinite(number.value))
        return lu_cell_from_text(pool, stored, strlen(stored));

    double value = number.value;
    if (style.shown_as == LU_SHOWN_AS_PERCENT) {
        g_autofree char *text = g_strdup_printf("%.0f%%", CLAMP(value * 100, -1e9, 1e9));
        return lu_cell_native(pool, LU_CELL_TEXT, text);
    }
    if (style.shown_as == LU_SHOWN_AS_NUMBER)
        return number_cell(pool, number_text(stored, value, style.padded_to), style);
    if (fabs(value) >= END_OF_DATES || (value < 0 && style.shown_as != LU_SHOWN_AS_DURATION))
        return lu_cell_native(pool, LU_CELL_ERROR, "####");
    if (style.shown_as == LU_SHOWN_AS_DURATION)
        return lu_cell_native(pool, LU_CELL_DURATION,
                              duration_text(value, style.shows_seconds).str);
    if (value == 0)
        return lu_cell_native(pool, LU_CELL_DATE, NO_DATE);
    return lu_cell_native(
        pool, LU_CELL_DATE,
        lu_serial_to_text(value, style.shown_as == LU_SHOWN_AS_DATE_TIME, counts_from_1904).str);
}

LuCell lu_cell_from_stored_date(LuCellPool *pool, const char *stored, LuCellStyle style)
{
    gboolean has_date = strlen(stored) >= strlen("2027-01-04") && stored[4] == '-';
    g_autofree char *as_elapsed = g_strconcat("0 days ", stored + (*stored == 'T'), NULL);
    g_autofree char *local = g_strndup(stored, strcspn(stored, "Z"));
    double seconds;
    LuMoment date;

    if ((lu_elapsed_parse(stored, &seconds) || lu_elapsed_parse(as_elapsed, &seconds)) &&
        seconds < (double)END_OF_DATES * SECONDS_PER_DAY)
        return lu_cell_native(pool, LU_CELL_DURATION,
                              duration_text(seconds / SECONDS_PER_DAY, style.shows_seconds).str);
    /* A time of day is stored as a moment of day 0, which programs put on one of two dates. */
    if (has_date && style.shown_as == LU_SHOWN_AS_DURATION &&
        g_str_has_prefix(stored, "1899-12-3") &&
        lu_date_parse(local, LU_DATE_ORDER_UNKNOWN, &date, NULL)) {
        LuWallTime since = date.value - lu_floor_div(date.value, LU_WALL_DAY) * LU_WALL_DAY;

        return lu_cell_native(pool, LU_CELL_DURATION,
                              duration_text((double)since / LU_WALL_DAY, style.shows_seconds).str);
    }
    if (has_date && lu_date_parse(local, LU_DATE_ORDER_UNKNOWN, &date, NULL))
        return lu_cell_native(
            pool, LU_CELL_DATE,
            g_str_has_prefix(stored, "1899-12-3") ? NO_DATE : lu_date_to_text(date, ' ').str);
    return lu_cell_from_text(pool, local, strlen(local));
}
