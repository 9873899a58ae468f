/* The charts of a printout: how time and the line divide into pages, and one such page. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "ui/chart/legibility.h"
#include "ui/report/printout-private.h"

/* An image whose size is left to us. */
#define LEAST_IMAGE_WIDTH 1200
#define IMAGE_WIDTH_STEP 400
#define MOST_WRAPPED_WIDTH 2400
#define MOST_IMAGE_WIDTH 8000 /* of the one strip that a given height allows */
#define SHEET_SHAPE 0.71      /* the height of a sheet on its side, against its width */
#define PLEASANT_CHART_HEIGHT 260

#define LEAST_ENLARGED_WIDTH 880
#define MOST_NAMED_JOBS 40
#define MOST_COMPARISON_WIDTH 1800
/* A comparison is scaled down so far before its machines are divided among pages. */
#define SMALLEST_COMPARISON 0.6
/* In em. */
#define CAPTION_HEIGHT 1.8
#define STRIP_GAP 0.9
#define COMFORTABLE_LANE 2.25

/* How far from their least height towards their natural one such lanes are. */
#define COMFORTABLE_SHARE 0.45

static LuChartSpec spec_of(const LuPrintout *self, guint entry, guint group)
{
    guint count = self->comparison->count;
    return (LuChartSpec){.width = lu_printout_content_width(self) + 1.2 * self->em,
                         .fold = self->options.fold,
                         .operators = self->options.operators,
                         .compared = count > 1,
                         .hide_axis = entry + 1 < count,
                         .first_machine = group * self->machines_per_page,
                         .machine_count = self->machines_per_page,
                         .names_width = self->names_width,
                         .full_span = self->strip_span};
}

static double caption_height(const LuPrintout *self)
{
    return self->comparison->count > 1 ? round(CAPTION_HEIGHT * self->em) : 0;
}

/* The heights of a strip, which has a chart for each schedule. */
static LuChartHeights strip_heights(const LuPrintout *self, guint group)
{
    LuChartHeights sum = {0};
    for (guint entry = 0; entry < self->comparison->count; entry++) {
        LuChartSpec spec = spec_of(self, entry, group);
        LuChartHeights heights = lu_chart_heights(self->subjects[entry], &spec, self->em);
        sum.least += heights.least + caption_height(self);
        sum.natural += heights.natural + caption_height(self);
        sum.most += heights.most + caption_height(self);
    }
    return sum;
}

/* The height of everything on a page but the strips. */
static double frame_height(const LuPrintout *self)
{
    return 2 * self->margin + lu_printout_heading(self, NULL, 0) +
           lu_printout_totals(self, NULL, 0) + lu_printout_legend(self, NULL, 0) +
           lu_printout_comparison(self, NULL, 0);
}

static double comfortable_height(LuChartHeights heights)
{
    return heights.least + COMFORTABLE_SHARE * (heights.natural - heights.least);
}

static guint strips_that_fit(const LuPrintout *self, LuChartHeights heights, double height)
{
    double gap = STRIP_GAP * self->em;
    return (guint)MAX((height - frame_height(self) + gap) / (comfortable_height(heights) + gap), 1);
}

static double legible_density(const LuPrintout *self)
{
    return lu_legible_density(self->subjects[0], self->typesetter, COMFORTABLE_LANE * self->em);
}

/* Makes the strips that the range needs for its labels to be legible, and returns how many. */
static guint wrap_legibly(LuPrintout *self, LuAxisRange range, double density)
{
    double plot =
        lu_printout_content_width(self) - MIN(self->names_width + self->em, 16 * self->em);
    return lu_printout_wrap_range(self, range, MIN(density, lu_axis_range_span(range)) * plot);
}

/* The narrowest image that has the shape of a sheet or a flatter one. Past the widest, the strips
 * hold more than their labels would like. */
static void wrap_image(LuPrintout *self, LuAxisRange range)
{
    double density = legible_density(self);
    self->size.width = LEAST_IMAGE_WIDTH;
    while (wrap_legibly(self, range, density) >
           strips_that_fit(self, strip_heights(self, 0), SHEET_SHAPE * self->size.width)) {
        if (self->size.width < MOST_WRAPPED_WIDTH)
            self->size.width += IMAGE_WIDTH_STEP;
        else
            density *= 1.1;
    }
    self->strips_per_page = self->strips->len;
}

