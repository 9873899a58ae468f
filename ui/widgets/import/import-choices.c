#include "ui/widgets/import/import-choices.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

GtkDropDown *lu_import_list_new(const char *name, const char *const *labels, GCallback changed,
                                gpointer data)
{
    GtkStringList *model = gtk_string_list_new(NULL);

    for (; labels != NULL && *labels != NULL; labels++)
        gtk_string_list_append(model, _(*labels));
    GtkWidget *list = gtk_drop_down_new(G_LIST_MODEL(model), NULL);
    lu_set_accessible_name(list, name);
    g_signal_connect_swapped(list, "notify::selected", changed, data);
    return GTK_DROP_DOWN(list);
}

void lu_import_list_fill(GtkDropDown *list, const char *const *labels, guint selected)
{
    GtkStringList *model = GTK_STRING_LIST(gtk_drop_down_get_model(list));
    guint count = g_list_model_get_n_items(G_LIST_MODEL(model)), same = 0;

    while (labels[same] != NULL &&
           g_strcmp0(labels[same], gtk_string_list_get_string(model, same)) == 0)
        same++;
    if (labels[same] != NULL || same < count)
        gtk_string_list_splice(model, 0, count, labels);
    gtk_drop_down_set_selected(list, selected);
}
