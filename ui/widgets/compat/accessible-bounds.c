#include "ui/widgets/compat/accessible-bounds.h"

#include <gtk/gtk.h>
#include <math.h>

#if GTK_CHECK_VERSION(4, 18, 0)

/* From the outer corner of the parent, which is the point that the parent itself reports. */
static gboolean get_bounds(GtkAccessible *accessible, int *x, int *y, int *width, int *height)
{
    GtkWidget *widget = GTK_WIDGET(accessible);
    GtkWidget *parent = gtk_widget_get_parent(widget);
    graphene_rect_t own;
    graphene_rect_t outer = GRAPHENE_RECT_INIT_ZERO;
    *x = *y = *width = *height = 0;
    if (!gtk_widget_get_mapped(widget) ||
        !gtk_widget_compute_bounds(widget, parent != NULL ? parent : widget, &own) ||
        (parent != NULL && !gtk_widget_compute_bounds(parent, parent, &outer)))
        return FALSE;
    *x = (int)floorf(own.origin.x - outer.origin.x);
    *y = (int)floorf(own.origin.y - outer.origin.y);
    *width = (int)ceilf(own.size.width);
    *height = (int)ceilf(own.size.height);
    return TRUE;
}

static GtkAccessibleInterface *table_of(gpointer class)
{
    G_GNUC_BEGIN_IGNORE_DEPRECATIONS /* newer than the oldest GTK supported */
        return g_type_interface_peek(class, GTK_TYPE_ACCESSIBLE);
    G_GNUC_END_IGNORE_DEPRECATIONS
}

/* A type that has a table of its own for the interface has copied its parent's. */
static void replace_in(GType type, const GtkAccessibleInterface *original)
{
    gpointer class = g_type_class_peek(type);
    if (class == NULL)
        return;
    GtkAccessibleInterface *table = table_of(class);
    if (table->get_bounds == original->get_bounds)
        table->get_bounds = get_bounds;
    g_autofree GType *children = g_type_children(type, NULL);
    for (const GType *child = children; *child != G_TYPE_INVALID; child++)
        replace_in(*child, original);
}

void lu_mend_accessible_bounds(void)
{
    const GtkAccessibleInterface original = *table_of(g_type_class_ref(GTK_TYPE_WIDGET));
    replace_in(GTK_TYPE_WIDGET, &original);
}

#else

void lu_mend_accessible_bounds(void)
{
}

#endif
