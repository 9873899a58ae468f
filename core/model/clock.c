/* "Shift time" is the time inside shifts since a fixed Monday, and "work" is shift time less what
 * closed periods took. Both are in wall ticks and never decrease. Work goes by the wall clock;
 * "real work" adds the hours that daylight saving repeats, less those that it skips. */
#include "core/model/clock.h"

#include "core/model/arrays.h"
#include "core/model/error.h"

#include <glib/gi18n-lib.h>

#define WEEK (7 * LU_WALL_DAY)
#define FIRST_MONDAY (4 * LU_WALL_DAY)
/* Far past the year 9999, and far from overflow. */
#define FAR (G_GINT64_CONSTANT(1) << 52)

/* Sorted, disjoint periods, each with a running sum of what the ones before it add. */
typedef struct {
    LuWallTime from, to;
    gint64 before;
    gint64 work; /* the work done when a closed period begins, or the real work when an era does */
} Span;

struct LuClockIndex {
    GArray *week;   /* Span: shifts since Monday 00:00; `before` is shift time */
    GArray *closed; /* Span: `before` is the shift time lost */
    GArray *eras;   /* Span: those of the zone; `before` is real work less work */
    gint64 per_week, lost, work_at_start;
};
typedef struct LuClockIndex Index;

static int compare_spans(gconstpointer a, gconstpointer b)
{
    const Span *left = a;
    const Span *right = b;
    return (left->from > right->from) - (left->from < right->from);
}

static void add_span(GArray *spans, LuWallTime from, LuWallTime to)
{
    const Span span = {.from = from, .to = to};
    g_array_append_val(spans, span);
}

static Span *span_at(const GArray *spans, guint index)
{
    return &g_array_index(spans, Span, index);
}

static void merge_spans(GArray *spans)
{
    g_array_sort(spans, compare_spans);
    guint kept = 0;
    for (guint i = 0; i < spans->len; i++) {
        if (kept > 0 && span_at(spans, i)->from <= span_at(spans, kept - 1)->to)
            span_at(spans, kept - 1)->to = MAX(span_at(spans, kept - 1)->to, span_at(spans, i)->to);
        else
            *span_at(spans, kept++) = *span_at(spans, i);
    }
    g_array_set_size(spans, kept);
}

