/* Charts with their title, totals and legend, and dispatch lists, laid out on pages or as one
 * image. Files, the clipboard, the printer and the preview all draw a LuPrintout. Its unit is a
 * pixel at 96 dpi. Use it on the thread that made it. */
#pragma once

#include <cairo.h>

#include "ui/report/export-options.h"

typedef struct LuPrintout LuPrintout;

/* Lays out one schedule, or a comparison of up to four, on pages of the size `page`; with NULL,
 * as one image. Fails when the options cannot be met. */
LuPrintout *lu_printout_new(const LuNamedSchedule *schedules, guint count,
                            const LuExportOptions *options, const LuSize *page, GPtrArray *notices,
                            GError **error);
/* The same on the options' paper for a PDF, else as one image. */
LuPrintout *lu_printout_new_for_format(const LuNamedSchedule *schedules, guint count,
                                       LuExportFormat format, const LuExportOptions *options,
                                       GPtrArray *notices, GError **error);
void lu_printout_free(LuPrintout *self);

LuSize lu_printout_size(const LuPrintout *self);
guint lu_printout_page_count(const LuPrintout *self);
/* The title, or NULL for none. */
const char *lu_printout_title(const LuPrintout *self);

/* Draws a page, counted from 0, at `scale` times its size. */
void lu_printout_draw(LuPrintout *self, cairo_t *cr, guint page, double scale);

/* The scale of a PNG at `dpi`; less, with a notice, when that would be too large. */
double lu_printout_png_scale(const LuPrintout *printout, int dpi, GPtrArray *notices);

/* A new image of a page at `scale`, which must keep it within cairo's limits. */
cairo_surface_t *lu_printout_to_image(LuPrintout *self, guint page, double scale);

/* Adds a notice if something drawn so far has characters that no installed font has. */
void lu_printout_check_fonts(const LuPrintout *self, GPtrArray *notices);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPrintout, lu_printout_free)
