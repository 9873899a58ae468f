#include "core/io/sheet/measure.h"

#include <string.h>

#define LONGEST_MEASURE 32
#define LONGEST_HEADING 160
#define MOST_PIECES 1000000

static gboolean means(const char *text, LuWord word, LuMatch at_least)
{
    LuText key = lu_word_key(text);

    return lu_word_match(&key, word) >= at_least;
}

/* "hh:mm", "min:sec", "분:초". */
static gboolean parse_clock_form(const char *text, LuMeasure *measure)
{
    LuText key = lu_word_key(text);

    if (strchr(text, ':') == NULL || strchr(key.str, ' ') == NULL)
        return FALSE;
    g_auto(GStrv) parts = g_strsplit(key.str, " ", -1);
    for (char **part = parts; *part != NULL; part++) {
        if (lu_unit_word(*part) == LU_UNIT_NONE &&
            !g_strv_contains((const char *const[]){"hh", "mm", "m", "ss", "시", NULL}, *part))
            return FALSE;
    }
    measure->minutes_first = *key.str == 'm' || lu_unit_word(parts[0]) == LU_UNIT_MINUTE;
    if (measure->minutes_first)
        measure->unit = LU_UNIT_MINUTE;
    return TRUE;
}

static gboolean parse_unit(const char *text, LuMeasure *measure)
{
    measure->unit = lu_unit_word(text);
    return measure->unit != LU_UNIT_NONE || parse_clock_form(text, measure);
}

/* What follows "per": "pc", "100 pcs", "batch". */
static gboolean parse_amount(const char *text, LuMeasure *measure)
{
    LuText key = lu_word_key(text);
    char *rest;
    guint64 count = g_ascii_strtoull(key.str, &rest, 10);

    if (rest == key.str)
        count = 1;
    measure->per_job = means(key.str, LU_WORD_BATCH, LU_MATCH_WHOLE);
    if (count >= 1 && count <= MOST_PIECES &&
        (means(rest, LU_WORD_PIECE, LU_MATCH_WHOLE) || (*rest == '\0' && count >= 100)))
        measure->pieces = count;
    return measure->per_job || measure->pieces > 0;
}

/* Where `text` has "per" or a slash, and how long that is. */
static const char *find_per(const char *text, gsize *length)
{
    static const char *const words[] = {"per", "pro", "je", "par", "por"};

    for (const char *c = text; *c != '\0'; c++) {
        *length = 1;
        if (*c == '/')
            return c;
        for (gsize i = 0; i < G_N_ELEMENTS(words) && (c == text || !g_ascii_isalpha(c[-1]) ||
                                                      (*c == 'P' && g_ascii_islower(c[-1])));
             i++) {
            *length = strlen(words[i]);
            if (g_ascii_strncasecmp(c, words[i], *length) == 0 && c[*length] != '\0' &&
                (strchr(" _", c[*length]) != NULL ||
                 (g_ascii_isupper(c[*length]) && g_ascii_islower(c[1]))))
                return c;
        }
    }
    return NULL;
}

/* "min each", "rpm". */
static gboolean parse_without_per(const char *text, LuMeasure *measure)
{
    LuText key = lu_word_key(text);
    char *space = strrchr(key.str, ' ');
    const char *last = space != NULL ? space + 1 : key.str;

    if (parse_unit(text, measure))
        return TRUE;
    measure->is_rate = space == NULL && lu_key_has_word(&key, "|rpm|spm|uph|pph|ppm|fpm|mpm|bpm|");
    if (!g_str_equal(last, "each") && !g_str_equal(last, "개당"))
        return measure->is_rate;
    measure->pieces = 1;
    if (space != NULL)
        *space = '\0';
    return space == NULL || parse_unit(key.str, measure);
}

