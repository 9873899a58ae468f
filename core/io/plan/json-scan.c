#include "core/io/plan/json-scan.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/model/error.h"

/* The largest plan, with every operation recorded, has 1,330,000 values and 204,000 objects. Its
 * listing, issued plans and history have 2,100,000 and 58,000 more. At these limits json-glib's
 * tree takes about 800 MB. */
#define MAX_VALUES 4000000
#define MAX_OBJECTS 300000
#define MAX_DEPTH 32
#define MAX_KEYS LU_MAX_MACHINES
#define MAX_NUMBER_LENGTH 100

typedef struct {
    const char *text, *end, *at;
    guint values, objects;
    GError **error;
} Scanner;

static gboolean scan_value(Scanner *scanner, guint depth);

static gboolean has_prefix(const char *data, gsize length, const char *prefix)
{
    return length >= strlen(prefix) && memcmp(data, prefix, strlen(prefix)) == 0;
}

/* Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII. */
static const char *find_utf16(const char *data, gsize length, gsize *mark_length)
{
    gboolean little = has_prefix(data, length, "\xff\xfe");
    gboolean big = has_prefix(data, length, "\xfe\xff");
    *mark_length = little || big ? 2 : has_prefix(data, length, "\xef\xbb\xbf") ? 3 : 0;
    if (little || (length >= 2 && data[0] && !data[1]))
        return "UTF-16LE";
    if (big || (length >= 2 && !data[0] && data[1]))
        return "UTF-16BE";
    return NULL;
}

char *lu_json_decode(const char *data, gsize length, gsize *decoded_length, GError **error)
{
    gsize mark;
    const char *utf16 = find_utf16(data, length, &mark);
    if (length == mark) {
        *decoded_length = 0;
        return g_strdup("");
    }
    if (!utf16) {
        *decoded_length = length - mark;
        return g_string_free(g_string_new_len(data + mark, (gssize)*decoded_length), FALSE);
    }
    char *text =
        g_convert(data + mark, (gssize)(length - mark), "UTF-8", utf16, NULL, decoded_length, NULL);
    if (!text)
        lu_fail(error, LU_ERROR_INVALID, _("The file begins as UTF-16 text but is damaged"));
    return text;
}

static gboolean is_space(char c)
{
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
}

gboolean lu_json_opens_object(const char *data, gsize length)
{
    gsize at;
    gboolean wide = find_utf16(data, length, &at) != NULL;
    while (at < length && (is_space(data[at]) || (wide && !data[at])))
        at++;
    return at < length && data[at] == '{';
}

G_GNUC_PRINTF(3, 4)
static gboolean refuse(Scanner *scanner, LuError code, const char *format, ...)
{
    guint line = 1, column = 1;
    for (const char *c = scanner->text; c < scanner->at; c++) {
        if (*c == '\n') {
            line++;
            column = 1;
        } else if ((*c & 0xc0) != 0x80) {
            column++;
        }
    }
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return lu_fail(scanner->error, code, _("line %u, column %u: %s"), line, column, cause);
}

static gboolean unexpected(Scanner *scanner, const char *cause)
{
    if (scanner->at >= scanner->end)
        cause = _("The file ends too soon; it may have been cut short");
    return refuse(scanner, LU_ERROR_INVALID, "%s", cause);
}

static void skip_space(Scanner *scanner)
{
    while (is_space(*scanner->at))
        scanner->at++;
}

static gboolean take(Scanner *scanner, const char *word)
{
    gboolean found = strncmp(scanner->at, word, strlen(word)) == 0;
    if (found)
        scanner->at += strlen(word);
    return found;
}

/* The value of a \uXXXX at `text`, or -1. */
static int code_unit_at(const char *text)
{
    if (text[0] != '\\' || text[1] != 'u')
        return -1;
    int unit = 0;
    for (guint i = 2; i < 6; i++) {
        if (!g_ascii_isxdigit(text[i]))
            return -1;
        unit = unit * 16 + g_ascii_xdigit_value(text[i]);
    }
    return unit;
}

static gboolean scan_escape(Scanner *scanner, gunichar *character)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = scanner->at[1] ? strchr(letters, scanner->at[1]) : NULL;
    if (letter) {
        *character = (guchar)meanings[letter - letters];
        scanner->at += 2;
        return TRUE;
    }
    int unit = code_unit_at(scanner->at);
    if (unit < 0)
        return unexpected(scanner, _("This is not a JSON escape. Write a backslash twice"));
    if (unit == 0)
        return unexpected(scanner, _("Text cannot hold the NUL character"));
    *character = unit;
    if (unit >= 0xd800 && unit <= 0xdfff) {
        int low = code_unit_at(scanner->at + 6);
        if (unit >= 0xdc00 || low < 0xdc00 || low > 0xdfff)
            return unexpected(scanner, _("This escape is only half of a character"));
        *character = 0x10000 + ((unit - 0xd800) << 10) + (low - 0xdc00);
        scanner->at += 6;
    }
    scanner->at += 6;
    return TRUE;
}

/* Appends the characters to `decoded` unless it is NULL. */
static gboolean scan_string(Scanner *scanner, GString *decoded)
{
    for (scanner->at++; *scanner->at != '"';) {
        if ((guchar)*scanner->at < 0x20)
            return unexpected(scanner, _("A closing quotation mark is missing, or the text holds "
                                         "a control character"));
        if (*scanner->at == '\\') {
            gunichar character = 0;
            if (!scan_escape(scanner, &character))
                return FALSE;
            if (decoded)
                g_string_append_unichar(decoded, character);
        } else {
            if (decoded)
                g_string_append_c(decoded, *scanner->at);
            scanner->at++;
        }
    }
    scanner->at++;
    return TRUE;
}

