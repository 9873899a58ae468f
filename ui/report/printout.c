#include "ui/report/printout.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/date-text.h"
#include "core/model/labels.h"
#include "ui/chart/describe.h"
#include "ui/report/list-details.h"
#include "ui/report/printout-private.h"

#define MOST_IMAGE_SIDE 32767 /* cairo's limit */
#define MOST_IMAGE_PIXELS 48e6
#define TIMES_ON_A_PAGE 400
#define IMAGE_MARGIN 24
#define PAGE_MARGIN 44 /* about 12 mm, which any printer reaches */

/* Smaller pages get a larger one, scaled down. */
static const LuSize smallest_page = {700, 660};

static gboolean check_options(const LuExportOptions *options, GError **error)
{
    if (options->width != 0 &&
        (options->width < LU_EXPORT_MIN_WIDTH || options->width > LU_EXPORT_MAX_SIZE))
        return lu_fail(error, LU_ERROR_INVALID, _("The width must be from %d to %d pixels"),
                       LU_EXPORT_MIN_WIDTH, LU_EXPORT_MAX_SIZE);
    if (options->height != 0 &&
        (options->height < LU_EXPORT_MIN_HEIGHT || options->height > LU_EXPORT_MAX_SIZE))
        return lu_fail(error, LU_ERROR_INVALID, _("The height must be from %d to %d pixels"),
                       LU_EXPORT_MIN_HEIGHT, LU_EXPORT_MAX_SIZE);
    if (options->dpi < LU_EXPORT_MIN_DPI || options->dpi > LU_EXPORT_MAX_DPI)
        return lu_fail(error, LU_ERROR_INVALID, _("The resolution must be from %d to %d dpi"),
                       LU_EXPORT_MIN_DPI, LU_EXPORT_MAX_DPI);
    if (options->pages < 0 || options->pages > LU_EXPORT_MAX_PAGES)
        return lu_fail(error, LU_ERROR_INVALID, _("The number of pages must be from 1 to %d"),
                       LU_EXPORT_MAX_PAGES);
    return TRUE;
}

static LuComparison *compare(const LuNamedSchedule *named, guint count)
{
    g_autoptr(GPtrArray) risks = g_ptr_array_new_with_free_func((GDestroyNotify)lu_risk_unref);
    LuNamedSchedule schedules[LU_MAX_COMPARED];
    for (guint i = 0; i < count; i++) {
        const LuProblem *problem = named[i].schedule->problem;
        schedules[i] = named[i];
        if (count > 1 && !named[i].risk && lu_has_risk(problem)) {
            g_ptr_array_add(risks, lu_risk_new(named[i].schedule, lu_risk_runs(problem), NULL));
            schedules[i].risk = risks->pdata[risks->len - 1];
        }
    }
    return lu_comparison_new(schedules, count);
}

static LuWallTime weekly_hours(const LuTimeline *timeline)
{
    return timeline->clock ? lu_clock_time_per_week(timeline->clock) : 0;
}

/* The schedules can be of different lines, whose charts must still line up. */
static void take_subjects(LuPrintout *self, const char *colouring)
{
    for (guint i = 0; i < self->comparison->count; i++)
        self->options.fold &= lu_plans_fold_alike(
            self->plan, lu_schedule_plan(self->comparison->entries[i].schedule));
    for (guint i = 0; i < self->comparison->count; i++) {
        const LuSchedule *schedule = self->comparison->entries[i].schedule;
        const LuPlan *plan = lu_schedule_plan(schedule);
        double names_width = lu_lane_names_width(plan, self->options.operators, self->typesetter);
        self->subjects[i] = lu_chart_subject_new(schedule, colouring);
        self->names_width = MAX(self->names_width, names_width);
        self->machine_count = MAX(self->machine_count, plan->machine_count);
        const LuTimeline *timeline = &self->subjects[i]->timelines[self->options.fold ? 1 : 0];
        if (i == 0 || weekly_hours(timeline) > weekly_hours(&self->timeline))
            self->timeline = *timeline;
    }
}

