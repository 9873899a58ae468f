/* What an export is asked to show, and in what form. */
#pragma once

#include "core/simulate/comparison.h"
#include "core/simulate/schedule.h"

typedef enum { LU_EXPORT_PNG, LU_EXPORT_SVG, LU_EXPORT_PDF } LuExportFormat;

/* By the extension, in any letter case. FALSE for anything but .png, .svg and .pdf. */
gboolean lu_export_format_from_path(const char *path, LuExportFormat *format);

/* "png", "svg" or "pdf". */
const char *lu_export_format_suffix(LuExportFormat format);

typedef enum {
    LU_PAPER_A4,
    LU_PAPER_A3,
    LU_PAPER_A2,
    LU_PAPER_A1,
    LU_PAPER_A0,
    LU_PAPER_LETTER,
    LU_PAPER_LEGAL,
    LU_PAPER_TABLOID,
    LU_PAPER_COUNT,
} LuPaper;

/* "A4", "Letter" and so on. */
const char *lu_paper_name(LuPaper paper);

#define LU_EXPORT_MIN_WIDTH 400
#define LU_EXPORT_MIN_HEIGHT 150
#define LU_EXPORT_MAX_SIZE 200000
#define LU_EXPORT_MIN_DPI 48
#define LU_EXPORT_MAX_DPI 1200
#define LU_EXPORT_MAX_PAGES 500

typedef struct {
    /* PNG and SVG. */
    int width, height; /* in pixels at 96 dpi; 0 suits the schedule */
    int dpi;           /* PNG only */

    /* PDF. */
    LuPaper paper;
    gboolean portrait;
    int pages;           /* how many pages the time range is spread over; 0 suits the schedule */
    gboolean chart_only; /* leaves out the lists of late jobs and for dispatch */
    gboolean review;     /* only the page on how the week went */
    const char *details; /* borrowed; what they show of each job, as lu_list_details() takes it */
    LuMoment printed;    /* named on each page; LU_MOMENT_NONE for no such note */

    LuMoment from, to; /* the time range; LU_MOMENT_NONE for the schedule's own ends */
    const char *title; /* borrowed; NULL for the plan's title, "" for none */
    gboolean legend, totals;
    const char *colouring; /* borrowed; as lu_colouring_new() takes it */
    gboolean operators;    /* each has a lane, and a list */
    gboolean monochrome;
    gboolean fold; /* non-working time is folded away, not shaded */
} LuExportOptions;

#define LU_EXPORT_OPTIONS_DEFAULT                                                                  \
    ((LuExportOptions){.dpi = 192, .legend = TRUE, .totals = TRUE, .fold = TRUE})

#define LU_PRINTOUT_DPI 96.0

typedef struct {
    double width, height;
} LuSize;

/* The size of the paper that `options` ask for, turned as they ask. */
LuSize lu_paper_size(const LuExportOptions *options);
