/* "Shift time" is the time inside shifts since a fixed Monday, and "work" is shift time less what
 * closed periods took and with what extra shifts added. Both are in wall ticks and never decrease.
 * Work goes by the wall clock; "real work" adds the hours that daylight saving repeats, less those
 * that it skips. */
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
    gint64 work;    /* the work done when an exception begins, or the real work when an era does */
    gint64 is_open; /* an exception is an extra shift; as wide as the rest, to compare as bytes */
} Span;

struct LuClockIndex {
    GArray *week;       /* Span: shifts since Monday 00:00; `before` is shift time */
    GArray *exceptions; /* Span: `before` is the shift time lost */
    GArray *eras;       /* Span: those of the zone; `before` is real work less work */
    gint64 per_week, lost, work_at_start;
};
typedef struct LuClockIndex Index;

static int compare_spans(gconstpointer a, gconstpointer b)
{
    const Span *left = a;
    const Span *right = b;
    return LU_COMPARE(left->from, right->from);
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

static gint64 lost_before(const Index *index, guint exception)
{
    return exception < index->exceptions->len ? span_at(index->exceptions, exception)->before
                                              : index->lost;
}

static gint64 work_at(const Index *index, LuWallTime wall)
{
    const guint begun = count_up_to(index->exceptions, G_STRUCT_OFFSET(Span, from), wall);
    const Span *last = begun > 0 ? span_at(index->exceptions, begun - 1) : NULL;
    if (last != NULL && wall < last->to)
        return last->work + (last->is_open ? wall - last->from : 0);
    return shift_time_at(index, wall) - lost_before(index, begun);
}

/* When the tick of work numbered `work` is done. */
static LuWallTime wall_of_tick(const Index *index, gint64 work)
{
    const guint passed = count_up_to(index->exceptions, G_STRUCT_OFFSET(Span, work), work);
    const Span *last = passed > 0 ? span_at(index->exceptions, passed - 1) : NULL;
    if (last != NULL && last->is_open && work - last->work < last->to - last->from)
        return last->from + work - last->work;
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

static GArray *merged_periods(const GArray *periods)
{
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(Span));
    for (guint i = 0; i < periods->len; i++)
        add_span(spans, g_array_index(periods, LuPeriod, i).from,
                 g_array_index(periods, LuPeriod, i).to);
    merge_spans(spans);
    return spans;
}

static void add_exception(Index *index, LuWallTime from, LuWallTime to, gboolean is_open)
{
    if (to <= from)
        return;
    const Span span = {from, to, index->lost, shift_time_at(index, from) - index->lost, is_open};
    g_array_append_val(index->exceptions, span);
    index->lost +=
        shift_time_at(index, to) - shift_time_at(index, from) - (is_open ? to - from : 0);
}

static void index_exceptions(Index *index, const LuClock *clock)
{
    g_autoptr(GArray) closed = merged_periods(clock->closed);
    g_autoptr(GArray) extra = merged_periods(clock->extra);
    LuWallTime covered = G_MININT64;
    for (guint shift = 0, closure = 0; shift <= extra->len; shift++) {
        const Span open = shift < extra->len ? *span_at(extra, shift)
                                             : (Span){.from = G_MAXINT64, .to = G_MAXINT64};
        for (; closure < closed->len; closure++) {
            const Span *span = span_at(closed, closure);
            add_exception(index, MAX(span->from, covered), MIN(span->to, open.from), FALSE);
            if (span->to > open.from)
                break;
        }
        add_exception(index, open.from, open.to, TRUE);
        covered = open.to;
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

/* The number, from 1, of the first period that has no length; else 0. */
static guint find_empty(const GArray *periods)
{
    for (guint i = 0; i < periods->len; i++) {
        if (g_array_index(periods, LuPeriod, i).to <= g_array_index(periods, LuPeriod, i).from)
            return i + 1;
    }
    return 0;
}

/* Copies all but the index of `model`. */
static LuClock *build_clock(LuClock model, const GArray *more_shifts)
{
    LuClock *clock = g_atomic_rc_box_new(LuClock);
    Index *index = g_new0(Index, 1);
    *clock = (LuClock){model.start,
                       lu_zone_ref(model.zone),
                       g_array_copy(model.shifts),
                       g_array_copy(model.closed),
                       g_array_copy(model.extra),
                       index};
    index->week = g_array_new(FALSE, FALSE, sizeof(Span));
    index->exceptions = g_array_new(FALSE, FALSE, sizeof(Span));
    index->eras = g_array_new(FALSE, FALSE, sizeof(Span));
    if (model.shifts->len == 0)
        add_span(index->week, 0, WEEK);
    add_shifts(index, (gconstpointer)model.shifts->data, model.shifts->len);
    if (more_shifts != NULL)
        add_shifts(index, (gconstpointer)more_shifts->data, more_shifts->len);
    index_week(index);
    index_exceptions(index, clock);
    index_eras(index, model.zone);
    index->work_at_start = real_work_at(clock, lu_zone_instant(model.zone, model.start));
    return clock;
}

LuClock *lu_clock_new(LuWallTime start, const LuShift *shifts, guint shift_count,
                      const LuPeriod *closed, guint closed_count, GError **error)
{
    g_autoptr(GArray) week =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(LuShift)), shifts, shift_count);
    g_autoptr(GArray) closures =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(LuPeriod)), closed, closed_count);
    g_autoptr(GArray) none = g_array_new(FALSE, FALSE, sizeof(LuPeriod));
    if (!lu_shifts_check(shifts, shift_count, error))
        return NULL;
    if (find_empty(closures) == 0)
        return build_clock((LuClock){start, NULL, week, closures, none, NULL}, NULL);
    lu_fail(error, LU_ERROR_INVALID, _("Closed period %u must end after it begins"),
            find_empty(closures));
    return NULL;
}

