#include "core/io/sheet/encoding.h"

#include <glib/gi18n-lib.h>
#include <string.h>
#include <uchardet.h>

#include "core/model/error.h"

#define DETECTED_BYTES 65536 /* uchardet takes seconds over the largest file */
#define END_OF_DOS_FILE '\x1A'
#define UTF8_BOM "\xEF\xBB\xBF"

static const char *marked_encoding(const char *data, gsize length)
{
    static const struct {
        const char *mark;
        gsize length;
        const char *name;
    } marks[] = {
        {UTF8_BOM, 3, "UTF-8"},          {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++) {
        if (length >= marks[i].length && memcmp(data, marks[i].mark, marks[i].length) == 0)
            return marks[i].name;
    }
    return NULL;
}

/* In UTF-16, digits and separators have a zero byte on the same side. */
static const char *unmarked_utf16(const char *data, gsize length)
{
    gsize little = 0, big = 0, pairs = MIN(length, 4096) / 2;

    for (gsize i = 0; i < pairs; i++) {
        little += data[2 * i] != 0 && data[2 * i + 1] == 0;
        big += data[2 * i] == 0 && data[2 * i + 1] != 0;
    }
    if (MAX(little, big) * 4 <= pairs || MIN(little, big) * 4 > MAX(little, big))
        return NULL;
    return little > big ? "UTF-16LE" : "UTF-16BE";
}

/* Also true of UTF-8 with a few damaged bytes, which is refused rather than read as Latin. */
static gboolean is_mostly_utf8(const char *data, gsize length)
{
    gsize good = 0, bad = 0;

    if (g_utf8_validate_len(data, length, NULL))
        return TRUE;
    for (gsize i = 0; i < length; i++) {
        if ((guchar)data[i] < 0x80)
            continue;
        if (g_utf8_get_char_validated(data + i, (gssize)(length - i)) > 0x10FFFF) {
            bad++;
        } else {
            good++;
            i += g_utf8_skip[(guchar)data[i]] - 1;
        }
    }
    return good >= 3 * bad;
}

/* NULL for a legacy code page. */
static const char *unicode_encoding(const char *data, gsize length)
{
    const char *name = marked_encoding(data, length);

    if (name == NULL)
        name = unmarked_utf16(data, length);
    if (name == NULL && (memchr(data, 0, length) != NULL || is_mostly_utf8(data, length)))
        name = "UTF-8";
    return name;
}

static char *detect_encoding(const char *data, gsize length)
{
    const char *unicode = unicode_encoding(data, length);
    if (unicode != NULL)
        return g_strdup(unicode);

    const char *sample = data;
    for (const char *c = data; (guchar)*c < 0x80; c++)
        sample = *c == '\n' && c - sample > DETECTED_BYTES / 2 ? c : sample;
    uchardet_t detector = uchardet_new();
    uchardet_handle_data(detector, sample, MIN(data + length - sample, DETECTED_BYTES));
    uchardet_data_end(detector);
    const char *name = uchardet_get_charset(detector);
    /* With no answer, the refusal names the first line that is not UTF-8. */
    char *encoding = g_strdup(lu_encoding_is_known(name) ? name : "UTF-8");
    uchardet_delete(detector);
    return encoding;
}

gboolean lu_is_unicode(GBytes *content)
{
    gsize length;
    const char *data = g_bytes_get_data(content, &length);

    return length == 0 || unicode_encoding(data, length) != NULL;
}

gboolean lu_encoding_is_known(const char *encoding)
{
    g_autofree char *nothing = g_convert("", 0, "UTF-8", encoding, NULL, NULL, NULL);

    /* Suffixes such as //IGNORE would drop what cannot be read. */
    return nothing != NULL && *encoding != '\0' && strchr(encoding, '/') == NULL;
}

void lu_unify_line_ends(char *text)
{
    char *out = text;

    for (const char *c = text; *c != '\0'; c++) {
        /* Text written twice through a Windows text stream ends its lines with CR CR LF. */
        if (c[0] == '\r' && (c[1] == '\n' || (c[1] == '\r' && c[2] == '\n')))
            continue;
        *out++ = *c == '\r' ? '\n' : *c;
    }
    *out = '\0';
}

static guint line_at(const char *data, gsize offset)
{
    guint line = 1;

    for (gsize i = 0; i < offset; i++)
        line += data[i] == '\n';
    return line;
}

static char *convert(const char *data, gsize length, const char *encoding, GError **error)
{
    gsize read = 0, written = 0;
    g_autofree char *text =
        g_convert(data, (gssize)length, "UTF-8", encoding, &read, &written, NULL);

    while (text != NULL && written > 0 &&
           (text[written - 1] == '\0' || text[written - 1] == END_OF_DOS_FILE))
        text[--written] = '\0';
    if (text != NULL ? strlen(text) < written
                     : !strstr(encoding, "UTF-16") && memchr(data, 0, length)) {
        lu_fail(error, LU_ERROR_INVALID,
                _("This is not a plan, a text table or an Excel workbook (.xlsx): line %u holds "
                  "binary data."),
                text != NULL ? line_at(text, strlen(text)) : line_at(data, strlen(data)));
        return NULL;
    }
    if (text == NULL || read < length || !g_utf8_validate_len(text, written, NULL)) {
        lu_fail(error, LU_ERROR_AMBIGUOUS, _("Line %u is not valid text in the encoding %s."),
                line_at(data, MIN(read, length)), encoding);
        return NULL;
    }
    return g_steal_pointer(&text);
}

char *lu_decode_text(GBytes *content, const char *encoding, char **used, GError **error)
{
    gsize length;
    const char *data = g_bytes_get_data(content, &length);

    if (length == 0)
        data = "";
    if (encoding != NULL && !lu_encoding_is_known(encoding)) {
        lu_fail(error, LU_ERROR_AMBIGUOUS, _("“%s” is not a known encoding."), encoding);
        return NULL;
    }
    g_autofree char *name = encoding != NULL ? g_strdup(encoding) : detect_encoding(data, length);
    char *text = convert(data, length, name, error);
    if (text == NULL)
        return NULL;

    if (g_str_has_prefix(text, UTF8_BOM))
        memmove(text, text + 3, strlen(text + 3) + 1);
    lu_unify_line_ends(text);
    if (used != NULL)
        *used = g_steal_pointer(&name);
    return text;
}
