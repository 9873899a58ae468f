#include "core/io/sheet/number-format.h"

#include <string.h>

/* In a picture. XML holds no such characters. */
#define PADDED_DIGIT '\1'
#define DIGIT '\2'
#define DIGITS "\1\2"

static void add_text(LuNumberFormat *format, const char *text, gsize length)
{
    g_string_append_len(format->literal, text, (gssize)length);
    g_string_append_len(format->picture, text, (gssize)length);
}

static void add_code(LuNumberFormat *format, char code)
{
    const gboolean in_decimals = strchr(format->letters->str, '.') != NULL;

    g_string_append_c(format->letters, g_ascii_tolower(code));
    if (strchr("0#?@", code) != NULL && !in_decimals)
        g_string_append_c(format->picture, code == '0' ? PADDED_DIGIT : DIGIT);
    else if (g_str_has_suffix(format->letters->str, "general"))
        g_string_append_c(format->picture, DIGIT);
    else if (strchr("-() ", code) != NULL && !g_str_has_suffix(format->letters->str, "e-"))
        g_string_append_c(format->picture, code);
}

LuNumberFormat lu_number_format_parse(const char *code)
{
    LuNumberFormat format = {g_string_new(NULL), g_string_new(NULL), g_string_new(NULL)};

    for (const char *c = code; *c != '\0' && *c != ';'; c++) {
        gboolean elapsed = *c == '[' && c[1 + strspn(c + 1, "hHmMsS")] == ']';

        if (*c == '"' || (*c == '[' && !elapsed)) {
            const char *end = strchr(c + 1, *c == '"' ? '"' : ']');

            if (end == NULL)
                break;
            if (*c == '"') {
                add_text(&format, c + 1, end - c - 1);
            } else if (c[1] == '$' && c[2] != '-') {
                g_string_append_c(format.literal, '$');
                g_string_append_len(format.picture, c + 2, (gssize)strcspn(c + 2, "-]"));
            }
            c = end;
        } else if (strchr("\\_*", *c) != NULL && c[1] != '\0') {
            const char *next = g_utf8_next_char(c + 1);

            if (*c == '\\')
                add_text(&format, c + 1, next - c - 1);
            c = next - 1;
        } else if (*c == '$' || (guchar)*c >= 0x80) {
            add_text(&format, c, 1);
        } else {
            add_code(&format, *c);
        }
    }
    return format;
}

void lu_number_format_clear(LuNumberFormat *format)
{
    g_string_free(format->letters, TRUE);
    g_string_free(format->literal, TRUE);
    g_string_free(format->picture, TRUE);
}

gboolean lu_picture_adds_text(const char *picture)
{
    return picture[strspn(picture, DIGITS " ")] != '\0' && strpbrk(picture, DIGITS) != NULL;
}

char *lu_number_format_show(const char *picture, const char *value)
{
    const char *first = strpbrk(picture, DIGITS);
    const gboolean is_whole = value[strspn(value, G_CSET_DIGITS)] == '\0';
    gsize left = strlen(value);
    GString *shown = g_string_new(NULL);

    /* A whole number fills the marks from the right, and the first mark takes what is left. */
    for (const char *c = picture + strlen(picture); c-- > picture;) {
        const gsize taken = c == first ? left : is_whole ? MIN(left, 1) : 0;

        if (*c != PADDED_DIGIT && *c != DIGIT) {
            g_string_prepend_c(shown, *c);
        } else if (taken > 0) {
            left -= taken;
            g_string_prepend_len(shown, value + left, (gssize)taken);
        } else if (*c == PADDED_DIGIT && is_whole) {
            g_string_prepend_c(shown, '0');
        }
    }
    return g_string_free(shown, FALSE);
}
