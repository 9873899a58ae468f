#include "core/io/sheet/workbook-styles.h"

#include <math.h>
#include <string.h>

#include "core/io/sheet/number-text.h"
#include "core/model/date-text.h"

#define SECONDS_PER_DAY 86400
#define MAX_STYLES 1000000
#define MAX_PADDING 20
#define SHOWN_DIGITS 15
/* The serial numbers of 1970-01-01 and of the day after 9999-12-31. */
#define UNIX_EPOCH_1900 25569
#define UNIX_EPOCH_1904 24107
#define END_OF_DATES 2957004

typedef struct {
    GHashTable *formats; /* id → LuCellStyle */
    GArray *styles;
    gboolean in_formats, in_cell_styles;
} StyleReader;

static LuShownAs built_in_format(guint id)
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

/* The letters of a format code's first section, without its literal text, colours and locale. */
static char *format_letters(const char *code)
{
    GString *letters = g_string_new(NULL);

    for (const char *c = code; *c != '\0' && *c != ';'; c++) {
        gboolean elapsed = *c == '[' && c[1 + strspn(c + 1, "hHmMsS")] == ']';

        if (*c == '"' || (*c == '[' && !elapsed)) {
            c = strchr(c + 1, *c == '"' ? '"' : ']');
            if (c == NULL)
                break;
        } else if (strchr("\\_*", *c) != NULL && c[1] != '\0') {
            c++;
        } else {
            g_string_append_c(letters, g_ascii_tolower(*c));
        }
    }
    return g_string_free(letters, FALSE);
}

static LuCellStyle custom_format(const char *code)
{
    g_autofree char *letters = format_letters(code);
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
    return (LuCellStyle){.shown_as = has_time ? LU_SHOWN_AS_DURATION : LU_SHOWN_AS_NUMBER};
}

static gboolean on_start(gpointer data, const char *name, const char **attributes, GError **error)
{
    StyleReader *reader = data;
    guint id = g_ascii_strtoull(lu_xml_attribute(attributes, "numFmtId"), NULL, 10);

    reader->in_formats |= g_str_equal(name, "numFmts");
    reader->in_cell_styles |= g_str_equal(name, "cellXfs");
    if (reader->in_formats && g_str_equal(name, "numFmt")) {
        LuCellStyle style = custom_format(lu_xml_attribute(attributes, "formatCode"));

        g_hash_table_insert(reader->formats, GUINT_TO_POINTER(id), g_memdup2(&style, sizeof style));
    } else if (reader->in_cell_styles && g_str_equal(name, "xf")) {
        const LuCellStyle *custom = g_hash_table_lookup(reader->formats, GUINT_TO_POINTER(id));
        LuCellStyle style =
            custom != NULL ? *custom : (LuCellStyle){.shown_as = built_in_format(id)};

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

gboolean lu_workbook_read_styles(LuPackage *package, const char *part, GArray *styles,
                                 GError **error)
{
    static const LuXmlHandlers handlers = {.start = on_start, .end = on_end};
    g_autoptr(GHashTable) formats = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    StyleReader reader = {.formats = formats, .styles = styles};

    return lu_package_parse(package, part, &handlers, &reader, error);
}

static LuText duration_text(double days)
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
                   seconds % 60 != 0 ? "%s%" G_GINT64_FORMAT ":%02d:%02d"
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
        return lu_cell_native(pool, LU_CELL_NUMBER,
                              number_text(stored, value, style.padded_to).str);
    if (fabs(value) >= END_OF_DATES || (value < 0 && style.shown_as != LU_SHOWN_AS_DURATION))
        return lu_cell_native(pool, LU_CELL_ERROR, "####");
    if (style.shown_as == LU_SHOWN_AS_DURATION)
        return lu_cell_native(pool, LU_CELL_DURATION, duration_text(value).str);
    return lu_cell_native(
        pool, LU_CELL_DATE,
        lu_serial_to_text(value, style.shown_as == LU_SHOWN_AS_DATE_TIME, counts_from_1904).str);
}
