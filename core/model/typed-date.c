#include "core/model/typed-date.h"

#include "core/model/labels.h"
#include "core/model/time-text.h"

#include <glib/gi18n-lib.h>

#define CURRENT_FOR (90 * LU_WALL_DAY)
/* A weekday may pick another year than the closest, but not one so far off that it is a slip. */
#define WEEKDAY_REACH (275 * LU_WALL_DAY)

#define WEEKDAY                                                                                    \
    "(?<weekday>(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|"                 \
    "[월화수목금토일](?:요일)?)"
#define RELATIVE "(?<relative>yesterday|today|tomorrow|어제|오늘|내일|모레)"
#define MONTH "(?<name>(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)\\.?"
#define DAY "(?<day>[0-9]{1,2})(?:st|nd|rd|th|\\.)?"
#define KOREAN "(?<month>[0-9]{1,2}) ?월 ?(?<day>[0-9]{1,2}) ?일?"
#define EITHER_ORDER "(?<first>[0-9]{1,2})[-/.](?<second>[0-9]{1,2})(?<dot>\\.)?"
#define TIME                                                                                       \
    "(?<time>(?<noon>noon|정오)|(?:(?:오전|오후) ?)?[0-9]{1,2}"                              \
    "(?:(?::[0-9]{2}){1,2}(?: ?[ap]\\.?m\\.?)?| ?[ap]\\.?m\\.?|시(?: ?[0-9]{1,2}분)?))"

static GMatchInfo *match_short_date(const char *folded)
{
    static GRegex *pattern; /* a constant, compiled on first use */
    if (g_once_init_enter(&pattern)) {
        g_once_init_leave(&pattern,
                          g_regex_new("^(?:" WEEKDAY "[.,]? ?)?(?:" RELATIVE "|" DAY "[- ]?" MONTH
                                      "|" MONTH " ?" DAY "|" KOREAN "|" EITHER_ORDER ")?"
                                      "(?: ?\\(?" WEEKDAY "\\)?)?(?:(?:^|,? +(?:at )?|(?<= ))" TIME
                                      ")?$",
                                      G_REGEX_CASELESS | G_REGEX_DUPNAMES, 0, NULL));
    }
    g_autoptr(GMatchInfo) match = NULL;
    return *folded != '\0' && g_regex_match(pattern, folded, 0, &match) ? g_steal_pointer(&match)
                                                                        : NULL;
}

static LuText group(const GMatchInfo *match, const char *name)
{
    g_autofree char *found = g_match_info_fetch_named(match, name);
    g_autofree char *lower = g_ascii_strdown(found != NULL ? found : "", -1);
    LuText text;
    g_strlcpy(text.str, lower, sizeof text.str);
    return text;
}

static int number(const GMatchInfo *match, const char *name)
{
    return (int)g_ascii_strtoll(group(match, name).str, NULL, 10);
}

/* The place of the word that the group begins with, among words of three bytes; -1 for none. */
static int place_among(const char *words, const GMatchInfo *match, const char *name)
{
    const LuText word = group(match, name);
    for (const char *at = words; *at != '\0'; at += 3) {
        if (strncmp(at, word.str, 3) == 0)
            return (int)(at - words) / 3;
    }
    return -1;
}

static int named_weekday(const GMatchInfo *match)
{
    return place_among("montuewedthufrisatsun월화수목금토일", match, "weekday") % 7;
}

static LuWallTime midnight(LuWallTime wall)
{
    return lu_floor_div(wall, LU_WALL_DAY) * LU_WALL_DAY;
}

static gboolean read_either_order(const GMatchInfo *match, LuDateOrder order, LuDateFields *fields,
                                  GError **error)
{
    const int first = number(match, "first");
    const int second = number(match, "second");
    if (order == LU_DATE_ORDER_UNKNOWN && *group(match, "dot").str == '\0' && first != second &&
        MIN(first, second) >= 1 && MAX(first, second) <= 12)
        return lu_fail(error, LU_ERROR_AMBIGUOUS,
                       _("In “%s” either the day or the month could come first; a date such as "
                         "“4 Jan” has one reading"),
                       lu_quote(g_match_info_get_string(match)).str);
    const gboolean month_first =
        order == LU_DATE_ORDER_UNKNOWN ? second > 12 : order == LU_DATE_ORDER_MDY;
    fields->month = month_first ? first : second;
    fields->day = month_first ? second : first;
    return TRUE;
}