static void plan_image(LuPrintout *self, LuAxisRange range, GPtrArray *notices)
{
    const LuExportOptions *options = &self->options;
    const gboolean compares = self->comparison->count > 1;
    if (options->width == 0 && options->height == 0 && !compares) {
        wrap_image(self, range);
    } else {
        double legible = ceil(lu_axis_range_span(range) / legible_density(self) / 200) * 200;
        self->size.width = options->width
                               ? options->width
                               : CLAMP(legible, LEAST_IMAGE_WIDTH,
                                       compares ? MOST_COMPARISON_WIDTH : MOST_IMAGE_WIDTH);
        self->strips_per_page = 1;
        lu_printout_divide_range(self, range, 1);
    }

    LuChartHeights heights = strip_heights(self, 0);
    if (self->strips_per_page > 1) {
        double strips = self->strips_per_page * (heights.natural + STRIP_GAP * self->em);
        self->size.height = ceil(MIN(frame_height(self) + strips, SHEET_SHAPE * self->size.width));
        return;
    }
    if (options->height == 0) {
        /* Long names need tall bars, on which they can stand upright. */
        double pleasant = (self->subjects[0]->names->are_short ? 1 : 2) * PLEASANT_CHART_HEIGHT;
        self->size.height =
            ceil(frame_height(self) + CLAMP(pleasant, heights.natural, heights.most));
        return;
    }
    self->lists_sequence &= frame_height(self) + heights.natural <= options->height;
    /* A wider frame is no taller, so one step is enough. */
    self->scale = MIN(1, options->height / (frame_height(self) + heights.least));
    self->size = (LuSize){self->size.width / self->scale, options->height / self->scale};
    if (self->scale < 1)
        lu_notice(notices, _("The chart is scaled to %s to fit the height of %d pixels"),
                  lu_label_percent(self->scale).str, options->height);
}

/* The tallest of the groups of machines. */
static LuChartHeights tallest_strip(const LuPrintout *self)
{
    LuChartHeights tallest = {0};
    for (guint group = 0; group < self->machine_groups; group++) {
        LuChartHeights heights = strip_heights(self, group);
        if (heights.least > tallest.least)
            tallest = heights;
    }
    return tallest;
}

static void group_machines(LuPrintout *self, double room)
{
    guint machines = self->machine_count;
    for (guint groups = 1; groups <= machines; groups++) {
        self->machines_per_page = (machines + groups - 1) / groups;
        self->machine_groups = (machines + self->machines_per_page - 1) / self->machines_per_page;
        if (tallest_strip(self).least <= room)
            return;
    }
}

static void magnify(LuPrintout *self, double factor)
{
    self->scale *= factor;
    self->size = (LuSize){self->size.width / factor, self->size.height / factor};
}

/* A chart with room to spare is enlarged, to be read from across the shop. */
static void fill_the_page(LuPrintout *self, LuAxisRange range, double density)
{
    const double step = 1.06;
    gboolean fits = TRUE;
    while (fits) {
        magnify(self, step);
        double strips = wrap_legibly(self, range, density) *
                        (strip_heights(self, 0).natural + STRIP_GAP * self->em);
        fits = self->size.width >= LEAST_ENLARGED_WIDTH &&
               frame_height(self) + strips <= self->size.height &&
               (!self->has_lists || lu_printout_rows_per_page(self) >= self->schedule->length);
    }
    magnify(self, 1 / step);
}

/* Whether a job is at one of the page's machines, or on its way from there, in the page's time. */
static gboolean has_work(const LuPrintout *self, LuChartPage page)
{
    const LuStrip *strips = &g_array_index(self->strips, LuStrip, page.first_strip);
    LuTime from = lu_timeline_time(&self->timeline, strips[0].range.from);
    LuTime to = lu_timeline_time(&self->timeline, strips[page.strip_count - 1].range.to);
    guint first = page.group * self->machines_per_page;
    guint end = MIN(first + self->machines_per_page, self->plan->machine_count);

    for (guint machine = first; machine < end; machine++) {
        const LuQueue *queue = lu_schedule_machine_queue(self->schedule, machine);
        if (queue->count == 0 || lu_queue_operation(self->schedule, queue, 0)->start > to)
            continue;
        guint last = queue->turns[queue->count - 1].position,
              stage = queue->turns[queue->count - 1].stage;
        guint next = lu_schedule_next_stage(self->schedule, last, stage);
        if (lu_schedule_operation(self->schedule, last, next == LU_NO_STAGE ? stage : next)
                ->leave >= from)
            return TRUE;
    }
    return FALSE;
}

/* As many as fit, but a day that takes several strips is not begun at the foot of a page. */
static guint strips_on_page(const LuPrintout *self, guint first)
{
    guint most = MIN(self->strips_per_page, self->strips->len - first), count = most;
    while (count > 0 && first + count < self->strips->len &&
           g_array_index(self->strips, LuStrip, first + count).goes_on)
        count--;
    return count > 0 ? count : most;
}

/* On a long line, early pages of late machines and late pages of early ones would be blank. */
static void list_pages(LuPrintout *self)
{
    gboolean keeps_all = self->machine_groups == 1 || self->comparison->count > 1;
    for (guint strip = 0; strip < self->strips->len; strip += strips_on_page(self, strip)) {
        for (guint group = 0; group < self->machine_groups; group++) {
            LuChartPage page = {strip, strips_on_page(self, strip), group};
            if (keeps_all || self->chart_pages->len == 0 || has_work(self, page))
                g_array_append_val(self->chart_pages, page);
        }
    }
}

