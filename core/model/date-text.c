#include "core/model/date-text.h"

#include "core/model/error.h"
#include "core/model/time-text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* GDate counts days from 0001-01-01 = 1. */
#define JULIAN_1970 719163
#define JULIAN_LAST 3652059

gboolean lu_wall_from_fields(const LuDateFields *fields, LuWallTime *wall)
{
    const gboolean is_day_end = fields->hour == 24 && fields->minute == 0 && fields->second == 0;
    if (fields->year < 1 || fields->year > 9999 || fields->month < 1 || fields->month > 12 ||
        fields->day < 1 || fields->day > g_date_get_days_in_month(fields->month, fields->year) ||
        fields->hour < 0 || (fields->hour > 23 && !is_day_end) || fields->minute < 0 ||
        fields->minute > 59 || fields->second < 0 || fields->second > 59)
        return FALSE;

    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, fields->day, fields->month, fields->year);
    const gint64 julian = g_date_get_julian(&date);
    if (is_day_end && julian == JULIAN_LAST)
        return FALSE;
    *wall = (julian - JULIAN_1970) * LU_WALL_DAY + fields->hour * LU_WALL_HOUR +
            fields->minute * LU_WALL_MINUTE + fields->second * LU_WALL_SECOND;
    return TRUE;
}

LuDateFields lu_wall_to_fields(LuWallTime wall)
{
    const LuWallTime first = (1 - JULIAN_1970) * LU_WALL_DAY;
    const LuWallTime last = (JULIAN_LAST + 1 - JULIAN_1970) * LU_WALL_DAY - LU_WALL_SECOND;
    const gint64 seconds = (CLAMP(wall, first, last) - first + LU_WALL_SECOND / 2) / LU_WALL_SECOND;
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, 1 + seconds / 86400);
    return (LuDateFields){
        .year = g_date_get_year(&date),
        .month = g_date_get_month(&date),
        .day = g_date_get_day(&date),
        .hour = (int)(seconds / 3600 % 24),
        .minute = (int)(seconds / 60 % 60),
        .second = (int)(seconds % 60),
        .weekday = (int)g_date_get_weekday(&date) - G_DATE_MONDAY,
    };
}

LuWallTime lu_wall_now(void)
{
    return lu_clock_now(NULL);
}

LuWallTime lu_clock_now(const LuClock *clock)
{
    const char *pinned = g_getenv("LINEUP_NOW");
    LuMoment date = {0};
    if (pinned != NULL && lu_date_parse(pinned, LU_DATE_ORDER_UNKNOWN, &date, NULL))
        return lu_floor_div(date.value, LU_WALL_MINUTE) * LU_WALL_MINUTE;
    g_autoptr(GDateTime) now = clock != NULL && clock->zone != NULL
                                   ? g_date_time_new_now(clock->zone->rules)
                                   : g_date_time_new_now_local();
    const gint64 seconds =
        g_date_time_to_unix(now) + g_date_time_get_utc_offset(now) / G_TIME_SPAN_SECOND;
    return lu_floor_div(seconds, 60) * LU_WALL_MINUTE;
}

static LuText format_iso(LuWallTime wall, char separator)
{
    const LuDateFields fields = lu_wall_to_fields(wall);
    LuText text;
    g_snprintf(text.str, sizeof text.str, "%04d-%02d-%02d%c%02d:%02d:%02d", fields.year,
               fields.month, fields.day, separator, fields.hour, fields.minute, fields.second);
    return text;
}

LuText lu_wall_to_iso(LuWallTime wall)
{
    return format_iso(wall, 'T');
}

LuText lu_date_to_text(LuMoment date, char separator)
{
    LuText text = format_iso(date.value, separator);
    if (date.kind == LU_MOMENT_DATE)
        text.str[strlen("2027-01-04")] = '\0';
    else if (g_str_has_suffix(text.str, ":00"))
        text.str[strlen("2027-01-04T08:10")] = '\0';
    return text;
}

/* A date as written, before it is known to exist. */
typedef struct {
    LuDateFields fields; /* with the day first where the order is open */
    gboolean order_is_open, is_dotted, has_time, has_zone, bad_half_day;
} Written;

#define WEEKDAY "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* ?)?"
#define KOREAN_WEEKDAY "(?: ?\\(?[월화수목금토일](?:요일)?\\)?)?"
#define MONTH_NAME "(?<name>(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)\\.?"
#define YEAR "(?<year>[0-9]{4}|[0-9]{2})"
#define YEAR_FIRST                                                                                 \
    "(?<year>[0-9]{4}) ?[-/.년年] ?(?<month>[0-9]{1,2}) ?[-/.월月] ?(?<day>[0-9]{1,2}) ?[.일日]?"
#define YEAR_LAST "(?<day>[0-9]{1,2})(?<mark>[-/.]) ?(?<month>[0-9]{1,2})[-/.] ?" YEAR
#define DAY_THEN_NAME "(?<day>[0-9]{1,2})\\.?[- ]?" MONTH_NAME "[-, ]+" YEAR
#define NAME_THEN_DAY MONTH_NAME " ?(?<day>[0-9]{1,2})(?:st|nd|rd|th)?,? " YEAR
#define TIME_OF_DAY                                                                                \
    "(?:(?:T|,? +)(?:(?<half>오전|오후) ?)?(?<hour>[0-9]{1,2})"                                \
    "(?::(?<minute>[0-9]{2})(?::(?<second>[0-9]{2})(?:[.,][0-9]+)?)?|"                             \
    "시(?: ?(?<minute>[0-9]{1,2})분)?|(?= ?[ap]))"                                               \
    "(?: ?(?<half>[ap])\\.?m\\.?)?(?: Uhr)?(?<zone> ?(?:Z|UTC|[-+][0-9]{2}(?::?[0-9]{2})?))?)?"

