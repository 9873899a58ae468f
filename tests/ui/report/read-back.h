/* Exports as other programs see them: through libpng, librsvg and poppler. */
#pragma once

#include <poppler.h>

#include "ui/report/export.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PopplerDocument, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PopplerPage, g_object_unref)

/* An export that must succeed. */
GBytes *export_one(const LuSchedule *schedule, LuExportFormat format,
                   const LuExportOptions *options, GPtrArray *notices);

PopplerDocument *open_pdf(GBytes *bytes);
char *page_text(PopplerDocument *document, int index);

/* A new image of the file, or of a PDF's page. Vector files are drawn at twice their size. */
cairo_surface_t *render_back(GBytes *bytes, LuExportFormat format, int page);

/* As 0xRRGGBB. */
guint32 pixel_at(cairo_surface_t *image, int x, int y);
