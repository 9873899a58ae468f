#include "core/model/error.h"

G_DEFINE_QUARK(lineup_error, lu_error)

gboolean lu_fail(GError **error, LuError code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (error != NULL)
        g_propagate_error(error, g_error_new_valist(LU_ERROR, code, format, arguments));
    va_end(arguments);
    return FALSE;
}

void lu_notice(GPtrArray *notices, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (notices != NULL)
        g_ptr_array_add(notices, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

LuQuote lu_shorten(const char *text)
{
    LuQuote quote = {""};
    g_autofree char *head = g_strndup(text, sizeof quote.str);
    g_autofree char *valid = g_utf8_make_valid(head, -1);
    g_utf8_strncpy(quote.str, valid, LU_QUOTE_CHARACTERS);
    if (g_utf8_strlen(valid, -1) > LU_QUOTE_CHARACTERS)
        g_strlcat(quote.str, "…", sizeof quote.str);
    return quote;
}

/* Unicode's blocks for such scripts, and its marks that turn text round. */
static gboolean runs_leftwards(gunichar c)
{
    return (c >= 0x590 && c <= 0x8FF) || (c >= 0xFB1D && c <= 0xFDFF) ||
           (c >= 0xFE70 && c <= 0xFEFC) || (c >= 0x10800 && c <= 0x10FFF) ||
           (c >= 0x1E800 && c <= 0x1EFFF) || c == 0x200F || c == 0x202B || c == 0x202E ||
           c == 0x2067;
}

LuQuote lu_quote(const char *text)
{
    enum { LEFT_TO_RIGHT_MARK = 0x200E, FIRST_STRONG_ISOLATE = 0x2068, END_OF_ISOLATE = 0x2069 };
    LuQuote quote = lu_shorten(text);
    const char *c = quote.str;

    while (*c != '\0' && !runs_leftwards(g_utf8_get_char(c)))
        c = g_utf8_next_char(c);
    if (*c == '\0')
        return quote;

    /* Pango takes a sentence's direction from its first letter, even inside an isolate. */
    g_autoptr(GString) isolated = g_string_new(quote.str);
    g_string_prepend_unichar(isolated, FIRST_STRONG_ISOLATE);
    g_string_prepend_unichar(isolated, LEFT_TO_RIGHT_MARK);
    g_string_append_unichar(isolated, END_OF_ISOLATE);
    g_strlcpy(quote.str, isolated->str, sizeof quote.str);
    return quote;
}
