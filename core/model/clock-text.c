#include "core/model/clock-text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/model/date-text.h"
#include "core/model/time-text.h"

#define DIGITS "0123456789"

const char *const lu_day_codes[7] = {"mon", "tue", "wed", "thu", "fri", "sat", "sun"};

gboolean lu_time_of_day_parse(const char *text, guint *minutes)
{
    const gsize digits = strspn(text, DIGITS);
    const char *colon = text + digits;
    if (digits < 1 || digits > 2 || *colon != ':' || strspn(colon + 1, DIGITS) != 2 ||
        colon[1] > '5' || colon[3] != '\0')
        return FALSE;
    *minutes =
        (guint)(g_ascii_strtoull(text, NULL, 10) * 60 + g_ascii_strtoull(colon + 1, NULL, 10));
    return *minutes * LU_WALL_MINUTE <= LU_WALL_DAY;
}

LuText lu_time_of_day_to_text(guint minutes)
{
    LuText text;
    g_snprintf(text.str, sizeof text.str, "%02u:%02u", minutes / 60, minutes % 60);
    return text;
}

LuPeriod lu_period_between(LuMoment from, LuMoment to)
{
    return (LuPeriod){from.value, to.value + (to.kind == LU_MOMENT_DATE ? LU_WALL_DAY : 0)};
}
