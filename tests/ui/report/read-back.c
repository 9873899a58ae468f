#include "tests/ui/report/read-back.h"

#include <librsvg/rsvg.h>

#define ZOOM 2

G_DEFINE_AUTOPTR_CLEANUP_FUNC(RsvgHandle, g_object_unref)

GBytes *export_one(const LuSchedule *schedule, LuExportFormat format,
                   const LuExportOptions *options, GPtrArray *notices)
{
    g_autoptr(GError) error = NULL;
    GBytes *bytes = lu_export_to_bytes(&(LuNamedSchedule){NULL, schedule, NULL}, 1, format, options,
                                       NULL, notices, &error);
    g_assert_no_error(error);
    return bytes;
}

PopplerDocument *open_pdf(GBytes *bytes)
{
    g_autoptr(GError) error = NULL;
    PopplerDocument *document = poppler_document_new_from_bytes(bytes, NULL, &error);
    g_assert_no_error(error);
    return document;
}

char *page_text(PopplerDocument *document, int index)
{
    g_autoptr(PopplerPage) page = poppler_document_get_page(document, index);
    return poppler_page_get_text(page);
}

static cairo_status_t read_stream(void *stream, unsigned char *data, unsigned int length)
{
    return g_input_stream_read(stream, data, length, NULL, NULL) == (gssize)length
               ? CAIRO_STATUS_SUCCESS
               : CAIRO_STATUS_READ_ERROR;
}

static cairo_t *new_canvas(double width, double height)
{
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)(ZOOM * width), (int)(ZOOM * height));
    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, ZOOM, ZOOM);
    return cr;
}

cairo_surface_t *render_back(GBytes *bytes, LuExportFormat format, int page)
{
    g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(bytes);
    double width = 0, height = 0;
    cairo_t *cr;
    if (format == LU_EXPORT_PNG) {
        cairo_surface_t *image = cairo_image_surface_create_from_png_stream(read_stream, stream);
        g_assert_cmpint(cairo_surface_status(image), ==, CAIRO_STATUS_SUCCESS);
        return image;
    }
    if (format == LU_EXPORT_SVG) {
        g_autoptr(RsvgHandle) svg = rsvg_handle_new_from_stream_sync(stream, NULL, 0, NULL, NULL);
        g_assert_true(svg && rsvg_handle_get_intrinsic_size_in_pixels(svg, &width, &height));
        cr = new_canvas(width, height);
        g_assert_true(
            rsvg_handle_render_document(svg, cr, &(RsvgRectangle){0, 0, width, height}, NULL));
    } else {
        g_autoptr(PopplerDocument) document = open_pdf(bytes);
        g_autoptr(PopplerPage) sheet = poppler_document_get_page(document, page);
        poppler_page_get_size(sheet, &width, &height);
        cr = new_canvas(width, height);
        poppler_page_render(sheet, cr);
    }
    cairo_surface_t *image = cairo_get_target(cr);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

guint32 pixel_at(cairo_surface_t *image, int x, int y)
{
    guint32 pixel;
    memcpy(&pixel,
           cairo_image_surface_get_data(image) + (gsize)y * cairo_image_surface_get_stride(image) +
               4 * x,
           sizeof pixel);
    return pixel & 0xffffff;
}