static gboolean parse(const char *text, LuMeasure *measure)
{
    gsize length;
    const char *per = find_per(text, &length);

    if (per == NULL)
        return parse_without_per(text, measure);

    g_autofree char *before = g_strndup(text, per - text);
    gboolean is_bracketed = strchr("([", text[strspn(text, " ")]) != NULL;
    gboolean is_bare = *lu_word_key(before).str == '\0';
    gboolean has_unit = parse_unit(before, measure);

    /* "Machine/Job" heads two edges of a table. */
    if ((has_unit || is_bare) && parse_amount(per + length, measure))
        return has_unit || is_bracketed || *per != '/' || !measure->per_job;
    /* "Time/min" only names the unit. */
    if (is_bare && *per == '/' && !is_bracketed)
        return parse_unit(per + length, measure);
    if (has_unit)
        measure->is_rate = is_bracketed || means(per + length, LU_WORD_MEASURE, LU_MATCH_PART);
    else if (lu_unit_word(per + length) != LU_UNIT_NONE)
        measure->is_rate = is_bracketed || is_bare ||
                           means(before, LU_WORD_PIECE, LU_MATCH_WHOLE) ||
                           (strchr(lu_word_key(before).str, ' ') == NULL &&
                            means(before, LU_WORD_MEASURE, LU_MATCH_PART));
    measure->unit = LU_UNIT_NONE;
    return measure->is_rate;
}

gboolean lu_measure_parse(const char *text, LuMeasure *measure)
{
    LuMeasure found = {0};
    gboolean is_measure = *text != '\0' && strlen(text) <= LONGEST_MEASURE && parse(text, &found);

    *measure = is_measure ? found : (LuMeasure){0};
    return is_measure;
}

/* Outside brackets, "Press H" names a press and "절단 시간" means cutting time, not hours. */
static gboolean is_clear_without_brackets(const char *word)
{
    gsize length;

    word += strspn(word, " _/,");
    return g_str_equal(word, "h") || g_str_equal(word, "분") || find_per(word, &length) != NULL ||
           (g_str_is_ascii(word) && strlen(word) > 1 && g_ascii_strcasecmp(word, "std") != 0 &&
            g_ascii_strcasecmp(word, "ore") != 0 && g_ascii_strcasecmp(word, "day") != 0);
}

static gboolean can_start_measure(const char *tail)
{
    gboolean is_hump = g_ascii_islower(tail[-1]) && g_ascii_isupper(*tail); /* "ProdHours" */

    if (*tail == '(' || *tail == '[' || g_str_has_prefix(tail, "（"))
        return TRUE;
    return (is_hump || strchr(" _/,", *tail) != NULL) && strpbrk(tail, "([") == NULL &&
           is_clear_without_brackets(tail);
}

/* Cuts one measure off `name`, and adds what it says to `measure`. */
static gboolean cut_measure(char *name, LuMeasure *measure)
{
    gsize length = strlen(name);
    gboolean is_whole =
        length > 2 && is_clear_without_brackets(name) && strpbrk(name, "([") == NULL;
    LuMeasure found;

    for (gsize i = length > LONGEST_MEASURE ? length - LONGEST_MEASURE : !is_whole; i < length;
         i++) {
        if ((i > 0 && !can_start_measure(name + i)) || !lu_measure_parse(name + i, &found) ||
            (found.unit != LU_UNIT_NONE && measure->unit != LU_UNIT_NONE))
            continue;
        measure->unit = MAX(measure->unit, found.unit);
        measure->pieces = MAX(measure->pieces, found.pieces);
        measure->per_job |= found.per_job;
        measure->minutes_first |= found.minutes_first;
        measure->is_rate |= found.is_rate;
        if (i > 0)
            name[i] = '\0';
        g_strchomp(name);
        return i > 0;
    }
    return FALSE;
}

char *lu_heading_split(const char *heading, LuMeasure *measure)
{
    static const char *const for_one[] = {"개당",      "stuckzeit",  "einzelzeit",
                                          "unit time", "piece time", "per piece",
                                          "per unit",  "per part",   "单件"};
    char *name = g_strdup(heading);
    LuText key = lu_word_key(heading);

    *measure = (LuMeasure){0};
    /* "Run per piece (min)" has two. */
    if (strlen(name) <= LONGEST_HEADING && cut_measure(name, measure) && measure->pieces == 0) {
        g_autofree char *shorter = g_strdup(name);
        LuMeasure both = *measure;

        cut_measure(shorter, &both);
        if (both.pieces > 0 || both.per_job) {
            *measure = both;
            g_strlcpy(name, shorter, strlen(name) + 1);
        }
    } else if (measure->pieces > 0 && measure->unit == LU_UNIT_NONE) {
        cut_measure(name, measure);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(for_one) && measure->pieces == 0; i++)
        measure->pieces = strstr(key.str, for_one[i]) != NULL;
    return name;
}
