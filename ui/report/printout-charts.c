/* The charts of a printout: how time and the line divide into pages, and one such page. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "ui/report/printout-private.h"

/* An image whose size is left to us. */
#define LEAST_IMAGE_WIDTH 1200
#define MOST_IMAGE_WIDTH 8000
#define PLEASANT_CHART_HEIGHT 260

#define LEAST_ENLARGED_WIDTH 880
#define MOST_NAMED_JOBS 40
/* In em. */
#define CAPTION_HEIGHT 2.1
#define STRIP_GAP 0.9

static LuChartSpec spec_of(const LuPrintout *self, guint entry, guint group)
{
    guint count = self->comparison->count;
    return (LuChartSpec){.width = lu_printout_content_width(self) + 1.2 * self->em,
                         .fold = self->options.fold,
                         .compared = count > 1,
                         .hide_axis = entry + 1 < count,
                         .first_machine = group * self->machines_per_page,
                         .machine_count = self->machines_per_page};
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
        LuChartHeights heights = lu_chart_heights(self->plan, &spec, self->em);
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

static void plan_image(LuPrintout *self, LuAxisRange range, GPtrArray *notices)
{
    const LuExportOptions *options = &self->options;
    double readable = lu_axis_range_span(range) / lu_printout_readable_density(self);
    self->size.width = options->width
                           ? options->width
                           : CLAMP(ceil(readable / 200) * 200, LEAST_IMAGE_WIDTH, MOST_IMAGE_WIDTH);
    self->machines_per_page = self->plan->machine_count;
    self->machine_groups = self->strips_per_page = 1;
    g_array_append_val(self->strips, range);

    LuChartHeights heights = strip_heights(self, 0);
    if (options->height == 0) {
        /* Long names need tall bars, on which they can stand upright. */
        double pleasant = (lu_plan_has_short_names(self->plan) ? 1 : 2) * PLEASANT_CHART_HEIGHT;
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
    guint machines = self->plan->machine_count;
    for (guint groups = 1; groups <= machines; groups++) {
        self->machines_per_page = (machines + groups - 1) / groups;
        self->machine_groups = (machines + self->machines_per_page - 1) / self->machines_per_page;
        if (tallest_strip(self).least <= room)
            return;
    }
}

/* How many strips the range needs for its labels to be readable. */
static guint wanted_strips(const LuPrintout *self, LuAxisRange range, double density)
{
    double span = density * (lu_printout_content_width(self) - 6 * self->em);
    /* However short its bars, a strip is worth several jobs. */
    guint most = MAX(self->schedule->length / 6, 1);
    return MIN(
        lu_printout_cut_strips(self, range, MIN(span, lu_axis_range_span(range)), most, NULL),
        most);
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
        double strips = wanted_strips(self, range, density) *
                        (strip_heights(self, 0).natural + STRIP_GAP * self->em);
        fits = self->size.width >= LEAST_ENLARGED_WIDTH &&
               frame_height(self) + strips <= self->size.height &&
               (!self->has_lists || lu_printout_rows_per_page(self) >= self->schedule->length);
    }
    magnify(self, 1 / step);
}

static gboolean has_work(const LuPrintout *self, LuChartPage page)
{
    guint last = MIN(page.first_strip + self->strips_per_page, self->strips->len) - 1;
    LuTime from = lu_timeline_time(&self->timeline,
                                   g_array_index(self->strips, LuAxisRange, page.first_strip).from);
    LuTime to =
        lu_timeline_time(&self->timeline, g_array_index(self->strips, LuAxisRange, last).to);
    guint first = page.group * self->machines_per_page;
    guint end = MIN(first + self->machines_per_page, self->plan->machine_count - 1);

    /* From the first job's entering the group to the last one's reaching the machine after it. */
    for (guint i = 0; i < self->comparison->count; i++) {
        const LuSchedule *schedule = self->comparison->entries[i].schedule;
        if (lu_schedule_operation(schedule, 0, first)->start <= to &&
            lu_schedule_operation(schedule, schedule->length - 1, end)->leave >= from)
            return TRUE;
    }
    return FALSE;
}

/* On a long line, early pages of late machines and late pages of early ones would be blank. */
static void list_pages(LuPrintout *self)
{
    for (guint strip = 0; strip < self->strips->len; strip += self->strips_per_page) {
        for (guint group = 0; group < self->machine_groups; group++) {
            LuChartPage page = {strip, group};
            if (self->machine_groups == 1 || self->chart_pages->len == 0 || has_work(self, page))
                g_array_append_val(self->chart_pages, page);
        }
    }
}

static void plan_pages(LuPrintout *self, LuAxisRange range)
{
    double density = lu_printout_readable_density(self), gap = STRIP_GAP * self->em;
    self->machines_per_page = self->plan->machine_count;
    self->lists_sequence &=
        frame_height(self) + strip_heights(self, 0).natural <= self->size.height;
    fill_the_page(self, range, density);
    double room = self->size.height - frame_height(self);
    group_machines(self, room);

    LuChartHeights heights = tallest_strip(self);
    if (heights.least > room)
        magnify(self, self->size.height / (self->size.height + heights.least - room));
    double comfortable = heights.least + 0.45 * (heights.natural - heights.least);
    guint fitting = (guint)MAX((room + gap) / (comfortable + gap), 1);
    guint wanted = wanted_strips(self, range, density);
    guint pages =
        self->options.pages ? (guint)self->options.pages : (wanted + fitting - 1) / fitting;
    self->strips_per_page = MIN(fitting, (wanted + pages - 1) / pages);
    lu_printout_divide_range(self, range, pages * self->strips_per_page);
}

gboolean lu_printout_plan_charts(LuPrintout *self, GPtrArray *notices, GError **error)
{
    LuAxisRange range;
    if (!lu_printout_find_range(self, &range, error))
        return FALSE;
    self->lists_sequence = self->comparison->count == 1 &&
                           self->schedule->length <= MOST_NAMED_JOBS &&
                           !lu_plan_has_short_names(self->plan);
    if (self->paged)
        plan_pages(self, range);
    else
        plan_image(self, range, notices);
    list_pages(self);
    return TRUE;
}

static void draw_chart(const LuPrintout *self, cairo_t *cr, const LuCompared *entry,
                       const LuChartSpec *spec, double y)
{
    g_autofree guint8 *marks = g_new0(guint8, entry->schedule->problem->job_count);
    for (guint job = 0; job < entry->schedule->problem->job_count; job++)
        marks[job] = entry->moved[job] ? LU_MARK_MOVED : 0;

    g_autoptr(LuChartLayout) layout = lu_chart_layout_new(entry->schedule, spec, self->typesetter);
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
        spec.height = lu_chart_heights(self->plan, &spec, self->em).least + floor(extra / count);

        LuBox caption = {self->margin, y, lu_printout_content_width(self), caption_height(self)};
        draw_chart(self, cr, entry, &spec, y + caption.height);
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
    guint group = g_array_index(self->chart_pages, LuChartPage, page).group;
    guint first = g_array_index(self->chart_pages, LuChartPage, page).first_strip;
    double gap = STRIP_GAP * self->em;
    double room = (self->size.height - frame_height(self) + gap) / self->strips_per_page - gap;
    LuChartHeights heights = strip_heights(self, group);
    double extra = MAX(MIN(room, heights.most) - heights.least, 0);

    double y = self->margin;
    y += lu_printout_heading(self, cr, y);
    y += lu_printout_totals(self, cr, y);
    for (guint i = first; i < MIN(first + self->strips_per_page, self->strips->len); i++)
        y = draw_strip(self, cr, g_array_index(self->strips, LuAxisRange, i), group,
                       y + (i > first ? gap : 0), extra, pixel);
    y += lu_printout_legend(self, cr, y);
    lu_printout_comparison(self, cr, y);
}
