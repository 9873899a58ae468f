/* What the parts of a LuPrintout share. printout.c calls them in order, and none calls it. */
#pragma once

#include <math.h>

#include "core/review/changes.h"
#include "core/review/review.h"
#include "core/simulate/compare.h"
#include "ui/chart/draw.h"
#include "ui/chart/shapes.h"
#include "ui/report/printout.h"

typedef struct {
    LuAxisRange range;
    gboolean goes_on; /* with the day that the strip before it shows */
} LuStrip;

/* A chart page shows some strips of time for one group of machines. */
typedef struct {
    guint first_strip, strip_count, group;
} LuChartPage;

typedef struct {
    guint position; /* LU_NO_JOB for the heading of a day */
    LuWallTime day; /* its midnight, in a list that is grouped by day */
    guint turn;     /* in the station's queue, or among the section's rows */
} LuListRow;

/* Some rows of one list, and where they go. */
typedef struct {
    guint page; /* among the pages of lists */
    double y;
    const LuSection *section; /* if that is what it shows */
    gboolean is_late_list;
    LuStation station;  /* of a dispatch list */
    guint first, count; /* in `list_rows` */
} LuListPart;

struct LuPrintout {
    LuComparison *comparison;   /* of one schedule, or of several */
    const LuSchedule *schedule; /* the first */
    const LuPlan *plan;
    LuChartSubject *subjects[LU_MAX_COMPARED];
    LuExportOptions options;
    char *title, *extent;
    const LuTheme *theme;
    LuTypesetter *typesetter;
    /* The lists have new times in every row, which would push the names out of the other's cache.
     */
    LuTypesetter *time_setter;
    LuTimeline timeline; /* of the schedule with the longest hours */
    double names_width;  /* the most that any schedule's lanes need */
    guint machine_count; /* the most that any has */
    double em;

    gboolean paged;
    LuSize size;  /* as laid out */
    double scale; /* from that to the size asked for */
    double margin;
    gboolean lists_sequence; /* the legend names every job */
    guint legend_keys;       /* a bit for each sign that the charts use */

    GArray *strips;    /* LuStrip */
    double strip_span; /* of one that takes the whole width; 0 when each does */
    guint strips_per_page;
    guint machines_per_page, machine_groups;
    GArray *chart_pages; /* LuChartPage */

    gboolean has_lists;
    GPtrArray *details; /* the headings that they show */
    GArray *list_rows;  /* LuListRow */
    GArray *list_parts; /* LuListPart */
    guint list_pages;
    guint front_pages;  /* the first of those, which come before the charts */
    LuChanges *changes; /* nullable */
    LuReview *review;   /* if that is all that is printed */
};

static inline double lu_printout_content_width(const LuPrintout *self)
{
    return self->size.width - 2 * self->margin;
}

static inline double lu_printout_row_height(const LuPrintout *self)
{
    return round(1.55 * self->em);
}

/* Of a list's title and the names of its columns. */
static inline double lu_printout_head_height(const LuPrintout *self)
{
    return round(2 * self->em) + lu_printout_row_height(self);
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
/* Makes `count` strips of one length, or fewer where shaded time can be skipped. */
void lu_printout_divide_range(LuPrintout *self, LuAxisRange range, guint count);
/* Makes strips of about `span`, which on a clock end where days end, and returns how many. */
guint lu_printout_wrap_range(LuPrintout *self, LuAxisRange range, double span);

/* printout-charts.c: sets the size of an image, the strips and the chart pages. */
gboolean lu_printout_plan_charts(LuPrintout *self, GPtrArray *notices, GError **error);
void lu_printout_draw_charts(const LuPrintout *self, cairo_t *cr, guint page, double pixel);

/* printout-lists.c */
guint lu_printout_rows_per_page(const LuPrintout *self);
void lu_printout_plan_lists(LuPrintout *self);
/* Enlarges `size` and lowers `scale` if that is what one page takes. */
void lu_printout_plan_review(LuPrintout *self);

/* printout-tables.c */
void lu_printout_draw_lists(const LuPrintout *self, cairo_t *cr, guint page);
