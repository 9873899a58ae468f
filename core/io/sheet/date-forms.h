/* Dates and durations in the forms that only tables have. */
#pragma once

#include "core/model/date-text.h"

/* Reads "PT1H30M", "0 days 00:12:00" and "1 day, 2:00:00", whose days have 24 hours. */
gboolean lu_elapsed_parse(const char *text, double *seconds);

/* For a date that lacks its year ("5-Jan", "1/5 14:00", "1월 5일"), a copy in `year` that
 * lu_date_parse() reads; else NULL. */
char *lu_date_with_year(const char *text, int year);

/* For a date of three short numbers ("27.01.05", "270105"), a copy that lu_date_parse() reads, with
 * the first or else the last of them as the year; else NULL. */
char *lu_date_with_century(const char *text, gboolean year_first);

/* Whether `text` is what some system writes for no date: 0000-00-00, 1900-01-00, 9999-12-31. */
gboolean lu_date_is_placeholder(const char *text);

typedef struct {
    int number, year;   /* the year is 0 where it is not given */
    gboolean is_marked; /* as a week, by more than its heading */
} LuWeek;

/* Reads "4", "KW 4", "2027-W04", "4/2027" and "202704". */
gboolean lu_week_parse(const char *text, LuWeek *week);

/* The Monday of an ISO week. Fails if `year` has no such week. */
gboolean lu_week_monday(int year, int number, LuWallTime *monday);
