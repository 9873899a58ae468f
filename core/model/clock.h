/* A start and a calendar: the mapping between working time and the clock on the wall. */
#pragma once

#include "core/model/zone.h"

typedef struct {
    guint days;     /* the days it starts on; bit 0 is Monday */
    guint from, to; /* minutes after midnight; `to` ≤ `from` ends on the next day */
} LuShift;

typedef struct {
    LuWallTime from, to;
} LuPeriod;

/* A pause is one point of working time. Work ends at its beginning and starts at its end. */
typedef enum { LU_EDGE_START, LU_EDGE_END } LuEdge;

/* Immutable and reference-counted. */
typedef struct {
    LuWallTime start;
    LuZone *zone;   /* NULL for none: no day is longer than another */
    GArray *shifts; /* LuShift, as given; none means round the clock */
    GArray *closed; /* LuPeriod, as given */
    GArray
        *extra; /* LuPeriod, as given: single shifts of the whole plant, even when it is closed */
    struct LuClockIndex *index;
} LuClock;

/* Refuses times of day out of range, and shifts of which none falls on any day. */
gboolean lu_shifts_check(const LuShift *shifts, guint shift_count, GError **error);

/* Shifts and closed periods may overlap. Refuses shifts that give no working time. */
LuClock *lu_clock_new(LuWallTime start, const LuShift *shifts, guint shift_count,
                      const LuPeriod *closed, guint closed_count, GError **error);
/* The same with these `extra` shifts (LuPeriod) in place of any. */
LuClock *lu_clock_with_extra(const LuClock *clock, const GArray *extra, GError **error);

/* The same in the zone of that name, or for NULL in none. */
LuClock *lu_clock_in_zone(const LuClock *clock, const char *zone, GError **error);
/* The calendar and zone of `old` (nullable) from another start. If it has no zone, the clock is set
 * in the computer's. */
LuClock *lu_clock_starting_at(LuWallTime start, const LuClock *old);
/* The same start and calendar, but working time also takes in `shifts` (LuShift), which are
 * machines' own. They must have passed lu_shifts_check(). */
LuClock *lu_clock_widened(const LuClock *clock, const GArray *shifts);
/* The same start, closed periods and extra shifts with other `shifts`: the hours of one machine. */
LuClock *lu_clock_with_shifts(const LuClock *clock, const GArray *shifts);
LuClock *lu_clock_ref(LuClock *clock);
void lu_clock_unref(LuClock *clock);
/* Either may be NULL. */
gboolean lu_clock_equal(const LuClock *a, const LuClock *b);

/* The working time in a week with nothing closed. */
LuWallTime lu_clock_time_per_week(const LuClock *clock);

/* Working time since the start, negative before it; rounded down to a tick. */
LuTime lu_clock_to_working(const LuClock *clock, LuUnit unit, LuWallTime wall);
LuWallTime lu_clock_to_wall(const LuClock *clock, LuUnit unit, LuTime time, LuEdge edge);
/* The same by way of instants, which tell apart the two passes of an hour that is repeated. */
LuTime lu_clock_working_at(const LuClock *clock, LuUnit unit, LuInstant instant);
LuInstant lu_clock_instant(const LuClock *clock, LuUnit unit, LuTime time, LuEdge edge);

/* The last change of daylight saving that makes a shift longer or shorter, or the start. */
LuInstant lu_clock_last_change(const LuClock *clock);

static inline const char *lu_clock_zone_name(const LuClock *clock)
{
    return clock->zone != NULL ? clock->zone->name : NULL;
}

/* Finds the first stretch of non-working time that ends after `from` and begins before `until`,
 * cut to those bounds. */
gboolean lu_clock_next_pause(const LuClock *clock, LuWallTime from, LuWallTime until,
                             LuPeriod *pause);

/* The edge for the end of a stretch: one of no length ends where it starts. */
static inline LuEdge lu_edge_of_end(LuTime start, LuTime end)
{
    return end > start ? LU_EDGE_END : LU_EDGE_START;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuClock, lu_clock_unref)