static void plan_pages(LuPrintout *self, LuAxisRange range)
{
    const gboolean compares = self->comparison->count > 1;
    /* The orders of a comparison are seen whole, on one sheet. */
    const double density = compares ? G_MAXDOUBLE : legible_density(self);
    const double share =
        self->size.height / (frame_height(self) + strip_heights(self, 0).least + 1);
    if (compares && share < 1)
        magnify(self, MAX(share, SMALLEST_COMPARISON));
    self->lists_sequence &=
        frame_height(self) + strip_heights(self, 0).natural <= self->size.height;
    fill_the_page(self, range, density);
    double room = self->size.height - frame_height(self);
    group_machines(self, room);

    LuChartHeights heights = tallest_strip(self);
    if (heights.least > room)
        magnify(self, self->size.height / (self->size.height + heights.least - room));
    guint fitting = strips_that_fit(self, heights, self->size.height);
    guint wanted = wrap_legibly(self, range, density);
    guint pages =
        self->options.pages ? (guint)self->options.pages : (wanted + fitting - 1) / fitting;
    self->strips_per_page = MIN(fitting, (wanted + pages - 1) / pages);
    /* Strips that end with days stay, unless another number of pages was asked for. */
    if (self->strip_span == 0 || self->options.pages)
        lu_printout_divide_range(self, range, pages * self->strips_per_page);
}

gboolean lu_printout_plan_charts(LuPrintout *self, GPtrArray *notices, GError **error)
{
    const LuChartSubject *first = self->subjects[0];
    LuAxisRange range;
    if (!lu_printout_find_range(self, &range, error))
        return FALSE;
    self->lists_sequence = self->comparison->count == 1 &&
                           self->schedule->length <= MOST_NAMED_JOBS && !first->names->are_short &&
                           (first->names->numbered || first->colouring->by_job);
    self->machines_per_page = self->machine_count;
    self->machine_groups = 1;
    if (self->paged)
        plan_pages(self, range);
    else
        plan_image(self, range, notices);
    list_pages(self);
    return TRUE;
}

static void draw_chart(const LuPrintout *self, cairo_t *cr, guint index, const LuChartSpec *spec,
                       double y)
{
    g_autofree guint8 *marks = lu_mark_compared(self->comparison, index);

    g_autoptr(LuChartLayout) layout =
        lu_chart_layout_new(self->subjects[index], spec, self->typesetter);
    cairo_save(cr);
    cairo_translate(cr, lu_layout_snap(layout, self->margin), lu_layout_snap(layout, y));
    lu_chart_draw(cr, layout, self->theme, self->typesetter, &(LuChartMarks){.jobs = marks});
    cairo_restore(cr);
}

/* The charts share `extra`, the height beyond the least that they need. */
static double draw_strip(const LuPrintout *self, cairo_t *cr, LuAxisRange range, guint group,
                         double y, double extra, double pixel)
{
    guint count = self->comparison->count;
    for (guint i = 0; i < count; i++) {
        const LuCompared *entry = &self->comparison->entries[i];
        LuChartSpec spec = spec_of(self, i, group);
        spec.range = range;
        spec.pixel = pixel;
        spec.height =
            lu_chart_heights(self->subjects[i], &spec, self->em).least + floor(extra / count);

        LuBox caption = {self->margin, y, lu_printout_content_width(self), caption_height(self)};
        draw_chart(self, cr, i, &spec, y + caption.height);
        if (count > 1)
            lu_printout_text(self, cr, entry->name, LU_TEXT_BOLD, self->theme->accent,
                             (LuBox){caption.x, y + caption.height - 1.2 * self->em, caption.width,
                                     1.2 * self->em},
                             LU_ALIGN_LEFT);
        y += caption.height + spec.height;
    }
    return y;
}

void lu_printout_draw_charts(const LuPrintout *self, cairo_t *cr, guint page, double pixel)
{
    const LuChartPage *shown = &g_array_index(self->chart_pages, LuChartPage, page);
    guint group = shown->group, first = shown->first_strip;
    double gap = STRIP_GAP * self->em;
    double room = (self->size.height - frame_height(self) + gap) / self->strips_per_page - gap;
    LuChartHeights heights = strip_heights(self, group);
    double extra = MAX(MIN(room, heights.most) - heights.least, 0);

    double y = self->margin;
    y += lu_printout_heading(self, cr, y);
    y += lu_printout_totals(self, cr, y);
    y += lu_printout_comparison(self, cr, y);
    for (guint i = first; i < first + shown->strip_count; i++)
        y = draw_strip(self, cr, g_array_index(self->strips, LuStrip, i).range, group,
                       y + (i > first ? gap : 0), extra, pixel);
    lu_printout_legend(self, cr, y);
}
