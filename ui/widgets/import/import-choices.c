#include "ui/widgets/import/import-choices.h"

#include <glib/gi18n-lib.h>

#include "ui/widgets/common/controls.h"

#define SHOWN_NAME 24
#define OFFERED_COLUMNS 250

void lu_import_bar_add(GtkBox *bar, const char *caption, GtkDropDown *list)
{
    GtkWidget *field = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);

    gtk_box_append(GTK_BOX(field), lu_label_new(caption, "caption"));
    gtk_box_append(GTK_BOX(field), GTK_WIDGET(list));
    gtk_box_append(bar, field);
    gtk_widget_hide(field);
}

void lu_import_question_add(GtkBox *questions, const char *caption, gpointer control)
{
    GtkWidget *label = lu_label_new(caption, NULL);
    g_object_set(label, "width-request", 118, "wrap", TRUE, "max-width-chars", 1, NULL);
    gtk_widget_set_hexpand(control, TRUE);
    gtk_box_append(questions, lu_row_new(6, label, control, NULL));
    lu_import_bar_show(control, FALSE);
}

void lu_import_bar_show(gpointer control, gboolean visible)
{
    gtk_widget_set_visible(gtk_widget_get_parent(control), visible);
}

static char *cut_short(const char *name)
{
    return g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), SHOWN_NAME));
}

char *lu_import_column_label(const LuTable *table, guint column)
{
    return *table->columns[column].heading != '\0'
               ? cut_short(table->columns[column].heading)
               : g_strdup_printf(table->grid.turned ? _("Row %s") : _("Column %s"),
                                 lu_grid_column_name(&table->grid, column).str);
}

void lu_import_list_columns(GtkDropDown *list, const LuTable *table, const char *first,
                            guint column)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    const guint selected = column != LU_NOWHERE ? column + 1 : 0;
    g_ptr_array_add(labels, g_strdup(first));
    for (guint i = 0; i < MIN(table->grid.column_count, MAX(OFFERED_COLUMNS, selected)); i++)
        g_ptr_array_add(labels, lu_import_column_label(table, i));
    lu_import_list_fill(list, (const char *const *)labels->pdata, selected);
}

guint lu_import_list_get_column(GtkDropDown *list)
{
    const guint selected = gtk_drop_down_get_selected(list);
    return selected > 0 && selected != GTK_INVALID_LIST_POSITION ? selected - 1 : LU_NOWHERE;
}

char *lu_import_sheet_label(const LuSheet *sheet)
{
    g_autofree char *name = cut_short(sheet->name);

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
