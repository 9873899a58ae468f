/* Exact times: working time in ticks, and local wall-clock time. */
#pragma once

#include <glib.h>

/* Working time in 1/3000 of the plan's unit: 0.001 and, in hours, one minute are both whole. */
typedef gint64 LuTime;

#define LU_TICKS G_GINT64_CONSTANT(3000)
#define LU_THOUSANDTH (LU_TICKS / 1000)
#define LU_TIME_NONE G_MININT64
#define LU_TIME_MAX (G_GINT64_CONSTANT(1000000000) * LU_TICKS)
/* No total of a checked plan reaches this, so α × total × total fits 128 bits. */
#define LU_TOTAL_MAX (G_GINT64_CONSTANT(1) << 58)

/* −1, 0 or 1, as a sort function returns. */
#define LU_COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

typedef struct {
    LuTime from, to;
} LuInterval;

typedef enum { LU_UNIT_NONE, LU_UNIT_SECOND, LU_UNIT_MINUTE, LU_UNIT_HOUR } LuUnit;

/* What the clock on the wall shows, in 1/3000 s since 1970-01-01T00:00. */
typedef gint64 LuWallTime;

#define LU_WALL_SECOND LU_TICKS
#define LU_WALL_MINUTE (60 * LU_WALL_SECOND)
#define LU_WALL_HOUR (60 * LU_WALL_MINUTE)
#define LU_WALL_DAY (24 * LU_WALL_HOUR)
#define LU_DAYS_PER_WEEK 7

/* A due date, release or availability as the user gave it, so that a date stays a date. */
typedef enum { LU_MOMENT_NONE, LU_MOMENT_NUMBER, LU_MOMENT_DATE, LU_MOMENT_DATE_TIME } LuMomentKind;

typedef struct {
    LuMomentKind kind;
    gint64 value; /* a LuTime for a number, else a LuWallTime (for a date, its midnight) */
} LuMoment;

/* Short text returned by value: `lu_time_to_decimal(t).str` lasts to the end of the statement. */
typedef struct {
    char str[64];
} LuText;

static inline LuMoment lu_moment_number(LuTime time)
{
    return (LuMoment){LU_MOMENT_NUMBER, time};
}

static inline gboolean lu_moment_is_dated(LuMoment moment)
{
    return moment.kind == LU_MOMENT_DATE || moment.kind == LU_MOMENT_DATE_TIME;
}

static inline gboolean lu_moment_equal(LuMoment a, LuMoment b)
{
    return a.kind == b.kind && (a.kind == LU_MOMENT_NONE || a.value == b.value);
}

static inline double lu_time_to_double(LuTime time)
{
    return (double)time / LU_TICKS;
}

/* Seconds in one unit, which is also wall ticks in one working tick; 1 for no unit. */
static inline gint64 lu_unit_seconds(LuUnit unit)
{
    return unit == LU_UNIT_HOUR ? 3600 : unit == LU_UNIT_MINUTE ? 60 : 1;
}

/* Division that rounds down; `divisor` is positive. */
static inline gint64 lu_floor_div(gint64 value, gint64 divisor)
{
    return value / divisor - (value % divisor < 0);
}