LuPrintout *lu_printout_new(const LuNamedSchedule *schedules, guint count,
                            const LuExportOptions *options, const LuSize *page, GPtrArray *notices,
                            GError **error)
{
    g_return_val_if_fail(count >= 1 && count <= LU_MAX_COMPARED, NULL);
    if (!check_options(options, error))
        return NULL;
    g_autoptr(LuReview) review =
        options->review && page ? lu_review_new(schedules[0].schedule) : NULL;
    if (options->review && !review) {
        lu_fail(error, LU_ERROR_INVALID,
                page ? _("No work is recorded yet, so there is nothing to review")
                     : _("The review is a page: write it to a .pdf file"));
        return NULL;
    }
    if (schedules[0].schedule->length == 0 && !review) {
        lu_fail(error, LU_ERROR_INVALID, _("The plan has no jobs, so there is no chart"));
        return NULL;
    }

    g_autoptr(LuPrintout) self = g_new0(LuPrintout, 1);
    self->comparison = compare(schedules, count);
    self->schedule = self->comparison->entries[0].schedule;
    self->plan = lu_schedule_plan(self->schedule);
    self->options = *options;
    const char *title = options->title ? options->title : self->plan->title;
    self->title = title && *title ? g_utf8_make_valid(title, -1) : NULL;
    self->options.title = self->title;
    self->theme = lu_theme_get(options->monochrome ? LU_THEME_MONOCHROME : LU_THEME_LIGHT);
    self->typesetter = lu_typesetter_new_for_export();
    self->time_setter = lu_typesetter_new_for_export();
    lu_typesetter_keep_only(self->time_setter, TIMES_ON_A_PAGE);
    self->em = lu_typesetter_em(self->typesetter);
    take_subjects(self, options->colouring ? options->colouring : lu_plan_colouring(self->plan));
    self->extent = lu_describe_extent(self->schedule);
    self->details = lu_list_details(self->plan, options->details);
    self->strips = g_array_new(FALSE, FALSE, sizeof(LuStrip));
    self->chart_pages = g_array_new(FALSE, FALSE, sizeof(LuChartPage));
    self->list_rows = g_array_new(FALSE, FALSE, sizeof(LuListRow));
    self->list_parts = g_array_new(FALSE, FALSE, sizeof(LuListPart));
    self->legend_keys = lu_printout_find_legend_keys(self);

    self->paged = page != NULL;
    self->has_lists = page && count == 1 && !options->chart_only;
    self->margin = page ? PAGE_MARGIN : IMAGE_MARGIN;
    self->scale = 1;
    if (page) {
        self->scale =
            MIN(1, MIN(page->width / smallest_page.width, page->height / smallest_page.height));
        self->size = (LuSize){page->width / self->scale, page->height / self->scale};
    }
    self->review = g_steal_pointer(&review);
    if (self->review) {
        lu_printout_plan_review(self);
        return g_steal_pointer(&self);
    }
    if (!lu_printout_plan_charts(self, notices, error))
        return NULL;
    if (self->has_lists)
        lu_printout_plan_lists(self);
    return g_steal_pointer(&self);
}

LuPrintout *lu_printout_new_for_format(const LuNamedSchedule *schedules, guint count,
                                       LuExportFormat format, const LuExportOptions *options,
                                       GPtrArray *notices, GError **error)
{
    LuSize paper = lu_paper_size(options);
    return lu_printout_new(schedules, count, options, format == LU_EXPORT_PDF ? &paper : NULL,
                           notices, error);
}

void lu_printout_free(LuPrintout *self)
{
    for (guint i = 0; i < self->comparison->count; i++)
        lu_chart_subject_unref(self->subjects[i]);
    lu_comparison_unref(self->comparison);
    lu_typesetter_free(self->typesetter);
    lu_typesetter_free(self->time_setter);
    g_array_unref(self->strips);
    g_array_unref(self->chart_pages);
    g_ptr_array_unref(self->details);
    g_clear_pointer(&self->changes, lu_changes_free);
    g_clear_pointer(&self->review, lu_review_free);
    g_array_unref(self->list_rows);
    g_array_unref(self->list_parts);
    g_free(self->extent);
    g_free(self->title);
    g_free(self);
}