/* How many spans have the field at `offset`, which ascends, at or below `value`. */
static guint count_up_to(const GArray *spans, glong offset, gint64 value)
{
    guint low = 0;
    guint high = spans->len;
    while (low < high) {
        const guint middle = (low + high) / 2;
        if (G_STRUCT_MEMBER(gint64, span_at(spans, middle), offset) <= value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static gint64 shift_time_at(const Index *index, LuWallTime wall)
{
    const gint64 weeks = lu_floor_div(wall - FIRST_MONDAY, WEEK);
    const gint64 offset = wall - FIRST_MONDAY - weeks * WEEK;
    const guint begun = count_up_to(index->week, G_STRUCT_OFFSET(Span, from), offset);
    if (begun == 0)
        return weeks * index->per_week;
    const Span *span = span_at(index->week, begun - 1);
    return weeks * index->per_week + span->before + MIN(offset, span->to) - span->from;
}

static gint64 lost_before(const Index *index, guint closure)
{
    return closure < index->closed->len ? span_at(index->closed, closure)->before : index->lost;
}

static gint64 work_at(const Index *index, LuWallTime wall)
{
    const guint begun = count_up_to(index->closed, G_STRUCT_OFFSET(Span, from), wall);
    if (begun > 0 && wall < span_at(index->closed, begun - 1)->to)
        return span_at(index->closed, begun - 1)->work;
    return shift_time_at(index, wall) - lost_before(index, begun);
}

/* When the tick of work numbered `work` is done. */
static LuWallTime wall_of_tick(const Index *index, gint64 work)
{
    const guint passed = count_up_to(index->closed, G_STRUCT_OFFSET(Span, work), work);
    const gint64 shift_time = work + lost_before(index, passed);
    const gint64 weeks = lu_floor_div(shift_time, index->per_week);
    const gint64 offset = shift_time - weeks * index->per_week;
    const Span *span =
        span_at(index->week, count_up_to(index->week, G_STRUCT_OFFSET(Span, before), offset) - 1);
    return FIRST_MONDAY + CLAMP(weeks, -FAR / WEEK, FAR / WEEK) * WEEK + span->from + offset -
           span->before;
}

static void add_shifts(Index *index, const LuShift *shifts, guint count)
{
    for (const LuShift *shift = shifts; count > 0; shift++, count--) {
        for (guint day = 0; day < 7; day++) {
            if ((shift->days >> day & 1) == 0)
                continue;
            const LuWallTime from = day * LU_WALL_DAY + shift->from * LU_WALL_MINUTE;
            const LuWallTime to =
                (day + (shift->to <= shift->from)) * LU_WALL_DAY + shift->to * LU_WALL_MINUTE;
            add_span(index->week, from, MIN(to, WEEK));
            if (to > WEEK)
                add_span(index->week, 0, to - WEEK);
        }
    }
}

static void index_week(Index *index)
{
    merge_spans(index->week);
    for (guint i = 0; i < index->week->len; i++) {
        Span *span = span_at(index->week, i);
        span->before = index->per_week;
        index->per_week += span->to - span->from;
    }
}

static void index_closures(Index *index, const LuPeriod *closed, guint count)
{
    for (guint i = 0; i < count; i++)
        add_span(index->closed, closed[i].from, closed[i].to);
    merge_spans(index->closed);
    for (guint i = 0; i < index->closed->len; i++) {
        Span *span = span_at(index->closed, i);
        span->before = index->lost;
        span->work = shift_time_at(index, span->from) - index->lost;
        index->lost += shift_time_at(index, span->to) - shift_time_at(index, span->from);
    }
}

static void index_eras(Index *index, const LuZone *zone)
{
    Span span = {.work = G_MININT64};

    g_array_append_val(index->eras, span);
    for (guint era = 1; era < lu_zone_era_count(zone); era++) {
        span.from = lu_zone_era(zone, era).from;
        span.work = work_at(index, span.from + lu_zone_era(zone, era - 1).offset) + span.before;
        span.before = span.work - work_at(index, span.from + lu_zone_era(zone, era).offset);
        g_array_append_val(index->eras, span);
    }
}

static gint64 real_work_at(const LuClock *clock, LuInstant instant)
{
    const guint era = lu_zone_era_at(clock->zone, instant);
    return work_at(clock->index, instant + lu_zone_era(clock->zone, era).offset) +
           span_at(clock->index->eras, era)->before;
}

static LuInstant instant_of_tick(const LuClock *clock, gint64 real_work)
{
    const Index *index = clock->index;
    const guint era = count_up_to(index->eras, G_STRUCT_OFFSET(Span, work), real_work) - 1;
    return wall_of_tick(index, real_work - span_at(index->eras, era)->before) -
           lu_zone_era(clock->zone, era).offset;
}

gboolean lu_shifts_check(const LuShift *shifts, guint shift_count, GError **error)
{
    enum { DAY_MINUTES = 24 * 60, EVERY_DAY = 0x7f };
    guint days = 0;
    for (guint i = 0; i < shift_count; i++) {
        if (shifts[i].from >= DAY_MINUTES || shifts[i].to > DAY_MINUTES)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Shift %u must start from 00:00 to 23:59 and end by 24:00"), i + 1);
        days |= shifts[i].days & EVERY_DAY;
    }
    if (shift_count > 0 && days == 0)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("There is no working time: no shift falls on any day"));
    return TRUE;
}

static gboolean check_closed(const LuPeriod *closed, guint closed_count, GError **error)
{
    for (guint i = 0; i < closed_count; i++) {
        if (closed[i].to <= closed[i].from)
            return lu_fail(error, LU_ERROR_INVALID, _("Closed period %u must end after it begins"),
                           i + 1);
    }
    return TRUE;
}

static LuClock *build_clock(LuWallTime start, LuZone *zone, const LuShift *shifts,
                            guint shift_count, const LuPeriod *closed, guint closed_count,
                            const GArray *more_shifts)
{
    Index *index = g_new0(Index, 1);
    index->week = g_array_new(FALSE, FALSE, sizeof(Span));
    index->closed = g_array_new(FALSE, FALSE, sizeof(Span));
    index->eras = g_array_new(FALSE, FALSE, sizeof(Span));
    if (shift_count == 0)
        add_span(index->week, 0, WEEK);
    add_shifts(index, shifts, shift_count);
    if (more_shifts != NULL)
        add_shifts(index, (gconstpointer)more_shifts->data, more_shifts->len);
    index_week(index);
    index_closures(index, closed, closed_count);
    index_eras(index, zone);

    LuClock *clock = g_atomic_rc_box_new0(LuClock);
    clock->start = start;
    clock->zone = lu_zone_ref(zone);
    clock->index = index;
    index->work_at_start = real_work_at(clock, lu_zone_instant(zone, start));
    clock->shifts =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(LuShift)), shifts, shift_count);
    clock->closed =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(LuPeriod)), closed, closed_count);
    return clock;
}

