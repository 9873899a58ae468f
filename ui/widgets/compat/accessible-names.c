#include "ui/widgets/compat/accessible-names.h"

#include <adwaita.h>

#define MENDED_KEY "lu-name-mended"
#define OWN_NAME_KEY "lu-own-name"

void lu_set_accessible_name(gpointer widget, const char *name)
{
    g_object_set_data_full(widget, OWN_NAME_KEY, g_strdup(name), g_free);
    /* In GTK 4.18 a box has a role that may have no name, and a relation outranks the name. */
    if (gtk_accessible_get_accessible_role(widget) == GTK_ACCESSIBLE_ROLE_GENERIC)
        g_object_set(widget, "accessible-role", GTK_ACCESSIBLE_ROLE_GROUP, NULL);
    gtk_accessible_reset_relation(widget, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void set_name(GtkWidget *widget, const char *name)
{
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    if (name != NULL && g_object_get_data(G_OBJECT(widget), OWN_NAME_KEY) == NULL)
        gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                       -1);
}

static const char *first_label_within(GtkWidget *widget)
{
    if (GTK_IS_LABEL(widget))
        return *gtk_label_get_text(GTK_LABEL(widget)) ? gtk_label_get_text(GTK_LABEL(widget))
                                                      : NULL;
    const char *text = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && text == NULL;
         child = gtk_widget_get_next_sibling(child))
        text = GTK_IS_POPOVER(child) ? NULL : first_label_within(child);
    return text;
}

static void mend(GtkWidget *widget)
{
    GtkWidget *parent = gtk_widget_get_parent(widget);
    const char *label = first_label_within(widget);
    /* The button inside a drop-down or a menu button is what takes the focus. */
    const char *outer_name = GTK_IS_DROP_DOWN(parent) || GTK_IS_MENU_BUTTON(parent)
                                 ? g_object_get_data(G_OBJECT(parent), OWN_NAME_KEY)
                                 : NULL;
    if (outer_name != NULL || label != NULL) {
        set_name(widget, outer_name != NULL ? outer_name : label);
    } else if (GTK_IS_MENU_BUTTON(parent) && ADW_IS_SPLIT_BUTTON(gtk_widget_get_parent(parent))) {
        set_name(parent, gtk_widget_get_tooltip_text(parent));
        set_name(widget, gtk_widget_get_tooltip_text(parent));
    }
}

static void keep_mended(GtkWidget *widget)
{
    mend(widget);
    if (g_object_get_data(G_OBJECT(widget), MENDED_KEY) == NULL) {
        g_object_set_data(G_OBJECT(widget), MENDED_KEY, widget);
        g_signal_connect(widget, "notify::label", G_CALLBACK(mend), NULL);
    }
}

void lu_mend_button_name(GtkWidget *widget)
{
    if (GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_MENU_BUTTON(widget))
        keep_mended(widget);
}

void lu_mend_menu_item_name(GtkWidget *widget)
{
    const GtkAccessibleRole role = gtk_accessible_get_accessible_role(GTK_ACCESSIBLE(widget));
    if (role == GTK_ACCESSIBLE_ROLE_MENU_ITEM || role == GTK_ACCESSIBLE_ROLE_MENU_ITEM_RADIO ||
        role == GTK_ACCESSIBLE_ROLE_MENU_ITEM_CHECKBOX)
        keep_mended(widget);
}
