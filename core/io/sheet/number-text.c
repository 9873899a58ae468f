#include "core/io/sheet/number-text.h"

#include <math.h>
#include <string.h>

#define MAX_DIGITS 40
#define MAX_GROUPS 8

/* Runs of digits, and the mark in front of each but the first. */
typedef struct {
    char digits[MAX_DIGITS];
    guint digit_count, count;
    guint lengths[MAX_GROUPS];
    char marks[MAX_GROUPS]; /* '.', ',' or, for any mark that only parts thousands, ' ' */
} Groups;

/* The character at `*text` with full-width forms and signs made plain; moves past it. */
static char next_plain(const char **text)
{
    if ((guchar)(*text)[0] < 0x80)
        return **text == '\0' ? '\0' : *(*text)++;

    gunichar c = g_utf8_get_char(*text);
    *text = g_utf8_next_char(*text);
    if (c >= 0xFF01 && c <= 0xFF5E)
        return (char)(c - 0xFEE0);
    return c == 0x2212 || c == 0x2013 ? '-' : c == 0x2019 ? '\'' : '?';
}

static char peek_plain(const char *text)
{
    return next_plain(&text);
}

static gboolean read_groups(const char **text, Groups *groups)
{
    groups->count = 1;
    for (;;) {
        const char *after = *text;
        char c = next_plain(&after);

        if (g_ascii_isdigit(c)) {
            if (groups->digit_count == MAX_DIGITS)
                return FALSE;
            groups->digits[groups->digit_count++] = c;
            groups->lengths[groups->count - 1]++;
        } else if (c != '\0' && strchr(".,' ", c) != NULL && g_ascii_isdigit(peek_plain(after))) {
            if (groups->count == MAX_GROUPS)
                return FALSE;
            groups->marks[groups->count++] = c == '\'' ? ' ' : c;
        } else {
            return groups->digit_count > 0;
        }
        *text = after;
    }
}

/* Whether the first `count` groups are a whole number with its thousands parted. */
static gboolean are_thousands(const Groups *groups, guint count)
{
    if (groups->lengths[0] < 1 || groups->lengths[0] > 3 || groups->digits[0] == '0')
        return FALSE;
    for (guint i = 1; i < count; i++) {
        if (groups->lengths[i] != 3 || groups->marks[i] != groups->marks[1])
            return FALSE;
    }
    return TRUE;
}

/* Works out the decimal mark and the number of digits after it. */
static gboolean find_decimals(const Groups *groups, LuNumberText *number, guint *decimals)
{
    guint last = groups->count - 1;
    char mark = groups->marks[last];

    *decimals = 0;
    if (last == 0)
        return TRUE;
    if (mark == ' ' || (last > 1 && mark == groups->marks[1])) {
        number->mark = mark == ' ' ? 0 : mark == ',' ? '.' : ',';
        return are_thousands(groups, groups->count);
    }
    number->mark = mark;
    number->ambiguous = last == 1 && are_thousands(groups, 2);
    *decimals = groups->lengths[last];
    return last == 1 || are_thousands(groups, last);
}

static int read_exponent(const char **text)
{
    const char *c = *text;
    int exponent = 0;

    if (*c != 'e' && *c != 'E')
        return 0;
    c++;
    int sign = *c == '-' ? -1 : 1;
    if (*c == '-' || *c == '+')
        c++;
    for (int digits = 0; digits < 3 && g_ascii_isdigit(*c); digits++) {
        exponent = exponent * 10 + (*c++ - '0');
        *text = c;
    }
    return sign * exponent;
}

gboolean lu_number_scan(const char *text, LuNumberText *number)
{
    Groups groups = {0};
    guint decimals;
    double value = 0;

    *number = (LuNumberText){0};
    if (*text == '\'') /* how one types a number that is to stay text */
        text++;
    char sign = peek_plain(text);
    if (sign == '-' || sign == '+')
        next_plain(&text);
    if (!read_groups(&text, &groups) || !find_decimals(&groups, number, &decimals))
        return FALSE;

    const char *after_digits = text;
    int exponent = read_exponent(&text) - (int)decimals;
    if (text != after_digits)
        number->ambiguous = FALSE;
    else if (groups.count == 1 && g_str_equal(text, "."))
        text++;

    for (guint i = 0; i < groups.digit_count; i++)
        value = value * 10 + (groups.digits[i] - '0');
    if (exponent != 0 && value != 0)
        value = exponent < 0 ? value / pow(10, -exponent) : value * pow(10, exponent);
    number->value = sign == '-' ? -value : value;
    number->rest = text + strspn(text, " ");
    return TRUE;
}

double lu_number_value(const LuNumberText *number, char decimal_mark)
{
    return number->ambiguous && number->mark != decimal_mark ? round(number->value * 1000)
                                                             : number->value;
}
