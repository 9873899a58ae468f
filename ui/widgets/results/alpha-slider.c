#include "ui/widgets/results/alpha-slider.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "ui/widgets/common/controls.h"

LuText lu_label_alpha(guint alpha)
{
    LuText text;
    gboolean fine = alpha % 10 != 0;
    g_snprintf(text.str, sizeof text.str, "α %u.%0*u", alpha / LU_ALPHA_ONE, fine ? 3 : 2,
               alpha % LU_ALPHA_ONE / (fine ? 1 : 10));
    return text;
}

static void on_moved(GtkRange *scale, LuDocument *document)
{
    lu_document_set_alpha(document, (guint)lround(gtk_range_get_value(scale) * LU_ALPHA_ONE));
}

static void show_on_scale(LuDocument *document, GtkRange *scale)
{
    g_signal_handlers_block_by_func(scale, on_moved, document);
    gtk_range_set_value(scale, (double)lu_document_get_plan(document)->alpha / LU_ALPHA_ONE);
    g_signal_handlers_unblock_by_func(scale, on_moved, document);
}

static void show_on_label(LuDocument *document, GtkLabel *label)
{
    gtk_label_set_text(label, lu_label_alpha(lu_document_get_plan(document)->alpha).str);
}

static GtkWidget *end_label_new(const char *text)
{
    GtkWidget *label = lu_label_new(text, NULL);
    gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
    return label;
}

GtkWidget *lu_alpha_slider_new(LuDocument *document)
{
    GtkWidget *scale = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, 0, 1, 0.01);
    gtk_range_set_round_digits(GTK_RANGE(scale), 2);
    gtk_scale_set_has_origin(GTK_SCALE(scale), FALSE);
    gtk_widget_set_size_request(scale, 130, -1);
    lu_set_accessible_name(scale, _("Weight of idle time, α"));
    GtkWidget *value = lu_label_new("", "numeric");
    gtk_widget_add_css_class(value, "dim-label");

    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    /* The spaces around each = are non-breaking. */
    gtk_widget_set_tooltip_text(
        box, _("What matters more: jobs on time (α = 0) or machines kept busy (α = 1)"));
    gtk_box_append(GTK_BOX(box), end_label_new(_("On time")));
    gtk_box_append(GTK_BOX(box), scale);
    gtk_box_append(GTK_BOX(box), end_label_new(_("Busy machines")));
    gtk_box_append(GTK_BOX(box), value);
    gtk_widget_set_margin_start(value, 10);

    g_signal_connect_object(scale, "value-changed", G_CALLBACK(on_moved), document, 0);
    g_signal_connect_object(document, "changed", G_CALLBACK(show_on_scale), scale, 0);
    g_signal_connect_object(document, "changed", G_CALLBACK(show_on_label), value, 0);
    show_on_scale(document, GTK_RANGE(scale));
    show_on_label(document, GTK_LABEL(value));
    return box;
}