LuClock *lu_clock_new(LuWallTime start, const LuShift *shifts, guint shift_count,
                      const LuPeriod *closed, guint closed_count, GError **error)
{
    if (!lu_shifts_check(shifts, shift_count, error) || !check_closed(closed, closed_count, error))
        return NULL;
    return build_clock(start, NULL, shifts, shift_count, closed, closed_count, NULL);
}

static LuClock *rebuild(const LuClock *clock, LuWallTime start, const char *zone_name,
                        GError **error)
{
    g_autoptr(LuZone) zone = zone_name != NULL ? lu_zone_new(zone_name, start, error) : NULL;
    if (zone_name != NULL && zone == NULL)
        return NULL;
    return build_clock(start, zone, (gconstpointer)clock->shifts->data, clock->shifts->len,
                       (gconstpointer)clock->closed->data, clock->closed->len, NULL);
}

LuClock *lu_clock_in_zone(const LuClock *clock, const char *zone, GError **error)
{
    return rebuild(clock, clock->start, zone, error);
}

LuClock *lu_clock_starting_at(LuWallTime start, const LuClock *old)
{
    g_autoptr(LuClock) always =
        old == NULL ? build_clock(start, NULL, NULL, 0, NULL, 0, NULL) : NULL;
    g_autofree char *zone =
        old != NULL && old->zone != NULL ? g_strdup(old->zone->name) : lu_local_zone_name();
    return rebuild(old != NULL ? old : always, start, zone, NULL);
}

LuClock *lu_clock_widened(const LuClock *clock, const GArray *shifts)
{
    return build_clock(clock->start, clock->zone, (gconstpointer)clock->shifts->data,
                       clock->shifts->len, (gconstpointer)clock->closed->data, clock->closed->len,
                       shifts);
}

LuClock *lu_clock_with_shifts(const LuClock *clock, const GArray *shifts)
{
    return build_clock(clock->start, clock->zone, (gconstpointer)shifts->data, shifts->len,
                       (gconstpointer)clock->closed->data, clock->closed->len, NULL);
}

LuClock *lu_clock_ref(LuClock *clock)
{
    return g_atomic_rc_box_acquire(clock);
}

static void clear_clock(gpointer data)
{
    LuClock *clock = data;
    g_array_unref(clock->shifts);
    g_array_unref(clock->closed);
    g_array_unref(clock->index->week);
    g_array_unref(clock->index->closed);
    g_array_unref(clock->index->eras);
    lu_zone_unref(clock->zone);
    g_free(clock->index);
}

