#include "ui/document/typed-moment.h"

#include "core/model/labels.h"
#include "core/model/time-text.h"

#include <glib/gi18n-lib.h>

/* A weekday on the wrong side of now is taken only if it is so much nearer. */
#define REACH_DAYS 6

gboolean lu_read_typed_duration(const LuPlan *plan, const char *text, LuCellReading *reading,
                                LuTime *time, GError **error)
{
    const gboolean may_round = reading != NULL && reading->may_round;
    gboolean rounded = FALSE;
    if (!lu_duration_parse(text, plan->unit, time, may_round ? &rounded : NULL, error))
        return FALSE;
    if (may_round)
        reading->rounded += rounded;
    return TRUE;
}

/* 5.3 or 20270305: numbers that, on a clock, are more likely meant as dates. */
static gboolean could_be_a_short_date(const char *text)
{
    return g_regex_match_simple("^((0?[1-9]|[12][0-9]|3[01])\\.(0?[1-9]|1[0-2])\\.?|"
                                "(0?[1-9]|1[0-2])\\.(0?[1-9]|[12][0-9]|3[01])|"
                                "20[0-9]{2}[01][0-9][0-3][0-9])$",
                                text, 0, 0);
}

static gboolean is_meant_as_date(const LuPlan *plan, const char *text)
{
    g_autoptr(GError) cause = NULL;
    if (lu_duration_parse(text, plan->unit, &(LuTime){0}, &(gboolean){FALSE}, &cause))
        return plan->clock != NULL && (strchr(text, ':') != NULL || could_be_a_short_date(text));
    return lu_text_is_typed_date(text) || (plan->clock != NULL && cause->code == LU_ERROR_INVALID);
}

gboolean lu_read_typed_moment_as(const LuPlan *plan, const char *text, LuCellReading *reading,
                                 LuMoment *moment, GError **error)
{
    g_autofree char *folded = lu_fold_typed_text(text);
    if (*folded == '\0') {
        *moment = (LuMoment){LU_MOMENT_NONE, 0};
        return TRUE;
    }
    if (!is_meant_as_date(plan, folded)) {
        LuTime time = 0;
        if (!lu_read_typed_duration(plan, text, reading, &time, error))
            return FALSE;
        *moment = lu_moment_number(time);
        return TRUE;
    }
    const LuCellReading given = reading != NULL ? *reading : (LuCellReading){0};
    const LuWallTime near =
        lu_moment_is_dated(given.near) ? given.near.value : lu_plan_day_in_mind(plan);
    LuMoment date;
    if (!lu_typed_date_parse(text, given.date_order, near, &date, error))
        return FALSE;
    if (plan->clock == NULL)
        return lu_fail(error, LU_ERROR_NEEDS_CLOCK, _("“%s” is a date, but the plan has no clock"),
                       lu_quote(text).str);
    *moment = date;
    return TRUE;
}

gboolean lu_read_typed_moment(const LuPlan *plan, const char *text, LuMoment *moment,
                              GError **error)
{
    return lu_read_typed_moment_as(plan, text, NULL, moment, error);
}

LuText lu_typed_moment_text(const LuPlan *plan, LuMoment moment)
{
    LuText text = lu_moment_to_text(moment, plan->unit);
    if (plan->clock == NULL || moment.kind != LU_MOMENT_NUMBER)
        return text;
    char *colon = strchr(text.str, ':');
    if (colon != NULL) {
        *colon = 'h';
        g_strdelimit(colon, ":", 'm');
    } else if (could_be_a_short_date(text.str)) {
        g_strlcat(text.str, lu_unit_to_code(plan->unit), sizeof text.str);
    }
    return text;
}

char *lu_describe_typed_moment(const LuPlan *plan, LuMoment moment, gboolean is_end)
{
    if (plan->clock == NULL || moment.kind == LU_MOMENT_NONE)
        return NULL;
    if (moment.kind == LU_MOMENT_NUMBER)
        return g_strdup_printf(
            _("%s of working time from the start: %s"), lu_label_moment(plan, moment).str,
            lu_label_time(plan, moment.value, is_end ? LU_EDGE_END : LU_EDGE_START).str);
    const LuText day = lu_label_day_and_year(moment.value);
    if (moment.kind == LU_MOMENT_DATE_TIME)
        return g_strdup_printf("%s, %s", day.str, lu_label_time_of_day(moment.value).str);
    return is_end ? g_strdup_printf(_("%s, end of the day"), day.str) : g_strdup(day.str);
}

/* "4h": so long from `now` by the clock on the wall. */
static gboolean read_length(const LuPlan *plan, const char *text, LuTime now, LuTime *time)
{
    LuTime length = 0;
    if (plan->clock == NULL || text[strspn(text, "0123456789.,: ")] == '\0' ||
        !lu_duration_parse(text, plan->unit, &length, NULL, NULL))
        return FALSE;
    const LuWallTime from = lu_clock_to_wall(plan->clock, plan->unit, now, LU_EDGE_START);
    *time =
        lu_clock_to_working(plan->clock, plan->unit, from + length * lu_unit_seconds(plan->unit));
    return TRUE;
}

gboolean lu_read_typed_time(const LuPlan *plan, const char *text, LuTimeHint hint, LuTime *time,
                            GError **error)
{
    if (hint.is_ahead && read_length(plan, text, hint.now, time))
        return TRUE;
    const LuWallTime near =
        plan->clock != NULL ? lu_clock_to_wall(plan->clock, plan->unit, hint.near, LU_EDGE_START)
                            : 0;
    LuWallTime best = G_MAXINT64;
    for (int days = -REACH_DAYS; days <= REACH_DAYS; days++) {
        LuCellReading reading = {.near = {LU_MOMENT_DATE_TIME, near + days * LU_WALL_DAY}};
        LuMoment moment = {0};
        if (!lu_read_typed_moment_as(plan, text, &reading, &moment, error))
            return FALSE;
        const LuTime candidate = hint.is_end
                                     ? lu_plan_resolve_due(plan, moment)
                                     : lu_plan_resolve_stop(plan, &(LuStop){moment, moment}).from;
        const LuWallTime distance =
            ABS(moment.value - near) +
            ((candidate > hint.now) != hint.is_ahead || candidate < 0) * REACH_DAYS * LU_WALL_DAY;
        if (distance < best) {
            best = distance;
            *time = candidate;
        }
    }
    return TRUE;
}
