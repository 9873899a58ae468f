#include "ui/widgets/export/export-preview.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "ui/widgets/common/controls.h"
#include "ui/widgets/common/texture.h"

/* Drawn larger than shown, so that it stays sharp when the dialog grows. */
#define PICTURE_SIDE 1400.0

struct _LuExportPreview {
    GtkBox parent;
    GtkWidget *picture, *previous, *next, *page_label, *message;
    LuExportJob *job; /* NULL while refused */
    guint page;
    gboolean is_drawing, is_stale; /* one drawing at a time, and then the latest */
    GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE(LuExportPreview, lu_export_preview, GTK_TYPE_BOX)

static guint checked_signal;

typedef struct {
    LuExportJob *job;
    guint page, page_count;
    LuSize pixels; /* of the file */
} Drawing;

static void drawing_free(gpointer data)
{
    Drawing *drawing = data;
    lu_export_job_free(drawing->job);
    g_free(drawing);
}

static void draw_page(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                      G_GNUC_UNUSED GCancellable *cancellable)
{
    Drawing *drawing = data;
    LuExportJob *job = drawing->job;
    GError *error = NULL;
    g_autoptr(LuPrintout) printout = lu_printout_new_for_format(
        job->schedules, job->count, job->format, &job->options, job->notices, &error);
    if (!printout) {
        g_task_return_error(task, error);
        return;
    }

    LuSize size = lu_printout_size(printout);
    double scale = job->format == LU_EXPORT_PNG
                       ? lu_printout_png_scale(printout, job->options.dpi, job->notices)
                       : 1;
    drawing->pixels = (LuSize){round(size.width * scale), round(size.height * scale)};
    drawing->page_count = lu_printout_page_count(printout);
    drawing->page = MIN(drawing->page, drawing->page_count - 1);
    cairo_surface_t *image =
        lu_printout_to_image(printout, drawing->page, PICTURE_SIDE / MAX(size.width, size.height));
    lu_printout_check_fonts(printout, job->notices);
    g_task_return_pointer(task, image, (GDestroyNotify)cairo_surface_destroy);
}

static void show_message(LuExportPreview *self, const char *text, gboolean is_error)
{
    gtk_label_set_text(GTK_LABEL(self->message), text);
    gtk_widget_set_visible(self->message, *text != '\0');
    lu_set_style(self->message, "error", is_error);
    gtk_widget_set_opacity(self->picture, is_error ? 0.25 : 1);
    g_signal_emit(self, checked_signal, 0, !is_error);
}

static void show_drawing(LuExportPreview *self, const Drawing *drawing, cairo_surface_t *image)
{
    g_autoptr(GdkTexture) texture = lu_texture_from_image(image);
    gtk_picture_set_paintable(GTK_PICTURE(self->picture), GDK_PAINTABLE(texture));

    gboolean paged = drawing->job->format == LU_EXPORT_PDF;
    g_autofree char *page =
        g_strdup_printf(_("Page %u of %u"), drawing->page + 1, drawing->page_count);
    g_autofree char *size =
        g_strdup_printf(_("%.0f × %.0f pixels"), drawing->pixels.width, drawing->pixels.height);
    self->page = drawing->page;
    gtk_label_set_text(GTK_LABEL(self->page_label), paged ? page : size);
    gtk_widget_set_visible(self->previous, paged);
    gtk_widget_set_visible(self->next, paged);
    gtk_widget_set_sensitive(self->previous, drawing->page > 0);
    gtk_widget_set_sensitive(self->next, drawing->page + 1 < drawing->page_count);

    g_autofree char *notices = lu_export_job_join_notices(drawing->job);
    show_message(self, notices, FALSE);
}

static void redraw(LuExportPreview *self);

static void on_drawn(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    cairo_surface_t *image = g_task_propagate_pointer(G_TASK(result), &error);
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;

    LuExportPreview *self = data;
    self->is_drawing = FALSE;
    if (self->is_stale) {
        g_clear_pointer(&image, cairo_surface_destroy);
        redraw(self);
    } else if (image) {
        show_drawing(self, g_task_get_task_data(G_TASK(result)), image);
    } else {
        show_message(self, error->message, TRUE);
    }
}

static void redraw(LuExportPreview *self)
{
    const LuExportJob *job = self->job;
    self->is_stale = self->is_drawing;
    if (self->is_drawing || !job)
        return;

    Drawing *drawing = g_new0(Drawing, 1);
    drawing->job = lu_export_job_new(job->schedules, job->count, job->format, &job->options);
    drawing->page = self->page;
    self->is_drawing = TRUE;
    g_autoptr(GTask) task = g_task_new(NULL, self->cancellable, on_drawn, self);
    g_task_set_task_data(task, drawing, drawing_free);
    g_task_run_in_thread(task, draw_page);
}

static void on_turn_page(GtkWidget *button, LuExportPreview *self)
{
    self->page = button == self->next ? self->page + 1 : self->page - (self->page > 0);
    redraw(self);
}

static void lu_export_preview_dispose(GObject *object)
{
    LuExportPreview *self = LU_EXPORT_PREVIEW(object);
    g_cancellable_cancel(self->cancellable);
    g_clear_object(&self->cancellable);
    g_clear_pointer(&self->job, lu_export_job_free);
    G_OBJECT_CLASS(lu_export_preview_parent_class)->dispose(object);
}

static void lu_export_preview_class_init(LuExportPreviewClass *class)
{
    G_OBJECT_CLASS(class)->dispose = lu_export_preview_dispose;
    checked_signal = g_signal_new("checked", LU_TYPE_EXPORT_PREVIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
}

static GtkWidget *pager_new(LuExportPreview *self)
{
    self->previous = lu_icon_button_new("go-previous-symbolic", _("Previous page"));
    self->next = lu_icon_button_new("go-next-symbolic", _("Next page"));
    self->page_label = lu_label_new("", "numeric");
    g_signal_connect(self->previous, "clicked", G_CALLBACK(on_turn_page), self);
    g_signal_connect(self->next, "clicked", G_CALLBACK(on_turn_page), self);

    GtkWidget *pager = g_object_new(GTK_TYPE_BOX, "spacing", 6, "halign", GTK_ALIGN_CENTER,
                                    "height-request", 34, "margin-bottom", 8, NULL);
    gtk_box_append(GTK_BOX(pager), self->previous);
    gtk_box_append(GTK_BOX(pager), self->page_label);
    gtk_box_append(GTK_BOX(pager), self->next);
    return pager;
}

static void lu_export_preview_init(LuExportPreview *self)
{
    self->cancellable = g_cancellable_new();
    self->picture =
        g_object_new(GTK_TYPE_PICTURE, "vexpand", TRUE, "alternative-text", _("Preview"), NULL);
    lu_set_accessible_name(self->picture, _("Preview"));
    lu_set_margins(self->picture, 18, 14);
    self->message = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                 "justify", GTK_JUSTIFY_CENTER, "visible", FALSE, NULL);
    lu_set_margins(self->message, 18, 4);

    gtk_widget_add_css_class(GTK_WIDGET(self), "export-preview");
    gtk_box_append(GTK_BOX(self), self->picture);
    gtk_box_append(GTK_BOX(self), self->message);
    gtk_box_append(GTK_BOX(self), pager_new(self));
}

GtkWidget *lu_export_preview_new(void)
{
    return g_object_new(LU_TYPE_EXPORT_PREVIEW, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand",
                        TRUE, NULL);
}

void lu_export_preview_show(LuExportPreview *self, LuExportJob *job)
{
    g_clear_pointer(&self->job, lu_export_job_free);
    self->job = job;
    redraw(self);
}

void lu_export_preview_refuse(LuExportPreview *self, const char *reason)
{
    lu_export_preview_show(self, NULL);
    show_message(self, reason, TRUE);
}