void lu_clock_unref(LuClock *clock)
{
    g_atomic_rc_box_release_full(clock, clear_clock);
}

gboolean lu_clock_equal(const LuClock *a, const LuClock *b)
{
    if (a == NULL || b == NULL)
        return a == b;
    return a->start == b->start && g_strcmp0(lu_clock_zone_name(a), lu_clock_zone_name(b)) == 0 &&
           lu_arrays_equal(a->shifts, b->shifts) && lu_arrays_equal(a->closed, b->closed) &&
           lu_arrays_equal(a->index->week, b->index->week);
}

LuWallTime lu_clock_time_per_week(const LuClock *clock)
{
    return clock->index->per_week;
}

LuTime lu_clock_working_at(const LuClock *clock, LuUnit unit, LuInstant instant)
{
    return lu_floor_div(real_work_at(clock, instant) - clock->index->work_at_start,
                        lu_unit_seconds(unit));
}

LuTime lu_clock_to_working(const LuClock *clock, LuUnit unit, LuWallTime wall)
{
    return lu_clock_working_at(clock, unit, lu_zone_instant(clock->zone, wall));
}

LuInstant lu_clock_instant(const LuClock *clock, LuUnit unit, LuTime time, LuEdge edge)
{
    const gint64 scale = lu_unit_seconds(unit);
    const gint64 work =
        clock->index->work_at_start + CLAMP(time, -FAR / scale, FAR / scale) * scale;
    if (edge == LU_EDGE_START)
        return instant_of_tick(clock, work);
    const LuInstant end = instant_of_tick(clock, work - 1) + 1;
    return time == 0 ? MAX(end, lu_zone_instant(clock->zone, clock->start)) : end;
}

LuWallTime lu_clock_to_wall(const LuClock *clock, LuUnit unit, LuTime time, LuEdge edge)
{
    return lu_zone_wall(clock->zone, lu_clock_instant(clock, unit, time, edge));
}

LuInstant lu_clock_last_change(const LuClock *clock)
{
    const GArray *eras = clock->index->eras;
    guint era = eras->len - 1;
    while (era > 0 && span_at(eras, era)->before == span_at(eras, era - 1)->before)
        era--;
    const LuInstant start = lu_zone_instant(clock->zone, clock->start);
    return era > 0 ? MAX(start, span_at(eras, era)->from) : start;
}

/* The end of the shift or the beginning of the closure that next interrupts work at `wall`. */
static LuWallTime next_stop(const Index *index, LuWallTime wall)
{
    const guint begun = count_up_to(index->closed, G_STRUCT_OFFSET(Span, from), wall);
    const LuWallTime closure =
        begun < index->closed->len ? span_at(index->closed, begun)->from : G_MAXINT64;
    if (index->per_week == WEEK)
        return closure;

    const LuWallTime monday = FIRST_MONDAY + lu_floor_div(wall - FIRST_MONDAY, WEEK) * WEEK;
    const guint shifts = count_up_to(index->week, G_STRUCT_OFFSET(Span, from), wall - monday);
    LuWallTime end = span_at(index->week, shifts - 1)->to;
    if (end == WEEK && span_at(index->week, 0)->from == 0)
        end += span_at(index->week, 0)->to;
    return MIN(closure, monday + end);
}

gboolean lu_clock_next_pause(const LuClock *clock, LuWallTime from, LuWallTime until,
                             LuPeriod *pause)
{
    const Index *index = clock->index;
    until = MIN(until, FAR / 2);
    if (from >= until)
        return FALSE;
    const gboolean working = work_at(index, from + 1) > work_at(index, from);
    const LuWallTime stop = working ? next_stop(index, from) : from;
    if (stop >= until)
        return FALSE;
    *pause = (LuPeriod){stop, MIN(until, wall_of_tick(index, work_at(index, stop)))};
    return TRUE;
}
