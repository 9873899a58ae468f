/* The time that a printout covers, and its division into strips. */
#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "ui/report/printout-private.h"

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

gboolean lu_printout_find_range(const LuPrintout *self, LuAxisRange *range, GError **error)
{
    LuAxisRange extent = lu_timeline_extent(&self->timeline, self->schedule);
    for (guint i = 1; i < self->comparison->count; i++)
        extent = lu_axis_range_union(
            extent, lu_timeline_extent(&self->timeline, self->comparison->entries[i].schedule));

    *range = extent;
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

static int compare_times(gconstpointer a, gconstpointer b)
{
    LuTime one = *(const LuTime *)a, other = *(const LuTime *)b;
    return (one > other) - (one < other);
}

/* How much of the axis one unit of width may hold for most bars to have room for a label. */
double lu_printout_readable_density(const LuPrintout *self)
{
    const LuProblem *problem = self->schedule->problem;
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(LuTime));
    for (gsize i = 0; i < (gsize)problem->job_count * problem->machine_count; i++)
        if (problem->times[i] > 0)
            g_array_append_val(times, problem->times[i]);
    if (times->len == 0)
        return G_MAXDOUBLE;
    g_array_sort(times, compare_times);
    LuTime shortish = g_array_index(times, LuTime, times->len / 3);
    return (double)shortish / (1.5 * self->em);
}

/* Cuts `range` into strips of `span`, skipping non-working time between them, and returns how
 * many it takes; it stops counting past `most`. `strips` is nullable. */
guint lu_printout_cut_strips(const LuPrintout *self, LuAxisRange range, double span, guint most,
                             GArray *strips)
{
    const LuTimeline *timeline = &self->timeline;
    guint count = 0;
    for (double from = range.from; from < range.to - span * 1e-6 && count <= most; count++) {
        /* The last strip may run past the schedule's end, but not past an end that was asked for.
         */
        LuAxisRange strip = {from, from + span};
        if (self->options.to.kind != LU_MOMENT_NONE)
            strip.to = MIN(strip.to, range.to);
        if (strips)
            g_array_append_val(strips, strip);
        from = MAX(strip.to, lu_timeline_place(timeline, lu_timeline_time(timeline, strip.to),
                                               LU_EDGE_START));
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
            *(lu_printout_cut_strips(self, range, middle, count, NULL) <= count ? &span
                                                                                : &too_short) =
                middle;
        }
    }
    lu_printout_cut_strips(self, range, MAX(span, 1), count - 1, self->strips);
}
