#include "core/model/labels.h"

#include "core/model/date-text.h"
#include "core/model/time-text.h"

#include <glib/gi18n-lib.h>

G_GNUC_PRINTF(1, 2) static LuText label(const char *format, ...)
{
    LuText text;
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(text.str, sizeof text.str, format, arguments);
    va_end(arguments);
    return text;
}

static LuText with_unit(LuUnit unit, LuTime time)
{
    const LuText number = lu_time_to_decimal(time);
    switch (unit) {
    case LU_UNIT_SECOND:
        return label(C_("seconds", "%s s"), number.str);
    case LU_UNIT_MINUTE:
        return label(C_("minutes", "%s min"), number.str);
    case LU_UNIT_HOUR:
        return label(C_("hours", "%s h"), number.str);
    default:
        return number;
    }
}

/* The finest part of a long duration or a time of day, in seconds. */
static gint64 finest_step(LuUnit unit)
{
    return unit == LU_UNIT_SECOND ? 1 : 60;
}

/* Splits off the whole units first: a total, multiplied out, could overflow. */
static gint64 count_steps(LuUnit unit, LuTime magnitude, gboolean *exact)
{
    const gint64 per_unit = lu_unit_seconds(unit) / finest_step(unit);
    const gint64 rest = magnitude % LU_TICKS * per_unit;
    *exact = rest % LU_TICKS == 0;
    return magnitude / LU_TICKS * per_unit + (rest + LU_TICKS / 2) / LU_TICKS;
}

static LuText spell_out(LuUnit unit, LuTime magnitude, gboolean may_round)
{
    enum { LONG_FROM_STEPS = 120 };
    if (unit == LU_UNIT_NONE || magnitude == 0)
        return with_unit(unit, magnitude);
    gboolean exact = FALSE;
    gint64 steps = count_steps(unit, magnitude, &exact);
    const gboolean is_long = steps >= LONG_FROM_STEPS;
    if (exact ? !is_long && unit != LU_UNIT_HOUR : !is_long || !may_round)
        return with_unit(unit, magnitude);

    LuText text = {""};
    for (LuUnit part = LU_UNIT_HOUR; steps > 0; part--) {
        const gint64 size = lu_unit_seconds(part) / finest_step(unit);
        if (steps >= size)
            text = label("%s%s%s", text.str, *text.str != '\0' ? " " : "",
                         with_unit(part, steps / size * LU_TICKS).str);
        steps %= size;
    }
    return text;
}

static const char *minus_of(LuTime time)
{
    return time < 0 ? "−" : "";
}

LuText lu_label_duration(const LuPlan *plan, LuTime duration)
{
    return label("%s%s", minus_of(duration), spell_out(plan->unit, ABS(duration), TRUE).str);
}

LuTime lu_in_whole_hours(const LuPlan *plan, LuTime duration)
{
    const LuTime hour = plan->unit != LU_UNIT_NONE ? LU_WALL_HOUR / lu_unit_seconds(plan->unit) : 1;
    return ABS(duration) >= 2 * hour ? duration / hour * hour : duration;
}

LuText lu_label_in_unit(const LuPlan *plan, LuTime duration)
{
    return label("%s%s", minus_of(duration), with_unit(plan->unit, ABS(duration)).str);
}

LuText lu_label_change(const LuPlan *plan, LuTime change)
{
    if (change == 0)
        return label("0");
    return label("%s%s", change > 0 ? "+" : "", lu_label_duration(plan, change).str);
}

const char *lu_label_weekday(guint weekday)
{
    static const char *const NAMES[] = {N_("Mon"), N_("Tue"), N_("Wed"), N_("Thu"),
                                        N_("Fri"), N_("Sat"), N_("Sun")};
    return _(NAMES[weekday]);
}

LuText lu_label_day(LuWallTime wall)
{
    static const char *const MONTHS[] = {N_("Jan"), N_("Feb"), N_("Mar"), N_("Apr"),
                                         N_("May"), N_("Jun"), N_("Jul"), N_("Aug"),
                                         N_("Sep"), N_("Oct"), N_("Nov"), N_("Dec")};
    const LuDateFields fields = lu_wall_to_fields(wall);
    return label(C_("weekday, day, month", "%s %d %s"), lu_label_weekday(fields.weekday),
                 fields.day, _(MONTHS[fields.month - 1]));
}

LuText lu_label_time_of_day(LuWallTime wall)
{
    const LuDateFields fields = lu_wall_to_fields(wall);
    if (fields.second != 0)
        return label("%02d:%02d:%02d", fields.hour, fields.minute, fields.second);
    return label("%02d:%02d", fields.hour, fields.minute);
}

LuText lu_label_clock_time(const LuPlan *plan, LuWallTime wall)
{
    const LuDateFields fields = lu_wall_to_fields(wall);
    return plan->unit == LU_UNIT_SECOND ? lu_label_time_of_day(wall)
                                        : label("%02d:%02d", fields.hour, fields.minute);
}

LuText lu_label_day_and_year(LuWallTime wall)
{
    return label(C_("day, year", "%s %d"), lu_label_day(wall).str, lu_wall_to_fields(wall).year);
}

/* Names the year when it is more than half of one from the plan's start. */
static LuText day_in_plan(const LuPlan *plan, LuWallTime wall)
{
    if (plan->clock != NULL && ABS(wall - plan->clock->start) <= 183 * LU_WALL_DAY)
        return lu_label_day(wall);
    return lu_label_day_and_year(wall);
}

static LuText day_and_time(const LuPlan *plan, LuWallTime wall)
{
    return label("%s %s", day_in_plan(plan, wall).str, lu_label_clock_time(plan, wall).str);
}

LuText lu_label_time(const LuPlan *plan, LuTime time, LuEdge edge)
{
    if (plan->clock == NULL)
        return lu_label_duration(plan, time);
    return day_and_time(plan, lu_clock_to_wall(plan->clock, plan->unit, time, edge));
}

LuText lu_label_moment(const LuPlan *plan, LuMoment moment)
{
    switch (moment.kind) {
    case LU_MOMENT_NUMBER:
        return label("%s%s", minus_of(moment.value),
                     spell_out(plan->unit, ABS(moment.value), FALSE).str);
    case LU_MOMENT_DATE:
        return day_in_plan(plan, moment.value);
    case LU_MOMENT_DATE_TIME:
        return day_and_time(plan, moment.value);
    default:
        return (LuText){""};
    }
}

LuText lu_label_percent(double share)
{
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    return label("%s %%", g_ascii_formatd(number, sizeof number, "%.1f", 100 * share));
}

LuText lu_label_transporter(const LuPlan *plan, guint link)
{
    guint number = 0;
    guint count = 0;
    for (guint each = 0; each + 1 < plan->stage_count; each++) {
        count += plan->links[each].has_transporter != FALSE;
        if (each == link)
            number = count;
    }
    return count > 1 ? label(_("Cart %u"), number) : label("%s", _("Cart"));
}
