#include "core/io/sheet/date-forms.h"

#include <string.h>

#include "core/io/sheet/words.h"

#define LONGEST_FORM 48

typedef enum {
    ISO_DURATION,
    DAYS_AND_CLOCK,
    NO_YEAR,
    SHORT_YEAR,
    PLACEHOLDER,
    WEEK,
    FORM_COUNT
} Form;

#define TIME_OF_DAY "(?<time>,? +(?:오[전후] ?)?[0-9]{1,2}[:시].*)?"
#define WEEKDAY "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* )?"
#define KOREAN_WEEKDAY "(?: ?\\(\\w+\\))?"
#define WEEK_MARK "(?<mark>[kcw]?w|wk|week|woche|s|sem)\\.? ?"

static GMatchInfo *match_form(Form form, const char *text)
{
    static const char *const sources[FORM_COUNT] = {
        [ISO_DURATION] =
            "^P(?:(?<d>[0-9]+)D)?T(?=.)(?:(?<h>[0-9.]+)H)?(?:(?<m>[0-9.]+)M)?(?:(?<s>[0-9.]+)S)?$",
        [DAYS_AND_CLOCK] = "^(?<d>[0-9]+)(?: days?,? |d "
                           "|\\.)(?<h>[0-9]{1,2}):(?<m>[0-5][0-9]):(?<s>[0-5][0-9](?:\\.[0-9]+)?)$",
        [NO_YEAR] =
            "^" WEEKDAY "(?:(?<day>[0-9]{1,2})(?:st|nd|rd|th|\\.)?[- /]?(?<name>\\pL{3,9})\\.?|"
            "(?<name>\\pL{3,9})\\.?[- ]?(?<day>[0-9]{1,2})(?:st|nd|rd|th)?|"
            "(?<month>[0-9]{1,2}) ?[월月] ?(?<day>[0-9]{1,2}) ?[일日]|"
            "(?<a>[0-9]{1,2})(?<mark>[-/.])(?<b>[0-9]{1,2})\\.?)" KOREAN_WEEKDAY TIME_OF_DAY "$",
        [SHORT_YEAR] = "^(?|'?([0-9]{2})([-/.년]) ?([0-9]{1,2})[-/.월] ?([0-9]{1,2})[.일]?|"
                       "([0-9]{2})()([0-9]{2})([0-9]{2}))" KOREAN_WEEKDAY TIME_OF_DAY "$",
        [PLACEHOLDER] =
            "^(?:0{6,8}|0+[-/.]0+[-/.]0+|99991231|(?:0001|1753|1899|1900|1904|1970|9999)[-/"
            ".](?:0?1[-/.]0?[01]|12[-/.]3[01])|"
            "(?:0?[01][-/.]0?[01]|3[01][-/.]12|12[-/.]3[01])[-/"
            ".](?:0001|1753|1899|1900|1970|9999))(?:[ T].*)?$",
        [WEEK] =
            "^(?:(?<year>20[0-9]{2})[-/. ]?)?(?:" WEEK_MARK ")?(?<week>[0-9]{1,2})(?<mark> ?주차?)?"
            "(?:[-/. ](?<year>(?:20)?[0-9]{2}))?$",
    };
    static GRegex *patterns[FORM_COUNT]; /* constants, compiled on first use */
    GMatchInfo *match = NULL;

    if (strlen(text) > LONGEST_FORM)
        return NULL;
    if (g_once_init_enter(&patterns[form]))
        g_once_init_leave(&patterns[form],
                          g_regex_new(sources[form], G_REGEX_CASELESS | G_REGEX_DUPNAMES, 0, NULL));
    if (!g_regex_match(patterns[form], text, 0, &match))
        g_clear_pointer(&match, g_match_info_unref);
    return match;
}

static LuText take(char *part)
{
    LuText text;

    g_strlcpy(text.str, part != NULL ? part : "", sizeof text.str);
    g_free(part);
    return text;
}

static LuText part(const GMatchInfo *match, const char *name)
{
    return take(g_match_info_fetch_named(match, name));
}

static double number(const GMatchInfo *match, const char *name)
{
    return g_ascii_strtod(part(match, name).str, NULL);
}

