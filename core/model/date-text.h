/* Dates to and from text. Nothing here depends on the locale. */
#pragma once

#include "core/model/clock.h"

/* How to read 1/4/2027. With dots (4.1.2027), an unknown order means the day first. */
typedef enum { LU_DATE_ORDER_UNKNOWN, LU_DATE_ORDER_DMY, LU_DATE_ORDER_MDY } LuDateOrder;

typedef struct {
    int year, month, day, hour, minute, second;
    int weekday; /* 0 is Monday */
} LuDateFields;

/* Fails for a date that does not exist or a year outside 1–9999; 24:00 is the day's end.
 * `weekday` is not read. */
gboolean lu_wall_from_fields(const LuDateFields *fields, LuWallTime *wall);

/* Rounds to the second, and stops at the ends of the years 1–9999. */
LuDateFields lu_wall_to_fields(LuWallTime wall);

/* The computer's local time, to the minute; or the date in LINEUP_NOW, for tests and
 * demonstrations. */
LuWallTime lu_wall_now(void);
/* The same on the wall of the plant, if `clock` (nullable) has a zone. */
LuWallTime lu_clock_now(const LuClock *clock);

/* "2027-01-04T08:10:00". */
LuText lu_wall_to_iso(LuWallTime wall);

/* "2027-01-04", or "2027-01-04" `separator` "08:10" with seconds only when there are some. */
LuText lu_date_to_text(LuMoment date, char separator);

/* Reads a date with an optional time: ISO, 2027/1/4, 4.1.2027, 1/4/2027, 4 Jan 2027,
 * 2027년 1월 4일, then 14:00, 2:00 PM or 오후 2:00. Fails with LU_ERROR_AMBIGUOUS when `order`
 * is unknown and the two readings differ. */
gboolean lu_date_parse(const char *text, LuDateOrder order, LuMoment *date, GError **error);

/* Whether `text` has the shape of a date, be it a possible one or not. */
gboolean lu_text_is_date_like(const char *text);

/* A number or duration, a date, or blank for none. */
gboolean lu_moment_parse(const char *text, LuUnit unit, LuDateOrder order, LuMoment *moment,
                         GError **error);

/* Text that lu_moment_parse() reads back exactly. */
LuText lu_moment_to_text(LuMoment moment, LuUnit unit);
