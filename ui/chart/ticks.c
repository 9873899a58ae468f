#include "ui/chart/ticks.h"

#include <math.h>

#include "core/model/date-text.h"
#include "core/model/labels.h"
#include "core/model/time-text.h"

/* 1970-01-05, a Monday, from which steps of days and weeks count. */
#define FIRST_MONDAY (4 * LU_WALL_DAY)

typedef struct {
    const LuTimeline *timeline;
    LuAxisRange range;
    double scale; /* width per place */
    LuTypesetter *typesetter;
    GArray *ticks, *bands;
    double taken; /* how far right the labels so far reach */
    LuWallTime first, last;
} Ruler;

static double room_for(const Ruler *ruler, const char *label)
{
    return lu_text_width(ruler->typesetter, label, LU_TEXT_SMALL) +
           0.8 * lu_typesetter_em(ruler->typesetter);
}

static void add_tick(Ruler *ruler, double place, LuText label)
{
    if (place < ruler->range.from || place > ruler->range.to)
        return;
    double x = (place - ruler->range.from) * ruler->scale, half = room_for(ruler, label.str) / 2;
    if (x - half < ruler->taken)
        return;
    ruler->taken = x + half;
    LuTick tick = {place, label};
    g_array_append_val(ruler->ticks, tick);
}

/* The least of 1, 2, 5, 10, 20 … times `smallest` that reaches `wanted`. */
static gint64 round_step(gint64 smallest, double wanted)
{
    gint64 step = smallest;
    for (guint i = 0; (double)step < wanted && step < G_MAXINT64 / 10; i++)
        step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    return step;
}

static void add_number_ticks(Ruler *ruler)
{
    double em = lu_typesetter_em(ruler->typesetter);
    gint64 step = round_step(LU_TICKS / 1000, 4.2 * em / ruler->scale);
    LuTime last = (LuTime)ruler->range.to / step * step;
    double room = MAX(room_for(ruler, lu_time_to_decimal(last).str),
                      room_for(ruler, lu_time_to_decimal(last - step).str));
    step = round_step(LU_TICKS / 1000, MAX((double)step, (room + em) / ruler->scale));

    LuTime time = (LuTime)ceil(ruler->range.from / (double)step) * step;
    for (; (double)time <= ruler->range.to; time += step)
        add_tick(ruler, (double)time, lu_time_to_decimal(time));
}

static void add_band(Ruler *ruler, LuWallTime from, LuWallTime to, LuText label,
                     const char *short_label)
{
    LuBand band = {.range = {lu_timeline_place_of_wall(ruler->timeline, from),
                             lu_timeline_place_of_wall(ruler->timeline, to)},
                   .label = label};
    g_strlcpy(band.short_label.str, short_label, sizeof band.short_label.str);
    if (band.range.to > band.range.from)
        g_array_append_val(ruler->bands, band);
}

static LuWallTime step_at_or_before(LuWallTime wall, LuWallTime step)
{
    return lu_floor_div(wall - FIRST_MONDAY, step) * step + FIRST_MONDAY;
}

/* Whether any of the stretch is on the axis, that is, not all folded away. */
static gboolean is_on_axis(const Ruler *ruler, LuWallTime wall, LuWallTime length)
{
    LuPeriod pause;
    return ruler->timeline->shows_pauses ||
           !lu_clock_next_pause(ruler->timeline->clock, wall, wall + length, &pause) ||
           pause.from > wall || pause.to < wall + length;
}

static LuText label_time_of_day(LuWallTime wall, gboolean with_seconds)
{
    LuDateFields fields = lu_wall_to_fields(wall);
    LuText label;
    if (!with_seconds)
        return lu_label_time_of_day(wall);
    g_snprintf(label.str, sizeof label.str, "%02d:%02d:%02d", fields.hour, fields.minute,
               fields.second);
    return label;
}

/* The ticks of one stretch of the axis without a fold. A stretch after a fold has a tick where
 * it begins, for which the one before leaves room. */
static void add_stretch_ticks(Ruler *ruler, LuPeriod stretch, LuWallTime step, double room)
{
    const LuTimeline *timeline = ruler->timeline;
    double last = stretch.to < ruler->last
                      ? lu_timeline_place_of_wall(timeline, stretch.to) - room / ruler->scale
                      : G_MAXDOUBLE;
    LuPeriod pause;
    if (!timeline->shows_pauses &&
        lu_clock_next_pause(timeline->clock, stretch.from - 1, stretch.from, &pause))
        add_tick(ruler, lu_timeline_place_of_wall(timeline, stretch.from),
                 label_time_of_day(stretch.from, step < LU_WALL_MINUTE));

    for (LuWallTime wall = step_at_or_before(stretch.from - 1, step) + step; wall <= stretch.to;
         wall += step) {
        double place = lu_timeline_place_of_wall(timeline, wall);
        const LuZone *zone = timeline->clock->zone;
        if (place <= last && lu_zone_wall(zone, lu_zone_instant(zone, wall)) == wall)
            add_tick(ruler, place, label_time_of_day(wall, step < LU_WALL_MINUTE));
    }
}

