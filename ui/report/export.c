#include "ui/report/export.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/io/atomic-file.h"
#include "ui/chart/typesetter.h"
#include "ui/report/printout.h"

#define POINTS_PER_INCH 72.0

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

static guint32 png_checksum(const guint8 *data, gsize length)
{
    guint32 sum = 0xffffffff;
    for (gsize i = 0; i < length; i++) {
        sum ^= data[i];
        for (guint bit = 0; bit < 8; bit++)
            sum = (sum >> 1) ^ (sum & 1 ? 0xedb88320 : 0);
    }
    return ~sum;
}

/* cairo does not write the resolution, from which slides and documents take an image's size. */
static void insert_png_resolution(GByteArray *png, double dpi)
{
    enum { HEADER_END = 33, CHUNK_SIZE = 21 };
    guint8 chunk[CHUNK_SIZE] = {0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1};
    guint32 per_metre = GUINT32_TO_BE((guint32)lround(dpi / 0.0254));
    memcpy(chunk + 8, &per_metre, 4);
    memcpy(chunk + 12, &per_metre, 4);
    guint32 checksum = GUINT32_TO_BE(png_checksum(chunk + 4, 13));
    memcpy(chunk + 17, &checksum, 4);

    guint rest = png->len - HEADER_END;
    g_byte_array_set_size(png, png->len + CHUNK_SIZE);
    memmove(png->data + HEADER_END + CHUNK_SIZE, png->data + HEADER_END, rest);
    memcpy(png->data + HEADER_END, chunk, CHUNK_SIZE);
}

static cairo_status_t write_png(LuPrintout *printout, int dpi, GByteArray *bytes,
                                GPtrArray *notices)
{
    double scale = lu_printout_png_scale(printout, dpi, notices);
    cairo_surface_t *image = lu_printout_to_image(printout, 0, scale);
    cairo_status_t status = cairo_surface_write_to_png_stream(image, append_bytes, bytes);
    cairo_surface_destroy(image);
    if (status == CAIRO_STATUS_SUCCESS)
        insert_png_resolution(bytes, scale * LU_PRINTOUT_DPI);
    return status;
}

/* Draws every page, and takes over `surface`. */
static cairo_status_t write_pages(LuPrintout *printout, cairo_surface_t *surface, double scale,
                                  GCancellable *cancellable)
{
    cairo_t *cr = cairo_create(surface);
    for (guint page = 0;
         page < lu_printout_page_count(printout) && !g_cancellable_is_cancelled(cancellable);
         page++) {
        lu_printout_draw(printout, cr, page, scale);
        cairo_show_page(cr);
    }
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return status;
}

static cairo_status_t write_svg(LuPrintout *printout, GByteArray *bytes)
{
    LuSize size = lu_printout_size(printout);
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(
        append_bytes, bytes, round(size.width), round(size.height));
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    return write_pages(printout, surface, 1, NULL);
}

static cairo_status_t write_pdf(LuPrintout *printout, GByteArray *bytes, GCancellable *cancellable)
{
    const double scale = POINTS_PER_INCH / LU_PRINTOUT_DPI;
    LuSize size = lu_printout_size(printout);
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
        append_bytes, bytes, size.width * scale, size.height * scale);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Lineup");
    if (lu_printout_title(printout)) {
        g_autofree char *title = lu_printable_text(lu_printout_title(printout));
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    }
    return write_pages(printout, surface, scale, cancellable);
}

GBytes *lu_export_to_bytes(const LuNamedSchedule *schedules, guint count, LuExportFormat format,
                           const LuExportOptions *options, GCancellable *cancellable,
                           GPtrArray *notices, GError **error)
{
    const LuExportOptions defaults = LU_EXPORT_OPTIONS_DEFAULT;
    if (!options)
        options = &defaults;
    g_autoptr(LuPrintout) printout =
        lu_printout_new_for_format(schedules, count, format, options, notices, error);
    if (!printout)
        return NULL;

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    cairo_status_t status = format == LU_EXPORT_PNG
                                ? write_png(printout, options->dpi, bytes, notices)
                            : format == LU_EXPORT_SVG ? write_svg(printout, bytes)
                                                      : write_pdf(printout, bytes, cancellable);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    if (status != CAIRO_STATUS_SUCCESS) {
        lu_fail(error, LU_ERROR_LIMIT, _("The chart could not be drawn: %s"),
                cairo_status_to_string(status));
        return NULL;
    }
    lu_printout_check_fonts(printout, notices);
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

gboolean lu_export_comparison(const LuNamedSchedule *schedules, guint count, const char *path,
                              LuExportFormat format, const LuExportOptions *options,
                              GPtrArray *notices, GError **error)
{
    g_autoptr(GBytes) bytes =
        lu_export_to_bytes(schedules, count, format, options, NULL, notices, error);
    return bytes &&
           lu_write_file(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}

gboolean lu_export_schedule(const LuSchedule *schedule, const char *path, LuExportFormat format,
                            const LuExportOptions *options, GPtrArray *notices, GError **error)
{
    return lu_export_comparison(&(LuNamedSchedule){.schedule = schedule}, 1, path, format, options,
                                notices, error);
}
