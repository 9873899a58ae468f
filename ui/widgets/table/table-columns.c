#include "ui/widgets/table/table-columns.h"

#include "ui/widgets/common/controls.h"

static void on_header_clicked(GtkWidget *header, LuTableShape *shape)
{
    for (guint i = 0; i < shape->column_count; i++)
        if (shape->columns[i].header == header)
            shape->source->sort(i, shape->data);
}

static GtkWidget *header_label_new(const LuColumn *spec, const char *text, const char *style)
{
    GtkWidget *label = lu_label_new(text, style);
    gtk_label_set_xalign(GTK_LABEL(label), spec->is_text ? 0 : 1);
    gtk_label_set_ellipsize(GTK_LABEL(label), PANGO_ELLIPSIZE_END);
    gtk_label_set_max_width_chars(GTK_LABEL(label), 24);
    return label;
}

static GtkWidget *header_new(LuTableShape *shape, const LuColumn *spec)
{
    GtkWidget *header = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(header), header_label_new(spec, spec->title, "column-title"));
    if (spec->subtitle || spec->sortable)
        gtk_box_append(GTK_BOX(header), header_label_new(spec, spec->subtitle, "column-subtitle"));
    if (spec->sortable) {
        header = g_object_new(GTK_TYPE_BUTTON, "child", header, "has-frame", FALSE,
                              "focus-on-click", FALSE, NULL);
        g_autofree char *name = g_strjoin(" ", spec->title, spec->subtitle, NULL);
        lu_set_accessible_name(header, name);
        g_signal_connect(header, "clicked", G_CALLBACK(on_header_clicked), shape);
    }
    gtk_widget_add_css_class(header, "column-header");
    gtk_widget_set_tooltip_text(header, spec->tooltip);
    return header;
}

void lu_table_columns_clear(LuTableShape *shape)
{
    for (guint i = 0; i < shape->column_count; i++) {
        gtk_widget_unparent(shape->columns[i].header);
        g_free((char *)shape->columns[i].spec.title);
        g_free((char *)shape->columns[i].spec.subtitle);
    }
    g_clear_pointer(&shape->columns, g_free);
    shape->column_count = 0;
}

void lu_table_columns_set(LuTableShape *shape, GtkWidget *table, const LuColumn *specs, guint count)
{
    lu_table_columns_clear(shape);
    shape->columns = g_new0(LuTableColumn, count);
    shape->column_count = count;
    for (guint i = 0; i < count; i++) {
        LuTableColumn *column = &shape->columns[i];
        column->spec = specs[i];
        column->spec.title = g_strdup(specs[i].title);
        column->spec.subtitle = g_strdup(specs[i].subtitle);
        column->spec.tooltip = NULL;
        column->header = header_new(shape, &specs[i]);
        gtk_widget_set_parent(column->header, table);
    }
}

void lu_table_columns_show_sort(LuTableShape *shape, guint sorted, gboolean descending)
{
    for (guint i = 0; i < shape->column_count; i++) {
        const LuTableColumn *column = &shape->columns[i];
        if (!column->spec.sortable)
            continue;
        GtkWidget *lines = gtk_button_get_child(GTK_BUTTON(column->header));
        const char *arrow = i != sorted ? NULL : descending ? "▾" : "▴";
        g_autofree char *subtitle =
            g_strjoin(" ", column->spec.subtitle ? column->spec.subtitle : "", arrow, NULL);
        gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(lines)), subtitle);
        lu_set_style(column->header, "sorted", i == sorted);
    }
}

int lu_table_columns_header_height(const LuTableShape *shape)
{
    int greatest = 0;
    for (guint i = 0; i < shape->column_count; i++) {
        int height;
        gtk_widget_measure(shape->columns[i].header, GTK_ORIENTATION_VERTICAL, -1, NULL, &height,
                           NULL, NULL);
        greatest = MAX(greatest, height);
    }
    return greatest;
}

int lu_table_columns_lay_out(LuTableShape *shape, int left, int room)
{
    int spare = room, stretching = 0;
    for (guint i = 0; i < shape->column_count; i++) {
        LuTableColumn *column = &shape->columns[i];
        int header;
        gtk_widget_measure(column->header, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &header, NULL,
                           NULL);
        column->needed = MAX(column->needed, MAX(header, column->spec.min_width));
        spare -= column->needed;
        stretching += column->spec.stretches;
    }

    /* With no column that stretches, all of them do. */
    int sharing = stretching > 0 ? stretching : (int)shape->column_count;
    int x = left;
    for (guint i = 0; i < shape->column_count; i++) {
        LuTableColumn *column = &shape->columns[i];
        int share = 0;
        if (spare > 0 && sharing > 0 && (stretching == 0 || column->spec.stretches)) {
            share = spare / sharing--;
            spare -= share;
        }
        column->x = x;
        column->width = column->needed + share;
        x += column->width;
    }
    return x - left;
}
