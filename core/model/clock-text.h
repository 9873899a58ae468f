/* Shifts and closed periods, to and from text. */
#pragma once

#include "core/model/plan.h"

/* "mon" to "sun", as in files. */
extern const char *const lu_day_codes[7];

/* Reads "8:00", "08:00" or "24:00" as minutes after midnight. */
gboolean lu_time_of_day_parse(const char *text, guint *minutes);

/* "08:00". */
LuText lu_time_of_day_to_text(guint minutes);

/* A date alone stands for its whole day, at either end. */
LuPeriod lu_period_between(LuMoment from, LuMoment to);