gboolean lu_elapsed_parse(const char *text, double *seconds)
{
    if (*text != 'P' && strchr(text, ':') == strrchr(text, ':'))
        return FALSE;
    g_autoptr(GMatchInfo) match = match_form(*text == 'P' ? ISO_DURATION : DAYS_AND_CLOCK, text);
    if (match != NULL)
        *seconds = ((number(match, "d") * 24 + number(match, "h")) * 60 + number(match, "m")) * 60 +
                   number(match, "s");
    return match != NULL;
}

/* From 1; 0 for any other word. */
static int month_named(const char *name)
{
    static const char *const months[] = {
        "|jan|january|januar|janv|janvier|ene|enero|gen|",
        "|feb|february|februar|fevr|fevrier|fev|febrero|",
        "|mar|march|marz|mrz|mars|marzo|",
        "|apr|april|avr|avril|abr|abril|",
        "|may|mai|mayo|mag|",
        "|jun|june|juni|juin|junio|giu|",
        "|jul|july|juli|juil|juillet|julio|lug|",
        "|aug|august|aout|ago|agosto|",
        "|sep|sept|september|septembre|set|",
        "|oct|october|okt|oktober|octobre|ott|out|",
        "|nov|november|novembre|",
        "|dec|december|dez|dezember|decembre|dic|",
    };
    LuText key = lu_word_key(name);

    for (int i = 0; i < (int)G_N_ELEMENTS(months); i++) {
        if (lu_key_has_word(&key, months[i]))
            return i + 1;
    }
    return 0;
}

char *lu_date_with_year(const char *text, int year)
{
    g_autoptr(GMatchInfo) match = match_form(NO_YEAR, text);

    if (match == NULL)
        return NULL;
    LuText mark = part(match, "mark"), time = part(match, "time");
    if (*mark.str != '\0')
        return g_strdup_printf("%s%s%s%s%04d%s", part(match, "a").str, mark.str,
                               part(match, "b").str, mark.str, year, time.str);

    int month = *part(match, "name").str != '\0' ? month_named(part(match, "name").str)
                                                 : (int)number(match, "month");
    return month > 0
               ? g_strdup_printf("%04d-%d-%s%s", year, month, part(match, "day").str, time.str)
               : NULL;
}

char *lu_date_with_century(const char *text, gboolean year_first)
{
    g_autoptr(GMatchInfo) match = match_form(SHORT_YEAR, text);

    if (match == NULL)
        return NULL;
    LuText first = take(g_match_info_fetch(match, 1)), mark = take(g_match_info_fetch(match, 2));
    LuText second = take(g_match_info_fetch(match, 3)), third = take(g_match_info_fetch(match, 4));
    if (year_first || strlen(mark.str) > 1)
        return g_strdup_printf("20%s-%s-%s%s", first.str, second.str, third.str,
                               part(match, "time").str);

    char between = *mark.str != '\0' ? *mark.str : '/';
    return g_strdup_printf("%s%c%s%c20%s%s", first.str, between, second.str, between, third.str,
                           part(match, "time").str);
}

gboolean lu_date_is_placeholder(const char *text)
{
    g_autoptr(GMatchInfo) match = match_form(PLACEHOLDER, text);

    return match != NULL;
}

gboolean lu_week_parse(const char *text, LuWeek *week)
{
    g_autoptr(GMatchInfo) match = match_form(WEEK, text);

    if (match == NULL)
        return FALSE;
    *week = (LuWeek){(int)number(match, "week"), (int)number(match, "year"),
                     *part(match, "mark").str != '\0'};
    if (week->year > 0 && week->year < 100)
        week->year += 2000;
    return week->number >= 1 && week->number <= 53;
}

gboolean lu_week_monday(int year, int number, LuWallTime *monday)
{
    LuWallTime fourth; /* of January, which is always in week 1 */

    if (!lu_wall_from_fields(&(LuDateFields){.year = year, .month = 1, .day = 4}, &fourth))
        return FALSE;
    *monday = fourth + (7 * (number - 1) - lu_wall_to_fields(fourth).weekday) * LU_WALL_DAY;
    return lu_wall_to_fields(*monday + 3 * LU_WALL_DAY).year == year;
}