/* Times of day over a band of days. Fails when the days are too narrow for that. */
static gboolean add_hour_ticks(Ruler *ruler, double day_width)
{
    static const int seconds[] = {1,   2,   5,    10,   15,   30,    60,    120,   300,
                                  600, 900, 1800, 3600, 7200, 10800, 14400, 21600, 43200};
    const LuTimeline *timeline = ruler->timeline;
    double em = lu_typesetter_em(ruler->typesetter);
    double wall_scale = ruler->scale / (double)lu_unit_seconds(timeline->unit);
    if (day_width < 0.7 * room_for(ruler, lu_label_day(ruler->first).str) &&
        ruler->last - ruler->first > 8 * LU_WALL_DAY)
        return FALSE;

    for (guint i = 0; i < G_N_ELEMENTS(seconds); i++) {
        LuWallTime step = seconds[i] * LU_WALL_SECOND;
        double room = room_for(ruler, seconds[i] < 60 ? "00:00:00" : "00:00");
        if ((double)step * wall_scale < room + 0.8 * em)
            continue;

        LuWallTime from = ruler->first;
        for (LuPeriod pause; !timeline->shows_pauses &&
                             lu_clock_next_pause(timeline->clock, from, ruler->last, &pause);
             from = pause.to)
            add_stretch_ticks(ruler, (LuPeriod){from, pause.from}, step, room);
        add_stretch_ticks(ruler, (LuPeriod){from, ruler->last}, step, room);
        for (LuWallTime day = step_at_or_before(ruler->first, LU_WALL_DAY); day <= ruler->last;
             day += LU_WALL_DAY)
            add_band(ruler, day, day + LU_WALL_DAY, lu_label_day(day),
                     lu_label_weekday(lu_wall_to_fields(day).weekday));
        return TRUE;
    }
    return FALSE;
}

/* `months` counts from January of the year 0. */
static gboolean start_of_month(int months, LuWallTime *wall)
{
    return lu_wall_from_fields(&(LuDateFields){months / 12, months % 12 + 1, 1, 0, 0, 0, 0}, wall);
}

static LuText label_month(int months, gboolean year_alone)
{
    LuText label;
    if (year_alone)
        g_snprintf(label.str, sizeof label.str, "%d", months / 12);
    else
        g_snprintf(label.str, sizeof label.str, "%d-%02d", months / 12, months % 12 + 1);
    return label;
}

/* Days or Mondays over a band of years. Fails when even weeks are too narrow. */
static gboolean add_day_ticks(Ruler *ruler, double day_width)
{
    static const int days[] = {1, 2, 7, 14};
    double room = room_for(ruler, lu_label_day(FIRST_MONDAY + 23 * LU_WALL_DAY).str);

    for (guint i = 0; i < G_N_ELEMENTS(days); i++) {
        LuWallTime step = days[i] * LU_WALL_DAY, from, to;
        if (days[i] * day_width < room)
            continue;
        for (LuWallTime day = step_at_or_before(ruler->first, step); day <= ruler->last;
             day += step) {
            if (days[i] >= 7 || is_on_axis(ruler, day, LU_WALL_DAY))
                add_tick(ruler, lu_timeline_place_of_wall(ruler->timeline, day), lu_label_day(day));
        }
        for (int months = 12 * lu_wall_to_fields(ruler->first).year;
             start_of_month(months, &from) && from <= ruler->last &&
             start_of_month(months + 12, &to);
             months += 12)
            add_band(ruler, from, to, label_month(months, TRUE), "");
        return TRUE;
    }
    return FALSE;
}

static void add_month_ticks(Ruler *ruler, double day_width)
{
    double wanted = 1.3 * room_for(ruler, "2000-00") / (30 * day_width);
    int step = wanted <= 1   ? 1
               : wanted <= 3 ? 3
               : wanted <= 6 ? 6
                             : 12 * (int)round_step(1, MIN(wanted / 12, 5000));
    int months = MAX(12 * lu_wall_to_fields(ruler->first).year / step, 12 / step + 1) * step;
    for (LuWallTime wall; start_of_month(months, &wall) && wall <= ruler->last; months += step)
        add_tick(ruler, lu_timeline_place_of_wall(ruler->timeline, wall),
                 label_month(months, step >= 12));
}

void lu_find_ticks(const LuTimeline *timeline, LuAxisRange range, double width,
                   LuTypesetter *typesetter, GArray *ticks, GArray *bands)
{
    Ruler ruler = {.timeline = timeline,
                   .range = range,
                   .scale = width / lu_axis_range_span(range),
                   .typesetter = typesetter,
                   .ticks = ticks,
                   .bands = bands,
                   .taken = -G_MAXDOUBLE};
    if (!timeline->clock) {
        add_number_ticks(&ruler);
        return;
    }

    ruler.first = lu_timeline_wall(timeline, range.from);
    /* A folded range that ends with a shift ends there, and not as the next begins. */
    ruler.last =
        timeline->shows_pauses
            ? lu_timeline_wall(timeline, range.to)
            : MAX(ruler.first, lu_clock_to_wall(timeline->clock, timeline->unit,
                                                lu_timeline_time(timeline, range.to), LU_EDGE_END));
    double day_width = width * LU_WALL_DAY / (double)MAX(ruler.last - ruler.first, 1);
    if (!add_hour_ticks(&ruler, day_width) && !add_day_ticks(&ruler, day_width))
        add_month_ticks(&ruler, day_width);
}
