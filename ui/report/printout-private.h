/* What the parts of a LuPrintout share. printout.c calls them in order, and none calls it. */
#pragma once

#include "core/io/export/dispatch.h"
#include "core/simulate/compare.h"
#include "ui/chart/draw.h"
#include "ui/chart/job-names.h"
#include "ui/chart/shapes.h"
#include "ui/report/printout.h"

/* A chart page shows some strips of time for one group of machines. */
typedef struct {
    guint first_strip, group;
} LuChartPage;

/* Some rows of one dispatch list, and where they go. */
typedef struct {
    guint page; /* among the pages of lists */
    double y;
    LuStation station;
    guint first, count;
} LuListPart;

struct LuPrintout {
    LuComparison *comparison;   /* of one schedule, or of several */
    const LuSchedule *schedule; /* the first */
    const LuPlan *plan;
    LuExportOptions options;
    char *title;
    const LuTheme *theme;
    LuTypesetter *typesetter;
    LuTimeline timeline;
    double em;

    gboolean paged;
    LuSize size;  /* as laid out */
    double scale; /* from that to the size asked for */
    double margin;
    gboolean lists_sequence; /* the legend names every job */
    guint legend_keys;       /* a bit for each sign that the charts use */

    GArray *strips; /* LuAxisRange */
    guint strips_per_page;
    guint machines_per_page, machine_groups;
    GArray *chart_pages; /* LuChartPage */

    gboolean has_lists;
    GArray *list_parts; /* LuListPart */
    guint list_pages;
};

static inline double lu_printout_content_width(const LuPrintout *self)
{
    return self->size.width - 2 * self->margin;
}

/* printout-text.c: draws in `color`; does nothing but measure when `cr` is NULL. */
double lu_printout_text(const LuPrintout *self, cairo_t *cr, const char *text, LuTextStyle style,
                        LuColor color, LuBox box, double align);

/* These blocks draw from `y` down and return their height. With a NULL `cr` they only measure. */
double lu_printout_heading(const LuPrintout *self, cairo_t *cr, double y);
double lu_printout_totals(const LuPrintout *self, cairo_t *cr, double y);
double lu_printout_comparison(const LuPrintout *self, cairo_t *cr, double y);
double lu_printout_legend(const LuPrintout *self, cairo_t *cr, double y);

guint lu_printout_find_legend_keys(const LuPrintout *self);

/* printout-range.c */
gboolean lu_printout_find_range(const LuPrintout *self, LuAxisRange *range, GError **error);
double lu_printout_readable_density(const LuPrintout *self);
guint lu_printout_cut_strips(const LuPrintout *self, LuAxisRange range, double span, guint most,
                             GArray *strips);
void lu_printout_divide_range(LuPrintout *self, LuAxisRange range, guint count);

/* printout-charts.c: sets the size of an image, the strips and the chart pages. */
gboolean lu_printout_plan_charts(LuPrintout *self, GPtrArray *notices, GError **error);
void lu_printout_draw_charts(const LuPrintout *self, cairo_t *cr, guint page, double pixel);

/* printout-lists.c */
guint lu_printout_rows_per_page(const LuPrintout *self);
void lu_printout_plan_lists(LuPrintout *self);
void lu_printout_draw_lists(const LuPrintout *self, cairo_t *cr, guint page);
