/* Dates as people type them. What they leave out comes from a day that they have in mind. */
#pragma once

#include "core/model/date-text.h"
#include "core/model/plan.h"

/* Today while the plan is current, else the day that it starts or was last re-planned on. */
LuWallTime lu_plan_day_in_mind(const LuPlan *plan);

/* Reads all that lu_date_parse() and lu_label_moment() know, and with or without a time of day:
 * "Fri" (the first from the day of `near` on), "tomorrow", and "22 Dec", "12/22" or "12월 22일" in
 * the year that is closest. A time alone is on the day of `near`. */
gboolean lu_typed_date_parse(const char *text, LuDateOrder order, LuWallTime near, LuMoment *date,
                             GError **error);

/* Whether `text` has such a shape, be it a possible date or not. "1:30" and "5.3" have. */
gboolean lu_text_is_typed_date(const char *text);
