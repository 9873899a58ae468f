/* The time that a printout covers, and its division into strips. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "ui/report/printout-private.h"

/* A strip takes in a rest of the range that is no more than this share of its length. */
#define SLIVER 0.08

static gboolean place_of(const LuPrintout *self, LuMoment moment, LuEdge edge, double *place,
                         GError **error)
{
    if (moment.kind == LU_MOMENT_NONE)
        return TRUE;
    if (lu_moment_is_dated(moment) && !self->plan->clock)
        return lu_fail(error, LU_ERROR_NEEDS_CLOCK,
                       _("The time range has a date, but the plan has no start"));

    gboolean is_whole_day = moment.kind == LU_MOMENT_DATE && edge == LU_EDGE_END;
    LuWallTime wall = moment.value + (is_whole_day ? LU_WALL_DAY : 0);
    if (!lu_moment_is_dated(moment))
        *place = lu_timeline_place(&self->timeline, moment.value, edge);
    else if (self->timeline.clock)
        *place = lu_timeline_place_of_wall(&self->timeline, wall);
    else
        *place = (double)lu_clock_to_working(self->plan->clock, self->plan->unit, wall);
    return TRUE;
}

static LuAxisRange extent_of(const LuPrintout *self, guint entry)
{
    const LuChartSubject *subject = self->subjects[entry];
    return lu_timeline_extent(&subject->timelines[self->options.fold ? 1 : 0], subject->schedule);
}

gboolean lu_printout_find_range(const LuPrintout *self, LuAxisRange *range, GError **error)
{
    LuAxisRange extent = extent_of(self, 0);
    for (guint i = 1; i < self->comparison->count; i++)
        extent = lu_axis_range_union(extent, extent_of(self, i));

    *range = extent;
    /* What is on record is the same in every order. */
    if (self->comparison->count > 1 && self->options.to.kind == LU_MOMENT_NONE &&
        self->plan->replanned_at > 0 && self->plan->replanned_at < self->schedule->totals.makespan)
        range->from = MAX(extent.from, lu_timeline_place(&self->timeline, self->plan->replanned_at,
                                                         LU_EDGE_START));
    if (!place_of(self, self->options.from, LU_EDGE_START, &range->from, error) ||
        !place_of(self, self->options.to, LU_EDGE_END, &range->to, error))
        return FALSE;
    if (range->from >= extent.to || range->to <= extent.from) {
        LuTime from = lu_timeline_time(&self->timeline, extent.from);
        LuTime to = lu_timeline_time(&self->timeline, extent.to);
        return lu_fail(error, LU_ERROR_INVALID,
                       _("The time range misses the schedule, which runs from %s to %s"),
                       lu_label_time(self->plan, from, LU_EDGE_START).str,
                       lu_label_time(self->plan, to, LU_EDGE_END).str);
    }
    if (range->to <= range->from)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("The time range must end after it begins, with working time between"));
    return TRUE;
}

/* Where work goes on after `place`. */
static double skip_pause(const LuTimeline *timeline, double place)
{
    return MAX(place,
               lu_timeline_place(timeline, lu_timeline_time(timeline, place), LU_EDGE_START));
}

/* Cuts `range` into strips of `span`, skipping non-working time between them, and returns how
 * many it takes; it stops counting past `most`. `strips` is nullable. */
static guint cut_evenly(const LuPrintout *self, LuAxisRange range, double span, guint most,
                        GArray *strips)
{
    guint count = 0;
    for (double from = range.from; from < range.to - span * 1e-6 && count <= most; count++) {
        /* The last strip may run past the schedule's end, but not past an end that was asked for.
         */
        LuStrip strip = {.range = {from, from + span}};
        if (self->options.to.kind != LU_MOMENT_NONE)
            strip.range.to = MIN(strip.range.to, range.to);
        if (strips)
            g_array_append_val(strips, strip);
        from = skip_pause(&self->timeline, strip.range.to);
    }
    return count;
}

/* All strips have one scale: the largest at which `count` of them hold the range. */
void lu_printout_divide_range(LuPrintout *self, LuAxisRange range, guint count)
{
    double span = lu_axis_range_span(range) / count;
    if (self->timeline.shows_pauses && count > 1) {
        double too_short = 0;
        for (guint step = 0; step < 30; step++) {
            double middle = (too_short + span) / 2;
            *(cut_evenly(self, range, middle, count, NULL) <= count ? &span : &too_short) = middle;
        }
    }
    g_array_set_size(self->strips, 0);
    self->strip_span = 0;
    cut_evenly(self, range, MAX(span, 1), count - 1, self->strips);
}

/* The length near `span` that is whole working days, or an even part of one. */
static double suit_days(const LuTimeline *timeline, double from, double span)
{
    double longest = 1;
    for (guint i = 0; i < LU_DAYS_PER_WEEK; i++) {
        LuAxisRange day = lu_timeline_days(timeline, from, 1);
        longest = MAX(longest, lu_axis_range_span(day));
        from = day.to;
    }
    const double leeway = 0.25;
    if (span < longest)
        return longest / ceil(longest / span - leeway);
    double period = timeline->shows_pauses
                        ? (double)LU_WALL_DAY / (double)lu_unit_seconds(timeline->unit)
                        : longest;
    return longest + floor((span - longest) / period + leeway) * period;
}

static void cut_between_days(LuPrintout *self, LuAxisRange range, double span)
{
    const LuTimeline *timeline = &self->timeline;
    const double rounding = 0.5;
    gboolean goes_on = FALSE;
    for (double from = range.from; from < range.to;) {
        LuStrip strip = {{from, from + span}, goes_on};
        double next_day = lu_timeline_days(timeline, strip.range.to + rounding, 1).from;
        double day_end =
            lu_timeline_place(timeline, lu_timeline_time(timeline, next_day), LU_EDGE_END);
        goes_on = day_end <= from + rounding;
        if (!goes_on)
            strip.range.to = day_end;
        if (range.to - from <= (1 + SLIVER) * span)
            strip.range.to = range.to;
        g_array_append_val(self->strips, strip);
        from = skip_pause(timeline, strip.range.to);
    }
}

guint lu_printout_wrap_range(LuPrintout *self, LuAxisRange range, double span)
{
    const LuTimeline *timeline = &self->timeline;
    /* However short its bars, a strip is worth several jobs. */
    guint most = MAX(self->schedule->length / 6, 1);
    double whole = lu_axis_range_span(range);
    span = CLAMP(span, whole / most, whole);

    if (span < whole && timeline->clock &&
        lu_timeline_days(timeline, range.from, 1).to < range.to) {
        g_array_set_size(self->strips, 0);
        self->strip_span = MAX(suit_days(timeline, range.from, span), 2);
        cut_between_days(self, range, self->strip_span);
        if (self->strips->len > 1)
            return self->strips->len;
        span = whole;
    }
    lu_printout_divide_range(self, range, MIN(cut_evenly(self, range, span, most, NULL), most));
    return self->strips->len;
}
