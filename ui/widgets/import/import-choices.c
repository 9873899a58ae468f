#include "ui/widgets/import/import-choices.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

#define SHOWN_SHEET_NAME 24

void lu_import_bar_add(GtkBox *bar, const char *caption, GtkDropDown *list)
{
    GtkWidget *field = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);

    gtk_box_append(GTK_BOX(field), lu_label_new(caption, "caption"));
    gtk_box_append(GTK_BOX(field), GTK_WIDGET(list));
    gtk_box_append(bar, field);
    gtk_widget_hide(field);
}

void lu_import_bar_show(GtkDropDown *list, gboolean visible)
{
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(list)), visible);
}

char *lu_import_sheet_label(const LuSheet *sheet)
{
    g_autofree char *name =
        g_utf8_substring(sheet->name, 0, MIN(g_utf8_strlen(sheet->name, -1), SHOWN_SHEET_NAME));

    return sheet->hidden ? g_strdup_printf(_("%s (hidden)"), name) : g_steal_pointer(&name);
}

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
