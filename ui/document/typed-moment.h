/* A due date, release, availability or end of a stop, as it is typed: a date or a number. */
#pragma once

#include "core/model/typed-date.h"

/* How typed text is to be read. Zeroed, it takes nothing for granted. */
typedef struct {
    LuDateOrder date_order;
    LuMoment near;      /* a date to count "Fri" and "14:00" from, in place of the plan's day */
    gboolean may_round; /* times finer than 0.001 are rounded, not refused */
    guint rounded;      /* counts them */
} LuCellReading;

/* In both, `reading` is nullable. */
gboolean lu_read_typed_duration(const LuPlan *plan, const char *text, LuCellReading *reading,
                                LuTime *time, GError **error);
/* Blank is none. On a clock, working time is "1h20", since "1:20" is a time of day. A date in a
 * plan without a clock fails with LU_ERROR_NEEDS_CLOCK. */
gboolean lu_read_typed_moment_as(const LuPlan *plan, const char *text, LuCellReading *reading,
                                 LuMoment *moment, GError **error);
/* The same, with nothing taken for granted. */
gboolean lu_read_typed_moment(const LuPlan *plan, const char *text, LuMoment *moment,
                              GError **error);

/* What settles the day of "16:36" or "Mon 16:36" in a report. */
typedef struct {
    LuTime now, near;  /* the reading nearest to `near` is taken */
    gboolean is_ahead; /* of now; "4h" is then so long from now */
    gboolean is_end;   /* a date alone is the end of its day */
} LuTimeHint;

/* The same in working time; blank is LU_TIME_NONE. */
gboolean lu_read_typed_time(const LuPlan *plan, const char *text, LuTimeHint hint, LuTime *time,
                            GError **error);

/* Text that reads back as `moment`. */
LuText lu_typed_moment_text(const LuPlan *plan, LuMoment moment);

/* What a moment comes to on the plan's clock, in full; NULL without a clock or a moment. A date
 * alone is the end of its day if `is_end`. */
char *lu_describe_typed_moment(const LuPlan *plan, LuMoment moment, gboolean is_end);