LuSize lu_printout_size(const LuPrintout *self)
{
    return (LuSize){self->size.width * self->scale, self->size.height * self->scale};
}

guint lu_printout_page_count(const LuPrintout *self)
{
    return self->chart_pages->len + self->list_pages;
}

const char *lu_printout_title(const LuPrintout *self)
{
    return self->title;
}

static gboolean is_chart_page(const LuPrintout *self, guint page)
{
    return page >= self->front_pages && page < self->front_pages + self->chart_pages->len;
}

static void draw_footer(const LuPrintout *self, cairo_t *cr, guint page)
{
    LuColor color = self->theme->faint_text;
    LuBox box = {self->margin, self->size.height - self->margin + 0.2 * self->em,
                 lu_printout_content_width(self), self->em};
    g_autofree char *number =
        g_strdup_printf(_("Page %u of %u"), page + 1, lu_printout_page_count(self));
    box.width -= lu_printout_text(self, cr, number, LU_TEXT_SMALL, color, box, LU_ALIGN_RIGHT);
    box.width -= 2 * self->em;
    if (self->options.printed.kind != LU_MOMENT_NONE) {
        LuWallTime wall = self->options.printed.value;
        /* Translators: a day, its year, and a time of day. */
        g_autofree char *printed =
            g_strdup_printf(_("Printed %s %d, %s"), lu_label_day(wall).str,
                            lu_wall_to_fields(wall).year, lu_label_time_of_day(wall).str);
        box.width -= self->em +
                     lu_printout_text(self, cr, printed, LU_TEXT_SMALL, color, box, LU_ALIGN_RIGHT);
    }
    if (self->title && !is_chart_page(self, page))
        lu_printout_text(self, cr, self->title, LU_TEXT_SMALL, color, box, LU_ALIGN_LEFT);
}

void lu_printout_draw(LuPrintout *self, cairo_t *cr, guint page, double scale)
{
    g_return_if_fail(page < lu_printout_page_count(self));
    gboolean is_raster = cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_IMAGE;
    scale *= self->scale;

    cairo_save(cr);
    cairo_scale(cr, scale, scale);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    lu_fill_box(cr, (LuBox){0, 0, self->size.width + 1 / scale, self->size.height + 1 / scale},
                self->theme->background);
    if (is_chart_page(self, page))
        lu_printout_draw_charts(self, cr, page - self->front_pages, is_raster ? 1 / scale : 0);
    else
        lu_printout_draw_lists(self, cr,
                               page < self->front_pages ? page : page - self->chart_pages->len);
    if (lu_printout_page_count(self) > 1 ||
        (self->paged && self->options.printed.kind != LU_MOMENT_NONE))
        draw_footer(self, cr, page);
    cairo_restore(cr);
}

double lu_printout_png_scale(const LuPrintout *printout, int dpi, GPtrArray *notices)
{
    LuSize size = lu_printout_size(printout);
    double wanted = dpi / LU_PRINTOUT_DPI;
    double most = MIN(MOST_IMAGE_SIDE / MAX(size.width, size.height),
                      sqrt(MOST_IMAGE_PIXELS / (size.width * size.height)));
    if (wanted <= most)
        return wanted;
    lu_notice(notices,
              _("A PNG of %.0f × %.0f pixels is too large, so it is scaled to %.0f × %.0f. SVG and "
                "PDF keep every detail."),
              size.width * wanted, size.height * wanted, round(size.width * most),
              round(size.height * most));
    return most;
}

cairo_surface_t *lu_printout_to_image(LuPrintout *self, guint page, double scale)
{
    LuSize size = lu_printout_size(self);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)MAX(round(size.width * scale), 1),
                                   (int)MAX(round(size.height * scale), 1));
    cairo_t *cr = cairo_create(image);
    lu_printout_draw(self, cr, page, scale);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

void lu_printout_check_fonts(const LuPrintout *self, GPtrArray *notices)
{
    const char *text = lu_typesetter_unshown_text(self->typesetter);
    if (!text)
        text = lu_typesetter_unshown_text(self->time_setter);
    if (text)
        lu_notice(notices, _("No installed font has all the characters of “%s”"),
                  lu_quote(text).str);
}