static gboolean find_year(LuDateFields fields, int weekday, LuWallTime near, LuWallTime *day)
{
    const int year = lu_wall_to_fields(near).year;
    gboolean found = FALSE;
    for (fields.year = year - 1; fields.year <= year + 1; fields.year++) {
        LuWallTime wall = 0;
        if (!lu_wall_from_fields(&fields, &wall))
            continue;
        const gboolean named =
            lu_wall_to_fields(wall).weekday == weekday && ABS(wall - near) <= WEEKDAY_REACH;
        if (named || !found || ABS(wall - near) < ABS(*day - near))
            *day = wall;
        found = TRUE;
        if (named)
            break;
    }
    return found;
}

static gboolean fail_as_impossible(const GMatchInfo *match, GError **error)
{
    return lu_fail(error, LU_ERROR_INVALID, _("There is no such date or time as “%s”"),
                   lu_quote(g_match_info_get_string(match)).str);
}

static gboolean read_day(const GMatchInfo *match, LuDateOrder order, LuWallTime near,
                         LuWallTime *day, GError **error)
{
    static const int DAYS_FROM_TODAY[] = {-1, 0, 1, -1, 0, 1, 2};
    const int relative = place_among("yestodtom어오내모", match, "relative");
    const int month = place_among("janfebmaraprmayjunjulaugsepoctnovdec", match, "name");
    const int weekday = named_weekday(match);
    const gboolean order_is_open = *group(match, "first").str != '\0';
    LuDateFields fields = {.month = month >= 0 ? month + 1 : number(match, "month"),
                           .day = number(match, "day")};
    if (order_is_open && !read_either_order(match, order, &fields, error))
        return FALSE;

    if (relative >= 0) {
        *day = midnight(lu_wall_now()) + DAYS_FROM_TODAY[relative] * LU_WALL_DAY;
    } else if (order_is_open || *group(match, "day").str != '\0') {
        if (!find_year(fields, weekday, near, day))
            return fail_as_impossible(match, error);
    } else {
        const int ahead = weekday >= 0 ? (weekday + 7 - lu_wall_to_fields(near).weekday) % 7 : 0;
        *day = near + ahead * LU_WALL_DAY;
    }
    return weekday < 0 || lu_wall_to_fields(*day).weekday == weekday ||
           lu_fail(error, LU_ERROR_INVALID, _("The weekday in “%s” does not fit: that day is %s"),
                   lu_quote(g_match_info_get_string(match)).str, lu_label_day(*day).str);
}

gboolean lu_typed_date_parse(const char *text, LuDateOrder order, LuWallTime near, LuMoment *date,
                             GError **error)
{
    if (lu_text_is_date_like(text))
        return lu_date_parse(text, order, date, error);
    g_autofree char *folded = lu_fold_typed_text(text);
    g_autoptr(GMatchInfo) match = match_short_date(folded);
    if (match == NULL)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("“%s” is not a date, such as Fri, 22 Dec 14:00 or 2027-01-04"),
                       lu_quote(text).str);
    LuMoment day = {LU_MOMENT_DATE, 0};
    if (!read_day(match, order, midnight(near), &day.value, error))
        return FALSE;
    g_autofree char *full =
        g_strconcat(lu_date_to_text(day, ' ').str, " ",
                    *group(match, "noon").str != '\0' ? "12:00" : group(match, "time").str, NULL);
    return lu_date_parse(full, order, date, NULL) || fail_as_impossible(match, error);
}

gboolean lu_text_is_typed_date(const char *text)
{
    g_autofree char *folded = lu_fold_typed_text(text);
    g_autoptr(GMatchInfo) match = match_short_date(folded);
    return match != NULL || lu_text_is_date_like(text);
}

LuWallTime lu_plan_day_in_mind(const LuPlan *plan)
{
    const LuWallTime now = lu_clock_now(plan->clock);
    if (plan->clock == NULL)
        return midnight(now);
    const LuWallTime planned =
        plan->replanned_at == LU_TIME_NONE
            ? plan->clock->start
            : lu_clock_to_wall(plan->clock, plan->unit, plan->replanned_at, LU_EDGE_START);
    return midnight(now >= plan->clock->start && now <= planned + CURRENT_FOR ? now : planned);
}
