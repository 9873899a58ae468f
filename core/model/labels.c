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

static LuText with_unit(LuUnit unit, const char *sign, LuTime magnitude)
{
    const LuText number = label("%s%s", sign, lu_time_to_decimal(magnitude).str);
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

LuText lu_label_duration(const LuPlan *plan, LuTime duration)
{
    return with_unit(plan->unit, duration < 0 ? "−" : "", ABS(duration));
}

LuText lu_label_change(const LuPlan *plan, LuTime change)
{
    if (change == 0)
        return label("0");
    return with_unit(plan->unit, change < 0 ? "−" : "+", ABS(change));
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

/* Names the year when it is more than half of one from the plan's start. */
static LuText day_in_plan(const LuPlan *plan, LuWallTime wall)
{
    if (plan->clock != NULL && ABS(wall - plan->clock->start) <= 183 * LU_WALL_DAY)
        return lu_label_day(wall);
    return label(C_("day, year", "%s %d"), lu_label_day(wall).str, lu_wall_to_fields(wall).year);
}

static LuText day_and_time(const LuPlan *plan, LuWallTime wall)
{
    return label("%s %s", day_in_plan(plan, wall).str, lu_label_time_of_day(wall).str);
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
        return lu_label_duration(plan, moment.value);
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
