/* Times as people read them, in the plan's unit and on its clock. Translated. */
#pragma once

#include "core/model/plan.h"

/* "90", or with a unit "90 min" and "14 h 45 min". From two hours on it is rounded to the minute;
 * in a plan in seconds, from two minutes on to the second. */
LuText lu_label_duration(const LuPlan *plan, LuTime duration);

/* From two hours on, a duration without its minutes. */
LuTime lu_in_whole_hours(const LuPlan *plan, LuTime duration);

/* "885.5 min": for where the unit itself is the point. */
LuText lu_label_in_unit(const LuPlan *plan, LuTime duration);

/* A duration with a sign: "+3", "−6 min", "0". */
LuText lu_label_change(const LuPlan *plan, LuTime change);

/* "79", or with a clock "Tue 9 Mar 08:30". */
LuText lu_label_time(const LuPlan *plan, LuTime time, LuEdge edge);

/* A due date or release as given: "32", "Fri 5 Mar", "Fri 5 Mar 14:00"; "" for none. */
LuText lu_label_moment(const LuPlan *plan, LuMoment moment);

/* "Tue 9 Mar" and "Tue 9 Mar 2027". */
LuText lu_label_day(LuWallTime wall);
LuText lu_label_day_and_year(LuWallTime wall);

/* "08:30", with any seconds: for a ruler. */
LuText lu_label_time_of_day(LuWallTime wall);
/* The same, but with seconds only in a plan in seconds. */
LuText lu_label_clock_time(const LuPlan *plan, LuWallTime wall);

/* "Mon" for 0. */
const char *lu_label_weekday(guint weekday);

/* "71.7 %" for 0.7173. */
LuText lu_label_percent(double share);

/* "Cart" on a line with one transporter, else "Cart 2" for the second. */
LuText lu_label_transporter(const LuPlan *plan, guint link);