static gboolean take_digits(Scanner *scanner)
{
    const char *first = scanner->at;
    while (g_ascii_isdigit(*scanner->at))
        scanner->at++;
    return scanner->at > first;
}

static gboolean scan_number(Scanner *scanner)
{
    const char *first = scanner->at;
    take(scanner, "-");
    gboolean valid = take(scanner, "0") ? !g_ascii_isdigit(*scanner->at) : take_digits(scanner);
    const char *integer_end = scanner->at;
    if (valid && take(scanner, "."))
        valid = take_digits(scanner);
    if (valid && (take(scanner, "e") || take(scanner, "E"))) {
        if (!take(scanner, "+"))
            take(scanner, "-");
        valid = take_digits(scanner);
    }
    const char *last = scanner->at;
    scanner->at = first;
    if (!valid)
        return unexpected(scanner, _("This is not a number as JSON writes it, such as 12.5"));
    errno = 0;
    if (last == integer_end)
        g_ascii_strtoll(first, NULL, 10);
    if (errno == ERANGE || last - first > MAX_NUMBER_LENGTH)
        return refuse(scanner, LU_ERROR_LIMIT,
                      _("This number has too many digits. The limit for a time is 1,000,000,000"));
    scanner->at = last;
    return TRUE;
}

static gboolean scan_key(Scanner *scanner, GPtrArray *keys)
{
    const char *first = scanner->at;
    if (*first != '"')
        return unexpected(scanner, _("A key in double quotation marks should be here"));
    if (keys->len == MAX_KEYS)
        return refuse(scanner, LU_ERROR_LIMIT, _("An object can have at most %d keys"), MAX_KEYS);
    g_autoptr(GString) key = g_string_new(NULL);
    if (!scan_string(scanner, key))
        return FALSE;
    if (g_ptr_array_find_with_equal_func(keys, key->str, g_str_equal, NULL)) {
        LuQuote shown = lu_quote(key->str);
        scanner->at = first;
        return refuse(scanner, LU_ERROR_INVALID, _("The key “%s” is given twice"), shown.str);
    }
    g_ptr_array_add(keys, g_string_free(g_steal_pointer(&key), FALSE));
    skip_space(scanner);
    return take(scanner, ":") || unexpected(scanner, _("A colon should follow the key"));
}

/* An object when `keys` is given, else an array. */
static gboolean scan_members(Scanner *scanner, guint depth, GPtrArray *keys)
{
    const char *closer = keys ? "}" : "]";
    if (depth == MAX_DEPTH)
        return refuse(scanner, LU_ERROR_LIMIT, _("The file is nested more than %d levels deep"),
                      MAX_DEPTH);
    scanner->at++;
    skip_space(scanner);
    if (take(scanner, closer))
        return TRUE;
    do {
        skip_space(scanner);
        if (*scanner->at == *closer)
            return unexpected(scanner, _("There is a comma too many before this bracket"));
        if ((keys && !scan_key(scanner, keys)) || !scan_value(scanner, depth + 1))
            return FALSE;
        skip_space(scanner);
    } while (take(scanner, ","));
    return take(scanner, closer) || unexpected(scanner, keys ? _("A comma or “}” should be here")
                                                             : _("A comma or “]” should be here"));
}

static gboolean scan_value(Scanner *scanner, guint depth)
{
    skip_space(scanner);
    char first = *scanner->at;
    scanner->objects += first == '{';
    if (++scanner->values > MAX_VALUES || scanner->objects > MAX_OBJECTS)
        return refuse(scanner, LU_ERROR_LIMIT,
                      _("The file is past the limit of %d values or %d objects. A plan can have "
                        "at most %d jobs and %d machines"),
                      MAX_VALUES, MAX_OBJECTS, LU_MAX_JOBS, LU_MAX_STAGES);
    if (first == '{') {
        g_autoptr(GPtrArray) keys = g_ptr_array_new_with_free_func(g_free);
        return scan_members(scanner, depth, keys);
    }
    if (first == '[')
        return scan_members(scanner, depth, NULL);
    if (first == '"')
        return scan_string(scanner, NULL);
    if (first == '-' || g_ascii_isdigit(first))
        return scan_number(scanner);
    return take(scanner, "true") || take(scanner, "false") || take(scanner, "null") ||
           unexpected(scanner, _("A value should be here. Text needs double quotation marks"));
}

gboolean lu_json_scan(const char *text, gsize length, GError **error)
{
    Scanner scanner = {.text = text, .end = text + length, .error = error};
    if (!g_utf8_validate_len(text, length, &scanner.at))
        return refuse(&scanner, LU_ERROR_INVALID,
                      _("This is not UTF-8 text. Save the file as UTF-8"));
    scanner.at = text;
    skip_space(&scanner);
    if (scanner.at == scanner.end)
        return refuse(&scanner, LU_ERROR_INVALID, _("The file is empty"));
    if (!scan_value(&scanner, 0))
        return FALSE;
    skip_space(&scanner);
    return scanner.at == scanner.end ||
           unexpected(&scanner, _("There is more text after the end of the plan"));
}