LuClock *lu_clock_with_extra(const LuClock *clock, const GArray *extra, GError **error)
{
    LuClock model = *clock;
    model.extra = (GArray *)extra;
    if (find_empty(extra) == 0)
        return build_clock(model, NULL);
    lu_fail(error, LU_ERROR_INVALID, _("Extra shift %u must end after it begins"),
            find_empty(extra));
    return NULL;
}

static LuClock *rebuild(const LuClock *clock, LuWallTime start, const char *zone_name,
                        GError **error)
{
    g_autoptr(LuZone) zone = zone_name != NULL ? lu_zone_new(zone_name, start, error) : NULL;
    if (zone_name != NULL && zone == NULL)
        return NULL;
    return build_clock((LuClock){start, zone, clock->shifts, clock->closed, clock->extra, NULL},
                       NULL);
}

LuClock *lu_clock_in_zone(const LuClock *clock, const char *zone, GError **error)
{
    return rebuild(clock, clock->start, zone, error);
}

LuClock *lu_clock_starting_at(LuWallTime start, const LuClock *old)
{
    g_autoptr(LuClock) always = old == NULL ? lu_clock_new(start, NULL, 0, NULL, 0, NULL) : NULL;
    g_autofree char *zone =
        old != NULL && old->zone != NULL ? g_strdup(old->zone->name) : lu_local_zone_name();
    return rebuild(old != NULL ? old : always, start, zone, NULL);
}

LuClock *lu_clock_widened(const LuClock *clock, const GArray *shifts)
{
    return build_clock(*clock, shifts);
}

LuClock *lu_clock_with_shifts(const LuClock *clock, const GArray *shifts)
{
    LuClock model = *clock;
    model.shifts = (GArray *)shifts;
    return build_clock(model, NULL);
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
    g_array_unref(clock->extra);
    g_array_unref(clock->index->week);
    g_array_unref(clock->index->exceptions);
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
           lu_arrays_equal(a->extra, b->extra) && lu_arrays_equal(a->index->week, b->index->week);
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

/* The end of the shift or the beginning of the exception that may next interrupt work at `wall`. */
static LuWallTime next_stop(const Index *index, LuWallTime wall)
{
    const guint begun = count_up_to(index->exceptions, G_STRUCT_OFFSET(Span, from), wall);
    if (begun > 0 && wall < span_at(index->exceptions, begun - 1)->to)
        return span_at(index->exceptions, begun - 1)->to;
    const LuWallTime exception =
        begun < index->exceptions->len ? span_at(index->exceptions, begun)->from : G_MAXINT64;
    if (index->per_week == WEEK)
        return exception;

    const LuWallTime monday = FIRST_MONDAY + lu_floor_div(wall - FIRST_MONDAY, WEEK) * WEEK;
    const guint shifts = count_up_to(index->week, G_STRUCT_OFFSET(Span, from), wall - monday);
    LuWallTime end = span_at(index->week, shifts - 1)->to;
    if (end == WEEK && span_at(index->week, 0)->from == 0)
        end += span_at(index->week, 0)->to;
    return MIN(exception, monday + end);
}

gboolean lu_clock_next_pause(const LuClock *clock, LuWallTime from, LuWallTime until,
                             LuPeriod *pause)
{
    const Index *index = clock->index;
    until = MIN(until, FAR / 2);
    if (from >= until)
        return FALSE;
    LuWallTime stop = from;
    while (stop < until && work_at(index, stop + 1) > work_at(index, stop))
        stop = next_stop(index, stop);
    if (stop >= until)
        return FALSE;
    *pause = (LuPeriod){stop, MIN(until, wall_of_tick(index, work_at(index, stop)))};
    return TRUE;
}
