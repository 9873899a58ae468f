#include "core/io/import/benchmark/lines.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/model/error.h"
#include "core/model/time-text.h"

#define BLANKS " \t"
#define SMALLEST_SEED 100000
#define SHOWN_BYTES 40

gboolean lu_word_is_number(const char *word, gsize length)
{
    gsize whole = strspn(word, G_CSET_DIGITS);

    return whole == length || (whole > 0 && word[whole] == '.' &&
                               whole + 1 + strspn(word + whole + 1, G_CSET_DIGITS) == length);
}

gsize lu_word_length(const char *word)
{
    return strcspn(word, BLANKS "\n");
}

const char *lu_next_word(const char *word)
{
    word += lu_word_length(word);
    return word + strspn(word, BLANKS);
}

gboolean lu_next_line(LuTextLine *line)
{
    const char *c = line->end;

    for (; g_ascii_isspace(*c) && strchr(BLANKS "\n", *c) != NULL; c++)
        line->number += *c == '\n';
    line->start = c;
    line->words = line->numbers = 0;
    for (; *c != '\0' && *c != '\n'; c = lu_next_word(c)) {
        line->words++;
        line->numbers += lu_word_is_number(c, lu_word_length(c));
    }
    line->end = c;
    return line->words > 0;
}

gboolean lu_line_has(const LuTextLine *line, const char *phrase)
{
    g_autofree char *lower = g_ascii_strdown(line->start, MIN(line->end - line->start, 200));

    return strstr(lower, phrase) != NULL;
}

guint64 lu_line_whole_word(const LuTextLine *line, guint index)
{
    const char *word = line->start;

    while (index-- > 0)
        word = lu_next_word(word);
    return g_ascii_strtoull(word, NULL, 10);
}

gboolean lu_line_is_head(const LuTextLine *line)
{
    return line->numbers == line->words && line->words >= 2 && line->words <= 5 &&
           memchr(line->start, '.', line->end - line->start) == NULL &&
           (line->words == 2 || lu_line_whole_word(line, 2) >= SMALLEST_SEED);
}

gboolean lu_line_fits_head(const LuTextLine *head, const LuTextLine *row)
{
    return row->words == lu_line_whole_word(head, 0) || row->words == lu_line_whole_word(head, 1) ||
           row->words == 2 * lu_line_whole_word(head, 1);
}

gboolean lu_line_read_time(const LuTextLine *line, const char *word, LuTime *time, GError **error)
{
    if (!lu_word_is_number(word, lu_word_length(word))) {
        g_autofree char *shown = g_utf8_make_valid(word, MIN(lu_word_length(word), SHOWN_BYTES));
        return lu_fail(error, LU_ERROR_INVALID, _("Line %u: “%s” is not a time."), line->number,
                       shown);
    }
    gboolean rounded = FALSE;
    if (!lu_time_from_double(g_ascii_strtod(word, NULL), time, &rounded, error) ||
        (rounded && !lu_fail(error, LU_ERROR_INVALID, _("A time has more than three decimals.")))) {
        g_prefix_error(error, _("Line %u: "), line->number);
        return FALSE;
    }
    return TRUE;
}