static const GRegex *date_pattern(void)
{
    static GRegex *pattern; /* a constant, compiled on first use */
    if (g_once_init_enter(&pattern)) {
        g_once_init_leave(&pattern,
                          g_regex_new("^" WEEKDAY "(?:" YEAR_FIRST "|" YEAR_LAST "|" DAY_THEN_NAME
                                      "|" NAME_THEN_DAY ")" KOREAN_WEEKDAY TIME_OF_DAY "$",
                                      G_REGEX_CASELESS | G_REGEX_DUPNAMES, 0, NULL));
    }
    return pattern;
}

static char *fetch(const GMatchInfo *match, const char *group)
{
    char *text = g_match_info_fetch_named(match, group);
    return text != NULL ? text : g_strdup("");
}

static int fetch_number(const GMatchInfo *match, const char *group)
{
    g_autofree char *digits = fetch(match, group);
    return (int)g_ascii_strtoll(digits, NULL, 10);
}

static int month_named(const char *name)
{
    static const char NAMES[] = "janfebmaraprmayjunjulaugsepoctnovdec";
    int month = 1;
    while (month < 12 && g_ascii_strncasecmp(name, NAMES + 3 * (month - 1), 3) != 0)
        month++;
    return month;
}

static void read_time_of_day(const GMatchInfo *match, Written *written)
{
    g_autofree char *hour = fetch(match, "hour");
    g_autofree char *half = fetch(match, "half");
    g_autofree char *zone = fetch(match, "zone");
    written->has_time = *hour != '\0';
    written->has_zone = *zone != '\0';
    written->fields.hour = fetch_number(match, "hour");
    written->fields.minute = fetch_number(match, "minute");
    written->fields.second = fetch_number(match, "second");
    if (*half != '\0') {
        const gboolean afternoon = g_ascii_tolower(*half) == 'p' || g_str_equal(half, "오후");
        written->bad_half_day = written->fields.hour > 12;
        written->fields.hour = written->fields.hour % 12 + (afternoon ? 12 : 0);
    }
}

static gboolean read_written(const char *text, Written *written)
{
    enum { SHORTEST = 6, LONGEST = 100 };
    const gsize length = strlen(text);
    if (length < SHORTEST || length > LONGEST)
        return FALSE;
    g_autofree char *normal = lu_fold_typed_text(text);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(date_pattern(), normal, 0, &match))
        return FALSE;

    g_autofree char *year = fetch(match, "year");
    g_autofree char *name = fetch(match, "name");
    g_autofree char *mark = fetch(match, "mark");
    *written = (Written){.order_is_open = *mark != '\0', .is_dotted = *mark == '.'};
    written->fields.year = fetch_number(match, "year") + (strlen(year) == 2 ? 2000 : 0);
    written->fields.month = *name != '\0' ? month_named(name) : fetch_number(match, "month");
    written->fields.day = fetch_number(match, "day");
    read_time_of_day(match, written);
    return TRUE;
}

gboolean lu_text_is_date_like(const char *text)
{
    Written written;
    return read_written(text, &written);
}

gboolean lu_date_parse(const char *text, LuDateOrder order, LuMoment *date, GError **error)
{
    Written written;
    if (!read_written(text, &written))
        return lu_fail(error, LU_ERROR_INVALID,
                       _("“%s” is not a date, such as 2027-01-04 or 2027-01-04 14:00"),
                       lu_quote(text).str);
    if (written.has_zone)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("“%s” has a time zone; give the plant’s local time without one"),
                       lu_quote(text).str);

    LuDateFields *fields = &written.fields;
    const int first = fields->day;
    const int second = fields->month;
    if (written.order_is_open && order == LU_DATE_ORDER_UNKNOWN && !written.is_dotted) {
        if (first != second && MIN(first, second) >= 1 && MAX(first, second) <= 12)
            return lu_fail(error, LU_ERROR_AMBIGUOUS,
                           _("In “%s” either the day or the month could come first; a date such "
                             "as 2027-01-04 has one reading"),
                           lu_quote(text).str);
        order = second > 12 ? LU_DATE_ORDER_MDY : LU_DATE_ORDER_DMY;
    }
    if (written.order_is_open && order == LU_DATE_ORDER_MDY) {
        fields->month = first;
        fields->day = second;
    }

    LuWallTime wall = 0;
    if (written.bad_half_day || !lu_wall_from_fields(fields, &wall))
        return lu_fail(error, LU_ERROR_INVALID, _("There is no such date or time as “%s”"),
                       lu_quote(text).str);
    *date = (LuMoment){written.has_time ? LU_MOMENT_DATE_TIME : LU_MOMENT_DATE, wall};
    return TRUE;
}

gboolean lu_moment_parse(const char *text, LuUnit unit, LuDateOrder order, LuMoment *moment,
                         GError **error)
{
    if (text[strspn(text, " \t\r\n")] == '\0') {
        *moment = (LuMoment){LU_MOMENT_NONE, 0};
        return TRUE;
    }
    if (lu_text_is_date_like(text))
        return lu_date_parse(text, order, moment, error);

    LuTime time = 0;
    if (!lu_duration_parse(text, unit, &time, NULL, error))
        return FALSE;
    *moment = lu_moment_number(time);
    return TRUE;
}

LuText lu_moment_to_text(LuMoment moment, LuUnit unit)
{
    if (moment.kind == LU_MOMENT_NONE)
        return (LuText){""};
    return moment.kind == LU_MOMENT_NUMBER ? lu_duration_to_text(moment.value, unit)
                                           : lu_date_to_text(moment, ' ');
}
