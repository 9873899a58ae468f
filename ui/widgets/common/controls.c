#include "ui/widgets/common/controls.h"

GtkWidget *lu_icon_button_new(const char *icon, const char *name)
{
    GtkWidget *button = gtk_button_new_from_icon_name(icon);
    gtk_widget_add_css_class(button, "flat");
    gtk_widget_set_valign(button, GTK_ALIGN_CENTER);
    gtk_widget_set_tooltip_text(button, name);
    lu_set_accessible_name(button, name);
    return button;
}

GtkWidget *lu_label_new(const char *text, const char *style)
{
    GtkWidget *label = gtk_label_new(text);
    gtk_label_set_xalign(GTK_LABEL(label), 0);
    if (style != NULL)
        gtk_widget_add_css_class(label, style);
    return label;
}

GtkWidget *lu_row_new(int spacing, GtkWidget *first, ...)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, spacing);
    va_list arguments;
    va_start(arguments, first);
    for (GtkWidget *child = first; child != NULL; child = va_arg(arguments, GtkWidget *)) {
        gtk_widget_set_valign(child, GTK_ALIGN_CENTER);
        gtk_box_append(GTK_BOX(row), child);
    }
    va_end(arguments);
    return row;
}

void lu_set_margins(GtkWidget *widget, int horizontal, int vertical)
{
    gtk_widget_set_margin_start(widget, horizontal);
    gtk_widget_set_margin_end(widget, horizontal);
    gtk_widget_set_margin_top(widget, vertical);
    gtk_widget_set_margin_bottom(widget, vertical);
}

void lu_set_style(gpointer widget, const char *style, gboolean on)
{
    if (on)
        gtk_widget_add_css_class(widget, style);
    else
        gtk_widget_remove_css_class(widget, style);
}

void lu_box_remove_all(GtkBox *box)
{
    GtkWidget *child = NULL;
    while ((child = gtk_widget_get_first_child(GTK_WIDGET(box))) != NULL)
        gtk_box_remove(box, child);
}

static gboolean focus_if_laid_out(GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED,
                                  gpointer data G_GNUC_UNUSED)
{
    if (gtk_widget_get_height(widget) == 0)
        return G_SOURCE_CONTINUE;
    gtk_widget_child_focus(widget, GTK_DIR_TAB_FORWARD);
    return G_SOURCE_REMOVE;
}

void lu_focus_once_laid_out(GtkWidget *widget)
{
    gtk_widget_add_tick_callback(widget, focus_if_laid_out, NULL, NULL);
}

void lu_unparent_children(GtkWidget *widget)
{
    GtkWidget *child = NULL;
    while ((child = gtk_widget_get_first_child(widget)) != NULL)
        gtk_widget_unparent(child);
}
