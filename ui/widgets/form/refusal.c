#include "ui/widgets/form/refusal.h"

#include "ui/widgets/common/controls.h"

GtkPopover *lu_refusal_new(GtkWidget *parent)
{
    GtkWidget *label = lu_label_new(NULL, NULL);
    gtk_label_set_wrap(GTK_LABEL(label), TRUE);
    gtk_label_set_wrap_mode(GTK_LABEL(label), PANGO_WRAP_WORD_CHAR);
    gtk_label_set_max_width_chars(GTK_LABEL(label), 40);
    GtkWidget *popover =
        g_object_new(GTK_TYPE_POPOVER, "child", label, "autohide", FALSE, "can-focus", FALSE,
                     "has-arrow", FALSE, "position", GTK_POS_BOTTOM, NULL);
    gtk_widget_add_css_class(popover, "refusal");
    gtk_widget_set_parent(popover, parent);
    return GTK_POPOVER(popover);
}

static void pop_up(GtkPopover *refusal, GtkWidget *field, const char *markup, gboolean is_reading)
{
    if (markup == NULL || !gtk_widget_get_mapped(field)) {
        gtk_widget_hide(GTK_WIDGET(refusal));
        return;
    }
    lu_set_style(refusal, "reading", is_reading);
    gtk_label_set_markup(GTK_LABEL(gtk_popover_get_child(refusal)), markup);
    lu_refusal_follow(refusal, field);
    gtk_popover_popup(refusal);
}

static void mark(GtkWidget *field, gboolean is_wrong, const char *description)
{
    lu_set_style(field, "error", is_wrong);
    gtk_accessible_update_state(
        GTK_ACCESSIBLE(field), GTK_ACCESSIBLE_STATE_INVALID,
        is_wrong ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(field), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description != NULL ? description : "", -1);
}

void lu_refusal_show(GtkPopover *refusal, GtkWidget *field, const char *message)
{
    g_autofree char *markup = message != NULL ? g_markup_escape_text(message, -1) : NULL;
    mark(field, message != NULL, message);
    pop_up(refusal, field, markup, FALSE);
}

void lu_refusal_show_reading(GtkPopover *refusal, GtkWidget *field, const char *reading,
                             const char *help)
{
    g_autofree char *markup = NULL;
    if (help != NULL)
        markup = g_markup_printf_escaped("%s%s<small><span alpha='70%%'>%s</span></small>",
                                         reading != NULL ? reading : "",
                                         reading != NULL ? "\n" : "", help);
    else if (reading != NULL)
        markup = g_markup_escape_text(reading, -1);
    mark(field, FALSE, reading);
    pop_up(refusal, field, markup, TRUE);
}

void lu_refusal_follow(GtkPopover *refusal, GtkWidget *field)
{
    GtkWidget *parent = gtk_widget_get_parent(GTK_WIDGET(refusal));
    graphene_rect_t place;
    graphene_rect_t window;
    if (!gtk_widget_compute_bounds(field, parent, &place) ||
        !gtk_widget_compute_bounds(GTK_WIDGET(gtk_widget_get_root(field)), parent, &window))
        return;
    /* The field may be scrolled out of view, but GTK needs a point on the screen. */
    const float x = MIN(place.origin.x, window.origin.x + window.size.width - place.size.width);
    const float y = MIN(place.origin.y, window.origin.y + window.size.height - place.size.height);
    const GdkRectangle target = {(int)MAX(x, window.origin.x), (int)MAX(y, window.origin.y),
                                 (int)place.size.width, (int)place.size.height};
    GdkRectangle present;
    if (!gtk_popover_get_pointing_to(refusal, &present) || !gdk_rectangle_equal(&present, &target))
        gtk_popover_set_pointing_to(refusal, &target);
}
