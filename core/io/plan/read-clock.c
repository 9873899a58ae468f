#include "core/io/plan/read-clock.h"

#include <glib/gi18n-lib.h>

#include "core/model/clock-text.h"
#include "core/model/time-text.h"

static guint read_days(LuValue list)
{
    guint days = 0;
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        const char *code = lu_value_text(entry);
        guint day = 0;
        while (code && day < 7 && g_ascii_strcasecmp(code, lu_day_codes[day]) != 0)
            day++;
        if (day == 7)
            lu_value_refuse(&entry, LU_ERROR_INVALID,
                            _("A day must be mon, tue, wed, thu, fri, sat or sun"));
        days |= 1U << day;
    }
    return days;
}

static guint read_time_of_day(LuValue value)
{
    const char *text = lu_value_text(value);
    guint minutes = 0;
    if (text && !lu_time_of_day_parse(text, &minutes))
        lu_value_refuse(&value, LU_ERROR_INVALID,
                        _("This must be a time of day from \"00:00\" to \"24:00\""));
    return minutes;
}

GArray *lu_read_shifts(LuValue list)
{
    GArray *shifts = g_array_new(FALSE, FALSE, sizeof(LuShift));
    if (list.node && lu_value_length(&list) == 0)
        lu_value_refuse(&list, LU_ERROR_INVALID,
                        _("With no shifts there is no working time. To work round the clock, "
                          "leave “shifts” out"));
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, LU_KEYS("days", "from", "to"));
        LuShift shift;
        shift.days = read_days(lu_value_required(&entry, "days"));
        shift.from = read_time_of_day(lu_value_required(&entry, "from"));
        shift.to = read_time_of_day(lu_value_required(&entry, "to"));
        g_array_append_val(shifts, shift);
    }
    return shifts;
}

static GArray *read_periods(LuValue list, const char *refusal)
{
    GArray *periods = g_array_new(FALSE, FALSE, sizeof(LuPeriod));
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        lu_value_is_object(&entry, LU_KEYS("from", "to"));
        LuMoment from = lu_value_date(lu_value_required(&entry, "from"));
        LuMoment to = lu_value_date(lu_value_required(&entry, "to"));
        LuPeriod period = lu_period_between(from, to);
        if (period.to <= period.from)
            lu_value_refuse(&entry, LU_ERROR_INVALID, "%s", refusal);
        g_array_append_val(periods, period);
    }
    return periods;
}

LuUnit lu_read_unit(LuValue value)
{
    const char *code = lu_value_text(value);
    LuUnit unit = LU_UNIT_NONE;

    if (code && !lu_unit_from_code(code, &unit))
        lu_value_refuse(&value, LU_ERROR_INVALID, _("The unit must be \"s\", \"min\" or \"h\""));
    return unit;
}

void lu_read_clock(const LuValue *root, LuPlan *plan)
{
    LuValue unit = lu_value_optional(root, "unit");
    LuValue start = lu_value_optional(root, "start");
    LuValue calendar = lu_value_optional(root, "calendar");
    LuValue zone = lu_value_optional(root, "time_zone");
    plan->unit = lu_read_unit(unit);
    if (start.node && !unit.node)
        lu_value_refuse(&start, LU_ERROR_NEEDS_CLOCK, _("A start needs a “unit” too"));
    if (calendar.node && !start.node)
        lu_value_refuse(&calendar, LU_ERROR_NEEDS_CLOCK, _("A calendar needs a “start” too"));

    if (zone.node && !start.node)
        lu_value_refuse(&zone, LU_ERROR_NEEDS_CLOCK, _("A time zone needs a “start” too"));

    LuWallTime wall = lu_value_date(start).value;
    lu_value_is_object(&calendar, LU_KEYS("shifts", "closed", "extra"));
    g_autoptr(GArray) shifts = lu_read_shifts(lu_value_optional(&calendar, "shifts"));
    g_autoptr(GArray) closed = read_periods(lu_value_optional(&calendar, "closed"),
                                            _("A closed period must end after it begins"));
    g_autoptr(GArray) extra = read_periods(lu_value_optional(&calendar, "extra"),
                                           _("An extra shift must end after it begins"));
    if (!start.node || root->reader->error)
        return;
    GError *error = NULL;
    g_autoptr(LuClock) usual = lu_clock_new(wall, (gpointer)shifts->data, shifts->len,
                                            (gpointer)closed->data, closed->len, &error);
    g_autoptr(LuClock) clock = usual ? lu_clock_with_extra(usual, extra, &error) : NULL;
    if (clock)
        plan->clock = lu_clock_in_zone(clock, lu_value_text(zone), &error);
    if (error)
        lu_value_take_error(clock ? &zone : &calendar, error);
}
